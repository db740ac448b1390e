/* Lays out and measures a line of text in one of the faces, quickly enough for every frame. Any
 * thread may call it after font_start. */
#pragma once

#include "base/error.h"
#include "picture/face.h"
#include "picture/layout.h"

/* Finds the faces, or the nearest that the machine has. Fails only if it has no font at all. */
bool font_start(struct error *error);

/* `text` is UTF-8 in any script, read as by unicode_take. The result lasts until this thread next
 * calls a function of this file. */
const struct layout *font_lay_out(enum face face, const char *text);

/* What to put before `rest`, the end of `text`, so that on a line of its own it runs in the same
 * direction as the whole. It is empty, or an invisible mark of FONT_MARK_BYTES. */
enum { FONT_MARK_BYTES = 3 };
const char *font_direction_mark(enum face face, const char *text, const char *rest);

/* In ems. */
float font_width(enum face face, const char *text);
float font_digit_height(enum face face);
