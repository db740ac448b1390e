#include "viewer/viewer.h"

static void *run(void *argument)
{
    struct job *job = argument;
    job->work(job);
    job->done = true;
    if (job->jobs->wake)
        job->jobs->wake(job->jobs->context);
    return NULL;
}

void jobs_start(struct jobs *jobs, struct job *job)
{
    struct job **end = &jobs->first;
    while (*end)
        end = &(*end)->next;
    *end = job;
    job->jobs = jobs;
    job->threaded = pthread_create(&job->thread, NULL, run, job) == 0;
    if (!job->threaded)
        run(job);
}

static void conclude(struct viewer *viewer, struct job **link)
{
    struct job *job = *link;
    if (job->threaded)
        pthread_join(job->thread, NULL);
    *link = job->next;
    job->conclude(job, viewer);
}

void jobs_collect(struct viewer *viewer)
{
    for (struct job **link = &viewer->jobs.first; *link;) {
        if ((*link)->done)
            conclude(viewer, link);
        else
            link = &(*link)->next;
    }
}

void jobs_cancel(struct jobs *jobs, bool only_about_packing)
{
    for (struct job *job = jobs->first; job; job = job->next)
        if (job->about_packing || !only_about_packing)
            job->cancelled = true;
}

void jobs_finish(struct viewer *viewer)
{
    jobs_cancel(&viewer->jobs, true);
    while (viewer->jobs.first)
        conclude(viewer, &viewer->jobs.first);
}

bool job_is_cancelled(void *job)
{
    return ((struct job *)job)->cancelled;
}
