/* Room on a page, from whose edges the parts beside the subject are cut. */
#pragma once

#include "paint/scene.h"

/* In ems: between the parts of a page. */
#define ROOM_GAP 0.9F

/* The height of a view that has no subject to crop to, in widths. */
#define VIEW_HEIGHT 0.75F

enum edge { EDGE_RIGHT, EDGE_BOTTOM, EDGE_LEFT, EDGE_TOP };

/* The subject's proportions on the device. */
struct proportions {
    double width, height;
    bool sideways;
    bool may_turn; /* which way it faces is still open */
};

static inline bool edge_is_upright(enum edge edge)
{
    return edge == EDGE_LEFT || edge == EDGE_RIGHT;
}

static inline bool room_height_is_free(const struct scene *scene)
{
    return scene->device.height_rule != HEIGHT_GIVEN;
}

/* Cuts a band off one edge of the room, and returns it. */
struct rect room_cut(struct rect *room, enum edge edge, float depth, float gap);

/* The scale at which the subject fills a room. */
double room_scale(struct rect room, struct proportions subject);
