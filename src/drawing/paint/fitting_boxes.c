#include "paint/fitting_boxes.h"

#include "base/memory.h"
#include "tree/box_fit.h"
#include "tree/boxes_in_view.h"

#include <math.h>
#include <stdlib.h>

/* In device units: thinner boxes cannot be seen. */
#define WIDTH_LEAST 1.5

/* As a share of a side: far more than the rounding of a double. */
#define DOUBLE_ERROR 1e-12

bool fitting_box_holds(const struct row_tree *tree, const struct part *box, uint64_t n)
{
    const struct tree_facts *facts = tree_facts(tree);
    double piece[2];
    pieces_rough_sides(&facts->problem->pieces, n, piece);
    const fixed sides[2] = {region_width(&box->region), region_length(&box->region)};
    bool is_close = false;
    for (enum dimension side = DIMENSION_WIDTH; side <= DIMENSION_LENGTH; side++) {
        double spare = fixed_to_double(sides[side]) * facts->unit - piece[side];
        double error = DOUBLE_ERROR * piece[side] + fixed_to_double(TREE_ERROR_MOST) * facts->unit;
        if (spare < -error)
            return false;
        if (spare <= error)
            is_close = true;
    }
    return !is_close || box_fit_of(tree, box, n).laid.fit == FIT_YES;
}

struct gathering {
    const struct row_tree *tree;
    uint64_t n;
    struct seen_boxes boxes;
    size_t room;
};

static void add_box(void *context, const struct part *box)
{
    struct gathering *gathering = context;
    struct seen_boxes *boxes = &gathering->boxes;
    boxes->items =
        memory_reserve(boxes->items, &gathering->room, boxes->count + 1, sizeof *boxes->items);
    boxes->items[boxes->count++] =
        (struct seen_box){*box, fitting_box_holds(gathering->tree, box, gathering->n)};
}

static int by_interest(const void *first, const void *second)
{
    const struct seen_box *a = first, *b = second;
    if (a->holds != b->holds)
        return a->holds ? -1 : 1;
    fixed wider = region_width(&a->part.region) - region_width(&b->part.region);
    if (wider != 0)
        return wider > 0 ? -1 : 1;
    return a->part.box_name < b->part.box_name ? -1 : 1;
}

struct seen_boxes fitting_boxes_find(const struct scene *scene, uint64_t n)
{
    struct gathering gathering = {.tree = scene->tree, .n = n};
    struct projection projection = scene_projection(scene);
    struct region visible = projection_visible(&projection, 0);
    fixed least = fixed_max(TREE_ERROR_MOST, projection_length(&projection, WIDTH_LEAST));
    search_boxes_in_view(scene->tree, scene->shown, &visible, least, add_box, &gathering);
    struct seen_boxes boxes = gathering.boxes;
    if (boxes.count)
        qsort(boxes.items, boxes.count, sizeof *boxes.items, by_interest);
    return boxes;
}

static float distance_to(struct rect rect, const float point[2])
{
    return hypotf(fmaxf(0, fmaxf(rect.x0 - point[0], point[0] - rect.x1)),
                  fmaxf(0, fmaxf(rect.y0 - point[1], point[1] - rect.y1)));
}

struct part fitting_box_at(const struct scene *scene, uint64_t n, const float point[2], float reach)
{
    if (!rect_holds(scene->frame, point[0], point[1]))
        return (struct part){0};
    struct projection projection = scene_projection(scene);
    fixed place[2];
    projection_unproject(&projection, point[0], point[1], place);
    struct part meant = search_point(scene->tree, place, scene->shown);
    if (meant.kind == PART_FREE)
        return meant;
    meant = (struct part){0};
    struct seen_boxes boxes = fitting_boxes_find(scene, n);
    for (size_t i = 0; i < boxes.count && boxes.items[i].holds; i++) {
        const struct part *box = &boxes.items[i].part;
        float distance = distance_to(projection_rect(&projection, &box->region), point);
        if (distance < reach) {
            reach = distance;
            meant = *box;
        }
    }
    free(boxes.items);
    return meant;
}
