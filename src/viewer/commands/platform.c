/* The desktop has all of the shared commands, and no others. */
#include "commands/command.h"

const struct command platform_commands[] = {{0}};

const char platform_copy_label[] = "Copy as a command line";

bool platform_lacks(const char *command, const char *argument)
{
    (void)command, (void)argument;
    return false;
}
