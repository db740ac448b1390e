#include "view/inset_list.h"

#include "tree/search.h"

#include <inttypes.h>
#include <math.h>

/* A piece is plain to see once it is about this share of what is in view. */
#define SEEN_SHARE 0.1

/* A reader loses the way if one step magnifies more than this. */
#define STEP_MOST 128

/* The view is measured by its zoom and not by its frame, from which other insets may take room. */
static size_t steps_to(const struct scene *scene, const struct region *piece)
{
    double area = fixed_to_double(region_width(&scene->container)) *
                  fixed_to_double(region_length(&scene->container));
    double in_view = sqrt(area) / scene->camera.zoom;
    double length = fixed_to_double(fixed_max(1, region_length(piece)));
    double magnification = SEEN_SHARE * in_view / length;
    return (size_t)fmax(1, ceil(log(magnification) / log(STEP_MOST)));
}

bool inset_list_reveal(struct insets *insets, const struct scene *scene, uint64_t n,
                       struct error *error)
{
    struct part piece = search_piece(scene->tree, n, scene->shown);
    if (!piece.kind)
        return error_usage(error, "piece %" PRIu64 " is not placed at this step", n);
    inset_list_remove(insets, n);
    if (insets->count == INSETS_MOST)
        return error_usage(error, "there can be at most %d insets", INSETS_MOST);
    size_t steps = steps_to(scene, &piece.region);
    for (size_t step = 0; step < steps && insets->count < INSETS_MOST; step++)
        insets->items[insets->count++] = (struct inset){.piece = n};
    return true;
}

bool inset_list_remove(struct insets *insets, uint64_t n)
{
    struct insets others = {0};
    for (size_t i = 0; i < insets->count; i++)
        if (insets->items[i].piece != n)
            others.items[others.count++] = insets->items[i];
    bool had_any = others.count < insets->count;
    *insets = others;
    return had_any;
}
