#include "tree/lineage.h"

#include "base/memory.h"
#include "base/text_stream.h"
#include "number/notation.h"
#include "tree/storage.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* A length that is made of more pieces than this is too long to be worth showing. */
#define SHORT_PIECES_MOST 64

/* A box, as the side box of one piece of a row, or as the rest after that piece. */
struct origin {
    struct tree_row row;
    uint64_t k;
    bool is_side;
};

static struct origin origin_of_name(const struct row_tree *tree, uint64_t name)
{
    uint64_t placement = box_placement(name);
    struct tree_row row = whole_row(tree, node_of(tree, placement));
    return (struct origin){row, placement - row.placement, box_is_side(name)};
}

/* The box that a row lies in, which is not the container. */
static struct origin origin_of_row(const struct row_tree *tree, uint32_t node)
{
    if (!tree->tags[node].starts_chain) {
        struct tree_row row = whole_row(tree, tree->nodes[node].previous);
        return (struct origin){row, row.count - 1, false};
    }
    return (struct origin){whole_row(tree, chain_parent(tree, node)), tree->nodes[node].beside,
                           true};
}

static struct piece_run run_of(const struct row_tree *tree, const struct tree_row *row, uint64_t k,
                               uint64_t count, enum axis axis)
{
    return (struct piece_run){tree_piece(tree, row->placement + k), count,
                              row_dimension(row->long_across, axis != row->along)};
}

static void add_run(struct lineage *lineage, struct piece_run run)
{
    lineage->runs = memory_reserve(lineage->runs, &lineage->run_room, lineage->run_count + 1,
                                   sizeof *lineage->runs);
    lineage->runs[lineage->run_count++] = run;
    lineage->piece_count += run.count;
}

/* False for a stripe. The bare cut of a recut leaves the side box of the piece that follows it. */
static bool find_piece(const struct row_tree *tree, struct origin *box)
{
    if (box->row.is_bare_cut && box->row.recut)
        *box = (struct origin){whole_row(tree, box->row.node + 1), 0, true};
    return !box->row.is_bare_cut;
}

/* Moves to the box that this one's row lies in. False if that is the container. */
static bool go_up(const struct row_tree *tree, struct origin *box)
{
    uint32_t node = box->row.recut ? box->row.node - 1 : box->row.node;
    if (node)
        *box = origin_of_row(tree, node);
    return node;
}

bool lineage_trace(struct lineage *lineage, const struct row_tree *tree, uint64_t name,
                   enum axis axis, size_t runs_most)
{
    *lineage = (struct lineage){.axis = axis};
    if (name == BOX_CONTAINER)
        return true;
    if (name & BOX_OF_BARE_CUT)
        return false;
    struct origin box = origin_of_name(tree, name);
    do {
        if (!find_piece(tree, &box))
            return false;

        /* One of the two boxes has a side of the piece, and the other keeps its parent's. */
        bool along = axis == box.row.along;
        bool has_piece_side = box.row.recut ? !along && !box.is_side : along && box.is_side;
        if (has_piece_side) {
            lineage->base = run_of(tree, &box.row, box.k, 1, axis);
            return true;
        }
        if (along != box.is_side) {
            uint64_t first = box.is_side ? box.k : 0;
            add_run(lineage, run_of(tree, &box.row, first, box.k + 1 - first, axis));
        }
        if (lineage->run_count > runs_most)
            return false;
    } while (go_up(tree, &box));
    return true;
}

/* Lists the runs of pieces that lie between the container's low edge and the box's. */
static bool trace_corner(struct lineage *lineage, const struct row_tree *tree, uint64_t name,
                         enum axis axis, size_t pieces_most)
{
    *lineage = (struct lineage){.axis = axis};
    if (name == BOX_CONTAINER)
        return true;
    if (name & BOX_OF_BARE_CUT)
        return false;
    struct origin box = origin_of_name(tree, name);
    do {
        if (!find_piece(tree, &box) || lineage->piece_count > pieces_most)
            return false;
        uint64_t before = box.is_side ? box.k : box.k + 1;
        if (axis == box.row.along && before)
            add_run(lineage, run_of(tree, &box.row, 0, before, axis));
        else if (axis != box.row.along && box.is_side)
            add_run(lineage, run_of(tree, &box.row, box.k, 1, axis));
    } while (go_up(tree, &box));
    return lineage->piece_count <= pieces_most;
}

void lineage_destroy(struct lineage *lineage)
{
    free(lineage->runs);
}

