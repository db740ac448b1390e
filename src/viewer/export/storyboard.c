#include "export/storyboard.h"

#include "number/index.h"

#include <math.h>

/* In steps from one frame to the next: faster pieces do not slide, since they would flicker. */
#define SLIDING_PACE_MOST 0.5

bool storyboard_parse_frames(const char *text, uint64_t *frames, struct error *error)
{
    if (!index_parse(text, frames, error))
        return false;
    if (*frames < 2 || *frames > FRAMES_MOST)
        return error_usage(error, "a film has 2 to %d frames", FRAMES_MOST);
    return true;
}

static double share_at(const struct storyboard *board, uint64_t frame)
{
    return frame + 1 >= board->frames ? 1 : (double)frame / (double)(board->frames - 1);
}

/* The steps that are done by a frame. There is a new one in each while there are steps enough. */
static double steps_done(const struct storyboard *board, const struct problem *problem,
                         uint64_t frame)
{
    double share = share_at(board, frame);
    double span = (double)(board->last - board->first);
    if (share == 1)
        return span;
    double start =
        fmax(1, (double)problem_index(problem, board->first) / (double)problem->pieces.step);
    double done = share * span;
    if (board->pace == PACE_LOG)
        done = start * expm1(share * log1p(span / start));
    if (span + 1 >= (double)board->frames)
        done = fmax(done, (double)frame);
    return done;
}

struct film_step storyboard_step(const struct storyboard *board, const struct problem *problem,
                                 uint64_t frame)
{
    double done = steps_done(board, problem, frame);
    uint64_t moving = count_min(frame, board->frames - 1);
    double pace = steps_done(board, problem, moving);
    if (moving > 0)
        pace -= steps_done(board, problem, moving - 1);
    if (!board->eases || pace > SLIDING_PACE_MOST)
        return (struct film_step){board->first + (uint64_t)llround(done), 0, false};
    /* Rounding must not start a piece that is not yet due. */
    double begun = ceil(done - 1e-9);
    return (struct film_step){board->first + (uint64_t)fmax(0, begun), fmax(0, begun - done), true};
}

struct camera storyboard_camera(const struct storyboard *board, uint64_t frame)
{
    return flight_at(&board->flight, share_at(board, frame));
}
