#include "view/saved_view.h"

#include "base/memory.h"
#include "base/text_stream.h"
#include "figure/figures.h"
#include "number/index.h"
#include "output/image.h"
#include "problem/list_pieces.h"
#include "problem/options.h"
#include "view/view_options.h"

#include <cJSON.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define FORMAT_NAME "squarepack view"

void saved_view_init(struct saved_view *saved)
{
    *saved = (struct saved_view){0};
    view_init(&saved->view);
}

void saved_view_destroy(struct saved_view *saved)
{
    problem_release(saved->problem);
    saved->problem = NULL;
}

static void add_line(void *stream, const char *name, const char *value)
{
    fprintf(stream, "%s %s\n", name, value ? value : "");
}

static char *options_text(const struct saved_view *saved)
{
    struct text_stream text;
    text_stream_open(&text);
    problem_describe(saved->problem, add_line, text.stream);
    option_describe_all(view_options, &saved->view, add_line, text.stream);
    return text_stream_close(&text);
}

bool saved_view_equal(const struct saved_view *a, const struct saved_view *b)
{
    if (a->turns != b->turns || !problem_equal(a->problem, b->problem))
        return false;
    char *texts[] = {options_text(a), options_text(b)};
    bool equal = strcmp(texts[0], texts[1]) == 0;
    free(texts[0]);
    free(texts[1]);
    return equal;
}

static void add_pair(void *list, const char *name, const char *value)
{
    const char *pair[] = {name, value};
    cJSON_AddItemToArray(list, cJSON_CreateStringArray(pair, value ? 2 : 1));
}

/* The lowest that has all of the view, so that earlier releases open whatever they can show. */
static int version_needed(const struct saved_view *saved)
{
    const struct view *view = &saved->view;
    bool has_new_unit = view->page.unit > PAGE_POINTS;
    if (view->style.glow != GLOW_UNSTATED || view->style.min_line_width > 0 ||
        view->scale_from.width > 0 || has_new_unit)
        return 4;
    bool is_experiment = saved->view.versus[0] || saved->view.link != LINK_ON ||
                         saved->problem->move_count ||
                         saved->problem->algorithm != ALGORITHM_PAULHUS;
    return is_experiment ? 3 : 2;
}

char *saved_view_json(const struct saved_view *saved)
{
    cJSON *object = cJSON_CreateObject();
    cJSON_AddStringToObject(object, "format", FORMAT_NAME);
    cJSON_AddNumberToObject(object, "version", version_needed(saved));
    problem_describe(saved->problem, add_pair, cJSON_AddArrayToObject(object, "packing"));
    cJSON_AddNumberToObject(object, "placed", (double)saved->turns);
    option_describe_all(view_options, &saved->view, add_pair,
                        cJSON_AddArrayToObject(object, "view"));
    if (saved->problem->pieces.list) {
        char *pieces = piece_list_text(saved->problem->pieces.list);
        cJSON_AddStringToObject(object, "pieces", pieces);
        free(pieces);
    }
    char *text = cJSON_PrintUnformatted(object);
    cJSON_Delete(object);
    if (!text)
        memory_exhausted();
    return text;
}

static void write_for_shell(FILE *stream, const char *word)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./_";
    if (*word && strspn(word, plain) == strlen(word)) {
        fputs(word, stream);
        return;
    }
    fputc('\'', stream);
    for (; *word; word++) {
        if (*word == '\'')
            fputs("'\\'", stream);
        fputc(*word, stream);
    }
    fputc('\'', stream);
}

static void add_flag(void *stream, const char *name, const char *value)
{
    fprintf(stream, " --%s", name);
    if (!value)
        return;
    /* On its own, a value with a leading minus could be taken for a flag. */
    fputc(*value == '-' ? '=' : ' ', stream);
    write_for_shell(stream, value);
}

