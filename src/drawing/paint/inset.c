#include "paint/inset.h"

#include "paint/leader.h"
#include "paint/painter.h"
#include "picture/typeset.h"
#include "tree/search.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The share of an inset's short side that its piece takes, unless its number needs more. */
#define PIECE_SHARE 0.25F
#define PIECE_SHARE_MOST 0.7F

#define LEGEND_TEXT 64

/* A legend as wide as any that is not stated by the user. */
#define WIDE_LEGEND "\\times8.8\\cdot10^{18}"

/* The main view, or an inset. */
struct lens {
    struct scene scene;
    bool drawn;
    struct region piece;
    double magnification; /* of the main view */
};

static struct text_style legend_style(const struct scene *scene)
{
    return typeset_at_least(scene_text(scene, 0.8F, 0.5F), scene->plan.least_type, WIDE_LEGEND);
}

float inset_legend_height(const struct scene *scene)
{
    return 1.3F * legend_style(scene).size;
}

float inset_least_side(const struct scene *scene)
{
    return typeset_math(NULL, 0, 0, legend_style(scene), WIDE_LEGEND).width;
}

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
    float length = fminf(fmaxf(PIECE_SHARE * side, needed), PIECE_SHARE_MOST * side);
    return length / fixed_to_double(fixed_max(1, region_length(&lens->piece))) /
           scene_projection(page).scale;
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

static void aim(const struct scene *page, struct lens *lenses, size_t i)
{
    struct lens *lens = &lenses[i];
    struct part piece = search_piece(page->tree, page->style->insets.items[i].piece, page->shown);
    *lens = (struct lens){*page, piece.kind != PART_NONE, piece.region, 1};
    if (!lens->drawn)
        return;
    struct scene *scene = &lens->scene;
    scene->frame = page->plan.insets[i];
    scene->plan.margin = page->line;
    scene->camera = camera_fit(&piece.region, page->camera.sideways);
    double at_zoom_1 = scene_projection(scene).scale / scene_projection(page).scale;
    scene->camera.zoom = fmin(ZOOM_MOST, magnification_of(page, lenses, i) / at_zoom_1);
    lens->magnification = scene->camera.zoom * at_zoom_1;
}

static void write_legend(char text[static LEGEND_TEXT], double magnification, int digits)
{
    char number[32];
    snprintf(number, sizeof number, "%.*e", digits - 1, magnification);
    if (magnification < 1e5) {
        snprintf(text, LEGEND_TEXT, "\\times%g", strtod(number, NULL));
        return;
    }
    char *exponent = strchr(number, 'e');
    *exponent = 0;
    double leading = strtod(number, NULL);
    long power = strtol(exponent + 1, NULL, 10);
    if (leading == 1)
        snprintf(text, LEGEND_TEXT, "\\times10^{%ld}", power);
    else
        snprintf(text, LEGEND_TEXT, "\\times%g\\cdot10^{%ld}", leading, power);
}

static void draw_legend(struct picture *picture, const struct scene *page, const struct lens *lens)
{
    struct rect frame = lens->scene.frame;
    struct text_style style = legend_style(page);
    char text[LEGEND_TEXT];
    for (int digits = 6; digits >= 2; digits--) {
        write_legend(text, lens->magnification, digits);
        if (typeset_math(NULL, 0, 0, style, text).width <= rect_width(frame))
            break;
    }
    typeset_math(picture, (frame.x0 + frame.x1) / 2, frame.y1 + 1.15F * style.size, style, text);
}

static void draw_lens(struct picture *picture, const struct scene *page, const struct lens *lens)
{
    paint_packing(picture, &lens->scene, page->theme->background);
    picture_layer(picture, page->plan.area, (struct colour){0});
    scene_outline(picture, page, lens->scene.frame, scene_line(page, 2), 0, page->theme->text);
    draw_legend(picture, page, lens);
}

/* Where an inset's view lies in another scene. It is never too small to see. */
static struct rect source_in(const struct scene *outer, const struct lens *lens)
{
    struct projection inner = scene_projection(&lens->scene);
    struct region seen = projection_visible(&inner, 0);
    struct projection projection = scene_projection(outer);
    struct rect source = projection_rect(&projection, &seen);
    return rect_grown(source, fmaxf(0, 2 * scene_line(outer, 2) - rect_width(source) / 2));
}

/* The strongest of the earlier insets that shows all that this one does; else the main view. */
static const struct scene *parent_of(const struct scene *page, const struct lens *lenses, size_t i)
{
    const struct scene *parent = page;
    double strongest = 1;
    for (size_t k = 0; k < i; k++) {
        const struct lens *outer = &lenses[k];
        if (outer->drawn && outer->magnification > strongest &&
            rect_contains(outer->scene.frame, source_in(&outer->scene, &lenses[i]))) {
            parent = &outer->scene;
            strongest = outer->magnification;
        }
    }
    return parent;
}

static void tie(struct picture *picture, const struct scene *page, const struct lens *lenses,
                size_t i)
{
    const struct scene *parent = parent_of(page, lenses, i);
    float width = scene_line(page, 2);
    struct rect source = rect_intersection(source_in(parent, &lenses[i]),
                                           rect_grown(parent->frame, -page->plan.margin - width));
    if (rect_is_empty(source))
        return;
    struct obstacles obstacles = {0};
    obstacles_add_text(&obstacles, picture, page);
    for (size_t k = 0; k < page->style->insets.count; k++)
        if (lenses[k].drawn && k != i && &lenses[k].scene != parent)
            obstacles_add_panel(&obstacles, page, lenses[k].scene.frame);
    if (!rect_is_empty(page->plan.card))
        obstacles_add_panel(&obstacles, page, page->plan.card);
    struct leader leader = leader_find(page, &obstacles, source, lenses[i].scene.frame);
    if (parent != page) {
        picture_layer(picture, rect_grown(parent->frame, -width / 2), (struct colour){0});
        leader_clear_path(picture, page, &obstacles, &leader);
    }
    picture_layer(picture, page->plan.area, (struct colour){0});
    leader_draw(picture, page, &obstacles, &leader);
    leader_outline(picture, page, &obstacles, source, width);
    free(obstacles.items);
}

void insets_draw(struct picture *picture, const struct scene *scene)
{
    size_t count = scene->style->insets.count;
    if (!count || rect_is_empty(scene->plan.insets[0]))
        return;
    struct lens lenses[INSETS_MOST];
    for (size_t i = 0; i < count; i++) {
        aim(scene, lenses, i);
        if (lenses[i].drawn)
            draw_lens(picture, scene, &lenses[i]);
    }
    for (size_t i = 0; i < count; i++)
        if (lenses[i].drawn)
            tie(picture, scene, lenses, i);
}
