#include "base/binary_stream.h"

#include "base/memory.h"

#include <stdlib.h>
#include <xxhash.h>

struct wire *wire_create(FILE *stream, bool reading)
{
    struct wire *wire = memory_new(1, sizeof *wire);
    wire->stream = stream;
    wire->reading = reading;
    wire->size = reading ? 0 : WIRE_BUFFER;
    wire->hash = XXH3_createState();
    if (!wire->hash)
        memory_exhausted();
    XXH3_64bits_reset(wire->hash);
    return wire;
}

void wire_destroy(struct wire *wire)
{
    XXH3_freeState(wire->hash);
    free(wire);
}

static void update_hash(struct wire *wire)
{
    XXH3_64bits_update(wire->hash, wire->buffer + wire->hashed, wire->position - wire->hashed);
    wire->hashed = wire->position;
}

/* Empties the buffer into the stream, or fills it from there. False if nothing moved. */
static bool turn_over(struct wire *wire)
{
    update_hash(wire);
    size_t used = wire->position;
    wire->hashed = 0;
    wire->position = 0;
    if (!wire->reading)
        return fwrite(wire->buffer, 1, used, wire->stream) == used;
    wire->size = fread(wire->buffer, 1, WIRE_BUFFER, wire->stream);
    return wire->size > 0;
}

uint64_t wire_number(struct wire *wire, uint64_t value, int bytes)
{
    uint64_t read = 0;
    for (int shift = 0; shift < 8 * bytes && !wire->broken; shift += 8) {
        if (wire->position == wire->size && !turn_over(wire))
            wire->broken = true;
        else if (wire->reading)
            read |= (uint64_t)wire->buffer[wire->position++] << shift;
        else
            wire->buffer[wire->position++] = (unsigned char)(value >> shift);
    }
    if (!wire->reading)
        return value;
    return wire->broken ? 0 : read;
}

void wire_checksum(struct wire *wire)
{
    update_hash(wire);
    uint64_t sum = XXH3_64bits_digest(wire->hash);
    wire_require(wire, wire_number(wire, sum, 8) == sum);
}

bool wire_finish(struct wire *wire)
{
    if (wire->reading)
        return wire_require(wire, wire->position == wire->size && !turn_over(wire));
    return !wire->broken && turn_over(wire);
}
