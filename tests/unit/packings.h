/* Packings for tests, written as "name=value;name=value;switch". */
#pragma once

#include "unit.h"

#include "pack/packing.h"

#include <stdio.h>
#include <string.h>

static inline void make_packing(struct packing *packing, const char *options)
{
    char text[2048], *rest = text;
    snprintf(text, sizeof text, "%s", options);
    struct error error;
    packing_init(packing);
    for (char *value; (value = strsep(&rest, ";"));) {
        const char *name = strsep(&value, "=");
        if (*name && !packing_set(packing, name, value, &error))
            fail_msg("%s: %s", options, error.message);
    }
    if (!packing_finish(packing, &error))
        fail_msg("%s: %s", options, error.message);
}
