#include "browser/touch.h"

#include "browser/host.h"
#include "commands/commands.h"

#include <math.h>

/* In CSS pixels. A finger is less steady than a mouse, and larger than a button. */
#define SLOP 9
#define REACH 12
#define DOUBLE_TAP_DISTANCE 30

#define DOUBLE_TAP_MILLISECONDS 350
#define LONG_PRESS_MILLISECONDS 500

static float distance(const float a[2], const float b[2])
{
    return hypotf(a[0] - b[0], a[1] - b[1]);
}

static void send_motion(const float at[2])
{
    SDL_PushEvent(&(SDL_Event){.motion = {SDL_MOUSEMOTION, .x = (int)at[0], .y = (int)at[1]}});
}

static void send_button(Uint32 type, Uint8 button, Uint8 clicks, const float at[2])
{
    SDL_PushEvent(&(SDL_Event){.button = {type, .which = SDL_TOUCH_MOUSEID, .button = button,
                                          .clicks = clicks, .x = (int)at[0], .y = (int)at[1]}});
}

/* A lifted finger points at nothing, so no tooltip is left behind. */
static void send_leave(void)
{
    SDL_PushEvent(&(SDL_Event){.window = {SDL_WINDOWEVENT, .event = SDL_WINDOWEVENT_LEAVE}});
}

/* Moves a tap that has just missed a button onto the nearest. */
static void snap_to_button(const struct window *window, float at[2])
{
    const struct hotspots *hotspots = &window->interaction.hotspots;
    const struct hotspot *hit = hotspots_at(hotspots, at);
    if ((hit && hit->command) || rect_holds(window->interaction.targets.bar.slider, at[0], at[1]))
        return;
    const float tap[2] = {at[0], at[1]};
    float least = REACH * window->display.scale;
    for (size_t i = 0; i < hotspots->count; i++) {
        const struct hotspot *spot = &hotspots->spots[i];
        struct rect inner = rect_grown(spot->rect, -2);
        const float nearest[2] = {fmaxf(inner.x0, fminf(inner.x1, tap[0])),
                                  fmaxf(inner.y0, fminf(inner.y1, tap[1]))};
        if (spot->command && distance(tap, nearest) < least &&
            hotspots_at(hotspots, nearest) == spot) {
            least = distance(tap, nearest);
            at[0] = nearest[0];
            at[1] = nearest[1];
        }
    }
}

static void tap(struct touch *touch, const struct window *window, Uint32 now)
{
    float *at = touch->fingers[0].at;
    snap_to_button(window, at);
    bool is_long = now - touch->down_at >= LONG_PRESS_MILLISECONDS &&
                   !interaction_covers(&window->interaction, at);
    bool is_double = touch->tapped_at &&
                     touch->down_at - touch->tapped_at < DOUBLE_TAP_MILLISECONDS &&
                     distance(at, touch->tapped) < DOUBLE_TAP_DISTANCE * window->display.scale;
    Uint8 button = is_long ? SDL_BUTTON_RIGHT : SDL_BUTTON_LEFT;
    Uint8 clicks = is_double ? 2 : 1;
    send_button(SDL_MOUSEBUTTONDOWN, button, clicks, at);
    send_button(SDL_MOUSEBUTTONUP, button, clicks, at);
    touch->tapped_at = is_double ? 0 : now;
    touch->tapped[0] = at[0];
    touch->tapped[1] = at[1];
}

/* The picture stays under both fingers, as nearly as it can without turning. */
static void pinch(struct viewer *viewer, const float still[2], const float from[2],
                  const float to[2])
{
    double factor = fmaxf(1, distance(still, to)) / fmaxf(1, distance(still, from));
    viewer_point_at(viewer, (float[]){(still[0] + from[0]) / 2, (still[1] + from[1]) / 2});
    command_run_formatted(viewer, "seek", "%.17g", factor);
    /* Seeking glides, and the drag would stop it before it had moved. */
    board_land(&viewer->board);
    command_run_formatted(viewer, "drag", "%.9g,%.9g,%.9g,%.9g", viewer->pointer[0],
                          viewer->pointer[1], (to[0] - from[0]) / 2, (to[1] - from[1]) / 2);
    viewer_point_at(viewer, NULL);
}

static void put_down(struct touch *touch, struct window *window, struct finger finger, Uint32 now)
{
    if (touch->count == 2)
        return;
    touch->fingers[touch->count++] = finger;
    touch->down_at = now;
    touch->gesture = touch->count == 1 ? GESTURE_RESTING : GESTURE_PINCH;
    /* Whatever the first finger was dragging is let go, and not dropped. */
    window->interaction.drag = DRAG_NONE;
}

static void move(struct touch *touch, struct window *window, int index, struct finger finger)
{
    struct finger *known = &touch->fingers[index];
    if (touch->gesture == GESTURE_RESTING) {
        if (distance(known->at, finger.at) < SLOP * window->display.scale)
            return;
        send_button(SDL_MOUSEBUTTONDOWN, SDL_BUTTON_LEFT, 1, known->at);
        touch->gesture = GESTURE_DRAG;
    }
    if (touch->gesture == GESTURE_DRAG)
        send_motion(finger.at);
    else if (touch->count == 2)
        pinch(&window->viewer, touch->fingers[1 - index].at, known->at, finger.at);
    *known = finger;
}

static void lift(struct touch *touch, struct window *window, int index, Uint32 now)
{
    if (host_event_is_cancel())
        window->interaction.drag = DRAG_NONE;
    else if (touch->gesture == GESTURE_RESTING)
        tap(touch, window, now);
    else if (touch->gesture == GESTURE_DRAG)
        send_button(SDL_MOUSEBUTTONUP, SDL_BUTTON_LEFT, 1, touch->fingers[0].at);
    send_leave();
    touch->fingers[index] = touch->fingers[--touch->count];
    if (!touch->count)
        touch->gesture = GESTURE_NONE;
}

void touch_handle(struct touch *touch, struct window *window, const SDL_Event *event)
{
    if (event->type != SDL_FINGERDOWN && event->type != SDL_FINGERMOTION &&
        event->type != SDL_FINGERUP)
        return;
    const SDL_TouchFingerEvent *news = &event->tfinger;
    struct finger finger = {
        news->fingerId,
        {news->x * (float)window->display.width, news->y * (float)window->display.height}};
    if (event->type == SDL_FINGERDOWN) {
        put_down(touch, window, finger, host_event_time());
        return;
    }
    int index = 0;
    while (index < touch->count && touch->fingers[index].id != finger.id)
        index++;
    if (index == touch->count)
        return;
    if (event->type == SDL_FINGERMOTION)
        move(touch, window, index, finger);
    else
        lift(touch, window, index, host_event_time());
}
