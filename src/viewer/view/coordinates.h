/* The camera's centre as text, with every digit that it holds. */
#pragma once

#include "tree/row_tree.h"
#include "view/view.h"

void coordinate_write(char text[static VIEW_NUMBER_MOST], fixed value, int bits);

/* To the nearest ulp, so that what coordinate_write wrote comes back the same. It must be within
 * half a container of the container. */
bool coordinate_read(const struct tree_facts *facts, enum axis axis, const char *text,
                     fixed *coordinate, struct error *error);
