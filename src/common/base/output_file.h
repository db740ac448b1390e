/* An output file that appears whole or not at all: written under a temporary name, then renamed. */
#pragma once

#include "base/error.h"

#include <stdio.h>

struct outfile {
    FILE *stream;
    char *path;
    char *temporary; /* NULL for standard output, a pipe or a device */
};

/* "-" is standard output. Pipes and devices are written directly. A read-only file is refused. */
bool outfile_open(struct outfile *file, const char *path, struct error *error);

/* For a file that can be gigabytes. The temporary name is PATH.new, so that the next attempt reuses
 * what kill -9 leaves. Fails while another process is writing it. */
bool outfile_open_large(struct outfile *file, const char *path, struct error *error);

/* Flushes, syncs and renames. Reports any earlier failed write. Either way the file is closed. */
bool outfile_commit(struct outfile *file, struct error *error);

/* Closes and removes the temporary file; what was at the path stays. Safe on a zeroed struct. */
void outfile_abandon(struct outfile *file);

/* Fails if a read-only file is at the path. Renaming would replace it regardless. */
bool outfile_check_replaceable(const char *path, struct error *error);

/* Makes a file's name, as it stands in its folder, last through a power cut. Sets errno. */
bool outfile_sync_name(const char *path);

/* What can truly be said of a file once it is committed, before its name. */
extern const char outfile_done_words[];
