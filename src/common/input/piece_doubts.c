#include "input/piece_doubts.h"

#include "base/memory.h"
#include "input/words.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* With fewer rows than this, a number that counts them is too easily chance. */
#define TELLING_ROWS 3

/* Boards are seldom thinner in millimetres, and every part is seldom wanted this often. */
#define LEAST_THICKNESS 6

#define SHEET_WORDS "sheet|stock|container|bin"

/* The size of the name without a last word of up to three digits; 0 if it ends in no such word. */
static size_t stem_size(const char *name)
{
    const char *space = strrchr(name, ' ');
    if (!space)
        return 0;
    size_t digits = strspn(space + 1, "0123456789");
    return digits <= 3 && !space[1 + digits] ? (size_t)(space - name) : 0;
}

static void note_name(struct piece_doubts *doubts, const struct piece_row *row, uint64_t line)
{
    size_t stem = stem_size(row->name);
    if (!stem)
        return;
    double width = mpq_get_d(row->sides[0]);
    if (!doubts->spaced_line && width >= 100 && width < 1000)
        doubts->spaced_line = line;
    if (strncmp(row->name, doubts->last_name, stem + 1) == 0)
        doubts->names_numbered = true;
    memcpy(doubts->last_name, row->name, strlen(row->name) + 1);
}

void piece_doubts_note(struct piece_doubts *doubts, const struct piece_row *row,
                       struct piece_pattern pattern, uint64_t line)
{
    double width = mpq_get_d(row->sides[0]), height = mpq_get_d(row->sides[1]);
    if (doubts->rows < COUNT_OF(doubts->first))
        doubts->first[doubts->rows] =
            (struct noted_row){line, pattern, {width, height}, row->quantity};
    doubts->rows++;
    if (width == (double)doubts->rows)
        doubts->counted_rows++;
    if (pattern.lone_name)
        note_name(doubts, row, line);
    if (doubts->rows == 1) {
        doubts->first_named = *row->name != '\0';
        doubts->first_named_sheet = words_have(SHEET_WORDS, row->name);
        return;
    }
    doubts->later_pieces += row->quantity;
    doubts->most_short_side = fmax(doubts->most_short_side, fmin(width, height));
    doubts->most_long_side = fmax(doubts->most_long_side, fmax(width, height));
    if (row->quantity != doubts->first[0].quantity)
        doubts->quantities_differ = true;
    if (!doubts->odd_line && !piece_pattern_equal(pattern, doubts->first[0].pattern))
        doubts->odd_line = line;
}

/* Whether the row is a single number, and that number is `count`. */
static bool is_count(const struct noted_row *row, uint64_t count)
{
    return row->pattern.numbers == 1 && !row->pattern.lone_name && row->sides[0] == (double)count &&
           row->sides[1] == (double)count;
}

static bool refuse_pattern(const struct piece_doubts *doubts, const struct reporter *reporter,
                           struct error *error)
{
    const struct noted_row *first = doubts->first;
    for (int count = 0; count < 2 && doubts->rows > 2; count++)
        if (is_count(&first[count], doubts->rows - 2))
            return report_layout(reporter, 0, error,
                                 "line %" PRIu64 " may count the pieces and line %" PRIu64
                                 " give the sheet; if so, give --from-line %" PRIu64
                                 " and the sheet as --container",
                                 first[count].line, first[1 - count].line, first[2].line);
    if (is_count(&first[0], doubts->rows - 1))
        return report_layout(reporter, first[0].line, error,
                             "this may count the pieces; if so, give --from-line %" PRIu64,
                             first[1].line);
    return report_layout(reporter, doubts->odd_line, error,
                         "this row does not have the form of line %" PRIu64
                         ", so one of them has a slip or is not a piece",
                         first[0].line);
}

static bool holds_each_piece(const struct piece_doubts *doubts, double width, double height)
{
    return fmin(width, height) >= doubts->most_short_side &&
           fmax(width, height) >= doubts->most_long_side;
}

/* Whether the first row is like the head of a benchmark file: it counts the rest, and any other
 * numbers in it would do for the sheet, or for a strip's width. */
static bool first_counts_the_rest(const struct piece_doubts *doubts)
{
    const struct noted_row *first = &doubts->first[0];
    uint64_t rest = doubts->rows - 1;
    double width = first->sides[0], height = first->sides[1];
    if (first->pattern.numbers == 1)
        return is_count(first, rest);
    if (first->pattern.numbers == 2)
        return (width == (double)rest && height >= doubts->most_short_side) ||
               (height == (double)rest && width >= doubts->most_short_side);
    if (width == (double)rest && holds_each_piece(doubts, height, (double)first->quantity))
        return true;
    bool counts = first->quantity == rest || first->quantity == doubts->later_pieces;
    return counts && holds_each_piece(doubts, width, height);
}

static bool judge_first_row(const struct piece_doubts *doubts, const struct reporter *reporter,
                            struct error *error)
{
    const struct noted_row *first = &doubts->first[0];
    uint64_t rest = doubts->rows - 1;
    bool three_numbers = first->pattern.numbers == 3;
    bool telling = rest >= TELLING_ROWS;
    bool counts = !doubts->first_named && (telling || (three_numbers && rest > 1)) &&
                  first_counts_the_rest(doubts);
    if (counts && telling && three_numbers)
        return report_layout(reporter, first->line, error,
                             "this may be a piece, or give the sheet and count the rest, that is, "
                             "--from-line %" PRIu64 " or --from-line %" PRIu64,
                             first->line, doubts->first[1].line);
    if (counts || (rest && doubts->first_named_sheet))
        report_warning(reporter, first->line,
                       "read as a piece, though it may give the sheet or count the rest; give "
                       "--from-line %" PRIu64 " if it is a piece, and --from-line %" PRIu64
                       " if not",
                       first->line, doubts->first[1].line);
    return true;
}

bool piece_doubts_judge(const struct piece_doubts *doubts, const struct table_hints *hints,
                        const struct reporter *reporter, struct error *error)
{
    if (!doubts->rows)
        return true;
    if (doubts->odd_line)
        return refuse_pattern(doubts, reporter, error);
    const struct noted_row *first = &doubts->first[0];
    bool three_columns = first->pattern.numbers == 3 && !first->pattern.paired;
    if (three_columns && doubts->rows >= TELLING_ROWS && doubts->counted_rows == doubts->rows)
        return report_layout(reporter, 0, error,
                             "the first column counts 1, 2, 3, so it may be a width or a label, "
                             "that is, --columns width,height,quantity or --columns "
                             "name,width,height");
    if (!hints->from_line && !judge_first_row(doubts, reporter, error))
        return false;
    if (three_columns && doubts->rows > 1 && !doubts->quantities_differ &&
        first->quantity >= LEAST_THICKNESS)
        report_warning(reporter, 0,
                       "the third number is read as a quantity, though it is %" PRIu64
                       " in every row, as a thickness would be; say which with --columns, where - "
                       "passes a column over",
                       first->quantity);
    if (doubts->spaced_line && !doubts->names_numbered)
        report_warning(reporter, doubts->spaced_line,
                       "the number before the size is read as part of the name; if it is the "
                       "width's thousands, take out the space, and if not, put a colon after it");
    return true;
}
