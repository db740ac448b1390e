/* Writes a picture as TikZ, in PostScript points with y pointing down.
 *
 * Text is set at one size and then scaled. A font's own small sizes are wider than those that were
 * measured, and many fonts do not come in every size. */
#include "backend/vector.h"
#include "base/memory.h"
#include "base/text_stream.h"
#include "base/utf8.h"
#include "number/index.h"
#include "picture/tex_text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* TikZ takes time that grows with the square of a path's length. But fills that touch show a seam
 * unless they are in one path. */
enum { STROKES_PER_PATH = 48, FILLS_PER_PATH = 2000, SHAPES_PER_LINE = 3 };

/* In TeX's points. At this size LaTeX's scripts have nearly the proportions of typeset_math's. */
#define TYPE_SIZE 10.95
#define TEX_POINTS_PER_INCH 72.27

/* Makes up the rest of that difference, so that no script is smaller than it was planned. */
#define FORMULA_ENLARGEMENT 1.025

/* Text in a wider font is narrowed to this many times the width that was measured. */
#define WIDTH_ALLOWED 1.12

static const char preamble[] =
    "% A picture by squarepack. It needs \\usepackage{tikz}.\n"
    "\\begin{tikzpicture}[x=1bp,y=-1bp,inner sep=0pt,outer sep=0pt,line cap=butt,line join=miter]\n"
    "% \\spText{WIDTH}{TEXT} sets text in the document's font, no wider than WIDTH.\n"
    "\\def\\spText#1#2{\\normalfont\\fontsize{10.95}{13}\\selectfont\\sbox0{#2}%\n"
    "  \\ifdim\\wd0>#1\\relax\\resizebox{#1}{\\height}{\\usebox0}\\else\\usebox0\\fi}\n"
    "% \\spIfKnown{{A}{B}}{YES}{NO} chooses by whether the document can set those characters.\n"
    "\\def\\spCheck#1{\\ifx\\relax#1\\else\n"
    "  \\ifdefined\\Umathchar\\iffontchar\\spFont`#1 \\else\\def\\spKnown{0}\\fi\n"
    "  \\else\\ifcsname u8:\\detokenize{#1}\\endcsname\\else\\def\\spKnown{0}\\fi\\fi\n"
    "  \\expandafter\\spCheck\\fi}\n"
    "\\long\\def\\spIfKnown#1#2#3{\\def\\spKnown{1}\\spCheck#1{\\relax}\\if1\\spKnown#2\\else#"
    "3\\fi}\n"
    "\\ifdefined\\Umathchar\\node{"
    "\\normalfont\\global\\expandafter\\let\\expandafter\\spFont\\the\\font};\\fi\n";

struct tikz {
    const struct picture *picture;
    FILE *file;
    FILE *stream;  /* where the next command goes: the file, or `later` */
    double points; /* to a device unit */
    struct rect clip;
    /* Text that lies wholly inside the layer follows it unclipped, since it may come out wider. */
    struct text_stream later;
    bool in_fallback;
};

static void put_point(const struct tikz *tikz, const char *before, double x, double y)
{
    fprintf(tikz->stream, "%s(%.2f,%.2f)", before, x * tikz->points, y * tikz->points);
}

static void put_rect(const struct tikz *tikz, struct rect rect)
{
    put_point(tikz, " ", rect.x0, rect.y0);
    put_point(tikz, "rectangle", rect.x1, rect.y1);
}

/* Starts a command, and leaves its options open. */
static void open_command(const struct tikz *tikz, const char *command, struct colour colour)
{
    /* A grey that is stated as one takes only black ink. */
    if (colour.r != colour.g || colour.r != colour.b)
        fprintf(tikz->stream, "\\definecolor{spInk}{RGB}{%d,%d,%d}\\%s[spInk", colour.r, colour.g,
                colour.b, command);
    else if (colour.r)
        fprintf(tikz->stream, "\\definecolor{spInk}{gray}{%.3f}\\%s[spInk", colour.r / 255.0,
                command);
    else
        fprintf(tikz->stream, "\\%s[black", command);
    if (colour.a < 255)
        fprintf(tikz->stream, ",opacity=%.3f", colour.a / 255.0);
}

