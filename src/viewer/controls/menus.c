#include "controls/menus.h"

#include "base/memory.h"
#include "commands/draft.h"
#include "controls/compare_menu.h"
#include "controls/export_dialog.h"
#include "controls/folder_menu.h"
#include "controls/menu_card.h"
#include "figure/figures.h"
#include "number/index.h"
#include "problem/families.h"

#include <stdio.h>

static void draw_problems(struct controls *controls, const struct timeline *timeline, float x)
{
    static const struct {
        const struct pieces *family;
        const char *label;
    } problems[] = {
        {&family_squares, "The squares 1/2, 1/3, 1/4, …"},
        {&family_odd, "The odd squares 1/3, 1/5, 1/7, …"},
        {&family_rectangles, "The rectangles 1/n by 1/(n + 1)"},
    };
    struct menu_card card = {.name = "Problem"};
    const struct pieces *pieces = &timeline->problem->pieces;
    bool is_slack = timeline->problem->algorithm == ALGORITHM_SLACK;
    menu_add(
        &card,
        (struct menu_row){
            "Algorithm",
            {
                {"Paulhus", "algorithm", "paulhus", "The paper's two rules", .on = !is_slack},
                {"Slack-Pack", "algorithm", "slack", "Rows with a gap beside them", .on = is_slack,
                 .disabled = !pieces->endless || pieces_equal(pieces, &family_odd)},
            }});
    for (size_t i = 0; i < COUNT_OF(problems); i++) {
        const struct pieces *family = problems[i].family;
        menu_add_item(&card, (struct button){problems[i].label, "problem", family->name,
                                             .on = pieces_equal(pieces, family)});
    }
    menu_add_item(&card,
                  (struct button){"Your own list of pieces…", "menu", "open", .keeps_menu = true});
    menu_add_item(&card, (struct button){"Take back the swaps", "no-swap", NULL,
                                         .disabled = !timeline->problem->swap_count});
    menu_add_item(&card, (struct button){"Take back the moves by hand", "no-put", NULL,
                                         .disabled = !timeline->problem->move_count});
    menu_add_item(&card, (struct button){"Search for swaps that free a jam", "repair", NULL,
                                         .disabled = !timeline_stuck_at(timeline)});
    menu_card_draw(controls, &card, x);
}

static void draw_figures(struct controls *controls, int shown, float x)
{
    struct menu_card card = {.name = "Figure"};
    char labels[FIGURE_COUNT][96];
    char numbers[FIGURE_COUNT][12];
    for (int i = 0; i < FIGURE_COUNT; i++) {
        snprintf(numbers[i], sizeof numbers[i], "%d", i + 1);
        snprintf(labels[i], sizeof labels[i], "Figure %d: %s", i + 1, figure_get(i + 1)->title);
        menu_add_item(&card,
                      (struct button){labels[i], "figure", numbers[i], .on = shown == i + 1});
    }
    menu_card_draw(controls, &card, x);
}

static void draw_follow(struct controls *controls, enum follow follow, float x)
{
    struct menu_card card = {.name = "Follow"};
    menu_add_item(&card, (struct button){"Follow the widest box", "follow", "widest", .keys = "f",
                                         .on = follow == FOLLOW_WIDEST});
    menu_add_item(&card, (struct button){"Follow the newest piece", "follow", "newest", .keys = "f",
                                         .on = follow == FOLLOW_NEWEST});
    menu_add_item(&card, (struct button){"Stop following", "follow", "off", .keys = "f",
                                         .disabled = follow == FOLLOW_NONE});
    menu_add_item(&card, (struct button){"Fly to the widest box", "show", .argument = "widest"});
    menu_add_item(&card, (struct button){"Fly to the newest piece", "show", .argument = "newest"});
    menu_add_item(&card,
                  (struct button){"Fly to the smallest pieces nearby", "seek", .argument = NULL});
    menu_add_item(&card, (struct button){"Fly to the bound's strip", "show", .argument = "strip"});
    menu_add_item(&card,
                  (struct button){"Dive to a row, and watch it fill", "dive", .argument = NULL});
    menu_add_item(&card, (struct button){"Return to the view before", "back", .argument = NULL});
    menu_card_draw(controls, &card, x);
}

