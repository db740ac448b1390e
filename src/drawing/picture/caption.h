/* Paragraphs of plain text with formulas in them. */
#pragma once

#include "picture/picture.h"

/* Sets text in which only $...$ is mathematics, broken at spaces and newlines into lines of at most
 * `width` (0 for no limit), each aligned on `x` by the style. `y` is the first baseline. A NULL
 * picture only measures. Each paragraph runs in the direction of its first letter.
 *
 * \% \& \# \_ \{ \} and \$ are those signs. A $ without a partner is a dollar sign too, and as in
 * Pandoc a formula neither starts nor ends with a space, nor has a digit after it: "$5 or $6" is
 * plain. */
struct extent typeset_caption(struct picture *picture, float x, float y, float width,
                              struct text_style style, const char *text);

/* The style, enlarged if need be so that not even an exponent in the text is under `least`. */
struct text_style caption_at_least(struct text_style style, float least, const char *text);

/* The commands that would be set as they are written, parted by spaces; NULL if there are none. The
 * caller frees the list. */
char *caption_unknown_commands(const char *text);
