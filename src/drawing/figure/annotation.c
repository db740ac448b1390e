#include "figure/annotation.h"

#include "figure/dimensions.h"
#include "figure/figures.h"
#include "figure/strip_schematic.h"
#include "picture/typeset.h"
#include "tree/search.h"

#include <math.h>

struct camera figure_camera(const struct scene *scene)
{
    int number = scene->style->figure;
    struct rect room = figure_get(number)->room;
    struct rect frame = scene->frame;
    /* A screen has its status line to keep clear of. */
    float side = fminf(rect_width(frame), rect_height(frame));
    float margin = 0;
    if (!scene->device.print)
        margin = fmaxf(0.07F * side, fminf(0.2F * side, scene->frame.y1 - scene->floor));
    float em = fminf(scene->type, side / 16);
    struct rect inner = rect_grown((struct rect){frame.x0 + room.x0 * em, frame.y0 + room.y0 * em,
                                                 frame.x1 - room.x1 * em, frame.y1 - room.y1 * em},
                                   -margin);
    struct region region = number == FIGURE_STRIP ? schematic_region(scene) : scene_ground(scene);

    struct projection projection = scene_projection(scene);
    return projection_fitting(&projection, &region, inner);
}

/* R_1 is the rest that the newest piece left, and R_2 its side box. */
static bool name_boxes(struct picture *picture, const struct scene *scene)
{
    struct projection projection = scene_projection(scene);
    struct part piece = search_placement(scene->tree, scene->shown - 1, scene->shown);
    enum axis along = piece.row.along;
    struct region boxes[2] = {piece.box, piece.box};
    boxes[0].low[along] = boxes[1].high[along] = piece.region.high[along];
    boxes[1].low[axis_other(along)] = piece.region.high[axis_other(along)];
    struct text_style style =
        typeset_at_least(scene_text(scene, 1, 0.5F), scene->plan.least_type, "R_1");
    bool roomy = true;
    for (int i = 0; i < 2; i++) {
        struct rect rect = projection_rect(&projection, &boxes[i]);
        struct extent extent =
            typeset_math(picture, (rect.x0 + rect.x1) / 2,
                         (rect.y0 + rect.y1) / 2 + 0.3F * style.size, style, i ? "R_2" : "R_1");
        roomy = roomy && 1.2F * extent.width < fminf(rect_width(rect), rect_height(rect));
    }
    return roomy;
}

bool figure_annotate(struct picture *picture, const struct scene *scene)
{
    int number = scene->style->figure;
    if (number == FIGURE_STRIP)
        return schematic_draw(picture, scene);
    const struct figure *figure = figure_get(number);
    if (!number || !scene->shown || scene->settling > 0 || scene->problem->swap_count ||
        tree_piece(scene->tree, scene->shown - 1) != figure->last)
        return true;
    bool measured = !figure->dimensions || dimensions_draw(picture, scene);
    bool named = !figure->named_boxes || name_boxes(picture, scene);
    return measured && named;
}
