/* --inset and --inset-zoom, which build a list together. Their target is a struct view. */
#pragma once

#include "base/option.h"

bool inset_option_add(void *target, const char *value, struct error *error);

/* For the latest inset, or for the first if none has been named yet. */
bool inset_option_zoom(void *target, const char *value, struct error *error);

/* Gives each inset, followed by its zoom if that was stated. */
void inset_option_describe(const void *target, struct option_output output);
