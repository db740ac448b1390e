/* The last frame's controls and words as JSON, from which the page makes elements that a keyboard
 * and a screen reader can use. web/program.d.ts has its form, as Description. */
#pragma once

#include "window/window.h"

/* The caller frees it. */
char *description_json(struct window *window);
