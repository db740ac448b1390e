#include "paint/piece_painter.h"

#include "base/memory.h"
#include "number/index.h"
#include "paint/labels.h"

#include <math.h>

/* In grains: a piece's lines fade between these sizes. */
#define FLAT_BELOW 2.0F
#define CLEAR_FROM 4.0F

/* Where lines have a least width, a piece needs a side of this many of them to have any. */
#define LINES_TO_A_SIDE 7

/* In widths of a line: the eye takes smaller pieces and their lines together for a tone. */
#define TONED_BELOW 9

/* In grains: how far a cell of a tile may lie from its piece. */
#define DRIFT 0.08

/* Larger pieces get a tile each, since only whole tiles can be clipped. */
#define RUN_PIECE_MOST 100

void piece_painter_begin(struct piece_painter *painter, struct picture *picture,
                         const struct scene *scene, struct region visible)
{
    *painter = (struct piece_painter){
        .picture = picture,
        .scene = scene,
        .projection = scene_projection(scene),
        .visible = visible,
        .glow = glow_light_of(scene),
    };
    palette_init(&painter->palette, scene);
}

/* The fill that, under lines of `clarity` times their due width, keeps a small piece's tone. */
static struct colour toned(const struct theme *theme, struct colour fill, float clarity)
{
    float bare = (1 - theme->ink_share) / (1 - theme->ink_share * clarity);
    return colour_mix(fill, theme->ink, 1 - bare * bare);
}

static void paint_flat(struct piece_painter *painter, struct rect rect, struct colour fill)
{
    const struct scene *scene = painter->scene;
    flat_tone_add(&painter->flat, painter->picture, scene->device.grain, rect,
                  toned(scene->theme, fill, 0));
}

void piece_painter_merged(struct piece_painter *painter, const struct region *region,
                          const struct tree_row *row)
{
    if (!region_meets(region, &painter->visible))
        return;
    struct colour fill = palette_many(&painter->palette, row->placement);
    if (painter->glow.is_on) {
        fixed side = tree_extent(painter->scene->tree, row, 0, row->along);
        fill = glow_tint(&painter->glow, fill, row->placement, piece_painter_size(painter, side));
    }
    paint_flat(painter, projection_rect(&painter->projection, region), fill);
}

static struct rect cell_of(const struct tile *tile, uint32_t k)
{
    struct rect cell = tile->rect;
    float *from = tile->vertical ? &cell.y0 : &cell.x0;
    float *to = tile->vertical ? &cell.y1 : &cell.x1;
    float pitch = (*to - *from) / (float)tile->count;
    *from += (float)k * pitch;
    *to = *from + pitch;
    return cell;
}

/* The frame may cut off the cell at either end, so the one in the middle is tried too. */
static bool has_room_for(const struct scene *scene, const struct tile *tile, uint64_t n)
{
    const uint32_t cells[] = {0, tile->count / 2, tile->count - 1};
    for (size_t i = 0; i < COUNT_OF(cells) && i < tile->count; i++)
        if (labels_draw(NULL, scene, n, cell_of(tile, cells[i]), tile->fill))
            return true;
    return false;
}

/* Pieces n, n + step, ... of a tile. True if they carry labels. */
static bool label_run(struct piece_painter *painter, const struct tile *tile, uint64_t n,
                      float side)
{
    const struct scene *scene = painter->scene;
    uint64_t step = scene->problem->pieces.step;
    if (!labels_may_fit(scene, n, side) || !has_room_for(scene, tile, n + (tile->count - 1) * step))
        return false;
    bool upwards = tile->vertical && !scene->camera.sideways;
    for (uint32_t k = 0; k < tile->count; k++)
        labels_draw(painter->picture, scene, n + k * step,
                    cell_of(tile, upwards ? tile->count - 1 - k : k), tile->fill);
    return true;
}

/* `same_until` gets the last piece, from n on, that is neither tinted nor answers otherwise. */
static bool is_highlighted(const struct scene *scene, uint64_t n, uint64_t *same_until)
{
    const struct style *style = scene->style;
    bool inside = false;
    *same_until = UINT64_MAX;
    if (n <= scene->tinted)
        *same_until = count_max(n, scene->tinted - 1);
    for (size_t i = 0; i < style->highlight_count; i++) {
        struct piece_range range = style->highlights[i];
        if (n < range.first) {
            *same_until = count_min(*same_until, range.first - 1);
        } else if (n <= range.last) {
            *same_until = count_min(*same_until, range.last);
            inside = true;
        }
    }
    return inside;
}

/* On a screen every highlight has the one colour. A page may be printed in grey, and there a small
 * piece of the paper theme has to stand out from the tone that its neighbours' lines make. */
static struct colour highlight_among(const struct scene *scene, struct colour fill, float side)
{
    if (!scene->device.print)
        return scene->theme->highlight;
    if (scene->style->theme == THEME_PAPER && side < TONED_BELOW * scene->line)
        fill = toned(scene->theme, fill, 0);
    return theme_highlight_among(scene->theme, fill);
}

/* Viewers draw any hairline a whole pixel wide, which turns a fine grid black. Broader and paler
 * lines have the same tone, and cannot. */
static void broaden(struct tile *tile, float side, float width)
{
    float before = 1 - tile->divider / side, after = 1 - width / side;
    tile->ink = colour_mix(tile->fill, tile->ink, (1 - before * before) / (1 - after * after));
    tile->divider = width;
}

