/* Reads typeset text back as plain words, for a screen reader. */
#pragma once

#include "picture/picture.h"

/* The text among a picture's marks from `first` up to `end`, in lines. An exponent follows a ^ and
 * an index a _. The caller frees it. */
char *spoken_marks(const struct picture *picture, size_t first, size_t end);

/* The same for text with $...$ in it, as a caption has. */
char *spoken_caption(const char *caption);

/* The same for plain text, which loses only the signs that steer its direction. */
char *spoken_text(const char *text);
