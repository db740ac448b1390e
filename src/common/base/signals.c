#include "base/signals.h"

#include "base/clock.h"
#include "base/error.h"
#include "base/memory.h"
#include "base/temporary.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

/* Tools such as timeout signal the process and then its group, which is one request, not two. */
#define SAME_REQUEST_MS 100

/* A shell reports a death by a signal as this plus the signal's number. */
#define STATUS_OF_SIGNALS 128

static atomic_bool interrupted;

static void set_handler(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigfillset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static void end_process(int number)
{
    temporary_remove_all();
    if (number == SIGINT)
        _exit(STATUS_INTERRUPTED);
    /* Dying of the signal itself tells the parent what happened. */
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    set_handler(number, SIG_DFL);
    raise(number);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
    /* The first process of a container does not die of it. */
    _exit(STATUS_OF_SIGNALS + number);
}

void system_guard_files(void)
{
    static const int endings[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGPIPE, SIGALRM,
                                  SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU};
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        /* What the caller ignores, as nohup does, stays ignored. */
        struct sigaction old;
        if (sigaction(endings[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            set_handler(endings[i], end_process);
    }
    set_handler(SIGXFSZ, SIG_IGN);
    /* Xlib calls exit when the display goes away. */
    atexit(temporary_remove_all);
}

static void note_interrupt(int number)
{
    static _Atomic int64_t first_ms;
    (void)number;
    int64_t now_ms = (int64_t)(system_seconds() * 1000);
    if (!atomic_exchange(&interrupted, true))
        first_ms = now_ms;
    else if (now_ms - first_ms > SAME_REQUEST_MS)
        end_process(SIGINT);
}

void system_catch_interrupts(void)
{
    set_handler(SIGINT, note_interrupt);
    set_handler(SIGTERM, note_interrupt);
}

bool system_interrupted(void)
{
    return atomic_load_explicit(&interrupted, memory_order_relaxed);
}
