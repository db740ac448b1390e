/* Tiles are summed in floating point, a strip of rows at a time, and only the sum is rounded:
 * cairo's fills would leave seams, and lose the ink of tiles far smaller than a pixel.
 *
 * A tile is a product of two intervals, and so is the part of it free of dividers and frame. The
 * coverage of a pixel by either is therefore a product of two shares, one along each axis, and
 * the cost follows the pixels however many cells there are. */
#include "backend/raster_tiles.h"

#include "backend/cells.h"
#include "base/memory.h"

#include <stdlib.h>

/* A strip's sums take half a megabyte, and stay in the cache. */
enum { STRIP_PIXELS = 32768, STRIP_MIN_ROWS = 4 };

/* Of one column or row of pixels. */
struct share {
    float whole; /* inside the tile */
    float clear; /* and free of dividers and frame */
};

struct strip {
    struct patch patch;
    paint *sums;
    struct share *columns, *rows; /* for the tile at hand, from the first that it touches */
};

struct axis {
    struct share *shares;
    int first, end;
    double from, to;             /* the tile */
    double clear_from, clear_to; /* inside its frame */
};

static paint *sum_at(const struct strip *strip, int x, int y)
{
    struct patch patch = strip->patch;
    return &strip->sums[(y - patch.y0) * (patch.x1 - patch.x0) + x - patch.x0];
}

static void measure_axis(const struct axis *axis)
{
    for (int at = axis->first; at < axis->end; at++)
        axis->shares[at - axis->first] = (struct share){
            pixel_share(at, axis->from, axis->to),
            pixel_share(at, axis->clear_from, axis->clear_to),
        };
}

/* For dividers closer than a pixel: the width of all of them before `at`, in closed form. */
static double divided_before(const struct cells *cells, uint32_t count, double at)
{
    double past = larger(at - cells_divider_start(cells, 1, false), 0);
    double whole = floor(past / cells->pitch);
    double width = whole * cells->divider + smaller(past - whole * cells->pitch, cells->divider);
    return smaller(width, (count - 1) * cells->divider);
}

static void remove_dividers(const struct axis *axis, const struct tile *tile,
                            const struct cells *cells)
{
    double from = larger(axis->clear_from, axis->first), to = smaller(axis->clear_to, axis->end);
    if (from >= to)
        return;
    if (cells->pitch < 1) {
        for (int at = (int)from; at < to; at++)
            axis->shares[at - axis->first].clear -=
                (float)(divided_before(cells, tile->count, smaller(at + 1, to)) -
                        divided_before(cells, tile->count, larger(at, from)));
        return;
    }
    double reached = from;
    uint32_t first = (uint32_t)larger((from - cells->start) / cells->pitch - 1, 1);
    for (uint32_t k = first; k < tile->count && reached < to; k++) {
        double start = cells_divider_start(cells, k, tile->snap);
        double end = smaller(start + cells->divider, to);
        start = larger(start, reached);
        for (int at = (int)start; at < end; at++)
            axis->shares[at - axis->first].clear -= pixel_share(at, start, end);
        reached = larger(reached, end);
    }
}

/* Both forms have the disc's area: a square for a dot too small to look round, and otherwise a
 * rim that fades over one pixel, which adds 1/12 to the squared radius. */
static void add_dot(const struct strip *strip, struct patch area, double x, double y, double radius,
                    paint change)
{
    bool square = radius < 1;
    double reach = square ? radius * sqrt(M_PI) / 2 : sqrt(radius * radius - 1.0 / 12) + 0.5;
    int x0 = (int)larger(x - reach, area.x0), y0 = (int)larger(y - reach, area.y0);
    double x1 = smaller(x + reach, area.x1), y1 = smaller(y + reach, area.y1);
    for (int row = y0; row < y1; row++) {
        for (int column = x0; column < x1; column++) {
            double dx = column + 0.5 - x;
            double dy = row + 0.5 - y;
            double share;
            if (square)
                share = pixel_share(column, x - reach, x + reach) *
                        pixel_share(row, y - reach, y + reach);
            else
                share = larger(reach - sqrt(dx * dx + dy * dy), 0);
            float clear = strip->columns[column - area.x0].clear * strip->rows[row - area.y0].clear;
            *sum_at(strip, column, row) += change * (float)smaller(share, clear);
        }
    }
}

