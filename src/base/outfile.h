/* A file that appears whole or not at all: written under a temporary name, then renamed. */
#pragma once

#include "base/error.h"

#include <stdio.h>

struct outfile {
    FILE *stream;
    char *path;
    char *temporary; /* NULL for standard output, a pipe or a device */
};

/* "-" is standard output. Pipes and devices are written directly. */
bool outfile_open(struct outfile *file, const char *path, struct error *error);

/* Flushes, syncs and renames. Reports any earlier failed write. Either way the file is closed. */
bool outfile_commit(struct outfile *file, struct error *error);

/* Closes and removes the temporary file; what was at the path stays. Safe on a zeroed struct. */
void outfile_abandon(struct outfile *file);

/* Removes every open temporary file, on the way out of the process. Async-signal-safe. */
void outfile_remove_unfinished(void);
