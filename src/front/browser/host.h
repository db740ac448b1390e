/* What the program asks of the web page that it runs in. web/bridge.js passes each call on. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* The canvas's size in the screen's own pixels, and how many of those make a CSS pixel. */
int host_width(void);
int host_height(void);
float host_scale(void);

/* The device's memory in bytes, as nearly as the browser tells. */
double host_memory(void);

/* When the user made the event that is being handled, in milliseconds since the page was opened.
 * SDL's own times tell when it arrived, which a slow frame can delay. */
unsigned host_event_time(void);

/* Whether that event says that the system has taken a finger for itself. SDL tells of it as of a
 * finger that is lifted. */
bool host_event_is_cancel(void);

bool host_wants_less_motion(void);
bool host_has_fullscreen(void);
void host_set_fullscreen(bool on);

/* Opens the browser's dialog for saving, if it has one, which then calls browser_answer_name. */
bool host_ask_for_name(const char *suggested);

/* Hands a file to the user: where that dialog has just said, or else as a download. */
void host_download(const char *name, const char *bytes, size_t count);

/* The same for the whole site as one file, which is to open on the commands of a link. */
void host_save_page(const char *name, const char *commands);

/* Lets the user pick a file, which then comes to browser_open. */
void host_choose_file(void);

/* Both take the commands of a link. */
void host_set_address(const char *commands);
void host_copy_link(const char *commands);

/* Once the clipboard has taken the text, `copied` comes to browser_notify. */
void host_copy(const char *text, const char *copied);

/* Shows a message until the user closes it. */
void host_warn(const char *message);

void host_show_about(void);

/* Gives a screen reader the words of a notice. */
void host_announce(const char *words);

/* Takes the JSON of description.h, after each frame. */
void host_describe(const char *json);

/* Tells whether a command has yet to end. */
void host_set_busy(bool busy);
