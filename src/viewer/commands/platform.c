/* The desktop has all of the shared commands, and no others. */
#include "commands/platform.h"

#include "commands/system_dialog.h"

#include <string.h>

const struct command platform_commands[] = {{0}};

bool platform_lacks(const char *command, const char *argument)
{
    return strcmp(command, "set") == 0 && argument && strcmp(argument, "format html") == 0;
}

const bool platform_keeps_f5 = false;

const char platform_copy_label[] = "Copy as a command line";

bool platform_copy_view(const struct call *call)
{
    struct saved_view saved = board_save(call->board, call->board->screen);
    /* Without a window, no glow goes without saying. */
    if (!call->board->on_screen && saved.view.style.glow == GLOW_OFF)
        saved.view.style.glow = GLOW_UNSTATED;
    viewer_ask_to_copy(call->viewer, saved_view_command_line(&saved, "view", NULL),
                       "Copied this view as a command line");
    saved_view_destroy(&saved);
    return true;
}

const bool platform_has_folders = true;

bool platform_ask_for_path(struct viewer *viewer, const char *suggested, save_answer *answer)
{
    return viewer->board.on_screen && system_dialog_start(viewer, suggested, answer);
}

bool platform_save_page(struct viewer *viewer, const char *path, struct error *error)
{
    (void)viewer, (void)path;
    return error_usage(error, "only the program in a browser saves a web page");
}
