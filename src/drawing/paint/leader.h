/* Leaders: straight lines that tie a place in the picture to a card or an inset, and keep off text.
 */
#pragma once

#include "paint/scene.h"

struct obstacle {
    struct rect rect;
    float cost; /* of passing behind it, as the length of a detour that is as bad */
};

/* Starts zeroed; the owner frees the items. */
struct obstacles {
    struct obstacle *items;
    size_t count, room;
};

/* Adds all text that the picture shows so far. */
void obstacles_add_text(struct obstacles *obstacles, const struct picture *picture,
                        const struct scene *scene);

/* Adds a card or an inset. */
void obstacles_add_panel(struct obstacles *obstacles, const struct scene *scene, struct rect rect);

bool obstacles_meet(const struct obstacles *obstacles, struct rect rect);

struct leader {
    struct leader_point {
        float x, y;
    } start, end;
};

/* From the edge of a rectangle to a point, in line with the rectangle's middle. */
struct leader leader_between(struct rect from, struct leader_point end);

/* A short one from the edge of `from` to the edge of `to`, which misses the obstacles if it can. */
struct leader leader_find(const struct scene *scene, const struct obstacles *obstacles,
                          struct rect from, struct rect to);

bool leader_is_clear(const struct obstacles *obstacles, const struct leader *leader);

/* Whether little of it lies over the picture in that rectangle, and not much more outside. */
bool leader_is_short(const struct scene *scene, const struct leader *leader, struct rect picture);

/* It passes behind any obstacle in its way. */
void leader_draw(struct picture *picture, const struct scene *scene,
                 const struct obstacles *obstacles, const struct leader *leader);

/* Clears a path for it, so that it is not lost among fine lines. */
void leader_clear_path(struct picture *picture, const struct scene *scene,
                       const struct obstacles *obstacles, const struct leader *leader);

/* An outline that passes behind the obstacles. */
void leader_outline(struct picture *picture, const struct scene *scene,
                    const struct obstacles *obstacles, struct rect rect, float width,
                    struct colour colour);
