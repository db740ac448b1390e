/* Numbers written for people to read. */
#pragma once

#include "number/real.h"

#define NOTATION_TEXT 48

/* For typeset_math, to `digits` significant digits. Returns `text`. */
char *notation_math(char text[static NOTATION_TEXT], double value, int digits);

/* Writes an exact value as plain text, such as 7/12 or π²/3 − 17/6. False if it has no short form.
 */
bool notation_exact(char text[static NOTATION_TEXT], const struct real *value);
