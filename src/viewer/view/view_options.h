/* The VIEW options, in both directions: from text into a view, and back. */
#pragma once

#include "base/option.h"
#include "view/view.h"

/* Their target is a struct view. */
extern const struct option_spec view_options[];

/* Sets one option by name; `value` is NULL for a switch. */
bool view_set(struct view *view, const char *name, const char *value, struct error *error);

/* Writes the choice at `position` of the option into `name`, and returns it. */
const char *view_choice_name(const char *option, int position, char name[static 32]);
