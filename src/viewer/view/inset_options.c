#include "view/inset_options.h"

#include "number/number_options.h"
#include "paint/camera.h"
#include "view/view.h"

#include <inttypes.h>
#include <string.h>

bool inset_option_add(void *target, const char *value, struct error *error)
{
    struct insets *insets = &((struct view *)target)->style.insets;
    if (strcmp(value, "none") == 0) {
        *insets = (struct insets){0};
        return true;
    }
    uint64_t piece;
    if (!index_parse_piece(value, &piece, error))
        return false;
    if (insets->inherited)
        *insets = (struct insets){.items[0].zoom = insets->count > 1 ? 0 : insets->items[0].zoom};
    if (insets->count == INSETS_MOST)
        return error_usage(error, "there can be at most %d insets", INSETS_MOST);
    insets->items[insets->count++].piece = piece;
    return true;
}

bool inset_option_zoom(void *target, const char *value, struct error *error)
{
    struct insets *insets = &((struct view *)target)->style.insets;
    size_t latest = insets->count ? insets->count - 1 : 0;
    return number_parse(value, 1, ZOOM_MOST, &insets->items[latest].zoom, error);
}

void inset_option_describe(const void *target, struct option_output output)
{
    const struct insets *insets = &((const struct view *)target)->style.insets;
    struct option_output zoom = {"inset-zoom", output.sink, output.context};
    for (size_t i = 0; i < insets->count; i++) {
        option_put(output, "%" PRIu64, insets->items[i].piece);
        option_put_number(zoom, insets->items[i].zoom);
    }
}
