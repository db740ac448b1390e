/* A B+-tree in which each branch also knows the greatest length below it. A search passes over
 * every branch that is too narrow or too short, so it follows at most two paths: the one along the
 * piece's width, and the one to the answer. Nodes hold keys, so a search seldom looks at a box.
 *
 * Nodes split when full and go when empty, but never merge: the height then depends on the number
 * of boxes ever added, which is at most twice the number of pieces. */
#include "pack/box_index.h"

#include "base/memory.h"

#include <stdlib.h>

#define FANOUT 32

struct entry {
    size_key width, length;
    uint64_t name;
    struct box *box;
};

struct branch {
    struct node *child;
    size_key longest;
};

/* In a node that is not a leaf, entries[i] is a copy of the last entry under branches[i]. */
struct node {
    int count;
    bool leaf;
    struct entry entries[FANOUT];
    struct branch branches[];
};

struct box_index {
    struct node *root;
    enum ties ties;
    uint64_t *undecided;
};

static struct node *node_create(bool leaf)
{
    struct node *node = memory_new(1, sizeof *node + (leaf ? 0 : FANOUT * sizeof *node->branches));
    node->leaf = leaf;
    return node;
}

static void node_destroy(struct node *node)
{
    for (int i = 0; i < node->count; i++)
        if (node->leaf)
            box_free(node->entries[i].box);
        else
            node_destroy(node->branches[i].child);
    free(node);
}

struct box_index *box_index_create(enum ties ties, uint64_t *undecided)
{
    struct box_index *index = memory_new(1, sizeof *index);
    index->root = node_create(true);
    index->ties = ties;
    index->undecided = undecided;
    return index;
}

void box_index_destroy(struct box_index *index)
{
    node_destroy(index->root);
    free(index);
}

/* Sides that cannot be told apart count as a tie. */
static enum order compare_sides(struct box_index *index, size_key a_key, size_key b_key,
                                const struct stored_real *a, const struct stored_real *b)
{
    enum order order = size_key_compare(a_key, b_key);
    if (order == ORDER_UNDECIDED)
        order = stored_compare(a, b);
    if (order != ORDER_UNDECIDED)
        return order;
    ++*index->undecided;
    return ORDER_EQUAL;
}

static enum order compare_widths(struct box_index *index, const struct entry *a,
                                 const struct entry *b)
{
    return compare_sides(index, a->width, b->width, &a->box->width, &b->box->width);
}

static bool precedes(struct box_index *index, enum ties ties, const struct entry *a,
                     const struct entry *b)
{
    enum order order = compare_widths(index, a, b);
    if (order != ORDER_EQUAL)
        return order == ORDER_LESS;
    order = compare_sides(index, a->length, b->length, &a->box->length, &b->box->length);
    if (order != ORDER_EQUAL)
        return order == (ties == TIES_SHORTEST ? ORDER_LESS : ORDER_GREATER);
    return a->name < b->name;
}

/* A side that cannot be told from the piece's does not hold it. */
static bool side_holds(struct box_index *index, size_key side_key, size_key piece_key,
                       const struct stored_real *side, const struct real *piece)
{
    enum order order = size_key_compare(side_key, piece_key);
    if (order == ORDER_UNDECIDED)
        order = stored_compare_real(side, piece);
    *index->undecided += order == ORDER_UNDECIDED;
    return order == ORDER_EQUAL || order == ORDER_GREATER;
}

static bool holds(struct box_index *index, const struct entry *entry, const struct shape *piece)
{
    const struct box *box = entry->box;
    return side_holds(index, entry->width, piece->width_key, &box->width, &piece->width) &&
           side_holds(index, entry->length, piece->length_key, &box->length, &piece->length);
}

/* Asks for a node's cache lines together, where a binary search would wait for each in turn. */
static void prefetch(const struct node *node)
{
    for (size_t at = 0; at < sizeof *node; at += 64)
        __builtin_prefetch((const char *)node + at);
}

static size_key longest_at(const struct node *node, int i)
{
    return node->leaf ? node->entries[i].length : node->branches[i].longest;
}

static void summarise(struct node *node, int i)
{
    const struct node *child = node->branches[i].child;
    size_key longest = 0;
    for (int j = 0; j < child->count; j++)
        longest = longest_at(child, j) > longest ? longest_at(child, j) : longest;
    node->branches[i].longest = longest;
    node->entries[i] = child->entries[child->count - 1];
}

