#include "backend/vector.h"

#include "backend/tile_shapes.h"

#include <math.h>
#include <stdlib.h>

/* Keeps an SVG attribute well below the 10 MB at which libxml2 gives up. */
enum { MAX_PATH_SHAPES = 100000 };

/* A pixel or more on any screen that shows the page at its own size. */
#define BLEED_INCHES (1.0 / 72)

struct walk {
    const struct image_job *job;
    const struct vector_writer *writer;
    void *context;
    struct shapes waiting;
    size_t next_phrase;
};

static void flush(struct walk *walk)
{
    const struct shape *shapes = walk->waiting.items;
    size_t count = walk->waiting.count;
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && end - first < MAX_PATH_SHAPES &&
               pen_compare(shapes[end].pen, shapes[first].pen) == 0)
            end++;
        walk->writer->path(walk->context, shapes[first].pen, shapes + first, end - first);
    }
    walk->waiting.count = 0;
}

static void walk_mark(struct walk *walk, const struct mark *mark)
{
    struct rect rect = mark->rect;
    float longest = fmaxf(rect.x1 - rect.x0, rect.y1 - rect.y0);
    bool is_disc = longest <= 2.001F * mark->size;
    if (mark->kind == MARK_TEXT) {
        flush(walk);
        const struct picture *picture = walk->job->picture;
        walk->writer->text(walk->context, mark, picture->text + mark->text,
                           picture->glyphs + mark->first_glyph);
    } else if (mark->kind == MARK_LINE) {
        shapes_add(&walk->waiting, (struct pen){PEN_LINE, mark->colour, mark->size}, rect);
    } else if (mark_is_box(mark)) {
        shapes_add(&walk->waiting, (struct pen){PEN_FILL, mark->colour, 0}, rect);
    } else if (is_disc) {
        float x = rect.x0 + mark->size, y = rect.y0 + mark->size;
        shapes_add(&walk->waiting, (struct pen){PEN_DOT, mark->colour, 2 * mark->size},
                   (struct rect){x, y, x, y});
    } else {
        flush(walk);
        walk->writer->rounded_rect(walk->context, mark);
    }
}

/* Walks a mark, or the phrase that starts with it. Returns how many marks that was. */
static size_t walk_from(struct walk *walk, size_t first)
{
    const struct picture *picture = walk->job->picture;
    const struct phrase *phrase = NULL;
    while (walk->next_phrase < picture->phrase_count &&
           picture->phrases[walk->next_phrase].first_mark <= first)
        phrase = &picture->phrases[walk->next_phrase++];
    if (!walk->writer->begin_phrase || !phrase || phrase->first_mark != first) {
        walk_mark(walk, &picture->marks[first]);
        return 1;
    }
    flush(walk);
    if (walk->writer->begin_phrase(walk->context, phrase)) {
        for (size_t i = 0; i < phrase->mark_count; i++)
            walk_mark(walk, &picture->marks[first + i]);
        flush(walk);
        walk->writer->end_phrase(walk->context);
    }
    return phrase->mark_count;
}

static void walk_layer(struct walk *walk, const struct layer *layer)
{
    const struct picture *picture = walk->job->picture;
    walk->writer->begin_layer(walk->context, layer->clip);
    shapes_add(&walk->waiting, (struct pen){PEN_FILL, layer->background, 0}, layer->clip);
    shapes_add(&walk->waiting, (struct pen){PEN_FILL, layer->ground_colour, 0}, layer->ground);
    flush(walk);
    shapes_of_tiles(&walk->waiting, picture, layer,
                    (float)(walk->job->options->units_per_inch * BLEED_INCHES));
    for (size_t i = 0; i < layer->mark_count;)
        i += walk_from(walk, layer->first_mark + i);
    flush(walk);
    walk->writer->end_layer(walk->context);
}

bool vector_walk(const struct image_job *job, const struct vector_writer *writer, void *context)
{
    struct walk walk = {job, writer, context, {0}, 0};
    bool going = image_may_continue(job);
    for (size_t i = 0; going && i < job->picture->layer_count; i++) {
        if (!rect_is_empty(job->picture->layers[i].clip))
            walk_layer(&walk, &job->picture->layers[i]);
        going = image_may_continue(job);
    }
    free(walk.waiting.items);
    return going;
}
