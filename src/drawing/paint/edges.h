/* Horizontal and vertical lines of one style, gathered so that a shared edge is drawn once. */
#pragma once

#include "paint/scene.h"

struct edges {
    struct edge {
        float at, from, to;
        bool vertical;
    } * items;
    size_t count, room;
};

/* `ends` is horizontal or vertical. */
void edges_add(struct edges *edges, struct rect ends);
void edges_add_outline(struct edges *edges, struct rect rect);

/* Draws their union at that width, solid if `dash` is 0, and frees them. */
void edges_draw(struct edges *edges, struct picture *picture, const struct scene *scene,
                float width, float dash, struct colour colour);
