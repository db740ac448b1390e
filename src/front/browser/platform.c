/* How the commands differ in a browser. */
#include "commands/platform.h"

#include "base/output_file.h"
#include "browser/browser.h"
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

static bool run_about(const struct call *call)
{
    (void)call;
    host_show_about();
    return true;
}

const struct command platform_commands[] = {
    {"about", NULL, "Say what this is, and show the licences", run_about, 0},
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
        return is_one_of("format pdf|format frames|format mp4|format gif", argument);
    if (strcmp(command, "fullscreen") == 0)
        return !host_has_fullscreen();
    return is_one_of("record|quit", command);
}

const bool platform_keeps_f5 = true;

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

/* Of the dialog that is open. */
static struct viewer *asker;
static save_answer *give_answer;

bool platform_ask_for_path(struct viewer *viewer, const char *suggested, save_answer *answer)
{
    asker = viewer;
    give_answer = answer;
    return host_ask_for_name(suggested);
}

void browser_answer_name(const char *name)
{
    give_answer(asker, name);
    viewer_set_changed(asker, true);
}

bool platform_save_page(struct viewer *viewer, const char *path, struct error *error)
{
    /* The page writes this file itself, but its name must be one that any other could have. */
    struct outfile file;
    if (!outfile_open(&file, path, error))
        return false;
    outfile_abandon(&file);
    char *commands = link_text(viewer, error);
    if (!commands)
        return false;
    notice_say(&viewer->notice, "Saving %s", path);
    host_save_page(path, commands);
    free(commands);
    return true;
}
