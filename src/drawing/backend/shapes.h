/* Lists of the plain shapes that any vector format knows, each with the pen that draws it. */
#pragma once

#include "picture/picture.h"

enum pen_kind {
    PEN_FILL,  /* a filled rectangle */
    PEN_LINE,  /* from corner to corner, with butt ends */
    PEN_FRAME, /* a rectangle's outline, with square corners */
    PEN_DOT,   /* a disc at the first corner, whose diameter is the pen's width */
};

struct pen {
    enum pen_kind kind;
    struct colour colour;
    float width;
};

struct shape {
    struct pen pen;
    struct rect rect;
    uint32_t serial; /* its place in the list when it was added */
};

/* Starts zeroed; the owner frees the items. */
struct shapes {
    struct shape *items;
    size_t count, room;
};

/* Leaves out what cannot be seen. */
void shapes_add(struct shapes *shapes, struct pen pen, struct rect rect);

/* Orders pens as they are drawn within a layer's tiles; 0 if they are the same. */
int pen_compare(struct pen a, struct pen b);

/* By pen_compare. Shapes of one pen keep their order. The list must not be empty. */
void shapes_sort(struct shapes *shapes);
