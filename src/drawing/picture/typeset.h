/* Mathematics in a small part of TeX's notation, spaced as TeX spaces it.
 *
 *   R_1  10^{9}+1  x_i^2  {...}   letters are italic, digits upright; - is a true minus
 *   \frac{a}{b}  \dfrac{a}{b}     stacked, in smaller type or at full size
 *   \sqrt{a}  \sqrt[3]{a}  \left( a \right)  \overline{a}  \mathbb{N}  \text{upright words}
 *   Greek letters, and the signs, names and spaces that math_symbols.c lists
 *
 * Nothing is an error: what is not understood is set as it is written. */
#pragma once

#include "picture/picture.h"

#include <stdio.h>

/* `y` is the baseline. With a sans face in the style, all is set upright in that face. A NULL
 * picture only measures. */
struct extent typeset_math(struct picture *picture, float x, float y, struct text_style style,
                           const char *math);

/* The style, enlarged if need be so that not even an exponent in the formula is under `least`. */
struct text_style typeset_at_least(struct text_style style, float least, const char *math);

/* Writes the formula for LaTeX's text mode, between dollar signs. */
void typeset_put_tex(FILE *stream, struct text_style style, const char *math);
