/* Writing a link: the commands that lead from the opening view to the present one. Like a saved
 * view's other forms, they come from the tables of options. */
#pragma once

#include "viewer/viewer.h"

#define LINK_BYTES_MOST 32000
#define LINK_COMMANDS_MOST 1000

/* During the show or a tour, they start that. NULL if no link can hold the view. The caller frees
 * the text. */
char *link_text(struct viewer *viewer, struct error *error);
