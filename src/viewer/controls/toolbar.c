#include "controls/toolbar.h"

#include "base/option.h"
#include "commands/commands.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define TOP 29 /* below the top of the bar */
#define MARGIN 6
#define GROUP_GAP 13
#define PAD_LEAST 5

struct tool {
    struct button button;
    int rank;          /* the highest is the first to be left out; 0 always stays */
    bool starts_group; /* a rule stands before it */
    bool at_right;
    bool left_out;
};

struct tools {
    struct tool all[TOOLS_MOST];
    size_t count;
    enum menu open;
    bool group_is_new, at_right;
    char counter[48]; /* of the slides */
};

static void add(struct tools *tools, int rank, struct button button)
{
    tools->all[tools->count++] =
        (struct tool){button, rank, tools->group_is_new, tools->at_right, false};
    tools->group_is_new = false;
}

static struct button menu_button(const struct tools *tools, struct button button)
{
    button.command = "menu";
    button.on = option_choose(MENU_NAMES, button.argument, &(struct error){0}) == (int)tools->open;
    button.keeps_menu = true;
    if (tools->open != MENU_NONE)
        button.tip = NULL;
    return button;
}

static void add_menu(struct tools *tools, int rank, const char *label, const char *name,
                     const char *tip, const char *keys)
{
    add(tools, rank, menu_button(tools, (struct button){label, NULL, name, tip, .keys = keys}));
}

static void add_time(struct tools *tools, const struct stage *stage)
{
    bool playing = stage_is_playing(stage);
    bool in_beats = stage->stepping == STEPPING_IN_BEATS;
    add(tools, 0,
        (struct button){playing ? "Pause" : "Play", "play", "toggle", playing ? "Pause" : "Play",
                        .icon = playing ? ICON_PAUSE : ICON_PLAY});
    add(tools, 1,
        (struct button){"Step back", "step", "-1", in_beats ? "One beat back" : "One piece back",
                        .icon = ICON_STEP_BACK});
    add(tools, 1,
        (struct button){"Step forward", "step", "1",
                        in_beats ? "One beat forward" : "One piece forward",
                        .icon = ICON_STEP_FORWARD});
    add(tools, 4, (struct button){"Slower", "speed", "slower", .tip = "Fewer pieces a second"});
    add(tools, 4, (struct button){"Faster", "speed", "faster", .tip = "More pieces a second"});
    add(tools, 6,
        (struct button){"Beats", "beats", NULL, "Step through each rule, beat by beat",
                        .on = in_beats});
}

/* While pieces are placed by hand, these stand in place of the help. */
static void add_hand(struct tools *tools, const struct viewer *viewer)
{
    const struct hand *hand = &viewer->stage.hand;
    const struct pieces *pieces = &viewer->board.panes[0].timeline.problem->pieces;
    if (!pieces_are_unit_squares(pieces))
        add(tools, 0,
            (struct button){"Turn", "hold", "turn", "Lay the piece the other way",
                            .on = hand->turn});
    add(tools, 0,
        (struct button){"Recut", "hold", "recut", "Cut to the box's shorter side",
                        .on = hand->recut});
    add(tools, 0,
        (struct button){"Done", "hand", "off", "Stop placing pieces by hand", .keys = "j"});
}

static void add_camera(struct tools *tools, const struct viewer *viewer)
{
    add(tools, 2,
        (struct button){"Director", "director", NULL, "Let the camera find the action",
                        .on = director_runs_show(&viewer->stage.director)});
    add(tools, 2, (struct button){"Fit", "fit", NULL, .tip = "Show the whole container"});
    add_menu(tools, 7, "Follow", "follow", "Keep the newest piece or the widest box in view", "f");
    add_menu(tools, 7, "Go to", "goto", "Go to a piece by its number", NULL);
}

static void add_help(struct tools *tools, const struct tour *tour)
{
    if (!tour_is_on(tour)) {
        add(tools, 2, (struct button){"Tour", "tour", NULL, .tip = "A guided tour of the paper"});
        add(tools, 9, (struct button){"Keys", "help", NULL, .tip = "List the keys"});
        if (command_is_offered("about", NULL))
            add(tools, 10, (struct button){"About", "about", NULL, .tip = "With the licences"});
        return;
    }
    add(tools, 0,
        (struct button){"Previous", "previous", NULL, "The slide before", "PgUp",
                        .disabled = tour->slide <= 1});
    snprintf(tools->counter, sizeof tools->counter, "%zu of %zu", tour->slide, tour->slide_count);
    add(tools, 0, (struct button){tools->counter, "slide", NULL, .disabled = true});
    add(tools, 0,
        (struct button){"Next", "next", NULL, "The next slide", "PgDn",
                        .disabled = tour->slide >= tour->slide_count});
    add(tools, 0, (struct button){"End tour", "tour", "off", "Leave the tour", "Esc", .on = true});
}

