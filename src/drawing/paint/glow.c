#include "paint/glow.h"

#include "base/memory.h"
#include "tree/new_rows.h"

#include <math.h>
#include <stdlib.h>

/* In points. */
#define SCREEN_SPECK 0.75F
#define PRINT_SPECK 0.4F

/* In specks. A piece's glow fades between these sizes. */
#define GLOWS_BELOW 1.5
#define SEEN_FROM 5.0

/* In specks. The vein of a box fades between these widths. */
#define VEIN_BELOW 1.5
#define VEIN_GONE 5.0

/* In specks. */
#define CORE_WIDTH 1.7F
#define HALO_WIDTH 5.5F
#define HALO_OPACITY 0.24F
#define PAPER_BOLDNESS 1.6F

/* A piece has the hottest colour when it is this many e-foldings too small to see. */
#define HEAT_DEPTH 5.5

/* From 0 at `from` to 1 at `to`, which may be the lower. */
static float ramp(double value, double from, double to)
{
    return (float)fmin(1, fmax(0, (value - from) / (to - from)));
}

struct glow_light glow_light_of(const struct scene *scene)
{
    struct glow_light light = {.scene = scene};
    light.is_on = scene->shown && (scene->glow == GLOW_SMALL || scene->glow == GLOW_NEW);
    if (!light.is_on)
        return light;
    const struct device *device = &scene->device;
    light.speck =
        fmaxf(device->grain, device->point * (device->print ? PRINT_SPECK : SCREEN_SPECK));
    struct tree_row row = tree_row_of(scene->tree, scene->shown - 1, scene->shown);
    fixed newest = fixed_min(tree_extent(scene->tree, &row, row.count - 1, AXIS_X),
                             tree_extent(scene->tree, &row, row.count - 1, AXIS_Y));
    double specks = fixed_to_double(newest) * scene_projection(scene).scale / light.speck;
    light.depth = log(SEEN_FROM / specks);
    light.dusk = scene->theme->dusk_most * ramp(light.depth, 0.5, 4);
    light.first = scene->glow == GLOW_NEW ? new_rows_from(scene->shown) : 0;
    return light;
}

/* The glow of such pieces, as opaque as it is strong. */
static struct colour shine(const struct glow_light *light, uint64_t placement, double side)
{
    const struct scene *scene = light->scene;
    double specks = side / light->speck;
    float strength = ramp(specks, SEEN_FROM, GLOWS_BELOW);
    if (strength == 0 || placement < light->first || placement >= scene->shown)
        return (struct colour){0};
    float heat;
    if (scene->glow == GLOW_NEW) {
        heat = ramp((double)placement + 1, (double)light->first, (double)scene->shown);
        strength *= ramp(heat, 0, 0.4);
    } else {
        heat = ramp(log(SEEN_FROM / specks), 0, fmin(HEAT_DEPTH, fmax(2, light->depth)));
    }
    return colour_faded(scene->theme->glows[(int)(heat * (THEME_SHADES - 1))], strength);
}

struct colour glow_tint(const struct glow_light *light, struct colour fill, uint64_t placement,
                        double side)
{
    if (!light->is_on)
        return fill;
    fill = colour_mix(fill, light->scene->theme->dusk, light->dusk);
    struct colour glow = shine(light, placement, side);
    float strength = (float)glow.a / 255;
    glow.a = 255;
    return colour_mix(fill, glow, strength);
}

struct vein {
    struct rect rect;
    struct colour colour;
};

struct veins {
    const struct glow_light *light;
    const struct row_tree *tree;
    uint64_t shown;
    struct projection projection;
    struct region visible;
    struct vein *items;
    size_t count, room;

    /* The chains still to visit. A list's boxes can nest too deeply for recursion. */
    struct tree_link *chains;
    size_t chain_count, chain_room;
};

static double size_of(const struct veins *veins, fixed length)
{
    return fixed_to_double(length) * veins->projection.scale;
}

static double specks_of(const struct veins *veins, fixed length)
{
    return size_of(veins, length) / veins->light->speck;
}

static bool look_alike(struct colour a, struct colour b)
{
    return abs(a.r - b.r) + abs(a.g - b.g) + abs(a.b - b.b) + abs(a.a - b.a) < 16;
}

