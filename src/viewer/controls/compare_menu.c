#include "controls/compare_menu.h"

#include "base/memory.h"
#include "commands/commands.h"
#include "controls/menu_card.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static void offer(struct menu_card *card, const struct view *view, const char *label,
                  const char *flags)
{
    menu_add_item(card,
                  (struct button){label, "versus", flags, .on = strcmp(view->versus, flags) == 0});
}

static void offer_for_paulhus(struct menu_card *card, const struct view *view,
                              const struct problem *problem)
{
    const struct pieces *pieces = &problem->pieces;
    if (problem->move_count)
        offer(card, view, "Without the moves by hand", "--no-put");
    if (problem->swap_count)
        offer(card, view, "Without the swaps", "--no-swap");
    if (problem->ties == TIES_SHORTEST)
        offer(card, view, "With ties to the longest box", "--ties longest");
    else
        offer(card, view, "With ties to the shortest box", "--ties shortest");
    bool has_oblongs = !pieces_are_unit_squares(pieces);
    if (has_oblongs && problem->orient == ORIENT_ACROSS)
        offer(card, view, "With pieces laid along their boxes", "--orient along");
    else if (has_oblongs)
        offer(card, view, "With pieces laid across their boxes", "--orient across");
    if (pieces->unit_fractions && pieces->step == 1 && !problem->move_count && !problem->swap_count)
        offer(card, view, "Slack-Pack", "--algorithm slack");
}

static void add_plot_rows(struct menu_card *card, const struct viewer *viewer)
{
    bool linked = viewer->board.view.link == LINK_ON;
    bool plots = viewer->panels.plot && !viewer->panels.plots_widths;
    menu_add(card, (struct menu_row){
                       "Show",
                       {
                           {"One camera", "link", linked ? "off" : "on", "Move both views together",
                            .on = linked, .disabled = viewer->board.count == 1, .keeps_menu = true},
                           {"Plot", "plot", plots ? "off" : "share",
                            "The widest box's share of the free area", "e", .on = plots,
                            .keeps_menu = true},
                       }});
    static const char *const formats[][2] = {
        {"PNG", "png"}, {"PDF", "pdf"}, {"SVG", "svg"}, {"CSV", "csv"}};
    struct menu_row row = {.title = "Save plot"};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (command_is_offered("save-plot", formats[i][1]))
            row.buttons[count++] = (struct button){formats[i][0], "save-plot", formats[i][1],
                                                   .tip = "Save the plot under a new name"};
    if (count)
        menu_add(card, row);
}

void compare_menu_draw(struct controls *controls, const struct viewer *viewer, float x)
{
    const struct view *view = &viewer->board.view;
    const struct problem *problem = viewer->board.panes[0].timeline.problem;
    char *same_start = memory_format(
        "--algorithm paulhus --first %" PRIu64 " --container '%s x %s'", problem->first,
        problem->container_text[AXIS_X], problem->container_text[AXIS_Y]);
    struct menu_card card = {.name = "Compare"};
    menu_add(&card, (struct menu_row){.title = "Beside this packing"});
    if (problem->algorithm == ALGORITHM_PAULHUS) {
        offer_for_paulhus(&card, view, problem);
    } else {
        offer(&card, view, "Paulhus's rules, from the same start", same_start);
        if (gamma_equal(problem->gamma, GAMMA_DEFAULT))
            offer(&card, view, "With γ = 4/3", "--gamma 4/3");
        else
            offer(&card, view, "With γ = 10/7", "--gamma 10/7");
    }
    menu_add_item(&card, (struct button){"Nothing", "versus", "none", .on = !view->versus[0]});
    add_plot_rows(&card, viewer);
    menu_card_draw(controls, &card, x);
    free(same_start);
}
