/* Checks a certificate from start to end: the header, the rows, the count and the tail. */
#include "verify/verify.h"

#include "base/memory.h"
#include "base/memory_limit.h"
#include "verify/fit_claim.h"
#include "verify/placed_pieces.h"
#include "verify/tail_claim.h"

#include <inttypes.h>
#include <string.h>

/* Version 2 counts on every free box. Versions 3 and 4 are 1 and 2 with recuts. */
#define VERSION_PLAIN 1
#define VERSION_WITH_CELLS 2
#define VERSION_WITH_RECUTS 3
#define VERSION_WITH_BOTH 4

/* The table of boxes numbers its nodes in 32 bits. */
#define BYTES_MOST (UINT64_C(1) << 36)

/* The parts of a row's head. */
enum { UPRIGHT = 1, LONG_ACROSS = 2, IN_SIDE = 4, JUMPS = 8, RECUT = 16 };
enum { COUNT_SHIFT = 4, COUNT_SHIFT_WITH_RECUTS = 5 };

struct certificate_check {
    struct reader *reader;
    struct verdict *verdict;
    struct stated_family family;
    uint64_t keep;
    bool has_cells, has_recuts;
    struct cell_count cells;
    struct quantity container[2];
    struct placed_pieces placed;
    struct free_space space;
};

static bool read_family(struct certificate_check *check, struct error *error)
{
    static const struct {
        const char *name;
        uint64_t step, oblong;
    } problems[] = {{"squares", 1, 0}, {"odd", 2, 0}, {"rectangles", 1, 1}};
    char name[VERDICT_NUMBER];
    uint64_t first;
    if (!reader_text(check->reader, name, sizeof name, error) ||
        !reader_number(check->reader, &first, error))
        return false;
    size_t i = 0;
    while (i < COUNT_OF(problems) && strcmp(name, problems[i].name) != 0)
        i++;
    if (i == COUNT_OF(problems))
        return error_failed(error, "there is no problem '%s'", name);
    if (first == 0 || first >= LENGTH_INDEX_END || (first - 1) % problems[i].step)
        return error_failed(error, "%s cannot start at piece %" PRIu64, name, first);
    check->family = (struct stated_family){first, problems[i].step, problems[i].oblong};
    check->verdict->problem = problems[i].name;
    check->verdict->first = first;
    return true;
}

static bool read_header(struct certificate_check *check, struct error *error)
{
    uint64_t version;
    if (!reader_number(check->reader, &version, error))
        return false;
    check->has_cells = version == VERSION_WITH_CELLS || version == VERSION_WITH_BOTH;
    check->has_recuts = version == VERSION_WITH_RECUTS || version == VERSION_WITH_BOTH;
    if (version < VERSION_PLAIN || version > VERSION_WITH_BOTH)
        return error_failed(error,
                            "the certificate has version %" PRIu64
                            ", and this program reads only versions %d to %d",
                            version, VERSION_PLAIN, VERSION_WITH_BOTH);
    if (!read_family(check, error) || !reader_number(check->reader, &check->keep, error))
        return false;
    if (check->keep == 0)
        return error_failed(error, "the certificate keeps no box at all");
    for (int axis = 0; axis < 2; axis++) {
        char *text = check->verdict->container[axis];
        if (!reader_text(check->reader, text, VERDICT_EXPRESSION, error))
            return false;
        if (!quantity_parse(&check->container[axis], text, error)) {
            error_prefix(error, "the container");
            error->status = STATUS_FAILED;
            return false;
        }
    }
    return !check->has_cells || cell_count_read_plan(&check->cells, check->reader, error);
}

/* A count of 0 is the end of the rows. */
static bool read_row(struct certificate_check *check, uint64_t placement, struct stated_row *row,
                     struct error *error)
{
    uint64_t head, back;
    if (!reader_number(check->reader, &head, error))
        return false;
    int shift = check->has_recuts ? COUNT_SHIFT_WITH_RECUTS : COUNT_SHIFT;
    *row = (struct stated_row){.placement = placement,
                               .n = check->placed.current.next,
                               .count = head >> shift,
                               .upright = head & UPRIGHT,
                               .long_across = head & LONG_ACROSS,
                               .recut = check->has_recuts && (head & RECUT)};
    if (head == 0)
        return true;
    if (row->count == 0)
        return error_failed(error, "the row at piece %" PRIu64 " is empty", row->n);
    if (row->recut && row->count > 1)
        return error_failed(error, "the row at piece %" PRIu64 " is recut, but is not one piece",
                            row->n);
    if (!reader_number(check->reader, &back, error))
        return false;
    if ((head & JUMPS) && !reader_number(check->reader, &row->n, error))
        return false;
    bool in_side_box = head & IN_SIDE;
    if (back > placement || (back == 0 && in_side_box))
        return error_failed(error, "piece %" PRIu64 " goes in a box that was never cut", row->n);
    if (back == 0)
        row->box = STATED_CONTAINER;
    else if (in_side_box)
        row->box = stated_side_box(placement - back);
    else
        row->box = stated_rest(placement - back);
    return placed_pieces_add(&check->placed, row->n, row->count, error);
}

