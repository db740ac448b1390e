/* Writes any text so that LaTeX sets it as it is written, and runs none of it. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

/* For LaTeX's text mode. Characters beyond ASCII stay UTF-8. */
void tex_put_text(FILE *stream, const char *text);

/* Whether the text starts with a backslash that only makes the next character plain, as in \%. */
bool tex_is_escape(const char *text);
