#include "tree/free_walk.h"

#include "base/memory.h"
#include "number/index.h"

#include <stdlib.h>

static void push_chain(struct free_walk *walk, const struct tree_link *chain)
{
    walk->chains = memory_reserve(walk->chains, &walk->chain_room, walk->chain_count + 1,
                                  sizeof *walk->chains);
    walk->chains[walk->chain_count++] = *chain;
}

void free_walk_init(struct free_walk *walk, const struct row_tree *tree, uint64_t shown)
{
    *walk = (struct free_walk){.shown = shown};
    struct tree_link root = tree_root(tree);
    push_chain(walk, &root);
}

void free_walk_destroy(struct free_walk *walk)
{
    free(walk->chains);
}

/* The rest waits under the row's side boxes, so that a long chain never fills the stack. */
static void open_row(struct free_walk *walk, const struct row_tree *tree, struct free_find *find)
{
    walk->chain_count--;
    struct tree_link link = walk->chains[walk->chain_count];
    if (walk->shown == 0) {
        find->box = (struct part){.kind = PART_FREE, .region = link.box, .box_name = BOX_CONTAINER};
        return;
    }
    walk->row = tree_open(tree, &link, walk->shown);
    walk->next_piece = 0;
    walk->sides = tree_sides(tree, &walk->row);
    walk->more_filled = tree_next_side(tree, &walk->row, 0, walk->shown, &walk->sides);
    if (!walk->row.is_bare_cut)
        walk->passed += walk->row.count;
    if (tree_rest(tree, &walk->row, walk->shown, &link))
        push_chain(walk, &link);
    else
        find->box = search_rest(tree, &walk->row);
}

static void pass_sides(struct free_walk *walk, const struct row_tree *tree, struct free_find *find)
{
    uint64_t free_until = walk->more_filled ? walk->sides.beside : walk->row.count;
    if (walk->next_piece < free_until) {
        find->first = walk->next_piece;
        find->count = count_min(free_until - walk->next_piece, FREE_SIDES_MOST);
        walk->next_piece += find->count;
        return;
    }
    push_chain(walk, &walk->sides.link);
    walk->next_piece++;
    walk->more_filled = tree_next_side(tree, &walk->row, 0, walk->shown, &walk->sides);
}

bool free_walk_step(struct free_walk *walk, const struct row_tree *tree, struct free_find *find)
{
    find->box.kind = PART_NONE;
    find->row = &walk->row;
    find->count = 0;
    if (walk->next_piece < walk->row.count)
        pass_sides(walk, tree, find);
    else if (walk->chain_count)
        open_row(walk, tree, find);
    else
        return false;
    return true;
}