/* Rows are read ahead, so that their side boxes can be fetched from memory together. A batch that
 * is not full is the last. */
struct batch {
    struct stated_row rows[FREE_SPACE_BATCH];
    size_t count;
};

static bool read_batch(struct certificate_check *check, struct batch *batch, struct error *error)
{
    uint64_t placement = check->verdict->placed;
    size_t count = 0;
    for (; count < FREE_SPACE_BATCH; count++) {
        struct stated_row *row = &batch->rows[count];
        if (!read_row(check, placement, row, error))
            return false;
        if (row->count == 0)
            break;
        placement += row->count;
    }
    batch->count = count;
    return true;
}

static bool place_batch(struct certificate_check *check, const struct batch *batch,
                        struct error *error)
{
    free_space_expect(&check->space, batch->rows, batch->count);
    for (size_t i = 0; i < batch->count; i++) {
        if (!free_space_place(&check->space, &batch->rows[i], error))
            return false;
        check->verdict->placed += batch->rows[i].count;
        check->verdict->rows++;
    }
    return true;
}

static bool check_rows(struct certificate_check *check, struct error *error)
{
    uint64_t memory = memory_limit();
    if (memory > BYTES_MOST)
        memory = BYTES_MOST;
    struct batch batch;
    do {
        if (!read_batch(check, &batch, error) || !place_batch(check, &batch, error))
            return false;
        if (free_space_bytes(&check->space) + cell_count_bytes(&check->cells) > memory)
            return error_usage(error,
                               "checking it needs more than the %" PRIu64
                               " MB of memory that this process may use",
                               memory >> 20);
    } while (batch.count == FREE_SPACE_BATCH);
    return true;
}

/* The pieces are distinct, so there is no gap if the highest is as low as it can be. */
static bool placed_exactly_up_to(const struct certificate_check *check, uint64_t last)
{
    struct stated_family family = check->family;
    uint64_t after_all = family.first + check->verdict->placed * family.step;
    return last == check->placed.highest && last + family.step == after_all;
}

static bool check_end(struct certificate_check *check, struct error *error)
{
    struct verdict *verdict = check->verdict;
    uint64_t claimed;
    if (!reader_number(check->reader, &claimed, error) ||
        !reader_number(check->reader, &verdict->last, error) ||
        !reader_number(check->reader, &verdict->tail_from, error))
        return false;
    if (claimed != verdict->placed)
        return error_failed(error, "%" PRIu64 " pieces are claimed, but the rows hold %" PRIu64,
                            claimed, verdict->placed);
    if (verdict->last != 0 && !placed_exactly_up_to(check, verdict->last))
        return error_failed(error, "a piece is missing, or beyond the claimed last, %" PRIu64,
                            verdict->last);
    if (verdict->tail_from == 0)
        return true;
    if (verdict->last == 0)
        return error_failed(error, "a tail is claimed for a run with pieces missing");
    if (check->has_cells)
        return fit_claim_check(check->reader, &check->space, check->container, verdict, error);
    return tail_claim_check(check->reader, &check->space, check->container, verdict, error);
}

static bool check_body(struct certificate_check *check, struct error *error)
{
    struct free_box container = {
        {length_of_quantity(&check->container[0]), length_of_quantity(&check->container[1])}};
    placed_pieces_init(&check->placed, check->family);
    free_space_init(&check->space, check->family, &container, check->keep,
                    check->has_cells ? &check->cells : NULL);
    bool valid = check_rows(check, error) && check_end(check, error);
    free_space_destroy(&check->space);
    placed_pieces_destroy(&check->placed);
    return valid;
}

bool verify_certificate(FILE *stream, struct verdict *verdict, struct error *error)
{
    *verdict = (struct verdict){0};
    struct certificate_check check = {.reader = reader_open(stream, error), .verdict = verdict};
    if (!check.reader)
        return false;
    quantity_init(&check.container[0]);
    quantity_init(&check.container[1]);
    bool valid = read_header(&check, error) && check_body(&check, error) &&
                 reader_end(check.reader, verdict->hash, error);
    quantity_destroy(&check.container[0]);
    quantity_destroy(&check.container[1]);
    cell_count_destroy(&check.cells);
    reader_close(check.reader);
    return valid;
}

bool verify_reads_side(const char *text)
{
    struct quantity side;
    struct error unused;
    quantity_init(&side);
    bool readable = strlen(text) < VERDICT_EXPRESSION && quantity_parse(&side, text, &unused);
    MPFR_DECL_INIT(doubt, QUANTITY_PRECISION);
    mpfi_diam_abs(doubt, side.range);
    quantity_destroy(&side);
    return readable && mpfr_cmp_ui_2exp(doubt, 1, -LENGTH_PLACES) < 0;
}
