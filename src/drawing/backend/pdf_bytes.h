/* Finding and unpacking parts of a finished PDF, so that they can be changed where they stand. A
 * change that keeps every object in its place needs no new table of objects. */
#pragma once

#include <stddef.h>

/* What cairo writes between a dictionary's last entry and its stream, and after the stream. */
#define PDF_STREAM_START ">>\nstream\n"
#define PDF_STREAM_END "\nendstream"

/* NULL if the word is not there, or `start` is NULL. */
char *pdf_find(char *start, const char *end, const char *word);

void pdf_blank(char *start, const char *end);

struct pdf_stream {
    char *text; /* the caller frees it; NULL if the stream cannot be read */
    size_t size;
    size_t packed_size;
};

/* Unpacks the compressed stream at `data`, which PDF_STREAM_END must follow. */
struct pdf_stream pdf_unpack(char *data, const char *end);
