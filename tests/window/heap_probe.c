/* The storm preloads this into the window, to learn how much of the heap is in use. From outside,
 * that cannot be told from the freed memory that the C library keeps.
 *
 * HEAP_PROBE_SOCKET is the number of a socket. Each byte that comes there is answered with a line
 * that gives the bytes in use. */
#include <malloc.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int channel;

static void *answer(void *unused)
{
    char question;
    while (read(channel, &question, 1) == 1) {
        struct mallinfo2 heap = mallinfo2();
        dprintf(channel, "%zu\n", heap.uordblks + heap.hblkhd);
    }
    return unused;
}

__attribute__((constructor)) static void start(void)
{
    const char *number = getenv("HEAP_PROBE_SOCKET");
    if (!number)
        return;
    channel = (int)strtol(number, NULL, 10);
    /* A program that the window starts must not answer as well. */
    unsetenv("HEAP_PROBE_SOCKET");

    /* The window's signals are for its own threads. */
    sigset_t all, usual;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &usual);
    pthread_t thread;
    pthread_create(&thread, NULL, answer, NULL);
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
}
