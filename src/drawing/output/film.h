/* A sequence of pictures of one size, as a film or as numbered frames. The target chooses:
 *
 *   NAME.mp4           H.264 by ffmpeg. An odd side gains a copy of its last row or column.
 *   NAME.gif           by ffmpeg, looping, with one palette fitted to all its frames.
 *   frames/f-%04d.png  PNG frames, counted from 1. One %d or %0Nd in the file's name; %% is a %.
 *   frames, frames/    the same as frames/frame-%05d.png.
 *
 * The frames' folder is made if it is missing. ffmpeg is found on the PATH and run without a shell;
 * a film appears whole or not at all, and is white where the pictures are transparent. */
#pragma once

#include "output/image.h"

/* Limits of .mp4 and .gif. A GIF drops frames beyond 50 a second. */
enum { FILM_MAX_SIDE = 8192, FILM_MAX_RATE = 240 };
#define FILM_MIN_RATE 0.1

struct film_options {
    int width, height; /* in pixels */
    double rate;       /* frames a second */
    double dpi;        /* recorded in PNG frames */
};

struct film;

/* Whether the name ends in .mp4 or .gif, in any letter case. */
bool film_is_video(const char *target);

/* NULL on failure. */
struct film *film_open(const char *target, const struct film_options *options, struct error *error);

/* `view` may be NULL; only PNG frames keep it. After a failure, abandon the film. */
bool film_add(struct film *film, const struct picture *picture, const char *view,
              struct error *error);

/* Both free the film. Abandoning keeps the PNG frames written so far, and accepts NULL. */
bool film_finish(struct film *film, struct error *error);
void film_abandon(struct film *film);
