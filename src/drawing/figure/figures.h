/* Figures 1 to 9 of the paper: which packing each shows, and how. */
#pragma once

#include "picture/picture.h"
#include "problem/problem.h"

#define FIGURE_COUNT 9
#define FIGURE_STRIP 6

struct figure {
    const char *title;
    const struct pieces *family;
    const char *page; /* its size in print */
    uint64_t last;    /* the last piece asked for */
    uint64_t omitted; /* first pieces that are left out */
    bool unswapped, cuts, dimensions, named_boxes;
    struct rect room; /* around the drawing, in ems of its text, for what is added */
};

/* For 1 to FIGURE_COUNT. 0 stands for a view that is no figure, and has every field zero. */
const struct figure *figure_get(int number);

/* Reads a figure's number. */
bool figure_parse(const char *text, int *number, struct error *error);

/* The problem that a figure shows. NULL on failure. */
const struct problem *figure_problem(int number, struct error *error);

/* False, with the reason, if the figure cannot be drawn over this problem. */
bool figure_suits(int number, const struct problem *problem, struct error *error);
