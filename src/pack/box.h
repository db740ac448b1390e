/* A free rectangle of the plain engine, stored exactly. */
#pragma once

#include "number/size_key.h"

/* A real in 16 bytes when it is a fraction of two machine words, as nearly all of a list's are. */
struct stored_real {
    union {
        unsigned long numerator;
        struct real *large;
    };
    unsigned long denominator; /* 0 for `large` */
};

struct box {
    struct stored_real corner[2], width, length;
    uint64_t name; /* as in row.h */
    bool upright;
};

/* A box at work, or a piece, which has only sides. */
struct shape {
    struct real corner[2], width, length;
    size_key width_key, length_key;
    uint64_t name;
    bool upright;
};

void shape_init(struct shape *shape);
void shape_destroy(struct shape *shape);

/* Call it whenever the sides have changed. */
void shape_set_keys(struct shape *shape);

struct box *box_store(const struct shape *shape);
void box_load(const struct box *box, struct shape *shape);
void box_free(struct box *box);

/* Exact comparisons, for when keys cannot tell. */
enum order stored_compare_real(const struct stored_real *a, const struct real *b);
enum order stored_compare(const struct stored_real *a, const struct stored_real *b);
