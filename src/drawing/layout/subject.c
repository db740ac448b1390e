#include "layout/subject.h"

#include "figure/annotation.h"
#include "figure/figures.h"
#include "figure/strip_schematic.h"
#include "paint/marks.h"
#include "paint/narration.h"
#include "paint/painter.h"
#include "paint/stuck_card.h"

#include <math.h>

/* Halvings of the range of scales, which find the largest to one part in 4000. */
#define FITTING_STEPS 12

struct region subject_region(const struct scene *scene)
{
    if (scene->style->figure == FIGURE_STRIP)
        return schematic_region(scene);
    return paint_ground(scene);
}

struct subject_extent subject_measure(const struct scene *scene)
{
    struct projection projection = scene_projection(scene);
    struct region region = subject_region(scene);
    struct subject_extent extent = {.body = projection_rect(&projection, &region)};
    /* The stuck box and the newest piece have outlines of twice the usual width. */
    extent.ink = rect_grown(extent.body, scene->line);

    struct picture scratch = {0};
    picture_layer(&scratch, scene->frame, (struct colour){0});
    extent.complete = figure_annotate(&scratch, scene);
    marks_highlights(&scratch, scene);
    /* On a screen these come and go, and the camera must not move with them. */
    if (scene->device.print && scene->settling == 0)
        marks_step(&scratch, scene);
    for (size_t i = 0; i < scratch.mark_count; i++)
        extent.ink = rect_union(extent.ink, picture_mark_extent(&scratch, &scratch.marks[i]));
    picture_destroy(&scratch);
    return extent;
}

static struct rect uncovered_frame(const struct scene *scene)
{
    struct rect frame = scene->frame;
    frame.y1 = fminf(frame.y1, scene->floor);
    return frame;
}

bool subject_is_whole(const struct scene *scene, const struct subject_extent *extent)
{
    return extent->complete &&
           rect_contains(rect_grown(uncovered_frame(scene), -scene->plan.margin), extent->ink);
}

float subject_padding(const struct scene *scene)
{
    if (scene->device.print)
        return scene->plan.margin + scene->device.point;
    return fminf(0.6F * scene->type, 0.07F * rect_width(scene->frame));
}

/* The camera on which the subject is centred in the frame, and as large as that allows. It faces
 * the way that the scene's does. */
static struct camera subject_fit(const struct scene *scene)
{
    struct rect room = rect_grown(uncovered_frame(scene), -subject_padding(scene));
    struct region region = subject_region(scene);
    struct projection projection = scene_projection(scene);
    struct scene trial = *scene;
    trial.camera = projection_fitting(&projection, &region, room);
    projection = scene_projection(&trial);

    float middle_x = (room.x0 + room.x1) / 2;
    float middle_y = (room.y0 + room.y1) / 2;
    double fitting = 0;
    double too_large = 1;
    for (int step = 0; step < FITTING_STEPS; step++) {
        double factor = (fitting + too_large) / 2;
        trial.camera = projection_zoomed(&projection, factor, middle_x, middle_y);
        struct rect ink = subject_measure(&trial).ink;
        if (rect_width(ink) <= rect_width(room) && rect_height(ink) <= rect_height(room))
            fitting = factor;
        else
            too_large = factor;
    }
    trial.camera = projection_zoomed(&projection, fitting, middle_x, middle_y);
    struct rect ink = subject_measure(&trial).ink;
    projection = scene_projection(&trial);
    return projection_panned(&projection, middle_x - (ink.x0 + ink.x1) / 2,
                             middle_y - (ink.y0 + ink.y1) / 2);
}

/* The scene's camera, drawn back if a window's panels or the stuck card would hide anything. */
static struct camera uncovered(const struct scene *scene)
{
    struct projection projection = scene_projection(scene);
    struct rect drawn = projection_rect(&projection, &projection.container);
    struct rect inner = drawn;
    if (drawn.y1 > scene->floor)
        inner.y1 = scene->floor - 0.5F * scene->type;
    if (scene->narration) {
        inner.x0 = fmaxf(inner.x0, scene->frame.x0 + SIDE_MARK_WIDTH * scene_interface(scene));
        inner.y1 = fminf(inner.y1, scene->floor - SIDE_MARK_HEIGHT * scene_interface(scene));
    }
    if (scene->stuck_at)
        inner.x1 = fminf(drawn.x1, scene->frame.x1 - stuck_card_room(scene));
    bool roomy = inner.x1 - inner.x0 > (drawn.x1 - drawn.x0) / 2 &&
                 inner.y1 - inner.y0 > (drawn.y1 - drawn.y0) / 2;
    if (!roomy || rect_contains(inner, drawn))
        return scene->camera;
    return projection_fitting(&projection, &projection.container, inner);
}

struct camera subject_home_camera(const struct scene *scene, enum facing facing)
{
    bool is_figure = scene->style->figure;
    bool sideways = facing == FACING_SIDEWAYS;
    /* The paper's figures stand upright. */
    if (facing == FACING_AUTO && !is_figure)
        sideways = camera_prefers_sideways(&scene->container, scene->frame);
    struct scene fitted = *scene;
    fitted.camera = camera_fit(&scene->container, sideways);
    if (scene->plan.tight)
        return subject_fit(&fitted);
    fitted.camera = is_figure ? figure_camera(&fitted) : uncovered(&fitted);
    if (!scene->plan.measured)
        return fitted.camera;
    struct subject_extent extent = subject_measure(&fitted);
    return subject_is_whole(&fitted, &extent) ? fitted.camera : subject_fit(&fitted);
}
