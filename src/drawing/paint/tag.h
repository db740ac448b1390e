/* Tags: a few words on a small card, which can be read on any colour. */
#pragma once

#include "paint/scene.h"

/* The room that a tag takes when it is centred on (x, y). `math` is as for typeset_math. */
struct rect tag_rect(const struct scene *scene, float x, float y, const char *math);

void tag_draw(struct picture *picture, const struct scene *scene, struct rect rect,
              struct colour colour, const char *math);

#define TAGS_MOST 40

/* Tags that keep clear of each other. Starts zeroed. */
struct tag_group {
    struct rect rects[TAGS_MOST];
    size_t count;
};

/* Takes that room for a tag, unless the group is full or another of its tags is in the way. */
bool tag_group_add(struct tag_group *group, struct rect rect);

/* Draws a tag beside `subject`, inside the frame, with a line to it. */
void tag_point_at(struct picture *picture, const struct scene *scene, struct rect subject,
                  struct colour colour, const char *math);
