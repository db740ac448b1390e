#include "export/step_film.h"

bool step_film_start(struct step_film *film, struct board *board, const struct view *view,
                     uint64_t from, uint64_t frames, const char *target, struct error *error)
{
    struct storyboard plan = {
        .first = turn_order_through(&board_problem(board)->order, from),
        .last = timeline_turns_shown(board_timeline(board)),
        .frames = frames,
        .eases = true,
    };
    if (plan.first > plan.last)
        return error_usage(error, "the run would start beyond the step that is shown");
    *film = (struct step_film){.plan = plan, .view = *view, .packing = board->packing};
    board_swap_view(board, &film->view);
    bool started = recording_start(&film->recording, board, target, RECORDING_RATE, error);
    board_swap_view(board, &film->view);
    return started;
}

void step_film_stop(struct step_film *film, struct board *board)
{
    if (step_film_is_on(film) && board->packing == film->packing)
        timeline_go(board_timeline(board), film->plan.last, &(struct error){0});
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
    if (timeline->goal != step.goal)
        return timeline_go(timeline, step.goal, error);
    if (board_is_behind(board))
        return true;
    if (!add_frame(film, board, step.settling, error)) {
        timeline_go(timeline, film->plan.last, &(struct error){0});
        return false;
    }
    if (recording->frames == film->plan.frames)
        return recording_finish(recording, board, notice, error);
    step = storyboard_step(&film->plan, timeline->problem, recording->frames);
    return timeline_go(timeline, step.goal, error);
}
