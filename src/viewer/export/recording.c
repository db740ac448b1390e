#include "export/recording.h"

#include "base/memory.h"
#include "export/export.h"
#include "export/page_fit.h"
#include "figure/compose.h"
#include "view/view_warnings.h"

#include <stdlib.h>

bool recording_start(struct recording *recording, struct board *board, const char *target,
                     double rate, struct error *error)
{
    if (board->view.page.height == 0)
        return error_usage(error, "a film's size needs both a width and a height");
    struct device device;
    if (!page_fit_device(board, true, &device, error))
        return false;
    view_warn(&board->view, IMAGE_PNG);
    struct fresh_name name = {0};
    if (!target && !export_reserve_name(board, &name, "-frames", error))
        return false;
    const char *path = target ? target : name.path;
    struct film_options options = {(int)device.width, (int)device.height, rate,
                                   page_dpi(&board->view.page)};
    struct film *film = film_open(path, &options, error);
    if (film)
        *recording = (struct recording){.film = film, .name = memory_text(path), .device = device};
    fresh_name_release(&name);
    return film != NULL;
}

bool recording_add(struct recording *recording, struct board *board, const struct scene *scene,
                   struct error *error)
{
    recording->latest = *scene;
    recording->latest.in_film = true;
    struct picture picture = {0};
    compose(&picture, &recording->latest);
    char *view = film_is_video(recording->name) ? NULL : export_view_json(board, recording->device);
    bool added = film_add(recording->film, &picture, view, error);
    recording->frames++;
    free(view);
    picture_destroy(&picture);
    if (!added)
        recording_abandon(recording);
    return added;
}

bool recording_add_step(struct recording *recording, struct board *board, double settling,
                        struct error *error)
{
    struct scene scene = board_scene(board, recording->device, false);
    /* The piece at which a packing is stuck has no place to slide to. */
    scene.settling = scene.stuck_at ? 0 : settling;
    return recording_add(recording, board, &scene, error);
}

bool recording_is_still(const struct recording *recording, const struct scene *next)
{
    const struct scene *latest = &recording->latest;
    return recording->frames && next->shown == latest->shown &&
           next->settling == latest->settling && next->theme == latest->theme &&
           next->camera.zoom == latest->camera.zoom &&
           next->camera.centre[AXIS_X] == latest->camera.centre[AXIS_X] &&
           next->camera.centre[AXIS_Y] == latest->camera.centre[AXIS_Y];
}

bool recording_finish(struct recording *recording, const struct board *board, struct notice *notice,
                      struct error *error)
{
    bool finished = film_finish(recording->film, error);
    if (finished)
        export_announce(notice, recording->name, board->on_screen);
    recording->film = NULL;
    recording_abandon(recording);
    return finished;
}

void recording_abandon(struct recording *recording)
{
    film_abandon(recording->film);
    free(recording->name);
    *recording = (struct recording){0};
}
