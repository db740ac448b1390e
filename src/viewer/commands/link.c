#include "commands/link.h"

#include "commands/commands.h"
#include "number/index.h"
#include "problem/options.h"
#include "viewer/link_text.h"

#include <string.h>

static bool start_afresh(struct viewer *viewer, struct error *error)
{
    script_clear(&viewer->script);
    viewer_end_tour(viewer);
    struct pane *pane = &viewer->pane;
    if (pane->timeline.problem)
        viewer_begin_slide(viewer);
    pane->explanation = (struct explanation){0};
    viewer->hand = (struct hand){0};
    viewer->panels = (struct panel_switches){.all = true,
                                             .minimap = true,
                                             .fullscreen = viewer->panels.fullscreen,
                                             .enlargement = viewer->panels.enlargement};

    struct problem_request request;
    problem_request_init(&request, NULL);
    struct saved_view saved;
    saved_view_init(&saved);
    saved.view.page = pane->view.page;
    saved.problem = problem_request_finish(&request, error);
    problem_request_destroy(&request);
    if (!saved.problem)
        return false;
    saved.turns = saved.problem->turns;
    bool shown = viewer_show(viewer, &saved, error);
    saved_view_destroy(&saved);
    return shown;
}

static bool check_commands(const struct script *script, struct error *error)
{
    if (script->count > LINK_COMMANDS_MOST)
        return error_usage(error, "it has %zu commands, and a link may have %d", script->count,
                           LINK_COMMANDS_MOST);
    for (size_t i = 0; i < script->count; i++)
        if (!command_check_for_link(&script->lines[i], error))
            return false;
    return true;
}

bool link_follow(struct viewer *viewer, const char *commands, struct error *error)
{
    struct script *script = &viewer->script;
    if (!start_afresh(viewer, error))
        return false;
    script->from_start = true;
    if (strlen(commands) > LINK_BYTES_MOST)
        return error_usage(error, "it has %zu bytes, and a link may have %d", strlen(commands),
                           LINK_BYTES_MOST);
    if (script_add(script, commands, error) && check_commands(script, error))
        return true;
    script_clear(script);
    return false;
}

bool link_check_reach(struct viewer *viewer, struct error *error)
{
    const struct timeline *timeline = &viewer->pane.timeline;
    if (count_max(timeline->goal, timeline->looked_ahead) <= LINK_TURNS_MOST)
        return true;
    if (!start_afresh(viewer, error))
        return false;
    char most[INDEX_TEXT];
    return error_usage(error, "it asks for more than the %s pieces that a link may",
                       index_format(most, LINK_TURNS_MOST));
}
