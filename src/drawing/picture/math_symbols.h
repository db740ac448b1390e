/* The symbols that typeset_math knows, and TeX's classes of them, which decide the spacing. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum math_class {
    MATH_NOTHING, /* before a list's first atom */
    MATH_ORDINARY,
    MATH_OPERATOR, /* ln */
    MATH_BINARY,
    MATH_RELATION,
    MATH_OPEN,
    MATH_CLOSE,
    MATH_PUNCTUATION,
    MATH_INNER, /* an ellipsis */
};

struct math_symbol {
    const char *name; /* as written */
    const char *text; /* as set; empty for a space */
    enum math_class class;
    bool italic;
    float space;          /* in ems */
    const char *stand_in; /* for a document without amssymb; NULL if LaTeX itself has the name */
};

/* By its name or by the character that it stands for; NULL if there is none. */
const struct math_symbol *math_symbol_find(const char *name, size_t length);

/* In ems. Scripts keep only the space around operators. */
float math_space_between(enum math_class left, enum math_class right, bool in_script);

/* Whether it may follow \left or \right. */
bool math_is_delimiter(const struct math_symbol *symbol);

/* The character that \mathbb makes of one of A to Z. */
uint32_t math_double_struck(char capital);

/* Whether a + or - after such an atom is a sign, not an operation. */
bool math_awaits_operand(enum math_class class);
