#include "commands/commands.h"

#include "base/memory.h"
#include "base/suggestion.h"
#include "commands/platform.h"
#include "problem/options.h"
#include "view/view_options.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct command *const tables[] = {
    platform_commands,
    time_commands,
    problem_commands,
    list_commands,
    camera_commands,
    selection_commands,
    view_commands,
    export_commands,
    show_commands,
    window_commands,
    NULL,
};

/* Everything that can be typed: the commands in force, and then the options that are none of them.
 * The prompt goes through them all in every frame, so they are listed once. */
struct vocabulary {
    struct command *words;
    size_t count, room, command_count;
};

static const struct command *look_up(const struct vocabulary *known, const char *name)
{
    for (size_t i = 0; i < known->count; i++)
        if (strcmp(known->words[i].name, name) == 0)
            return &known->words[i];
    return NULL;
}

/* Of two words with one name, the first stays. */
static void learn(struct vocabulary *known, struct command word)
{
    if (platform_lacks(word.name, NULL) || look_up(known, word.name))
        return;
    known->words = memory_reserve(known->words, &known->room, known->count + 1, sizeof word);
    known->words[known->count++] = word;
}

static struct command command_of_option(const struct option_spec *option, bool of_view)
{
    struct command word = {option->name, option->value, option->help,
                           of_view ? run_view_option : run_problem_option, CHANGES_VIEW};
    if (of_view && !option->value)
        word.argument = "[on|off]";
    bool is_stored = option->describe || (option->type && option->type->describe);
    if (!is_stored)
        word.traits &= ~(unsigned)IN_LINKS;
    for (size_t i = 0; tables[i]; i++) {
        for (const struct command *line = tables[i]; line->name; line++) {
            if (!line->help && strcmp(line->name, word.name) == 0) {
                word.run = line->run;
                word.traits = line->traits;
            }
        }
    }
    return word;
}

static const struct vocabulary *vocabulary(void)
{
    static struct vocabulary known;
    if (known.words)
        return &known;
    for (size_t i = 0; tables[i]; i++)
        for (const struct command *line = tables[i]; line->name; line++)
            if (line->help)
                learn(&known, *line);
    known.command_count = known.count;
    for (const struct option_spec *option = view_options; option->name; option++)
        learn(&known, command_of_option(option, true));
    for (const struct option_spec *option = problem_options; option->name; option++)
        learn(&known, command_of_option(option, false));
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

bool command_is_offered(const char *name, const char *argument)
{
    return look_up(vocabulary(), name) && !platform_lacks(name, argument);
}

bool command_repeats(const char *name)
{
    const struct command *command = look_up(vocabulary(), name);
    return command && (command->traits & REPEATS);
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
    const struct command *command = look_up(vocabulary(), name);
    if (!command)
        return refuse_unknown(name, error);
    const char *wanted = command->argument;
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
    const struct command *word = look_up(vocabulary(), line->name);
    bool allowed = !platform_lacks(line->name, line->argument);
    if (word) {
        bool names_file = line->argument && word->argument && strstr(word->argument, "FILE");
        allowed = (word->traits & IN_LINKS) && !names_file;
    }
    if (!allowed)
        return error_usage(error, "a link can only show things, so it cannot run '%s%s%.60s'",
                           line->name, line->argument ? " " : "",
                           line->argument ? line->argument : "");
    return check(line->name, line->argument, error);
}

/* A typing error in a tour is found now, and not in front of a class. */
static bool check_tour(struct stage *stage, struct error *error)
{
    if (command_check_script(&stage->tour.lines, error))
        return true;
    stage_end_tour(stage);
    return false;
}

static bool dispatch(const struct command *command, const struct call *call)
{
    struct stage *stage = call->stage;
    if ((command->traits & TAKES_OVER) && call->by_hand && director_runs_show(&stage->director))
        notice_say(call->notice, "You have the camera. The Director button hands it back.");
    if (command->traits & TAKES_OVER)
        stage_take_over(stage, call->by_hand);
    uint64_t tours = stage->tours_started;
    bool done = command->run(call);
    if (done && stage->tours_started != tours)
        done = check_tour(stage, call->error);
    stage_settle(stage);
    return done;
}

/* Whether a command has set something going that will change the view. */
static bool is_changing(const struct viewer *viewer)
{
    const struct stage *stage = &viewer->stage;
    return board_is_busy(&viewer->board) || stage_is_playing(stage) ||
           hand_is_moving(&stage->hand) || viewer->board.panes[0].camera.follow ||
           viewer->jobs.first;
}

static bool dispatch_with_undo(const struct command *command, const struct call *call)
{
    struct viewer *viewer = call->viewer;
    struct saved_view before = history_moment(call->board);
    bool done = dispatch(command, call);
    history_add(&viewer->history, call->board, &before, done && is_changing(viewer),
                call->by_hand && (command->traits & REPEATS));
    return done;
}

static bool run(struct viewer *viewer, const char *name, const char *argument, bool by_hand,
                struct error *error)
{
    if (!check(name, argument, error))
        return false;
    const struct command *command = look_up(vocabulary(), name);
    const struct call call = {
        .name = name,
        .argument = argument,
        .by_hand = by_hand,
        .error = error,
        .viewer = viewer,
        .board = &viewer->board,
        .stage = &viewer->stage,
        .timeline = board_timeline(&viewer->board),
        .notice = &viewer->notice,
    };
    viewer_set_changed(viewer, true);
    /* What was said of the last action would be taken to be about this one. */
    if (by_hand && !(command->traits & REPEATS))
        notice_clear(&viewer->notice);
    /* The frames of a run are all of one view. */
    if (step_film_is_on(&viewer->step_film) && (command->traits & (TAKES_OVER | UNDOABLE))) {
        step_film_stop(&viewer->step_film, &viewer->board);
        notice_say(&viewer->notice, "Export cancelled");
    }
    /* A whole tour is one change. */
    bool is_tours = viewer->script.is_cued && !by_hand;
    bool done = (command->traits & UNDOABLE) && !is_tours ? dispatch_with_undo(command, &call)
                                                          : dispatch(command, &call);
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
    board_set_attended(&viewer->board, true);
    struct error error;
    if (!run(viewer, name, argument, true, &error))
        notice_warn(&viewer->notice, &error);
}

void command_run_formatted(struct viewer *viewer, const char *name, const char *format, ...)
{
    char argument[128];
    va_list values;
    va_start(values, format);
    vsnprintf(argument, sizeof argument, format, values);
    va_end(values);
    command_run_by_hand(viewer, name, argument);
}

void command_run_line(struct viewer *viewer, const char *line)
{
    struct script *script = &viewer->script;
    stage_interrupt(&viewer->stage);
    board_set_attended(&viewer->board, true);
    struct error error;
    if (!script_add(script, line, &error) || !command_check_script(script, &error))
        viewer_fail(viewer, &error);
    else if (script_has_more(script))
        command_run_next(viewer);
}
