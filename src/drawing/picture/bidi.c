#include "picture/bidi.h"

#include "base/memory.h"

#include <fribidi.h>
#include <stdlib.h>

uint8_t *bidi_levels(const uint32_t *characters, size_t count)
{
    FriBidiStrIndex length = (FriBidiStrIndex)count;
    FriBidiCharType *types = memory_new(count, sizeof *types);
    FriBidiBracketType *brackets = memory_new(count, sizeof *brackets);
    FriBidiLevel *levels = memory_new(count, sizeof *levels);
    FriBidiParType direction = FRIBIDI_PAR_ON;
    fribidi_get_bidi_types(characters, length, types);
    fribidi_get_bracket_types(characters, length, types, brackets);
    if (!fribidi_get_par_embedding_levels_ex(types, brackets, length, &direction, levels))
        memory_exhausted();
    free(brackets);
    free(types);
    return (uint8_t *)levels;
}

/* FriBidi reorders characters, so each run is given to it as one letter of the run's level. */
float bidi_arrange(struct bidi_run *runs, size_t count)
{
    FriBidiCharType *types = memory_new(count, sizeof *types);
    FriBidiLevel *levels = memory_new(count, sizeof *levels);
    FriBidiStrIndex *order = memory_new(count, sizeof *order);
    for (size_t i = 0; i < count; i++) {
        types[i] = FRIBIDI_TYPE_LTR;
        levels[i] = (FriBidiLevel)runs[i].level;
        order[i] = (FriBidiStrIndex)i;
    }
    if (!fribidi_reorder_line(0, types, (FriBidiStrIndex)count, 0, FRIBIDI_PAR_LTR, levels, NULL,
                              order))
        memory_exhausted();
    float width = 0;
    for (size_t i = 0; i < count; i++) {
        struct bidi_run *run = &runs[order[i]];
        run->left = width;
        width += run->width;
    }
    free(order);
    free(levels);
    free(types);
    return width;
}
