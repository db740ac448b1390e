#include "scene/paint.h"

#include "base/memory.h"
#include "proof/strip.h"
#include "scene/brush.h"
#include "scene/figure.h"
#include "scene/search.h"

#include <stdlib.h>

/* In grains: a family's side boxes that are thinner than this lie under their pieces' edges. */
#define SLIVER 0.25

/* A box that is this many pieces wide, or within one such part of a piece, is full to within about
 * that part once the row after it is placed. */
#define FULL_PARTS 48

struct walk {
    struct brush brush;
    const struct scene *scene;
    uint64_t shown;
    bool cuts;
    struct chain {
        uint32_t index;
        fixed high[2];
    } * chains; /* still to visit; a list's boxes can nest too deeply for recursion */
    size_t chain_count, chain_room;
};

static void push_chain(struct walk *walk, uint32_t index, const fixed high[2])
{
    walk->chains = memory_reserve(walk->chains, &walk->chain_room, walk->chain_count + 1,
                                  sizeof *walk->chains);
    walk->chains[walk->chain_count++] = (struct chain){index, {high[AXIS_X], high[AXIS_Y]}};
}

/* A narrower box holds only pieces whose own lines are thinner than a cut. */
static float least_cut(const struct stage *stage)
{
    return stage->line / stage->theme->ink_share;
}

static void paint_cuts(struct walk *walk, const struct scene_row *row, uint64_t k, fixed start)
{
    struct brush *brush = &walk->brush;
    for (; k < row->count && start < brush->visible.high[row->along]; k++) {
        struct region box = scene_side_box(walk->scene, row, k, start);
        start = box.high[row->along];
        if (!region_meets(&box, &brush->visible) ||
            brush_size(brush, region_width(&box)) < least_cut(brush->stage))
            continue;
        box.low[row->along] = start;
        edges_add(&brush->cuts, projection_rect(&brush->projection, &box));
    }
}

static void push_side_chains(struct walk *walk, const struct scene_row *row, uint64_t k)
{
    const struct scene *scene = walk->scene;
    const struct node *nodes = scene->nodes;
    for (uint32_t link = nodes[row->index].side; link; link = nodes[link].next_side) {
        if (nodes[link].corner[row->along] >= walk->brush.visible.high[row->along])
            break;
        if (nodes[link].beside < k || !scene_shows(scene, link, walk->shown))
            continue;
        struct region box =
            scene_side_box(scene, row, nodes[link].beside, nodes[link].corner[row->along]);
        if (region_meets(&box, &walk->brush.visible))
            push_chain(walk, link, box.high);
    }
}

static bool has_side_rows(const struct walk *walk, const struct scene_row *row)
{
    const struct node *nodes = walk->scene->nodes;
    uint32_t link = nodes[row->index].side;
    while (link && !scene_shows(walk->scene, link, walk->shown))
        link = nodes[link].next_side;
    return link;
}

static void paint_row(struct walk *walk, const struct scene_row *row)
{
    struct brush *brush = &walk->brush;
    const struct stage *stage = brush->stage;
    fixed start;
    uint64_t k = scene_piece_at(walk->scene, row, brush->visible.low[row->along], &start);
    struct region widest = scene_side_box(walk->scene, row, row->count - 1, start);
    fixed gap = region_extent(&widest, !row->along);
    /* Slivers are used widest first, so once any is, they are mostly full. */
    bool slivers = !walk->scene->packing->list && gap < region_width(&row->box) / 8 &&
                   brush_size(brush, gap) < SLIVER * stage->device.grain;
    brush_row(brush, row, k, start, slivers && has_side_rows(walk, row));
    if (walk->cuts && brush_size(brush, region_width(&widest)) >= least_cut(stage))
        paint_cuts(walk, row, k, start);
    if (!slivers)
        push_side_chains(walk, row, k);
}

/* The placement before which a stretch from `row` on must end if it is to be merged. */
static uint64_t merge_limit(const struct walk *walk, const struct scene_row *row)
{
    const struct packing *packing = walk->scene->packing;
    const struct style *style = walk->brush.stage->style;
    uint64_t limit = walk->shown;
    for (size_t i = 0; i < packing->moved_count; i++)
        if (packing->moved[i].turn >= row->placement && packing->moved[i].turn < limit)
            limit = packing->moved[i].turn;
    for (size_t i = 0; i < style->highlight_count; i++) {
        struct piece_range range = style->highlights[i];
        uint64_t before = range.first > row->n ? (range.first - row->n) / packing->step : 0;
        if (range.last >= row->n && row->placement + before < limit)
            limit = row->placement + before;
    }
    return limit;
}

/* The row up to which the chain from `row` on can be drawn as one tone; `row` itself for none. */
static uint32_t merged_until(const struct walk *walk, const struct scene_row *row)
{
    const struct brush *brush = &walk->brush;
    const struct scene *scene = walk->scene;
    float grain = brush->stage->device.grain;
    fixed piece = scene_extent(scene, row, 0, !row->along), width = region_width(&row->box);
    if (scene->packing->list || brush_size(brush, piece) >= grain ||
        (width / FULL_PARTS < piece && width - piece > piece / FULL_PARTS))
        return row->index;
    /* As far as the colour stays the same, and for at least a grain. */
    uint64_t limit = merge_limit(walk, row);
    uint64_t same = row->placement + row->placement / 100;
    fixed near[2];
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        near[axis] = row->box.low[axis] + (fixed)(grain / brush->projection.scale);
    uint32_t end = scene_seek(scene, row->index, brush->visible.high, same < limit ? same : limit);
    return scene_seek(scene, end, near, limit);
}

