#include "base/temporary.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
#include <crt_externs.h>
#define environ (*_NSGetEnviron())
#endif

/* A writer, with an empty path, or a file, with writer 0. */
struct entry {
    struct entry *next;
    pid_t writer;
    char path[];
};

/* A file is made and listed under one lock, so a signal handler never finds it half way. Whoever
 * holds the lock has signals blocked, and so a handler only ever waits for another thread. That
 * thread must not allocate meanwhile, since the handler may have interrupted malloc. */
static struct entry *entries;
static atomic_flag locked = ATOMIC_FLAG_INIT;
static sigset_t signals_blocked_before;

static void lock(void)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    /* Unlike a mutex, this may be used in a signal handler. The poll sleeps for a millisecond. */
    while (atomic_flag_test_and_set(&locked))
        poll(NULL, 0, 1);
    signals_blocked_before = before;
}

static void unlock(void)
{
    int cause = errno;
    sigset_t before = signals_blocked_before;
    atomic_flag_clear(&locked);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = cause;
}

/* Running out of memory removes the temporary files, so this cannot use memory_new. */
static struct entry *entry_create(const char *path)
{
    size_t size = strlen(path) + 1;
    struct entry *entry = calloc(1, sizeof *entry + size);
    if (entry)
        memcpy(entry->path, path, size);
    return entry;
}

static void entry_destroy(struct entry *entry)
{
    int cause = errno;
    free(entry);
    errno = cause;
}

static void add_to_list(struct entry *entry)
{
    entry->next = entries;
    entries = entry;
}

/* NULL if it was not listed. */
static struct entry *take_from_list(const char *path, pid_t writer)
{
    for (struct entry **link = &entries; *link; link = &(*link)->next) {
        struct entry *entry = *link;
        if (entry->writer == writer && strcmp(entry->path, path) == 0) {
            *link = entry->next;
            return entry;
        }
    }
    return NULL;
}

static int open_new(const char *path)
{
    return open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
}

static bool is_named(int descriptor, const char *path)
{
    struct stat held, named;
    return fstat(descriptor, &held) == 0 && lstat(path, &named) == 0 && held.st_ino == named.st_ino;
}

static int open_locked(const char *path)
{
    /* Without O_NONBLOCK, a pipe of this name would hold us here with signals blocked. */
    int descriptor = open(path, O_WRONLY | O_CREAT | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return -1;
    /* Any other failure means a file system without locks, where we go on without one. */
    bool busy = flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    /* The last holder may have removed or renamed the file since it was opened here. */
    if (!busy && is_named(descriptor, path))
        return descriptor;
    close(descriptor);
    errno = EWOULDBLOCK;
    return -1;
}

static int open_and_list(const char *path, int (*open_file)(const char *path))
{
    struct entry *entry = entry_create(path);
    if (!entry)
        return -1;
    lock();
    int descriptor = open_file(path);
    if (descriptor >= 0)
        add_to_list(entry);
    unlock();
    if (descriptor < 0)
        entry_destroy(entry);
    return descriptor;
}

int temporary_create(const char *path)
{
    return open_and_list(path, open_new);
}

int temporary_claim(const char *path)
{
    return open_and_list(path, open_locked);
}

int temporary_rename(const char *path, const char *final_path)
{
    lock();
    int result = rename(path, final_path);
    struct entry *entry = result == 0 ? take_from_list(path, 0) : NULL;
    unlock();
    entry_destroy(entry);
    return result;
}

void temporary_remove(const char *path)
{
    lock();
    unlink(path);
    struct entry *entry = take_from_list(path, 0);
    unlock();
    entry_destroy(entry);
}

pid_t temporary_start_writer(char *const *arguments, const posix_spawn_file_actions_t *files)
{
    struct entry *entry = entry_create("");
    if (!entry)
        return -1;
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    pid_t writer;
    lock();
    posix_spawnattr_setsigmask(&attributes, &signals_blocked_before);
    int cause = posix_spawnp(&writer, arguments[0], files, &attributes, arguments, environ);
    if (cause == 0) {
        entry->writer = writer;
        add_to_list(entry);
    }
    unlock();
    posix_spawnattr_destroy(&attributes);
    if (cause == 0)
        return writer;
    entry_destroy(entry);
    errno = cause;
    return -1;
}

int temporary_wait_for_writer(pid_t writer)
{
    /* It leaves the list before it is reaped, after which its number could be another's. */
    siginfo_t ending;
    while (waitid(P_PID, (id_t)writer, &ending, WEXITED | WNOWAIT) != 0 && errno == EINTR)
        continue;
    lock();
    struct entry *entry = take_from_list("", writer);
    unlock();
    entry_destroy(entry);
    int status = 0;
    waitpid(writer, &status, 0);
    return status;
}

void temporary_remove_all(void)
{
    lock();
    /* The writers go first, or one of them could make its file again. */
    for (const struct entry *entry = entries; entry; entry = entry->next) {
        if (entry->writer) {
            kill(-entry->writer, SIGKILL);
            waitpid(entry->writer, NULL, 0);
        }
    }
    for (const struct entry *entry = entries; entry; entry = entry->next)
        if (!entry->writer)
            unlink(entry->path);
}
