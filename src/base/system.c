#include "base/system.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/outfile.h"

#include <limits.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

double system_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static void lower_to(uint64_t *least, uint64_t limit)
{
    if (limit && limit < *least)
        *least = limit;
}

/* A limit on a control group binds everything below it, so each ancestor is read too. */
static void lower_to_group(uint64_t *least, const char *root, char *group, const char *file)
{
    for (;;) {
        char path[PATH_MAX + 64], line[32];
        snprintf(path, sizeof path, "%s%s/%s", root, group, file);
        FILE *stream = fopen(path, "r");
        if (stream) {
            if (fgets(line, sizeof line, stream))
                lower_to(least, strtoull(line, NULL, 10));
            fclose(stream);
        }
        char *slash = strrchr(group, '/');
        if (!slash)
            return;
        *slash = '\0';
    }
}

/* Linux only: elsewhere the file is missing and nothing changes. */
static void lower_to_groups(uint64_t *least)
{
    FILE *stream = fopen("/proc/self/cgroup", "r");
    if (!stream)
        return;
    char line[PATH_MAX];
    while (fgets(line, sizeof line, stream)) {
        line[strcspn(line, "\n")] = '\0';
        char *group = strchr(line, '/');
        if (group && strncmp(line, "0::", 3) == 0)
            lower_to_group(least, "/sys/fs/cgroup", group, "memory.max");
        else if (group && strstr(line, ":memory:"))
            lower_to_group(least, "/sys/fs/cgroup/memory", group, "memory.limit_in_bytes");
    }
    fclose(stream);
}

uint64_t system_memory(void)
{
    uint64_t least = UINT64_MAX;
    long pages = sysconf(_SC_PHYS_PAGES);
    if (pages > 0)
        least = (uint64_t)pages * (uint64_t)sysconf(_SC_PAGESIZE);
    lower_to_groups(&least);

    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0)
        lower_to(&least, limit.rlim_cur);
    if (getrlimit(RLIMIT_DATA, &limit) == 0)
        lower_to(&least, limit.rlim_cur);

    const char *setting = getenv("SQUAREPACK_MEMORY");
    uint64_t bytes;
    if (setting && !__builtin_mul_overflow(strtoull(setting, NULL, 10), 1000000, &bytes))
        lower_to(&least, bytes);
    return least;
}

void system_keep_freed_memory(void)
{
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 32 << 20);
    mallopt(M_MMAP_THRESHOLD, 8 << 20);
#endif
}

void system_prefer_huge_pages(void *block)
{
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    /* All of its mapping, or the kernel would split that and realloc would have to copy. */
    size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)block - lead, lead + malloc_usable_size(block), MADV_HUGEPAGE);
#else
    (void)block;
#endif
}

uint64_t system_peak_memory(void)
{
    struct rusage usage;
    if (getrusage(RUSAGE_SELF, &usage) != 0)
        return 0;
#ifdef __APPLE__
    return (uint64_t)usage.ru_maxrss;
#else
    return (uint64_t)usage.ru_maxrss * 1024;
#endif
}

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigfillset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void on_ending(int number)
{
    outfile_remove_unfinished();
    if (number == SIGINT)
        _exit(STATUS_INTERRUPTED);
    handle(number, SIG_DFL);
    raise(number);
}

void system_guard_files(void)
{
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        /* What the caller ignores, as nohup does, stays ignored. */
        struct sigaction old;
        if (sigaction(endings[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            handle(endings[i], on_ending);
    }
    handle(SIGXFSZ, SIG_IGN);
}

static atomic_bool interrupted;

/* Tools such as timeout signal the process and then its group, which is one request, not two. */
#define SAME_REQUEST_MS 100

static void on_interrupt(int number)
{
    static _Atomic int64_t first_ms;
    (void)number;
    int64_t now_ms = (int64_t)(system_seconds() * 1000);
    if (!atomic_exchange(&interrupted, true)) {
        first_ms = now_ms;
    } else if (now_ms - first_ms > SAME_REQUEST_MS) {
        on_ending(SIGINT);
    }
}

void system_catch_interrupts(void)
{
    handle(SIGINT, on_interrupt);
    handle(SIGTERM, on_interrupt);
}

bool system_interrupted(void)
{
    return atomic_load_explicit(&interrupted, memory_order_relaxed);
}