/* A button that leaves its menu open, so that its effect can be seen and another tried. */
static struct button setting(const char *label, const char *command, const char *argument, bool on,
                             const char *tip, const char *keys)
{
    return (struct button){label, command, argument, tip, keys, .on = on, .keeps_menu = true};
}

static void add_style_rows(struct menu_card *card, const struct style *style)
{
    enum theme_name theme = style->theme;
    menu_add(card, (struct menu_row){"Theme",
                                     {
                                         setting("Light", "theme", "light", theme == THEME_LIGHT,
                                                 "Colour on a pale ground", "t"),
                                         setting("Dark", "theme", "dark", theme == THEME_DARK,
                                                 "Colour on a dark ground", "t"),
                                         setting("Paper", "theme", "paper", theme == THEME_PAPER,
                                                 "Black lines on white, for print", "t"),
                                     }});
    enum colour_rule colour = style->colour;
    menu_add(card, (struct menu_row){"Colour",
                                     {
                                         setting("Index", "colour", "index", colour == COLOUR_INDEX,
                                                 "From the first piece to the newest", "v"),
                                         setting("Row", "colour", "row", colour == COLOUR_ROW,
                                                 "Each row apart from its neighbours", "v"),
                                         setting("View", "colour", "view", colour == COLOUR_VIEW,
                                                 "By age, among the pieces in view", "v"),
                                     }});
    enum glow glow = style->glow == GLOW_UNSTATED ? GLOW_AUTO : style->glow;
    menu_add(card,
             (struct menu_row){"Glow",
                               {
                                   setting("Auto", "glow", "auto", glow == GLOW_AUTO,
                                           "New while playing, and Small when paused", NULL),
                                   setting("Small", "glow", "small", glow == GLOW_SMALL,
                                           "Light up all pieces too small to see", NULL),
                                   setting("New", "glow", "new", glow == GLOW_NEW,
                                           "Only those of the last tenth of the run", NULL),
                                   setting("Off", "glow", "off", glow == GLOW_OFF, "No glow", NULL),
                               }});
    enum labels labels = style->labels;
    menu_add(
        card,
        (struct menu_row){
            "Labels",
            {
                setting("Auto", "labels", "auto", labels == LABELS_AUTO,
                        "The paper's, and more when zoomed in", "l"),
                setting("Paper", "labels", "paper", labels == LABELS_PAPER, "For n below 100", "l"),
                setting("All", "labels", "all", labels == LABELS_ALL, "Wherever there is room",
                        "l"),
                setting("None", "labels", "none", labels == LABELS_NONE, "No numbers", "l"),
            }});
}

static void draw_look(struct controls *controls, const struct viewer *viewer, float x)
{
    const struct scene *scene = controls->panel->scene;
    const struct panel_switches *panels = &viewer->panels;
    struct menu_card card = {.name = "Look"};
    add_style_rows(&card, scene->style);
    menu_add(&card,
             (struct menu_row){
                 "Picture",
                 {
                     setting("Cuts", "cycle", "cuts", scene_draws_cuts(scene), "The cuts of Rule 2",
                             NULL),
                     setting("Marks", "cycle", "marks", scene->marks,
                             "The newest piece, its box and its cut", NULL),
                     setting("Strip", "strip", scene->style->strip ? "off" : "on",
                             scene->style->strip, "The bound's strip, beside the container", "b"),
                     setting("Turn", "turn", NULL, false, "Upright or sideways", NULL),
                 }});
    menu_add(&card,
             (struct menu_row){"Panels",
                               {
                                   setting("Narration", "explain", NULL, scene->narration,
                                           "The band that says what is going on", NULL),
                                   setting("Minimap", "minimap", NULL, !panels->hides_minimap,
                                           "The whole container, when zoomed in", NULL),
                                   setting("Full screen", "fullscreen", NULL, panels->fullscreen,
                                           "Fill the screen", NULL),
                               }});
    menu_add(&card,
             (struct menu_row){
                 "Plot",
                 {
                     setting("None", "plot", "off", !panels->plot, "No plot", "e"),
                     setting("Share", "plot", "share", panels->plot && !panels->plots_widths,
                             "The widest box's share of the free area", "e"),
                     setting("Widths", "plot", "widths", panels->plot && panels->plots_widths,
                             "The free area, by the width of its boxes", "e"),
                 }});
    menu_add(&card,
             (struct menu_row){"Interface",
                               {
                                   setting("Smaller", "interface", "smaller", false,
                                           "Smaller controls and narration", NULL),
                                   setting("Larger", "interface", "larger", false,
                                           "Larger controls and narration", NULL),
                                   setting("Auto", "interface", "auto", panels->interface == 0,
                                           "To suit the window", NULL),
                               }});
    menu_card_draw(controls, &card, x);
}

