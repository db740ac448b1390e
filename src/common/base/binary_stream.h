/* The "wire" of a binary format: a checksummed stream of little-endian numbers. It runs in either
 * direction, so that one function both writes and reads a format: `field = wire_number(wire, field,
 * 8)`. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define WIRE_BUFFER 65536

struct wire {
    FILE *stream;
    bool reading;
    bool broken; /* a transfer or a check has failed; from then on reads give zeros */
    struct XXH3_state_s *hash;
    size_t hashed, position, size; /* in the buffer */
    unsigned char buffer[WIRE_BUFFER];
};

struct wire *wire_create(FILE *stream, bool reading);

/* Flushes what was written, or checks that all has been read. False if the wire is broken. */
bool wire_finish(struct wire *wire);
void wire_destroy(struct wire *wire);

/* Writes `value` in `bytes` bytes and returns it, or returns the number read. */
uint64_t wire_number(struct wire *wire, uint64_t value, int bytes);

/* Writes or checks the XXH3 hash of everything so far. */
void wire_checksum(struct wire *wire);

/* Breaks a wire that is being read, unless the condition holds. True if the wire is whole. */
static inline bool wire_require(struct wire *wire, bool condition)
{
    if (wire->reading && !condition)
        wire->broken = true;
    return !wire->broken;
}