/* Moves the source's slots from `from` on to the target's from `to` on, where the target ends. */
static void move_slots(struct node *target, int to, struct node *source, int from)
{
    size_t count = (size_t)(source->count - from);
    memmove(target->entries + to, source->entries + from, count * sizeof *source->entries);
    if (!source->leaf)
        memmove(target->branches + to, source->branches + from, count * sizeof *source->branches);
    source->count = from;
    target->count = to + (int)count;
}

static void split_child(struct node *node, int i)
{
    struct node *child = node->branches[i].child, *upper = node_create(child->leaf);
    move_slots(upper, 0, child, FANOUT / 2);
    move_slots(node, i + 2, node, i + 1);
    node->branches[i + 1].child = upper;
    summarise(node, i);
    summarise(node, i + 1);
}

/* The node must have a free slot; it may be left full. */
static void insert(struct box_index *index, struct node *node, const struct entry *entry)
{
    int at = 0;
    for (int end = node->count; at < end;) {
        int middle = (at + end) / 2;
        if (precedes(index, index->ties, &node->entries[middle], entry))
            at = middle + 1;
        else
            end = middle;
    }
    if (node->leaf) {
        move_slots(node, at + 1, node, at);
        node->entries[at] = *entry;
        return;
    }
    at -= at == node->count;
    struct branch *branch = &node->branches[at];
    prefetch(branch->child);
    insert(index, branch->child, entry);
    node->entries[at] = branch->child->entries[branch->child->count - 1];
    if (entry->length > branch->longest)
        branch->longest = entry->length;
    if (branch->child->count == FANOUT)
        split_child(node, at);
}

void box_index_add(struct box_index *index, const struct shape *box)
{
    struct entry entry = {box->width_key, box->length_key, box->name, box_store(box)};
    insert(index, index->root, &entry);
    if (index->root->count == FANOUT) {
        struct node *root = node_create(false);
        root->branches[root->count++].child = index->root;
        split_child(root, 0);
        index->root = root;
    }
}

static bool take(struct box_index *index, struct node *node, const struct shape *piece,
                 struct entry *taken)
{
    for (int i = 0; i < node->count; i++) {
        if (size_key_below(node->entries[i].width, piece->width_key) ||
            size_key_below(longest_at(node, i), piece->length_key))
            continue;
        if (node->leaf) {
            if (!holds(index, &node->entries[i], piece))
                continue;
            *taken = node->entries[i];
        } else {
            struct node *child = node->branches[i].child;
            if (!take(index, child, piece, taken))
                continue;
            if (child->count) {
                if (taken->length == longest_at(node, i) || taken->box == node->entries[i].box)
                    summarise(node, i);
                return true;
            }
            free(child);
        }
        move_slots(node, i, node, i + 1);
        return true;
    }
    return false;
}

bool box_index_take(struct box_index *index, const struct shape *piece, struct shape *box)
{
    struct entry taken;
    if (!take(index, index->root, piece, &taken))
        return false;
    if (!index->root->count)
        index->root->leaf = true;
    box_load(taken.box, box);
    box->width_key = taken.width;
    box->length_key = taken.length;
    box_free(taken.box);
    return true;
}

/* Walks back through the boxes as wide as `best`; false on reaching a narrower one. */
static bool improve_widest(struct box_index *index, const struct node *node,
                           const struct entry **best)
{
    for (int i = node->count; i--;) {
        const struct entry *entry = &node->entries[i];
        if (compare_widths(index, entry, *best) != ORDER_EQUAL)
            return false;
        if (node->leaf && precedes(index, TIES_LONGEST, entry, *best))
            *best = entry;
        if (!node->leaf && !improve_widest(index, node->branches[i].child, best))
            return false;
    }
    return true;
}

bool box_index_widest(struct box_index *index, struct shape *box)
{
    if (!index->root->count)
        return false;
    /* Looking decides no placement, so it adds nothing to the count. */
    uint64_t undecided = *index->undecided;
    const struct entry *best = &index->root->entries[index->root->count - 1];
    improve_widest(index, index->root, &best);
    *index->undecided = undecided;
    box_load(best->box, box);
    return true;
}