static void gather(struct tools *tools, const struct viewer *viewer)
{
    add_time(tools, &viewer->stage);
    add(tools, 6,
        (struct button){"By hand", "hand", NULL, "Place the next piece yourself",
                        .on = viewer->stage.stepping == STEPPING_BY_HAND});
    tools->group_is_new = true;
    add_camera(tools, viewer);
    tools->group_is_new = true;
    add_menu(tools, 3, "Problem", "problem", "Choose the pieces", "p");
    add_menu(tools, 8, "Compare", "compare", "Set another packing beside this one", NULL);
    add_menu(tools, 5, "Figure", "figure", "The paper's figures", "1 to 9");
    add_menu(tools, 5, "Look", "look", "Theme, colour, labels and panels", "t  v  l");
    tools->group_is_new = true;
    add_menu(tools, 8, "Open", "open", "Open a list of pieces, or an exported PNG", NULL);
    add_menu(tools, 3, "Export", "export", "Save the picture", NULL);
    add(tools, 10,
        (struct button){"Undo", "undo", NULL, "Take back the last change",
                        .disabled = !viewer->history.earlier.count});
    add(tools, 10,
        (struct button){"Redo", "redo", NULL, "Make that change again",
                        .disabled = !viewer->history.later.count});
    add_menu(tools, 0, "More", "more", "The other controls", NULL);
    tools->all[tools->count - 1].left_out = true;
    tools->at_right = true;
    if (viewer->stage.stepping == STEPPING_BY_HAND)
        add_hand(tools, viewer);
    else
        add_help(tools, &viewer->stage.tour);
}

static float tool_width(const struct panel *panel, const struct tool *tool, float pad)
{
    if (tool->left_out)
        return 0;
    return roundf(button_width(panel, &tool->button, LOOK_FLAT) + 2 * pad * panel->scale);
}

static float total_width(const struct panel *panel, const struct tools *tools, float pad,
                         bool right_only)
{
    float total = 0;
    for (size_t i = 0; i < tools->count; i++) {
        const struct tool *tool = &tools->all[i];
        if (tool->at_right || !right_only)
            total +=
                tool_width(panel, tool, pad) + (tool->starts_group ? GROUP_GAP * panel->scale : 0);
    }
    return total;
}

/* Leaves out the tools of the highest rank that is still there. False if only rank 0 is. */
static bool leave_out_more(struct tools *tools)
{
    int highest = 0;
    for (size_t i = 0; i < tools->count; i++)
        if (!tools->all[i].left_out && tools->all[i].rank > highest)
            highest = tools->all[i].rank;
    for (size_t i = 0; highest && i < tools->count; i++)
        tools->all[i].left_out = tools->all[i].rank >= highest;
    return highest;
}

/* Returns the padding with which the tools that are kept fit. */
static float make_fit(const struct panel *panel, struct tools *tools)
{
    float room = panel->picture->width - 2 * MARGIN * panel->scale;
    while (total_width(panel, tools, PAD_LEAST, false) > room)
        if (!leave_out_more(tools))
            break;
    int pad = BUTTON_PAD;
    while (pad > PAD_LEAST && total_width(panel, tools, (float)pad, false) > room)
        pad--;
    return (float)pad;
}

void toolbar_draw(struct controls *controls, const struct viewer *viewer, struct toolbar *toolbar)
{
    const struct panel *panel = controls->panel;
    struct tools tools = {.open = viewer->panels.menu};
    gather(&tools, viewer);
    float pad = make_fit(panel, &tools);
    float scale = panel->scale;
    float x = MARGIN * scale;
    float top = roundf(panel->floor + TOP * scale);
    float bottom = top + roundf(BUTTON_HEIGHT * scale);
    float right_start = panel->picture->width - x - total_width(panel, &tools, pad, true);
    /* The menu of a button that is left out opens at the right edge. */
    *toolbar = (struct toolbar){.menu_x = panel->picture->width};
    for (size_t i = 0; i < tools.count; i++) {
        const struct tool *tool = &tools.all[i];
        if (tool->left_out) {
            if (tool->rank)
                toolbar->left_out[toolbar->left_out_count++] = tool->button;
            continue;
        }
        if (tool->at_right)
            x = fmaxf(x, right_start);
        if (tool->starts_group) {
            float rule = roundf(x + GROUP_GAP * scale / 2);
            picture_rect(panel->picture,
                         (struct rect){rule, top + 5 * scale, rule + 1, bottom - 5 * scale}, 0,
                         panel->theme->rule);
            x += GROUP_GAP * scale;
        }
        if (tool->button.on && strcmp(tool->button.command, "menu") == 0)
            toolbar->menu_x = x;
        float width = tool_width(panel, tool, pad);
        button_draw(controls, &tool->button, LOOK_FLAT, (struct rect){x, top, x + width, bottom});
        x += width;
    }
}
