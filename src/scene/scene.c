#include "scene/scene.h"

#include "base/memory.h"
#include "number/divide.h"
#include "number/harmonic.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#define MILESTONE_ROWS 32

/* Worked out exactly: the free area soon falls below a double's grip on the container's. */
static double slack_of(const struct packing *packing)
{
    char *formula = packing->list             ? memory_text("0")
                    : packing_oblong(packing) ? memory_format("1/%" PRIu64, packing->first)
                                              : memory_format("tail(%" PRIu64 ",%" PRIu64 ")",
                                                              packing->first, packing->step);
    struct real area, tail;
    real_init(&area);
    real_init(&tail);
    real_multiply(&area, &packing->container[AXIS_X], &packing->container[AXIS_Y]);
    if (real_parse(&tail, formula, &(struct error){0}))
        real_subtract(&area, &area, &tail);
    double slack = real_to_double(&area);
    real_destroy(&tail);
    real_destroy(&area);
    free(formula);
    return slack;
}

void scene_init(struct scene *scene, const struct packing *packing)
{
    *scene = (struct scene){
        .packing = packing,
        .container.high = {real_to_fixed(&packing->container[AXIS_X], packing->bits),
                           real_to_fixed(&packing->container[AXIS_Y], packing->bits)},
        .unit = ldexp(1, -packing->bits),
        .slack = slack_of(packing),
    };
}

void scene_destroy(struct scene *scene)
{
    free(scene->nodes);
    free(scene->tags);
    free(scene->listed);
    free(scene->milestones);
}

static uint32_t milestone_before(const struct scene *scene, uint64_t placement)
{
    uint32_t low = 0;
    for (uint32_t size = (scene->count - 1) / MILESTONE_ROWS + 1; size > 1; size -= size / 2)
        low += scene->milestones[low + size / 2] <= placement ? size / 2 : 0;
    return low * MILESTONE_ROWS;
}

static uint32_t row_from(const struct scene *scene, uint32_t milestone, uint64_t placement)
{
    uint32_t index = milestone;
    for (uint32_t i = milestone + 1; i < milestone + MILESTONE_ROWS && i < scene->count; i++)
        index += scene->tags[i].placement <= placement;
    return index;
}

uint32_t scene_row_of(const struct scene *scene, uint64_t placement)
{
    return row_from(scene, milestone_before(scene, placement), placement);
}

static void link_side(struct node *nodes, uint32_t parent, uint32_t index, uint32_t beside)
{
    uint32_t *link = &nodes[parent].side;
    while (*link && nodes[*link].beside < beside)
        link = &nodes[*link].next_side;
    nodes[index].beside = beside;
    nodes[index].next_side = *link;
    *link = index;
}

static void link_rest(const struct scene *scene, uint32_t parent, uint32_t index)
{
    struct node *nodes = scene->nodes;
    uint32_t depth = scene->tags[parent].starts_chain ? 2 : nodes[parent].depth + 1;
    nodes[parent].rest = index;
    nodes[index].depth = depth;
    uint32_t behind = parent;
    for (uint32_t stride = 1; !(depth & stride); stride *= 2) {
        nodes[behind].skip = index;
        behind = nodes[behind].back;
    }
    nodes[index].back = behind;
}

static void append(struct scene *scene, const struct row *row)
{
    uint32_t index = scene->count;
    scene->nodes = memory_reserve(scene->nodes, &scene->node_room, index + 1, sizeof *scene->nodes);
    scene->tags = memory_reserve(scene->tags, &scene->tag_room, index + 1, sizeof *scene->tags);
    scene->nodes[index] = (struct node){.corner = {row->corner[AXIS_X], row->corner[AXIS_Y]}};
    scene->tags[index] = (struct tag){

        .placement = row->placement & ((UINT64_C(1) << 48) - 1),
        .upright = row->upright,
        .long_across = row->long_across,
        .starts_chain = row->box == BOX_CONTAINER || box_is_side(row->box),
    };
    if (index % MILESTONE_ROWS == 0) {
        scene->milestones = memory_reserve(scene->milestones, &scene->milestone_room,
                                           index / MILESTONE_ROWS + 1, sizeof *scene->milestones);
        scene->milestones[index / MILESTONE_ROWS] = row->placement;
    }
    if (scene->packing->list) {
        scene->listed =
            memory_reserve(scene->listed, &scene->listed_room, index + 1, sizeof *scene->listed);
        double area =
            fixed_to_double(row->across) * scene->unit * fixed_to_double(row->along) * scene->unit;
        scene->listed[index] = (struct listed){row->across, row->along, row->n,
                                               area + (index ? scene->listed[index - 1].area : 0)};
    }
    scene->count++;
    scene->placed = row->placement + row->count;
}