static struct button key(const char *label, const char *typed)
{
    return (struct button){label, "keypad", typed, .keeps_menu = true};
}

static void add_keypad(struct menu_card *card)
{
    menu_add(card, (struct menu_row){NULL, {key("1", "1"), key("2", "2"), key("3", "3")}});
    menu_add(card, (struct menu_row){NULL, {key("4", "4"), key("5", "5"), key("6", "6")}});
    menu_add(card, (struct menu_row){NULL, {key("7", "7"), key("8", "8"), key("9", "9")}});
    menu_add(card,
             (struct menu_row){NULL, {key("000", "000"), key("0", "0"), key("Erase", "erase")}});
}

static void draw_go_to(struct controls *controls, struct viewer *viewer, bool by_touch, float x)
{
    struct menu_card card = {"Go to", .least_width = 280};
    char entry[CHOICE_TEXT];
    draft_choice(viewer, CHOICE_PIECE, entry);
    uint64_t n = 0;
    char number[INDEX_TEXT];
    bool is_number = index_parse_piece(entry, &n, &(struct error){0});
    const char *reading =
        *entry ? "That is not a piece's number." : "Such as 997, 1e6 or 987,654,321";
    if (is_number)
        reading = hotspots_text(controls->hotspots, "Piece %s", index_format(number, n));
    menu_add_item(
        &card, (struct button){"Which piece?", "set", "piece", .text = entry, .keeps_menu = true});
    menu_add(&card, (struct menu_row){.title = reading});
    if (by_touch)
        add_keypad(&card);
    menu_add(&card, (struct menu_row){
                        NULL,
                        {
                            {"Pack up to it", "goto", entry, "Show the packing after this piece",
                             "g", .disabled = !is_number},
                            {"Fly to it", "focus", entry, "Zoom in on this piece", "Enter",
                             .disabled = !is_number, .leads = true},
                        }});
    menu_card_draw(controls, &card, x);
}

static void draw_left_out(struct controls *controls, const struct toolbar *toolbar)
{
    struct menu_card card = {.name = "More"};
    for (size_t i = 0; i < toolbar->left_out_count; i++)
        menu_add_item(&card, toolbar->left_out[i]);
    if (card.row_count)
        menu_card_draw(controls, &card, toolbar->menu_x);
}

void menus_draw(struct controls *controls, struct viewer *viewer, const struct toolbar *toolbar,
                bool by_touch)
{
    float x = toolbar->menu_x;
    switch (viewer->panels.menu) {
    case MENU_PROBLEM:
        draw_problems(controls, &viewer->board.panes[0].timeline, x);
        break;
    case MENU_FIGURE:
        draw_figures(controls, viewer->board.view.style.figure, x);
        break;
    case MENU_FOLLOW:
        draw_follow(controls, viewer->board.panes[0].camera.follow, x);
        break;
    case MENU_LOOK:
        draw_look(controls, viewer, x);
        break;
    case MENU_GOTO:
        draw_go_to(controls, viewer, by_touch, x);
        break;
    case MENU_OPEN:
        open_menu_draw(controls, &viewer->panels.folder, x);
        break;
    case MENU_EXPORT:
    case MENU_SAVE:
        export_dialog_draw(controls, viewer);
        break;
    case MENU_COMPARE:
        compare_menu_draw(controls, viewer, x);
        break;
    case MENU_MORE:
        draw_left_out(controls, toolbar);
        break;
    case MENU_NONE:
        break;
    }
}
