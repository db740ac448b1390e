/* JSON results. Numbers are written as text, since a double would lose their digits. */
#pragma once

#include "number/fixed.h"

#include <cJSON.h>
#include <stdio.h>

/* An empty object, for cJSON's own functions and those below. None of them can then fail. */
cJSON *json_create(void);

void json_add_index(cJSON *object, const char *key, uint64_t index);

/* An array, to be added to an object or to another array. */
cJSON *json_create_indices(const uint64_t *indices, size_t count);

/* value / 2^bits, to 21 significant digits. */
void json_add_length(cJSON *object, const char *key, fixed value, int bits);

/* `text` is already a JSON number, such as 0.25 or 8.03e-10. */
void json_add_decimal(cJSON *object, const char *key, const char *text);

/* Writes the object and frees it. */
void json_print(cJSON *object, FILE *stream);
