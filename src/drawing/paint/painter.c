#include "paint/painter.h"

#include "base/memory.h"
#include "number/index.h"
#include "paint/piece_painter.h"
#include "proof/strip.h"

#include <stdlib.h>

/* In grains: a family's side boxes that are thinner than this lie under their pieces' edges. */
#define SLIVER 0.25

/* A box that is this many pieces wide, or within one such part of a piece, is full to within about
 * that part once the row after it is placed. */
#define FULL_PARTS 48

/* In ulps: more than the rounding at the edge of an omitted piece. */
#define OMITTED_MARGIN 16

struct walk {
    struct piece_painter painter;
    const struct scene *scene;
    bool cuts;
    /* A family's pieces shrink steadily and fill even the thinnest boxes, so that detail below a
     * grain can stand as a tone. A list's do not. */
    bool merges;
    /* The chains still to visit. A list's boxes can nest too deeply for recursion. */
    struct tree_link *chains;
    size_t chain_count, chain_room;
};

static void push_chain(struct walk *walk, const struct tree_link *chain)
{
    walk->chains = memory_reserve(walk->chains, &walk->chain_room, walk->chain_count + 1,
                                  sizeof *walk->chains);
    walk->chains[walk->chain_count++] = *chain;
}

/* A narrower box holds only pieces whose own lines are thinner than a cut, which would be a blot
 * among them. But a cut that is asked for shows in an empty box of any width. */
static bool shows_its_cut(const struct walk *walk, const struct region *box, bool is_empty)
{
    const struct scene *scene = walk->scene;
    bool is_asked_for = scene->wants_cuts || scene->style->cuts == TOGGLE_ON;
    fixed size = is_asked_for && is_empty ? region_length(box) : region_width(box);
    return piece_painter_size(&walk->painter, size) >= scene->line / scene->theme->ink_share;
}

static bool is_sliver(const struct walk *walk, fixed length)
{
    return walk->merges &&
           piece_painter_size(&walk->painter, length) < SLIVER * walk->scene->device.grain;
}

static void paint_cuts(struct walk *walk, const struct tree_row *row, uint64_t k, fixed start,
                       bool boxes_are_empty)
{
    struct piece_painter *painter = &walk->painter;
    for (; k < row->count && start < painter->visible.high[row->along]; k++) {
        struct region box = tree_side_box(walk->scene->tree, row, k, start);
        start = box.high[row->along];
        if (!region_meets(&box, &painter->visible) || !shows_its_cut(walk, &box, boxes_are_empty))
            continue;
        box.low[row->along] = start;
        edges_add(&painter->cuts, projection_rect(&painter->projection, &box));
    }
}

static void push_side_chains(struct walk *walk, const struct tree_row *row, uint64_t k)
{
    const struct scene *scene = walk->scene;
    const struct region *visible = &walk->painter.visible;
    struct side_walk sides = tree_sides(scene->tree, row);
    while (tree_next_side(scene->tree, row, k, scene->shown, &sides)) {
        if (sides.link.box.low[row->along] >= visible->high[row->along])
            break;
        if (region_meets(&sides.link.box, visible))
            push_chain(walk, &sides.link);
    }
}

static bool has_side_rows(const struct scene *scene, const struct tree_row *row)
{
    struct side_walk sides = tree_sides(scene->tree, row);
    return tree_next_side(scene->tree, row, 0, scene->shown, &sides);
}

static void paint_row(struct walk *walk, const struct tree_row *row)
{
    const struct scene *scene = walk->scene;
    fixed start;
    uint64_t k = tree_piece_at(scene->tree, row, walk->painter.visible.low[row->along], &start);
    struct region widest = tree_side_box(scene->tree, row, row->count - 1, start);
    fixed gap = region_extent(&widest, axis_other(row->along));
    /* Slivers are used widest first, so once any is, they are mostly full. */
    bool slivers = gap < region_width(&row->box) / 8 && is_sliver(walk, gap);
    bool boxes_are_empty = !has_side_rows(scene, row);
    if (!row->is_bare_cut)
        piece_painter_row(&walk->painter, row, k, start, slivers && !boxes_are_empty);
    if (walk->cuts && shows_its_cut(walk, &widest, boxes_are_empty))
        paint_cuts(walk, row, k, start, boxes_are_empty);
    if (!slivers)
        push_side_chains(walk, row, k);
}

