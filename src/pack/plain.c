#include "pack/plain.h"

#include "base/memory.h"
#include "pack/box_index.h"

#include <stdlib.h>

struct plain {
    const struct packing *packing;
    struct box_index *boxes;
    size_key narrowest;    /* of all the pieces */
    size_key widest_spare; /* of the boxes that are narrower still */
    struct shape piece, box, offcut;
    struct placement placement;
    struct outcome outcome;
    uint64_t turn;
    uint64_t *skipped;
    size_t skipped_count, skipped_room;
};

/* Whether a <= b is proven. */
static bool at_most(struct plain *plain, const struct real *a, size_key a_key, const struct real *b,
                    size_key b_key)
{
    enum order order = size_key_compare(a_key, b_key);
    if (order == ORDER_UNDECIDED)
        order = real_compare(a, b);
    plain->outcome.undecided += order == ORDER_UNDECIDED;
    return order == ORDER_LESS || order == ORDER_EQUAL;
}

/* Makes a box of the offcut, whose `width` so far is its extent along x and `length` along y. */
static void add_box(struct plain *plain, struct shape *box)
{
    enum order signs[] = {real_sign(&box->width), real_sign(&box->length)};
    if (signs[0] != ORDER_GREATER || signs[1] != ORDER_GREATER) {
        plain->outcome.undecided += signs[0] == ORDER_UNDECIDED || signs[1] == ORDER_UNDECIDED;
        return;
    }
    size_key x_key = size_key_of(&box->width), y_key = size_key_of(&box->length);
    box->upright = at_most(plain, &box->width, x_key, &box->length, y_key);
    if (!box->upright)
        real_swap(&box->width, &box->length);
    box->width_key = box->upright ? x_key : y_key;
    box->length_key = box->upright ? y_key : x_key;

    /* A box narrower than every piece stays free, so it matters only if it may be the widest. */
    if (size_key_below(box->width_key, plain->narrowest)) {
        if (size_key_below(box->width_key, plain->widest_spare))
            return;
        plain->widest_spare = box->width_key;
    }
    box_index_add(plain->boxes, box);
}

/* The offcut's extent across or along the chosen box. */
static struct real *offcut_extent(struct plain *plain, bool across)
{
    return across == plain->box.upright ? &plain->offcut.width : &plain->offcut.length;
}

/* Adds the offcut as a box that starts `shift` from the chosen box's corner, across or along it. */
static void add_offcut(struct plain *plain, uint64_t name, bool across, const struct real *shift)
{
    enum axis axis = across == plain->box.upright ? AXIS_X : AXIS_Y;
    const struct real *corner = plain->placement.corner;
    real_add(&plain->offcut.corner[axis], &corner[axis], shift);
    real_set(&plain->offcut.corner[!axis], &corner[!axis]);
    plain->offcut.name = name;
    add_box(plain, &plain->offcut);
}

/* Rule 1: of the boxes that hold the piece, choose the one of smallest width. */
static bool rule_one(struct plain *plain)
{
    return box_index_take(plain->boxes, &plain->piece, &plain->box);
}

/* Rule 2: with the piece in the box's corner, p across and q along, cut from its free corner to the
 * box's longer side. A box w by l leaves the side box (w - p) by q, and the rest w by (l - q). */
static void rule_two(struct plain *plain, const struct real *p, const struct real *q)
{
    const struct real *w = &plain->box.width, *l = &plain->box.length;
    struct real *across = offcut_extent(plain, true), *along = offcut_extent(plain, false);

    real_subtract(across, w, p);
    real_set(along, q);
    add_offcut(plain, box_side_of(plain->outcome.placed), true, p);

    real_set(across, w);
    real_subtract(along, l, q);
    add_offcut(plain, box_rest_of(plain->outcome.placed), false, q);
}

static bool lies_across(struct plain *plain)
{
    const struct shape *piece = &plain->piece, *box = &plain->box;
    return plain->packing->orient == ORIENT_ACROSS &&
           at_most(plain, &piece->length, piece->length_key, &box->width, box->width_key);
}

static void load_piece(struct plain *plain, uint64_t n)
{
    packing_sides(plain->packing, n, plain->piece.width.rational, plain->piece.length.rational);
    shape_set_keys(&plain->piece);
}

