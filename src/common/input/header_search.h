/* Finds a table's header among its first lines, and tells it from a title, a comment or a row that
 * has such words as "side" in it. */
#pragma once

#include "input/layout_trial.h"

/* Sets the layout and the start by the line that serves best. False if none will do. */
bool header_search(struct layout_trial *trial);

/* Refuses a row that stands above the header that was found. */
bool header_check_above(struct layout_trial *trial, struct error *error);
