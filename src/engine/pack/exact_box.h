/* The plain engine's boxes in exact numbers: at work, in storage, and for comparing. */
#pragma once

#include "number/size_key.h"
#include "pack/packer.h"

void rectangle_init(struct rectangle *rectangle);
void rectangle_destroy(struct rectangle *rectangle);

/* A box at work. */
struct exact_box {
    struct rectangle rectangle;
    size_key keys[2]; /* of its extents */
    uint64_t name;    /* as in row.h */
    bool upright;
};

/* A real in 16 bytes when it is a fraction of two machine words, as nearly all of a list's are. */
struct stored_real {
    union {
        uint64_t numerator;
        struct real *large;
    };
    uint64_t denominator; /* 0 for `large` */
};

struct stored_box {
    struct stored_real corner[2], width, length;
    uint64_t name;
    bool upright;
};

struct stored_box *stored_box_create(const struct exact_box *box);
void stored_box_free(struct stored_box *stored);
size_t stored_box_bytes(const struct stored_box *stored);

/* Sets all of the box but its keys. */
void stored_box_load(const struct stored_box *stored, struct exact_box *box);

/* A length, with a key that settles nearly every comparison. One of the two pointers is set. */
struct keyed_length {
    size_key key;
    const struct real *real;
    const struct stored_real *stored;
};

/* What the rules compare of a box or a piece. */
struct sides {
    struct keyed_length width, length;
    uint64_t name;
};

static inline struct keyed_length exact_box_extent(const struct exact_box *box, enum axis axis)
{
    return (struct keyed_length){.key = box->keys[axis], .real = &box->rectangle.extent[axis]};
}

static inline struct sides exact_box_sides(const struct exact_box *box)
{
    return (struct sides){
        .width = exact_box_extent(box, axis_across(box->upright)),
        .length = exact_box_extent(box, axis_along(box->upright)),
        .name = box->name,
    };
}

/* For when the keys cannot tell. */
enum order length_compare_exactly(struct keyed_length a, struct keyed_length b);

/* Adds 1 to `undecided` if even exact arithmetic cannot tell. */
static inline enum order length_compare(struct keyed_length a, struct keyed_length b,
                                        uint64_t *undecided)
{
    enum order order = size_key_compare(a.key, b.key);
    if (order == ORDER_UNDECIDED)
        order = length_compare_exactly(a, b);
    if (order == ORDER_UNDECIDED)
        ++*undecided;
    return order;
}

/* The order in which the widest box is reported: wider, then longer, then made first. */
bool sides_are_wider(struct sides a, struct sides b);
