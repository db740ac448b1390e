#include "picture/math_symbols.h"

#include "base/memory.h"

#include <string.h>

#define THIN (3.0F / 18)
#define MEDIUM (4.0F / 18)
#define THICK (5.0F / 18)

static const struct math_symbol symbols[] = {
    {"+", "+", .class = MATH_BINARY},
    {"-", "−", .class = MATH_BINARY},
    {"\\times", "×", .class = MATH_BINARY},
    {"\\cdot", "·", .class = MATH_BINARY},
    {"\\pm", "±", .class = MATH_BINARY},
    {"=", "=", .class = MATH_RELATION},
    {"<", "<", .class = MATH_RELATION},
    {">", ">", .class = MATH_RELATION},
    {":", ":", .class = MATH_RELATION},
    {"\\le", "≤", .class = MATH_RELATION},
    {"\\leq", "≤", .class = MATH_RELATION},
    {"\\ge", "≥", .class = MATH_RELATION},
    {"\\geq", "≥", .class = MATH_RELATION},
    {"\\ne", "≠", .class = MATH_RELATION},
    {"\\neq", "≠", .class = MATH_RELATION},
    {"\\approx", "≈", .class = MATH_RELATION},
    {"\\to", "→", .class = MATH_RELATION},
    {"(", "(", .class = MATH_OPEN},
    {"[", "[", .class = MATH_OPEN},
    {"\\{", "{", .class = MATH_OPEN},
    {")", ")", .class = MATH_CLOSE},
    {"]", "]", .class = MATH_CLOSE},
    {"\\}", "}", .class = MATH_CLOSE},
    {",", ",", .class = MATH_PUNCTUATION},
    {";", ";", .class = MATH_PUNCTUATION},
    {"\\ldots", "…", .class = MATH_INNER},
    {"\\dots", "…", .class = MATH_INNER},
    {"\\ln", "ln", .class = MATH_OPERATOR},
    {"\\log", "log", .class = MATH_OPERATOR},
    {"\\min", "min", .class = MATH_OPERATOR},
    {"\\max", "max", .class = MATH_OPERATOR},
    {"\\sum", "∑", .class = MATH_OPERATOR},
    {"\\alpha", "α", MATH_ORDINARY, .italic = true},
    {"\\beta", "β", MATH_ORDINARY, .italic = true},
    {"\\gamma", "γ", MATH_ORDINARY, .italic = true},
    {"\\delta", "δ", MATH_ORDINARY, .italic = true},
    {"\\epsilon", "ε", MATH_ORDINARY, .italic = true},
    {"\\varepsilon", "ε", MATH_ORDINARY, .italic = true},
    {"\\zeta", "ζ", MATH_ORDINARY, .italic = true},
    {"\\pi", "π", MATH_ORDINARY, .italic = true},
    {"\\infty", "∞", .class = MATH_ORDINARY},
    {"'", "′", .class = MATH_ORDINARY},
    {"\\$", "$", .class = MATH_ORDINARY},
    {"\\%", "%", .class = MATH_ORDINARY},
    {"\\_", "_", .class = MATH_ORDINARY},
    {"\\,", "", .space = THIN},
    {"\\;", "", .space = THICK},
    {"\\!", "", .space = -THIN},
    {"\\ ", "", .space = 1.0F / 3},
    {"~", "", .space = 1.0F / 3},
    {"\\quad", "", .space = 1},
};

static bool spells(const char *word, const char *text, size_t length)
{
    return strncmp(word, text, length) == 0 && !word[length];
}

const struct math_symbol *math_symbol_find(const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        if (spells(symbols[i].name, name, length) || spells(symbols[i].text, name, length))
            return &symbols[i];
    return NULL;
}

float math_space_between(enum math_class left, enum math_class right, bool in_script)
{
    if (left == MATH_NOTHING || left == MATH_OPEN || right == MATH_CLOSE)
        return 0;
    if (left == MATH_PUNCTUATION)
        return in_script ? 0 : THIN;
    if (right == MATH_PUNCTUATION)
        return 0;
    if (left == MATH_RELATION && right == MATH_RELATION)
        return 0;
    if (left == MATH_RELATION || right == MATH_RELATION)
        return in_script ? 0 : THICK;
    if (left == MATH_BINARY || right == MATH_BINARY)
        return in_script ? 0 : MEDIUM;
    if (right == MATH_OPERATOR || (left == MATH_OPERATOR && right != MATH_OPEN))
        return THIN;
    if (left == MATH_INNER || right == MATH_INNER)
        return in_script ? 0 : THIN;
    return 0;
}

bool math_awaits_operand(enum math_class class)
{
    return class != MATH_ORDINARY && class != MATH_CLOSE && class != MATH_INNER;
}
