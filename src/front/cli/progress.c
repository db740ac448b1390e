#include "cli/progress.h"

#include "base/clock.h"
#include "base/memory.h"
#include "number/index.h"
#include "pack/budget.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

#define FIRST_SECONDS 0.4
#define REDRAW_SECONDS 0.2
#define BAR_CELLS 20
#define ERASE_LINE "\r\033[K"

static char *format_time(char text[static 32], double seconds)
{
    long long whole = llround(fmin(seconds, 1e15));
    if (whole < 60)
        snprintf(text, 32, "%lld s", whole);
    else if (whole < 3600)
        snprintf(text, 32, "%lld min %lld s", whole / 60, whole % 60);
    else if (whole < 360000)
        snprintf(text, 32, "%lld h %lld min", whole / 3600, whole / 60 % 60);
    else
        snprintf(text, 32, "%lld days", whole / 86400);
    return text;
}

void progress_start(struct progress *progress, double share)
{
    double now = system_seconds();
    *progress = (struct progress){
        .wanted = isatty(STDERR_FILENO),
        .start = now,
        .start_share = share,
        .next = now + FIRST_SECONDS,
    };
}

bool progress_is_due(const struct progress *progress)
{
    return progress->wanted && system_seconds() >= progress->next;
}

void progress_update(struct progress *progress, uint64_t placed, double share)
{
    double now = system_seconds();
    if (!progress_is_due(progress) || share <= progress->start_share)
        return;
    progress->next = now + REDRAW_SECONDS;
    progress->showing = true;
    char bar[BAR_CELLS + 1] = "", count[INDEX_TEXT], left[32];
    for (int i = 0; i < BAR_CELLS; i++)
        bar[i] = i + 0.5 < share * BAR_CELLS ? '#' : '-';
    double seconds = (now - progress->start) * (1 - share) / (share - progress->start_share);
    fprintf(stderr, ERASE_LINE "[%s] %2.0f%%  %s pieces, %s left", bar, floor(100 * share),
            index_format(count, placed), format_time(left, ceil(seconds)));
}

void progress_say(struct progress *progress, const char *message)
{
    if (progress->showing)
        fprintf(stderr, ERASE_LINE "%s", message);
}

void progress_end(struct progress *progress, bool complete)
{
    char time[32], memory[32];
    progress_say(progress, "");
    if (progress->showing && complete)
        fprintf(stderr, "Took %s and %s.\n", format_time(time, system_seconds() - progress->start),
                budget_format_bytes(memory, (double)system_peak_memory()));
    progress->showing = false;
}
