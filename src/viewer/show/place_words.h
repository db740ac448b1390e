/* Says where a piece lies. */
#pragma once

#include "paint/scene.h"
#include "tree/search.h"

#define GAP_TEXT 128

/* Such as "between 15 and 222,012", or "beside 15". It is "" and false for a piece that lies in no
 * gap. */
bool gap_words(char text[static GAP_TEXT], const struct scene *scene, const struct part *piece);

/* To as many places as are right, which is 30 for a container of about unit size. */
const char *coordinate_words(char text[static FIXED_TEXT], const struct problem *problem,
                             fixed value);
