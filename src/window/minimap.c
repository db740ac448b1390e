/* The whole container in a corner, with the place that the view shows. */
#include "window/panels.h"

#include "scene/paint.h"

#include <math.h>

#define MAP_WIDTH 190
#define MAP_HEIGHT 150

void minimap_draw(const struct easel *easel)
{
    struct picture *picture = easel->picture;
    const struct region *container = &easel->stage->scene->container;
    float s = easel->scale, margin = PANEL_MARGIN * s;
    if (picture->width < 2.5F * MAP_WIDTH * s || picture->height < 2.5F * MAP_HEIGHT * s)
        return;
    bool sideways = easel->stage->camera.sideways;
    float aspect = (float)(fixed_to_double(container->high[sideways]) /
                           fixed_to_double(container->high[!sideways]));
    float width = roundf(s * fmaxf(30, fminf(MAP_WIDTH, MAP_HEIGHT * aspect)));
    float height = roundf(s * fmaxf(30, fminf(MAP_HEIGHT, MAP_WIDTH / aspect + 6)));
    float right = roundf(picture->width - margin), top = roundf(margin);
    struct rect frame = {right - width, top, right, top + height};

    struct style style = {.theme = easel->stage->style->theme,
                          .labels = LABELS_NONE,
                          .cuts = TOGGLE_OFF,
                          .line_width = 0.35};
    struct stage map = {.scene = easel->stage->scene,
                        .shown = easel->stage->shown,
                        .style = &style,
                        .device = easel->stage->device,
                        .camera = camera_fit(container, sideways)};
    map.device.grain = 2; /* it is drawn every frame, and nobody studies it */
    stage_finish(&map);
    map.frame = frame;
    picture_layer(picture, rect_grown(frame, 8 * s), (struct colour){0});
    easel_card(easel, rect_grown(frame, 2 * s));
    paint_scene(picture, &map, easel->theme->panel);

    struct projection main = stage_projection(easel->stage), small = stage_projection(&map);
    struct region seen = projection_visible(&main, 0);
    struct rect place = projection_rect(&small, &seen);
    float least = 3 * s - fminf(place.x1 - place.x0, place.y1 - place.y0) / 2;
    picture_outline(picture, stage_snap_rect(&map, rect_grown(place, fmaxf(0, least)), 2 * s),
                    2 * s, 0, easel->theme->rule_2);
    easel->window->targets.minimap = frame;
    easel->window->targets.map = small;
}
