#include "input/header_search.h"

#include "input/comment.h"
#include "input/separator.h"
#include "input/size_text.h"
#include "input/words.h"

#include <string.h>

#define MOST_TITLE_LINES 100

/* One way to read a line as the header. A comment's words may be parted otherwise than the rows. */
struct candidate {
    size_t index;
    char separator, row_separator;
};

/* Whether the line is a comment, rather than a header whose first cell is "#". */
static bool is_commented(const char *line, char separator)
{
    return comment_is_line(line) && (separator == ' ' || strchr(line, '#')[1] != separator);
}

static bool set_header(struct layout_trial *trial, struct candidate candidate)
{
    struct table_layout *layout = trial->layout;
    const char *text = trial->ahead->kept[candidate.index].text;
    if (is_commented(text, candidate.separator)) {
        const char *colon = strchr(text, ':'); /* as in "# columns: width height" */
        text = (colon ? colon : strchr(text, '#')) + 1;
    }
    if (cells_split(&layout->header, text, strlen(text), candidate.separator) != CELLS_SPLIT)
        return false;
    heading_match(&layout->header, layout->schema, layout->headings);
    layout->separator = candidate.row_separator;
    layout->width = layout->header.written;
    return true;
}

struct tally {
    int named, whole;           /* columns, and those that a whole cell names */
    int numeric, whole_numeric; /* the same, of the columns of numbers */
    bool has_number;            /* a cell is one */
};

static struct tally tally_header(const struct table_layout *layout)
{
    struct tally tally = {0};
    for (int i = 0; layout->schema->columns[i].names; i++) {
        if (layout->headings[i].position < 0)
            continue;
        bool numeric = column_is_numeric(&layout->schema->columns[i]);
        tally.named++;
        if (numeric)
            tally.numeric++;
        if (layout->headings[i].by_words)
            continue;
        tally.whole++;
        if (numeric)
            tally.whole_numeric++;
    }
    for (int i = 0; i < layout->header.count; i++)
        if (size_text_is_size(cells_at(&layout->header, i)))
            tally.has_number = true;
    return tally;
}

/* Whether the header reads as a remark, as "width by height" and "length, width, in mm" do. */
static bool is_remark(const struct table_layout *layout)
{
    for (int i = 1; i < layout->header.count; i++) {
        const char *cell = cells_at(&layout->header, i);
        bool joins = words_have("x|×|by|and", cell) && !table_layout_is_numeric(layout, i) &&
                     table_layout_is_numeric(layout, i - 1) &&
                     table_layout_is_numeric(layout, i + 1);
        if (joins || strncmp(cell, "in ", 3) == 0)
            return true;
    }
    return false;
}

/* Most comments are prose, so one has to name the lengths, or be plainly a row of names. */
static bool is_comment_header(const struct table_layout *layout, struct candidate candidate,
                              struct tally tally)
{
    if (is_remark(layout) || layout->header.count < 2)
        return false;
    if (table_layout_count(layout, COLUMN_LENGTH) >= layout->schema->lengths)
        return true;
    if (candidate.separator != candidate.row_separator)
        return false;
    if (candidate.separator == ' ')
        return tally.whole >= layout->header.count;
    return tally.whole_numeric > 0 &&
           (tally.whole >= layout->header.count || table_layout_count(layout, COLUMN_SIZE) > 0);
}

/* The less a line looks like a header, the more the row under it has to bear it out. */
static bool is_header(struct layout_trial *trial, struct candidate candidate, struct tally tally)
{
    const struct table_layout *layout = trial->layout;
    const struct cells *row = &trial->row;
    const char *text = trial->ahead->kept[candidate.index].text;
    bool has_digit = strpbrk(text, "0123456789") != NULL;
    if (!tally.numeric || (tally.named < 2 && (!tally.whole || has_digit)))
        return false;

    layout_trial_next_row(trial, candidate.index + 1);
    int width = layout->header.count;
    bool borne_out = row->count > 0 && row->count <= width &&
                     (table_layout_fits(layout, row) || table_layout_gives_units(layout, row));
    if (is_commented(text, candidate.separator))
        return borne_out && row->written >= width && is_comment_header(layout, candidate, tally);
    if (candidate.separator == ' ' && row->count && row->count != width)
        return false;
    /* Split at spaces, "Size,Total length,Qty" would show a length among its words. */
    if (candidate.separator == ' ' && tally.named > tally.whole && strpbrk(text, "\t;,|"))
        return false;
    if (tally.has_number) /* as in "Side 500 x 400" */
        return borne_out && table_layout_count(layout, COLUMN_LENGTH) >= layout->schema->lengths;
    if (!tally.whole_numeric || (has_digit && tally.whole < 2))
        return borne_out;
    return true;
}

/* How well a line would serve as the header; 0 is not at all. A name counts twice if it is a whole
 * cell, and a tie goes against a comment. */
static int score_header(struct layout_trial *trial, struct candidate candidate)
{
    const char *text = trial->ahead->kept[candidate.index].text;
    bool commented = is_commented(text, candidate.separator);
    if (candidate.separator != CELLS_UNSPLIT && !strchr(text, candidate.separator))
        return 0;
    if (candidate.row_separator != candidate.separator && !commented)
        return 0;
    if (!set_header(trial, candidate))
        return 0;
    struct tally tally = tally_header(trial->layout);
    if (!is_header(trial, candidate, tally))
        return 0;
    int score = 2 * (tally.named + tally.whole);
    return commented ? score : score + 1;
}

bool header_search(struct layout_trial *trial)
{
    struct candidate best = {0};
    int best_score = 0;
    for (size_t index = 0; index < trial->ahead->count && index < MOST_TITLE_LINES; index++)
        for (const char *own = SEPARATORS; *own; own++)
            for (const char *of_rows = SEPARATORS; *of_rows; of_rows++) {
                struct candidate candidate = {index, *own, *of_rows};
                int score = score_header(trial, candidate);
                if (score > best_score) {
                    best = candidate;
                    best_score = score;
                }
            }
    if (!best_score) {
        const struct schema *schema = trial->layout->schema;
        table_layout_destroy(trial->layout);
        table_layout_init(trial->layout, schema);
        return false;
    }
    set_header(trial, best);
    trial->start->header = best.index;
    trial->start->first_row = best.index + 1;
    return true;
}

bool header_check_above(struct layout_trial *trial, struct error *error)
{
    const struct table_layout *layout = trial->layout;
    for (size_t i = layout_trial_next_row(trial, 0); i < trial->start->header;
         i = layout_trial_next_row(trial, i + 1))
        if (trial->row.count == layout->header.count && table_layout_fits(layout, &trial->row))
            return report_layout(trial->reporter, trial->ahead->kept[i].number, error,
                                 "this row stands above the header, so it may be a row or a title");
    return true;
}
