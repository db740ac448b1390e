#include "base/output_file.h"

#include "base/memory.h"
#include "base/temporary.h"

#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char outfile_done_words[] = "Saved";

/* The length of the path up to and including its last slash. */
static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

static bool cannot_write(const char *path, int cause, struct error *error)
{
    return error_failed(error, "cannot write %s: %s", path, strerror(cause));
}

bool outfile_check_replaceable(const char *path, struct error *error)
{
    struct stat old;
    if (stat(path, &old) != 0 || !S_ISREG(old.st_mode))
        return true;
    /* Root may write anything, so the mode is asked as well. */
    bool protected = (old.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0;
    if (protected || (access(path, W_OK) != 0 && errno == EACCES))
        return error_failed(error, "cannot write %s: the file is read-only", path);
    return true;
}

bool outfile_sync_name(const char *path)
{
    char *folder = memory_format("%.*s.", folder_length(path), path);
    int descriptor = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    free(folder);
    /* Nothing can be done for a folder that may not be read, or that its system cannot sync. */
    if (descriptor < 0)
        return true;
    int cause = fsync(descriptor) == 0 ? 0 : errno;
    close(descriptor);
    errno = cause;
    return cause != EIO && cause != ENOSPC && cause != EDQUOT;
}

/* Through a symbolic link, it is the link's target that is replaced. The caller frees it. */
static char *target_of(const char *path)
{
    struct stat link;
    bool is_link = lstat(path, &link) == 0 && S_ISLNK(link.st_mode);
    char *target = is_link ? realpath(path, NULL) : NULL;
    return target ? target : memory_text(path);
}

/* Gives the file a stream on its temporary file, with the mode of the file that it will replace. */
static void attach(struct outfile *file, int descriptor, char *temporary)
{
    struct stat old;
    if (stat(file->path, &old) == 0)
        fchmod(descriptor, old.st_mode & 0777);
    file->temporary = temporary;
    file->stream = fdopen(descriptor, "wb");
    if (!file->stream)
        memory_exhausted();
}

/* Beside the target, since rename does not cross file systems. Returns an errno, or 0. */
static int open_hidden(struct outfile *file)
{
    static atomic_uint serial;
    int cause = EEXIST;
    while (cause == EEXIST) {
        char *temporary = memory_format("%.*s.squarepack-%ld-%u", folder_length(file->path),
                                        file->path, (long)getpid(), serial++);
        int descriptor = temporary_create(temporary);
        if (descriptor >= 0) {
            attach(file, descriptor, temporary);
            return 0;
        }
        cause = errno;
        free(temporary);
    }
    return cause;
}

/* Returns an errno, or 0. */
static int open_fixed_name(struct outfile *file)
{
    char *temporary = memory_format("%s.new", file->path);
    int descriptor = temporary_claim(temporary);
    if (descriptor < 0) {
        int cause = errno;
        free(temporary);
        return cause;
    }
    attach(file, descriptor, temporary);
    return ftruncate(descriptor, 0) == 0 ? 0 : errno;
}

static bool open_replacement(struct outfile *file, const char *path,
                             int (*open_temporary)(struct outfile *file), struct error *error)
{
    *file = (struct outfile){0};
    if (!*path)
        return error_usage(error, "the file name is empty");
    if (!outfile_check_replaceable(path, error))
        return false;
    file->path = target_of(path);
    int cause = open_temporary(file);
    if (cause == 0)
        return true;
    outfile_abandon(file);
    if (cause == EWOULDBLOCK)
        return error_failed(error, "cannot write %s: another run is writing it", path);
    return cannot_write(path, cause, error);
}

bool outfile_open(struct outfile *file, const char *path, struct error *error)
{
    if (strcmp(path, "-") == 0) {
        *file = (struct outfile){.stream = stdout, .path = memory_text("standard output")};
        return true;
    }
    struct stat old;
    if (stat(path, &old) != 0 || S_ISREG(old.st_mode))
        return open_replacement(file, path, open_hidden, error);
    *file = (struct outfile){.stream = fopen(path, "wb")};
    if (!file->stream)
        return cannot_write(path, errno, error);
    file->path = memory_text(path);
    return true;
}

bool outfile_open_large(struct outfile *file, const char *path, struct error *error)
{
    return open_replacement(file, path, open_fixed_name, error);
}

/* Sets errno, unless the failure was an earlier write's. */
static bool put_in_place(struct outfile *file)
{
    if (fflush(file->stream) != 0 || ferror(file->stream))
        return false;
    if (!file->temporary)
        return true;
    if (fsync(fileno(file->stream)) != 0 || temporary_rename(file->temporary, file->path) != 0)
        return false;
    free(file->temporary);
    file->temporary = NULL;
    return outfile_sync_name(file->path);
}

bool outfile_commit(struct outfile *file, struct error *error)
{
    bool whole = put_in_place(file);
    if (!whole)
        cannot_write(file->path, errno ? errno : EIO, error);
    outfile_abandon(file);
    return whole;
}

void outfile_abandon(struct outfile *file)
{
    if (file->temporary)
        temporary_remove(file->temporary);
    if (file->stream && file->stream != stdout)
        fclose(file->stream);
    free(file->temporary);
    free(file->path);
    *file = (struct outfile){0};
}
