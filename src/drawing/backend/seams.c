#include "backend/seams.h"

#include "base/memory.h"

#include <stdlib.h>

/* In device units. Edges that are closer lie on one line. */
#define SAME_LINE (1.0F / 64)

/* An upright side of a fill. Level sides are handled by transposing. */
struct edge {
    float x;
    struct rect rect;
    struct pen pen;
    bool is_left;
    size_t serial;
};

static struct rect transposed(struct rect rect, bool transpose)
{
    return transpose ? (struct rect){rect.y0, rect.x0, rect.y1, rect.x1} : rect;
}

static int order_by(float a, float b, const struct edge *first, const struct edge *second)
{
    if (a != b)
        return a < b ? -1 : 1;
    if (first->serial != second->serial)
        return first->serial < second->serial ? -1 : 1;
    return 0;
}

static int compare_across(const void *first, const void *second)
{
    const struct edge *a = first, *b = second;
    return order_by(a->x, b->x, a, b);
}

static int compare_along(const void *first, const void *second)
{
    const struct edge *a = first, *b = second;
    return order_by(a->rect.y0, b->rect.y0, a, b);
}

/* The strip lies inside the upper fill, so it is hidden even if the two do not quite touch. */
static void add_strip(struct shapes *shapes, const struct edge *a, const struct edge *b,
                      float bleed, bool transpose)
{
    int order = pen_compare(a->pen, b->pen);
    if (order == 0)
        return;
    const struct edge *lower = order < 0 ? a : b;
    const struct edge *upper = order < 0 ? b : a;
    struct rect strip = {upper->x - bleed, lower->rect.y0, upper->x + bleed, lower->rect.y1};
    shapes_add(shapes, lower->pen, transposed(rect_intersection(strip, upper->rect), transpose));
}

/* Going down a line, an edge can meet only the latest one that faces it. */
static void close_line(struct shapes *shapes, struct edge *edges, size_t count, float bleed,
                       bool transpose)
{
    qsort(edges, count, sizeof *edges, compare_along);
    const struct edge *latest_left = NULL;
    const struct edge *latest_right = NULL;
    for (const struct edge *edge = edges; edge < edges + count; edge++) {
        const struct edge *facing = edge->is_left ? latest_right : latest_left;
        if (facing)
            add_strip(shapes, edge, facing, bleed, transpose);
        if (edge->is_left)
            latest_left = edge;
        else
            latest_right = edge;
    }
}

void seams_close(struct shapes *shapes, float bleed)
{
    size_t given = shapes->count, room = 0;
    struct edge *edges = NULL;
    for (int transpose = 0; transpose < 2; transpose++) {
        size_t count = 0;
        for (size_t i = 0; i < given; i++) {
            struct pen pen = shapes->items[i].pen;
            if (pen.kind != PEN_FILL || pen.colour.a < 255)
                continue;
            struct rect rect = transposed(shapes->items[i].rect, transpose);
            edges = memory_reserve(edges, &room, count + 2, sizeof *edges);
            edges[count++] = (struct edge){rect.x0, rect, pen, true, 2 * i};
            edges[count++] = (struct edge){rect.x1, rect, pen, false, 2 * i + 1};
        }
        if (count)
            qsort(edges, count, sizeof *edges, compare_across);
        for (size_t first = 0, end = 0; first < count; first = end) {
            while (end < count && edges[end].x - edges[first].x <= SAME_LINE)
                end++;
            close_line(shapes, edges + first, end - first, bleed, transpose);
        }
    }
    free(edges);
}