bool plain_place(struct plain *plain, uint64_t n)
{
    load_piece(plain, n);
    if (!rule_one(plain))
        return false;
    bool long_across = lies_across(plain), upright = plain->box.upright;
    const struct real *p = long_across ? &plain->piece.length : &plain->piece.width;
    const struct real *q = long_across ? &plain->piece.width : &plain->piece.length;

    struct placement *placement = &plain->placement;
    placement->n = n;
    placement->row = (struct row){
        .placement = plain->outcome.placed,
        .n = n,
        .box = plain->box.name,
        .count = 1,
        .upright = upright,
        .long_across = long_across,
    };
    for (int axis = 0; axis < 2; axis++) {
        real_swap(&placement->corner[axis], &plain->box.corner[axis]);
        real_set(&placement->extent[axis], (axis == AXIS_X) == upright ? p : q);
    }
    rule_two(plain, p, q);
    plain->outcome.placed++;
    return true;
}

static const struct placement *finish_placement(struct placement *placement, int bits)
{
    struct row *row = &placement->row;
    for (int axis = 0; axis < 2; axis++)
        row->corner[axis] = real_to_fixed(&placement->corner[axis], bits);
    row->across = real_to_fixed(&placement->extent[row->upright ? AXIS_X : AXIS_Y], bits);
    row->along = real_to_fixed(&placement->extent[row->upright ? AXIS_Y : AXIS_X], bits);
    return placement;
}

const struct placement *plain_next(struct plain *plain)
{
    const struct packing *packing = plain->packing;
    while (plain->turn < packing->turns && !plain->outcome.stuck) {
        if (packing->list)
            piece_list_prefetch(packing->list, packing->list_turns + plain->turn,
                                packing->turns - plain->turn);
        uint64_t n = packing_piece(packing, plain->turn++);
        if (plain_place(plain, n))
            return finish_placement(&plain->placement, packing->bits);
        if (packing->skip) {
            plain->skipped = memory_reserve(plain->skipped, &plain->skipped_room,
                                            plain->skipped_count + 1, sizeof *plain->skipped);
            plain->skipped[plain->skipped_count++] = n;
        } else {
            plain->outcome.stuck = true;
            plain->outcome.stuck_at = n;
        }
    }
    return NULL;
}

static size_key find_narrowest(struct plain *plain)
{
    const struct packing *packing = plain->packing;
    if (packing->problem == PROBLEM_LIST)
        return size_key_of_fraction(piece_list_narrowest(packing->list));
    uint64_t last = packing->first + (packing->turns ? packing->turns - 1 : 0) * packing->step;
    for (size_t i = 0; i < packing->moved_count; i++)
        if (packing->moved[i].turn < packing->turns && packing->moved[i].n > last)
            last = packing->moved[i].n;
    load_piece(plain, last);
    return plain->piece.width_key;
}

struct plain *plain_create(const struct packing *packing)
{
    struct plain *plain = memory_new(1, sizeof *plain);
    plain->packing = packing;
    plain->boxes = box_index_create(packing->ties, &plain->outcome.undecided);
    shape_init(&plain->piece);
    shape_init(&plain->box);
    shape_init(&plain->offcut);
    for (int axis = 0; axis < 2; axis++) {
        real_init(&plain->placement.corner[axis]);
        real_init(&plain->placement.extent[axis]);
    }
    plain->narrowest = find_narrowest(plain);
    real_set(&plain->offcut.width, &packing->container[AXIS_X]);
    real_set(&plain->offcut.length, &packing->container[AXIS_Y]);
    plain->offcut.name = BOX_CONTAINER;
    add_box(plain, &plain->offcut);
    return plain;
}

void plain_destroy(struct plain *plain)
{
    if (!plain)
        return;
    box_index_destroy(plain->boxes);
    shape_destroy(&plain->piece);
    shape_destroy(&plain->box);
    shape_destroy(&plain->offcut);
    for (int axis = 0; axis < 2; axis++) {
        real_destroy(&plain->placement.corner[axis]);
        real_destroy(&plain->placement.extent[axis]);
    }
    free(plain->skipped);
    free(plain);
}

struct outcome plain_outcome(struct plain *plain)
{
    struct outcome outcome = plain->outcome;
    outcome.has_box = box_index_widest(plain->boxes, &plain->box);
    if (outcome.has_box) {
        outcome.widest_width = real_to_fixed(&plain->box.width, plain->packing->bits);
        outcome.widest_length = real_to_fixed(&plain->box.length, plain->packing->bits);
        outcome.widest_box = plain->box.name;
    }
    return outcome;
}

bool plain_widest(struct plain *plain, struct real *width, struct real *length)
{
    if (!box_index_widest(plain->boxes, &plain->box))
        return false;
    real_set(width, &plain->box.width);
    real_set(length, &plain->box.length);
    return true;
}

const uint64_t *plain_skipped(const struct plain *plain, size_t *count)
{
    *count = plain->skipped_count;
    return plain->skipped;
}
