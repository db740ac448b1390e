/* cairo states every colour in red, green and blue, so a press makes black out of all four inks,
 * and a publisher charges for a page in colour. */
#pragma once

#include <stddef.h>

/* States the greys of a finished PDF as greys, in place. A drawing that is in a form which is not
 * known here stays as it is. */
void pdf_state_greys(char *pdf, size_t size);
