/* The counter: the index of the step that is shown, as "n = 1 000". */
#pragma once

#include "paint/scene.h"

/* At the right end of `room`, in the present layer. */
void counter_draw(struct picture *picture, const struct scene *scene, struct rect room);

/* The room that it takes at any step up to the problem's last, as a rectangle at the origin. */
struct rect counter_size(const struct scene *scene);

#define COUNTER_TEXT 96

/* "NAME=INDEX" for typeset_math, with thin spaces between the thousands. */
void counter_format(char math[static COUNTER_TEXT], char name, uint64_t index);