/* The placement before which a stretch from `row` on must end if it is to be merged. */
static uint64_t merge_limit(const struct scene *scene, const struct tree_row *row)
{
    const struct turn_order *order = &scene->problem->order;
    uint64_t limit = count_min(scene->shown, turn_order_next_moved(order, row->placement));
    for (size_t i = 0; i < scene->style->highlight_count; i++) {
        struct piece_range range = scene->style->highlights[i];
        if (range.last < row->n)
            continue;
        uint64_t before = range.first > row->n ? (range.first - row->n) / order->step : 0;
        limit = count_min(limit, row->placement + before);
    }
    return limit;
}

/* Whether the row's pieces are below a grain, and will fill its box from side to side. */
static bool can_merge(const struct walk *walk, const struct tree_row *row)
{
    if (!walk->merges || row->is_bare_cut)
        return false;
    fixed piece = tree_extent(walk->scene->tree, row, 0, axis_other(row->along));
    fixed width = region_width(&row->box);
    bool fills = width / FULL_PARTS >= piece || width - piece <= piece / FULL_PARTS;
    return fills && piece_painter_size(&walk->painter, piece) < walk->scene->device.grain;
}

/* Moves `end` past the rows of its chain that can be drawn as one tone, and returns whether there
 * are any. That is as far as the colour stays the same, and for at least a grain. */
static bool pass_merged(const struct walk *walk, const struct tree_row *row, struct tree_link *end)
{
    const struct scene *scene = walk->scene;
    uint64_t limit = merge_limit(scene, row);
    uint64_t same_colour = count_min(limit, row->placement + row->placement / 100);
    fixed grain = projection_length(&walk->painter.projection, scene->device.grain);
    fixed near[2] = {row->box.low[AXIS_X] + grain, row->box.low[AXIS_Y] + grain};
    bool passed_colour = tree_seek(scene->tree, end, walk->painter.visible.high, same_colour);
    bool passed_grain = tree_seek(scene->tree, end, near, limit);
    return passed_colour || passed_grain;
}

/* The two arms of the L between a row's box and a later box of its chain. */
static void paint_merged(struct walk *walk, const struct tree_row *row, const struct region *inner)
{
    struct region left = row->box;
    struct region bottom = row->box;
    left.high[AXIS_X] = inner->low[AXIS_X];
    bottom.low[AXIS_X] = inner->low[AXIS_X];
    bottom.high[AXIS_Y] = inner->low[AXIS_Y];
    piece_painter_merged(&walk->painter, &left, row);
    piece_painter_merged(&walk->painter, &bottom, row);
}

static void paint_chain(struct walk *walk, struct tree_link link)
{
    const struct scene *scene = walk->scene;
    const struct region *visible = &walk->painter.visible;
    fixed from[2] = {fixed_max(visible->low[AXIS_X], link.box.low[AXIS_X]),
                     fixed_max(visible->low[AXIS_Y], link.box.low[AXIS_Y])};
    tree_seek(scene->tree, &link, from, scene->shown);
    if (!region_meets(&link.box, visible))
        return;
    struct tree_row row = tree_open(scene->tree, &link, scene->shown);
    if (is_sliver(walk, region_length(&row.box))) {
        piece_painter_merged(&walk->painter, &row.box, &row);
    } else if (can_merge(walk, &row) && pass_merged(walk, &row, &link)) {
        push_chain(walk, &link);
        paint_merged(walk, &row, &link.box);
    } else {
        /* The rest goes under the side boxes, so that neighbours are drawn one after another. */
        if (tree_rest(scene->tree, &row, scene->shown, &link))
            push_chain(walk, &link);
        paint_row(walk, &row);
    }
}

