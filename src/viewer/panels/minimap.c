#include "panels/minimap.h"

#include "number/notation.h"
#include "paint/painter.h"
#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>

/* In the units of the panels. */
#define MAP_WIDTH 170
#define MAP_HEIGHT 130
#define RUNG_HEIGHT 76
#define RUNG_GAP 10

/* Each rung is this many times closer than the last, or a power of that if there are too few. */
#define RUNG_FACTOR 300

/* A rung appears once the view is this many times closer than it. */
#define RUNG_LEAD 4

static struct rect first_frame(const struct panel *panel, struct rect room)
{
    const struct region *container = &panel->scene->container;
    float scale = panel->scale;
    enum axis horizontal = panel->scene->camera.sideways ? AXIS_Y : AXIS_X;
    float aspect = (float)(fixed_to_double(container->high[horizontal]) /
                           fixed_to_double(container->high[axis_other(horizontal)]));
    float width = roundf(scale * fmaxf(30, fminf(MAP_WIDTH, MAP_HEIGHT * aspect)));
    float height = roundf(scale * fmaxf(30, fminf(MAP_HEIGHT, MAP_WIDTH / aspect + 6)));
    float right = roundf(room.x1 - PANEL_MARGIN * scale);
    float top = roundf(room.y0 + PANEL_MARGIN * scale);
    return (struct rect){right - width, top, right, top + height};
}

/* A rung has the shape of a landscape window, and shows what the main view would at its zoom. */
static struct projection rung_at(const struct panel *panel, struct rect frame, double zoom)
{
    const struct scene *scene = panel->scene;
    struct projection main = scene_projection(scene);
    struct camera camera = scene->camera;
    camera.zoom = 1;
    double wanted =
        main.scale * zoom / scene->camera.zoom * rect_width(frame) / rect_width(main.frame);
    camera.zoom = wanted / projection_make(&camera, &scene->container, frame).scale;
    return projection_make(&camera, &scene->container, frame);
}

static struct ladder plan(const struct panel *panel, struct rect room)
{
    const struct scene *scene = panel->scene;
    float scale = panel->scale;
    struct rect frame = first_frame(panel, room);
    struct camera whole = camera_fit(&scene->container, scene->camera.sideways);
    struct ladder ladder = {{projection_make(&whole, &scene->container, frame)}, {1}, 1};
    double fitting =
        floorf((room.y1 - frame.y1 - 4 * RUNG_GAP * scale) / ((RUNG_HEIGHT + RUNG_GAP) * scale));
    double most = fmin(RUNGS_MOST - 1, fitting);
    double wanted = floor(log(scene->camera.zoom / RUNG_LEAD) / log(RUNG_FACTOR));
    if (most < 1 || wanted < 1)
        return ladder;
    double stride = ceil(wanted / most);
    frame.x0 = frame.x1 - roundf(MAP_WIDTH * scale);
    for (; (double)ladder.count * stride <= wanted; ladder.count++) {
        frame.y0 = frame.y1 + roundf(RUNG_GAP * scale);
        frame.y1 = frame.y0 + roundf(RUNG_HEIGHT * scale);
        ladder.zooms[ladder.count] = pow(RUNG_FACTOR, (double)ladder.count * stride);
        ladder.rungs[ladder.count] = rung_at(panel, frame, ladder.zooms[ladder.count]);
    }
    return ladder;
}

static void draw_zoom(const struct panel *panel, struct rect frame, double zoom)
{
    char number[NOTATION_TEXT];
    char math[2 * NOTATION_TEXT];
    snprintf(math, sizeof math, "\\text{zoom }%s", notation_math(number, zoom, 2));
    struct text_style style = panel_text(panel, panel->theme->text);
    style.size *= 0.8F;
    float pad = 3 * panel->scale;
    float width = typeset_math(NULL, 0, 0, style, math).width;
    struct rect ground = {frame.x0, frame.y1 - style.size - 2 * pad, frame.x0 + width + 2 * pad,
                          frame.y1};
    picture_rect(panel->picture, ground, 0, panel->theme->panel);
    typeset_math(panel->picture, frame.x0 + pad, frame.y1 - pad, style, math);
}

/* `closer` is the next rung, or the main view. */
static void draw_rung(const struct panel *panel, const struct projection *rung,
                      const struct projection *closer)
{
    const struct scene *scene = panel->scene;
    struct picture *picture = panel->picture;
    float scale = panel->scale;
    struct style style = {.theme = scene->style->theme,
                          .labels = LABELS_NONE,
                          .cuts = TOGGLE_OFF,
                          .line_width = 0.35};
    struct scene map = {.tree = scene->tree,
                        .shown = scene->shown,
                        .style = &style,
                        .device = scene->device,
                        .camera = rung->camera};
    /* It is drawn in every frame, and nobody studies it. */
    map.device.grain = 2;
    scene_finish(&map);
    map.frame = rung->frame;
    picture_layer(picture, rect_grown(rung->frame, 8 * scale), (struct colour){0});
    panel_card(panel, rect_grown(rung->frame, 2 * scale));
    paint_packing(picture, &map, panel->theme->panel);

    struct region seen = projection_visible(closer, 0);
    struct rect place = projection_rect(rung, &seen);
    float least = 3 * scale - fminf(rect_width(place), rect_height(place)) / 2;
    picture_outline(picture, scene_snap_rect(&map, rect_grown(place, fmaxf(0, least)), 2 * scale),
                    2 * scale, 0, panel->theme->rule_2);
}

struct ladder minimap_draw(const struct panel *panel)
{
    struct rect room = panel->scene->frame;
    room.y1 = fminf(room.y1, panel->floor);
    if (rect_width(room) < 2.5F * MAP_WIDTH * panel->scale ||
        rect_height(room) < 2 * MAP_HEIGHT * panel->scale)
        return (struct ladder){0};
    struct ladder ladder = plan(panel, room);
    struct projection main = scene_projection(panel->scene);
    for (size_t i = 0; i < ladder.count; i++) {
        draw_rung(panel, &ladder.rungs[i], i + 1 < ladder.count ? &ladder.rungs[i + 1] : &main);
        if (i > 0)
            draw_zoom(panel, ladder.rungs[i].frame, ladder.zooms[i]);
    }
    return ladder;
}
