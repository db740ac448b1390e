/* The comment with which a list names its container: "# container: 2440 x 1220". A zeroed struct
 * has met none. */
#pragma once

#include "input/table.h"

struct container_line {
    char *value; /* as it is written */
    uint64_t line;
    uint64_t rival_line; /* one that names another container, or 0 */
};

void container_line_destroy(struct container_line *container);

/* For a table's claim_line; `context` is a struct container_line. */
bool container_line_claim(void *context, const char *text, uint64_t number);

/* The container in the form of --container, or NULL with an error. Its numbers are read as the
 * table's own, so this is for after the last row. The caller frees it. */
char *container_line_read(const struct container_line *container, struct table *table,
                          struct error *error);
