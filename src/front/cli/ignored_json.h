/* The JSON keys with which `pack` and `verify` say what they passed over in a table. */
#pragma once

#include "cli/json.h"
#include "input/ignored.h"

/* Adds `ignored_columns` and `ignored_lines`. */
void json_add_ignored(cJSON *object, const struct ignored *ignored);