/* Parents lie anywhere in memory. Fetching a whole batch's at once hides most of the wait. */
void scene_add(struct scene *scene, const struct row *rows, size_t count)
{
    uint32_t first = scene->count, parents[SCENE_BATCH_MOST];
    for (size_t i = 0; i < count; i++)
        append(scene, &rows[i]);
    size_t start = first == 0; /* the row in the container has no parent */
    for (size_t i = start; i < count; i++) {
        parents[i] = milestone_before(scene, box_placement(rows[i].box));
        for (uint32_t k = 0; k <= MILESTONE_ROWS && parents[i] + k < scene->count; k += 8)
            __builtin_prefetch(&scene->tags[parents[i] + k]);
    }
    for (size_t i = start; i < count; i++) {
        parents[i] = row_from(scene, parents[i], box_placement(rows[i].box));
        __builtin_prefetch(&scene->nodes[parents[i]].rest);
        __builtin_prefetch(&scene->nodes[parents[i]].depth);
    }
    for (size_t i = start; i < count; i++) {
        uint64_t beside = box_placement(rows[i].box) - scene->tags[parents[i]].placement;
        if (box_is_side(rows[i].box))
            link_side(scene->nodes, parents[i], first + (uint32_t)i, (uint32_t)beside);
        else
            link_rest(scene, parents[i], first + (uint32_t)i);
    }
}

uint64_t scene_piece(const struct scene *scene, uint64_t placement)
{
    return scene->packing->list ? scene->listed[placement].n
                                : packing_piece(scene->packing, placement);
}

struct scene_row scene_open(const struct scene *scene, uint32_t index, const fixed high[2],
                            uint64_t shown)
{
    const struct node *node = &scene->nodes[index];
    const struct tag *tag = &scene->tags[index];
    uint64_t end = index + 1 < scene->count ? tag[1].placement : scene->placed;
    return (struct scene_row){
        .index = index,
        .box = {{node->corner[AXIS_X], node->corner[AXIS_Y]}, {high[AXIS_X], high[AXIS_Y]}},
        .along = tag->upright ? AXIS_Y : AXIS_X,
        .long_across = tag->long_across,
        .placement = tag->placement,
        .n = scene_piece(scene, tag->placement),
        .count = (end < shown ? end : shown) - tag->placement,
    };
}

static bool reaches(const struct scene *scene, uint32_t link, const fixed point[2], uint64_t shown)
{
    return scene_shows(scene, link, shown) && scene->nodes[link].corner[AXIS_X] <= point[AXIS_X] &&
           scene->nodes[link].corner[AXIS_Y] <= point[AXIS_Y];
}

uint32_t scene_seek(const struct scene *scene, uint32_t index, const fixed point[2], uint64_t shown)
{
    for (;;) {
        const struct node *node = &scene->nodes[index];
        if (reaches(scene, node->skip, point, shown))
            index = node->skip;
        else if (reaches(scene, node->rest, point, shown))
            index = node->rest;
        else
            return index;
    }
}

static uint64_t denominator(const struct scene *scene, const struct scene_row *row, uint64_t k,
                            enum axis axis)
{
    bool is_long = (axis != row->along) == row->long_across;
    return row->n + k * scene->packing->step + (is_long ? 0 : packing_oblong(scene->packing));
}

fixed scene_extent(const struct scene *scene, const struct scene_row *row, uint64_t k,
                   enum axis axis)
{
    if (scene->packing->list)
        return axis == row->along ? scene->listed[row->index].along
                                  : scene->listed[row->index].across;
    return divide_down((ufixed)1 << scene->packing->bits, denominator(scene, row, k, axis));
}

fixed scene_span(const struct scene *scene, const struct scene_row *row, uint64_t k, uint64_t count)
{
    const struct packing *packing = scene->packing;
    if (packing->list)
        return count ? scene->listed[row->index].along : 0;
    return harmonic_sum(packing->bits, denominator(scene, row, k, row->along), count, packing->step)
        .low;
}

uint64_t scene_piece_at(const struct scene *scene, const struct scene_row *row, fixed position,
                        fixed *start)
{
    *start = row->box.low[row->along];
    if (row->count == 1 || position <= *start)
        return 0;
    /* The sum's integral gives a piece at or just before the one sought. */
    double step = (double)scene->packing->step;
    double before = ((double)denominator(scene, row, 0, row->along) / step - 0.5) *
                    expm1(step * fixed_to_double(position - *start) * scene->unit);
    uint64_t k = (uint64_t)fmax(0, fmin(before - 0.05, (double)(row->count - 1)));
    *start += scene_span(scene, row, 0, k);
    for (; k + 1 < row->count; k++) {
        fixed end = *start + scene_extent(scene, row, k, row->along);
        if (end > position)
            break;
        *start = end;
    }
    return k;
}

struct region scene_side_box(const struct scene *scene, const struct scene_row *row, uint64_t k,
                             fixed start)
{
    struct region box = row->box;
    box.low[!row->along] += scene_extent(scene, row, k, !row->along);
    box.low[row->along] = start;
    box.high[row->along] = start + scene_extent(scene, row, k, row->along);
    return box;
}

double scene_free_area(const struct scene *scene, uint64_t shown)
{
    const struct packing *packing = scene->packing;
    if (packing->list)
        return fmax(0, scene->slack - (shown ? scene->listed[shown - 1].area : 0));
    double area = scene->slack + packing_tail_area(packing, packing->first + shown * packing->step);
    for (size_t i = 0; i < packing->moved_count && packing->moved[i].turn < shown; i++)
        area +=
            packing_piece_area(packing, packing->first + packing->moved[i].turn * packing->step) -
            packing_piece_area(packing, packing->moved[i].n);
    return fmax(0, area);
}
