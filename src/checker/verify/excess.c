#include "verify/excess.h"

#include "base/memory.h"

#include <regex.h>

#define EPSILON_FORM "^[0-9](\\.[0-9]+)?(e[-+]?[0-9]{1,2})?$"

static void add_product(struct quantity *sum, const struct quantity *a, const struct quantity *b)
{
    struct quantity product;
    quantity_init(&product);
    quantity_add(&product, a);
    quantity_multiply(&product, b);
    quantity_add(sum, &product);
    quantity_destroy(&product);
}

void excess_write_upper_bound(char text[static VERDICT_NUMBER], const struct quantity *quantity)
{
    /* MPFI ends an interval at -0. */
    if (mpfr_zero_p(&quantity->range->right))
        snprintf(text, VERDICT_NUMBER, "%.16e", 0.0);
    else
        mpfr_snprintf(text, VERDICT_NUMBER, "%.16RUe", &quantity->range->right);
}

/* The rectangles' areas are 1/n - 1/(n + 1), so they sum to 1/first. */
static void subtract_pieces(struct quantity *area, struct stated_family family)
{
    struct quantity pieces;
    quantity_init(&pieces);
    if (family.oblong)
        quantity_set_inverse(&pieces, family.first);
    else
        quantity_set_tail(&pieces, family.first, family.step);
    quantity_subtract(area, &pieces);
    quantity_destroy(&pieces);
}

/* The claim goes into JSON as it stands, so it has a narrower form than an expression. */
static bool has_epsilon_form(const char *claim)
{
    regex_t form;
    if (regcomp(&form, EPSILON_FORM, REG_EXTENDED | REG_NOSUB) != 0)
        memory_exhausted();
    bool matches = regexec(&form, claim, 0, NULL, 0) == 0;
    regfree(&form);
    return matches;
}

static bool check_epsilon(const char *claim, const struct quantity *excess, struct error *error)
{
    if (!has_epsilon_form(claim))
        return error_failed(error, "epsilon is not a number such as 6.5e-10");
    struct quantity epsilon;
    quantity_init(&epsilon);
    bool follows = quantity_parse(&epsilon, claim, error) && quantity_at_most(excess, &epsilon);
    quantity_destroy(&epsilon);
    if (follows)
        return true;
    char proved[VERDICT_NUMBER];
    excess_write_upper_bound(proved, excess);
    return error_failed(error, "epsilon is claimed to be %s, but only %s follows", claim, proved);
}

bool excess_check(struct reader *reader, struct stated_family family,
                  const struct quantity container[2], int axis, const struct quantity *width,
                  struct verdict *verdict, struct error *error)
{
    verdict->strip_along = axis == 0 ? 'x' : 'y';
    excess_write_upper_bound(verdict->strip_width, width);
    struct quantity excess;
    quantity_init(&excess);
    add_product(&excess, &container[0], &container[1]);
    subtract_pieces(&excess, family);
    add_product(&excess, width, &container[axis]);
    bool valid = reader_text(reader, verdict->epsilon, VERDICT_NUMBER, error) &&
                 check_epsilon(verdict->epsilon, &excess, error);
    quantity_destroy(&excess);
    return valid;
}
