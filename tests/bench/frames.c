/* Opens the real window on N squares, and flies from the whole container down to one piece among
 * the smallest, beside the widest box. Prints one line: seconds to the first frame, seconds until
 * all are placed, the median, 95th percentile and worst frame in ms, the peak memory in MB, and the
 * 95th percentile of a frame's processor time.
 *
 *     LAUNCHED=$EPOCHREALTIME frames N [gl|cairo] [GLOW]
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

/* In ms. The processor's time, of all threads, varies far less on a busy machine. */
struct frame_times {
    double elapsed[FRAMES], processor[FRAMES];
};

static void draw_frame(struct window *window)
{
    SDL_PumpEvents();
    window_draw(window);
    if (window->display.gl)
        glFinish();
}

static void fly(struct window *window, struct frame_times *times)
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
        double start_time = system_seconds();
        clock_t start_clock = clock();
        draw_frame(window);
        times->elapsed[i] = 1000 * (system_seconds() - start_time);
        times->processor[i] = 1000 * (double)(clock() - start_clock) / CLOCKS_PER_SEC;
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
    double launch = launch_time();
    struct frame_times times;
    struct window window;
    struct error error;
    window_init(&window);
    enum renderer renderer =
        argc > 2 && strcmp(argv[2], "cairo") == 0 ? RENDERER_CAIRO : RENDERER_GL;
    if (!show(&window.viewer, argc > 1 ? argv[1] : "1e9", &error) ||
        !viewer_set_view(&window.viewer, "glow", argc > 3 ? argv[3] : "off", &error) ||
        !window_open(&window, renderer, true, &error)) {
        fprintf(stderr, "frames: %s\n", error.message);
        return 1;
    }
    double first = system_seconds() - launch;
    /* The window's own loop, which draws the engine's progress, until `quit` has its turn. */
    if (!script_add(&window.viewer.script, "quit", &error) || !window_run(&window, &error))
        return 1;
    draw_frame(&window);
    double placed = system_seconds() - launch;

    fly(&window, &times);
    qsort(times.elapsed, FRAMES, sizeof(double), by_value);
    qsort(times.processor, FRAMES, sizeof(double), by_value);
    printf("%.3f %.3f %.1f %.1f %.1f %.0f %.2f\n", first, placed, times.elapsed[FRAMES / 2],
           times.elapsed[FRAMES * 95 / 100], times.elapsed[FRAMES - 1],
           (double)system_peak_memory() / 1e6, times.processor[FRAMES * 95 / 100]);
    window_destroy(&window);
    return 0;
}
