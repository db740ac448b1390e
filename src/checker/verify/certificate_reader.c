#include "verify/certificate_reader.h"

#include "base/memory.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <xxhash.h>
#include <zstd.h>

#define MAGIC "squarepack certificate\n"
#define ZSTD_MAGIC "\x28\xb5\x2f\xfd"
#define BUFFER_BYTES (1 << 17)
#define NUMBER_BITS 63

struct reader {
    FILE *stream;
    ZSTD_DCtx *decompressor; /* NULL for a file that is not compressed */
    bool inside_frame;
    XXH3_state_t *hash;
    ZSTD_inBuffer in; /* over `raw` */
    size_t at, size;  /* in `bytes` */
    unsigned char raw[BUFFER_BYTES], bytes[BUFFER_BYTES];
};

static bool cut_off(struct error *error)
{
    return error_failed(error, "the certificate is cut off");
}

static void read_raw(struct reader *reader)
{
    size_t size = fread(reader->raw, 1, BUFFER_BYTES, reader->stream);
    reader->in = (ZSTD_inBuffer){reader->raw, size, 0};
}

/* Takes some of the raw bytes, and may give nothing for them yet. */
static bool decompress(struct reader *reader, ZSTD_outBuffer *out, struct error *error)
{
    ZSTD_inBuffer *in = &reader->in;
    if (!reader->decompressor) {
        memcpy(out->dst, in->src, in->size);
        out->pos = in->size;
        in->pos = in->size;
        return true;
    }
    size_t wanted = ZSTD_decompressStream(reader->decompressor, out, in);
    if (ZSTD_isError(wanted))
        return error_failed(error, "the certificate is damaged: %s", ZSTD_getErrorName(wanted));
    reader->inside_frame = wanted != 0;
    if (in->size == 0 && out->pos == 0 && reader->inside_frame)
        return cut_off(error);
    return true;
}

/* Refills `bytes`, and leaves it empty at the end of the file. */
static bool refill(struct reader *reader, struct error *error)
{
    ZSTD_outBuffer out = {reader->bytes, BUFFER_BYTES, 0};
    while (out.pos == 0) {
        if (reader->in.pos == reader->in.size)
            read_raw(reader);
        if (ferror(reader->stream))
            return error_failed(error, "%s", strerror(errno));
        if (reader->in.size == 0 && !reader->inside_frame)
            break;
        if (!decompress(reader, &out, error))
            return false;
    }
    reader->at = 0;
    reader->size = out.pos;
    XXH3_128bits_update(reader->hash, reader->bytes, reader->size);
    return true;
}

static inline bool read_byte(struct reader *reader, unsigned char *byte, struct error *error)
{
    if (reader->at == reader->size && !refill(reader, error))
        return false;
    if (reader->size == 0)
        return cut_off(error);
    *byte = reader->bytes[reader->at++];
    return true;
}

/* A file that is shorter than the magic is compared as far as it goes. */
static bool starts_like(const struct reader *reader, const char *magic)
{
    size_t size = reader->in.size < strlen(magic) ? reader->in.size : strlen(magic);
    return memcmp(reader->raw, magic, size) == 0;
}

/* One damaged byte still leaves a certificate known as such. Only the message and the exit status
 * hang on this guess. */
static bool looks_like_text(const struct reader *reader)
{
    return !starts_like(reader, MAGIC) && reader->raw[0] != (unsigned char)ZSTD_MAGIC[0] &&
           reader->raw[1] != (unsigned char)ZSTD_MAGIC[1];
}

static bool read_magic(struct reader *reader, struct error *error)
{
    if (looks_like_text(reader))
        return error_usage(error, "not a certificate; to check a placement CSV, give --container");
    for (const char *expected = MAGIC; *expected; expected++) {
        unsigned char byte;
        if (!read_byte(reader, &byte, error))
            return false;
        if (byte != (unsigned char)*expected)
            return error_failed(error, "the file does not start as a certificate does");
    }
    return true;
}

struct reader *reader_open(FILE *stream, struct error *error)
{
    struct reader *reader = memory_new(1, sizeof *reader);
    reader->stream = stream;
    read_raw(reader);
    if (starts_like(reader, ZSTD_MAGIC)) {
        reader->decompressor = ZSTD_createDCtx();
        if (!reader->decompressor)
            memory_exhausted();
    }
    reader->hash = XXH3_createState();
    if (!reader->hash)
        memory_exhausted();
    XXH3_128bits_reset(reader->hash);
    if (read_magic(reader, error))
        return reader;
    reader_close(reader);
    return NULL;
}

void reader_close(struct reader *reader)
{
    ZSTD_freeDCtx(reader->decompressor);
    XXH3_freeState(reader->hash);
    free(reader);
}

bool reader_number(struct reader *reader, uint64_t *number, struct error *error)
{
    uint64_t value = 0;
    for (int shift = 0; shift < NUMBER_BITS; shift += 7) {
        unsigned char byte;
        if (!read_byte(reader, &byte, error))
            return false;
        value |= (uint64_t)(byte & 127) << shift;
        if (byte < 128) {
            *number = value;
            return true;
        }
    }
    return error_failed(error, "the certificate has a number of more than %d bits", NUMBER_BITS);
}

bool reader_text(struct reader *reader, char *text, size_t room, struct error *error)
{
    uint64_t size;
    if (!reader_number(reader, &size, error))
        return false;
    if (size >= room)
        return error_failed(error, "the certificate has a text of more than %zu bytes", room - 1);
    for (size_t i = 0; i < size; i++) {
        unsigned char byte;
        if (!read_byte(reader, &byte, error))
            return false;
        if (byte == 0)
            return error_failed(error, "the certificate has a zero byte in a text");
        text[i] = (char)byte;
    }
    text[size] = '\0';
    return true;
}

bool reader_end(struct reader *reader, char hash[static VERDICT_NUMBER], struct error *error)
{
    if (reader->at == reader->size && !refill(reader, error))
        return false;
    if (reader->size > 0)
        return error_failed(error, "the certificate goes on after its end");
    XXH128_hash_t digest = XXH3_128bits_digest(reader->hash);
    snprintf(hash, VERDICT_NUMBER, "%016" PRIx64 "%016" PRIx64, digest.high64, digest.low64);
    return true;
}
