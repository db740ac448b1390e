#include "problem/options.h"

#include "base/memory.h"
#include "number/number_options.h"
#include "problem/container.h"
#include "problem/families.h"
#include "problem/list_pieces.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static struct problem_spec *spec_of(void *request)
{
    return &((struct problem_request *)request)->spec;
}

/* An index names another piece once the pieces come from elsewhere. */
static void forget_indices(struct problem_request *request)
{
    struct problem_spec *spec = &request->spec;
    spec->first = spec->last = 0;
    spec->swap_count = 0;
    spec->swaps_stated = false;
    spec->move_count = 0;
    request->inherited = false;
}

static void forget_list(struct problem_request *request)
{
    request->spec.order = LIST_DECREASING;
    request->spec.skip = false;
    problem_spec_set_container(&request->spec, NULL);
    forget_indices(request);
}

static bool refuse_both_sources(struct error *error)
{
    return error_usage(error, "--problem and --pieces cannot be used together");
}

/* By its name, or by its number in the paper. */
static const struct pieces *find_family(const char *text, struct error *error)
{
    for (int i = 0; families[i]; i++)
        if (text[0] == '1' + i && !text[1])
            return families[i];
    int choice = option_choose(FAMILY_NAMES, text, error);
    return choice < 0 ? NULL : families[choice];
}

static bool set_family(void *target, const char *value, struct error *error)
{
    struct problem_request *request = target;
    const struct pieces *family = find_family(value, error);
    if (!family)
        return false;
    if (request->list_path)
        return refuse_both_sources(error);
    if (request->spec.pieces.list)
        forget_list(request);
    problem_spec_use(&request->spec, *family);
    request->family_named = true;
    return true;
}

static void describe_family(const void *target, struct option_output output)
{
    const struct pieces *pieces = &((const struct problem_request *)target)->spec.pieces;
    if (pieces->endless && !pieces_equal(pieces, &family_squares))
        option_put(output, "%s", pieces->name);
}

static bool set_list(void *target, const char *value, struct error *error)
{
    struct problem_request *request = target;
    if (request->family_named)
        return refuse_both_sources(error);
    if (request->inherited)
        forget_indices(request);
    free(request->list_path);
    request->list_path = memory_text(value);
    return true;
}

static bool set_columns(void *target, const char *value, struct error *error)
{
    return table_hints_set_columns(&((struct problem_request *)target)->hints, value, error);
}

static bool set_from_line(void *target, const char *value, struct error *error)
{
    return table_hints_set_from_line(&((struct problem_request *)target)->hints, value, error);
}

static bool set_container(void *target, const char *value, struct error *error)
{
    return container_split(value, spec_of(target)->container, error);
}

static void describe_container(const void *target, struct option_output output)
{
    char *const *sides = ((const struct problem_request *)target)->spec.container;
    if (sides[AXIS_X])
        option_put(output, "%s x %s", sides[AXIS_X], sides[AXIS_Y]);
}

static bool set_swap(void *target, const char *value, struct error *error)
{
    const char *comma = strchr(value, ',');
    if (!comma || strchr(comma + 1, ','))
        return error_usage(error, "'%.60s' is not two pieces such as 9,11", value);
    struct swap swap;
    char *head = memory_format("%.*s", (int)(comma - value), value);
    bool readable =
        index_parse_piece(head, &swap.a, error) && index_parse_piece(comma + 1, &swap.b, error);
    free(head);
    if (!readable)
        return false;
    if (swap.a == swap.b)
        return error_usage(error, "'%.60s' names the same piece twice", value);
    if (spec_of(target)->swap_count >= SWAPS_MOST)
        return error_usage(error, "there can be at most %d swaps", SWAPS_MOST);
    problem_spec_add_swap(spec_of(target), swap);
    return true;
}

static void describe_swaps(const void *target, struct option_output output)
{
    const struct problem_spec *spec = &((const struct problem_request *)target)->spec;
    for (size_t i = 0; i < spec->swap_count; i++)
        option_put(output, "%" PRIu64 ",%" PRIu64, spec->swaps[i].a, spec->swaps[i].b);
}

static bool set_no_swap(void *target, const char *value, struct error *error)
{
    (void)value, (void)error;
    spec_of(target)->swap_count = 0;
    spec_of(target)->swaps_stated = true;
    return true;
}

static void describe_no_swap(const void *target, struct option_output output)
{
    const struct problem_spec *spec = &((const struct problem_request *)target)->spec;
    if (spec->swaps_stated && !spec->swap_count && spec->pieces.swap.a)
        option_put_switch(output);
}

static bool set_put(void *target, const char *value, struct error *error)
{
    struct move move;
    if (!move_parse(value, &move, error))
        return false;
    if (spec_of(target)->move_count >= MOVES_MOST && !problem_spec_move(spec_of(target), move.n))
        return error_usage(error, "there can be at most %d moves", MOVES_MOST);
    problem_spec_add_move(spec_of(target), move);
    return true;
}

static void describe_puts(const void *target, struct option_output output)
{
    const struct problem_spec *spec = &((const struct problem_request *)target)->spec;
    char text[MOVE_TEXT];
    for (size_t i = 0; i < spec->move_count; i++)
        option_put(output, "%s", move_format(text, &spec->moves[i]));
}

static bool set_no_put(void *target, const char *value, struct error *error)
{
    (void)value, (void)error;
    spec_of(target)->move_count = 0;
    return true;
}

static bool set_algorithm(void *target, const char *value, struct error *error)
{
    struct problem_request *request = target;
    int choice = option_choose(ALGORITHM_NAMES, value, error);
    if (choice < 0)
        return false;
    /* A gamma that was given for Slack-Pack goes when Slack-Pack does. */
    if (request->spec.algorithm == ALGORITHM_SLACK && choice != ALGORITHM_SLACK)
        request->spec.gamma = (struct gamma){0};
    request->spec.algorithm = (enum algorithm)choice;
    return true;
}

