/* Opening a piece list in the viewer, and reading it again as the user says what it means. */
#pragma once

#include "viewer/viewer.h"

/* Opens a file as a problem of its own. Only the rules and a fitting container carry over. */
bool list_open(struct viewer *viewer, const char *path, struct error *error);

/* Puts a file's pieces in place of those that are shown. */
bool list_replace(struct viewer *viewer, const char *path, struct error *error);

/* Whether an option is `columns` or `from-line`, and the command for one of those. */
bool list_is_hint(const char *name);
bool list_set_hint(struct viewer *viewer, const char *name, const char *value, struct error *error);

/* For a viewer that starts with a list from the command line. */
void list_adopt(struct viewer *viewer, bool from_file);
