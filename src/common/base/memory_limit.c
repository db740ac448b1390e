/* The files under /proc and /sys are Linux's. Elsewhere they are missing, and set no limit. */
#include "base/memory_limit.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef __APPLE__
#include <mach/mach.h>
#include <sys/sysctl.h>
#endif

/* The rest of the free memory is left to the desktop. */
#define SHARE_OF_FREE 0.75

/* Passing a hard limit ends the process, so some room is kept for what no caller counts. */
#define SHARE_OF_HARD_LIMIT 0.875

#define KIB 1024.0

/* The number after `key` at the start of a line; NAN if there is none, which fmin passes over. */
static double read_number(const char *path, const char *key)
{
    FILE *stream = fopen(path, "r");
    if (!stream)
        return NAN;
    double number = NAN;
    char line[256];
    while (isnan(number) && fgets(line, sizeof line, stream)) {
        if (strncmp(line, key, strlen(key)) != 0)
            continue;
        char *start = line + strlen(key);
        char *end;
        double value = strtod(start, &end);
        if (end != start)
            number = value;
    }
    fclose(stream);
    return number;
}

/* One of the process's own sizes, in bytes; 0 if the system does not tell. */
static double own_size(const char *key)
{
    return fmax(0, KIB * read_number("/proc/self/status", key));
}

/* The names that one version of control groups has for its files. */
struct group_files {
    const char *root, *limit, *usage_key;
};

/* A limit on a group binds everything below it, so each ancestor is read too. What the group's
 * other processes hold is not ours to use. */
static double limit_of_group(struct group_files files, char *group, double own)
{
    double least = INFINITY;
    for (;;) {
        char path[PATH_MAX + 64];
        snprintf(path, sizeof path, "%s%s/%s", files.root, group, files.limit);
        double limit = read_number(path, "");
        snprintf(path, sizeof path, "%s%s/memory.stat", files.root, group);
        double others = fmax(0, read_number(path, files.usage_key) - own);
        least = fmin(least, limit - others);
        char *slash = strrchr(group, '/');
        if (!slash)
            return least;
        *slash = '\0';
    }
}

static double limit_of_groups(double own)
{
    static const struct group_files version_1 = {"/sys/fs/cgroup/memory", "memory.limit_in_bytes",
                                                 "total_rss "};
    static const struct group_files version_2 = {"/sys/fs/cgroup", "memory.max", "anon "};
    FILE *stream = fopen("/proc/self/cgroup", "r");
    if (!stream)
        return INFINITY;
    double least = INFINITY;
    char line[PATH_MAX];
    while (fgets(line, sizeof line, stream)) {
        line[strcspn(line, "\n")] = '\0';
        char *group = strchr(line, '/');
        if (group && strncmp(line, "0::", 3) == 0)
            least = fmin(least, limit_of_group(version_2, group, own));
        else if (group && strstr(line, ":memory:"))
            least = fmin(least, limit_of_group(version_1, group, own));
    }
    fclose(stream);
    return least;
}

/* A resource limit also counts addresses with no memory behind them, such as threads' stacks. */
static double limit_of_resource(struct rlimit limit, const char *size_key, double own)
{
    if (limit.rlim_cur == RLIM_INFINITY)
        return INFINITY;
    return (double)limit.rlim_cur - fmax(0, own_size(size_key) - own);
}

#ifdef __APPLE__
static double own_memory(void)
{
    task_vm_info_data_t task;
    mach_msg_type_number_t count = TASK_VM_INFO_COUNT;
    if (task_info(mach_task_self(), TASK_VM_INFO, (task_info_t)&task, &count) != KERN_SUCCESS)
        return 0;
    return (double)task.phys_footprint;
}

/* macOS keeps few pages free, but tells what percentage of its memory it could make free. */
static double available_memory(double physical)
{
    int percent;
    size_t size = sizeof percent;
    if (sysctlbyname("kern.memorystatus_level", &percent, &size, NULL, 0) != 0 || percent <= 0)
        return NAN;
    return physical * percent / 100;
}
#else
static double own_memory(void)
{
    return own_size("RssAnon:");
}

static double available_memory(double physical)
{
    (void)physical;
    return KIB * read_number("/proc/meminfo", "MemAvailable:");
}
#endif

uint64_t memory_limit(void)
{
    double own = own_memory();
    long pages = sysconf(_SC_PHYS_PAGES);
    double physical = pages > 0 ? (double)pages * (double)sysconf(_SC_PAGESIZE) : 0x1p62;
    double free_now = own + available_memory(physical);

    const char *setting = getenv("SQUAREPACK_MEMORY");
    double stated = setting ? 1e6 * strtod(setting, NULL) : 0;
    double wanted = stated > 0 ? fmin(physical, stated) : SHARE_OF_FREE * fmin(physical, free_now);

    double hard = fmin((double)SIZE_MAX, limit_of_groups(own));
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0)
        hard = fmin(hard, limit_of_resource(limit, "VmSize:", own));
    if (getrlimit(RLIMIT_DATA, &limit) == 0)
        hard = fmin(hard, limit_of_resource(limit, "VmData:", own));
    return (uint64_t)fmax(0, fmin(wanted, SHARE_OF_HARD_LIMIT * hard));
}
