/* Allocation that does not return on failure. Runs stop before they reach the memory limit; running
 * out all the same ends the program with a message and no half-written file. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Counts have 64 bits everywhere, so that one too large for a size_t is refused and not cut short.
 * New memory is zeroed. */
void *memory_new(uint64_t count, size_t size) __attribute__((returns_nonnull));
void *memory_resize(void *items, uint64_t count, size_t size) __attribute__((returns_nonnull));

/* The same, without asking for huge pages. */
void *memory_resize_plainly(void *items, uint64_t count, size_t size);

/* Returns `items`, moved if it had to grow to hold `wanted` items. Updates `room`. */
void *memory_reserve(void *items, size_t *room, uint64_t wanted, size_t size)
    __attribute__((returns_nonnull));

/* Each returns a new string, which the caller frees. */
char *memory_text(const char *text) __attribute__((returns_nonnull));
char *memory_format(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));

_Noreturn void memory_exhausted(void);

/* Keeps freed memory for reuse. Software OpenGL takes and frees megabytes in every frame, and the
 * C library would hand them back to the kernel each time. */
void system_keep_freed_memory(void);

/* The most memory this process has held, in bytes. */
uint64_t system_peak_memory(void);
