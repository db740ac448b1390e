/* Figures 1 to 9 of the paper: which packing each shows, and what it adds to the picture. */
#pragma once

#include "scene/stage.h"

#define FIGURE_COUNT 9
#define FIGURE_STRIP 6

struct figure {
    const char *title;
    const char *problem;
    const char *page; /* its size in print */
    uint64_t last;    /* the last piece asked for */
    uint64_t omitted; /* first pieces that are left out */
    bool unswapped, cuts, dimensions, named_boxes;
    struct rect room; /* around the drawing, in ems of its text, for what is added */
};

/* For 1 to FIGURE_COUNT. */
const struct figure *figure_get(int number);

/* 0 for a view that is no figure. */
uint64_t figure_omitted(int number);

/* The camera that frames the stage's figure. */
struct camera figure_camera(const struct stage *stage);

/* Adds names and dimensions while the stage is at its figure's own step. */
void figure_annotate(struct picture *picture, const struct stage *stage);
