#include "commands/list_commands.h"

#include "base/memory.h"
#include "commands/command.h"
#include "problem/options.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

/* One line has room for the cause of the first warning, but not for its file or its remedy. */
static void show_warning(struct notice *notice, const struct piece_list *list, const char *passed)
{
    const char *warning = piece_list_ignored(list)->warnings[0];
    const char *source = piece_list_source(list);
    if (strncmp(warning, source, strlen(source)) == 0)
        warning += strlen(source);
    warning += strspn(warning, ": ");
    int cause = (int)strcspn(warning, ";");
    if (passed)
        notice_say(notice, "Warning: %.*s; see :columns. Ignored: %s", cause, warning, passed);
    else
        notice_say(notice, "Warning: %.*s; see :columns and :from-line", cause, warning);
    notice->is_warning = true;
}

/* Says what was passed over in the list that is shown. */
static void report(struct viewer *viewer, bool with_container)
{
    const struct problem *problem = board_problem(&viewer->board);
    const struct ignored *ignored = piece_list_ignored(problem->pieces.list);
    const char *x = problem->container_text[AXIS_X];
    const char *y = problem->container_text[AXIS_Y];
    struct notice *notice = &viewer->notice;
    char *passed = ignored_describe(ignored);
    if (ignored->warning_count) {
        show_warning(notice, problem->pieces.list, passed);
    } else if (passed) {
        notice_say(notice, "Ignored %s. The container is %s x %s", passed, x, y);
    } else if (with_container) {
        notice_say(notice, "The container is %s x %s. Change it with :container WxH", x, y);
    }
    free(passed);
}

static void forget_file(struct list_file *file)
{
    free(file->path);
    *file = (struct list_file){0};
}

/* What was stated about one file would misread another, so it is dropped. The name is kept even if
 * the file is then refused, so that `columns` and `from-line` can try it again. */
static void name_file(struct list_file *file, const char *path)
{
    if (file->path && strcmp(file->path, path) != 0)
        forget_file(file);
    if (!file->path)
        file->path = memory_text(path);
}

void list_adopt(struct viewer *viewer, bool from_file)
{
    const struct piece_list *list = board_problem(&viewer->board)->pieces.list;
    if (!list)
        return;
    if (from_file) {
        name_file(&viewer->list_file, piece_list_source(list));
        viewer->list_file.hints = *piece_list_hints(list);
    }
    report(viewer, false);
}

/* Whether the user or a list's own file chose the container. */
static bool container_was_chosen(const struct problem *problem)
{
    const char *named = NULL;
    struct error unused;
    if (problem->pieces.list)
        piece_list_container(problem->pieces.list, &named, &unused);
    return named || problem->stated.container[AXIS_X];
}

/* Reads the file. A list that has no container yet, and names none, gets that of `old`. */
static const struct problem *read_problem(struct problem_request *request,
                                          const struct list_file *file, const struct problem *old,
                                          struct error *error)
{
    request->hints = file->hints;
    if (!problem_request_set(request, "pieces", file->path, error) ||
        !problem_request_read_list(request, error))
        return NULL;
    struct problem_spec *spec = &request->spec;
    if (!spec->container[AXIS_X]) {
        const char *named;
        if (!piece_list_container(spec->pieces.list, &named, error))
            return NULL;
        if (!named && container_was_chosen(old))
            problem_spec_set_container(spec, old->container_text);
    }
    return problem_request_finish(request, error);
}

static bool show_file(struct viewer *viewer, bool afresh, struct error *error)
{
    const struct problem *old = board_problem(&viewer->board);
    struct problem_request request;
    problem_request_init(&request, old);
    if (afresh) {
        problem_spec_set_container(&request.spec, NULL);
        request.spec.roomy = true;
    }
    bool shown =
        viewer_switch_pieces(viewer, read_problem(&request, &viewer->list_file, old, error), error);
    problem_request_destroy(&request);
    if (shown)
        report(viewer, afresh);
    return shown;
}

/* With `afresh` the file is a problem of its own: only the rules and a chosen container carry over.
 */
static bool open_list(const struct call *call, bool afresh)
{
    name_file(&call->viewer->list_file, call->argument);
    return show_file(call->viewer, afresh, call->error);
}

static bool run_open(const struct call *call)
{
    const char *ending = strrchr(call->argument, '.');
    if (!ending || strcasecmp(ending, ".png") != 0)
        return open_list(call, true);
    struct saved_view saved;
    saved_view_init(&saved);
    bool opened = saved_view_read_png(&saved, call->argument, call->error) &&
                  viewer_open(call->viewer, &saved, call->error);
    saved_view_destroy(&saved);
    return opened;
}

static bool run_pieces(const struct call *call)
{
    return open_list(call, false);
}

static bool read_again(struct viewer *viewer, struct error *error)
{
    const char *path = viewer->list_file.path;
    struct stat file;
    if (stat(path, &file) != 0 || !S_ISREG(file.st_mode))
        return error_usage(error, "'%s' is not a file that can be read again", path);
    const struct piece_list *list = board_problem(&viewer->board)->pieces.list;
    bool is_shown = list && strcmp(piece_list_source(list), path) == 0;
    return show_file(viewer, !is_shown, error);
}

static bool is_hint(const char *name)
{
    return strcmp(name, "columns") == 0 || strcmp(name, "from-line") == 0;
}

/* Whether the script's next command, after any more hints, reads a list. */
static bool list_follows(const struct script *script)
{
    for (size_t i = script->next; i < script->count; i++) {
        const char *name = script->lines[i].name;
        if (!is_hint(name))
            return strcmp(name, "open") == 0 || strcmp(name, "pieces") == 0;
    }
    return false;
}

/* A hint is about the file that the script opens next, or else the one last named. */
static bool run_hint(const struct call *call)
{
    struct viewer *viewer = call->viewer;
    struct list_file *file = &viewer->list_file;
    const struct script *script = &viewer->script;
    if (file->path && list_follows(script))
        forget_file(file);
    bool set = strcmp(call->name, "columns") == 0
                   ? table_hints_set_columns(&file->hints, call->argument, call->error)
                   : table_hints_set_from_line(&file->hints, call->argument, call->error);
    if (!set)
        return false;
    if (!file->path) {
        notice_say(call->notice, "This holds for the next list that is opened");
        return true;
    }
    bool hint_follows = script_has_more(script) && is_hint(script->lines[script->next].name);
    return hint_follows || read_again(viewer, call->error);
}

const struct command list_commands[] = {
    {"open", "FILE", "Open an exported PNG or a piece list", run_open, TAKES_OVER | UNDOABLE},
    {"pieces", .run = run_pieces, TAKES_OVER | UNDOABLE},
    {"columns", .run = run_hint, TAKES_OVER | UNDOABLE},
    {"from-line", .run = run_hint, TAKES_OVER | UNDOABLE},
    {0},
};
