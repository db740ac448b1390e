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
    {"\\mp", "∓", .class = MATH_BINARY},
    {"\\div", "÷", .class = MATH_BINARY},
    {"\\ast", "∗", .class = MATH_BINARY},
    {"\\circ", "∘", .class = MATH_BINARY},
    {"\\cup", "∪", .class = MATH_BINARY},
    {"\\cap", "∩", .class = MATH_BINARY},
    {"\\setminus", "∖", .class = MATH_BINARY},
    {"\\wedge", "∧", .class = MATH_BINARY},
    {"\\vee", "∨", .class = MATH_BINARY},
    {"\\bmod", "mod", .class = MATH_BINARY},
    {"*", "∗", .class = MATH_BINARY},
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
    {"\\rightarrow", "→", .class = MATH_RELATION},
    {"\\leftarrow", "←", .class = MATH_RELATION},
    {"\\Rightarrow", "⇒", .class = MATH_RELATION},
    {"\\Leftrightarrow", "⇔", .class = MATH_RELATION},
    {"\\mapsto", "↦", .class = MATH_RELATION},
    {"\\ll", "≪", .class = MATH_RELATION},
    {"\\gg", "≫", .class = MATH_RELATION},
    {"\\sim", "∼", .class = MATH_RELATION},
    {"\\simeq", "≃", .class = MATH_RELATION},
    {"\\cong", "≅", .class = MATH_RELATION},
    {"\\equiv", "≡", .class = MATH_RELATION},
    {"\\asymp", "≍", .class = MATH_RELATION},
    {"\\propto", "∝", .class = MATH_RELATION},
    {"\\in", "∈", .class = MATH_RELATION},
    {"\\notin", "∉", .class = MATH_RELATION},
    {"\\subset", "⊂", .class = MATH_RELATION},
    {"\\subseteq", "⊆", .class = MATH_RELATION},
    {"\\supset", "⊃", .class = MATH_RELATION},
    {"\\supseteq", "⊇", .class = MATH_RELATION},
    {"\\mid", "∣", .class = MATH_RELATION},
    {"\\leqslant", "⩽", .class = MATH_RELATION, .stand_in = "\\le"},
    {"\\geqslant", "⩾", .class = MATH_RELATION, .stand_in = "\\ge"},
    {"\\lesssim", "≲", .class = MATH_RELATION, .stand_in = "\\mathrel{\\mathop<\\limits_\\sim}"},
    {"\\gtrsim", "≳", .class = MATH_RELATION, .stand_in = "\\mathrel{\\mathop>\\limits_\\sim}"},
    {"(", "(", .class = MATH_OPEN},
    {"[", "[", .class = MATH_OPEN},
    {"\\{", "{", .class = MATH_OPEN},
    {"\\lfloor", "⌊", .class = MATH_OPEN},
    {"\\lceil", "⌈", .class = MATH_OPEN},
    {"\\langle", "⟨", .class = MATH_OPEN},
    {")", ")", .class = MATH_CLOSE},
    {"]", "]", .class = MATH_CLOSE},
    {"\\}", "}", .class = MATH_CLOSE},
    {"\\rfloor", "⌋", .class = MATH_CLOSE},
    {"\\rceil", "⌉", .class = MATH_CLOSE},
    {"\\rangle", "⟩", .class = MATH_CLOSE},
    {",", ",", .class = MATH_PUNCTUATION},
    {";", ";", .class = MATH_PUNCTUATION},
    {"\\ldots", "…", .class = MATH_INNER},
    {"\\dots", "…", .class = MATH_INNER},
    {"\\cdots", "⋯", .class = MATH_INNER},
    {"\\ln", "ln", .class = MATH_OPERATOR},
    {"\\log", "log", .class = MATH_OPERATOR},
    {"\\min", "min", .class = MATH_OPERATOR},
    {"\\max", "max", .class = MATH_OPERATOR},
    {"\\exp", "exp", .class = MATH_OPERATOR},
    {"\\lim", "lim", .class = MATH_OPERATOR},
    {"\\inf", "inf", .class = MATH_OPERATOR},
    {"\\sup", "sup", .class = MATH_OPERATOR},
    {"\\sin", "sin", .class = MATH_OPERATOR},
    {"\\cos", "cos", .class = MATH_OPERATOR},
    {"\\tan", "tan", .class = MATH_OPERATOR},
    {"\\gcd", "gcd", .class = MATH_OPERATOR},
    {"\\prod", "∏", .class = MATH_OPERATOR},
    {"\\int", "∫", .class = MATH_OPERATOR},
    {"\\sum", "∑", .class = MATH_OPERATOR},
    {"\\alpha", "α", MATH_ORDINARY, .italic = true},
    {"\\beta", "β", MATH_ORDINARY, .italic = true},
    {"\\gamma", "γ", MATH_ORDINARY, .italic = true},
    {"\\delta", "δ", MATH_ORDINARY, .italic = true},
    {"\\epsilon", "ε", MATH_ORDINARY, .italic = true},
    {"\\varepsilon", "ε", MATH_ORDINARY, .italic = true},
    {"\\zeta", "ζ", MATH_ORDINARY, .italic = true},
    {"\\eta", "η", MATH_ORDINARY, .italic = true},
    {"\\theta", "θ", MATH_ORDINARY, .italic = true},
    {"\\vartheta", "ϑ", MATH_ORDINARY, .italic = true},
    {"\\iota", "ι", MATH_ORDINARY, .italic = true},
    {"\\kappa", "κ", MATH_ORDINARY, .italic = true},
    {"\\lambda", "λ", MATH_ORDINARY, .italic = true},
    {"\\mu", "μ", MATH_ORDINARY, .italic = true},
    {"\\nu", "ν", MATH_ORDINARY, .italic = true},
    {"\\xi", "ξ", MATH_ORDINARY, .italic = true},
    {"\\pi", "π", MATH_ORDINARY, .italic = true},
    {"\\rho", "ρ", MATH_ORDINARY, .italic = true},
    {"\\sigma", "σ", MATH_ORDINARY, .italic = true},
    {"\\tau", "τ", MATH_ORDINARY, .italic = true},
    {"\\upsilon", "υ", MATH_ORDINARY, .italic = true},
    {"\\phi", "ϕ", MATH_ORDINARY, .italic = true},
    {"\\varphi", "φ", MATH_ORDINARY, .italic = true},
    {"\\chi", "χ", MATH_ORDINARY, .italic = true},
    {"\\psi", "ψ", MATH_ORDINARY, .italic = true},
    {"\\omega", "ω", MATH_ORDINARY, .italic = true},
    {"\\Gamma", "Γ", .class = MATH_ORDINARY},
    {"\\Delta", "Δ", .class = MATH_ORDINARY},
    {"\\Theta", "Θ", .class = MATH_ORDINARY},
    {"\\Lambda", "Λ", .class = MATH_ORDINARY},
    {"\\Xi", "Ξ", .class = MATH_ORDINARY},
    {"\\Pi", "Π", .class = MATH_ORDINARY},
    {"\\Sigma", "Σ", .class = MATH_ORDINARY},
    {"\\Phi", "Φ", .class = MATH_ORDINARY},
    {"\\Psi", "Ψ", .class = MATH_ORDINARY},
    {"\\Omega", "Ω", .class = MATH_ORDINARY},
    {"\\ell", "ℓ", .class = MATH_ORDINARY},
    {"\\partial", "∂", .class = MATH_ORDINARY},
    {"\\emptyset", "∅", .class = MATH_ORDINARY},
    {"\\forall", "∀", .class = MATH_ORDINARY},
    {"\\exists", "∃", .class = MATH_ORDINARY},
    {"\\|", "‖", .class = MATH_ORDINARY},
    {"\\#", "#", .class = MATH_ORDINARY},
    {"\\&", "&", .class = MATH_ORDINARY},
    {"|", "|", .class = MATH_ORDINARY},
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
    {"\\:", "", .space = MEDIUM},
    {"\\quad", "", .space = 1},
    {"\\qquad", "", .space = 2},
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

bool math_is_delimiter(const struct math_symbol *symbol)
{
    if (symbol->class == MATH_OPEN || symbol->class == MATH_CLOSE)
        return true;
    return strcmp(symbol->name, "|") == 0 || strcmp(symbol->name, "\\|") == 0;
}

uint32_t math_double_struck(char capital)
{
    /* Unicode had these seven before it had the whole alphabet. */
    static const char early[] = "CHNPQRZ";
    static const uint32_t codes[] = {0x2102, 0x210d, 0x2115, 0x2119, 0x211a, 0x211d, 0x2124};
    const char *found = strchr(early, capital);
    return found ? codes[found - early] : 0x1d538 + (uint32_t)(capital - 'A');
}

bool math_awaits_operand(enum math_class class)
{
    return class != MATH_ORDINARY && class != MATH_CLOSE && class != MATH_INNER;
}