/* `count` pieces from n on, whose shorter sides are `side` on the device. */
static void paint_run(struct piece_painter *painter, const struct region *region, enum axis along,
                      uint64_t n, uint64_t count, float side, struct colour fill)
{
    const struct scene *scene = painter->scene;
    const struct theme *theme = scene->theme;
    struct rect rect = projection_rect(&painter->projection, region);
    float clarity = (side / scene->device.grain - FLAT_BELOW) / (CLEAR_FROM - FLAT_BELOW);
    if (clarity <= 0 || side < LINES_TO_A_SIDE * scene->least_line) {
        paint_flat(painter, rect, fill);
        return;
    }
    /* Vectors have no pixels to shimmer against. */
    clarity = scene->device.raster ? fminf(clarity, 1) : 1;
    struct tile tile = {
        .rect = rect,
        .fill = toned(theme, fill, clarity),
        .ink = theme->ink,
        .count = (uint32_t)count,
        .divider = fminf(scene->line, side * theme->ink_share * clarity),
        .vertical = (along == AXIS_Y) != scene->camera.sideways,
    };
    if (tile.divider < scene->line && scene->least_line > 0) {
        tile.fill = fill;
        tile.divider = scene->least_line;
        tile.snap = scene->device.raster;
        edges_add_outline(&painter->fine_outlines, rect);
    } else if (tile.divider < scene->line) {
        if (!scene->device.raster)
            broaden(&tile, side, fminf(scene->line, side / 4));
        tile.frame = tile.divider / 2;
    } else {
        tile.snap = scene->device.raster;
        edges_add_outline(&painter->outlines, rect);
    }
    if (!label_run(painter, &tile, n, side) && scene->style->labels != LABELS_NONE &&
        side < RUN_PIECE_MOST * scene->device.point) {
        float presence = fminf(1, side / scene->device.grain / CLEAR_FROM - 1);
        tile.dot = fminf(1.2F * scene->line, 0.085F * side) * fmaxf(0, presence);
        if (2 * tile.dot < scene->least_line)
            tile.dot = 0;
    }
    picture_tile(painter->picture, &tile);
}

/* How many pieces from n on, `side` long on the device, can be drawn as equal cells. Their sides
 * differ by count/n of a side, and the middle one lies count^2/8n of a side from its cell. */
static uint64_t run_length(const struct scene *scene, uint64_t n, double side)
{
    double allowed =
        DRIFT * scene->device.grain / side * (double)n / (double)scene->problem->pieces.step;
    if (side > RUN_PIECE_MOST)
        return 1;
    bool dividers_show = side >= FLAT_BELOW * scene->device.grain;
    if (dividers_show)
        allowed = fmin(allowed, sqrt(8 * allowed));
    return 1 + (uint64_t)fmin(allowed, (double)n / 64);
}

void piece_painter_row(struct piece_painter *painter, const struct tree_row *row, uint64_t k,
                       fixed start, bool flush)
{
    const struct scene *scene = painter->scene;
    uint64_t step = scene->problem->pieces.step;
    enum axis along = row->along;
    enum axis across = axis_other(along);
    struct region region = row->box;
    while (k < row->count && start < painter->visible.high[along]) {
        uint64_t n = row->n + k * step;
        uint64_t same_until;
        bool highlighted = is_highlighted(scene, n, &same_until);
        fixed extent = tree_extent(scene->tree, row, k, along);
        uint64_t count = row->count - k;
        if (count > 1) {
            double in_view =
                fixed_to_double(painter->visible.high[along] - start) / fixed_to_double(extent);
            count = count_min(count, run_length(scene, n, piece_painter_size(painter, extent)));
            count = count_min(count, 1 + (uint64_t)fmin(in_view, 1e18));
            count = count_min(count, 1 + (same_until - n) / step);
        }
        fixed width = tree_extent(scene->tree, row, k + count / 2, across);
        region.high[across] = flush ? row->box.high[across] : region.low[across] + width;
        region.low[along] = start;
        start += count > 1 ? tree_span(scene->tree, row, k, count) : extent;
        region.high[along] = start;
        if (region_meets(&region, &painter->visible)) {
            float side = (float)fmin(1e9, piece_painter_size(painter, fixed_min(width, extent)));
            struct colour fill = palette_piece(&painter->palette, row, k, side);
            fill = glow_tint(&painter->glow, fill, row->placement + k, side);
            if (highlighted)
                fill = highlight_among(scene, fill, side);
            else if (n == scene->tinted && scene->style->theme == THEME_PAPER)
                fill = scene->theme->rule;
            paint_run(painter, &region, along, n, count, side, fill);
        }
        k += count;
    }
}

void piece_painter_end(struct piece_painter *painter)
{
    const struct scene *scene = painter->scene;
    float dash = scene->style->theme == THEME_PAPER ? 0.2F * scene->type : 0;
    flat_tone_flush(&painter->flat, painter->picture);
    edges_draw(&painter->cuts, painter->picture, scene, scene->line, dash, scene->theme->cut);
    edges_draw(&painter->fine_outlines, painter->picture, scene, scene->least_line, 0,
               scene->theme->ink);
    edges_draw(&painter->outlines, painter->picture, scene, scene->line, 0, scene->theme->ink);
}
