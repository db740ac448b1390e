/* A B+-tree in which each branch also knows the greatest length below it. A search passes over
 * every branch that is too narrow or too short, so it follows at most two paths: the one along the
 * piece's width, and the one to the answer. Nodes hold keys, so a search seldom looks at a box.
 *
 * Nodes split when full and go when empty, but never merge: the height then depends on the number
 * of boxes ever added, which is at most twice the number of pieces. */
#include "pack/exact_box_index.h"

#include "base/memory.h"
#include "pack/rules.h"

#include <stdlib.h>

#define FANOUT 32

struct entry {
    size_key width, length;
    uint64_t name;
    struct stored_box *box;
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
    size_t bytes;
};

static size_t node_size(bool leaf)
{
    return sizeof(struct node) + (leaf ? 0 : FANOUT * sizeof(struct branch));
}

static struct node *node_create(struct box_index *index, bool leaf)
{
    struct node *node = memory_new(1, node_size(leaf));
    node->leaf = leaf;
    index->bytes += node_size(leaf);
    return node;
}

static void node_destroy(struct node *node)
{
    for (int i = 0; i < node->count; i++)
        if (node->leaf)
            stored_box_free(node->entries[i].box);
        else
            node_destroy(node->branches[i].child);
    free(node);
}

struct box_index *box_index_create(enum ties ties, uint64_t *undecided)
{
    struct box_index *index = memory_new(1, sizeof *index);
    index->root = node_create(index, true);
    index->ties = ties;
    index->undecided = undecided;
    return index;
}

void box_index_destroy(struct box_index *index)
{
    node_destroy(index->root);
    free(index);
}

size_t box_index_bytes(const struct box_index *index)
{
    return index->bytes;
}

static inline struct sides sides_of(const struct entry *entry)
{
    return (struct sides){
        .width = {.key = entry->width, .stored = &entry->box->width},
        .length = {.key = entry->length, .stored = &entry->box->length},
        .name = entry->name,
    };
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
        if (longest_at(child, j) > longest)
            longest = longest_at(child, j);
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

static void split_child(struct box_index *index, struct node *node, int i)
{
    struct node *child = node->branches[i].child;
    struct node *upper = node_create(index, child->leaf);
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
        if (rule_1_prefers(sides_of(&node->entries[middle]), sides_of(entry), index->ties,
                           index->undecided))
            at = middle + 1;
        else
            end = middle;
    }
    if (node->leaf) {
        move_slots(node, at + 1, node, at);
        node->entries[at] = *entry;
        return;
    }
    /* An entry that comes after all the others goes under the last branch. */
    if (at == node->count)
        at--;
    struct branch *branch = &node->branches[at];
    prefetch(branch->child);
    insert(index, branch->child, entry);
    node->entries[at] = branch->child->entries[branch->child->count - 1];
    if (entry->length > branch->longest)
        branch->longest = entry->length;
    if (branch->child->count == FANOUT)
        split_child(index, node, at);
}

void box_index_add(struct box_index *index, const struct exact_box *box)
{
    struct sides sides = exact_box_sides(box);
    struct entry entry = {sides.width.key, sides.length.key, box->name, stored_box_create(box)};
    index->bytes += stored_box_bytes(entry.box);
    insert(index, index->root, &entry);
    if (index->root->count == FANOUT) {
        struct node *root = node_create(index, false);
        root->branches[root->count++].child = index->root;
        split_child(index, root, 0);
        index->root = root;
    }
}

/* Takes the first box that holds the piece and has the name, which may be BOX_NONE for any. */
static bool take(struct box_index *index, struct node *node, const struct sides *piece,
                 uint64_t name, struct entry *taken)
{
    for (int i = 0; i < node->count; i++) {
        if (size_key_below(node->entries[i].width, piece->width.key) ||
            size_key_below(longest_at(node, i), piece->length.key))
            continue;
        if (node->leaf) {
            if (name != BOX_NONE && node->entries[i].name != name)
                continue;
            if (!rule_1_holds(sides_of(&node->entries[i]), *piece, index->undecided))
                continue;
            *taken = node->entries[i];
        } else {
            struct node *child = node->branches[i].child;
            if (!take(index, child, piece, name, taken))
                continue;
            if (child->count) {
                if (taken->length == longest_at(node, i) || taken->box == node->entries[i].box)
                    summarise(node, i);
                return true;
            }
            index->bytes -= node_size(child->leaf);
            free(child);
        }
        move_slots(node, i, node, i + 1);
        return true;
    }
    return false;
}

static void load(const struct entry *entry, struct exact_box *box)
{
    stored_box_load(entry->box, box);
    box->keys[axis_across(box->upright)] = entry->width;
    box->keys[axis_along(box->upright)] = entry->length;
}

bool box_index_take(struct box_index *index, const struct sides *piece, uint64_t name,
                    struct exact_box *box)
{
    struct entry taken;
    if (!take(index, index->root, piece, name, &taken))
        return false;
    if (!index->root->count)
        index->root->leaf = true;
    load(&taken, box);
    index->bytes -= stored_box_bytes(taken.box);
    stored_box_free(taken.box);
    return true;
}

/* Walks back through the boxes as wide as `best`; false on reaching a narrower one. */
static bool improve_widest(const struct node *node, const struct entry **best)
{
    /* Looking decides no placement, so it adds nothing to the run's count. */
    uint64_t undecided = 0;
    for (int i = node->count - 1; i >= 0; i--) {
        const struct entry *entry = &node->entries[i];
        if (length_compare(sides_of(entry).width, sides_of(*best).width, &undecided) == ORDER_LESS)
            return false;
        if (node->leaf && sides_are_wider(sides_of(entry), sides_of(*best)))
            *best = entry;
        if (!node->leaf && !improve_widest(node->branches[i].child, best))
            return false;
    }
    return true;
}

bool box_index_widest(const struct box_index *index, struct exact_box *box)
{
    if (!index->root->count)
        return false;
    const struct entry *best = &index->root->entries[index->root->count - 1];
    improve_widest(index->root, &best);
    load(best, box);
    return true;
}
