/* How the commands differ in a browser. */
#include "commands/command.h"

#include "browser/host.h"
#include "commands/link.h"

#include <stdlib.h>
#include <string.h>

static bool run_copy(const struct call *call)
{
    char *commands = link_text(call->viewer, call->error);
    if (!commands)
        return false;
    host_copy_link(commands);
    free(commands);
    notice_say(call->notice, "Copied a link to this view");
    return true;
}

static bool run_choose(const struct call *call)
{
    (void)call;
    host_choose_file();
    return true;
}

const char platform_copy_label[] = "Copy a link to this view";

const struct command platform_commands[] = {
    {"copy", NULL, platform_copy_label, run_copy, 0},
    {"choose", NULL, "Choose a file of your own to open", run_choose, 0},
    {0},
};

bool platform_lacks(const char *command, const char *argument)
{
    if (strcmp(command, "save") == 0 || strcmp(command, "save-plot") == 0)
        return argument && strcmp(argument, "pdf") == 0;
    return strcmp(command, "record") == 0 || strcmp(command, "quit") == 0;
}
