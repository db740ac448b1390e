/* How the commands differ in a browser. */
#include "commands/platform.h"

#include "browser/host.h"
#include "commands/link.h"

#include <stdlib.h>
#include <string.h>

static bool run_choose(const struct call *call)
{
    (void)call;
    host_choose_file();
    return true;
}

const struct command platform_commands[] = {
    {"choose", NULL, "Choose a file of your own to open", run_choose, 0},
    {0},
};

static bool is_one_of(const char *words, const char *word)
{
    return word && option_choose(words, word, &(struct error){0}) >= 0;
}

bool platform_lacks(const char *command, const char *argument)
{
    if (is_one_of("save|save-plot", command))
        return is_one_of("pdf", argument);
    if (strcmp(command, "set") == 0)
        return is_one_of("format pdf|format frames|format mp4|format gif|format html", argument);
    return is_one_of("record|quit", command);
}

const char platform_copy_label[] = "Copy a link to this view";

bool platform_copy_view(const struct call *call)
{
    char *commands = link_text(call->viewer, call->error);
    if (!commands)
        return false;
    host_copy_link(commands);
    free(commands);
    return true;
}

const bool platform_has_folders = false;

bool platform_ask_for_path(struct viewer *viewer, const char *suggested, save_answer *answer)
{
    (void)viewer, (void)suggested, (void)answer;
    return false;
}

bool platform_save_page(struct viewer *viewer, const char *path, struct error *error)
{
    (void)viewer, (void)path;
    return error_usage(error, "a web page cannot be saved here");
}
