#include "verify/verify.h"

#include "cli/arguments.h"
#include "cli/ignored_json.h"
#include "number/index.h"
#include "problem/container.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* Three numbers meet at an edge, and each may be off by half a unit in the 30th place. */
#define DEFAULT_TOLERANCE "1.5e-30"

#define ZSTD_FIRST_BYTE 0x28

struct verifying {
    bool json;
    char *container[2];
    struct placement_check check;
    struct verdict verdict;
};

static bool set_container(void *target, const char *value, struct error *error)
{
    return container_split(value, ((struct verifying *)target)->container, error);
}

static bool set_tolerance(void *target, const char *value, struct error *error)
{
    (void)error;
    ((struct verifying *)target)->check.tolerance = value;
    return true;
}

static bool set_columns(void *target, const char *value, struct error *error)
{
    return table_hints_set_columns(&((struct verifying *)target)->check.hints, value, error);
}

static bool set_from_line(void *target, const char *value, struct error *error)
{
    return table_hints_set_from_line(&((struct verifying *)target)->check.hints, value, error);
}

static const struct option_spec verify_options[] = {
    {"container", 0, "WxH", "FILE is a placement CSV, and this is its container",
     .set = set_container},
    {"tolerance", 0, "T",
     "Allow overlaps this deep in a CSV (default " DEFAULT_TOLERANCE ": rounding at 30 places)",
     .set = set_tolerance},
    {"columns", 0, "NAMES",
     "A CSV's columns in order, from x, y, width, height, side, n and name; - passes one over",
     .set = set_columns},
    {"from-line", 0, "K", "The line at which a CSV's table starts", .set = set_from_line},
    {"json", 0, NULL, "Print the result as one JSON object",
     OPTION_FIELD(option_switch, struct verifying, json)},
    {0},
};

static bool is_table(const struct verifying *verifying)
{
    return verifying->container[AXIS_X] != NULL;
}

static void add_certificate(cJSON *object, const struct verdict *verdict)
{
    cJSON_AddStringToObject(object, "problem", verdict->problem);
    json_add_index(object, "first", verdict->first);
    if (verdict->last)
        json_add_index(object, "last", verdict->last);
    const char *sides[] = {verdict->container[0], verdict->container[1]};
    cJSON_AddItemToObject(object, "container", cJSON_CreateStringArray(sides, 2));
    json_add_index(object, "rows", verdict->rows);
    if (verdict->fit_through)
        json_add_index(object, "fit_through", verdict->fit_through);
    if (verdict->tail_from) {
        json_add_index(object, "tail_from", verdict->tail_from);
        json_add_decimal(object, "epsilon", verdict->epsilon);
        cJSON *strip = cJSON_AddObjectToObject(object, "strip");
        cJSON_AddStringToObject(strip, "along", (char[]){verdict->strip_along, '\0'});
        json_add_decimal(strip, "width", verdict->strip_width);
    }
    if (*verdict->side_excess)
        json_add_decimal(cJSON_AddObjectToObject(object, "square"), "side_excess",
                         verdict->side_excess);
    cJSON_AddStringToObject(object, "hash", verdict->hash);
}

static void print_json(const struct verifying *verifying, const char *fault)
{
    const struct verdict *verdict = &verifying->verdict;
    cJSON *object = json_create();
    cJSON_AddBoolToObject(object, "valid", !fault);
    json_add_index(object, "placed", verdict->placed);
    if (fault)
        cJSON_AddStringToObject(object, "fault", fault);
    else if (verdict->problem)
        add_certificate(object, verdict);
    if (is_table(verifying))
        json_add_ignored(object, &verifying->check.ignored);
    json_print(object, stdout);
}

static void print_certificate(const struct verdict *verdict)
{
    char first[INDEX_TEXT], last[INDEX_TEXT];
    printf("Valid       each piece is placed once, inside the container and clear of the others\n");
    if (verdict->last)
        printf("Problem     %s, pieces %s to %s\n", verdict->problem,
               index_format(first, verdict->first), index_format(last, verdict->last));
    else
        printf("Problem     %s, some of the pieces from %s on\n", verdict->problem,
               index_format(first, verdict->first));
    printf("Container   %s x %s\n", verdict->container[0], verdict->container[1]);
    printf("Placed      %s, in %s rows\n", index_format(first, verdict->placed),
           index_format(last, verdict->rows));
    if (verdict->fit_through) {
        printf("Fit         every piece up to %s fits in the container,\n",
               index_format(first, verdict->fit_through));
        printf("            but those after %s are not where the paper's rules would put them\n",
               index_format(last, verdict->last));
        printf("Strip       all later pieces fit along %c, in a width of %s\n",
               verdict->strip_along, verdict->strip_width);
    } else if (verdict->tail_from) {
        printf("Tail        a free box holds every piece from %s on\n",
               index_format(first, verdict->tail_from));
        printf("Strip       the pieces between fit along %c, in a width of %s\n",
               verdict->strip_along, verdict->strip_width);
    }
    if (verdict->tail_from)
        printf("Bound       ε ≤ %s\n", verdict->epsilon);
    if (*verdict->side_excess)
        printf("Square      all the pieces fit in a square of side %s + %s\n",
               verdict->container[0], verdict->side_excess);
    printf("Hash        %s\n", verdict->hash);
}

