/* Writes a picture as SVG. cairo is not used, since its SVG has no text, rounds to 1/256 pt and
 * spells every corner in full. Coordinates are rounded to a grid first, so relative moves gather no
 * error. */
#include "backend/vector.h"
#include "base/memory.h"
#include "base/text_stream.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

/* The grid has at least this many steps to the inch. */
#define MIN_STEPS 60000.0
/* Glyphs are defined at this size, in whole numbers. */
#define GLYPH_EM 2048

/* Stands for the start of an id until that is known. No text has a control character. */
#define PREFIX "\001"

enum { SHAPES_PER_LINE = 16 };

struct svg {
    FILE *stream;
    enum svg_text text;
    int decimals;
    long long steps; /* to a device unit: 10 to the decimals */
    int layer_count;
    const struct outline **glyphs; /* those defined so far; the index is the id */
    size_t glyph_count, glyph_room;
};

static long long on_grid(const struct svg *svg, double value)
{
    return llround(value * (double)svg->steps);
}

/* As a decimal with no needless zero, such as 0, 2.5 or -.25. */
static void put_steps(const struct svg *svg, const char *before, long long steps)
{
    long long whole = llabs(steps) / svg->steps;
    long long fraction = llabs(steps) % svg->steps;
    fputs(before, svg->stream);
    if (steps < 0)
        fputc('-', svg->stream);
    if (whole != 0 || fraction == 0)
        fprintf(svg->stream, "%lld", whole);
    if (fraction == 0)
        return;
    int decimals = svg->decimals;
    for (; fraction % 10 == 0; fraction /= 10)
        decimals--;
    fprintf(svg->stream, ".%0*lld", decimals, fraction);
}

static void put_attribute(const struct svg *svg, const char *name, double value)
{
    fprintf(svg->stream, " %s=\"", name);
    put_steps(svg, "", on_grid(svg, value));
    fputc('"', svg->stream);
}

static void put_colour(const struct svg *svg, const char *name, struct colour colour)
{
    fprintf(svg->stream, " %s=\"#%02x%02x%02x\"", name, colour.r, colour.g, colour.b);
    if (colour.a < 255)
        fprintf(svg->stream, " %s-opacity=\"%.3f\"", name, colour.a / 255.0);
}

static void open_rect(const struct svg *svg, struct rect rect)
{
    fputs("<rect", svg->stream);
    put_attribute(svg, "x", rect.x0);
    put_attribute(svg, "y", rect.y0);
    put_attribute(svg, "width", rect.x1 - rect.x0);
    put_attribute(svg, "height", rect.y1 - rect.y0);
}

static void begin_layer(void *context, struct rect clip)
{
    struct svg *svg = context;
    fprintf(svg->stream, "<clipPath id=\"" PREFIX "layer%d\">", ++svg->layer_count);
    open_rect(svg, clip);
    fprintf(svg->stream, "/></clipPath>\n<g clip-path=\"url(#" PREFIX "layer%d)\">\n",
            svg->layer_count);
}

static void end_layer(void *context)
{
    fputs("</g>\n", ((struct svg *)context)->stream);
}

static void put_shape(const struct svg *svg, bool closed, long long dx, long long dy)
{
    if (closed) {
        put_steps(svg, "h", dx);
        put_steps(svg, "v", dy);
        put_steps(svg, "h", -dx);
        fputc('z', svg->stream);
    } else if (dx && dy) {
        put_steps(svg, "l", dx);
        put_steps(svg, " ", dy);
    } else if (dy) {
        put_steps(svg, "v", dy);
    } else {
        put_steps(svg, "h", dx);
    }
}

