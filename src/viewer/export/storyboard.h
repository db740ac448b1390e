/* Which step and which camera each frame of a film shows. */
#pragma once

#include "paint/flight.h"
#include "problem/problem.h"

#define FRAMES_MOST 1000000
#define FRAMES_USUAL 150

enum pace { PACE_LOG, PACE_LINEAR };

struct storyboard {
    uint64_t first, last; /* these count placements */
    uint64_t frames;      /* without those that hold the end */
    enum pace pace;
    bool eases; /* pieces slide into place, where there are frames enough */
    bool flies;
    struct flight flight;
};

struct film_step {
    uint64_t goal;
    double settling; /* as in struct scene */
    bool slow;       /* each piece has several frames */
};

bool storyboard_parse_frames(const char *text, uint64_t *frames, struct error *error);

/* Frames beyond the last show the end. */
struct film_step storyboard_step(const struct storyboard *board, const struct problem *problem,
                                 uint64_t frame);
struct camera storyboard_camera(const struct storyboard *board, uint64_t frame);
