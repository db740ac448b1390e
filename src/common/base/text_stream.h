/* A stream that gathers what is written to it into a string. */
#pragma once

#include "base/memory.h"

#include <stdio.h>

/* It must not be moved while it is open. */
struct text_stream {
    FILE *stream;
    char *text;
    size_t size;
};

static inline void text_stream_open(struct text_stream *text)
{
    text->stream = open_memstream(&text->text, &text->size);
    if (!text->stream)
        memory_exhausted();
}

/* The caller frees the result, which has `size` bytes and then a zero. */
static inline char *text_stream_close(struct text_stream *text)
{
    if (fclose(text->stream) != 0)
        memory_exhausted();
    return text->text;
}
