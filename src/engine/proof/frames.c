#include "proof/frames.h"

#include "base/memory.h"
#include "base/output_file.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>
#include <zstd.h>

#define FRAME_BYTES ((size_t)1 << 20)
#define PACKED_BYTES ZSTD_COMPRESSBOUND(FRAME_BYTES)

struct frame {
    char *bytes;
    size_t size;
};

struct frames {
    struct outfile file; /* a part is its `temporary`, but is not removed on the way out */
    bool keep_part;
    struct frame filling;
    int failure; /* an errno */

    /* These, and the stream, belong to the thread while it is `busy`. */
    pthread_t thread;
    bool busy;
    struct frame writing;
    char *packed;
    ZSTD_CCtx *compressor;
    XXH3_state_t *hash;
    uint64_t size;
    int thread_failure;
};

static struct frames *frames_create(void)
{
    struct frames *frames = memory_new(1, sizeof *frames);
    frames->filling.bytes = memory_new(FRAME_BYTES, 1);
    frames->writing.bytes = memory_new(FRAME_BYTES, 1);
    frames->packed = memory_new(PACKED_BYTES, 1);
    frames->compressor = ZSTD_createCCtx();
    frames->hash = XXH3_createState();
    if (!frames->compressor || !frames->hash)
        memory_exhausted();
    ZSTD_CCtx_setParameter(frames->compressor, ZSTD_c_compressionLevel, 1);
    ZSTD_CCtx_setParameter(frames->compressor, ZSTD_c_checksumFlag, 1);
    XXH3_64bits_reset(frames->hash);
    return frames;
}

static void *write_frame(void *context)
{
    struct frames *frames = context;
    size_t size = ZSTD_compress2(frames->compressor, frames->packed, PACKED_BYTES,
                                 frames->writing.bytes, frames->writing.size);
    if (ZSTD_isError(size))
        memory_exhausted();
    XXH3_64bits_update(frames->hash, frames->packed, size);
    frames->size += size;
    if (fwrite(frames->packed, 1, size, frames->file.stream) != size ||
        fflush(frames->file.stream) != 0)
        frames->thread_failure = errno ? errno : EIO;
    return NULL;
}

static void wait_for_thread(struct frames *frames)
{
    if (frames->busy)
        pthread_join(frames->thread, NULL);
    frames->busy = false;
    if (!frames->failure)
        frames->failure = frames->thread_failure;
}

static void hand_over(struct frames *frames)
{
    wait_for_thread(frames);
    struct frame full = frames->filling;
    frames->filling = (struct frame){.bytes = frames->writing.bytes};
    frames->writing = full;
    if (frames->failure || full.size == 0)
        return;
    frames->busy = pthread_create(&frames->thread, NULL, write_frame, frames) == 0;
    if (!frames->busy)
        write_frame(frames);
}

void frames_put(struct frames *frames, const void *bytes, size_t size)
{
    for (const char *next = bytes; size > 0;) {
        size_t room = FRAME_BYTES - frames->filling.size, taken = size < room ? size : room;
        memcpy(frames->filling.bytes + frames->filling.size, next, taken);
        frames->filling.size += taken;
        next += taken;
        size -= taken;
        if (taken == room)
            hand_over(frames);
    }
}

bool frames_check(const struct frames *frames, struct error *error)
{
    return !frames->failure ||
           error_failed(error, "cannot write %s: %s", frames->file.path, strerror(frames->failure));
}

static bool open_part(struct frames *frames, const char *path, const char *mode,
                      struct error *error)
{
    struct stat old;
    if (!*path || strcmp(path, "-") == 0 || (stat(path, &old) == 0 && !S_ISREG(old.st_mode)))
        return error_usage(error, "with --checkpoint the certificate must go to a regular file");
    if (!outfile_check_replaceable(path, error))
        return false;
    char *part = memory_format("%s.part", path);
    FILE *stream = fopen(part, mode);
    if (!stream) {
        error_set(error, STATUS_FAILED, "cannot write %s: %s", part, strerror(errno));
        free(part);
        return false;
    }
    frames->file = (struct outfile){.stream = stream, .path = memory_text(path), .temporary = part};
    /* A checkpoint will refer to the part by this name. */
    if (!outfile_sync_name(part))
        return error_failed(error, "cannot write %s: %s", part, strerror(errno));
    return true;
}

