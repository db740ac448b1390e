#include "show/place_words.h"

#include "number/index.h"
#include "number/number_options.h"

#include <math.h>
#include <stdio.h>

/* What lies next to a piece's gap, below or above it on the gap's short axis. */
static struct part neighbour(const struct scene *scene, const struct part *piece, bool above)
{
    const struct region *gap = &piece->gap;
    enum axis axis = region_extent(gap, AXIS_X) == region_width(gap) ? AXIS_X : AXIS_Y;
    fixed reach = region_width(&piece->region) / 1024;
    fixed point[2] = {region_middle(&piece->region, AXIS_X), region_middle(&piece->region, AXIS_Y)};
    point[axis] = above ? gap->high[axis] + reach : gap->low[axis] - reach;
    return search_point(scene->tree, point, scene->shown);
}

static const char *name_of(char number[static INDEX_TEXT], const struct part *part)
{
    if (part->kind == PART_PIECE)
        return index_format(number, part->n);
    return part->kind ? "a free box" : "the container's edge";
}

bool gap_words(char text[static GAP_TEXT], const struct scene *scene, const struct part *piece)
{
    text[0] = '\0';
    if (region_length(&piece->gap) >= region_length(&scene->container))
        return false;
    const struct part sides[] = {neighbour(scene, piece, false), neighbour(scene, piece, true)};
    /* Pieces come first, and in their order. */
    bool turns =
        sides[1].kind == PART_PIECE && (sides[0].kind != PART_PIECE || sides[1].n < sides[0].n);
    char numbers[2][INDEX_TEXT];
    snprintf(text, GAP_TEXT, "between %s and %s", name_of(numbers[0], &sides[turns]),
             name_of(numbers[1], &sides[!turns]));
    return true;
}

const char *coordinate_words(char text[static FIXED_TEXT], const struct problem *problem,
                             fixed value)
{
    int places = (int)fmax(1, fmin(60, (problem->bits - 24) * log10(2)));
    return decimal_trim(fixed_format(text, value, problem->bits, places));
}
