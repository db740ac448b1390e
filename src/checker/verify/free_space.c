#include "verify/free_space.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdlib.h>

/* All the side boxes of one row. */
struct side_boxes {
    struct length across; /* of the row's box */
    uint64_t n;           /* the row's first piece */
    /* The boxes are nearly always taken from the row's end, so this counts down. One that is taken
     * out of turn makes the row `scattered`, and is noted under its name. */
    uint64_t left;
    bool upright, long_across, scattered;
};

void free_space_init(struct free_space *space, struct stated_family family,
                     const struct free_box *container, uint64_t keep, struct cell_count *cells)
{
    /* Version 1 may name a box that is exactly 1/keep wide. Its lower bound is a little less, so
     * the limit is put about a millionth lower. */
    uint64_t limit = cells ? keep : keep + keep / 1000000 + 1;
    *space =
        (struct free_space){.family = family, .narrowest = length_of_piece(limit), .cells = cells};
    box_store_init(&space->rests, keep);
    box_store_put(&space->rests, STATED_CONTAINER, container);
    box_table_init(&space->taken_out_of_turn);
}

void free_space_destroy(struct free_space *space)
{
    box_store_destroy(&space->rests);
    box_table_destroy(&space->taken_out_of_turn);
    free(space->sides);
    free(space->side_placements);
}

/* An upright row runs along y. */
static struct length *side_along(struct free_box *box, bool upright)
{
    return upright ? &box->side[1] : &box->side[0];
}

static struct length *side_across(struct free_box *box, bool upright)
{
    return side_along(box, !upright);
}

/* For each placement, the last entry that starts no later. The searches go side by side, so that
 * they wait for memory together. Each `at` starts at 0. */
static inline void find_sides(const struct free_space *space, const uint64_t *placements,
                              size_t *at, size_t count)
{
    for (size_t size = space->side_count; size > 1; size -= size / 2) {
        for (size_t i = 0; i < count; i++) {
            size_t middle = at[i] + size / 2;
            at[i] = space->side_placements[middle] <= placements[i] ? middle : at[i];
        }
    }
}

/* Side box k of an entry. False if its width is not proved to be zero or more. */
static bool work_out_side_box(const struct free_space *space, const struct side_boxes *sides,
                              uint64_t k, struct free_box *box)
{
    uint64_t n = sides->n + k * space->family.step;
    struct length *across = side_across(box, sides->upright);
    *side_along(box, sides->upright) =
        length_of_piece(stated_along(space->family, n, sides->long_across));
    *across = sides->across;
    return length_take(across, stated_across(space->family, n, sides->long_across), 1, 1);
}

static bool is_noted_as_taken(const struct free_space *space, const struct side_boxes *sides,
                              uint64_t name)
{
    return sides->scattered && box_table_has(&space->taken_out_of_turn, name);
}

static bool take_side_box(struct free_space *space, uint64_t name, struct free_box *box)
{
    if (space->side_count == 0)
        return false;
    uint64_t placement = stated_placement_beside(name);
    size_t at = 0;
    find_sides(space, &placement, &at, 1);
    struct side_boxes *sides = &space->sides[at];
    uint64_t k = placement - space->side_placements[at];
    if (placement < space->side_placements[at] || k >= sides->left)
        return false;

    if (is_noted_as_taken(space, sides, name) || !work_out_side_box(space, sides, k, box))
        return false;
    if (k + 1 == sides->left) {
        sides->left--;
    } else {
        sides->scattered = true;
        box_table_put(&space->taken_out_of_turn, name, box);
    }
    return true;
}

bool free_space_take(struct free_space *space, uint64_t name, struct free_box *box)
{
    if (stated_is_side_box(name) && take_side_box(space, name, box))
        return true;
    return box_store_take(&space->rests, name, box);
}

/* Keeps the row's side boxes from the one of its piece k on. */
static void keep_side_boxes(struct free_space *space, const struct stated_row *row, uint64_t k,
                            const struct length *across)
{
    size_t at = space->side_count++;
    space->sides = memory_reserve(space->sides, &space->side_room, at + 1, sizeof *space->sides);
    space->side_placements = memory_reserve(space->side_placements, &space->side_placement_room,
                                            at + 1, sizeof *space->side_placements);
    space->side_placements[at] = row->placement + k;
    space->sides[at] = (struct side_boxes){.across = *across,
                                           .n = row->n + k * space->family.step,
                                           .left = row->count - k,
                                           .upright = row->upright,
                                           .long_across = row->long_across};
}

static bool is_kept(const struct free_space *space, const struct length *side)
{
    return length_below(&space->narrowest, side);
}

static bool is_side_box_kept(const struct free_space *space, const struct stated_row *row,
                             uint64_t k, const struct length *across)
{
    uint64_t piece =
        stated_across(space->family, row->n + k * space->family.step, row->long_across);
    /* Most are far too narrow, and the coarse bounds show that with half the divisions. */
    limb_pair least = limb_pair_divide((limb_pair)1 << LENGTH_COARSE_PLACES, piece) +
                      length_coarse(&space->narrowest);
    if (length_coarse(across) < least)
        return false;
    struct length beside = *across;
    return length_take(&beside, piece, 1, 1) && is_kept(space, &beside);
}

