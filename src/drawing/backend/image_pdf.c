/* Writes a picture as a PDF, through cairo.
 *
 * cairo rounds a page's coordinates to 1/256 pt. So the picture is recorded at a larger scale, and
 * the page holds that recording as a form, scaled down by the viewer. */
#include "backend/cairo_paths.h"
#include "backend/pdf_grey.h"
#include "backend/pdf_page_group.h"
#include "backend/vector.h"
#include "base/memory.h"
#include "base/text_stream.h"
#include "picture/font_file.h"

#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* Units along the recording's longer side, about: inside the 32767 that old viewers allow. */
#define RECORDING_SIDE 30000.0

/* cairo shares its open fonts among all PDFs, so they are written one at a time. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

struct pdf {
    cairo_t *cairo;
    cairo_font_face_t **faces; /* by the number of the font file */
    size_t face_count, face_room;
};

static void trace_rect(cairo_t *cairo, struct rect rect)
{
    cairo_rectangle(cairo, rect.x0, rect.y0, (double)rect.x1 - rect.x0, (double)rect.y1 - rect.y0);
}

static void begin_layer(void *context, struct rect clip)
{
    cairo_t *cairo = ((struct pdf *)context)->cairo;
    cairo_save(cairo);
    trace_rect(cairo, clip);
    cairo_clip(cairo);
}

static void end_layer(void *context)
{
    cairo_restore(((struct pdf *)context)->cairo);
}

static void draw_path(void *context, struct pen pen, const struct shape *shapes, size_t count)
{
    cairo_t *cairo = ((struct pdf *)context)->cairo;
    for (size_t i = 0; i < count; i++) {
        struct rect rect = shapes[i].rect;
        if (pen.kind == PEN_FILL || pen.kind == PEN_FRAME) {
            trace_rect(cairo, rect);
        } else {
            cairo_move_to(cairo, rect.x0, rect.y0);
            cairo_line_to(cairo, rect.x1, rect.y1);
        }
    }
    trace_set_colour(cairo, pen.colour);
    cairo_set_line_width(cairo, pen.width);
    cairo_set_line_cap(cairo, pen.kind == PEN_DOT ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    if (pen.kind == PEN_FILL)
        cairo_fill(cairo);
    else
        cairo_stroke(cairo);
}

static void draw_rounded_rect(void *context, const struct mark *mark)
{
    cairo_t *cairo = ((struct pdf *)context)->cairo;
    trace_rounded_rect(cairo, mark->rect, mark->size);
    trace_set_colour(cairo, mark->colour);
    cairo_fill(cairo);
}

static cairo_font_face_t *face_of(struct pdf *pdf, const struct font_file *file)
{
    size_t number = (size_t)file->number;
    pdf->faces = memory_reserve(pdf->faces, &pdf->face_room, number + 1, sizeof(void *));
    while (pdf->face_count <= number)
        pdf->faces[pdf->face_count++] = NULL;
    if (!pdf->faces[number]) {
        FcPattern *pattern = FcPatternBuild(NULL, FC_FILE, FcTypeString, file->location.path,
                                            FC_INDEX, FcTypeInteger, file->location.index, NULL);
        if (!pattern)
            memory_exhausted();
        pdf->faces[number] = cairo_ft_font_face_create_for_pattern(pattern);
        FcPatternDestroy(pattern);
    }
    return pdf->faces[number];
}

/* Copies a cluster's text, and returns its new length. poppler reverses the letters within a
 * right-to-left ligature, which would misspell many Arabic words. So lam with alef is spelt as
 * Unicode's one character for the pair, which normalises to the two letters. */
static size_t spell_cluster(char *spelling, const char *text, size_t length)
{
    static const struct {
        const char *letters, *ligature;
    } pairs[] = {
        {"\u0644\u0622", "\ufef5"},
        {"\u0644\u0623", "\ufef7"},
        {"\u0644\u0625", "\ufef9"},
        {"\u0644\u0627", "\ufefb"},
    };
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        if (length == strlen(pairs[i].letters) && memcmp(text, pairs[i].letters, length) == 0) {
            text = pairs[i].ligature;
            length = strlen(text);
            break;
        }
    }
    memcpy(spelling, text, length);
    return length;
}