static void begin_layer(void *context, struct rect clip)
{
    struct tikz *tikz = context;
    tikz->clip = clip;
    text_stream_open(&tikz->later);
    fputs("\\begin{scope}\\clip", tikz->stream);
    put_rect(tikz, clip);
    fputs(";\n", tikz->stream);
}

static void end_layer(void *context)
{
    struct tikz *tikz = context;
    char *later = text_stream_close(&tikz->later);
    fprintf(tikz->file, "\\end{scope}\n%s", later);
    free(later);
}

static void put_short_path(const struct tikz *tikz, struct pen pen, const struct shape *shapes,
                           size_t count)
{
    open_command(tikz, pen.kind == PEN_FILL ? "fill" : "draw", pen.colour);
    if (pen.kind != PEN_FILL)
        fprintf(tikz->stream, ",line width=%.3fbp", pen.width * tikz->points);
    fputs(pen.kind == PEN_DOT ? ",line cap=round]" : "]", tikz->stream);
    for (size_t i = 0; i < count; i++) {
        struct rect rect = shapes[i].rect;
        if (i > 0 && i % SHAPES_PER_LINE == 0)
            fputs("\n ", tikz->stream);
        if (pen.kind == PEN_FILL || pen.kind == PEN_FRAME) {
            put_rect(tikz, rect);
        } else {
            put_point(tikz, " ", rect.x0, rect.y0);
            put_point(tikz, "--", rect.x1, rect.y1);
        }
    }
    fputs(";\n", tikz->stream);
}

static void put_path(void *context, struct pen pen, const struct shape *shapes, size_t count)
{
    size_t most = pen.kind == PEN_FILL ? FILLS_PER_PATH : STROKES_PER_PATH;
    for (size_t first = 0; first < count; first += most)
        put_short_path(context, pen, shapes + first, (size_t)count_min(count - first, most));
}

static void put_rounded_rect(void *context, const struct mark *mark)
{
    const struct tikz *tikz = context;
    open_command(tikz, "fill", mark->colour);
    fprintf(tikz->stream, ",rounded corners=%.2fbp]", mark->size * tikz->points);
    put_rect(tikz, mark->rect);
    fputs(";\n", tikz->stream);
}

static void put_outline(const struct tikz *tikz, const struct mark *mark,
                        const struct placed_glyph *placed)
{
    static const char *const joints[] = {"..controls", "and", ".."};
    const struct outline *outline = &placed->glyph->outline;
    open_command(tikz, "fill", mark->colour);
    fputc(']', tikz->stream);
    for (size_t i = 0; i < outline->count; i++) {
        const struct stroke *stroke = &outline->strokes[i];
        int points = stroke->kind == STROKE_CURVE ? 3 : 1;
        for (int k = 0; k < points; k++) {
            const char *joint = stroke->kind == STROKE_LINE ? "--" : "\n ";
            put_point(tikz, stroke->kind == STROKE_CURVE ? joints[k] : joint,
                      mark->rect.x0 + (placed->x + stroke->x[k]) * mark->size,
                      mark->rect.y0 + (placed->y + stroke->y[k]) * mark->size);
        }
    }
    fputs(";\n", tikz->stream);
}

static void put_node(const struct tikz *tikz, const struct phrase *phrase, const char *tex,
                     bool has_formula)
{
    const char *anchor = "base";
    if (phrase->align != 0.5F)
        anchor = phrase->align < 0.5F ? "base west" : "base east";
    double size = phrase->size * (has_formula ? FORMULA_ENLARGEMENT : 1);
    double scale = size * tikz->points * TEX_POINTS_PER_INCH / 72 / TYPE_SIZE;
    double width = rect_width(phrase->baseline);
    open_command(tikz, "node", phrase->colour);
    fprintf(tikz->stream, ",anchor=%s,scale=%.4f]", anchor, scale);
    put_point(tikz, "at", phrase->baseline.x0 + phrase->align * width, phrase->baseline.y0);
    fprintf(tikz->stream, "{\\spText{%.2fpt}{%s}};", WIDTH_ALLOWED * TYPE_SIZE * width / size, tex);
}