/* One that only carries the last one on joins it. */
static void add_vein(struct veins *veins, const struct region *region, struct colour colour,
                     float opacity)
{
    colour.a = (uint8_t)(opacity * (float)colour.a);
    if (colour.a == 0 || !region_meets(region, &veins->visible))
        return;
    struct rect rect = projection_rect(&veins->projection, region);
    if (veins->count) {
        struct vein *last = &veins->items[veins->count - 1];
        float speck = veins->light->speck;
        struct rect both = rect_union(last->rect, rect);
        bool is_thin = fminf(rect_width(both), rect_height(both)) < speck;
        bool touches = !rect_is_empty(
            rect_intersection(rect_grown(last->rect, speck / 2), rect_grown(rect, speck / 2)));
        if (is_thin && touches && look_alike(last->colour, colour)) {
            last->rect = both;
            return;
        }
    }
    veins->items =
        memory_reserve(veins->items, &veins->room, veins->count + 1, sizeof *veins->items);
    veins->items[veins->count++] = (struct vein){rect, colour};
}

/* Moves past a row of a thin box, and past as many more as end within a speck. Returns false at the
 * chain's end, or where what is left of the box is too short to see. */
static bool pass_speck(const struct veins *veins, const struct tree_row *row, enum axis along,
                       struct tree_link *link)
{
    fixed speck = projection_length(&veins->projection, veins->light->speck);
    if (!tree_rest(veins->tree, row, veins->shown, link))
        return false;
    if (region_extent(&link->box, along) < speck / 2)
        return false;
    fixed near[2] = {row->box.high[AXIS_X], row->box.high[AXIS_Y]};
    near[along] = row->box.low[along] + speck;
    if (link->box.low[along] < near[along])
        tree_seek(veins->tree, link, near, veins->shown);
    return true;
}

/* The vein of a thin box: as much of its length as its chain has filled. */
static void trace_chain(struct veins *veins, struct tree_link link)
{
    const struct row_tree *tree = veins->tree;
    uint64_t first = veins->light->first;
    struct region filled = link.box;
    enum axis along = region_extent(&filled, AXIS_X) == region_length(&filled) ? AXIS_X : AXIS_Y;
    float opacity = ramp(specks_of(veins, region_width(&filled)), VEIN_GONE, VEIN_BELOW);
    if (first && !tree_chain_reaches(tree, &link, first))
        return;
    if (first)
        tree_seek(tree, &link, filled.high, first);
    bool more = true;
    while (more && link.box.low[along] < veins->visible.high[along]) {
        struct tree_row row = tree_open(tree, &link, veins->shown);
        more = pass_speck(veins, &row, along, &link);
        uint64_t k = first > row.placement ? first - row.placement : 0;
        if (k >= row.count || row.is_bare_cut)
            continue;
        filled.low[along] = row.box.low[along];
        filled.high[along] = link.box.low[along];
        if (row.along == along)
            filled.low[along] += tree_span(tree, &row, 0, k);
        if (row.along == along && link.node == row.node)
            filled.high[along] += tree_span(tree, &row, 0, row.count);
        double side = size_of(veins, tree_extent(tree, &row, k, row.along));
        add_vein(veins, &filled, shine(veins->light, row.placement + (k + row.count) / 2, side),
                 opacity);
    }
}

static void push_chain(struct veins *veins, const struct tree_link *chain)
{
    veins->chains = memory_reserve(veins->chains, &veins->chain_room, veins->chain_count + 1,
                                   sizeof *veins->chains);
    veins->chains[veins->chain_count++] = *chain;
}

static void visit_sides(struct veins *veins, const struct tree_row *row)
{
    const struct region *visible = &veins->visible;
    fixed start;
    uint64_t k = tree_piece_at(veins->tree, row, visible->low[row->along], &start);
    struct side_walk sides = tree_sides(veins->tree, row);
    while (tree_next_side(veins->tree, row, k, veins->shown, &sides) &&
           sides.link.box.low[row->along] < visible->high[row->along]) {
        if (!region_meets(&sides.link.box, visible))
            continue;
        if (specks_of(veins, region_width(&sides.link.box)) < VEIN_BELOW)
            trace_chain(veins, sides.link);
        else
            push_chain(veins, &sides.link);
    }
}

/* Beside pieces that glow themselves, one vein stands for all the side boxes that are in use. They
 * are used widest first, so it runs from the first of them to the row's end. */
