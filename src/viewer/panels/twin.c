#include "panels/twin.h"

#include "number/index.h"
#include "paint/marks.h"
#include "paint/tag.h"
#include "tree/search.h"

#include <math.h>
#include <stdio.h>

#define POINTER_LENGTH 34

/* A tag inside the frame's edge, with a line that points the way. */
static void point_beyond(const struct panel *panel, const struct region *region, const char *math)
{
    const struct scene *scene = panel->scene;
    struct projection projection = scene_projection(scene);
    const fixed middle[2] = {region_middle(region, AXIS_X), region_middle(region, AXIS_Y)};
    double dx;
    double dy;
    projection_point(&projection, middle, &dx, &dy);
    struct rect frame = scene->frame;
    float x = (frame.x0 + frame.x1) / 2;
    float y = (frame.y0 + frame.y1) / 2;
    dx -= x;
    dy -= y;
    struct rect size = tag_rect(scene, 0, 0, math);
    float length = POINTER_LENGTH * panel->scale;
    double to_edge = fmin(rect_width(frame) / fabs(dx), rect_height(frame) / fabs(dy)) / 2;
    double to_tag = fmin(fmax(0, rect_width(frame) / 2 - size.x1 - length) / fabs(dx),
                         fmax(0, rect_height(frame) / 2 - size.y1 - length) / fabs(dy));
    struct rect line = {x + (float)(to_tag * dx), y + (float)(to_tag * dy),
                        x + (float)(to_edge * dx), y + (float)(to_edge * dy)};
    picture_line(panel->picture, line, scene_line(scene, 4), panel->theme->background);
    picture_line(panel->picture, line, scene_line(scene, 2), panel->theme->highlight);
    tag_draw(panel->picture, scene, tag_rect(scene, line.x0, line.y0, math), panel->theme->text,
             math);
}

void twin_draw(const struct panel *panel, uint64_t n)
{
    const struct scene *scene = panel->scene;
    struct picture *picture = panel->picture;
    struct part piece = search_piece(scene->tree, n, scene->shown);
    struct projection projection = scene_projection(scene);
    struct region visible = projection_visible(&projection, 0);
    char number[INDEX_TEXT];
    char math[2 * INDEX_TEXT + 32];
    index_format(number, n);
    picture_layer(picture, scene->frame, (struct colour){0});
    if (!piece.kind) {
        snprintf(math, sizeof math, "\\text{Piece %s is not placed here}", number);
        struct rect tag = tag_rect(scene, (scene->frame.x0 + scene->frame.x1) / 2,
                                   scene->frame.y0 + 2 * PANEL_MARGIN * panel->scale, math);
        tag_draw(picture, scene, tag, panel->theme->text, math);
    } else if (region_meets(&piece.region, &visible)) {
        snprintf(math, sizeof math, "\\text{Piece %s}", number);
        marks_point_out(picture, scene, &piece.region, 0, panel->theme->highlight);
        struct rect rect =
            rect_grown(projection_rect(&projection, &piece.region), 2 * panel->scale);
        tag_point_at(picture, scene, rect, panel->theme->text, math);
    } else {
        snprintf(math, sizeof math, "\\text{Piece %s is this way}", number);
        point_beyond(panel, &piece.region, math);
    }
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
}
