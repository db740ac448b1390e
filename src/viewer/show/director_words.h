/* What the director says in each of its shots. Every figure is worked out from the step shown. */
#pragma once

#include "show/director.h"

/* False if it has nothing to say just now. */
bool director_words(char text[static NARRATION_TEXT], const struct director *director,
                    struct pane *pane, const struct scene *scene);

/* What its words name, for a director that is on. */
struct callout director_callout(const struct director *director, struct pane *pane);

#define SCALE_TEXT 48

/* How long the container would be if a piece were a centimetre wide, such as "13 km". */
char *container_at_scale(char text[static SCALE_TEXT], const struct row_tree *tree,
                         const struct region *piece);
