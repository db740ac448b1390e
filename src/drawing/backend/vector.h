/* Walks a picture for a vector format, gathering shapes of one pen into one path. */
#pragma once

#include "backend/image_format.h"
#include "backend/shapes.h"

/* Each is called in drawing order, with lengths in the picture's units and y pointing down. */
struct vector_writer {
    void (*begin_layer)(void *context, struct rect clip);
    void (*end_layer)(void *context);
    void (*path)(void *context, struct pen pen, const struct shape *shapes, size_t count);
    void (*rounded_rect)(void *context, const struct mark *mark);
    /* `glyphs` are the mark's own, and their clusters are offsets in `text`. */
    void (*text)(void *context, const struct mark *mark, const char *text,
                 const struct placed_glyph *glyphs);
    /* Both are NULL unless the format sets its own type. The first returns whether it wants the
     * phrase's marks too, and if so the second follows them. */
    bool (*begin_phrase)(void *context, const struct phrase *phrase);
    void (*end_phrase)(void *context);
};

/* False if the job was cancelled. */
bool vector_walk(const struct image_job *job, const struct vector_writer *writer, void *context);
