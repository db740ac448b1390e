#include "pane/board.h"

#include "figure/figures.h"
#include "view/versus.h"

#include <string.h>

void board_init(struct board *board, struct waker waker)
{
    *board = (struct board){.count = 1};
    pane_init(&board->panes[0], waker, false);
    view_init(&board->view);
}

void board_destroy(struct board *board)
{
    for (size_t i = 0; i < board->count; i++)
        pane_destroy(&board->panes[i]);
}

void board_set_screen(struct board *board, struct device screen)
{
    board->screen = screen;
    board->on_screen = true;
    for (size_t i = 0; i < board->count; i++)
        camera_control_set_glides(&board->panes[i].camera, true);
}

void board_set_attended(struct board *board, bool attended)
{
    board->attended = attended;
}

void board_set_band(struct board *board, enum band_rule band)
{
    board->band = band;
}

void board_set_window_page(struct board *board, struct page page, bool adopts)
{
    board->window_page = page;
    if (adopts && !board->page_is_own)
        board->view.page = page;
}

void board_own_page(struct board *board, bool own)
{
    board->page_is_own = own;
    board_set_window_page(board, board->window_page, true);
}

void board_leave_figure(struct board *board)
{
    view_leave_figure(&board->view);
    board->revision++;
}

void board_swap_view(struct board *board, struct view *view)
{
    struct view own = board->view;
    board->view = *view;
    *view = own;
    board->pages[false] = (struct laid_out_page){0};
}

/* Shows a second problem beside the first, or none if it is NULL. */
static bool switch_second(struct board *board, const struct problem *problem, struct error *error)
{
    struct timeline *first = board_timeline(board);
    struct pane *second = &board->panes[1];
    board->packing++;
    board->revision++;
    if (problem && board->count == 1) {
        pane_init(second, first->waker, board->on_screen);
        if (first->stays_at_goal)
            timeline_stay_at_goal(&second->timeline);
        board->count = 2;
    }
    if (problem) {
        board->difference = (struct difference){0};
        versus_title(board->pairing.titles[0], first->problem, problem);
        versus_title(board->pairing.titles[1], problem, first->problem);
        uint64_t goal = timeline_match(problem, first->problem, first->goal);
        if (pane_switch(second, problem, goal, error))
            return true;
    }
    if (board->count == 2)
        pane_destroy(second);
    board->count = 1;
    board->view.versus[0] = '\0';
    timeline_allow_for(first, 0);
    return !problem;
}

/* `versus` has the flags of the second packing, if there is to be one. */
static bool switch_panes(struct board *board, const struct problem *problem, uint64_t goal,
                         const char *versus, struct error *error)
{
    const struct problem *second = *versus ? versus_problem(problem, versus, error) : NULL;
    if (*versus && !second)
        return false;
    bool switched = pane_switch(&board->panes[0], problem, goal, error);
    if (switched) {
        board_leave_figure(board);
        switched = switch_second(board, second, error);
    }
    problem_release(second);
    return switched;
}

bool board_switch(struct board *board, const struct problem *problem, uint64_t goal, bool afresh,
                  struct error *error)
{
    if (!switch_panes(board, problem, goal, afresh ? "" : board->view.versus, error))
        return false;
    if (afresh) {
        board->view.style.highlight_count = 0;
        board->view.style.insets = (struct insets){0};
    }
    return true;
}

bool board_restore(struct board *board, const struct saved_view *saved, struct error *error)
{
    timeline_pause(board_timeline(board));
    if (!switch_panes(board, saved->problem, saved->turns, saved->view.versus, error))
        return false;
    memcpy(board->view.versus, saved->view.versus, VERSUS_TEXT);
    for (size_t i = 0; i < board->count; i++)
        camera_control_init(&board->panes[i].camera, board->on_screen);
    return board_set_view(board, &saved->view, error);
}

static bool has_band(const struct board *board)
{
    return board->band == BAND_ON ||
           (board->band == BAND_UNLESS_FIGURE && !board->view.style.figure);
}

