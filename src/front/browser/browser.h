/* What the web page calls, in place of a main function. It has one window, and no thread but the
 * page's, so every call returns soon. */
#pragma once

#include <stdbool.h>

/* Opens the window on the canvas, and follows a link. False, after host_warn, if it cannot. */
bool browser_start(const char *link);

/* Shows what a link's commands say; without any, the show. */
void browser_follow(const char *link);

/* Handles the events that have come, and gives the packer a slice of time. With `draws` it also
 * draws a frame, if one is due. */
void browser_work(bool draws);

/* Whether browser_work should be called again at once. */
bool browser_has_work(void);

/* Seconds until the next frame; infinite if only an event could change the picture. */
double browser_frame_delay(void);

/* The canvas has another size or scale, or the page has entered or left full screen. */
void browser_resized(void);
void browser_fullscreen_changed(bool on);

/* Opens a list or a PNG that the page has put in the current folder. */
void browser_open(const char *name);

/* The name that host_ask_for_name was given, or NULL if its dialog would not open. */
void browser_answer_name(const char *name);

/* The WebGL context was lost, and is back. False if it cannot be used. */
bool browser_restore_graphics(void);

/* Each takes the index of a control in the latest description. The first gives it the keyboard, or
 * with -1 gives that back to the picture. The last replaces the text of a field. */
void browser_focus(int index);
void browser_press(int index);
void browser_edit(int index, const char *text);

/* Turns the wheel by so many clicks, or by as many as zoom by a factor. */
void browser_roll(float clicks);
void browser_pinch(float factor);

/* Shows a notice of something that the page has done. */
void browser_notify(const char *text);

/* Whether the prompt is open, and a way to paste into it. */
bool browser_has_prompt(void);
void browser_paste(const char *text);

/* Whether Ctrl with this character is one of our keys. */
bool browser_has_shortcut(int character);
