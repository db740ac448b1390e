/* What may surprise the maker of a file, although the file can be made. */
#pragma once

#include "view/view.h"

/* Writes the warnings to standard error, unless they are the same as last time. */
void view_warn(const struct view *view, enum image_format format);