char *saved_view_command_line(const struct saved_view *saved, const char *subcommand,
                              const char *const *flags)
{
    const struct problem *problem = saved->problem;
    const struct piece_list *list = problem->pieces.list;
    struct text_stream text;
    text_stream_open(&text);
    FILE *stream = text.stream;
    fprintf(stream, "squarepack %s", subcommand);
    if (list) {
        add_flag(stream, "pieces", piece_list_source(list));
        table_hints_describe(piece_list_hints(list), add_flag, stream);
    }
    problem_describe(problem, add_flag, stream);
    /* -n names a family's step, unless the step lies within a swap. */
    uint64_t last = problem_index(problem, saved->turns);
    bool has_last =
        !list && saved->turns && turn_order_through(&problem->order, last) == saved->turns;
    if (has_last)
        fprintf(stream, " -n %" PRIu64, last);
    option_describe_all(view_options, &saved->view, add_flag, stream);
    if (!has_last)
        fprintf(stream, " --commands 'placed %" PRIu64 "'", saved->turns);
    for (; flags && *flags; flags += 2)
        add_flag(stream, flags[0], flags[1]);
    return text_stream_close(&text);
}

static bool refuse_damaged(struct error *error)
{
    return error_usage(error, "its view is damaged");
}

static bool set_pairs(const cJSON *list, const struct option_spec *table, const char *owner,
                      void *target, struct error *error)
{
    if (!cJSON_IsArray(list))
        return refuse_damaged(error);
    for (const cJSON *pair = list->child; pair; pair = pair->next) {
        const char *name = cJSON_GetStringValue(cJSON_GetArrayItem(pair, 0));
        const char *value = cJSON_GetStringValue(cJSON_GetArrayItem(pair, 1));
        /* A picture from a stranger must not make us read a file. */
        if (!name || strcmp(name, "pieces") == 0)
            return refuse_damaged(error);
        if (!option_set_named(table, owner, target, name, value, error))
            return false;
    }
    return true;
}

static bool read_request(const cJSON *object, struct problem_request *request, struct error *error)
{
    const char *pieces = cJSON_GetStringValue(cJSON_GetObjectItem(object, "pieces"));
    if (pieces) {
        struct piece_list *list = piece_list_restore(pieces, "its piece list", error);
        if (!list)
            return false;
        problem_spec_use(&request->spec, pieces_of_list(list));
    }
    return set_pairs(cJSON_GetObjectItem(object, "packing"), problem_options, "a packing", request,
                     error);
}

static bool read_object(const cJSON *object, struct saved_view *saved, struct error *error)
{
    const char *format = cJSON_GetStringValue(cJSON_GetObjectItem(object, "format"));
    double version = cJSON_GetNumberValue(cJSON_GetObjectItem(object, "version"));
    double placed = cJSON_GetNumberValue(cJSON_GetObjectItem(object, "placed"));
    if (!format || strcmp(format, FORMAT_NAME) != 0 || !(version >= 1))
        return refuse_damaged(error);
    if (version > SAVED_VIEW_VERSION)
        return error_usage(error, "its view has version %g, which needs a later squarepack",
                           version);
    if (!(placed >= 0 && placed <= (double)INDEX_MOST))
        return refuse_damaged(error);
    saved->turns = (uint64_t)placed;
    saved->view.style.glow = GLOW_OFF;
    /* Version 1 knew no other layout, and so did not name it. */
    if (version < 2)
        saved->view.style.layout = LAYOUT_FIXED;

    struct problem_request request;
    problem_request_init(&request, NULL);
    if (read_request(object, &request, error))
        saved->problem = problem_request_finish(&request, error);
    problem_request_destroy(&request);
    return saved->problem &&
           set_pairs(cJSON_GetObjectItem(object, "view"), view_options, "a view", &saved->view,
                     error) &&
           figure_suits(saved->view.style.figure, saved->problem, error);
}

bool saved_view_read_json(struct saved_view *saved, const char *json, struct error *error)
{
    cJSON *object = cJSON_Parse(json);
    bool readable = read_object(object, saved, error);
    cJSON_Delete(object);
    return readable;
}

bool saved_view_read_png(struct saved_view *saved, const char *path, struct error *error)
{
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!stream)
        return error_usage(error, "cannot read %s: %s", path, strerror(errno));
    char *json = image_read_view(stream, error);
    if (stream != stdin)
        fclose(stream);
    bool readable = json && saved_view_read_json(saved, json, error);
    free(json);
    if (!readable)
        error_prefix(error, path);
    return readable;
}

bool saved_view_of_figure(struct saved_view *saved, int number, struct error *error)
{
    saved->problem = figure_problem(number, error);
    if (!saved->problem)
        return false;
    saved->turns = saved->problem->turns;
    saved->view.style.figure = number;
    saved->view.style.theme = THEME_PAPER;
    saved->view.versus[0] = '\0';
    return true;
}