static bool is_ascii(const char *text)
{
    for (; *text; text++)
        if (*text & 0x80)
            return false;
    return true;
}

/* Sets the text. If the document may lack some of its characters, that is the first of two
 * branches, and the result is true: the caller then draws the same as outlines, and calls
 * end_phrase. */
static bool put_tex(struct tikz *tikz, const struct phrase *phrase, const char *tex)
{
    struct rect room = phrase->baseline;
    room.y0 -= 0.7F * phrase->size;
    if (rect_contains(tikz->clip, room))
        tikz->stream = tikz->later.stream;
    bool has_formula = strstr(tex, "$ ") != NULL;
    if (is_ascii(tex)) {
        put_node(tikz, phrase, tex, has_formula);
        fputc('\n', tikz->stream);
        tikz->stream = tikz->file;
        return false;
    }
    fputs("\\spIfKnown{", tikz->stream);
    for (const char *at = tex; *at;) {
        const char *start = at;
        if (unicode_take(&at) >= 128)
            fprintf(tikz->stream, "{%.*s}", (int)(at - start), start);
    }
    fputs("}{", tikz->stream);
    put_node(tikz, phrase, tex, has_formula);
    fputs("}{%\n", tikz->stream);
    tikz->in_fallback = true;
    return true;
}

static bool begin_phrase(void *context, const struct phrase *phrase)
{
    struct tikz *tikz = context;
    return put_tex(tikz, phrase, tikz->picture->text + phrase->tex);
}

static void end_phrase(void *context)
{
    struct tikz *tikz = context;
    fputs("}\n", tikz->stream);
    tikz->stream = tikz->file;
    tikz->in_fallback = false;
}

static void put_outlines(const struct tikz *tikz, const struct mark *mark,
                         const struct placed_glyph *glyphs)
{
    for (uint32_t i = 0; i < mark->glyph_count; i++)
        if (glyphs[i].glyph->outline.count)
            put_outline(tikz, mark, &glyphs[i]);
}

static void put_text(void *context, const struct mark *mark, const char *text,
                     const struct placed_glyph *glyphs)
{
    struct tikz *tikz = context;
    if (tikz->in_fallback) {
        put_outlines(tikz, mark, glyphs);
        return;
    }
    struct text_stream escaped;
    text_stream_open(&escaped);
    tex_put_text(escaped.stream, text);
    char *tex = text_stream_close(&escaped);
    struct phrase label = {
        .baseline = mark->rect, .align = 0.5F, .size = mark->size, .colour = mark->colour};
    if (put_tex(tikz, &label, tex)) {
        put_outlines(tikz, mark, glyphs);
        end_phrase(tikz);
    }
    free(tex);
}

static bool write_tex(const struct image_job *job)
{
    static const struct vector_writer writer = {
        begin_layer, end_layer, put_path, put_rounded_rect, put_text, begin_phrase, end_phrase};
    const struct picture *picture = job->picture;
    struct tikz tikz = {.picture = picture,
                        .file = job->stream,
                        .stream = job->stream,
                        .points = 72 / job->options->units_per_inch};
    fputs(preamble, tikz.file);
    fputs("\\useasboundingbox", tikz.file);
    put_rect(&tikz, (struct rect){0, 0, picture->width, picture->height});
    fputs(";\n", tikz.file);
    bool done = vector_walk(job, &writer, &tikz);
    fputs("\\end{tikzpicture}%\n", tikz.file);
    return done;
}

const struct image_writer image_tex = {"tex", write_tex};
