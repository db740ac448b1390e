/* Slow work that the viewer hands to other threads: writing an export, or searching for a repair.
 */
#pragma once

#include "live/simulation.h"

#include <pthread.h>
#include <stdatomic.h>

struct viewer;

/* The first member of a struct that holds all that the work needs. */
struct job {
    void (*work)(struct job *job); /* on the job's own thread */
    /* Afterwards, on the viewer's thread. It frees the job. */
    void (*conclude)(struct job *job, struct viewer *viewer);
    bool about_packing; /* it means nothing once the packing is switched */
    atomic_bool cancelled, done;
    struct jobs *jobs;
    struct job *next;
    pthread_t thread;
    bool threaded;
};

struct jobs {
    struct job *first;
    simulation_wake *wake;
    void *context;
};

/* If no thread can be had, the work is done at once. */
void jobs_start(struct jobs *jobs, struct job *job);

/* Concludes the jobs that are done. */
void jobs_collect(struct viewer *viewer);

void jobs_cancel(struct jobs *jobs, bool only_about_packing);

/* Cancels the jobs about the packing, and waits for all. */
void jobs_finish(struct viewer *viewer);

/* A cancel callback, whose context is the job. */
bool job_is_cancelled(void *job);
