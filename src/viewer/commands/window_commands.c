#include "commands/window_commands.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "number/number_options.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define INTERFACE_LEAST 0.75
#define INTERFACE_MOST 3
#define INTERFACE_STEP 0.25

void panels_reset(struct panel_switches *panels)
{
    *panels = (struct panel_switches){.fullscreen = panels->fullscreen, .folder = panels->folder};
}

void panels_note_fullscreen(struct panel_switches *panels, bool on)
{
    panels->fullscreen = on;
}

/* For a switch that is kept the other way round, so that zero is how the window opens. */
static bool switch_inverse(const struct call *call, bool *off)
{
    bool on = !*off;
    bool readable = command_switch(call, &on);
    *off = !on;
    return readable;
}

static bool run_prompt(const struct call *call)
{
    char *text = call->argument ? memory_format("%s ", call->argument) : memory_text("");
    viewer_ask_for_prompt(call->viewer, text);
    call->viewer->panels.menu = MENU_NONE;
    return true;
}

static bool run_help(const struct call *call)
{
    return command_switch(call, &call->viewer->panels.help);
}

static bool run_minimap(const struct call *call)
{
    return switch_inverse(call, &call->viewer->panels.hides_minimap);
}

static bool run_panels(const struct call *call)
{
    return switch_inverse(call, &call->viewer->panels.hidden);
}

static bool run_fullscreen(const struct call *call)
{
    return command_switch(call, &call->viewer->panels.fullscreen);
}

#define PLOT_CHOICES "on|off|share|widths|next"
enum { PLOT_ON, PLOT_OFF, PLOT_SHARE, PLOT_WIDTHS, PLOT_NEXT };

static int next_plot(const struct panel_switches *panels)
{
    if (!panels->plot)
        return PLOT_SHARE;
    return panels->plots_widths ? PLOT_OFF : PLOT_WIDTHS;
}

/* Without an argument, it toggles the plot that was last shown. */
static bool run_plot(const struct call *call)
{
    struct panel_switches *panels = &call->viewer->panels;
    int choice = panels->plot ? PLOT_OFF : PLOT_ON;
    if (call->argument)
        choice = option_choose(PLOT_CHOICES, call->argument, call->error);
    if (choice < 0)
        return false;
    if (choice == PLOT_NEXT)
        choice = next_plot(panels);
    panels->plot = choice != PLOT_OFF;
    if (choice == PLOT_SHARE || choice == PLOT_WIDTHS)
        panels->plots_widths = choice == PLOT_WIDTHS;
    return true;
}

static bool run_interface(const struct call *call)
{
    double now = fmaxf(INTERFACE_LEAST, call->board->screen.enlargement);
    const double sizes[] = {0, fmax(INTERFACE_LEAST, now - INTERFACE_STEP),
                            fmin(INTERFACE_MOST, now + INTERFACE_STEP)};
    int word = option_choose("auto|smaller|larger", call->argument, call->error);
    if (word < 0)
        return number_parse(call->argument, INTERFACE_LEAST, INTERFACE_MOST,
                            &call->viewer->panels.interface, call->error);
    call->viewer->panels.interface = sizes[word];
    return true;
}

static bool run_menu(const struct call *call)
{
    struct panel_switches *panels = &call->viewer->panels;
    int menu = option_choose(MENU_NAMES, call->argument, call->error);
    if (menu < 0)
        return false;
    if (menu == (int)panels->menu)
        menu = MENU_NONE;
    if (menu == MENU_OPEN) {
        /* The folder is listed afresh, and may have gone since. */
        const char *last = panels->folder.path;
        if (!(last && folder_read(&panels->folder, last, call->error)) &&
            !folder_read(&panels->folder, ".", call->error))
            return false;
    }
    if (menu == MENU_GOTO)
        panels->entry[0] = '\0';
    panels->menu = (enum menu)menu;
    return true;
}

static bool run_browse(const struct call *call)
{
    struct panel_switches *panels = &call->viewer->panels;
    bool turns_page = strcmp(call->argument, "+") == 0 || strcmp(call->argument, "-") == 0;
    if (turns_page && panels->folder.path)
        folder_turn_page(&panels->folder, call->argument[0] == '+');
    else if (!folder_read(&panels->folder, turns_page ? "." : call->argument, call->error))
        return false;
    panels->menu = MENU_OPEN;
    return true;
}

static bool run_keypad(const struct call *call)
{
    char *entry = call->viewer->panels.entry;
    size_t length = strlen(entry);
    if (strcmp(call->argument, "erase") == 0)
        entry[utf8_previous(entry, length)] = '\0';
    else
        utf8_copy_line(entry + length, ENTRY_TEXT - length, call->argument);
    return true;
}

static bool run_quit(const struct call *call)
{
    viewer_quit(call->viewer);
    return true;
}

const struct command window_commands[] = {
    {"prompt", "[TEXT]", "Open the prompt", run_prompt, 0},
    {"help", "[on|off]", "Show the keys", run_help, IN_LINKS},
    {"minimap", "[on|off]", "Show the minimap when zoomed in", run_minimap, IN_LINKS},
    {"plot", "[" PLOT_CHOICES "]",
     "Plot the widest box's share of the free area, or that area by the boxes' widths", run_plot,
     IN_LINKS},
    {"panels", "[on|off]", "Show the controls and all else around the picture", run_panels,
     IN_LINKS},
    {"fullscreen", "[on|off]", "Fill the screen", run_fullscreen, 0},
    {"interface", "F|larger|smaller|auto", "Enlarge the controls and the narration", run_interface,
     IN_LINKS | REPEATS},
    {"menu", MENU_NAMES, "Open or close a menu", run_menu, 0},
    {"browse", "FOLDER|+|-", "Show a folder in the open menu, or turn its page", run_browse, 0},
    {"keypad", "TEXT|erase", "Type in the menu for going to a piece", run_keypad, REPEATS},
    {"quit", NULL, "Quit, once exports are written", run_quit, 0},
    {0},
};