struct region paint_strip_region(const struct region *container, const struct strip *strip)
{
    enum axis across = axis_other(strip->along);
    struct region region = *container;
    region.low[across] = region.high[across];
    region.high[across] += strip->width;
    return region;
}

struct region paint_ground(const struct scene *scene)
{
    struct region ground = scene_ground(scene);
    if (scene->strip) {
        struct region strip = paint_strip_region(&scene->container, scene->strip);
        for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
            ground.high[axis] = fixed_max(ground.high[axis], strip.high[axis]);
    }
    return ground;
}

static void paint_strip(struct piece_painter *painter, const struct strip *strip)
{
    const struct scene *scene = painter->scene;
    struct region whole = paint_strip_region(&scene->container, strip);
    if (!region_meets(&whole, &painter->visible))
        return;
    for (size_t i = 0; i < strip->row_count; i++) {
        const struct strip_row *laid = &strip->rows[i];
        /* Its pieces come after every placement, so they take the last colour of the scale. */
        struct tree_row row = {.box = whole,
                               .along = strip->along,
                               .n = laid->first,
                               .placement = UINT64_MAX / 2,
                               .count = laid->count};
        row.box.low[row.along] = laid->start;
        row.box.low[axis_other(row.along)] += laid->offset;
        row.box.high[row.along] = laid->start + strip->length / strip->columns;
        if (!region_meets(&row.box, &painter->visible))
            continue;
        fixed start;
        uint64_t k = tree_piece_at(scene->tree, &row, painter->visible.low[row.along], &start);
        piece_painter_row(painter, &row, k, start, false);
    }
}

static struct region visible_region(const struct scene *scene, const struct region *ground)
{
    struct projection projection = scene_projection(scene);
    struct region visible = projection_visible(&projection, scene->line + 1);
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (ground->low[axis])
            visible.low[axis] = fixed_max(visible.low[axis], ground->low[axis] + OMITTED_MARGIN);
    return visible;
}

void paint_packing(struct picture *picture, const struct scene *scene, struct colour background)
{
    const struct theme *theme = scene->theme;
    bool coloured = scene->style->theme != THEME_PAPER;
    struct projection projection = scene_projection(scene);
    struct region ground = scene_ground(scene);
    struct rect border = projection_rect(&projection, &ground);
    struct layer *layer = picture_layer(picture, scene->frame, background);
    layer->ground = border;
    layer->ground_colour =
        toggle_is_on(scene->style->free_boxes, coloured) ? theme->free : theme->background;

    struct walk walk = {
        .scene = scene, .cuts = scene_draws_cuts(scene), .merges = scene->problem->pieces.endless};
    piece_painter_begin(&walk.painter, picture, scene, visible_region(scene, &ground));
    if (scene->shown)
        paint_chain(&walk, tree_root(scene->tree));
    while (walk.chain_count) {
        walk.chain_count--;
        paint_chain(&walk, walk.chains[walk.chain_count]);
    }
    free(walk.chains);
    if (scene->strip)
        paint_strip(&walk.painter, scene->strip);
    /* In the pieces' own ink, the border is one more edge for them to share. */
    if (!coloured)
        edges_add_outline(&walk.painter.outlines, border);
    piece_painter_end(&walk.painter);
    if (coloured)
        scene_outline(picture, scene, border, scene->line, 0, theme->border);
    glow_draw(picture, &walk.painter.glow, &walk.painter.visible);
    if (scene->strip) {
        struct region strip = paint_strip_region(&scene->container, scene->strip);
        scene_outline(picture, scene, projection_rect(&projection, &strip), scene->line, 0,
                      theme->border);
    }
}
