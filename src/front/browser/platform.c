/* commands/platform.h in a browser. */
#include "commands/platform.h"

#include "browser/host.h"
#include "viewer/link_text.h"

#include <stdlib.h>
#include <string.h>

static bool run_copy(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)argument;
    char *commands = link_text(viewer, error);
    if (!commands)
        return false;
    host_copy_link(commands);
    free(commands);
    notice_say(&viewer->notice, "Copied a link to this view");
    return true;
}

static bool run_choose(struct viewer *viewer, const char *argument, struct error *error)
{
    (void)viewer, (void)argument, (void)error;
    host_choose_file();
    return true;
}

const char platform_copy_label[] = "Copy a link to this view";

const struct command platform_commands[] = {
    {"copy", NULL, platform_copy_label, run_copy, NOT_IN_LINKS},
    {"choose", NULL, "Choose a file of your own to open", run_choose, NOT_IN_LINKS},
    {0},
};

bool platform_lacks(const char *command, const char *argument)
{
    if (strcmp(command, "save") == 0 || strcmp(command, "save-plot") == 0)
        return argument && strcmp(argument, "pdf") == 0;
    return strcmp(command, "record") == 0 || strcmp(command, "quit") == 0;
}
