#include "cli/opening.h"

#include "base/signals.h"
#include "cli/progress.h"
#include "commands/viewer_loop.h"
#include "export/storyboard.h"
#include "number/number_options.h"
#include "show/live_scene.h"

#include <math.h>

/* In seconds, for a video whose length is left open: the most for one piece, and the hold. */
#define PIECE_SECONDS 0.7
#define HOLD_USUAL 1

#define HOLD_UNSTATED (-1)

struct request {
    const char *path;
    uint64_t from, frames;
    bool has_from;
    bool live;
    enum pace pace;
    enum { EASE_ON, EASE_OFF } ease;
    double rate, duration, hold;
    struct view to; /* only its focus, centre and zoom */
};

static bool set_from(void *target, const char *value, struct error *error)
{
    struct request *request = target;
    request->has_from = true;
    return index_parse(value, &request->from, error);
}

static bool set_frames(void *target, const char *value, struct error *error)
{
    return storyboard_parse_frames(value, &((struct request *)target)->frames, error);
}

static bool set_to_focus(void *target, const char *value, struct error *error)
{
    return view_set(&((struct request *)target)->to, "focus", value, error);
}

static bool set_to_centre(void *target, const char *value, struct error *error)
{
    return view_set(&((struct request *)target)->to, "center", value, error);
}

static bool set_to_zoom(void *target, const char *value, struct error *error)
{
    return view_set(&((struct request *)target)->to, "zoom", value, error);
}

static const struct option_spec options[] = {
    {"output", 'o', "FILE",
     "A folder for PNG frames, a pattern such as f-%04d.png, an .mp4 or a .gif",
     OPTION_FIELD(option_path, struct request, path)},
    {"from", 0, "N", "The first step; default the first piece, or the last for a zoom",
     .set = set_from},
    {"pace", 0, "log|linear", "How n grows from frame to frame; default log",
     OPTION_FIELD(option_choice, struct request, pace)},
    {"to-focus", 0, "N", "Zoom from the view to piece N", .set = set_to_focus},
    {"to-center", 0, "X,Y", "Move from the view to this centre", .set = set_to_centre},
    {"to-zoom", 0, "Z", "End at this zoom", .set = set_to_zoom},
    {"live", 0, NULL, "Film the commands as they run, as the window would show them",
     OPTION_FIELD(option_switch, struct request, live)},
    {"duration", 0, "SECONDS", "How long the motion lasts",
     OPTION_FIELD(option_number, struct request, duration), .least = 0.01, .most = 36000},
    {"frames", 0, "K", "The same in frames; default 150, or fewer for a few steps",
     .set = set_frames},
    {"ease", 0, "on|off", "Whether pieces slide in, and a following camera glides; default on",
     OPTION_FIELD(option_choice, struct request, ease)},
    {"fps", 0, "R", "Frames a second; default 30",
     OPTION_FIELD(option_number, struct request, rate), .least = FILM_MIN_RATE,
     .most = FILM_MAX_RATE},
    {"hold", 0, "SECONDS",
     "Stay at the end for this long; default 1 for a video of unstated length",
     OPTION_FIELD(option_number, struct request, hold), .most = 3600},
    {0},
};

/* 0 if the length is left open. */
static uint64_t frames_stated(const struct request *request)
{
    if (request->duration > 0)
        return count_max(2, (uint64_t)llround(request->duration * request->rate));
    return request->frames;
}

static uint64_t frames_held(const struct request *request)
{
    double seconds = request->hold;
    if (seconds == HOLD_UNSTATED)
        seconds = film_is_video(request->path) && !frames_stated(request) ? HOLD_USUAL : 0;
    return (uint64_t)llround(seconds * request->rate);
}

/* A folder has a frame for each of a few steps, and a video gives each the time to be seen. */
static uint64_t frames_usual(const struct request *request, const struct storyboard *plan)
{
    if (plan->flies)
        return FRAMES_USUAL;
    double each = film_is_video(request->path) ? fmax(1, PIECE_SECONDS * request->rate) : 1;
    return (uint64_t)fmin(FRAMES_USUAL, 1 + round(each) * (double)(plan->last - plan->first));
}

static bool make_plan(struct viewer *viewer, const struct request *request, struct storyboard *plan,
                      struct error *error)
{
    struct board *board = &viewer->board;
    struct timeline *timeline = board_timeline(board);
    *plan = (struct storyboard){
        .pace = request->pace,
        .eases = request->ease == EASE_ON,
        .flies = !camera_request_is_empty(&request->to.request),
    };
    if (plan->flies) {
        struct projection start = board_projection(board, 0);
        struct view view = board->view;
        view.request = request->to.request;
        if (!board_set_view(board, &view, error) || !viewer_settle(viewer, error))
            return false;
        struct camera end = board_projection(board, 0).camera;
        plan->flight = flight_plan(&start, &end);
    }
    plan->last = timeline_turns_shown(timeline);
    plan->first = plan->flies ? plan->last : count_min(1, plan->last);
    if (request->has_from) {
        if (!timeline_go_to_piece(timeline, request->from, error))
            return false;
        plan->first = timeline->goal;
    }
    if (plan->first > plan->last)
        return error_usage(error, "--from is beyond the last piece");
    plan->frames = frames_stated(request);
    if (!plan->frames)
        plan->frames = frames_usual(request, plan);
    return true;
}

