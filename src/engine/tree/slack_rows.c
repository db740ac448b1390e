#include "tree/slack_rows.h"

#include "pack/slack_gap.h"

/* The stripes are the rows of the container's own chain. */
struct part slack_reserve(const struct row_tree *tree, uint64_t shown)
{
    struct tree_link link = tree_root(tree);
    if (!shown)
        return (struct part){.kind = PART_FREE, .region = link.box, .box_name = BOX_CONTAINER};
    tree_seek(tree, &link, tree_facts(tree)->container.high, shown);
    struct tree_row stripe = tree_open(tree, &link, shown);
    return search_rest(tree, &stripe);
}

struct slack_row slack_row_of(const struct row_tree *tree, uint64_t placement)
{
    const struct tree_facts *facts = tree_facts(tree);
    struct part first = search_placement(tree, tree_row_start(tree, placement), facts->placed);
    ufixed gap = slack_gap(facts->problem->gamma, first.n);
    return (struct slack_row){
        .placement = first.placement,
        .n = first.n,
        .along = first.row.along,
        .gap = (fixed)gap << (facts->problem->bits - SLACK_GAP_BITS),
        .in_stripe = (first.box_name & BOX_OF_BARE_CUT) != 0,
        .box = first.box,
        .box_name = first.box_name,
    };
}
