#include "verify/verify.h"

#include "cli/json.h"
#include "cli/subcommand.h"
#include "number/index.h"
#include "pack/packing.h"

#include <errno.h>
#include <string.h>

/* Three numbers meet at an edge, and each may be off by half a unit in the 30th place. */
#define DEFAULT_TOLERANCE "1.5e-30"

#define ZSTD_FIRST_BYTE 0x28

struct verifying {
    bool json;
    const char *tolerance;
    struct packing packing; /* only to split --container into its two texts */
    struct verdict verdict;
};

static bool set_json(void *target, const char *value, struct error *error)
{
    (void)value, (void)error;
    ((struct verifying *)target)->json = true;
    return true;
}

static bool set_container(void *target, const char *value, struct error *error)
{
    const struct option_spec *option = option_find(packing_options, "container");
    return option->set(&((struct verifying *)target)->packing, value, error);
}

static bool set_tolerance(void *target, const char *value, struct error *error)
{
    (void)error;
    ((struct verifying *)target)->tolerance = value;
    return true;
}

static const struct option_spec verify_options[] = {
    {"container", 0, "WxH", "FILE is a placement CSV, and this is its container", set_container},
    {"tolerance", 0, "T",
     "Allow overlaps this deep in a CSV (default " DEFAULT_TOLERANCE ": rounding at 30 places)",
     set_tolerance},
    {"json", 0, NULL, "Print the result as one JSON object", set_json},
    {0},
};

static const char *tolerance_of(const struct verifying *verifying)
{
    return verifying->tolerance ? verifying->tolerance : DEFAULT_TOLERANCE;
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
    if (verdict->tail_from) {
        json_add_index(object, "tail_from", verdict->tail_from);
        json_add_decimal(object, "epsilon", verdict->epsilon);
        cJSON *strip = cJSON_AddObjectToObject(object, "strip");
        cJSON_AddStringToObject(strip, "along", (char[]){verdict->strip_along, '\0'});
        json_add_decimal(strip, "width", verdict->strip_width);
    }
    cJSON_AddStringToObject(object, "hash", verdict->hash);
}

static void print_json(const struct verdict *verdict, const char *fault)
{
    cJSON *object = json_create();
    cJSON_AddBoolToObject(object, "valid", !fault);
    json_add_index(object, "placed", verdict->placed);
    if (fault)
        cJSON_AddStringToObject(object, "fault", fault);
    else if (verdict->problem)
        add_certificate(object, verdict);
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
    if (verdict->tail_from) {
        printf("Tail        a free box holds every piece from %s on\n",
               index_format(first, verdict->tail_from));
        printf("Strip       the pieces between fit along %c, in a width of %s\n",
               verdict->strip_along, verdict->strip_width);
        printf("Bound       ε ≤ %s\n", verdict->epsilon);
    }
    printf("Hash        %s\n", verdict->hash);
}

static void print_placements(const struct verifying *verifying)
{
    char placed[INDEX_TEXT];
    char *const *container = verifying->packing.container_text;
    printf("Valid       each piece is inside the container and clear of the others\n");
    printf("Container   %s x %s\n", container[AXIS_X], container[AXIS_Y]);
    printf("Placed      %s\n", index_format(placed, verifying->verdict.placed));
    printf("Tolerance   %s\n", tolerance_of(verifying));
}

static bool check_stream(struct verifying *verifying, FILE *stream, const char *source,
                         struct error *error)
{
    char *const *container = verifying->packing.container_text;
    if (!container[AXIS_X]) {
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
    return verify_placements(stream, source, (const char *const *)container,
                             tolerance_of(verifying), &verifying->verdict, error);
}

static bool check_file(struct verifying *verifying, const char *path, struct error *error)
{
    bool standard = strcmp(path, "-") == 0;
    const char *source = standard ? "standard input" : path;
    if (verifying->tolerance && !verifying->packing.container_text[AXIS_X])
        return error_usage(error, "--tolerance is for a placement CSV, which needs --container");
    FILE *stream = standard ? stdin : fopen(path, "rb");
    if (!stream)
        return error_failed(error, "cannot read %s: %s", path, strerror(errno));
    bool valid = check_stream(verifying, stream, source, error);
    bool faulty = !valid && error->status == STATUS_FAILED && !ferror(stream);
    if (!standard)
        fclose(stream);

    if (verifying->json && (valid || faulty))
        print_json(&verifying->verdict, valid ? NULL : error->message);
    else if (valid && verifying->verdict.problem)
        print_certificate(&verifying->verdict);
    else if (valid)
        print_placements(verifying);
    else if (faulty)
        printf("Not valid   %s\n", error->message);
    if (faulty)
        error->message[0] = '\0';
    return valid;
}

static enum status verify_run(struct arguments *arguments, struct error *error)
{
    struct verifying verifying = {0};
    packing_init(&verifying.packing);
    bool valid = arguments_apply(arguments, (void *[]){&verifying}, error) &&
                 check_file(&verifying, arguments->operands[0], error);
    packing_destroy(&verifying.packing);
    return valid ? STATUS_DONE : error->status;
}

const struct subcommand verify_subcommand = {
    .name = "verify",
    .operands = "FILE",
    .summary = "Check a certificate, or a placement CSV from any program",
    .description = "Proves from a certificate that every piece is placed once, at its true size, "
                   "inside the container and clear of the others, and that its bound follows. With "
                   "--container, FILE is a table with the columns x, y, width and height, and is "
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
        },
    .run = verify_run,
};
