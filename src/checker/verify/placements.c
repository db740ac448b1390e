/* Overlaps and containment in a table of placements, by a sweep along x in exact fractions.
 *
 * Each piece gives up the tolerance at its top and at its right. Two pieces then overlap exactly
 * when what they shared before was more than the tolerance both ways. The pieces that the sweep
 * line crosses are clear of each other, so a search tree orders them by y, and a new piece that
 * overlaps one of them compares equal to it. */
#include "verify/verify.h"

#include "base/memory.h"
#include "base/memory_limit.h"
#include "input/numeral.h"
#include "input/table.h"
#include "input/totals.h"
#include "verify/quantity.h"

#include <inttypes.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

#define LABEL_BYTES 160

enum { COLUMN_X, COLUMN_Y, COLUMN_WIDTH, COLUMN_HEIGHT, COLUMN_SIDE, COLUMN_N, COLUMN_NAME };

static const struct column columns[] = {
    [COLUMN_X] = {SCHEMA_X_NAMES, COLUMN_LENGTH},
    [COLUMN_Y] = {SCHEMA_Y_NAMES, COLUMN_LENGTH},
    [COLUMN_WIDTH] = {"width|w|dx", COLUMN_LENGTH},
    [COLUMN_HEIGHT] = {"height|h|dy", COLUMN_LENGTH},
    [COLUMN_SIDE] = {"side|sidelength|s|size|edge", COLUMN_SIZE},
    [COLUMN_N] = {"n|index|id|no|number|piece", COLUMN_MARK},
    [COLUMN_NAME] = {"name|label", COLUMN_TEXT},
    {0},
};

static const char *const roles[] = {"x", "y", "width", "height", "side", "n", "name"};

static const struct schema schema = {
    .columns = columns,
    .fillers = "of|part|piece|item|rect|placed|pos|position|coord|coordinate|min|lower|left|corner",
    .example = "n,x,y,width,height",
    .lengths = 4,
    .strict = true,
};

struct coordinate {
    double rounded; /* toward zero, which keeps the order, so it settles most comparisons */
    mpq_t exact;
};

struct placed_piece {
    struct coordinate low[2], high[2];
    uint64_t line;
    char *label; /* from the file; may be empty */
};

struct sheet {
    struct table *table;
    int position[COLUMN_NAME + 1];
    mpq_t side[2], tolerance, least; /* `least` is minus the tolerance */
    struct placed_piece *pieces;
    size_t count, room;
    double sums[COLUMN_HEIGHT + 1]; /* of each column, over the rows so far */
    bool is_sum[COLUMN_HEIGHT + 1]; /* the latest row has there the sum of those above it */
};

struct edge {
    double rounded;
    const struct coordinate *at;
    const struct placed_piece *piece;
};

static int compare_coordinates(const struct coordinate *a, const struct coordinate *b)
{
    if (a->rounded != b->rounded)
        return a->rounded < b->rounded ? -1 : 1;
    return mpq_equal(a->exact, b->exact) ? 0 : mpq_cmp(a->exact, b->exact);
}

static int compare_edges(const void *left, const void *right)
{
    const struct edge *a = left, *b = right;
    if (a->rounded != b->rounded)
        return a->rounded < b->rounded ? -1 : 1;
    int order = compare_coordinates(a->at, b->at);
    if (order || a->piece == b->piece)
        return order;
    return a->piece < b->piece ? -1 : 1;
}

static int compare_spans(const void *left, const void *right)
{
    const struct placed_piece *a = left, *b = right;
    if (compare_coordinates(&a->high[1], &b->low[1]) <= 0)
        return -1;
    if (compare_coordinates(&b->high[1], &a->low[1]) <= 0)
        return 1;
    return 0;
}

static const char *describe(char text[static LABEL_BYTES], const struct placed_piece *piece)
{
    if (*piece->label)
        snprintf(text, LABEL_BYTES, "piece %s (line %" PRIu64 ")", piece->label, piece->line);
    else
        snprintf(text, LABEL_BYTES, "the piece on line %" PRIu64, piece->line);
    return text;
}

static bool has_squares(const struct sheet *sheet)
{
    return sheet->position[COLUMN_SIDE] >= 0;
}

/* Beside a width or a height, a column such as "Edge" is about something else. */
static bool find_columns(struct sheet *sheet, struct error *error)
{
    int *position = sheet->position;
    for (int column = COLUMN_X; column <= COLUMN_NAME; column++)
        position[column] = table_position(sheet->table, column);
    if (position[COLUMN_WIDTH] >= 0 || position[COLUMN_HEIGHT] >= 0)
        position[COLUMN_SIDE] = -1;
    else
        position[COLUMN_WIDTH] = position[COLUMN_HEIGHT] = position[COLUMN_SIDE];
    for (int column = COLUMN_X; column <= COLUMN_NAME; column++) {
        if (column <= COLUMN_HEIGHT && position[column] < 0)
            return table_refuse(sheet->table, error, "there is no column '%s'", roles[column]);
        if (position[column] >= 0 && !table_use(sheet->table, column, roles[column], error))
            return false;
    }
    return true;
}

