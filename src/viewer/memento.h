/* A whole view as text: the JSON that a PNG carries, and the command line that shows it again.
 * docs/formats.md describes the JSON. */
#pragma once

#include "viewer/viewer.h"

#define MEMENTO_VERSION 1

/* The view on `device`. The caller frees both. */
char *memento_json(struct viewer *viewer, struct device device);
char *memento_command_line(struct viewer *viewer);

/* Replaces the viewer's packing, step and view; nothing, if there is an error. */
bool memento_restore(struct viewer *viewer, const char *json, struct error *error);
bool memento_open_png(struct viewer *viewer, const char *path, struct error *error);
