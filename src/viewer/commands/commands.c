#include "commands/commands.h"

#include "base/memory.h"
#include "base/suggestion.h"
#include "commands/platform.h"
#include "commands/problem_commands.h"
#include "problem/options.h"
#include "view/view_options.h"

#include <stdlib.h>
#include <string.h>

static bool is_among(const char *name, const char *names)
{
    return option_choose(names, name, &(struct error){0}) >= 0;
}

/* What a saved view stores is safe from a stranger, and so are other ways of setting the same. The
 * size of an export shows nothing. */
static enum linking linking_of(const struct option_spec *option)
{
    if (is_among(option->name, "size|dpi"))
        return NOT_IN_LINKS;
    bool is_stored = option->describe || (option->type && option->type->describe);
    if (is_stored || is_among(option->name, "focus|color|inset-zoom|no-put"))
        return IN_LINKS;
    return NOT_IN_LINKS;
}

/* Everything that can be typed: the commands in force, and then the options that are none of them.
 * The prompt goes through them all in every frame, so they are listed once. */
struct vocabulary {
    struct command *words;
    size_t count, room, command_count;
};

/* NULL unless the name is among the first `count` words. */
static const struct command *look_up(const struct vocabulary *known, size_t count, const char *name)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(known->words[i].name, name) == 0)
            return &known->words[i];
    return NULL;
}

/* Of two words with one name, the first stays. */
static void learn(struct vocabulary *known, struct command word)
{
    if (platform_lacks(word.name, NULL) || look_up(known, known->count, word.name))
        return;
    known->words = memory_reserve(known->words, &known->room, known->count + 1, sizeof word);
    known->words[known->count++] = word;
}

static const struct vocabulary *vocabulary(void)
{
    static struct vocabulary known;
    if (known.words)
        return &known;
    const struct command *commands[] = {platform_commands,   time_commands,   problem_commands,
                                        camera_commands,     view_commands,   show_commands,
                                        experiment_commands, window_commands, NULL};
    for (size_t i = 0; commands[i]; i++)
        for (const struct command *command = commands[i]; command->name; command++)
            learn(&known, *command);
    known.command_count = known.count;
    const struct option_spec *options[] = {view_options, problem_options, NULL};
    for (size_t i = 0; options[i]; i++)
        for (const struct option_spec *option = options[i]; option->name; option++)
            learn(&known, (struct command){option->name, option->value, option->help, NULL,
                                           linking_of(option)});
    return &known;
}

const struct command *command_at(size_t index)
{
    const struct vocabulary *known = vocabulary();
    return index < known->command_count ? &known->words[index] : NULL;
}

bool command_word(size_t index, struct command *word)
{
    const struct vocabulary *known = vocabulary();
    if (index >= known->count)
        return false;
    *word = known->words[index];
    return true;
}

/* NULL for an option, too. */
static const struct command *find(const char *name)
{
    return look_up(vocabulary(), vocabulary()->command_count, name);
}

static const struct command *find_word(const char *name)
{
    return look_up(vocabulary(), vocabulary()->count, name);
}

bool command_is_offered(const char *name, const char *argument)
{
    return find_word(name) && !platform_lacks(name, argument);
}

static bool refuse_unknown(const char *name, struct error *error)
{
    if (platform_lacks(name, NULL))
        return error_usage(error, "only the desktop program has the command '%s'", name);
    struct suggestion suggestion = {.typed = name};
    struct command word;
    for (size_t i = 0; command_word(i, &word); i++)
        suggestion_offer(&suggestion, word.name);
    if (suggestion.best)
        return error_usage(error, "unknown command '%.60s'; did you mean '%s'?", name,
                           suggestion.best);
    return error_usage(error, "unknown command '%.60s'; 'squarepack view --help' lists them", name);
}

static bool check(const char *name, const char *argument, struct error *error)
{
    const struct command *command = find(name);
    const struct option_spec *of_view = option_find(view_options, name);
    const struct option_spec *of_problem = option_find(problem_options, name);
    const char *wanted;
    if (command)
        wanted = command->argument;
    else if (of_view)
        wanted = of_view->value ? of_view->value : "[on|off]";
    else if (of_problem)
        wanted = of_problem->value;
    else
        return refuse_unknown(name, error);
    if (wanted && wanted[0] != '[' && !argument)
        return error_usage(error, "%s needs a value: %s", name, wanted);
    if (!wanted && argument)
        return error_usage(error, "%s takes no value, but has '%.60s'", name, argument);
    return true;
}

bool command_check_script(const struct script *script, struct error *error)
{
    for (size_t i = script->next; i < script->count; i++)
        if (!check(script->lines[i].name, script->lines[i].argument, error))
            return false;
    return true;
}

