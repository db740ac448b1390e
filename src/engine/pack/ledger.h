/* Where lengths came from, so that a tie between two of them can be proved.
 *
 * A box hands its width down to its side boxes, less one unit fraction each, and they to theirs. So
 * cousins tie whenever 1/a + 1/b = 1/c + 1/d, however awkward their common ancestor is. The ledger
 * remembers everything early in a run, and after that only the widths of boxes whose side boxes
 * will be used, and the widths one cut from those: a small share of the rows. */
#pragma once

#include "problem/problem.h"

#define LEDGER_ENTRY_BITS 28
#define LEDGER_ENTRY_MOST ((UINT32_C(1) << LEDGER_ENTRY_BITS) - 1)

/* The usual value of a ledger's `early_entries`. */
#define LEDGER_EARLY 65536

/* The entries below ENTRY_FIRST_FREE are not stored, but stand for these. */
enum { ENTRY_UNKNOWN, ENTRY_ZERO, ENTRY_UNIT, ENTRY_X, ENTRY_Y, ENTRY_FIRST_FREE };

/* The value of entry `from`, which is an earlier one, less `count` unit fractions from 1/first on.
 * From ENTRY_UNIT it is 1/first. From ENTRY_UNKNOWN it is some value that only equals itself.
 * With a count of 0 it is that entry plus the gap of a Slack-Pack row that starts with `first`. */
struct ledger_entry {
    uint64_t first;
    uint32_t count;
    uint32_t from;
};

/* An entry's value, less 1/pending unless that is 0. With ENTRY_UNIT it is 1/pending. Most lengths
 * are used and gone before they need an entry of their own. */
struct trail {
    uint32_t entry;
    uint64_t pending;
};

struct ledger {
    struct ledger_entry *entries;
    size_t count, room;
    /* Everything is remembered until there are this many entries. A lower number saves memory and
     * can leave a tie undecided, but never decides one differently. */
    size_t early_entries;
};

static inline bool ledger_is_early(const struct ledger *ledger)
{
    return ledger->count < ledger->early_entries;
}

void ledger_init(struct ledger *ledger);
void ledger_destroy(struct ledger *ledger);

/* Gives a trail an entry of its own, with nothing pending, for descendants to start from. */
void ledger_remember(struct ledger *ledger, struct trail *trail);

/* Stores an entry, and returns its number; ENTRY_UNKNOWN if the ledger is full. */
uint32_t ledger_add(struct ledger *ledger, struct ledger_entry entry);

/* The entry that is the whole of a trail; late in a run, ENTRY_UNKNOWN if there is none yet. */
static inline uint32_t ledger_settle(struct ledger *ledger, struct trail trail)
{
    if (!trail.pending)
        return trail.entry;
    if (!ledger_is_early(ledger))
        return ENTRY_UNKNOWN;
    return ledger_add(ledger, (struct ledger_entry){trail.pending, 1, trail.entry});
}

/* The trail of what is left after `count` unit fractions from 1/first on. */
static inline struct trail ledger_less(struct ledger *ledger, struct trail trail, uint64_t first,
                                       uint64_t count)
{
    uint32_t from = ledger_settle(ledger, trail);
    if (from == ENTRY_UNKNOWN || (count > 1 && !ledger_is_early(ledger)))
        return (struct trail){0};
    if (count == 1)
        return (struct trail){from, first};
    return (struct trail){ledger_add(ledger, (struct ledger_entry){first, (uint32_t)count, from}),
                          0};
}

/* Exact, or ORDER_UNDECIDED where the trails do not meet or are too long to add up. */
enum order ledger_compare(const struct ledger *ledger, const struct problem *problem,
                          struct trail a, struct trail b);

/* Sets a trail's exact value. False if its origin is forgotten, or it is too long to be read. */
bool ledger_evaluate(const struct ledger *ledger, const struct problem *problem, struct trail trail,
                     struct real *value);
