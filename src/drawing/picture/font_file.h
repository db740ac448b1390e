/* The open font files, and the choice of one that has the wanted characters. This is the only code
 * that touches them, under one lock, so any thread may call it. Files stay open for good. */
#pragma once

#include "picture/font_search.h"
#include "picture/layout.h"

#include <hb.h>

struct font_file {
    struct font_location location;
    int number; /* 0, 1, 2, ... in the order that files were opened */
    uint32_t glyph_count;
    float unit; /* of the font's own coordinates, in ems */
};

/* Opens the best file for each face. False if there is none. Call it before all the rest. */
bool font_files_open(void);

/* The file most like the face that has all the characters. Failing that, the one that has the
 * first; failing that, the face's own, which shows its sign for a missing character. */
const struct font_file *font_file_choose(enum face face, const uint32_t *characters, size_t count);

const struct glyph *font_file_glyph(const struct font_file *file, uint32_t index);

/* The glyph of a character that stands alone. */
const struct glyph *font_file_character(const struct font_file *file, uint32_t character);

/* Turns the buffer's characters into glyphs, with positions in the file's units. */
void font_file_shape(const struct font_file *file, hb_buffer_t *buffer);

/* One of the file's OpenType tables, empty if it has no such table. The caller destroys it. */
hb_blob_t *font_file_table(const struct font_file *file, hb_tag_t tag);
