#include "paint/marks.h"

#include "paint/labels.h"
#include "tree/search.h"

#include <math.h>

#define RING_SIDES 32

static float longer_side(struct rect rect)
{
    return fmaxf(rect.x1 - rect.x0, rect.y1 - rect.y0);
}

static bool is_speck(const struct scene *scene, struct rect rect)
{
    return longer_side(rect) < 0.3F * scene->type;
}

static void circle(struct picture *picture, const struct scene *scene, struct rect rect,
                   float width, struct colour colour)
{
    float x = (rect.x0 + rect.x1) / 2, y = (rect.y0 + rect.y1) / 2, radius = 0.45F * scene->type;
    for (int i = 0; i < RING_SIDES; i++) {
        /* Each side overlaps the next, so that the joints do not show. */
        float from = (float)(2 * M_PI * (i - 0.15) / RING_SIDES);
        float to = (float)(2 * M_PI * (i + 1.15) / RING_SIDES);
        picture_line(picture,
                     (struct rect){x + radius * cosf(from), y + radius * sinf(from),
                                   x + radius * cosf(to), y + radius * sinf(to)},
                     width, colour);
    }
}

/* A mark lies on a broader line in the background's colour, so that it shows on any piece. */
static float halo_width(const struct scene *scene, float width)
{
    return width + 2 * scene->line;
}

static void ring(struct picture *picture, const struct scene *scene, struct rect rect,
                 struct colour colour)
{
    float width = scene_line(scene, 2);
    circle(picture, scene, rect, halo_width(scene, width), scene->theme->background);
    circle(picture, scene, rect, width, colour);
}

void marks_point_out(struct picture *picture, const struct scene *scene,
                     const struct region *region, float dash, struct colour colour)
{
    struct projection projection = scene_projection(scene);
    struct rect rect = projection_rect(&projection, region);
    float width = scene_line(scene, 2);
    if (is_speck(scene, rect)) {
        ring(picture, scene, rect, colour);
        return;
    }
    scene_outline(picture, scene, rect, halo_width(scene, width), 0, scene->theme->background);
    scene_outline(picture, scene, rect, width, dash, colour);
}

void marks_single_out(struct picture *picture, const struct scene *scene,
                      const struct region *piece)
{
    struct projection projection = scene_projection(scene);
    struct rect rect = projection_rect(&projection, piece);
    if (is_speck(scene, rect)) {
        ring(picture, scene, rect, scene->theme->text);
        return;
    }
    /* The line lies round the piece, which keeps its size and the room for its number. */
    float width = scene_line(scene, 3);
    rect = rect_grown(rect, (width - scene->line) / 2);
    /* On paper a halo would only rub out the ends of the neighbours' edges. */
    if (scene->style->theme != THEME_PAPER)
        scene_outline(picture, scene, rect, halo_width(scene, width), 0, scene->theme->background);
    scene_outline(picture, scene, rect, width, 0, scene->theme->text);
}

/* The newest piece on its way down the box, easing into the corner. */
static struct region arriving(struct picture *picture, const struct scene *scene,
                              const struct part *piece)
{
    enum axis along = piece->row.along;
    fixed room = piece->box.high[along] - piece->region.high[along];
    fixed drop = fixed_min(room, region_length(&piece->region));
    fixed lift = (fixed)(fixed_to_double(drop) * pow(scene->settling, 3));
    struct region region = piece->region;
    region.low[along] += lift;
    region.high[along] += lift;

    struct projection projection = scene_projection(scene);
    struct rect rect = projection_rect(&projection, &region);
    struct palette palette;
    palette_init(&palette, scene);
    struct colour fill =
        palette_piece(&palette, &piece->row, piece->placement - piece->row.placement,
                      fminf(rect.x1 - rect.x0, rect.y1 - rect.y0));
    float opacity = fminf(1, 2.5F * (1 - (float)scene->settling));
    picture_rect(picture, rect, 0, colour_faded(fill, opacity));
    scene_outline(picture, scene, rect, scene->line, 0, colour_faded(scene->theme->ink, opacity));
    if (opacity > 0.5F)
        labels_draw(picture, scene, piece->n, rect, fill);
    return region;
}

void marks_cut(struct picture *picture, const struct scene *scene, const struct part *piece)
{
    enum axis along = piece->row.recut ? axis_other(piece->row.along) : piece->row.along;
    struct region cut = piece->box;
    cut.low[axis_other(along)] = piece->region.high[axis_other(along)];
    cut.low[along] = cut.high[along] = piece->region.high[along];
    struct projection projection = scene_projection(scene);
    float width = scene_line(scene, 3);
    struct rect ends = scene_snap_rect(scene, projection_rect(&projection, &cut), width);
    picture_line(picture, ends, halo_width(scene, width), scene->theme->background);
    picture_line(picture, ends, width, scene->theme->rule_2);
}

/* Tints what the piece leaves of its box. A piece that is still on its way is drawn over that. */
static void tint_box(struct picture *picture, const struct scene *scene, const struct part *piece)
{
    struct projection projection = scene_projection(scene);
    enum axis along = piece->row.along;
    struct region parts[2] = {piece->box, piece->box};
    parts[0].low[along] = parts[1].high[along] = piece->region.high[along];
    if (scene->settling == 0)
        parts[1].low[axis_other(along)] = piece->region.high[axis_other(along)];
    for (int i = 0; i < 2; i++)
        picture_rect(picture, projection_rect(&projection, &parts[i]), 0,
                     colour_faded(scene->theme->rule_1, 0.1F));
}

void marks_step(struct picture *picture, const struct scene *scene)
{
    if (!scene->shown || !(scene->marks || scene->settling > 0))
        return;
    struct projection projection = scene_projection(scene);
    struct part piece = search_placement(scene->tree, scene->shown - 1, scene->shown);
    bool in_detail = scene->marks && !is_speck(scene, projection_rect(&projection, &piece.box));
    bool by_rules = scene->marks && scene->problem->algorithm == ALGORITHM_PAULHUS;
    if (by_rules && in_detail)
        tint_box(picture, scene, &piece);
    struct region region = scene->settling > 0 ? arriving(picture, scene, &piece) : piece.region;
    if (by_rules)
        marks_point_out(picture, scene, &piece.box, 0, scene->theme->rule_1);
    if (by_rules && in_detail && scene->settling == 0)
        marks_cut(picture, scene, &piece);
    if (in_detail)
        scene_outline(picture, scene, projection_rect(&projection, &region), scene_line(scene, 2),
                      0, scene->theme->text);
}

/* The outline of such an inset's place is as good as a ring, and hides less. */
static bool has_close_inset(const struct scene *scene, uint64_t n)
{
    const struct insets *insets = &scene->style->insets;
    for (size_t i = 0; i < insets->count; i++)
        if (insets->items[i].piece == n)
            return scene->plan.measured && insets->items[i].zoom == 0;
    return false;
}

void marks_highlights(struct picture *picture, const struct scene *scene)
{
    const struct style *style = scene->style;
    struct projection projection = scene_projection(scene);
    for (size_t i = 0; i < style->highlight_count; i++) {
        if (style->highlights[i].first != style->highlights[i].last)
            continue;
        struct part piece = search_piece(scene->tree, style->highlights[i].first, scene->shown);
        struct rect rect = projection_rect(&projection, &piece.region);
        if (piece.kind && is_speck(scene, rect) && !has_close_inset(scene, piece.n))
            ring(picture, scene, rect, scene->theme->highlight);
    }
}