static void add_dots(const struct strip *strip, struct patch area, const struct tile *tile,
                     const struct cells *cells, paint change)
{
    /* Dots this small hold less ink than one level of a pixel. */
    if (cells->dot < 1.0 / 1024)
        return;
    struct rect rect = tile->rect;
    double middle_x = ((double)rect.x0 + rect.x1) / 2;
    double middle_y = ((double)rect.y0 + rect.y1) / 2;
    double from = (tile->vertical ? area.y0 : area.x0) - 1;
    double to = (tile->vertical ? area.y1 : area.x1) + 1;
    for (uint32_t k = (uint32_t)larger((from - cells->start) / cells->pitch, 0);
         k < tile->count && cells->start + k * cells->pitch < to; k++) {
        double along = cells->start + (k + 0.5) * cells->pitch;
        if (tile->vertical)
            add_dot(strip, area, middle_x, along, cells->dot, change);
        else
            add_dot(strip, area, along, middle_y, cells->dot, change);
    }
}

static void add_tile(const struct strip *strip, const struct tile *tile)
{
    struct patch area;
    if (!patch_touched(strip->patch, tile->rect, &area) || rect_is_empty(tile->rect))
        return;
    struct rect rect = tile->rect;
    double frame = tile->frame;
    struct axis x = {strip->columns, area.x0,         area.x1,        rect.x0,
                     rect.x1,        rect.x0 + frame, rect.x1 - frame};
    struct axis y = {strip->rows, area.y0,         area.y1,        rect.y0,
                     rect.y1,     rect.y0 + frame, rect.y1 - frame};
    measure_axis(&x);
    measure_axis(&y);
    struct cells cells = cells_of(tile);
    if (cells.divider > 0)
        remove_dividers(tile->vertical ? &y : &x, tile, &cells);

    paint fill = paint_of(tile->fill), ink = paint_of(tile->ink);
    ink += fill * (1 - ink[3]);
    for (int row = area.y0; row < area.y1; row++) {
        struct share share = strip->rows[row - area.y0];
        paint whole = ink * share.whole, clear = (fill - ink) * share.clear;
        paint *sums = sum_at(strip, area.x0, row);
        for (int i = 0; i < area.x1 - area.x0; i++)
            sums[i] += whole * strip->columns[i].whole + clear * strip->columns[i].clear;
    }
    add_dots(strip, area, tile, &cells, ink - fill);
}

/* Lays the sums, and the ground in what they leave, on the canvas, and clears them. */
static void lay_on_canvas(const struct strip *strip, const struct canvas *canvas,
                          const struct layer *layer)
{
    struct patch patch = strip->patch;
    struct rect rect = layer->ground;
    paint ground = paint_of(layer->ground_colour);
    for (int x = patch.x0; x < patch.x1; x++)
        strip->columns[x - patch.x0].whole = pixel_share(x, rect.x0, rect.x1);
    for (int y = patch.y0; y < patch.y1; y++) {
        float row_share = pixel_share(y, rect.y0, rect.y1);
        uint32_t *pixels = canvas_row(canvas, y) + patch.x0;
        paint *sums = sum_at(strip, patch.x0, y);
        for (int i = 0; i < patch.x1 - patch.x0; i++) {
            paint sum = sums[i];
            sums[i] = (paint){0};
            float left = row_share * strip->columns[i].whole - sum[3];
            if (left > 0)
                sum += ground * left;
            else if (sum[3] > 1)
                sum /= sum[3];
            if (sum[3] > 0)
                pixels[i] = paint_over(sum, pixels[i]);
        }
    }
}

void raster_tiles_draw(const struct canvas *canvas, const struct picture *picture,
                       const struct layer *layer)
{
    if (!layer->tile_count) {
        canvas_fill_rect(canvas, layer->ground, layer->ground_colour);
        return;
    }
    struct patch clip = canvas->clip;
    int width = clip.x1 - clip.x0, rows = STRIP_MIN_ROWS + STRIP_PIXELS / width;
    struct strip strip = {
        .sums = memory_new((size_t)width * (size_t)rows, sizeof *strip.sums),
        .columns = memory_new((size_t)width, sizeof *strip.columns),
        .rows = memory_new((size_t)rows, sizeof *strip.rows),
    };
    const struct tile *tiles = picture->tiles + layer->first_tile;
    for (int y = clip.y0; y < clip.y1; y += rows) {
        int end = y + rows < clip.y1 ? y + rows : clip.y1;
        strip.patch = (struct patch){clip.x0, y, clip.x1, end};
        for (size_t i = 0; i < layer->tile_count; i++)
            if (tiles[i].rect.y1 > (float)y && tiles[i].rect.y0 < (float)end)
                add_tile(&strip, &tiles[i]);
        lay_on_canvas(&strip, canvas, layer);
    }
    free(strip.sums);
    free(strip.columns);
    free(strip.rows);
}
