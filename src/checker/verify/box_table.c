#include "verify/box_table.h"

#include "base/clock.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

#define FIRST_BUCKET_BITS 10

struct box_table_node {
    struct stored_box box;
    uint32_t next;
};

void stored_box_pack(struct stored_box *stored, uint64_t name, const struct free_box *box)
{
    stored->name = name;
    for (int axis = 0; axis < 2; axis++) {
        memcpy(stored->units[axis], box->side[axis].units, sizeof stored->units[axis]);
        stored->denominator_bits[axis] = box->side[axis].denominator_bits;
    }
}

static void unpack(const struct stored_box *stored, struct free_box *box)
{
    for (int axis = 0; axis < 2; axis++) {
        memcpy(box->side[axis].units, stored->units[axis], sizeof stored->units[axis]);
        box->side[axis].denominator_bits = stored->denominator_bits[axis];
    }
}

void stored_box_visit(const struct stored_box *stored, box_visitor *visit, void *context)
{
    struct free_box box;
    unpack(stored, &box);
    visit(context, &box);
}

void box_table_destroy(struct box_table *table)
{
    free(table->nodes);
    free(table->buckets);
}

static uint32_t *bucket_of(const struct box_table *table, uint64_t name)
{
    return &table->buckets[name * table->multiplier >> (64 - table->bucket_bits)];
}

static void link_node(struct box_table *table, uint32_t index)
{
    uint32_t *bucket = bucket_of(table, table->nodes[index].box.name);
    table->nodes[index].next = *bucket;
    *bucket = index;
}

/* Makes room for half as many nodes as buckets. There must be no spare nodes. */
static void grow(struct box_table *table, int bucket_bits)
{
    free(table->buckets);
    table->bucket_bits = bucket_bits;
    size_t buckets = (size_t)1 << bucket_bits;
    table->buckets = memory_resize(NULL, buckets, sizeof *table->buckets);
    memset(table->buckets, 0, buckets * sizeof *table->buckets);
    table->nodes = memory_resize(table->nodes, buckets / 2, sizeof *table->nodes);
    for (uint32_t index = 1; index < table->used; index++)
        link_node(table, index);
}

void box_table_init(struct box_table *table)
{
    /* A multiplier that no file can foresee keeps the chains short, whatever the names. */
    uint64_t seed = (uint64_t)(system_seconds() * 1e9);
    *table = (struct box_table){.used = 1, .multiplier = XXH3_64bits(&seed, sizeof seed) | 1};
    grow(table, FIRST_BUCKET_BITS);
}

void box_table_put_stored(struct box_table *table, const struct stored_box *stored)
{
    uint32_t index = table->spare;
    if (index) {
        table->spare = table->nodes[index].next;
    } else {
        size_t room = (size_t)1 << (table->bucket_bits - 1);
        if (table->used >= room)
            grow(table, table->bucket_bits + 1);
        index = (uint32_t)table->used++;
    }
    table->nodes[index].box = *stored;
    link_node(table, index);
}

void box_table_put(struct box_table *table, uint64_t name, const struct free_box *box)
{
    struct stored_box stored;
    stored_box_pack(&stored, name, box);
    box_table_put_stored(table, &stored);
}

/* The link to the node of that name, or the 0 that ends its chain. */
static uint32_t *find_link(const struct box_table *table, uint64_t name)
{
    uint32_t *link = bucket_of(table, name);
    while (*link && table->nodes[*link].box.name != name)
        link = &table->nodes[*link].next;
    return link;
}

bool box_table_has(const struct box_table *table, uint64_t name)
{
    return *find_link(table, name) != 0;
}

bool box_table_take(struct box_table *table, uint64_t name, struct free_box *box)
{
    uint32_t *link = find_link(table, name);
    uint32_t index = *link;
    if (!index)
        return false;
    struct box_table_node *node = &table->nodes[index];
    unpack(&node->box, box);
    *link = node->next;
    node->next = table->spare;
    table->spare = index;
    return true;
}

void box_table_visit(const struct box_table *table, box_visitor *visit, void *context)
{
    for (size_t bucket = 0; bucket < (size_t)1 << table->bucket_bits; bucket++)
        for (uint32_t index = table->buckets[bucket]; index; index = table->nodes[index].next)
            stored_box_visit(&table->nodes[index].box, visit, context);
}

uint64_t box_table_bytes(const struct box_table *table)
{
    return table->used * sizeof *table->nodes + (sizeof *table->buckets << table->bucket_bits);
}