static void trace_sides(struct veins *veins, const struct tree_row *row)
{
    const struct row_tree *tree = veins->tree;
    double specks = specks_of(veins, tree_extent(tree, row, 0, row->along));
    struct side_walk sides = tree_sides(tree, row);
    if (specks <= GLOWS_BELOW || !tree_next_side(tree, row, 0, veins->shown, &sides))
        return;
    struct tree_link link = sides.link;
    struct tree_row first = tree_open(tree, &link, veins->shown);
    /* In a wide box a row has one piece, and the pieces after it go on in its side box. */
    if (specks_of(veins, region_width(&link.box)) >= VEIN_BELOW) {
        trace_sides(veins, &first);
        while (tree_rest(tree, &first, veins->shown, &link) &&
               region_meets(&link.box, &veins->visible)) {
            first = tree_open(tree, &link, veins->shown);
            trace_sides(veins, &first);
        }
        return;
    }
    struct region used = link.box;
    used.high[row->along] = row->box.low[row->along] + tree_span(tree, row, 0, row->count);
    double side = size_of(veins, tree_extent(tree, &first, 0, first.along));
    float opacity = ramp(specks, GLOWS_BELOW, SEEN_FROM);
    add_vein(veins, &used, shine(veins->light, first.placement, side), opacity * opacity);
}

static void visit_chain(struct veins *veins, struct tree_link link)
{
    const struct region *visible = &veins->visible;
    const fixed from[2] = {fixed_max(visible->low[AXIS_X], link.box.low[AXIS_X]),
                           fixed_max(visible->low[AXIS_Y], link.box.low[AXIS_Y])};
    tree_seek(veins->tree, &link, from, veins->shown);
    bool traced = false;
    while (region_meets(&link.box, visible)) {
        double width = specks_of(veins, region_width(&link.box));
        if (width < VEIN_GONE && !traced)
            trace_chain(veins, link);
        traced = width < VEIN_GONE;
        if (width < VEIN_BELOW)
            return;
        struct tree_row row = tree_open(veins->tree, &link, veins->shown);
        double specks = specks_of(veins, tree_extent(veins->tree, &row, 0, row.along));
        bool shrinks = veins->light->scene->problem->pieces.endless && !row.recut;
        if (specks >= SEEN_FROM || !shrinks)
            visit_sides(veins, &row);
        else if (specks > GLOWS_BELOW && veins->light->scene->glow == GLOW_SMALL)
            trace_sides(veins, &row);
        else
            return;
        if (!tree_rest(veins->tree, &row, veins->shown, &link))
            return;
    }
}

static void add_new_rows(struct veins *veins, const struct new_rows *sample)
{
    for (size_t i = 0; i < NEW_ROWS_MOST; i++) {
        const struct new_row *row = &sample->rows[i];
        if (!row->count || !region_meets(&row->region, &veins->visible))
            continue;
        struct colour colour = shine(veins->light, row->placement + row->count / 2,
                                     size_of(veins, region_width(&row->region)));
        add_vein(veins, &row->region, colour, row->weight);
    }
}

static void stroke(struct picture *picture, const struct veins *veins, float specks, float opacity)
{
    float width = specks * veins->light->speck;
    for (size_t i = 0; i < veins->count; i++) {
        struct vein vein = veins->items[i];
        float dx = fmaxf(0, width - rect_width(vein.rect)) / 2;
        float dy = fmaxf(0, width - rect_height(vein.rect)) / 2;
        struct rect rect = {vein.rect.x0 - dx, vein.rect.y0 - dy, vein.rect.x1 + dx,
                            vein.rect.y1 + dy};
        picture_rect(picture, rect, 0,
                     colour_faded(vein.colour, opacity * (float)vein.colour.a / 255));
    }
}

/* Early in a run the new rows are few, and would be overlooked unless they were drawn larger. */
static float boldness_of(const struct glow_light *light)
{
    if (light->scene->glow != GLOW_NEW)
        return 1;
    return 1 + 0.8F * ramp(log10((double)light->scene->shown), 6.5, 4.5);
}

void glow_draw(struct picture *picture, const struct glow_light *light,
               const struct region *visible)
{
    if (!light->is_on)
        return;
    const struct scene *scene = light->scene;
    struct veins veins = {.light = light,
                          .tree = scene->tree,
                          .shown = scene->shown,
                          .projection = scene_projection(scene),
                          .visible = *visible};
    visit_chain(&veins, tree_root(scene->tree));
    while (veins.chain_count)
        visit_chain(&veins, veins.chains[--veins.chain_count]);
    if (scene->glow == GLOW_NEW && scene->new_rows)
        add_new_rows(&veins, scene->new_rows);
    float boldness = boldness_of(light);
    /* On paper there is no halo, and a vein has to be told from the black lines beside it. */
    if (scene->style->theme == THEME_PAPER)
        boldness *= PAPER_BOLDNESS;
    else
        stroke(picture, &veins, boldness * HALO_WIDTH, HALO_OPACITY);
    stroke(picture, &veins, boldness * CORE_WIDTH, 1);
    free(veins.items);
    free(veins.chains);
}