/* A pane's scene before it is laid out. */
static struct scene bare_scene(struct board *board, size_t index, struct device device, bool live)
{
    static const struct narration blank;
    struct pane *pane = &board->panes[index];
    const struct style *style = &board->view.style;
    const struct bound *bound = style->strip ? pane_bound(pane) : NULL;
    struct scene scene = {
        .tree = pane->timeline.tree,
        .shown = pane->timeline.shown,
        .style = style,
        .device = device,
        .stuck_at = timeline_stuck_at(&pane->timeline),
        .strip = bound ? &bound->strip : NULL,
        .omitted = figure_get(style->figure)->omitted,
        .wants_cuts = figure_get(style->figure)->cuts,
        .pairing = board->count > 1 ? &board->pairing : NULL,
        .is_second = index > 0,
        .live = live,
        .narration = live && has_band(board) ? &blank : NULL,
    };
    scene.marks = toggle_is_on(style->marks, false) && !(scene.is_second && scene.stuck_at);
    for (size_t i = 0; i < board->count; i++)
        scene.doubtful = scene.doubtful || timeline_is_doubtful(&board->panes[i].timeline);
    return scene;
}

static void update_remark(struct board *board)
{
    char remark[PAIRING_TEXT] = "";
    difference_describe(remark, sizeof remark, &board->difference, &board->panes[0].timeline,
                        &board->panes[1].timeline);
    if (strcmp(remark, board->pairing.remark) != 0)
        board->revision++;
    memcpy(board->pairing.remark, remark, sizeof remark);
}

/* Lays the page out. With `at_home`, every camera is taken to be at home. */
static void make_scenes(struct scene scenes[2], struct board *board, struct device device,
                        bool live, bool at_home)
{
    bool is_pair = board->count > 1;
    bool is_linked = board_cameras(board) == 1;
    const bool home[2] = {at_home || board->panes[0].camera.home,
                          at_home || is_linked || board->panes[1].camera.home};
    /* The page faces as a camera that has left home does. */
    enum facing facing = board->view.facing;
    for (size_t i = 0; i < 2; i++)
        if (facing == FACING_AUTO && !home[i])
            facing = camera_facing(&board->panes[i].camera.camera);
    scenes[0] = bare_scene(board, 0, device, live);
    if (is_pair) {
        scenes[1] = bare_scene(board, 1, device, live);
        update_remark(board);
    }
    /* A page that has only a width is no window's, so its insets may follow the camera. */
    if (!home[0] && device.height_rule == HEIGHT_OF_VIEW) {
        scenes[0].camera = board->panes[0].camera.camera;
        scenes[0].camera.sideways = facing == FACING_SIDEWAYS;
    }
    page_recall(&board->pages[live], scenes, board->count, facing, board->revision);

    for (size_t i = 0; i < 2; i++) {
        if (!home[i]) {
            scenes[i].camera = board->panes[i].camera.camera;
            scenes[i].camera.sideways = facing == FACING_SIDEWAYS;
        }
    }
    if (is_pair && home[0] && home[1])
        page_level_scales(scenes);
    else if (is_pair && is_linked)
        page_link_camera(&scenes[1], &scenes[0]);
}

enum glow board_glow(const struct board *board, struct device device)
{
    enum glow glow = board->view.style.glow;
    bool is_watched = device.interface > 0 || (board->attended && board->screen.interface > 0);
    if (glow == GLOW_UNSTATED)
        glow = is_watched && !board->view.style.figure ? GLOW_AUTO : GLOW_OFF;
    if (glow == GLOW_AUTO)
        glow = board->panes[0].timeline.playing ? GLOW_NEW : GLOW_SMALL;
    return glow;
}

static void light(struct scene *scene, struct pane *pane, enum glow glow)
{
    scene->glow = glow;
    if (glow == GLOW_NEW)
        scene->new_rows = measures_new_rows(&pane->measures, scene->tree, scene->shown);
}

struct scene board_scene(struct board *board, struct device device, bool live)
{
    struct scene scenes[2];
    make_scenes(scenes, board, device, live, false);
    light(&scenes[0], &board->panes[0], board_glow(board, device));
    if (board->count > 1) {
        light(&scenes[1], &board->panes[1], scenes[0].glow);
        board->seconds[live] = scenes[1];
        scenes[0].second = &board->seconds[live];
    }
    return scenes[0];
}