static void put_path(void *context, struct pen pen, const struct shape *shapes, size_t count)
{
    const struct svg *svg = context;
    fputs("<path", svg->stream);
    put_colour(svg, pen.kind == PEN_FILL ? "fill" : "stroke", pen.colour);
    if (pen.kind != PEN_FILL)
        fprintf(svg->stream, " stroke-width=\"%.4g\"", pen.width);
    fputs(pen.kind == PEN_DOT ? " stroke-linecap=\"round\" d=\"" : " d=\"", svg->stream);
    bool closed = pen.kind == PEN_FILL || pen.kind == PEN_FRAME;
    long long pen_x = 0, pen_y = 0;
    for (size_t i = 0; i < count; i++) {
        struct rect rect = shapes[i].rect;
        long long x = on_grid(svg, rect.x0), dx = on_grid(svg, rect.x1) - x;
        long long y = on_grid(svg, rect.y0), dy = on_grid(svg, rect.y1) - y;
        /* Viewers add relative moves in single precision, so each line starts afresh. */
        if (i % SHAPES_PER_LINE == 0) {
            put_steps(svg, i == 0 ? "M" : "\nM", x);
            put_steps(svg, " ", y);
        } else {
            put_steps(svg, "m", x - pen_x);
            put_steps(svg, " ", y - pen_y);
        }
        put_shape(svg, closed, dx, dy);
        pen_x = closed ? x : x + dx;
        pen_y = closed ? y : y + dy;
    }
    fputs("\"/>\n", svg->stream);
}

static void put_rounded_rect(void *context, const struct mark *mark)
{
    const struct svg *svg = context;
    open_rect(svg, mark->rect);
    put_attribute(svg, "rx", mark->size);
    put_colour(svg, "fill", mark->colour);
    fputs("/>\n", svg->stream);
}

static size_t define_glyph(struct svg *svg, const struct outline *outline)
{
    for (size_t id = 0; id < svg->glyph_count; id++)
        if (svg->glyphs[id] == outline)
            return id;
    svg->glyphs =
        memory_reserve(svg->glyphs, &svg->glyph_room, svg->glyph_count + 1, sizeof(void *));
    svg->glyphs[svg->glyph_count] = outline;
    return svg->glyph_count++;
}

static void put_stroke(const struct svg *svg, const struct stroke *stroke)
{
    static const char letters[] = {[STROKE_MOVE] = 'M', [STROKE_LINE] = 'L', [STROKE_CURVE] = 'C'};
    int points = stroke->kind == STROKE_CURVE ? 3 : 1;
    for (int k = 0; k < points; k++)
        fprintf(svg->stream, "%c%ld %ld", k == 0 ? letters[stroke->kind] : ' ',
                lroundf(stroke->x[k] * GLYPH_EM), lroundf(stroke->y[k] * GLYPH_EM));
}

static void put_glyph_definitions(const struct svg *svg)
{
    fputs("<defs>\n", svg->stream);
    for (size_t id = 0; id < svg->glyph_count; id++) {
        fprintf(svg->stream, "<path id=\"" PREFIX "g%zu\" d=\"", id);
        for (size_t i = 0; i < svg->glyphs[id]->count; i++)
            put_stroke(svg, &svg->glyphs[id]->strokes[i]);
        fputs("\"/>\n", svg->stream);
    }
    fputs("</defs>\n", svg->stream);
}

static void put_escaped(const struct svg *svg, const char *text)
{
    for (; *text; text++) {
        if (*text == '&')
            fputs("&amp;", svg->stream);
        else if (*text == '<')
            fputs("&lt;", svg->stream);
        else if (*text == '>')
            fputs("&gt;", svg->stream);
        else
            fputc(*text, svg->stream);
    }
}

static void put_glyph_use(struct svg *svg, const struct placed_glyph *placed)
{
    if (!placed->glyph->outline.count)
        return;
    fprintf(svg->stream, "<use xlink:href=\"#" PREFIX "g%zu\" x=\"%ld\"",
            define_glyph(svg, &placed->glyph->outline), lrintf(placed->x * GLYPH_EM));
    if (placed->y != 0)
        fprintf(svg->stream, " y=\"%ld\"", lrintf(placed->y * GLYPH_EM));
    fputs("/>", svg->stream);
}

