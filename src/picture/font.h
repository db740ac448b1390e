/* Fonts, found through fontconfig, and the metrics that both back ends lay text out by.
 * Safe to call from any thread after font_start. */
#pragma once

#include "base/error.h"
#include "picture/outline.h"

#include <stdint.h>

enum face { FACE_SERIF, FACE_ITALIC, FACE_SANS, FACE_SANS_BOLD, FACE_COUNT };

/* Lives as long as the process. */
struct font_file {
    const char *path;
    int index;  /* of the font within the file */
    int number; /* 0, 1, 2, ... in the order that files were first used */
};

struct glyph {
    const struct font_file *file; /* the face's own, or a fallback that has the character */
    uint32_t character;
    uint32_t index;                /* within the font */
    float advance;                 /* in ems, unhinted */
    const struct outline *outline; /* lives as long as the process */
};

/* Finds the faces, or the nearest that the machine has. Fails only if it has no font at all.
 * Later calls return at once. */
bool font_start(struct error *error);

/* Takes the next character of UTF-8 `*text`; false at the end. A bad byte reads as U+FFFD and
 * a control character as a space. Glyphs follow each other left to right, without shaping. */
bool font_next_glyph(enum face face, const char **text, struct glyph *glyph);

/* Writes the glyph's character as valid UTF-8, unterminated, and returns its length. */
int font_spell(const struct glyph *glyph, char bytes[4]);

/* In ems. */
float font_width(enum face face, const char *text);
float font_digit_height(enum face face);