static bool shoot_step(struct viewer *viewer, struct recording *recording,
                       const struct storyboard *plan, uint64_t frame, double rate,
                       struct error *error)
{
    struct board *board = &viewer->board;
    struct film_step step = storyboard_step(plan, board_timeline(board)->problem, frame);
    if (!timeline_go(board_timeline(board), step.goal, error))
        return false;
    camera_control_set_glides(&board->panes[0].camera, step.slow && frame > 0 && !plan->flies);
    if (plan->flies) {
        struct camera camera = storyboard_camera(plan, frame);
        board_fly(board, &camera);
    }
    if (!viewer_tick_film(viewer, 1 / rate, error))
        return false;
    return recording_add_step(recording, board, step.settling, error);
}

static bool film_steps(struct viewer *viewer, struct recording *recording,
                       const struct request *request, struct progress *progress,
                       struct error *error)
{
    struct storyboard plan;
    if (!make_plan(viewer, request, &plan, error) ||
        !recording_start(recording, &viewer->board, request->path, request->rate, error))
        return false;
    system_catch_interrupts();
    uint64_t total = plan.frames + frames_held(request);
    for (uint64_t frame = 0; frame < total; frame++) {
        if (!shoot_step(viewer, recording, &plan, frame, request->rate, error))
            return false;
        progress_update(progress, viewer->board.panes[0].timeline.shown,
                        (double)(frame + 1) / (double)total);
    }
    return true;
}

static bool shoot_live(struct viewer *viewer, struct recording *recording, struct error *error)
{
    struct live_scene live;
    live_scene_make(&live, &viewer->stage, recording->device);
    return recording_add(recording, &viewer->board, &live.scene, error);
}

static bool film_live(struct viewer *viewer, struct recording *recording,
                      const struct request *request, struct progress *progress, struct error *error)
{
    struct board *board = &viewer->board;
    if (!recording_start(recording, board, request->path, request->rate, error))
        return false;
    system_catch_interrupts();
    board_set_screen(board, recording->device);
    if (!script_has_more(&viewer->script)) {
        if (!timeline_go(board_timeline(board), 0, error))
            return false;
        timeline_play(board_timeline(board));
    }
    uint64_t stated = frames_stated(request);
    for (uint64_t frame = 0; frame < (stated ? stated : FRAMES_MOST); frame++) {
        if (!viewer_tick_film(viewer, frame ? 1 / request->rate : 0, error) ||
            !shoot_live(viewer, recording, error))
            return false;
        progress_update(progress, board_timeline(board)->shown,
                        stated ? (double)frame / (double)stated : 0);
        if (viewer->quitting || (viewer_is_at_rest(viewer) && !stated))
            break;
    }
    for (uint64_t held = frames_held(request); held > 0 && !system_interrupted(); held--)
        if (!shoot_live(viewer, recording, error))
            return false;
    return true;
}

static bool check(void *own, const struct script *script, struct error *error)
{
    const struct request *request = own;
    if (!request->path)
        return error_usage(error, "animate needs -o with a folder, an .mp4 or a .gif");
    if (request->frames && request->duration > 0)
        return error_usage(error, "give --frames or --duration, not both");
    if (frames_stated(request) > FRAMES_MOST)
        return error_usage(error, "a film has 2 to %d frames", FRAMES_MOST);
    if (!request->live)
        return true;
    if (request->has_from || !camera_request_is_empty(&request->to.request))
        return error_usage(error,
                           "--live takes its motion from -c, not from --from or --to options");
    if (!script_has_more(script) && !frames_stated(request))
        return error_usage(error, "--live needs commands to film, or a --duration");
    return true;
}

static bool animate(void *own, struct viewer *viewer, struct error *error)
{
    const struct request *request = own;
    struct recording recording = {0};
    struct progress progress;
    progress_start(&progress, 0);
    bool filmed = request->live ? film_live(viewer, &recording, request, &progress, error)
                                : film_steps(viewer, &recording, request, &progress, error);
    progress_end(&progress, filmed);
    if (filmed)
        return recording_finish(&recording, &viewer->board, &viewer->notice, error);
    recording_abandon(&recording);
    return false;
}

static bool is_live(const void *own)
{
    return ((const struct request *)own)->live;
}

static enum status run(struct arguments *arguments, struct error *error)
{
    struct request request = {.rate = RECORDING_RATE, .hold = HOLD_UNSTATED};
    return opening_run((struct headless){check, animate, .holds_script = is_live}, arguments,
                       &request, error);
}

const struct subcommand animate_subcommand = {
    .name = "animate",
    .operands = "[FILE.png]",
    .summary = "Make frames or a film of the packing, or of a zoom",
    .description =
        "Draws the steps from --from to the last piece, or a zoom from the view to the one "
        "that the --to options give, or both at once. With --live it films the commands instead, "
        "until they end or for --duration. Films need ffmpeg on the PATH.",
    .groups = {{"Animation", options}, OPENING_GROUPS},
    .examples =
        {
            {"squarepack animate -n 1e4 -o fill.gif", "The rectangle filling."},
            {"squarepack animate -n 1e9 --to-focus 987654321 -o dive.mp4", "A dive to one square."},
            {"squarepack animate -n 30 --duration 12 --counter -o slow.mp4", "Piece by piece."},
            {"squarepack animate -n 1e6 -c 'follow widest' -o frames",
             "PNG frames that follow the widest box."},
        },
    .references = {{"Commands for -c", opening_command_row}},
    .run = run,
};
