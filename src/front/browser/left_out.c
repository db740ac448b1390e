/* The outputs that a browser cannot make. No control offers them, but `export` can be given any
 * name, and shared code refers to them. */
#include "backend/image_format.h"
#include "output/film.h"

static bool refuse(const char *what, struct error *error)
{
    return error_usage(error, "only the desktop program makes %s", what);
}

static bool write_pdf(const struct image_job *job)
{
    return refuse("a PDF; an SVG has the same shapes", job->error);
}

const struct image_writer image_pdf = {"pdf", write_pdf};

struct film *film_open(const char *target, const struct film_options *options, struct error *error)
{
    (void)target, (void)options;
    refuse("films", error);
    return NULL;
}

bool film_is_video(const char *target)
{
    (void)target;
    return false;
}

bool film_add(struct film *film, const struct picture *picture, const char *view,
              struct error *error)
{
    (void)film, (void)picture, (void)view;
    return refuse("films", error);
}

bool film_finish(struct film *film, struct error *error)
{
    (void)film;
    return refuse("films", error);
}

void film_abandon(struct film *film)
{
    (void)film;
}
