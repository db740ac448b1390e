#include "number/number_options.h"

#include "number/real.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool number_parse(const char *text, double least, double most, double *number, struct error *error)
{
    struct real exact;
    real_init(&exact);
    bool readable = real_parse(&exact, text, error);
    /* strtod rounds to nearest, so a double that we printed comes back the same. */
    char *end;
    double value = strtod(text, &end);
    if (readable && *end)
        value = real_to_double(&exact);
    real_destroy(&exact);
    if (!readable)
        return false;
    if (!(value >= least && value <= most * (1 + 1e-15)))
        return error_usage(error, "'%.60s' is not between %g and %g", text, least, most);
    *number = fmin(value, most);
    return true;
}

char *decimal_trim(char *text)
{
    size_t length = strlen(text);
    while (text[length - 1] == '0')
        length--;
    if (text[length - 1] == '.')
        length--;
    text[length] = '\0';
    return text;
}

void option_put_number(struct option_output output, double number)
{
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, number);
        if (strtod(text, NULL) == number)
            break;
    }
    if (number > 0)
        option_put(output, "%s", text);
}

static bool set_piece(const struct option_spec *option, void *field, const char *value,
                      struct error *error)
{
    (void)option;
    return index_parse_piece(value, field, error);
}

static void describe_piece(const struct option_spec *option, const void *field,
                           struct option_output output)
{
    (void)option;
    uint64_t n = *(const uint64_t *)field;
    if (n)
        option_put(output, "%" PRIu64, n);
}

static bool set_number(const struct option_spec *option, void *field, const char *value,
                       struct error *error)
{
    return number_parse(value, option->least, option->most, field, error);
}

static void describe_number(const struct option_spec *option, const void *field,
                            struct option_output output)
{
    (void)option;
    option_put_number(output, *(const double *)field);
}

const struct option_type option_piece = {set_piece, describe_piece};
const struct option_type option_number = {set_number, describe_number};
