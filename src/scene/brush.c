#include "scene/brush.h"

#include "scene/labels.h"

#include <math.h>

/* In grains: a piece's lines fade between these sizes. */
#define FLAT_BELOW 2.0F
#define CLEAR_FROM 4.0F

/* In grains: how far a cell of a tile may lie from its piece. */
#define DRIFT 0.08

/* Larger pieces get a tile each, since only whole tiles can be clipped. */
#define RUN_PIECE_MOST 100

void brush_begin(struct brush *brush, struct picture *picture, const struct stage *stage,
                 struct region visible)
{
    *brush = (struct brush){
        .picture = picture,
        .stage = stage,
        .projection = stage_projection(stage),
        .visible = visible,
    };
}

static float area_of(struct rect rect)
{
    return (rect.x1 - rect.x0) * (rect.y1 - rect.y0);
}

static void flush_wash(struct brush *brush)
{
    float area = brush->wash_area, *sum = brush->wash_sum;
    if (area > 0) {
        struct colour fill = {(uint8_t)lroundf(sum[0] / area), (uint8_t)lroundf(sum[1] / area),
                              (uint8_t)lroundf(sum[2] / area),
                              (uint8_t)lroundf(255 * fminf(1, area / area_of(brush->wash)))};
        picture_tile(brush->picture, &(struct tile){.rect = brush->wash, .fill = fill, .count = 1});
    }
    brush->wash_area = sum[0] = sum[1] = sum[2] = 0;
}

/* Whether a rectangle can join the wash, making `both`, without the eye being able to tell. */
static bool joins_wash(const struct brush *brush, struct rect rect, struct rect both,
                       struct colour fill)
{
    float grain = brush->stage->device.grain, area = brush->wash_area;
    float width = both.x1 - both.x0, height = both.y1 - both.y0;
    if (width <= grain && height <= grain)
        return true;
    if (area_of(both) > 1.01F * (area + area_of(rect)))
        return false;
    const float *sum = brush->wash_sum;
    float change = fabsf(sum[0] / area - (float)fill.r) + fabsf(sum[1] / area - (float)fill.g) +
                   fabsf(sum[2] / area - (float)fill.b);
    bool sliver = (width <= grain && rect.y1 - rect.y0 > height - grain) ||
                  (height <= grain && rect.x1 - rect.x0 > width - grain);
    return sliver || (change < 2 && area_of(both) - area - area_of(rect) < grain * grain);
}

/* Many fills that each cover a small part of a pixel would lose their ink to rounding. */
static void wash(struct brush *brush, struct rect rect, struct colour fill)
{
    struct rect both = rect_union(brush->wash, rect);
    if (!(brush->wash_area > 0 && joins_wash(brush, rect, both, fill))) {
        flush_wash(brush);
        both = rect;
    }
    float area = area_of(rect);
    brush->wash = both;
    brush->wash_area += area;
    brush->wash_sum[0] += area * (float)fill.r;
    brush->wash_sum[1] += area * (float)fill.g;
    brush->wash_sum[2] += area * (float)fill.b;
}

/* The fill that, under lines of `clarity` times their due width, keeps a small piece's tone. */
static struct colour toned(const struct theme *theme, struct colour fill, float clarity)
{
    float bare = (1 - theme->ink_share) / (1 - theme->ink_share * clarity);
    return colour_mix(fill, theme->ink, 1 - bare * bare);
}

void brush_merged(struct brush *brush, const struct region *region, uint64_t placement)
{
    if (region_meets(region, &brush->visible))
        wash(brush, projection_rect(&brush->projection, region),
             toned(brush->stage->theme, stage_shade(brush->stage, placement), 0));
}

static struct rect cell_of(const struct tile *tile, uint32_t k)
{
    struct rect cell = tile->rect;
    float *from = tile->vertical ? &cell.y0 : &cell.x0, *to = tile->vertical ? &cell.y1 : &cell.x1;
    float pitch = (*to - *from) / (float)tile->count;
    *from += (float)k * pitch;
    *to = *from + pitch;
    return cell;
}

/* Pieces n, n + step, ... of a tile. True if they carry labels. */
static bool label_run(struct brush *brush, const struct tile *tile, uint64_t n, float side)
{
    const struct stage *stage = brush->stage;
    uint64_t step = stage->scene->packing->step;
    if (!labels_may_fit(stage, n, side) ||
        !labels_draw(NULL, stage, n + (tile->count - 1) * step, cell_of(tile, 0), tile->fill))
        return false;
    bool upwards = tile->vertical && !stage->camera.sideways;
    for (uint32_t k = 0; k < tile->count; k++)
        labels_draw(brush->picture, stage, n + k * step,
                    cell_of(tile, upwards ? tile->count - 1 - k : k), tile->fill);
    return true;
}