/* At most 100 bytes, and whole characters. */
static char *read_label(const struct sheet *sheet)
{
    const char *n = table_cell(sheet->table, sheet->position[COLUMN_N]);
    const char *name = table_cell(sheet->table, sheet->position[COLUMN_NAME]);
    char *label = *name ? memory_format("%s%s'%s'", n, *n ? " " : "", name) : memory_text(n);
    size_t size = strnlen(label, 100);
    while ((label[size] & 0xc0) == 0x80)
        size--;
    label[size] = '\0';
    return memory_resize(label, size + 1, 1);
}

static bool read_number(struct sheet *sheet, int column, mpq_t value, struct error *error)
{
    if (!table_number(sheet->table, sheet->position[column], value, error))
        return false;
    double rough = mpq_get_d(value);
    sheet->is_sum[column] = totals_match(rough, sheet->sums[column]);
    sheet->sums[column] += rough;
    return true;
}

static bool read_piece(struct sheet *sheet, struct error *error)
{
    sheet->pieces =
        memory_reserve(sheet->pieces, &sheet->room, sheet->count + 1, sizeof *sheet->pieces);
    struct placed_piece *piece = &sheet->pieces[sheet->count++];
    *piece = (struct placed_piece){.line = table_line(sheet->table), .label = read_label(sheet)};
    mpq_inits(piece->low[0].exact, piece->low[1].exact, piece->high[0].exact, piece->high[1].exact,
              NULL);
    for (int axis = 0; axis < 2; axis++) {
        mpq_ptr low = piece->low[axis].exact, high = piece->high[axis].exact;
        if (!read_number(sheet, COLUMN_X + axis, low, error) ||
            !read_number(sheet, COLUMN_WIDTH + axis, high, error))
            return false;
        if (mpq_sgn(high) <= 0)
            return table_fail(sheet->table, error, "the %s is not greater than zero",
                              roles[has_squares(sheet) ? COLUMN_SIDE : COLUMN_WIDTH + axis]);
        mpq_add(high, high, low);
        mpq_sub(high, high, sheet->tolerance);
        piece->low[axis].rounded = mpq_get_d(low);
        piece->high[axis].rounded = mpq_get_d(high);
    }
    return true;
}

static bool refuse_total(const struct sheet *sheet, uint64_t line, struct error *error)
{
    return report_fault(table_reporter(sheet->table), line, error,
                        "this row may be a total or a piece; remove it, or give it a piece's name");
}

/* A row that is called Total is a piece only if it has a piece's number and is no sum. */
static bool read_row(struct sheet *sheet, struct error *error)
{
    if (!totals_are_named(sheet->table))
        return read_piece(sheet, error);
    bool is_numbered = numeral_is(table_cell(sheet->table, sheet->position[COLUMN_N]));
    if (is_numbered && read_piece(sheet, error) && !sheet->is_sum[COLUMN_WIDTH])
        return true;
    return refuse_total(sheet, table_line(sheet->table), error);
}

/* Totals may have no name, or one in another language. */
static bool ends_in_sums(const struct sheet *sheet)
{
    for (int column = COLUMN_X; column <= COLUMN_HEIGHT; column++)
        if (!sheet->is_sum[column])
            return false;
    return sheet->count > 2;
}

static bool read_pieces(struct sheet *sheet, struct error *error)
{
    /* With its digits, its edges and the allocator's share, a piece of our CSV takes under this. */
    uint64_t most = memory_limit() / 800;
    enum table_step step;
    while ((step = table_next(sheet->table, error)) == TABLE_ROW) {
        if (sheet->count == most)
            return table_fail(sheet->table, error, "more pieces than there is memory for");
        if (!read_row(sheet, error))
            return false;
    }
    if (step == TABLE_END && !sheet->count)
        return report_fault(table_reporter(sheet->table), 0, error,
                            "it has no placements, so there is nothing to check");
    return step == TABLE_END;
}

static bool check_inside(const struct sheet *sheet, struct error *error)
{
    static const char *const low_edges[] = {"left", "bottom"}, *const high_edges[] = {"right",
                                                                                      "top"};
    char label[LABEL_BYTES];
    for (size_t i = 0; i < sheet->count; i++)
        for (int axis = 0; axis < 2; axis++) {
            const struct placed_piece *piece = &sheet->pieces[i];
            const char *edge = NULL;
            if (mpq_cmp(piece->high[axis].exact, sheet->side[axis]) > 0)
                edge = high_edges[axis];
            else if (mpq_cmp(piece->low[axis].exact, sheet->least) < 0)
                edge = low_edges[axis];
            if (edge)
                return error_failed(error, "%s is outside the container, past its %s edge",
                                    describe(label, piece), edge);
        }
    return true;
}

