#include "input/totals.h"

#include "input/words.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

#define TOTAL_WORDS "total|totals|subtotal|grand total|sum|summe|gesamt"

/* A spreadsheet shows a sum rounded, so it may be off by this share. */
#define SUM_MARGIN 1e-3

bool totals_are_named(const struct table *table)
{
    for (int cell = 0; cell < table_cell_count(table); cell++) {
        const char *text = table_cell(table, cell);
        if (isalpha((unsigned char)*text) && words_rank(TOTAL_WORDS, text, strcspn(text, ":")) >= 0)
            return true;
    }
    return false;
}

bool totals_match(double value, double sum)
{
    return fabs(value - sum) <= SUM_MARGIN * fabs(sum);
}