static bool is_highlighted(const struct style *style, uint64_t n, uint64_t *same_until)
{
    bool inside = false;
    *same_until = UINT64_MAX;
    for (size_t i = 0; i < style->highlight_count; i++) {
        struct piece_range range = style->highlights[i];
        uint64_t change = n < range.first ? range.first - 1 : range.last;
        inside |= n >= range.first && n <= range.last;
        if (change >= n && change < *same_until)
            *same_until = change;
    }
    return inside;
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
static void run(struct brush *brush, const struct region *region, enum axis along, uint64_t n,
                uint64_t count, float side, struct colour fill)
{
    const struct stage *stage = brush->stage;
    const struct theme *theme = stage->theme;
    struct rect rect = projection_rect(&brush->projection, region);
    float clarity = (side / stage->device.grain - FLAT_BELOW) / (CLEAR_FROM - FLAT_BELOW);
    if (clarity <= 0) {
        wash(brush, rect, toned(theme, fill, 0));
        return;
    }
    /* Vectors have no pixels to shimmer against. */
    clarity = stage->device.raster ? fminf(clarity, 1) : 1;
    struct tile tile = {
        .rect = rect,
        .fill = toned(theme, fill, clarity),
        .ink = theme->ink,
        .count = (uint32_t)count,
        .divider = fminf(stage->line, side * theme->ink_share * clarity),
        .vertical = (along == AXIS_Y) != stage->camera.sideways,
    };
    if (tile.divider < stage->line) {
        if (!stage->device.raster)
            broaden(&tile, side, fminf(stage->line, side / 4));
        tile.frame = tile.divider / 2;
    } else {
        tile.snap = stage->device.raster;
        edges_add_outline(&brush->outlines, rect);
    }
    if (!label_run(brush, &tile, n, side) && stage->style->labels != LABELS_NONE &&
        side < RUN_PIECE_MOST * stage->device.point) {
        float presence = fminf(1, side / stage->device.grain / CLEAR_FROM - 1);
        tile.dot = fminf(1.2F * stage->line, 0.085F * side) * fmaxf(0, presence);
    }
    picture_tile(brush->picture, &tile);
}

/* How many pieces from n on, `side` long on the device, can be drawn as equal cells. Their sides
 * differ by count/n of a side, and the middle one lies count^2/8n of a side from its cell. */
static uint64_t run_length(const struct stage *stage, uint64_t n, double side)
{
    double allowed =
        DRIFT * stage->device.grain / side * (double)n / (double)stage->scene->packing->step;
    double most =
        side < FLAT_BELOW * stage->device.grain ? allowed : fmin(allowed, sqrt(8 * allowed));
    return side > RUN_PIECE_MOST ? 1 : 1 + (uint64_t)fmin(most, (double)n / 64);
}

void brush_row(struct brush *brush, const struct scene_row *row, uint64_t k, fixed start,
               bool flush)
{
    const struct stage *stage = brush->stage;
    const struct scene *scene = stage->scene;
    enum axis along = row->along, across = !along;
    struct region region = row->box;
    for (uint64_t count; k < row->count && start < brush->visible.high[along]; k += count) {
        uint64_t n = row->n + k * scene->packing->step, same_until;
        bool highlighted = is_highlighted(stage->style, n, &same_until);
        fixed extent = scene_extent(scene, row, k, along);
        count = row->count - k;
        if (count > 1) {
            double seen =
                fixed_to_double(brush->visible.high[along] - start) / fixed_to_double(extent);
            uint64_t limits[] = {run_length(stage, n, brush_size(brush, extent)),
                                 1 + (uint64_t)fmin(seen, 1e18),
                                 1 + (same_until - n) / scene->packing->step};
            for (int i = 0; i < 3; i++)
                count = limits[i] < count ? limits[i] : count;
        }
        fixed width = scene_extent(scene, row, k + count / 2, across);
        region.high[across] = flush ? row->box.high[across] : region.low[across] + width;
        region.low[along] = start;
        region.high[along] = start += count > 1 ? scene_span(scene, row, k, count) : extent;
        if (region_meets(&region, &brush->visible))
            run(brush, &region, along, n, count,
                (float)fmin(1e9, brush_size(brush, fixed_min(width, extent))),
                highlighted ? stage->theme->highlight : stage_shade(stage, row->placement + k));
    }
}

void brush_end(struct brush *brush)
{
    const struct stage *stage = brush->stage;
    float dash = stage->style->theme == THEME_PAPER ? 0.2F * stage->type : 0;
    flush_wash(brush);
    edges_draw(&brush->cuts, brush->picture, stage, dash, stage->theme->cut);
    edges_draw(&brush->outlines, brush->picture, stage, 0, stage->theme->ink);
}
