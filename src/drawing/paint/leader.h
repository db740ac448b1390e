/* Leaders: lines that tie a place in the picture to a card or an inset, and keep off its text. */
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

/* A line with one bend. A straight one has its bend at its start. */
struct leader {
    struct leader_point {
        float x, y;
    } start, bend, end;
};

/* A short way round the obstacles, from the edge of `from` to the edge of `to`. */
struct leader leader_find(const struct scene *scene, const struct obstacles *obstacles,
                          struct rect from, struct rect to);

/* Where it could not get round an obstacle, it passes behind it. */
void leader_draw(struct picture *picture, const struct scene *scene,
                 const struct obstacles *obstacles, const struct leader *leader);

/* Clears a path for it, so that it is not lost among fine lines. */
void leader_clear_path(struct picture *picture, const struct scene *scene,
                       const struct obstacles *obstacles, const struct leader *leader);

/* An outline that passes behind the obstacles. */
void leader_outline(struct picture *picture, const struct scene *scene,
                    const struct obstacles *obstacles, struct rect rect, float width);
