/* A way for another thread to tell the main one that there is something for it to do. */
#pragma once

/* A zeroed waker does nothing. */
struct waker {
    void (*wake)(void *context);
    void *context;
};

static inline void waker_wake(struct waker waker)
{
    if (waker.wake)
        waker.wake(waker.context);
}
