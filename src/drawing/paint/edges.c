#include "paint/edges.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

void edges_add(struct edges *edges, struct rect ends)
{
    edges->items =
        memory_reserve(edges->items, &edges->room, edges->count + 1, sizeof *edges->items);
    if (ends.x0 == ends.x1)
        edges->items[edges->count++] = (struct edge){ends.x0, ends.y0, ends.y1, true};
    else
        edges->items[edges->count++] = (struct edge){ends.y0, ends.x0, ends.x1, false};
}

void edges_add_outline(struct edges *edges, struct rect rect)
{
    edges_add(edges, (struct rect){rect.x0, rect.y0, rect.x1, rect.y0});
    edges_add(edges, (struct rect){rect.x0, rect.y1, rect.x1, rect.y1});
    edges_add(edges, (struct rect){rect.x0, rect.y0, rect.x0, rect.y1});
    edges_add(edges, (struct rect){rect.x1, rect.y0, rect.x1, rect.y1});
}

static int by_line(const void *first, const void *second)
{
    const struct edge *a = first, *b = second;
    if (a->vertical != b->vertical)
        return a->vertical ? 1 : -1;
    if (a->at != b->at)
        return a->at < b->at ? -1 : 1;
    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    return 0;
}

/* Whether `next`, which is sorted after `line`, lies on it and meets it. */
static bool continues(const struct edge *line, const struct edge *next)
{
    return next->vertical == line->vertical && next->at == line->at && next->from <= line->to;
}

void edges_draw(struct edges *edges, struct picture *picture, const struct scene *scene,
                float width, float dash, struct colour colour)
{
    /* A solid line runs on for half its width, to square the corners. */
    float cap = dash > 0 ? 0 : width / 2;
    for (size_t i = 0; i < edges->count; i++) {
        struct edge *edge = &edges->items[i];
        edge->at = scene_snap(scene, edge->at, width);
        edge->from = scene_snap(scene, edge->from, width) - cap;
        edge->to = scene_snap(scene, edge->to, width) + cap;
    }
    if (edges->count)
        qsort(edges->items, edges->count, sizeof *edges->items, by_line);
    for (size_t i = 0; i < edges->count;) {
        struct edge line = edges->items[i];
        for (i++; i < edges->count && continues(&line, &edges->items[i]); i++)
            line.to = fmaxf(line.to, edges->items[i].to);
        struct rect ends = line.vertical ? (struct rect){line.at, line.from, line.at, line.to}
                                         : (struct rect){line.from, line.at, line.to, line.at};
        /* Even a short line has two dashes, or it would pass for the edge of a piece. */
        if (dash > 0)
            picture_dashes(picture, ends, width, fminf(dash, (line.to - line.from) / 2), colour);
        else
            picture_line(picture, ends, width, colour);
    }
    free(edges->items);
    *edges = (struct edges){0};
}
