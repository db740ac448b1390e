/* Fingers. One does what the mouse does, and a long press is a right click. Two pinch and pan. */
#pragma once

#include "window/window.h"

enum gesture {
    GESTURE_NONE,
    GESTURE_RESTING, /* one finger, which may yet tap or drag */
    GESTURE_DRAG,
    GESTURE_PINCH, /* until the last finger is lifted */
};

struct finger {
    SDL_FingerID id;
    float at[2]; /* in pixels; a resting finger stays where it came down */
};

/* Starts zeroed. Times are those of host_event_time. */
struct touch {
    enum gesture gesture;
    struct finger fingers[2];
    int count;
    Uint32 down_at, tapped_at;
    float tapped[2];
};

/* Passes over events that are not a finger's. What the mouse is to do goes into SDL's queue. */
void touch_handle(struct touch *touch, struct window *window, const SDL_Event *event);
