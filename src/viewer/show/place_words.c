#include "show/place_words.h"

#include "number/index.h"
#include "number/number_options.h"

#include <math.h>
#include <stdio.h>

/* What lies next to the box of a piece's row, below or above it as seen across the row. */
static struct part neighbour(const struct scene *scene, const struct part *piece, bool above)
{
    const struct region *gap = &piece->row.box;
    enum axis axis = axis_other(piece->row.along);
    fixed reach = region_width(&piece->region) / 1024;
    fixed point[2] = {region_middle(&piece->region, AXIS_X), region_middle(&piece->region, AXIS_Y)};
    point[axis] = above ? gap->high[axis] + reach : gap->low[axis] - reach;
    return search_point(scene->tree, point, scene->shown);
}

static bool is_older(const struct part *other, const struct part *piece)
{
    return other->kind == PART_PIECE && other->placement < piece->placement;
}

bool gap_words(char text[static GAP_TEXT], const struct scene *scene, const struct part *piece)
{
    text[0] = '\0';
    if (region_length(&piece->gap) >= region_length(&scene->container))
        return false;
    struct part first = neighbour(scene, piece, false);
    struct part second = neighbour(scene, piece, true);
    /* Only what was there before the piece made its gap. */
    if (is_older(&second, piece) && (!is_older(&first, piece) || second.n < first.n)) {
        struct part other = first;
        first = second;
        second = other;
    }
    if (!is_older(&first, piece))
        return false;
    char numbers[2][INDEX_TEXT];
    index_format(numbers[0], first.n);
    if (is_older(&second, piece))
        snprintf(text, GAP_TEXT, "between %s and %s", numbers[0],
                 index_format(numbers[1], second.n));
    else if (second.kind == PART_NONE)
        snprintf(text, GAP_TEXT, "between %s and the container's edge", numbers[0]);
    else
        snprintf(text, GAP_TEXT, "beside %s", numbers[0]);
    return true;
}

const char *coordinate_words(char text[static FIXED_TEXT], const struct problem *problem,
                             fixed value)
{
    int places = (int)fmax(1, fmin(60, (problem->bits - 24) * log10(2)));
    return decimal_trim(fixed_format(text, value, problem->bits, places));
}
