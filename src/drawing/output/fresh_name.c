#include "output/fresh_name.h"

#include "base/memory.h"
#include "base/temporary.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum hold { HOLD_GOT, HOLD_TAKEN, HOLD_FAILED };

static bool exists(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0;
}

/* A lock file that a killed process left behind is unlocked, and so gets used and removed. */
static enum hold take_lock(struct fresh_name *name)
{
    name->lock = temporary_claim(name->lock_path);
    if (name->lock >= 0)
        return HOLD_GOT;
    return errno == EWOULDBLOCK ? HOLD_TAKEN : HOLD_FAILED;
}

static void forget(struct fresh_name *name)
{
    free(name->path);
    free(name->lock_path);
    *name = (struct fresh_name){0};
}

bool fresh_name_reserve(struct fresh_name *name, const char *stem, const char *ending,
                        struct error *error)
{
    const char *slash = strrchr(stem, '/');
    int folder = slash ? (int)(slash + 1 - stem) : 0;
    for (unsigned long number = 1;; number++) {
        name->path = number == 1 ? memory_format("%s%s", stem, ending)
                                 : memory_format("%s-%lu%s", stem, number, ending);
        name->lock_path = memory_format("%.*s.%s.lock", folder, stem, name->path + folder);
        enum hold hold = exists(name->path) ? HOLD_TAKEN : take_lock(name);
        if (hold == HOLD_FAILED) {
            error_set(error, STATUS_FAILED, "cannot write %s: %s", name->path, strerror(errno));
            forget(name);
            return false;
        }
        if (hold == HOLD_TAKEN)
            forget(name);
        else if (exists(name->path))
            fresh_name_release(name);
        else
            return true;
    }
}

void fresh_name_release(struct fresh_name *name)
{
    if (name->lock_path) {
        temporary_remove(name->lock_path);
        close(name->lock);
    }
    forget(name);
}
