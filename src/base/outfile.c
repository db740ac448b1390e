#include "base/outfile.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static _Atomic(const char *) unfinished[64];

static void replace_unfinished(const char *old, const char *new)
{
    for (size_t i = 0; i < COUNT_OF(unfinished); i++) {
        const char *expected = old;
        if (atomic_compare_exchange_strong(&unfinished[i], &expected, new))
            return;
    }
}

void outfile_remove_unfinished(void)
{
    for (size_t i = 0; i < COUNT_OF(unfinished); i++) {
        const char *path = atomic_load(&unfinished[i]);
        if (path)
            unlink(path);
    }
}

/* Beside the target, since rename does not cross file systems. The name keeps the target's ending
 * for programs that choose a format by it. */
static FILE *open_temporary(struct outfile *file)
{
    static atomic_uint serial;
    const char *slash = strrchr(file->path, '/');
    const char *name = slash ? slash + 1 : file->path;
    const char *ending = strrchr(name, '.');
    for (;;) {
        char *path = memory_format("%.*s.squarepack-%ld-%u%.8s", (int)(name - file->path),
                                   file->path, (long)getpid(), serial++, ending ? ending : "");
        int descriptor = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0) {
            file->temporary = path;
            replace_unfinished(NULL, path);
            return fdopen(descriptor, "wb");
        }
        int cause = errno;
        free(path);
        errno = cause;
        if (cause != EEXIST)
            return NULL;
    }
}

bool outfile_open(struct outfile *file, const char *path, struct error *error)
{
    *file = (struct outfile){0};
    if (!*path)
        return error_usage(error, "the file name is empty");
    if (strcmp(path, "-") == 0) {
        *file = (struct outfile){.stream = stdout, .path = memory_text("standard output")};
        return true;
    }
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        file->path = memory_text(path);
        file->stream = fopen(path, "wb");
    } else {
        /* Through a symbolic link, it is the link's target that is replaced. */
        char *target = exists ? realpath(path, NULL) : NULL;
        file->path = target ? target : memory_text(path);
        file->stream = open_temporary(file);
        if (file->stream && exists)
            fchmod(fileno(file->stream), old.st_mode & 0777);
    }
    if (file->stream)
        return true;
    error_set(error, STATUS_FAILED, "cannot write %s: %s", path, strerror(errno));
    outfile_abandon(file);
    return false;
}

bool outfile_commit(struct outfile *file, struct error *error)
{
    bool whole = fflush(file->stream) == 0 && !ferror(file->stream);
    if (whole && file->temporary)
        whole = fsync(fileno(file->stream)) == 0 && rename(file->temporary, file->path) == 0;
    if (!whole)
        error_set(error, STATUS_FAILED, "cannot write %s: %s", file->path,
                  strerror(errno ? errno : EIO));
    outfile_abandon(file);
    return whole;
}

void outfile_abandon(struct outfile *file)
{
    if (file->stream && file->stream != stdout)
        fclose(file->stream);
    if (file->temporary) {
        unlink(file->temporary);
        replace_unfinished(file->temporary, NULL);
    }
    free(file->temporary);
    free(file->path);
    *file = (struct outfile){0};
}
