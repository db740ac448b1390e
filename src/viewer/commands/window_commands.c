/* Commands about the window: its panels, its menus and its size. */
#include "commands/command.h"

#include "base/memory.h"
#include "number/number_options.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define INTERFACE_LEAST 0.75
#define INTERFACE_MOST 3
#define INTERFACE_STEP 0.25

/* The most digits that an index has. */
#define ENTRY_DIGITS 14

static bool run_prompt(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)error;
    free(viewer->prompt);
    viewer->prompt = argument ? memory_format("%s ", argument) : memory_text("");
    viewer->panels.menu = MENU_NONE;
    return true;
}

static bool run_help(struct viewer *viewer, const char *argument, struct error *error)
{
    return command_switch(&viewer->panels.help, argument, error);
}

static bool run_minimap(struct viewer *viewer, const char *argument, struct error *error)
{
    return command_switch(&viewer->panels.minimap, argument, error);
}

static bool run_panels(struct viewer *viewer, const char *argument, struct error *error)
{
    return command_switch(&viewer->panels.all, argument, error);
}

static bool run_fullscreen(struct viewer *viewer, const char *argument, struct error *error)
{
    return command_switch(&viewer->panels.fullscreen, argument, error);
}

static bool run_interface(struct viewer *viewer, const char *argument, struct error *error)
{
    double now = viewer->panels.enlargement;
    const double sizes[] = {0, fmax(INTERFACE_LEAST, now - INTERFACE_STEP),
                            fmin(INTERFACE_MOST, now + INTERFACE_STEP)};
    int word = option_choose("auto|smaller|larger", argument, error);
    if (word < 0)
        return number_parse(argument, INTERFACE_LEAST, INTERFACE_MOST, &viewer->panels.interface,
                            error);
    viewer->panels.interface = sizes[word];
    return true;
}

static bool run_menu(struct viewer *viewer, const char *argument, struct error *error)
{
    int menu = option_choose(MENU_NAMES, argument, error);
    if (menu < 0)
        return false;
    if (menu == (int)viewer->panels.menu)
        menu = MENU_NONE;
    if (menu == MENU_OPEN) {
        /* The folder is listed afresh, and may have gone since. */
        const char *last = viewer->folder.path;
        if (!(last && folder_read(&viewer->folder, last, error)) &&
            !folder_read(&viewer->folder, ".", error))
            return false;
    }
    if (menu == MENU_GOTO)
        viewer->entry[0] = '\0';
    viewer->panels.menu = (enum menu)menu;
    return true;
}

static bool run_browse(struct viewer *viewer, const char *argument, struct error *error)
{
    bool turns_page = strcmp(argument, "+") == 0 || strcmp(argument, "-") == 0;
    if (turns_page && viewer->folder.path)
        folder_turn_page(&viewer->folder, argument[0] == '+');
    else if (!folder_read(&viewer->folder, turns_page ? "." : argument, error))
        return false;
    viewer->panels.menu = MENU_OPEN;
    return true;
}

static bool run_keypad(struct viewer *viewer, const char *argument, struct error *error)
{
    size_t length = strlen(viewer->entry);
    if (strcmp(argument, "erase") == 0) {
        viewer->entry[length ? length - 1 : 0] = '\0';
        return true;
    }
    if (strspn(argument, "0123456789") != strlen(argument))
        return error_usage(error, "'%.60s' is not digits or erase", argument);
    if (length == 0)
        argument += strspn(argument, "0");
    if (length + strlen(argument) <= ENTRY_DIGITS)
        memcpy(viewer->entry + length, argument, strlen(argument) + 1);
    return true;
}

static bool run_quit(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument, (void)error;
    viewer->quitting = true;
    return true;
}

const struct command window_commands[] = {
    {"prompt", "[TEXT]", "Open the prompt", run_prompt, NOT_IN_LINKS},
    {"help", "[on|off]", "Show the keys", run_help, IN_LINKS},
    {"minimap", "[on|off]", "Show the minimap when zoomed in", run_minimap, IN_LINKS},
    {"panels", "[on|off]", "Show the controls and all else around the picture", run_panels,
     IN_LINKS},
    {"fullscreen", "[on|off]", "Fill the screen", run_fullscreen, NOT_IN_LINKS},
    {"interface", "F|larger|smaller|auto", "Enlarge the controls and the narration", run_interface,
     IN_LINKS},
    {"menu", MENU_NAMES, "Open or close a menu", run_menu, NOT_IN_LINKS},
    {"browse", "FOLDER|+|-", "Show a folder in the open menu, or turn its page", run_browse,
     NOT_IN_LINKS},
    {"keypad", "DIGITS|erase", "Type in the menu for going to a piece", run_keypad, NOT_IN_LINKS},
    {"quit", NULL, "Quit, once exports are written", run_quit, NOT_IN_LINKS},
    {0},
};