struct frames *frames_open(const char *path, bool resumable, struct error *error)
{
    struct frames *frames = frames_create();
    if (resumable ? open_part(frames, path, "wb", error) : outfile_open(&frames->file, path, error))
        return frames;
    frames_abandon(frames);
    return NULL;
}

/* Hashes the first `frames->size` bytes of a file, and writes them to `copy` if there is one. */
static bool starts_with(struct frames *frames, const char *path, uint64_t hash, FILE *copy)
{
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return false;
    XXH3_64bits_reset(frames->hash);
    uint64_t left = frames->size;
    for (size_t got = 1; left > 0 && got > 0; left -= got) {
        got = fread(frames->packed, 1, left < FRAME_BYTES ? (size_t)left : FRAME_BYTES, stream);
        XXH3_64bits_update(frames->hash, frames->packed, got);
        if (copy && fwrite(frames->packed, 1, got, copy) != got)
            break;
    }
    fclose(stream);
    return left == 0 && XXH3_64bits_digest(frames->hash) == hash;
}

static bool reopen_part(struct frames *frames, const char *path, const char *part, uint64_t hash,
                        struct error *error)
{
    if (starts_with(frames, part, hash, NULL)) {
        frames->keep_part = true;
        return open_part(frames, path, "ab", error) &&
               (ftruncate(fileno(frames->file.stream), (off_t)frames->size) == 0 ||
                error_failed(error, "cannot write %s: %s", part, strerror(errno)));
    }
    /* A run may end, and so rename its part, after its last checkpoint. */
    if (!starts_with(frames, path, hash, NULL))
        return error_usage(error, "%s is missing, or is not what the checkpoint was saved with",
                           part);
    frames->keep_part = open_part(frames, path, "wb", error) &&
                        (starts_with(frames, path, hash, frames->file.stream) ||
                         error_failed(error, "cannot write %s: %s", part, strerror(errno)));
    return frames->keep_part;
}

struct frames *frames_resume(const char *path, uint64_t size, uint64_t hash, struct error *error)
{
    struct frames *frames = frames_create();
    frames->size = size;
    char *part = memory_format("%s.part", path);
    bool open = reopen_part(frames, path, part, hash, error);
    free(part);
    if (open)
        return frames;
    frames_abandon(frames);
    return NULL;
}

bool frames_sync(struct frames *frames, uint64_t *size, uint64_t *hash, struct error *error)
{
    hand_over(frames);
    wait_for_thread(frames);
    FILE *stream = frames->file.stream;
    if (!frames->failure && (fflush(stream) != 0 || fsync(fileno(stream)) != 0))
        frames->failure = errno;
    frames->keep_part |= !frames->failure;
    *size = frames->size;
    *hash = XXH3_64bits_digest(frames->hash);
    return frames_check(frames, error);
}

bool frames_commit(struct frames *frames, struct error *error)
{
    uint64_t size, hash;
    hand_over(frames);
    wait_for_thread(frames);
    /* A failed outfile_commit removes the part, so a full disk has to show before it. */
    bool whole =
        frames->keep_part ? frames_sync(frames, &size, &hash, error) : frames_check(frames, error);
    whole = whole && outfile_commit(&frames->file, error);
    frames_abandon(frames);
    return whole;
}

void frames_abandon(struct frames *frames)
{
    wait_for_thread(frames);
    if (frames->keep_part) {
        free(frames->file.temporary);
        frames->file.temporary = NULL;
    }
    outfile_abandon(&frames->file);
    ZSTD_freeCCtx(frames->compressor);
    XXH3_freeState(frames->hash);
    free(frames->filling.bytes);
    free(frames->writing.bytes);
    free(frames->packed);
    free(frames);
}
