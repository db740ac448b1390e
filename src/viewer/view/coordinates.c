#include "view/coordinates.h"

#include "number/number_options.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void coordinate_write(char text[static VIEW_NUMBER_MOST], fixed value, int bits)
{
    ufixed size = value < 0 ? -(ufixed)value : (ufixed)value;
    struct real exact;
    real_init(&exact);
    mpz_import(mpq_numref(exact.rational), 1, 1, sizeof size, 0, 0, &size);
    if (value < 0)
        mpq_neg(exact.rational, exact.rational);
    int places = 1;
    if (bits < 0) {
        mpq_mul_2exp(exact.rational, exact.rational, (unsigned)-bits);
    } else {
        mpq_div_2exp(exact.rational, exact.rational, (unsigned)bits);
        places = (int)(bits * log10(2)) + 2;
    }
    char *digits = real_format(&exact, places);
    snprintf(text, VIEW_NUMBER_MOST, "%s", decimal_trim(digits));
    free(digits);
    real_destroy(&exact);
}

bool coordinate_read(const struct tree_facts *facts, enum axis axis, const char *text,
                     fixed *coordinate, struct error *error)
{
    double reach = fixed_to_double(region_length(&facts->container)) * facts->unit / 2;
    double high = fixed_to_double(facts->container.high[axis]) * facts->unit + reach;
    double rough;
    if (!number_parse(text, -reach * 1.001, high * 1.001, &rough, error)) {
        error_prefix(error, "the centre must be near the container");
        return false;
    }
    struct real exact, half_ulp;
    real_init(&exact);
    real_init(&half_ulp);
    mpq_set_d(half_ulp.rational, facts->unit / 2);
    bool readable = real_parse(&exact, text, error);
    real_add(&exact, &exact, &half_ulp);
    *coordinate = real_to_fixed(&exact, facts->problem->bits);
    real_destroy(&half_ulp);
    real_destroy(&exact);
    return readable;
}
