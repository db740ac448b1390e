#include "timeline/difference.h"

#include "base/utf8.h"
#include "number/index.h"
#include "tree/search.h"

/* Otherwise the same names of boxes stand for other boxes. */
static bool start_alike(const struct problem *a, const struct problem *b)
{
    return problem_same_container(a, b) && a->first == b->first &&
           pieces_equal(&a->pieces, &b->pieces) && a->algorithm == b->algorithm &&
           (a->algorithm == ALGORITHM_PAULHUS || gamma_equal(a->gamma, b->gamma));
}

static bool lie_alike(const struct pieces *pieces, const struct part *a, const struct part *b)
{
    return a->n == b->n && a->box_name == b->box_name && a->row.along == b->row.along &&
           a->row.recut == b->row.recut &&
           (a->row.long_across == b->row.long_across || pieces_is_square(pieces, a->n));
}

void difference_advance(struct difference *difference, const struct timeline *first,
                        const struct timeline *second)
{
    if (difference->piece || !start_alike(first->problem, second->problem))
        return;
    uint64_t end = count_min(first->shown, second->shown);
    uint64_t *agreed = &difference->agreed;
    *agreed = count_max(*agreed, digests_agreed(&first->digests, &second->digests));
    while (*agreed < end) {
        struct part a = search_placement(first->tree, *agreed, end);
        struct part b = search_placement(second->tree, *agreed, end);
        if (!lie_alike(&first->problem->pieces, &a, &b)) {
            difference->piece = count_min(a.n, b.n);
            return;
        }
        /* Pieces that follow in both rows follow alike. */
        *agreed = count_min(a.row.placement + a.row.count, b.row.placement + b.row.count);
    }
}

/* The piece that one packing places where the other has ended; 0 if there is none. */
static uint64_t piece_beyond(const struct timeline *first, const struct timeline *second)
{
    if (first->shown > second->shown && second->outcome)
        return tree_piece(first->tree, second->shown);
    if (second->shown > first->shown && first->outcome)
        return tree_piece(second->tree, first->shown);
    return 0;
}

void difference_describe(char *text, size_t size, const struct difference *difference,
                         const struct timeline *first, const struct timeline *second)
{
    uint64_t piece = piece_beyond(first, second);
    if (difference->piece && difference->agreed < count_min(first->shown, second->shown))
        piece = difference->piece;
    char number[INDEX_TEXT];
    if (!start_alike(first->problem, second->problem))
        utf8_format(text, size, "The two differ from the start.");
    else if (piece)
        utf8_format(text, size, "The two first differ at piece %s.", index_format(number, piece));
    else
        utf8_format(text, size, "So far the two are the same.");
}
