#include "base/memory.h"

#include "base/error.h"
#include "base/temporary.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#define LARGE_BYTES (8 << 20)

void memory_exhausted(void)
{
    temporary_remove_all();
    fputs("squarepack: out of memory\n", stderr);
    _Exit(STATUS_FAILED);
}

/* At least 1, since for 0 the C library may return null. */
static size_t bytes_of(uint64_t count, size_t size)
{
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes))
        memory_exhausted();
    return bytes ? bytes : 1;
}

void *memory_new(uint64_t count, size_t size)
{
    void *items = calloc(1, bytes_of(count, size));
    if (!items)
        memory_exhausted();
    return items;
}

/* A large block is read at random. With huge pages, far fewer of those reads miss the processor's
 * cache of addresses. */
static void prefer_huge_pages(void *block)
{
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    /* All of its mapping, or the kernel would split that and realloc would have to copy. */
    size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)block - lead, lead + malloc_usable_size(block), MADV_HUGEPAGE);
#else
    (void)block;
#endif
}

void *memory_resize_plainly(void *items, uint64_t count, size_t size)
{
    items = realloc(items, bytes_of(count, size));
    if (!items)
        memory_exhausted();
    return items;
}

void *memory_resize(void *items, uint64_t count, size_t size)
{
    items = memory_resize_plainly(items, count, size);
    if (bytes_of(count, size) >= LARGE_BYTES)
        prefer_huge_pages(items);
    return items;
}

void *memory_reserve(void *items, size_t *room, uint64_t wanted, size_t size)
{
    if (items && wanted <= *room)
        return items;
    if (__builtin_add_overflow(wanted, wanted / 2 + 8, room))
        memory_exhausted();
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

void system_keep_freed_memory(void)
{
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
    mallopt(M_MMAP_THRESHOLD, 8 << 20);
#endif
}

uint64_t system_peak_memory(void)
{
    struct rusage usage;
    if (getrusage(RUSAGE_SELF, &usage) != 0)
        return 0;
#ifdef __APPLE__
    return (uint64_t)usage.ru_maxrss;
#else
    return (uint64_t)usage.ru_maxrss * 1024;
#endif
}
