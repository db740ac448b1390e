/* Commands that choose a piece or a free box, and act on it. */
#include "commands/command.h"

#include "base/memory.h"
#include "figure/drawn_part.h"
#include "number/index.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define WAYS "left|right|up|down"

/* In the units of the panels. A step to the neighbour passes over anything thinner. */
#define STRIDE 4

/* Has a command follow this one, in place of any that were waiting. */
static bool run_next(const struct call *call, const char *line)
{
    script_clear(&call->viewer->script);
    return script_add(&call->viewer->script, line, call->error);
}

/* After Swap with, the next piece that is chosen is the other one. */
static bool choose(const struct call *call, size_t pane, struct part part)
{
    struct selection before = call->stage->selection;
    stage_select(call->stage, pane, part);
    if (!before.awaits_swap || pane != 0 || part.kind != PART_PIECE || part.n == before.part.n)
        return true;
    notice_say(call->notice, "Swapped %" PRIu64 " and %" PRIu64, before.part.n, part.n);
    char line[3 * INDEX_TEXT];
    snprintf(line, sizeof line, "swap %" PRIu64 ",%" PRIu64, before.part.n, part.n);
    return run_next(call, line);
}

static bool choose_at_pointer(const struct call *call)
{
    float point[2];
    viewer_find_pointer(call->viewer, point);
    struct scene first = board_scene(call->board, call->board->screen, true);
    const struct scene *scene = drawn_scene_at(&first, point);
    return choose(call, scene->is_second ? 1 : 0, drawn_part_under(scene, point));
}

static struct part part_at(const struct scene *scene, double x, double y)
{
    struct projection projection = scene_projection(scene);
    fixed point[2];
    projection_unproject(&projection, x, y, point);
    return drawn_part_at(scene, point);
}

/* It starts in the middle of the view, and the view follows it out of the frame. */
static bool choose_neighbour(const struct call *call, int way)
{
    static const float steps[][2] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    const struct selection *selection = &call->stage->selection;
    struct scene scene = board_scene(call->board, call->board->screen, true);
    struct projection now = scene_projection(&scene);
    struct rect from = rect_intersection(projection_rect(&now, &selection->part.region), now.frame);
    if (!selection->part.kind || selection->pane != 0 || from.x1 < from.x0 || from.y1 < from.y0)
        return choose(call, 0, drawn_part_at(&scene, scene.camera.centre));
    float stride = STRIDE * fmaxf(1, scene.device.interface);
    float x = (from.x0 + from.x1) / 2 + steps[way][0] * (rect_width(from) / 2 + stride);
    float y = (from.y0 + from.y1) / 2 + steps[way][1] * (rect_height(from) / 2 + stride);
    struct part next = part_at(&scene, x, y);
    if (!next.kind)
        return true;
    if (!rect_holds(now.frame, x, y)) {
        struct camera camera = projection_panned(&now, (now.frame.x0 + now.frame.x1) / 2 - x,
                                                 (now.frame.y0 + now.frame.y1) / 2 - y);
        board_fly(call->board, &camera);
    }
    return choose(call, 0, next);
}

static bool choose_piece(const struct call *call)
{
    uint64_t n;
    if (!index_parse_piece(call->argument, &n, call->error))
        return false;
    struct part piece = search_piece(call->timeline->tree, n, call->timeline->shown);
    if (!part_is_drawn(&piece, call->board->view.style.figure))
        return error_usage(call->error, "piece %" PRIu64 " is not shown at this step", n);
    return choose(call, 0, piece);
}

static bool run_inspect(const struct call *call)
{
    int way = option_choose(WAYS, call->argument, &(struct error){0});
    if (way >= 0)
        return choose_neighbour(call, way);
    if (strcmp(call->argument, "here") == 0)
        return choose_at_pointer(call);
    if (strcmp(call->argument, "off") == 0)
        return choose(call, 0, (struct part){0});
    return choose_piece(call);
}

/* Somebody who flies to a piece by hand finds its card open. */
static bool run_focus(const struct call *call)
{
    if (!run_view_option(call))
        return false;
    uint64_t n;
    char line[2 * INDEX_TEXT];
    if (!call->by_hand || !index_parse_piece(call->argument, &n, call->error))
        return true;
    snprintf(line, sizeof line, "inspect %" PRIu64, n);
    return run_next(call, line);
}

static bool run_card(const struct call *call)
{
    const struct selection *selection = &call->stage->selection;
    int action = option_choose("details|swap", call->argument, call->error);
    if (action < 0)
        return false;
    if (!selection->part.kind)
        return error_usage(call->error, "nothing is inspected");
    if (action == 0)
        stage_show_details(call->stage, !selection->shows_details);
    else if (selection->part.kind == PART_PIECE && selection->pane == 0)
        stage_await_swap(call->stage, !selection->awaits_swap);
    else
        return error_usage(call->error, "only pieces of the first packing can be swapped");
    return true;
}

/* A range that holds the piece is cut in two. */
static bool remove_highlight(struct style *style, uint64_t n, struct error *error)
{
    struct piece_range kept[2 * HIGHLIGHTS_MOST];
    size_t count = 0;
    for (size_t i = 0; i < style->highlight_count; i++) {
        struct piece_range range = style->highlights[i];
        if (range.first < n)
            kept[count++] = (struct piece_range){range.first, count_min(range.last, n - 1)};
        if (range.last > n)
            kept[count++] = (struct piece_range){count_max(range.first, n + 1), range.last};
    }
    if (count > HIGHLIGHTS_MOST)
        return error_usage(error, "there can be at most %d highlights", HIGHLIGHTS_MOST);
    memcpy(style->highlights, kept, count * sizeof *kept);
    style->highlight_count = count;
    return true;
}

static bool run_highlight(const struct call *call)
{
    static const char removal[] = "remove ";
    if (strncmp(call->argument, removal, strlen(removal)) != 0)
        return run_view_option(call);
    struct view view = call->board->view;
    uint64_t n;
    return index_parse_piece(call->argument + strlen(removal), &n, call->error) &&
           remove_highlight(&view.style, n, call->error) &&
           board_set_view(call->board, &view, call->error);
}

const struct command selection_commands[] = {
    {"inspect", "N|here|off|" WAYS, "Select piece N, what is at the pointer, or a neighbour",
     run_inspect, IN_LINKS | TAKES_OVER | REPEATS},
    {"card", "details|swap", "Show more of the selection, or swap it with the next one", run_card,
     0},
    {"focus", .run = run_focus, CHANGES_VIEW},
    {"highlight", .run = run_highlight, CHANGES_VIEW},
    {0},
};
