/* Packings of piece lists for tests. */
#pragma once

#include "packings.h"

#include "base/memory.h"

#include <stdlib.h>

/* As make_packing, with the text of a list, or NULL for a family. */
static inline void packing_from(struct packing *packing, const char *pieces, const char *options)
{
    if (!pieces) {
        make_packing(packing, options);
        return;
    }
    FILE *file = tmpfile();
    assert_non_null(file);
    fputs(pieces, file);
    rewind(file);
    char *all = memory_format("pieces=/dev/fd/%d;%s", fileno(file), options);
    make_packing(packing, all);
    free(all);
    fclose(file);
}
