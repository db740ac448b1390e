#include "show/tour.h"

#include "assets/tours/built_in.h"

#include <string.h>

static bool starts_slide(const struct command_line *line)
{
    return strcmp(line->name, "slide") == 0;
}

static bool count_slides(struct tour *tour, struct error *error)
{
    if (!tour->lines.count || !starts_slide(&tour->lines.lines[0]))
        return error_usage(error, "a tour starts with the command 'slide'");
    for (size_t i = 0; i < tour->lines.count; i++) {
        if (strcmp(tour->lines.lines[i].name, "tour") == 0)
            return error_usage(error, "a tour cannot start another");
        if (!starts_slide(&tour->lines.lines[i]))
            continue;
        if (tour->lines.lines[i].argument)
            return error_usage(error, "in a tour's file, 'slide' takes no number");
        tour->slide_count++;
    }
    return true;
}

bool tour_load(struct tour *tour, const char *path, struct error *error)
{
    struct tour loaded = {0};
    bool read = path ? script_add_file(&loaded.lines, path, error)
                     : script_add(&loaded.lines, paper_tour, error);
    if (!read || !count_slides(&loaded, error)) {
        tour_close(&loaded);
        return false;
    }
    tour_close(tour);
    *tour = loaded;
    return true;
}

void tour_close(struct tour *tour)
{
    script_destroy(&tour->lines);
    *tour = (struct tour){0};
}

void tour_count_slide(struct tour *tour)
{
    tour->slide++;
}

void tour_hand_over(struct tour *tour)
{
    tour->by_hand = true;
}

/* The line at which a slide starts; the end of the lines for the slide after the last. */
static size_t start_of(const struct tour *tour, size_t slide)
{
    size_t seen = 0;
    for (size_t i = 0; i < tour->lines.count; i++)
        if (starts_slide(&tour->lines.lines[i]) && ++seen == slide)
            return i;
    return tour->lines.count;
}

bool tour_slide_runs(const struct tour *tour, const char *command)
{
    size_t end = start_of(tour, tour->slide + 1);
    for (size_t i = start_of(tour, tour->slide); i < end; i++)
        if (strcmp(tour->lines.lines[i].name, command) == 0)
            return true;
    return false;
}

void tour_cue(struct tour *tour, size_t slide, struct script *script)
{
    size_t start = start_of(tour, slide);
    size_t end = tour->by_hand ? start_of(tour, slide + 1) : tour->lines.count;
    /* The presenter decides how long a slide stays. */
    if (tour->by_hand && strcmp(tour->lines.lines[end - 1].name, "wait") == 0)
        end--;
    /* The slide's own first command counts it. */
    tour->slide = slide - 1;
    script_insert(script, tour->lines.lines + start, end - start);
}
