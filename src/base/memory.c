#include "base/memory.h"

#include "base/error.h"
#include "base/outfile.h"
#include "base/system.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define LARGE_BYTES (8 << 20)

void memory_exhausted(void)
{
    outfile_remove_unfinished();
    fputs("squarepack: out of memory\n", stderr);
    _Exit(STATUS_FAILED);
}

void *memory_new(size_t count, size_t size)
{
    void *items = calloc(count ? count : 1, size);
    if (!items)
        memory_exhausted();
    return items;
}

void *memory_resize(void *items, size_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes))
        memory_exhausted();
    items = realloc(items, bytes ? bytes : 1);
    if (!items)
        memory_exhausted();
    if (bytes >= LARGE_BYTES)
        system_prefer_huge_pages(items);
    return items;
}

void *memory_reserve(void *items, size_t *room, size_t wanted, size_t size)
{
    if (items && wanted <= *room)
        return items;
    *room = wanted + wanted / 2 + 8;
    return memory_resize(items, *room, size);
}

char *memory_text(const char *text)
{
    return memory_format("%s", text);
}

char *memory_format(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0)
        memory_exhausted();
    return text;
}
