/* One run of ffmpeg, found on the PATH and started without a shell. */
#pragma once

#include "base/error.h"

#include <stdio.h>
#include <sys/types.h>

struct ffmpeg {
    pid_t process; /* 0 if it is not running */
    int input;
    FILE *messages;
};

/* `arguments` ends with NULL, and follows options that make ffmpeg quiet and let it overwrite. */
bool ffmpeg_start(struct ffmpeg *ffmpeg, const char *const *arguments, struct error *error);

/* Writes to its standard input. If it has gone, reports why; SIGPIPE is never raised. */
bool ffmpeg_feed(struct ffmpeg *ffmpeg, const void *bytes, size_t count, struct error *error);

/* Ends its input and waits for it. A failure quotes its first message. */
bool ffmpeg_finish(struct ffmpeg *ffmpeg, struct error *error);

/* Does nothing if it is not running. */
void ffmpeg_kill(struct ffmpeg *ffmpeg);
