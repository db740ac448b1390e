/* Lets SDL2_ttf draw any glyph of a font. It can be asked only for characters, and many shaped
 * glyphs, such as joined letters and ligatures, have none. So it is given a copy of the font, in
 * memory, with a new character map: character INDEXED_FONT_FIRST + i is glyph i. */
#pragma once

#include "picture/font_file.h"

#include <SDL_ttf.h>

/* The start of a plane that Unicode leaves for private use. It has room for any font. */
enum { INDEXED_FONT_FIRST = 0xf0000 };

/* A list of such copies. NULL is the empty list. */
struct indexed_font;

/* The file's copy, which is added to the list on first use, unhinted at `size` pixels to the em.
 * NULL if SDL2_ttf cannot use it. */
TTF_Font *indexed_font_find(struct indexed_font **list, const struct font_file *file, int size);

/* Call it before TTF_Quit. */
void indexed_fonts_close(struct indexed_font *list);