bool command_check_for_link(const struct command_line *line, struct error *error)
{
    const struct command *word = find_word(line->name);
    bool allowed = !platform_lacks(line->name, line->argument);
    if (word) {
        bool names_file = line->argument && word->argument && strstr(word->argument, "FILE");
        allowed = word->linking == IN_LINKS && !names_file;
    }
    if (!allowed)
        return error_usage(error, "a link can only show things, so it cannot run '%s%s%.60s'",
                           line->name, line->argument ? " " : "",
                           line->argument ? line->argument : "");
    return check(line->name, line->argument, error);
}

/* Whether a command can run while the director or a tour goes on. */
static bool spares_the_show(const char *name)
{
    return is_among(name, "director|tour|slide|next|previous|say|explain|wait|quit") ||
           is_among(name,
                    "help|menu|browse|keypad|prompt|plot|minimap|panels|fullscreen|interface") ||
           is_among(name, "copy|choose|export|save|export-plot|save-plot|record") ||
           is_among(name, "size|dpi|theme|colour|color|labels|cycle");
}

/* Whether a command may throw away what is shown, and so is one for `undo` to take back. */
static bool may_discard(const char *name)
{
    return option_find(problem_options, name) ||
           is_among(name,
                    "open|figure|repair|tour|director|goto|placed|leap|sweep|focus|move|versus");
}

static bool dispatch(struct viewer *viewer, const char *name, const char *argument,
                     struct error *error)
{
    /* A viewer has no last piece, only a step that it shows. */
    const struct command *command = find(strcmp(name, "last") == 0 ? "goto" : name);
    if (command)
        return command->run(viewer, argument, error);
    if (option_find(view_options, name))
        return viewer_set_view(viewer, name, argument, error);
    return command_set_problem(viewer, name, argument, error);
}

static bool dispatch_with_undo(struct viewer *viewer, const char *name, const char *argument,
                               struct error *error)
{
    const struct pane *pane = &viewer->pane;
    uint64_t goal = pane->timeline.goal;
    struct saved_view before = history_moment(&viewer->pane);
    bool done = dispatch(viewer, name, argument, error);
    bool changed = pane->timeline.problem != before.problem || pane->timeline.goal != goal ||
                   pane->view.style.figure != before.view.style.figure ||
                   strcmp(pane->view.versus, before.view.versus) != 0;
    /* These make their changes later. */
    if (is_among(name, "repair|tour|director|sweep"))
        changed = !argument || strcmp(argument, "off") != 0;
    if (done && changed)
        history_add(&viewer->history, &before,
                    viewer_is_by_hand(viewer) && strcmp(name, "placed") == 0);
    else
        saved_view_destroy(&before);
    return done;
}

/* A typing error in a tour is found now, and not in front of a class. */
static bool check_tour(struct viewer *viewer, struct error *error)
{
    if (command_check_script(&viewer->tour.lines, error))
        return true;
    script_clear(&viewer->script);
    viewer_end_tour(viewer);
    return false;
}

static bool run(struct viewer *viewer, const char *name, const char *argument, bool by_hand,
                struct error *error)
{
    if (!check(name, argument, error))
        return false;
    viewer->changed = true;
    /* Somebody who picks another problem during the show wants the show of that one. */
    bool shows_anew =
        by_hand && director_runs_show(&viewer->director) && strcmp(name, "problem") == 0;
    if (!spares_the_show(name) && by_hand && !shows_anew)
        viewer_take_over(viewer);
    else if (!spares_the_show(name))
        director_stop(&viewer->director, &viewer->pane);
    /* A whole tour is one change. */
    bool in_tour = tour_is_on(&viewer->tour) && !by_hand;
    bool done = may_discard(name) && !in_tour ? dispatch_with_undo(viewer, name, argument, error)
                                              : dispatch(viewer, name, argument, error);
    if (done && strcmp(name, "tour") == 0)
        done = check_tour(viewer, error);
    if (done && shows_anew)
        done = dispatch(viewer, "placed", "0", error) && dispatch(viewer, "director", "on", error);
    if (!done)
        error_prefix(error, name);
    return done;
}

void command_run_next(struct viewer *viewer)
{
    /* The command may clear the script, so it takes its line with it. */
    struct command_line line = script_take(&viewer->script);
    struct error error;
    if (!run(viewer, line.name, line.argument, false, &error))
        viewer_fail(viewer, &error);
    free(line.name);
    free(line.argument);
}

void command_run_by_hand(struct viewer *viewer, const char *name, const char *argument)
{
    /* Somebody is at the window now, so errors are for them to see, not reasons to end. */
    viewer->script.from_start = false;
    struct error error;
    if (!run(viewer, name, argument, true, &error))
        notice_warn(&viewer->notice, &error);
}

void command_run_line(struct viewer *viewer, const char *line)
{
    struct script *script = &viewer->script;
    if (tour_is_on(&viewer->tour))
        viewer_take_over(viewer);
    script_clear(script);
    script->from_start = false;
    struct error error;
    if (!script_add(script, line, &error) || !command_check_script(script, &error))
        viewer_fail(viewer, &error);
    else if (script_has_more(script))
        command_run_next(viewer);
}
