#include "view/versus.h"

#include "base/memory.h"
#include "base/text_stream.h"
#include "base/utf8.h"
#include "number/index.h"
#include "problem/options.h"

#include <stdlib.h>
#include <string.h>

#define BLANKS " \t\n"

/* Takes the next word off `rest`, in place, as a shell would. `word` is NULL at the end. */
static bool take_word(char **rest, char **word, struct error *error)
{
    char *from = *rest + strspn(*rest, BLANKS);
    char *to = from;
    *word = *from ? from : NULL;
    char quote = 0;
    for (; *from && (quote || !strchr(BLANKS, *from)); from++) {
        if (*from == quote)
            quote = 0;
        else if (!quote && (*from == '\'' || *from == '"'))
            quote = *from;
        else
            *to++ = *from;
    }
    *rest = *from ? from + 1 : from;
    *to = '\0';
    if (quote)
        return error_usage(error, "a %c is not closed", quote);
    return true;
}

/* NULL unless the flag is one in which the two packings may differ. */
static const struct option_spec *find_flag(const char *flag, struct error *error)
{
    const char *name = strncmp(flag, "--", 2) == 0 ? flag + 2 : "";
    const struct option_spec *option = option_find(problem_options, name);
    if (strcmp(flag, "-n") == 0 || strcmp(name, "last") == 0)
        error_set(error, STATUS_USAGE, "both packings are shown at the same n");
    else if (option_choose("pieces|columns|from-line", name, &(struct error){0}) >= 0)
        error_set(error, STATUS_USAGE, "the second packing cannot have a list of its own");
    else if (!option)
        error_set(error, STATUS_USAGE, "'%.60s' is not a packing flag such as --ties", flag);
    else
        return option;
    return NULL;
}

static bool set_flag(struct problem_request *request, char *flag, char **rest, struct error *error)
{
    char *value = flag;
    strsep(&value, "=");
    const struct option_spec *option = find_flag(flag, error);
    if (!option || (option->value && !value && !take_word(rest, &value, error)))
        return false;
    if (option->value && !value)
        return error_usage(error, "%s needs a value: %s", flag, option->value);
    if (!option->value && value)
        return error_usage(error, "%s takes no value", flag);
    if (problem_request_set(request, option->name, value, error))
        return true;
    error_prefix(error, flag);
    return false;
}

static bool set_flags(struct problem_request *request, char *rest, struct error *error)
{
    char *flag;
    while (take_word(&rest, &flag, error)) {
        if (!flag)
            return true;
        if (!set_flag(request, flag, &rest, error))
            return false;
    }
    return false;
}

const struct problem *versus_problem(const struct problem *base, const char *flags,
                                     struct error *error)
{
    struct problem_request request;
    problem_request_change(&request, base);
    char *words = memory_text(flags);
    bool readable = set_flags(&request, words, error);
    free(words);
    if (readable && request.spec.pieces.endless != base->pieces.endless)
        readable = error_usage(error, "a list cannot be compared with one of the paper's problems");
    const struct problem *problem = readable ? problem_request_finish(&request, error) : NULL;
    problem_request_destroy(&request);
    if (!problem)
        error_prefix(error, "the second packing");
    return problem;
}

static void name_start(FILE *title, const struct problem *problem, const struct problem *other)
{
    char number[INDEX_TEXT];
    if (!pieces_equal(&problem->pieces, &other->pieces))
        fprintf(title, ", %s", problem->pieces.name);
    if (problem->first != other->first)
        fprintf(title, ", from $n = \\text{%s}$", index_format(number, problem->first));
    if (!problem_same_container(problem, other))
        fprintf(title, ", in %.5g by %.5g", real_to_double(&problem->container[AXIS_X]),
                real_to_double(&problem->container[AXIS_Y]));
}

static void name_variant(FILE *title, const struct problem *problem, const struct problem *other)
{
    if (problem->ties != other->ties)
        fprintf(title, ", ties to the %s box",
                problem->ties == TIES_SHORTEST ? "shortest" : "longest");
    if (problem->orient != other->orient)
        fprintf(title, ", pieces laid %s", problem->orient == ORIENT_ACROSS ? "across" : "along");
    if (problem->stated.order != other->stated.order)
        fputs(problem->stated.order == LIST_GIVEN ? ", in the given order" : ", largest first",
              title);
    if (problem->skip && !other->skip)
        fputs(", leaving out what does not fit", title);
}

static void name_swaps(FILE *title, const struct problem *problem, const struct problem *other)
{
    size_t count = problem->swap_count;
    if (problem_same_swaps(problem, other))
        return;
    char a[INDEX_TEXT];
    char b[INDEX_TEXT];
    if (count == 0)
        fputs(", no swap", title);
    else if (count == 1)
        fprintf(title, ", %s and %s swapped", index_format(a, problem->swaps[0].a),
                index_format(b, problem->swaps[0].b));
    else
        fprintf(title, ", %zu swaps", count);
}

static void name_moves(FILE *title, const struct problem *problem, const struct problem *other)
{
    size_t count = problem->move_count;
    char number[INDEX_TEXT];
    if (count == 0 || problem_same_moves(problem, other))
        return;
    if (count == 1)
        fprintf(title, ", piece %s moved by hand", index_format(number, problem->moves[0].n));
    else
        fprintf(title, ", %zu pieces moved by hand", count);
}

void versus_title(char title[static PAIRING_TEXT], const struct problem *problem,
                  const struct problem *other)
{
    struct text_stream text;
    text_stream_open(&text);
    char gamma[GAMMA_TEXT];
    if (problem->algorithm == ALGORITHM_SLACK)
        fprintf(text.stream, "Slack-Pack, $\\gamma = %s$", gamma_format(gamma, problem->gamma));
    else
        fputs("Paulhus’s rules", text.stream);
    name_start(text.stream, problem, other);
    name_variant(text.stream, problem, other);
    name_swaps(text.stream, problem, other);
    name_moves(text.stream, problem, other);
    char *words = text_stream_close(&text);
    utf8_format(title, PAIRING_TEXT, "%s", words);
    free(words);
}