static void describe_algorithm(const void *target, struct option_output output)
{
    enum algorithm algorithm = ((const struct problem_request *)target)->spec.algorithm;
    char name[32];
    if (algorithm != ALGORITHM_PAULHUS)
        option_put(output, "%s", option_choice_name(ALGORITHM_NAMES, (int)algorithm, name));
}

static bool set_gamma(void *target, const char *value, struct error *error)
{
    return gamma_parse(value, &spec_of(target)->gamma, error);
}

static void describe_gamma(const void *target, struct option_output output)
{
    struct gamma gamma = ((const struct problem_request *)target)->spec.gamma;
    char text[GAMMA_TEXT];
    if (gamma.denominator)
        option_put(output, "%s", gamma_format(text, gamma));
}

#define FIELD(type, name) OPTION_FIELD(type, struct problem_request, spec.name)

/* A checkpoint knows its run by these options as they are described, so their order is fixed. */
const struct option_spec problem_options[] = {
    {"problem", 0, FAMILY_NAMES, "Which of the paper's problems, also 1, 2 or 3; default squares",
     .set = set_family, .describe = describe_family},
    {"last", 'n', "N", "The last piece, such as 1000, 1e9 or 10^9; default 1000, or all of a list",
     FIELD(option_piece, last)},
    {"first", 0, "N", "The first piece; default 2, 3 or 1, by problem, and 100 for slack",
     FIELD(option_piece, first)},
    {"container", 0, "WxH",
     "The container's exact sides along x and y, such as 1x1, 47/60x5/6 or '1 x pi^2/6'",
     .set = set_container, .describe = describe_container},
    {"ties", 0, "shortest|longest", "Which of equally wide boxes is chosen; default shortest",
     FIELD(option_choice, ties)},
    {"orient", 0, "across|along", "How an oblong piece's long side lies in its box; default across",
     FIELD(option_choice, orient)},
    {"swap", 0, "A,B", "Exchange the turns of two pieces; repeatable", .set = set_swap,
     .describe = describe_swaps},
    {"no-swap", 0, NULL, "Place the pieces in order, without the swap 9,11 of odd",
     .set = set_no_swap, .describe = describe_no_swap},
    {"pieces", 0, "FILE", "Pack your own list of pieces, into --container or the one that it names",
     .set = set_list},
    {"columns", 0, "NAMES",
     "A list's columns in order, from name, width, height, side and quantity; - passes one over",
     .set = set_columns},
    {"from-line", 0, "K", "The line at which a list's table starts", .set = set_from_line},
    {"order", 0, "decreasing|given", "The order of a list's pieces; default decreasing",
     FIELD(option_choice, order)},
    {"skip", 0, NULL, "Leave out a list's pieces that do not fit, and go on",
     FIELD(option_switch, skip)},
    {"put", 0, "N,BOX",
     "Put piece N in the box auto, beside-K or after-K; add ,turn or ,recut; repeatable",
     .set = set_put, .describe = describe_puts},
    {"no-put", 0, NULL, "Take back every move of --put so far", .set = set_no_put},
    {"algorithm", 0, ALGORITHM_NAMES, "Paulhus's rules or Slack-Pack; default paulhus",
     .set = set_algorithm, .describe = describe_algorithm},
    {"gamma", 0, "G", "Slack-Pack leaves a gap of n^-G; a fraction or a decimal, default 10/7",
     .set = set_gamma, .describe = describe_gamma},
    {0},
};

void problem_request_init(struct problem_request *request, const struct problem *base)
{
    *request = (struct problem_request){.inherited = base};
    if (base)
        problem_spec_copy(&request->spec, &base->stated);
    else
        problem_spec_init(&request->spec);
}

void problem_request_change(struct problem_request *request, const struct problem *shown)
{
    problem_request_init(request, shown);
    if (request->spec.pieces.endless)
        request->spec.last = 0;
}

void problem_request_destroy(struct problem_request *request)
{
    problem_spec_destroy(&request->spec);
    free(request->list_path);
}

bool problem_request_set(struct problem_request *request, const char *name, const char *value,
                         struct error *error)
{
    return option_set_named(problem_options, "a packing", request, name, value, error);
}

bool problem_request_read_list(struct problem_request *request, struct error *error)
{
    if (!request->list_path) {
        if (request->hints.columns[0] || request->hints.from_line)
            return error_usage(error, "--columns and --from-line are for the file of --pieces");
        return true;
    }
    struct piece_list *list = piece_list_read(request->list_path, &request->hints, error);
    if (!list)
        return false;
    ignored_warn(piece_list_ignored(list));
    problem_spec_use(&request->spec, pieces_of_list(list));
    free(request->list_path);
    request->list_path = NULL;
    request->hints = (struct table_hints){0};
    return true;
}

const struct problem *problem_request_finish(struct problem_request *request, struct error *error)
{
    return problem_request_read_list(request, error) ? problem_make(&request->spec, error) : NULL;
}

void problem_describe(const struct problem *problem, option_sink *sink, void *context)
{
    struct problem_request request;
    problem_request_init(&request, problem);
    request.spec.last = 0;
    if (problem->pieces.list) {
        if (problem->last < pieces_highest(&problem->pieces))
            request.spec.last = problem->last;
        /* A list that is stored as text no longer names its container. */
        problem_spec_set_container(&request.spec, problem->container_text);
    }
    option_describe_all(problem_options, &request, sink, context);
    problem_request_destroy(&request);
}
