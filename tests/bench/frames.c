/* Opens the real window on N squares, and flies from the whole container down to one piece among
 * the smallest, beside the widest box. Prints one line: seconds to the first frame, seconds until
 * all are placed, the median, 95th percentile and worst frame in ms, and the peak memory in MB.
 *
 *     LAUNCHED=$EPOCHREALTIME frames N [gl|cairo]
 */
#include "base/clock.h"
#include "base/memory.h"
#include "problem/options.h"
#include "window/window.h"

#include <epoxy/gl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define FRAMES 400

static int by_value(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double timed_frame(struct window *window)
{
    double start = system_seconds();
    SDL_PumpEvents();
    window_draw(window);
    if (window->display.gl)
        glFinish();
    return 1000 * (system_seconds() - start);
}

static void fly(struct window *window, double times[FRAMES])
{
    struct pane *pane = &window->viewer.board.panes[0];
    struct region widest = pane_widest(pane)->region;
    fixed aside = region_width(&widest) / 2;
    fixed point[2] = {widest.low[AXIS_X] - aside, widest.low[AXIS_Y] - aside};
    struct part piece = search_point(pane->timeline.tree, point, pane->timeline.shown);
    struct projection start = board_projection(&window->viewer.board, 0);
    struct camera end = projection_focusing(&start, &piece.region, 1.0 / 3);
    struct flight flight = flight_plan(&start, &end);
    for (int i = 0; i < FRAMES; i++) {
        struct camera camera = flight_at(&flight, (double)i / (FRAMES - 1));
        pane_move(pane, &start, &camera);
        times[i] = timed_frame(window);
    }
}

/* The caller gives the wall clock's time of the launch, so that loading the libraries counts. */
static double launch_time(void)
{
    const char *launched = getenv("LAUNCHED");
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return system_seconds() -
           (launched ? (double)now.tv_sec + (double)now.tv_nsec / 1e9 - strtod(launched, NULL) : 0);
}

static bool show(struct viewer *viewer, const char *last, struct error *error)
{
    struct problem_request request;
    struct saved_view saved;
    problem_request_init(&request, NULL);
    saved_view_init(&saved);
    if (problem_request_set(&request, "last", last, error))
        saved.problem = problem_request_finish(&request, error);
    problem_request_destroy(&request);
    if (!saved.problem)
        return false;
    saved.turns = saved.problem->turns;
    bool shown = viewer_show(viewer, &saved, error);
    saved_view_destroy(&saved);
    return shown;
}

int main(int argc, char **argv)
{
    double launch = launch_time(), times[FRAMES];
    struct window window;
    struct error error;
    window_init(&window);
    enum renderer renderer =
        argc > 2 && strcmp(argv[2], "cairo") == 0 ? RENDERER_CAIRO : RENDERER_GL;
    if (!show(&window.viewer, argc > 1 ? argv[1] : "1e9", &error) ||
        !window_open(&window, renderer, true, &error)) {
        fprintf(stderr, "frames: %s\n", error.message);
        return 1;
    }
    double first = system_seconds() - launch;
    /* The window's own loop, which draws the engine's progress, until `quit` has its turn. */
    if (!script_add(&window.viewer.script, "quit", &error) || !window_run(&window, &error))
        return 1;
    timed_frame(&window);
    double placed = system_seconds() - launch;

    fly(&window, times);
    qsort(times, FRAMES, sizeof *times, by_value);
    printf("%.3f %.3f %.1f %.1f %.1f %.0f\n", first, placed, times[FRAMES / 2],
           times[FRAMES * 95 / 100], times[FRAMES - 1], (double)system_peak_memory() / 1e6);
    window_destroy(&window);
    return 0;
}
