#include "panels/minimap.h"

#include "paint/painter.h"

#include <math.h>

#define MAP_WIDTH 190
#define MAP_HEIGHT 150

struct projection minimap_draw(const struct panel *panel)
{
    struct picture *picture = panel->picture;
    const struct region *container = &panel->scene->container;
    float s = panel->scale, margin = PANEL_MARGIN * s;
    struct rect room = panel->scene->frame;
    room.y1 = fminf(room.y1, panel->floor);
    if (rect_width(room) < 2.5F * MAP_WIDTH * s || rect_height(room) < 2 * MAP_HEIGHT * s)
        return (struct projection){0};
    bool sideways = panel->scene->camera.sideways;
    enum axis horizontal = sideways ? AXIS_Y : AXIS_X;
    float aspect = (float)(fixed_to_double(container->high[horizontal]) /
                           fixed_to_double(container->high[axis_other(horizontal)]));
    float width = roundf(s * fmaxf(30, fminf(MAP_WIDTH, MAP_HEIGHT * aspect)));
    float height = roundf(s * fmaxf(30, fminf(MAP_HEIGHT, MAP_WIDTH / aspect + 6)));
    float right = roundf(room.x1 - margin), top = roundf(room.y0 + margin);
    struct rect frame = {right - width, top, right, top + height};

    struct style style = {.theme = panel->scene->style->theme,
                          .labels = LABELS_NONE,
                          .cuts = TOGGLE_OFF,
                          .line_width = 0.35};
    struct scene map = {.tree = panel->scene->tree,
                        .shown = panel->scene->shown,
                        .style = &style,
                        .device = panel->scene->device,
                        .camera = camera_fit(container, sideways)};
    map.device.grain = 2; /* it is drawn every frame, and nobody studies it */
    scene_finish(&map);
    map.frame = frame;
    picture_layer(picture, rect_grown(frame, 8 * s), (struct colour){0});
    panel_card(panel, rect_grown(frame, 2 * s));
    paint_packing(picture, &map, panel->theme->panel);

    struct projection main = scene_projection(panel->scene);
    struct projection small = scene_projection(&map);
    struct region seen = projection_visible(&main, 0);
    struct rect place = projection_rect(&small, &seen);
    float least = 3 * s - fminf(place.x1 - place.x0, place.y1 - place.y0) / 2;
    picture_outline(picture, scene_snap_rect(&map, rect_grown(place, fmaxf(0, least)), 2 * s),
                    2 * s, 0, panel->theme->rule_2);
    return small;
}
