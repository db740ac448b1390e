#include "scene/figure.h"

#include "picture/typeset.h"
#include "scene/dimensions.h"
#include "scene/paint.h"
#include "scene/schematic.h"
#include "scene/search.h"

#include <math.h>

#define EARLY                                                                                      \
    .problem = "squares", .page = "90mmx90mm", .omitted = 1, .cuts = true, .dimensions = true,     \
    .room = {4.8F, 2.7F, 4.8F, 2.7F}
#define BARE .room = {0.3F, 0.3F, 0.3F, 0.3F}

static const struct figure figures[FIGURE_COUNT] = {
    {"the squares after 1/3", EARLY, .last = 3, .named_boxes = true},
    {"the squares after 1/4", EARLY, .last = 4},
    {"the squares after 1/5", EARLY, .last = 5},
    {"the squares after 1/7", EARLY, .last = 7},
    {"the squares after 1/1000", "squares", "115mmx180mm", .last = 1000, .omitted = 1, BARE},
    {"the strip, not to scale", "squares", "140mmx66mm", .last = 1000,
     .room = {1.2F, 0.5F, 3.4F, 8.6F}},
    {"the odd squares, stuck at 1/33", "odd", "90mmx120mm", .last = 999, .unswapped = true,
     .room = {0.3F, 0.6F, 9.6F, 0.6F}},
    {"the odd squares after 1/999", "odd", "87mmx180mm", .last = 999, BARE},
    {"the rectangles after the 1000th", "rectangles", "150mmx113mm", .last = 1000, .omitted = 2,
     BARE},
};

const struct figure *figure_get(int number)
{
    return &figures[number - 1];
}

uint64_t figure_omitted(int number)
{
    return number ? figure_get(number)->omitted : 0;
}

struct camera figure_camera(const struct stage *stage)
{
    int number = stage->style->figure;
    struct rect room = figure_get(number)->room, frame = stage->frame;
    /* A screen has its status line to keep clear of. */
    float side = fminf(frame.x1, frame.y1);
    float margin =
        stage->device.print ? 0 : fmaxf(0.07F * side, fminf(0.2F * side, stage->device.covered));
    float em = fminf(stage->type, fminf(frame.x1, frame.y1) / 16);
    struct rect inner = rect_grown(
        (struct rect){room.x0 * em, room.y0 * em, frame.x1 - room.x1 * em, frame.y1 - room.y1 * em},
        -margin);
    struct region region = number == FIGURE_STRIP ? schematic_region(stage) : paint_ground(stage);

    struct projection projection = stage_projection(stage);
    return projection_fitting(&projection, &region, inner);
}

/* R_1 is the rest that the newest piece left, and R_2 its side box. */
static void name_boxes(struct picture *picture, const struct stage *stage)
{
    struct projection projection = stage_projection(stage);
    struct part piece = search_placement(stage->scene, stage->shown - 1, stage->shown);
    enum axis along = piece.row.along;
    struct region boxes[2] = {piece.box, piece.box};
    boxes[0].low[along] = boxes[1].high[along] = piece.region.high[along];
    boxes[1].low[!along] = piece.region.high[!along];
    for (int i = 0; i < 2; i++) {
        struct rect rect = projection_rect(&projection, &boxes[i]);
        typeset_math(picture, (rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2 + 0.3F * stage->type,
                     stage_text(stage, 1, 0.5F), i ? "R_2" : "R_1");
    }
}

void figure_annotate(struct picture *picture, const struct stage *stage)
{
    int number = stage->style->figure;
    if (number == FIGURE_STRIP) {
        schematic_draw(picture, stage);
        return;
    }
    if (!number || !stage->shown || stage->settling > 0 || stage->scene->packing->swap_count ||
        scene_piece(stage->scene, stage->shown - 1) != figure_get(number)->last)
        return;
    if (figure_get(number)->dimensions)
        dimensions_draw(picture, stage);
    if (figure_get(number)->named_boxes)
        name_boxes(picture, stage);
}
