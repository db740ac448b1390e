#include "backend/shapes.h"

#include "base/memory.h"

#include <stdlib.h>

void shapes_add(struct shapes *shapes, struct pen pen, struct rect rect)
{
    bool has_area = pen.kind == PEN_FILL ? !rect_is_empty(rect) : pen.width > 0;
    if (!pen.colour.a || !has_area)
        return;
    shapes->items =
        memory_reserve(shapes->items, &shapes->room, shapes->count + 1, sizeof *shapes->items);
    shapes->items[shapes->count] = (struct shape){pen, rect, (uint32_t)shapes->count};
    shapes->count++;
}

static uint64_t rank_of(struct pen pen)
{
    struct colour c = pen.colour;
    return (uint64_t)pen.kind << 32 | (uint64_t)c.a << 24 | (uint64_t)(c.r << 16 | c.g << 8 | c.b);
}

int pen_compare(struct pen a, struct pen b)
{
    if (rank_of(a) != rank_of(b))
        return rank_of(a) < rank_of(b) ? -1 : 1;
    if (a.width != b.width)
        return a.width < b.width ? -1 : 1;
    return 0;
}

static int compare_shapes(const void *first, const void *second)
{
    const struct shape *a = first, *b = second;
    int order = pen_compare(a->pen, b->pen);
    if (order != 0 || a->serial == b->serial)
        return order;
    return a->serial < b->serial ? -1 : 1;
}

void shapes_sort(struct shapes *shapes)
{
    qsort(shapes->items, shapes->count, sizeof *shapes->items, compare_shapes);
}
