/* A file of zstd frames. A second thread compresses and writes one frame while the caller fills the
 * next. The file appears under its name only when it is whole. */
#pragma once

#include "base/error.h"

#include <stddef.h>
#include <stdint.h>

struct frames;

/* A `resumable` file grows as PATH.part, which outlives the process. NULL on failure. */
struct frames *frames_open(const char *path, bool resumable, struct error *error);

/* Goes on after the first `size` bytes of PATH.part, provided they have this `hash`. */
struct frames *frames_resume(const char *path, uint64_t size, uint64_t hash, struct error *error);

void frames_put(struct frames *frames, const void *bytes, size_t size);

/* False once a write is known to have failed. */
bool frames_check(const struct frames *frames, struct error *error);

/* Makes all that was put durable, and gives the arguments for frames_resume. */
bool frames_sync(struct frames *frames, uint64_t *size, uint64_t *hash, struct error *error);

/* Both free `frames`. Abandoning keeps a part that was ever synced. */
bool frames_commit(struct frames *frames, struct error *error);
void frames_abandon(struct frames *frames);