/* The two arms of the L between a row's box and a later box of its chain. */
static void paint_merged(struct walk *walk, const struct scene_row *row, uint32_t end)
{
    const tight_fixed *inner = walk->scene->nodes[end].corner;
    struct region left = row->box, bottom = row->box;
    left.high[AXIS_X] = bottom.low[AXIS_X] = inner[AXIS_X];
    bottom.high[AXIS_Y] = inner[AXIS_Y];
    brush_merged(&walk->brush, &left, row->placement);
    brush_merged(&walk->brush, &bottom, row->placement);
}

static void paint_chain(struct walk *walk, struct chain chain)
{
    const struct scene *scene = walk->scene;
    const struct region *visible = &walk->brush.visible;
    const tight_fixed *corner = scene->nodes[chain.index].corner;
    fixed from[2] = {fixed_max(visible->low[AXIS_X], corner[AXIS_X]),
                     fixed_max(visible->low[AXIS_Y], corner[AXIS_Y])};
    struct scene_row row = scene_open(scene, scene_seek(scene, chain.index, from, walk->shown),
                                      chain.high, walk->shown);
    if (!region_meets(&row.box, visible))
        return;
    double length = brush_size(&walk->brush, region_length(&row.box));
    if (!scene->packing->list && length < SLIVER * walk->brush.stage->device.grain) {
        brush_merged(&walk->brush, &row.box, row.placement);
        return;
    }
    uint32_t next = merged_until(walk, &row);
    bool merged = next != row.index;
    if (!merged)
        next = scene->nodes[row.index].rest;
    /* The rest goes under the side boxes, so that neighbours are drawn one after another. */
    if (scene_shows(scene, next, walk->shown))
        push_chain(walk, next, chain.high);
    if (merged)
        paint_merged(walk, &row, next);
    else
        paint_row(walk, &row);
}

struct region paint_strip_region(const struct scene *scene, const struct strip *strip)
{
    struct region region = scene->container;
    region.low[!strip->along] = region.high[!strip->along];
    region.high[!strip->along] += strip->width;
    return region;
}

static void paint_strip(struct brush *brush, const struct strip *strip)
{
    const struct scene *scene = brush->stage->scene;
    struct region whole = paint_strip_region(scene, strip);
    if (!region_meets(&whole, &brush->visible))
        return;
    for (const struct strip_row *laid = strip->rows; laid < strip->rows + strip->row_count;
         laid++) {
        struct scene_row row = {.box = whole,
                                .along = strip->along,
                                .n = laid->first,
                                .placement = UINT64_MAX / 2,
                                .count = laid->count};
        row.box.low[row.along] = laid->start;
        row.box.low[!row.along] += laid->offset;
        row.box.high[row.along] = laid->start + strip->length / strip->columns;
        if (!region_meets(&row.box, &brush->visible))
            continue;
        fixed start;
        uint64_t k = scene_piece_at(scene, &row, brush->visible.low[row.along], &start);
        brush_row(brush, &row, k, start, false);
    }
}

struct region paint_ground(const struct stage *stage)
{
    const struct scene *scene = stage->scene;
    struct region ground = scene->container;
    uint64_t omitted = figure_omitted(stage->style->figure);
    if (omitted && omitted <= stage->shown) {
        struct part last = search_placement(scene, omitted - 1, stage->shown);
        ground = last.box;
        ground.low[last.row.along] = last.region.high[last.row.along];
    }
    return ground;
}

static void outline(struct picture *picture, const struct stage *stage, struct rect rect)
{
    picture_outline(picture, stage_snap_rect(stage, rect, stage->line), stage->line, 0,
                    stage->theme->border);
}

void paint_scene(struct picture *picture, const struct stage *stage, struct colour background)
{
    const struct style *style = stage->style;
    bool coloured = style->theme != THEME_PAPER;
    struct projection projection = stage_projection(stage);
    struct region ground = paint_ground(stage);
    struct layer *layer = picture_layer(picture, stage->frame, background);
    struct rect border = layer->ground = projection_rect(&projection, &ground);
    layer->ground_colour =
        toggle_is_on(style->free_boxes, coloured) ? stage->theme->free : stage->theme->background;

    /* An omitted piece ends where the ground begins, give or take the rounding. */
    struct region visible = projection_visible(&projection, stage->line + 1);
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (ground.low[axis])
            visible.low[axis] = fixed_max(visible.low[axis], ground.low[axis] + 16);

    struct walk walk = {
        .scene = stage->scene, .shown = stage->shown, .cuts = stage_draws_cuts(stage)};
    brush_begin(&walk.brush, picture, stage, visible);
    if (stage->shown)
        push_chain(&walk, 0, stage->scene->container.high);
    while (walk.chain_count)
        paint_chain(&walk, walk.chains[--walk.chain_count]);
    free(walk.chains);
    if (stage->strip)
        paint_strip(&walk.brush, stage->strip);
    /* In the pieces' own ink, the border is one more edge for them to share. */
    if (!coloured)
        edges_add_outline(&walk.brush.outlines, border);
    brush_end(&walk.brush);
    if (coloured)
        outline(picture, stage, border);
    if (stage->strip) {
        struct region strip = paint_strip_region(stage->scene, stage->strip);
        outline(picture, stage, projection_rect(&projection, &strip));
    }
}