struct projection board_projection(struct board *board, size_t pane)
{
    struct scene scenes[2];
    make_scenes(scenes, board, board->screen, true, false);
    return scene_projection(&scenes[pane]);
}

struct camera board_home_camera(struct board *board, size_t pane)
{
    struct scene scenes[2];
    make_scenes(scenes, board, board->screen, true, true);
    return scenes[pane].camera;
}

struct pane *board_camera_at(struct board *board, const float point[2], struct projection *now)
{
    *now = board_projection(board, 0);
    struct projection last = board_projection(board, board->count - 1);
    if (!rect_holds(last.frame, point[0], point[1]))
        return &board->panes[0];
    if (board_cameras(board) > 1) {
        *now = last;
        return &board->panes[1];
    }
    /* The one camera looks through the middle of each frame. */
    struct rect frame = now->frame;
    float dx = (last.frame.x0 + last.frame.x1 - frame.x0 - frame.x1) / 2;
    float dy = (last.frame.y0 + last.frame.y1 - frame.y0 - frame.y1) / 2;
    now->frame = (struct rect){frame.x0 + dx, frame.y0 + dy, frame.x1 + dx, frame.y1 + dy};
    return &board->panes[0];
}

struct saved_view board_save(struct board *board, struct device device)
{
    const struct timeline *timeline = board_timeline(board);
    struct saved_view saved = {
        .problem = problem_share(timeline->problem),
        .turns = timeline_turns_shown(timeline),
        .view = board->view,
    };
    struct scene scenes[2] = {0};
    make_scenes(scenes, board, device, false, false);
    saved.view.facing = camera_facing(&scenes[0].camera);
    bool home = board->panes[0].camera.home;
    if (!home)
        saved.view.request = pane_request_for(&board->panes[0], &scenes[0].camera);
    if (board_cameras(board) > 1 && !(home && board->panes[1].camera.home))
        saved.view.second_request = pane_request_for(&board->panes[1], &scenes[1].camera);
    /* A stuck packing stays behind, while the one beside it goes on. */
    if (board->count > 1 && timeline_stuck_at(timeline))
        saved.turns = timeline->goal;
    return saved;
}

struct saved_view board_save_for_link(struct board *board)
{
    struct saved_view saved = board_save(board, board->screen);
    struct scene at_home[2];
    make_scenes(at_home, board, board->screen, false, true);
    if (camera_facing(&at_home[0].camera) == saved.view.facing)
        saved.view.facing = board->view.facing;
    return saved;
}

static bool check_versus(const struct view *view, struct error *error)
{
    if (view->versus[0] && view->style.figure)
        return error_usage(error, "one of the paper's figures cannot have a second packing");
    if (!view->versus[0] && !camera_request_is_empty(&view->second_request))
        return error_usage(error, "there is no second packing; add one with versus");
    return true;
}

/* Without a request of its own, the second camera takes the first one's. */
static bool aim(struct board *board, const struct view *view, struct error *error)
{
    for (size_t i = 0; i < board_cameras(board); i++) {
        const struct camera_request *request = &view->request;
        if (i > 0 && !camera_request_is_empty(&view->second_request))
            request = &view->second_request;
        if (camera_request_is_empty(request) || request->is_home)
            continue;
        struct projection now = board_projection(board, i);
        if (!pane_aim(&board->panes[i], &now, request, error))
            return false;
    }
    return true;
}

bool board_set_view(struct board *board, const struct view *view, struct error *error)
{
    if (!figure_suits(view->style.figure, board_problem(board), error) ||
        !check_versus(view, error))
        return false;
    if (!board->on_screen && !view_device(view, true, &board->screen, error))
        return false;
    if (strcmp(view->versus, board->view.versus) != 0 &&
        !switch_panes(board, board_problem(board), board_timeline(board)->goal, view->versus,
                      error))
        return false;
    bool linked = view->link == LINK_ON && camera_request_is_empty(&view->second_request);
    /* A camera that is set free starts from where the link had it. */
    if (!linked && board->count > board_cameras(board)) {
        struct camera camera = board_projection(board, 1).camera;
        camera_control_place(&board->panes[1].camera, &camera, board->panes[0].camera.home);
    }
    board->view = *view;
    board->view.request = board->view.second_request = (struct camera_request){0};
    board->view.link = linked ? LINK_ON : LINK_OFF;
    board->revision++;
    return aim(board, view, error);
}

