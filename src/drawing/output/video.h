/* Encodes pictures as an .mp4 or a .gif, through ffmpeg. The file appears whole or not at all. */
#pragma once

#include "picture/picture.h"

struct video_options {
    bool is_gif;
    int width, height; /* in pixels, of every picture */
    double rate;       /* frames a second */
};

struct video;

/* NULL on failure. */
struct video *video_open(const char *path, struct video_options options, struct error *error);

bool video_add(struct video *video, const struct picture *picture, struct error *error);
bool video_finish(struct video *video, struct error *error);

/* Whether finished or not. Accepts NULL. */
void video_free(struct video *video);