static bool report_overlap(const struct sheet *sheet, const struct placed_piece *a,
                           const struct placed_piece *b, struct error *error)
{
    double depth[2];
    mpq_t shared;
    mpq_init(shared);
    for (int axis = 0; axis < 2; axis++) {
        bool a_ends = compare_coordinates(&a->high[axis], &b->high[axis]) < 0;
        bool a_starts = compare_coordinates(&a->low[axis], &b->low[axis]) > 0;
        mpq_sub(shared, (a_ends ? a : b)->high[axis].exact, (a_starts ? a : b)->low[axis].exact);
        mpq_add(shared, shared, sheet->tolerance);
        depth[axis] = mpq_get_d(shared);
    }
    mpq_clear(shared);
    char labels[2][LABEL_BYTES];
    return error_failed(error, "%s and %s overlap, by %.3g in x and %.3g in y",
                        describe(labels[0], a < b ? a : b), describe(labels[1], a < b ? b : a),
                        depth[0], depth[1]);
}

static bool check_clear(const struct sheet *sheet, struct error *error)
{
    struct edge *starts = memory_new(2 * sheet->count + 1, sizeof *starts);
    struct edge *ends = starts + sheet->count;
    size_t count = 0;
    for (size_t i = 0; i < sheet->count; i++) {
        const struct placed_piece *piece = &sheet->pieces[i];
        if (compare_coordinates(&piece->low[0], &piece->high[0]) < 0 &&
            compare_coordinates(&piece->low[1], &piece->high[1]) < 0) {
            starts[count] = (struct edge){piece->low[0].rounded, &piece->low[0], piece};
            ends[count++] = (struct edge){piece->high[0].rounded, &piece->high[0], piece};
        }
    }
    qsort(starts, count, sizeof *starts, compare_edges);
    qsort(ends, count, sizeof *ends, compare_edges);

    void *crossed = NULL;
    bool clear = true;
    for (size_t started = 0, ended = 0; clear && started < count; started++) {
        while (compare_coordinates(ends[ended].at, starts[started].at) <= 0)
            tdelete(ends[ended++].piece, &crossed, compare_spans);
        const struct placed_piece *piece = starts[started].piece;
        const struct placed_piece **met = tsearch(piece, &crossed, compare_spans);
        if (!met)
            memory_exhausted();
        if (*met != piece)
            clear = report_overlap(sheet, *met, piece, error);
    }
    while (crossed)
        tdelete(*(void **)crossed, &crossed, compare_spans);
    free(starts);
    return clear;
}

static bool check_pieces(const struct sheet *sheet, struct error *error)
{
    if (check_inside(sheet, error) && check_clear(sheet, error))
        return true;
    if (ends_in_sums(sheet))
        return refuse_total(sheet, sheet->pieces[sheet->count - 1].line, error);
    return false;
}

static bool read_floor(mpq_t floor, const char *text, struct error *error)
{
    struct quantity quantity;
    quantity_init(&quantity);
    bool readable = quantity_parse(&quantity, text, error);
    if (readable)
        quantity_floor(&quantity, floor);
    quantity_destroy(&quantity);
    return readable;
}

bool verify_placements(FILE *stream, struct placement_check *check, struct verdict *verdict,
                       struct error *error)
{
    struct sheet sheet = {0};
    mpq_inits(sheet.side[0], sheet.side[1], sheet.tolerance, sheet.least, NULL);
    bool valid = read_floor(sheet.side[0], check->container[0], error) &&
                 read_floor(sheet.side[1], check->container[1], error) &&
                 read_floor(sheet.tolerance, check->tolerance, error);
    mpq_neg(sheet.least, sheet.tolerance);
    struct table_request request = {
        .stream = stream,
        .source = check->source,
        .schema = &schema,
        .hints = &check->hints,
        .ignored = &check->ignored,
    };
    sheet.table = valid ? table_open(&request, error) : NULL;
    valid = sheet.table && find_columns(&sheet, error) && read_pieces(&sheet, error) &&
            check_pieces(&sheet, error);
    *verdict = (struct verdict){.placed = sheet.count};

    for (size_t i = 0; i < sheet.count; i++) {
        struct placed_piece *piece = &sheet.pieces[i];
        for (int axis = 0; axis < 2; axis++)
            mpq_clears(piece->low[axis].exact, piece->high[axis].exact, NULL);
        free(piece->label);
    }
    free(sheet.pieces);
    table_close(sheet.table);
    mpq_clears(sheet.side[0], sheet.side[1], sheet.tolerance, sheet.least, NULL);
    return valid;
}
