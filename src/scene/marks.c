#include "scene/marks.h"

#include "scene/labels.h"
#include "scene/search.h"

#include <math.h>

#define RING_SIDES 32

static float longer_side(struct rect rect)
{
    return fmaxf(rect.x1 - rect.x0, rect.y1 - rect.y0);
}

static bool is_speck(const struct stage *stage, struct rect rect)
{
    return longer_side(rect) < 0.3F * stage->type;
}

static void ring(struct picture *picture, const struct stage *stage, struct rect rect,
                 struct colour colour)
{
    float x = (rect.x0 + rect.x1) / 2, y = (rect.y0 + rect.y1) / 2, radius = 0.45F * stage->type;
    for (int i = 0; i < RING_SIDES; i++) {
        /* Each side overlaps the next, so that the joints do not show. */
        float from = (float)(2 * M_PI * (i - 0.15) / RING_SIDES);
        float to = (float)(2 * M_PI * (i + 1.15) / RING_SIDES);
        picture_line(picture,
                     (struct rect){x + radius * cosf(from), y + radius * sinf(from),
                                   x + radius * cosf(to), y + radius * sinf(to)},
                     stage_line(stage, 2), colour);
    }
}

void marks_point_out(struct picture *picture, const struct stage *stage,
                     const struct region *region, float dash, struct colour colour)
{
    struct projection projection = stage_projection(stage);
    struct rect rect = projection_rect(&projection, region);
    float width = stage_line(stage, 2);
    if (is_speck(stage, rect))
        ring(picture, stage, rect, colour);
    else
        picture_outline(picture, stage_snap_rect(stage, rect, width), width, dash, colour);
}

/* The newest piece on its way down the box, easing into the corner. */
static struct region arriving(struct picture *picture, const struct stage *stage,
                              const struct part *piece)
{
    enum axis along = piece->row.along;
    fixed room = piece->box.high[along] - piece->region.high[along];
    fixed drop = fixed_min(room, region_length(&piece->region));
    fixed lift = (fixed)(fixed_to_double(drop) * pow(stage->settling, 3));
    struct region region = piece->region;
    region.low[along] += lift;
    region.high[along] += lift;

    struct projection projection = stage_projection(stage);
    struct rect rect = projection_rect(&projection, &region);
    struct colour fill = stage_shade(stage, piece->placement);
    float opacity = fminf(1, 2.5F * (1 - (float)stage->settling));
    picture_rect(picture, rect, 0, colour_faded(fill, opacity));
    picture_outline(picture, stage_snap_rect(stage, rect, stage->line), stage->line, 0,
                    colour_faded(stage->theme->ink, opacity));
    if (opacity > 0.5F)
        labels_draw(picture, stage, piece->n, rect, fill);
    return region;
}

void marks_step(struct picture *picture, const struct stage *stage)
{
    if (!stage->shown || !(stage->marks || stage->settling > 0))
        return;
    const struct theme *theme = stage->theme;
    struct projection projection = stage_projection(stage);
    struct part piece = search_placement(stage->scene, stage->shown - 1, stage->shown);
    struct region region = stage->settling > 0 ? arriving(picture, stage, &piece) : piece.region;
    if (!stage->marks)
        return;
    struct rect box = projection_rect(&projection, &piece.box);
    float width = stage_line(stage, 2);
    if (!is_speck(stage, box)) {
        struct rect rect = projection_rect(&projection, &region);
        picture_rect(picture, box, 0, colour_faded(theme->rule_1, 0.1F));
        picture_outline(picture, stage_snap_rect(stage, rect, width), width, 0, theme->text);
    }
    marks_point_out(picture, stage, &piece.box, 0, theme->rule_1);
    if (is_speck(stage, box) || stage->settling > 0)
        return;
    enum axis along = piece.row.along;
    struct region cut = piece.box;
    cut.low[!along] = piece.region.high[!along];
    cut.low[along] = cut.high[along] = piece.region.high[along];
    width = stage_line(stage, 3);
    picture_line(picture, stage_snap_rect(stage, projection_rect(&projection, &cut), width), width,
                 theme->rule_2);
}

void marks_highlights(struct picture *picture, const struct stage *stage)
{
    const struct style *style = stage->style;
    struct projection projection = stage_projection(stage);
    for (size_t i = 0; i < style->highlight_count; i++) {
        if (style->highlights[i].first != style->highlights[i].last)
            continue;
        struct part piece = search_piece(stage->scene, style->highlights[i].first, stage->shown);
        struct rect rect = projection_rect(&projection, &piece.region);
        if (piece.kind && is_speck(stage, rect))
            ring(picture, stage, rect, stage->theme->highlight);
    }
}
