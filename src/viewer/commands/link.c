#include "commands/link.h"

#include "base/memory.h"
#include "base/text_stream.h"
#include "commands/commands.h"
#include "commands/window_commands.h"
#include "number/index.h"
#include "problem/options.h"
#include "view/view_options.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static bool start_afresh(struct viewer *viewer, struct error *error)
{
    stage_reset(&viewer->stage);
    panels_reset(&viewer->panels);

    struct problem_request request;
    problem_request_init(&request, NULL);
    struct saved_view saved;
    saved_view_init(&saved);
    view_take_page(&saved.view, &viewer->board.view);
    saved.problem = problem_request_finish(&request, error);
    problem_request_destroy(&request);
    if (!saved.problem)
        return false;
    saved.turns = saved.problem->turns;
    bool shown = viewer_show(viewer, &saved, error);
    saved_view_destroy(&saved);
    return shown;
}

static bool check_commands(const struct script *script, struct error *error)
{
    if (script->count > LINK_COMMANDS_MOST)
        return error_usage(error, "it has %zu commands, and a link may have %d", script->count,
                           LINK_COMMANDS_MOST);
    for (size_t i = 0; i < script->count; i++)
        if (!command_check_for_link(&script->lines[i], error))
            return false;
    return true;
}

bool link_follow(struct viewer *viewer, const char *commands, struct error *error)
{
    struct script *script = &viewer->script;
    if (!start_afresh(viewer, error))
        return false;
    board_set_attended(&viewer->board, false);
    if (strlen(commands) > LINK_BYTES_MOST)
        return error_usage(error, "it has %zu bytes, and a link may have %d", strlen(commands),
                           LINK_BYTES_MOST);
    if (script_add(script, commands, error) && check_commands(script, error))
        return true;
    script_clear(script);
    return false;
}

bool link_check_reach(struct viewer *viewer, struct error *error)
{
    const struct timeline *timeline = board_timeline(&viewer->board);
    if (count_max(timeline->goal, timeline->looked_ahead) <= LINK_TURNS_MOST)
        return true;
    if (!start_afresh(viewer, error))
        return false;
    char most[INDEX_TEXT];
    return error_usage(error, "it asks for more than the %s pieces that a link may",
                       index_format(most, LINK_TURNS_MOST));
}

struct writer {
    FILE *stream;
    const struct problem *problem;
    size_t commands;
    bool has_swap, has_move, has_inset;
    bool at_camera; /* it is writing the options that move a camera, and no others */
    bool unquotable;
};

static bool needs_quotes(const char *value)
{
    size_t length = strlen(value);
    return !length || strpbrk(value, ";\n#") || strchr(" \t\r'\"", value[0]) ||
           strchr(" \t\r", value[length - 1]);
}

static void write_command(struct writer *writer, const char *name, const char *value)
{
    if (writer->commands++)
        fputc(';', writer->stream);
    fputs(name, writer->stream);
    if (!value)
        return;
    const char *quote = "";
    if (needs_quotes(value))
        quote = strchr(value, '\'') ? "\"" : "'";
    if (*quote && strchr(value, *quote))
        writer->unquotable = true;
    fprintf(writer->stream, " %s%s%s", quote, value, quote);
}

static void write_count(struct writer *writer, const char *name, uint64_t count)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%" PRIu64, count);
    write_command(writer, name, digits);
}

static void write_problem_option(void *context, const char *name, const char *value)
{
    struct writer *writer = context;
    /* Unlike the flag, the command keeps the swap that a problem has by itself. */
    if (strcmp(name, "swap") == 0 && !writer->has_swap) {
        writer->has_swap = true;
        if (writer->problem->pieces.swap.a)
            write_command(writer, "no-swap", NULL);
    }
    /* A move beyond the link's own step may be one that cannot be made. */
    if (strcmp(name, "put") == 0 && !writer->has_move) {
        writer->has_move = true;
        write_command(writer, "placed", "0");
    }
    write_command(writer, name, value);
}

static void write_view_option(void *context, const char *name, const char *value)
{
    struct writer *writer = context;
    bool is_of_export = option_choose("size|dpi|scale-from", name, &(struct error){0}) >= 0;
    bool is_usual_theme = strcmp(name, "theme") == 0 && strcmp(value, "light") == 0;
    bool is_of_camera =
        option_choose("center|zoom|link|versus-center|versus-zoom", name, &(struct error){0}) >= 0;
    if (is_of_export || is_usual_theme || is_of_camera != writer->at_camera)
        return;
    /* Unlike the flag, the command replaces the insets, unless it is told to add one. */
    bool is_inset = strcmp(name, "inset") == 0;
    char *added = is_inset && writer->has_inset ? memory_format("add %s", value) : NULL;
    write_command(writer, name, added ? added : value);
    free(added);
    if (is_inset)
        writer->has_inset = true;
}

/* A piece's number reads better than a count, but cannot name a step within a swap. */
static void write_step(struct writer *writer, uint64_t turns)
{
    const struct problem *problem = writer->problem;
    uint64_t last = problem_index(problem, turns);
    if (turns && turn_order_through(&problem->order, last) == turns)
        write_count(writer, "goto", last);
    else
        write_count(writer, "placed", turns);
}

