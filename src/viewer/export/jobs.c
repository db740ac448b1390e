#include "export/jobs.h"

static void *run(void *argument)
{
    struct job *job = argument;
    job->work(job);
    job->done = true;
    waker_wake(job->waker);
    return NULL;
}

void jobs_start(struct jobs *jobs, struct job *job)
{
    struct job **end = &jobs->first;
    while (*end)
        end = &(*end)->next;
    *end = job;
    job->waker = jobs->waker;
    job->threaded = pthread_create(&job->thread, NULL, run, job) == 0;
    if (!job->threaded)
        run(job);
}

bool jobs_collect(struct jobs *jobs, bool wait, struct error *error)
{
    struct job **link = &jobs->first;
    while (*link) {
        struct job *job = *link;
        if (!wait && !job->done) {
            link = &job->next;
            continue;
        }
        if (job->threaded)
            pthread_join(job->thread, NULL);
        *link = job->next;
        if (!job->conclude(job, error))
            return false;
    }
    return true;
}

void jobs_cancel(struct jobs *jobs, bool only_about_problem)
{
    for (struct job *job = jobs->first; job; job = job->next)
        if (job->about_problem || !only_about_problem)
            job->cancelled = true;
}

bool job_is_cancelled(void *job)
{
    return ((struct job *)job)->cancelled;
}
