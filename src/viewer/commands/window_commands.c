#include "commands/window_commands.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "commands/platform.h"
#include "number/number_options.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define INTERFACE_LEAST 0.75
#define INTERFACE_MOST 3
#define INTERFACE_STEP 0.25

void panels_reset(struct panel_switches *panels)
{
    *panels = (struct panel_switches){.fullscreen = panels->fullscreen,
                                      .folder = panels->folder,
                                      .save_folder = panels->save_folder,
                                      .form = panels->form};
}

void panels_show_menu(struct panel_switches *panels, enum menu menu)
{
    panels->menu = menu;
    panels->asks_to_replace = false;
}

void panels_set(struct panel_switches *panels, enum choice choice, const char *text)
{
    form_set(&panels->form, choice, text);
    panels->asks_to_replace = false;
}

void panels_ask_to_replace(struct panel_switches *panels)
{
    panels->menu = MENU_SAVE;
    panels->asks_to_replace = true;
}

/* The folder is listed afresh, and may have gone since. */
static bool list_again(struct folder *folder, struct error *error)
{
    return (folder->path && folder_read(folder, folder->path, error)) ||
           folder_read(folder, ".", error);
}

bool panels_list_save_folder(struct panel_switches *panels, struct error *error)
{
    return list_again(&panels->save_folder, error);
}

void panels_save_at(struct panel_switches *panels, const char *path)
{
    const char *slash = strrchr(path, '/');
    char *folder = memory_format("%.*s", slash ? (int)(slash + 1 - path) : 0, path);
    bool is_listed = slash && folder_read(&panels->save_folder, folder, &(struct error){0});
    panels_set(panels, CHOICE_NAME, is_listed ? slash + 1 : path);
    free(folder);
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
    panels_show_menu(&call->viewer->panels, MENU_NONE);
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
    if (menu == MENU_OPEN && !list_again(&panels->folder, call->error))
        return false;
    if (menu == MENU_SAVE && platform_has_folders && !panels_list_save_folder(panels, call->error))
        return false;
    if (menu == MENU_GOTO)
        panels_set(panels, CHOICE_PIECE, NULL);
    /* A figure must hold still, to be judged. */
    if (menu == MENU_EXPORT && call->by_hand)
        stage_pause(call->stage, true);
    panels_show_menu(panels, (enum menu)menu);
    return true;
}

static bool run_browse(const struct call *call)
{
    struct panel_switches *panels = &call->viewer->panels;
    bool saves = panels->menu == MENU_SAVE && platform_has_folders;
    struct folder *folder = saves ? &panels->save_folder : &panels->folder;
    bool turns_page = strcmp(call->argument, "+") == 0 || strcmp(call->argument, "-") == 0;
    if (turns_page && folder->path)
        folder_turn_page(folder, call->argument[0] == '+');
    else if (!folder_read(folder, turns_page ? "." : call->argument, call->error))
        return false;
    panels_show_menu(panels, saves ? MENU_SAVE : MENU_OPEN);
    return true;
}

static bool run_keypad(const struct call *call)
{
    char entry[CHOICE_TEXT];
    size_t length = strlen(draft_choice(call->viewer, CHOICE_PIECE, entry));
    if (strcmp(call->argument, "erase") == 0)
        entry[utf8_previous(entry, length)] = '\0';
    else
        utf8_copy_line(entry + length, sizeof entry - length, call->argument);
    panels_set(&call->viewer->panels, CHOICE_PIECE, entry);
    return true;
}

static bool run_set(const struct call *call)
{
    char *name = memory_text(call->argument);
    char *value = name;
    strsep(&value, " ");
    int choice = option_choose(CHOICE_NAMES, name, call->error);
    bool is_known = choice >= 0;
    if (choice == CHOICE_FORMAT && value)
        is_known = option_choose(DRAFT_FORMATS, value, call->error) >= 0;
    if (is_known)
        panels_set(&call->viewer->panels, (enum choice)choice, value);
    /* The name keeps to the format, or its old ending would choose another. */
    const char *file = call->viewer->panels.form.texts[CHOICE_NAME];
    if (is_known && choice == CHOICE_FORMAT && file && draft_format_of(file) >= 0) {
        char *stem = memory_format("%.*s", (int)(strrchr(file, '.') - file), file);
        panels_set(&call->viewer->panels, CHOICE_NAME, stem);
        free(stem);
    }
    free(name);
    return is_known;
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
    {"browse", "FOLDER|+|-", "Show a folder in Open or in Save, or turn its page", run_browse, 0},
    {"keypad", "TEXT|erase", "Type in the menu for going to a piece", run_keypad, REPEATS},
    {"set", "NAME [VALUE]",
     "Make a choice in Export: size, dpi, theme, caption, scale-bar, labels, glow, format, from, "
     "to, frames or name",
     run_set, REPEATS},
    {"quit", NULL, "Quit, once exports are written", run_quit, 0},
    {0},
};