/* Both sums go by halves, so that the large denominators meet only at the end. */
static void sum_run(mpq_t sum, const struct pieces *pieces, struct piece_run run)
{
    mpq_t other;
    mpq_init(other);
    if (run.count == 1) {
        pieces->functions->sides(pieces, run.n, sum, other);
        if (run.dimension == DIMENSION_LENGTH)
            mpq_swap(sum, other);
    } else {
        uint64_t half = run.count / 2;
        sum_run(sum, pieces, (struct piece_run){run.n, half, run.dimension});
        sum_run(other, pieces,
                (struct piece_run){run.n + half * pieces->step, run.count - half, run.dimension});
        mpq_add(sum, sum, other);
    }
    mpq_clear(other);
}

static void sum_runs(mpq_t sum, const struct pieces *pieces, const struct piece_run *runs,
                     size_t count)
{
    if (count == 1) {
        sum_run(sum, pieces, runs[0]);
        return;
    }
    mpq_t other;
    mpq_init(other);
    sum_runs(sum, pieces, runs, count / 2);
    sum_runs(other, pieces, runs + count / 2, count - count / 2);
    mpq_add(sum, sum, other);
    mpq_clear(other);
}

void lineage_value(const struct lineage *lineage, const struct problem *problem, struct real *value)
{
    struct real part;
    real_init(&part);
    if (lineage->base.count) {
        sum_run(part.rational, &problem->pieces, lineage->base);
        real_set(value, &part);
    } else {
        real_set(value, &problem->container[lineage->axis]);
    }
    if (lineage->run_count) {
        sum_runs(part.rational, &problem->pieces, lineage->runs, lineage->run_count);
        real_subtract(value, value, &part);
    }
    real_destroy(&part);
}

bool lineage_extent(struct real *value, const struct row_tree *tree, uint64_t name, enum axis axis)
{
    struct lineage lineage;
    bool known = lineage_trace(&lineage, tree, name, axis, SHORT_PIECES_MOST) &&
                 lineage.piece_count <= SHORT_PIECES_MOST;
    if (known)
        lineage_value(&lineage, tree_facts(tree)->problem, value);
    lineage_destroy(&lineage);
    return known;
}

bool lineage_corner(struct real *value, const struct row_tree *tree, uint64_t name, enum axis axis)
{
    struct lineage lineage;
    bool known = trace_corner(&lineage, tree, name, axis, SHORT_PIECES_MOST);
    if (known && lineage.run_count)
        sum_runs(value->rational, &tree_facts(tree)->problem->pieces, lineage.runs,
                 lineage.run_count);
    lineage_destroy(&lineage);
    return known;
}

static void write_run(FILE *stream, const struct pieces *pieces, struct piece_run run)
{
    uint64_t first = pieces_denominator(pieces, run.n, run.dimension);
    uint64_t last = first + (run.count - 1) * pieces->step;
    if (run.count == 1)
        fprintf(stream, "1/%" PRIu64, first);
    else if (run.count == 2)
        fprintf(stream, "1/%" PRIu64 " − 1/%" PRIu64, first, last);
    else if (pieces->step == 1)
        fprintf(stream, "(1/%" PRIu64 " + … + 1/%" PRIu64 ")", first, last);
    else
        fprintf(stream, "(1/%" PRIu64 " + 1/%" PRIu64 " + … + 1/%" PRIu64 ")", first,
                first + pieces->step, last);
}

bool lineage_format(char *text, size_t size, const struct lineage *lineage,
                    const struct problem *problem)
{
    const struct pieces *pieces = &problem->pieces;
    char side[NOTATION_TEXT];
    if (!pieces->unit_fractions)
        return false;
    if (!lineage->base.count && !notation_exact(side, &problem->container[lineage->axis]))
        return false;
    /* Every run takes more than a byte. */
    if (lineage->run_count > size)
        return false;

    struct text_stream formula;
    text_stream_open(&formula);
    if (lineage->base.count)
        write_run(formula.stream, pieces, lineage->base);
    else
        fputs(side, formula.stream);
    for (size_t i = lineage->run_count; i > 0; i--) {
        fputs(" − ", formula.stream);
        write_run(formula.stream, pieces, lineage->runs[i - 1]);
    }
    char *whole = text_stream_close(&formula);
    bool fits = strlen(whole) < size;
    if (fits)
        snprintf(text, size, "%s", whole);
    free(whole);
    return fits;
}