/* The side boxes widen along the row, so those that are forgotten come first. Where none are
 * counted, the row's entry may as well keep them with the others. */
static uint64_t side_boxes_to_forget(const struct free_space *space, const struct stated_row *row,
                                     const struct length *across)
{
    uint64_t low = 0, high = row->count - 1;
    if (!is_side_box_kept(space, row, high, across))
        return row->count;
    while (space->cells && low < high) {
        uint64_t middle = low + (high - low) / 2;
        if (is_side_box_kept(space, row, middle, across))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

static uint64_t rest_name(const struct stated_row *row)
{
    return stated_rest(row->placement + row->count - 1);
}

/* `side` is the one of the box's two that may be short. */
static void keep_or_count(struct free_space *space, uint64_t name, const struct free_box *box,
                          const struct length *side)
{
    if (is_kept(space, side))
        box_store_put(&space->rests, name, box);
    else if (space->cells)
        cell_count_add_box(space->cells, box->side);
}

/* A recut leaves a side box as long as the whole box, and a rest as wide as the piece. `box` has
 * lost the piece's extent along it, and `whole` is its length before that. */
static void keep_recut(struct free_space *space, const struct stated_row *row, struct free_box box,
                       const struct length *beside, const struct length *whole)
{
    struct free_box side_box;
    *side_across(&side_box, row->upright) = *beside;
    *side_along(&side_box, row->upright) = *whole;
    keep_or_count(space, stated_side_box(row->placement), &side_box, beside);

    *side_across(&box, row->upright) =
        length_of_piece(stated_across(space->family, row->n, row->long_across));
    keep_or_count(space, rest_name(row), &box, side_along(&box, row->upright));
}

bool free_space_place(struct free_space *space, const struct stated_row *row, struct error *error)
{
    struct free_box box;
    uint64_t step = space->family.step;
    uint64_t last = row->n + (row->count - 1) * step;
    if (!free_space_take(space, row->box, &box))
        return error_failed(error, "piece %" PRIu64 " goes in box %" PRIu64 ", which is not free",
                            row->n, row->box);

    /* The first piece is the widest of the row. */
    struct length *along = side_along(&box, row->upright);
    struct length *across = side_across(&box, row->upright);
    struct length beside = *across;
    struct length whole = *along;
    if (!length_take(&beside, stated_across(space->family, row->n, row->long_across), 1, 1))
        return error_failed(error, "piece %" PRIu64 " is not proved to fit across its box", row->n);
    if (!length_take(along, stated_along(space->family, row->n, row->long_across), row->count,
                     step))
        return error_failed(error,
                            "the row of pieces %" PRIu64 " to %" PRIu64
                            " is not proved to fit along its box",
                            row->n, last);

    if (row->recut) {
        keep_recut(space, row, box, &beside, &whole);
        return true;
    }
    uint64_t forgotten = side_boxes_to_forget(space, row, across);
    if (forgotten < row->count)
        keep_side_boxes(space, row, forgotten, across);
    if (space->cells)
        cell_count_add_sides(space->cells, space->family, row, forgotten, across);
    keep_or_count(space, rest_name(row), &box, along);
    return true;
}

static void count_box(void *cells, const struct free_box *box)
{
    cell_count_add_box(cells, box->side);
}

void free_space_count_all(struct free_space *space)
{
    box_store_visit(&space->rests, count_box, space->cells);
    for (size_t at = 0; at < space->side_count; at++) {
        const struct side_boxes *sides = &space->sides[at];
        for (uint64_t k = 0; k < sides->left; k++) {
            struct free_box box;
            uint64_t name = stated_side_box(space->side_placements[at] + k);
            if (!is_noted_as_taken(space, sides, name) && work_out_side_box(space, sides, k, &box))
                count_box(space->cells, &box);
        }
    }
}

void free_space_expect(const struct free_space *space, const struct stated_row *rows, size_t count)
{
    uint64_t placements[FREE_SPACE_BATCH];
    size_t at[FREE_SPACE_BATCH] = {0}, sides = 0;
    for (size_t i = 0; i < count; i++)
        if (stated_is_side_box(rows[i].box))
            placements[sides++] = stated_placement_beside(rows[i].box);
    find_sides(space, placements, at, sides);
    for (size_t i = 0; i < sides && space->sides; i++) {
        __builtin_prefetch(&space->sides[at[i]].across);
        __builtin_prefetch(&space->sides[at[i]].scattered);
    }
}

uint64_t free_space_bytes(const struct free_space *space)
{
    return box_store_bytes(&space->rests) + box_table_bytes(&space->taken_out_of_turn) +
           space->side_count * (sizeof *space->sides + sizeof *space->side_placements);
}