static void put_hidden_text(const struct svg *svg, const struct mark *mark, const char *text)
{
    double width = ((double)mark->rect.x1 - mark->rect.x0) / mark->size * GLYPH_EM;
    fprintf(svg->stream, "<text fill-opacity=\"0\" textLength=\"%.0f\"", width);
    /* The origin is the left end, which is where right-to-left text ends. */
    if (mark->right_to_left)
        fputs(" direction=\"rtl\" unicode-bidi=\"embed\" text-anchor=\"end\"", svg->stream);
    fputc('>', svg->stream);
    put_escaped(svg, text);
    fputs("</text>", svg->stream);
}

/* It is centred, so that it stays in its piece in whatever font it ends up. */
static void put_editable_text(const struct svg *svg, const struct mark *mark, const char *text)
{
    static const char *const faces[FACE_COUNT] = {
        [FACE_SERIF] = "",
        [FACE_ITALIC] = " font-style=\"italic\"",
        [FACE_SANS] = " font-family=\"sans-serif\"",
        [FACE_SANS_BOLD] = " font-family=\"sans-serif\" font-weight=\"bold\"",
    };
    fprintf(svg->stream, "<text xml:space=\"preserve\" text-anchor=\"middle\"%s",
            faces[mark->face]);
    put_attribute(svg, "x", (mark->rect.x0 + mark->rect.x1) / 2);
    put_attribute(svg, "y", mark->rect.y0);
    put_attribute(svg, "font-size", mark->size);
    put_colour(svg, "fill", mark->colour);
    if (mark->right_to_left)
        fputs(" direction=\"rtl\" unicode-bidi=\"embed\"", svg->stream);
    fputc('>', svg->stream);
    put_escaped(svg, text);
    fputs("</text>\n", svg->stream);
}

static void put_text(void *context, const struct mark *mark, const char *text,
                     const struct placed_glyph *glyphs)
{
    struct svg *svg = context;
    if (svg->text == SVG_TEXT_EDITABLE) {
        put_editable_text(svg, mark, text);
        return;
    }
    put_steps(svg, "<g transform=\"translate(", on_grid(svg, mark->rect.x0));
    put_steps(svg, " ", on_grid(svg, mark->rect.y0));
    fprintf(svg->stream, ") scale(%.6g)\"", mark->size / GLYPH_EM);
    put_colour(svg, "fill", mark->colour);
    fputc('>', svg->stream);
    for (uint32_t i = 0; i < mark->glyph_count; i++)
        put_glyph_use(svg, &glyphs[i]);
    if (svg->text == SVG_TEXT_BOTH)
        put_hidden_text(svg, mark, text);
    fputs("</g>\n", svg->stream);
}

/* Files that are pasted into one web page share their ids. So each id starts with a digest of its
 * whole file. */
static void put_with_prefix(FILE *stream, char *draft)
{
    uint64_t hash = XXH3_64bits(draft, strlen(draft));
    fputs(strsep(&draft, PREFIX), stream);
    while (draft)
        fprintf(stream, "s%012" PRIx64 "-%s", hash >> 16, strsep(&draft, PREFIX));
}

static bool write_svg(const struct image_job *job)
{
    static const struct vector_writer writer = {begin_layer, end_layer, put_path, put_rounded_rect,
                                                put_text,    NULL,      NULL};
    double per_inch = job->options->units_per_inch;
    double width = job->picture->width, height = job->picture->height;
    struct text_stream draft;
    text_stream_open(&draft);
    struct svg svg = {.stream = draft.stream, .text = job->options->svg_text, .steps = 1};
    for (; (double)svg.steps * per_inch < MIN_STEPS; svg.steps *= 10)
        svg.decimals++;
    fprintf(svg.stream,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
            " version=\"1.1\" width=\"%.7gpt\" height=\"%.7gpt\" viewBox=\"0 0 %.7g %.7g\""
            " fill=\"none\" font-family=\"'CMU Serif', serif\" font-size=\"%d\">\n",
            width * 72 / per_inch, height * 72 / per_inch, width, height, GLYPH_EM);
    bool done = vector_walk(job, &writer, &svg);
    put_glyph_definitions(&svg);
    fputs("</svg>\n", svg.stream);
    free(svg.glyphs);
    char *text = text_stream_close(&draft);
    put_with_prefix(job->stream, text);
    free(text);
    return done;
}

const struct image_writer image_svg = {"svg", write_svg};
