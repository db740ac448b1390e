/* Slow work that is handed to other threads: writing an export, or searching for a repair. */
#pragma once

#include "base/error.h"
#include "live/waker.h"

#include <pthread.h>
#include <stdatomic.h>

/* The first member of a struct that holds all that the work needs. */
struct job {
    void (*work)(struct job *job); /* on the job's own thread */
    /* Afterwards, on the thread that started it. It frees the job, and is false if that failed. */
    bool (*conclude)(struct job *job, struct error *error);
    bool about_problem; /* it means nothing once another problem is shown */
    atomic_bool cancelled, done;
    struct waker waker;
    struct job *next;
    pthread_t thread;
    bool threaded;
};

struct jobs {
    struct job *first;
    struct waker waker; /* is used when a job is done */
};

/* If no thread can be had, the work is done at once. */
void jobs_start(struct jobs *jobs, struct job *job);

/* Concludes the jobs that are done, or with `wait` all of them. It stops at one that failed. */
bool jobs_collect(struct jobs *jobs, bool wait, struct error *error);

void jobs_cancel(struct jobs *jobs, bool only_about_problem);

/* A cancel callback, whose context is the job. */
bool job_is_cancelled(void *job);
