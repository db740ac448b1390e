/* Parts of a formula, and the ways of joining them. A box is a run of consecutive marks in a
 * scratch picture, laid out from the origin; boxes to be joined must have been made in turn. */
#pragma once

#include "picture/picture.h"

struct math_box {
    size_t first, end; /* marks */
    struct extent extent;
    float overhang; /* of an italic letter: part of the width, but not before a subscript */
};

/* The type that a box is set in. */
struct math_type {
    struct picture *scratch;
    struct text_style style; /* of the whole formula */
    int level;               /* 0 for the main line, then scripts, then scripts of scripts */
};

float math_em(struct math_type type);

struct math_box math_box_empty(struct math_type type);
struct math_box math_box_text(struct math_type type, bool italic, const char *text, size_t length);

/* Puts `next` after a gap at the end of `list`. */
void math_box_append(struct math_type type, struct math_box *list, float gap, struct math_box next);

/* Either script may be NULL. */
struct math_box math_box_scripts(struct math_type type, struct math_box base,
                                 const struct math_box *lower, const struct math_box *upper);
struct math_box math_box_fraction(struct math_type type, bool full_size, struct math_box numerator,
                                  struct math_box denominator);
struct math_box math_box_overlined(struct math_type type, struct math_box box);

/* The index is empty for a square root. */
struct math_box math_box_root(struct math_type type, struct math_box index,
                              struct math_box radicand);

/* Each delimiter is one symbol or empty, and grows with what is inside. */
struct math_box math_box_fenced(struct math_type type, struct math_box left, struct math_box inside,
                                struct math_box right);