void board_fly(struct board *board, const struct camera *to)
{
    struct projection now = board_projection(board, 0);
    pane_fly(&board->panes[0], &now, to, false);
}

void board_fly_home(struct board *board)
{
    for (size_t i = 0; i < board_cameras(board); i++) {
        struct camera home = board_home_camera(board, i);
        struct projection now = board_projection(board, i);
        pane_fly(&board->panes[i], &now, &home, true);
    }
}

bool board_land(struct board *board)
{
    bool landed = false;
    for (size_t i = 0; i < board->count; i++) {
        struct camera_control *camera = &board->panes[i].camera;
        if (camera_control_is_flying(camera)) {
            camera_control_advance(camera, camera->duration);
            landed = true;
        }
    }
    return landed;
}

static bool tick_camera(struct board *board, size_t index, double seconds, bool *changed,
                        struct error *error)
{
    struct pane *pane = &board->panes[index];
    if (!pane_camera_is_due(pane))
        return true;
    struct projection now = board_projection(board, index);
    return pane_tick_camera(pane, &now, seconds, changed, error);
}

/* If the second packing cannot go on, the first goes back to it, so that both show one n. */
static bool tick_second(struct board *board, double seconds, double drain_seconds, bool *changed,
                        struct error *error)
{
    struct timeline *first = board_timeline(board);
    struct pane *pane = &board->panes[1];
    struct timeline *second = &pane->timeline;
    timeline_allow_for(first, second->bytes);
    timeline_allow_for(second, first->bytes);
    enum follow follow = board_cameras(board) > 1 ? board->panes[0].camera.follow : FOLLOW_NONE;
    if (follow != pane->camera.follow)
        camera_control_follow(&pane->camera, follow);
    bool going = timeline_follow(second, first, error) &&
                 pane_tick(pane, seconds, drain_seconds, changed, error);
    difference_advance(&board->difference, first, second);
    if (going && tick_camera(board, 1, seconds, changed, error))
        return true;
    if (!going)
        timeline_go(first, timeline_match(first->problem, second->problem, second->shown),
                    &(struct error){0});
    error_prefix(error, "the second packing");
    return false;
}

bool board_tick(struct board *board, double seconds, double drain_seconds, bool *changed,
                struct error *error)
{
    const struct timeline *first = board_timeline(board);
    double drain_each = drain_seconds / (double)board->count;
    bool waits_for_second = first->playing && board_is_behind(board);
    if (!waits_for_second && !pane_tick(&board->panes[0], seconds, drain_each, changed, error))
        return false;
    /* The schematic shows no step, so moving on from it leaves it. */
    if (board->view.style.figure == FIGURE_STRIP && first->goal != first->problem->turns)
        board_leave_figure(board);
    if (board->count > 1 && !tick_second(board, seconds, drain_each, changed, error))
        return false;
    return tick_camera(board, 0, seconds, changed, error);
}

void board_await(const struct board *board, double seconds)
{
    const struct timeline *last = &board->panes[board->count - 1].timeline;
    timeline_await(timeline_is_behind(last) ? last : &board->panes[0].timeline, seconds);
}

static bool any_pane(const struct board *board, bool (*is_so)(const struct pane *pane))
{
    for (size_t i = 0; i < board->count; i++)
        if (is_so(&board->panes[i]))
            return true;
    return false;
}

static bool pane_is_behind(const struct pane *pane)
{
    return timeline_is_behind(&pane->timeline);
}

bool board_is_behind(const struct board *board)
{
    return any_pane(board, pane_is_behind);
}

bool board_is_busy(const struct board *board)
{
    return any_pane(board, pane_is_busy);
}

bool board_is_moving(const struct board *board)
{
    return any_pane(board, pane_is_moving);
}