static void print_placements(const struct verifying *verifying)
{
    char placed[INDEX_TEXT];
    char *const *container = verifying->container;
    printf("Valid       each piece is inside the container and clear of the others\n");
    printf("Container   %s x %s\n", container[AXIS_X], container[AXIS_Y]);
    printf("Placed      %s\n", index_format(placed, verifying->verdict.placed));
    printf("Tolerance   %s\n", verifying->check.tolerance);
}

static void print_ignored(const struct ignored *ignored)
{
    char *text = ignored_describe(ignored);
    if (text)
        printf("Ignored     %s\n", text);
    free(text);
}

/* `fault` is NULL for a valid file. */
static void print_verdict(const struct verifying *verifying, const char *fault)
{
    ignored_warn(&verifying->check.ignored);
    if (verifying->json) {
        print_json(verifying, fault);
        return;
    }
    if (fault)
        printf("Not valid   %s\n", fault);
    else if (is_table(verifying))
        print_placements(verifying);
    else
        print_certificate(&verifying->verdict);
    print_ignored(&verifying->check.ignored);
}

/* Without --container the file is a certificate, for which the other options have no meaning. */
static bool check_options(const struct verifying *verifying, struct error *error)
{
    const struct placement_check *check = &verifying->check;
    if (is_table(verifying))
        return true;
    if (check->tolerance)
        return error_usage(error, "--tolerance is for a placement CSV, which needs --container");
    if (*check->hints.columns || check->hints.from_line)
        return error_usage(
            error, "--columns and --from-line are for a placement CSV, which needs --container");
    return true;
}

static bool check_stream(struct verifying *verifying, FILE *stream, const char *source,
                         struct error *error)
{
    if (!is_table(verifying)) {
        bool valid = verify_certificate(stream, &verifying->verdict, error);
        if (!valid && (error->status == STATUS_USAGE || ferror(stream)))
            error_prefix(error, source);
        return valid;
    }
    if (ungetc(getc(stream), stream) == ZSTD_FIRST_BYTE)
        return error_usage(error,
                           "%s looks like a certificate, which names its own container; "
                           "leave out --container",
                           source);
    struct placement_check *check = &verifying->check;
    check->source = source;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        check->container[axis] = verifying->container[axis];
    if (!check->tolerance)
        check->tolerance = DEFAULT_TOLERANCE;
    return verify_placements(stream, check, &verifying->verdict, error);
}

static bool check_file(struct verifying *verifying, const char *path, struct error *error)
{
    bool standard = strcmp(path, "-") == 0;
    const char *source = standard ? "standard input" : path;
    FILE *stream = standard ? stdin : fopen(path, "rb");
    if (!stream)
        return error_failed(error, "cannot read %s: %s", path, strerror(errno));
    bool valid = check_stream(verifying, stream, source, error);
    bool faulty = !valid && error->status == STATUS_FAILED && !ferror(stream);
    if (!standard)
        fclose(stream);

    if (valid || faulty)
        print_verdict(verifying, valid ? NULL : error->message);
    if (faulty)
        error->message[0] = '\0';
    return valid;
}

static enum status verify_run(struct arguments *arguments, struct error *error)
{
    struct verifying verifying = {0};
    bool valid = arguments_apply(arguments, (void *[]){&verifying}, error) &&
                 check_options(&verifying, error) &&
                 check_file(&verifying, arguments->operands[0], error);
    free(verifying.container[AXIS_X]);
    free(verifying.container[AXIS_Y]);
    ignored_destroy(&verifying.check.ignored);
    return valid ? STATUS_DONE : error->status;
}

const struct subcommand verify_subcommand = {
    .name = "verify",
    .operands = "FILE",
    .summary = "Check a certificate, or a placement CSV from any program",
    .description =
        "Proves from a certificate that every piece is placed once, at its true size, "
        "inside the container and clear of the others, and that its bound follows. With "
        "--container, FILE is a table with the columns x, y, and width and height or side, and is "
        "checked for overlaps and containment in exact arithmetic. The checker shares "
        "no code with the engines. The exit status is 1 if it finds a fault.",
    .groups = {{"Checking", verify_options}},
    .examples =
        {
            {"squarepack verify squares.cert", "Check a certificate from pack or bound."},
            {"squarepack bound -n 1e10 --certificate - | squarepack verify -",
             "Check a run as it goes, with no file."},
            {"squarepack verify placements.csv --container 150x300", "Check a placement CSV."},
            {"squarepack verify theirs.csv --container 1x1 --tolerance 1e-12",
             "The same for numbers that came from floating point."},
            {"squarepack verify bare.txt --container 1x1 --columns x,y,width,height",
             "A table that has no header."},
        },
    .run = verify_run,
};