/* Shows glyphs of one font file, which stand for the text up to the offset `text_end`. */
static void show_run(struct pdf *pdf, const struct mark *mark, const char *text, size_t text_end,
                     const struct placed_glyph *glyphs, size_t count)
{
    cairo_glyph_t *shown = memory_new(count, sizeof *shown);
    cairo_text_cluster_t *clusters = memory_new(count, sizeof *clusters);
    char *spelling = memory_new(text_end - glyphs[0].cluster, 1);
    int cluster_count = 0;
    size_t size = 0;
    for (size_t i = 0; i < count; i++) {
        shown[i] = (cairo_glyph_t){glyphs[i].glyph->index,
                                   mark->rect.x0 + (double)glyphs[i].x * mark->size,
                                   mark->rect.y0 + (double)glyphs[i].y * mark->size};
        clusters[cluster_count].num_glyphs++;
        size_t start = glyphs[i].cluster;
        size_t end = i + 1 < count ? glyphs[i + 1].cluster : text_end;
        if (end == start)
            continue;
        size_t length = spell_cluster(spelling + size, text + start, end - start);
        clusters[cluster_count++].num_bytes = (int)length;
        size += length;
    }
    cairo_set_font_face(pdf->cairo, face_of(pdf, glyphs[0].glyph->file));
    cairo_show_text_glyphs(pdf->cairo, spelling, (int)size, shown, (int)count, clusters,
                           cluster_count, 0);
    free(spelling);
    free(clusters);
    free(shown);
}

static void draw_text(void *context, const struct mark *mark, const char *text,
                      const struct placed_glyph *glyphs)
{
    struct pdf *pdf = context;
    trace_set_colour(pdf->cairo, mark->colour);
    cairo_set_font_size(pdf->cairo, mark->size);
    size_t count = mark->glyph_count;
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && glyphs[end].glyph->file == glyphs[first].glyph->file)
            end++;
        size_t text_end = end < count ? glyphs[end].cluster : strlen(text);
        show_run(pdf, mark, text, text_end, glyphs + first, end - first);
    }
}

static bool check(const struct image_job *job, cairo_status_t status)
{
    if (status != CAIRO_STATUS_SUCCESS)
        return error_failed(job->error, "cannot make the PDF: %s", cairo_status_to_string(status));
    return true;
}

static bool record(const struct image_job *job, cairo_surface_t *recording, double scale)
{
    static const struct vector_writer writer = {
        begin_layer, end_layer, draw_path, draw_rounded_rect, draw_text, NULL, NULL};
    struct pdf pdf = {.cairo = cairo_create(recording)};
    cairo_scale(pdf.cairo, scale, scale);
    cairo_font_options_t *unhinted = cairo_font_options_create();
    cairo_font_options_set_hint_style(unhinted, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(unhinted, CAIRO_HINT_METRICS_OFF);
    cairo_set_font_options(pdf.cairo, unhinted);
    cairo_font_options_destroy(unhinted);
    bool done = vector_walk(job, &writer, &pdf) && check(job, cairo_status(pdf.cairo));
    cairo_destroy(pdf.cairo);
    for (size_t i = 0; i < pdf.face_count; i++)
        cairo_font_face_destroy(pdf.faces[i]);
    free(pdf.faces);
    return done;
}

static cairo_status_t put_bytes(void *stream, const unsigned char *bytes, unsigned count)
{
    fwrite(bytes, 1, count, stream);
    return CAIRO_STATUS_SUCCESS;
}

static bool write_page(const struct image_job *job, cairo_surface_t *recording, double scale)
{
    double points = 72 / job->options->units_per_inch;
    struct text_stream bytes;
    text_stream_open(&bytes);
    cairo_surface_t *page = cairo_pdf_surface_create_for_stream(
        put_bytes, bytes.stream, job->picture->width * points, job->picture->height * points);
    cairo_pdf_surface_restrict_to_version(page, CAIRO_PDF_VERSION_1_5);
    cairo_pdf_surface_set_metadata(page, CAIRO_PDF_METADATA_CREATOR, "squarepack");
    cairo_pdf_surface_set_metadata(page, CAIRO_PDF_METADATA_CREATE_DATE, "");
    cairo_t *cairo = cairo_create(page);
    cairo_scale(cairo, points / scale, points / scale);
    cairo_set_source_surface(cairo, recording, 0, 0);
    cairo_paint(cairo);
    bool painted = check(job, cairo_status(cairo));
    cairo_destroy(cairo);
    cairo_surface_finish(page);
    bool done = painted && check(job, cairo_surface_status(page));
    cairo_surface_destroy(page);
    char *pdf = text_stream_close(&bytes);
    pdf_remove_page_group(pdf, bytes.size);
    pdf_state_greys(pdf, bytes.size);
    fwrite(pdf, 1, bytes.size, job->stream);
    free(pdf);
    return done;
}

static bool write_pdf(const struct image_job *job)
{
    const struct picture *picture = job->picture;
    /* A recorded unit is a power of two in points, so that its scale prints exactly. */
    double points = 72 / job->options->units_per_inch;
    double longest = fmaxf(picture->width, picture->height) * points;
    double scale = points * exp2(fmin(floor(log2(RECORDING_SIDE / longest)), 5));
    cairo_rectangle_t extent = {0, 0, ceil(picture->width * scale), ceil(picture->height * scale)};
    pthread_mutex_lock(&lock);
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &extent);
    bool done = record(job, recording, scale) && write_page(job, recording, scale);
    cairo_surface_destroy(recording);
    pthread_mutex_unlock(&lock);
    return done;
}

const struct image_writer image_pdf = {"pdf", write_pdf};
