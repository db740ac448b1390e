#include "viewer/problem_change.h"

bool change_rules(struct viewer *viewer, const struct problem *problem, struct error *error)
{
    if (!problem)
        return false;
    struct timeline *timeline = &viewer->pane.timeline;
    /* Whoever changes a stuck packing by hand wants to see whether it now goes on. */
    bool swaps_more = problem->swap_count > timeline->problem->swap_count;
    bool plays_on =
        viewer_is_by_hand(viewer) && !tour_is_on(&viewer->tour) && timeline_stuck_at(timeline);
    uint64_t goal = plays_on ? timeline->shown + 1 : timeline->goal;
    bool switched = viewer_switch(viewer, problem, goal, error);
    problem_release(problem);
    if (switched)
        viewer->pane.explanation.marks_swaps = swaps_more;
    if (switched && plays_on)
        timeline_play_from_goal(timeline);
    return switched;
}

bool change_pieces(struct viewer *viewer, const struct problem *problem, struct error *error)
{
    if (!problem)
        return false;
    uint64_t goal = viewer->pane.timeline.playing ? 0 : problem->turns;
    /* The flags of a second packing were for the old pieces. */
    struct view *view = &viewer->pane.view;
    const struct view before = *view;
    view->versus[0] = '\0';
    bool switched = viewer_switch(viewer, problem, goal, error);
    problem_release(problem);
    if (!switched) {
        *view = before;
    } else {
        view->style.highlight_count = 0;
        view->style.insets = (struct insets){0};
    }
    return switched;
}
