#include "page/home_camera.h"

#include "figure/annotation.h"
#include "figure/subject.h"
#include "paint/narration.h"
#include "paint/stuck_card.h"

#include <math.h>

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

struct camera home_camera(const struct scene *scene, enum facing facing)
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
