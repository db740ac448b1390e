/* What an image format is: a name, and one function that writes a picture to a stream. To add one,
 * write image_NAME.c, list it in the enum and the declarations below, and add it to the table in
 * output/image.c. A vector format needs only the five functions of vector.h.
 *
 * The same picture and options must give the same bytes, in any locale, at any time and on any
 * thread. */
#pragma once

#include "picture/picture.h"

#include <stdio.h>

enum image_format { IMAGE_BY_NAME, IMAGE_PNG, IMAGE_PDF, IMAGE_SVG, IMAGE_TEX, IMAGE_FORMAT_COUNT };

enum {
    IMAGE_MAX_PIXELS = 200000,  /* a side of a PNG */
    IMAGE_MAX_VIEW = 256 << 20, /* bytes */
};

/* Of the PNG chunk that holds the view. */
#define IMAGE_VIEW_KEYWORD "squarepack"

/* How an SVG holds its letters: as outlines with invisible text over them, or as one of the two. */
enum svg_text { SVG_TEXT_BOTH, SVG_TEXT_OUTLINES, SVG_TEXT_EDITABLE };

struct image_options {
    enum image_format format;
    double units_per_inch; /* for a PNG, its DPI */
    const char *view;      /* UTF-8, or NULL; only a PNG keeps it */
    /* Polled now and then, unless NULL. True ends the writing with STATUS_INTERRUPTED. */
    bool (*cancelled)(void *context);
    void *context;
    enum svg_text svg_text;
};

struct image_job {
    const struct picture *picture;
    const struct image_options *options;
    FILE *stream;
    struct error *error;
};

struct image_writer {
    const char *name; /* also the ending of its files, without the dot */
    /* False, with the job's error set, on failure. A failed write to the stream is left for the
     * stream's owner to find. */
    bool (*write)(const struct image_job *job);
};

/* One device unit is a pixel. 8-bit sRGB, with alpha unless the first layer's background is opaque.
 * The DPI is recorded, and the view goes in a compressed iTXt chunk. */
extern const struct image_writer image_png;

/* Version 1.5, with fonts embedded as subsets, no date and no page group. Greys take only black
 * ink. */
extern const struct image_writer image_pdf;

/* Version 1.1. By default letters are outlines, so no font need be installed, and each string lies
 * over them as invisible text to search and copy. */
extern const struct image_writer image_svg;

/* A TikZ picture to \input, whose text is set in the document's own fonts. */
extern const struct image_writer image_tex;

/* A writer calls this now and then. False, with the error set, once the caller has cancelled. */
static inline bool image_may_continue(const struct image_job *job)
{
    if (!job->options->cancelled || !job->options->cancelled(job->options->context))
        return true;
    error_set(job->error, STATUS_INTERRUPTED, "the export was cancelled");
    return false;
}
