/* base/output_file.h in a browser: a file is written in memory, and when it is whole it becomes a
 * download. */
#include "base/output_file.h"

#include "base/memory.h"
#include "browser/host.h"

#include <stdlib.h>
#include <string.h>

/* A page is not told whether a download arrives. */
const char outfile_done_words[] = "Asked the browser to save";

/* With no threads, only one file is ever open. */
static char *bytes;
static size_t byte_count;

bool outfile_open(struct outfile *file, const char *path, struct error *error)
{
    *file = (struct outfile){0};
    if (!*path || strcmp(path, "-") == 0 || strchr(path, '/'))
        return error_usage(error, "a download needs a plain file name, not '%.60s'", path);
    file->path = memory_text(path);
    file->stream = open_memstream(&bytes, &byte_count);
    if (!file->stream)
        memory_exhausted();
    return true;
}

bool outfile_commit(struct outfile *file, struct error *error)
{
    bool whole = fflush(file->stream) == 0 && !ferror(file->stream);
    if (whole)
        host_download(file->path, bytes, byte_count);
    else
        error_set(error, STATUS_FAILED, "there is not enough memory for %s", file->path);
    outfile_abandon(file);
    return whole;
}

void outfile_abandon(struct outfile *file)
{
    if (file->stream) {
        fclose(file->stream);
        free(bytes);
    }
    free(file->path);
    *file = (struct outfile){0};
}