static void write_panels(struct writer *writer, const struct panel_switches *panels)
{
    if (panels->hidden)
        write_command(writer, "panels", "off");
    if (panels->plot)
        write_command(writer, "plot", panels->plots_widths ? "widths" : "share");
    if (panels->hides_minimap)
        write_command(writer, "minimap", "off");
    if (panels->interface > 0) {
        char factor[32];
        snprintf(factor, sizeof factor, "%g", panels->interface);
        write_command(writer, "interface", factor);
    }
}

static void write_stepping(struct writer *writer, const struct stage *stage, uint64_t turns)
{
    if (stage->stepping == STEPPING_IN_BEATS) {
        write_command(writer, "beats", "on");
        for (enum beat beat = BEAT_NONE; beat < stage_beat(stage); beat++)
            write_command(writer, "step", NULL);
    } else if (stage->stepping == STEPPING_BY_HAND) {
        write_command(writer, "hand", "on");
        /* Taking the piece in hand steps back from a jam. */
        if (timeline_stuck_at(board_timeline(stage->board)))
            write_step(writer, turns);
    }
}

/* The command breaks a line at a bar. */
static void write_said(struct writer *writer, const char *said)
{
    struct text_stream text;
    text_stream_open(&text);
    for (; *said; said++) {
        if (*said == '\n')
            fputs(" | ", text.stream);
        else
            fputc(*said, text.stream);
    }
    char *words = text_stream_close(&text);
    write_command(writer, "say", words);
    free(words);
}

static void write_view(struct writer *writer, struct viewer *viewer)
{
    const struct stage *stage = &viewer->stage;
    struct saved_view saved = board_save_for_link(&viewer->board);
    bool shows = director_runs_show(&stage->director) && !stage->paused;
    if (shows) {
        saved.turns = 0;
        saved.view.facing = viewer->board.view.facing;
        saved.view.request = (struct camera_request){0};
    }
    bool says = stage->said[0] && !shows;
    /* Each of these turns the narration on. */
    bool implies_narration = shows || says || stage->stepping != STEPPING_BY_PIECES;
    problem_describe(saved.problem, write_problem_option, writer);
    write_step(writer, saved.turns);
    if (stage->narrates && !implies_narration)
        write_command(writer, "explain", "on");
    option_describe_all(view_options, &saved.view, write_view_option, writer);
    /* The camera comes last, since all the rest decides which way the picture faces. */
    writer->at_camera = true;
    option_describe_all(view_options, &saved.view, write_view_option, writer);
    if (shows)
        write_command(writer, "director", "on");
    else
        write_stepping(writer, stage, saved.turns);
    if (says)
        write_said(writer, stage->said);
    if (!stage->narrates && implies_narration)
        write_command(writer, "explain", "off");
    saved_view_destroy(&saved);
}

static void write_choice(struct writer *writer, const char *option, int value)
{
    char name[32];
    write_view_option(writer, option, view_choice_name(option, value, name));
}

/* What the presenter has switched since the slide came to rest. */
static void write_slide_changes(struct writer *writer, const struct stage *stage)
{
    bool in_beats = stage->stepping == STEPPING_IN_BEATS;
    if (!script_has_more(stage->script) && in_beats != tour_slide_runs(&stage->tour, "beats"))
        write_command(writer, "beats", in_beats ? "on" : "off");
    if (!stage->narrates)
        write_command(writer, "explain", "off");
}

/* A slide sets its own packing and camera, and a figure its own look. */
static void write_tour(struct writer *writer, struct viewer *viewer)
{
    const struct tour *tour = &viewer->stage.tour;
    const struct style *style = &viewer->board.view.style;
    if (!style->figure)
        write_choice(writer, "theme", (int)style->theme);
    if (!style->figure && style->colour != COLOUR_INDEX)
        write_choice(writer, "colour", (int)style->colour);
    bool is_as_begun = tour->slide <= 1 && !tour->by_hand && viewer->stage.narrates;
    if (is_as_begun || !tour->slide) {
        write_command(writer, "tour", NULL);
        return;
    }
    write_count(writer, "slide", tour->slide);
    write_slide_changes(writer, &viewer->stage);
}

static bool check_text(const struct writer *writer, const char *text, struct error *error)
{
    if (writer->unquotable)
        return error_usage(error, "no link can hold a text with both kinds of quote and a ; or #");
    if (writer->commands > LINK_COMMANDS_MOST || strlen(text) > LINK_BYTES_MOST)
        return error_usage(error, "this view is too long for a link; export it as a PNG");
    return true;
}

char *link_text(struct viewer *viewer, struct error *error)
{
    bool is_tour = tour_is_on(&viewer->stage.tour);
    const struct problem *problem = board_problem(&viewer->board);
    if (problem->pieces.list && !is_tour) {
        error_set(error, STATUS_USAGE,
                  "no link can hold a list of pieces, but an exported PNG does");
        return NULL;
    }
    struct text_stream text;
    text_stream_open(&text);
    struct writer writer = {text.stream, .problem = problem};
    write_panels(&writer, &viewer->panels);
    if (is_tour)
        write_tour(&writer, viewer);
    else
        write_view(&writer, viewer);
    char *commands = text_stream_close(&text);
    if (check_text(&writer, commands, error))
        return commands;
    free(commands);
    return NULL;
}
