#include "export/step_film.h"

bool step_film_start(struct step_film *film, struct board *board, const struct view *view,
                     const struct storyboard *plan, const char *target, struct error *error)
{
    *film = (struct step_film){.plan = *plan,
                               .view = *view,
                               .packing = board->packing,
                               .shown = timeline_turns_shown(board_timeline(board))};
    board_swap_view(board, &film->view);
    bool started = recording_start(&film->recording, board, target, RECORDING_RATE, error);
    board_swap_view(board, &film->view);
    return started;
}

void step_film_stop(struct step_film *film, struct board *board)
{
    if (board->packing == film->packing)
        timeline_go(board_timeline(board), film->shown, &(struct error){0});
    recording_abandon(&film->recording);
}

static bool add_frame(struct step_film *film, struct board *board, double settling,
                      struct error *error)
{
    board_swap_view(board, &film->view);
    bool added = recording_add_step(&film->recording, board, settling, error);
    board_swap_view(board, &film->view);
    return added;
}

bool step_film_tick(struct step_film *film, struct board *board, struct notice *notice,
                    struct error *error)
{
    struct timeline *timeline = board_timeline(board);
    struct recording *recording = &film->recording;
    struct film_step step = storyboard_step(&film->plan, timeline->problem, recording->frames);
    if (!film->has_asked && !timeline_go(timeline, step.goal, error))
        return false;
    film->has_asked = true;
    if (board_is_behind(board))
        return true;
    film->has_asked = false;
    if (!add_frame(film, board, step.settling, error))
        return false;
    if (recording->frames < film->plan.frames)
        return true;
    bool finished = recording_finish(recording, board, notice, error);
    step_film_stop(film, board);
    return finished;
}
