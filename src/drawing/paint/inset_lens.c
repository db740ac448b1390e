#include "paint/inset_lens.h"

#include "paint/painter.h"
#include "tree/search.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* The share of an inset's short side that its piece takes, unless its number needs more. */
#define PIECE_SHARE 0.25F
#define PIECE_SHARE_MOST 0.7F

/* A large piece takes more too, so that its inset magnifies this much if it can. */
#define MAGNIFICATION_LEAST 2

/* The share of an inset that may lie beyond an edge of the container. */
#define OUTSIDE_SHARE 0.14

/* Up, to two significant digits, so that the legend is both short and exact. */
static double rounded(double magnification)
{
    double unit = pow(10, floor(log10(magnification)) - 1);
    return ceil(magnification / unit) * unit;
}

/* The magnification at which the piece can carry its number. */
static double suiting_piece(const struct scene *page, const struct lens *lens, uint64_t n)
{
    char number[24];
    snprintf(number, sizeof number, "%" PRIu64, n);
    float size = fmaxf(page->plan.least_type, 0.55F * page->type);
    float needed = 1.2F * size * font_width(page->theme->face, number) + 2 * page->line;
    float side = fminf(rect_width(lens->scene.frame), rect_height(lens->scene.frame));
    double on_page =
        fixed_to_double(fixed_max(1, region_length(&lens->piece))) * scene_projection(page).scale;
    double length = fmax(fmaxf(PIECE_SHARE * side, needed), MAGNIFICATION_LEAST * on_page);
    return fmin(length, PIECE_SHARE_MOST * side) / on_page;
}

/* Insets of one piece that state no zoom share the way down to it in equal steps. */
static double magnification_of(const struct scene *page, const struct lens *lenses, size_t i)
{
    const struct insets *insets = &page->style->insets;
    struct inset inset = insets->items[i];
    if (inset.zoom > 0)
        return inset.zoom;
    double from = 1;
    for (size_t k = 0; k < i; k++)
        if (insets->items[k].piece == inset.piece)
            from = lenses[k].magnification;
    double to = suiting_piece(page, &lenses[i], inset.piece);
    int steps = 1;
    for (size_t k = i + 1; k < insets->count; k++) {
        if (insets->items[k].piece != inset.piece)
            continue;
        steps++;
        if (insets->items[k].zoom > 0) {
            to = insets->items[k].zoom;
            break;
        }
    }
    return rounded(from * pow(to / from, 1.0 / steps));
}

/* Moves a camera that is centred on a piece at the edge, so that it wastes little on the outside.
 */
static void look_inwards(struct scene *scene, const struct region *piece)
{
    struct region ground = paint_ground(scene);
    struct projection projection = scene_projection(scene);
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        bool is_level = (axis == AXIS_X) != scene->camera.sideways;
        float side = is_level ? rect_width(scene->frame) : rect_height(scene->frame);
        double inward = (0.5 - OUTSIDE_SHARE) * side / projection.scale;
        bool is_omitted = piece->high[axis] <= ground.low[axis];
        if (is_omitted || inward < fixed_to_double(region_extent(piece, axis)) / 2)
            continue;
        fixed reach = (fixed)fmin(inward, fixed_to_double(region_extent(&ground, axis)) / 2);
        fixed centre = fixed_max(scene->camera.centre[axis], ground.low[axis] + reach);
        scene->camera.centre[axis] = fixed_min(centre, ground.high[axis] - reach);
    }
}

static bool is_last_of_its_piece(const struct insets *insets, size_t i)
{
    for (size_t k = i + 1; k < insets->count; k++)
        if (insets->items[k].piece == insets->items[i].piece)
            return false;
    return true;
}

static void aim(const struct scene *page, struct lens *lenses, size_t i)
{
    struct lens *lens = &lenses[i];
    const struct insets *insets = &page->style->insets;
    struct part piece = search_piece(page->tree, insets->items[i].piece, page->shown);
    *lens = (struct lens){*page, piece.kind != PART_NONE, piece.region, 1,
                          is_last_of_its_piece(insets, i)};
    if (!lens->drawn)
        return;
    struct scene *scene = &lens->scene;
    scene->frame = page->plan.insets[i];
    scene->plan.margin = page->line;
    scene->tinted = insets->items[i].piece;
    scene->camera = camera_fit(&piece.region, page->camera.sideways);
    double at_zoom_1 = scene_projection(scene).scale / scene_projection(page).scale;
    scene->camera.zoom = fmin(ZOOM_MOST, magnification_of(page, lenses, i) / at_zoom_1);
    lens->magnification = scene->camera.zoom * at_zoom_1;
    look_inwards(scene, &piece.region);
}

void lenses_aim(struct lens lenses[static INSETS_MOST], const struct scene *page)
{
    for (size_t i = 0; i < page->style->insets.count; i++)
        aim(page, lenses, i);
}
