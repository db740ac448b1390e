/* Writes a picture as a PNG. It is drawn in bands of about 16 MB, so any size fits in memory. */
#include "backend/image_format.h"
#include "backend/raster.h"
#include "base/memory.h"

#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

enum { BAND_PIXELS = 4 << 20, COMPRESSION_LEVEL = 4 };

struct png_writer {
    const struct image_job *job;
    int width, height;
    bool has_alpha;
    struct raster *raster;
    struct band band;
    png_byte *row;
    png_structp png;
    png_infop info;
};

static void fail(png_structp png, png_const_charp message)
{
    error_set(png_get_error_ptr(png), STATUS_FAILED, "cannot make the PNG: %s", message);
    png_longjmp(png, 1);
}

static void put_bytes(png_structp png, png_bytep bytes, size_t count)
{
    fwrite(bytes, 1, count, png_get_io_ptr(png));
}

static void write_header(const struct png_writer *writer)
{
    png_structp png = writer->png;
    const struct image_options *options = writer->job->options;
    png_set_write_fn(png, writer->job->stream, put_bytes, NULL);
    png_set_IHDR(png, writer->info, (png_uint_32)writer->width, (png_uint_32)writer->height, 8,
                 writer->has_alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_sRGB(png, writer->info, PNG_sRGB_INTENT_PERCEPTUAL);
    png_uint_32 per_metre = (png_uint_32)lround(options->units_per_inch / 0.0254);
    png_set_pHYs(png, writer->info, per_metre, per_metre, PNG_RESOLUTION_METER);
    /* Most rows of a packing repeat the one above, so no other filter is worth trying. */
    png_set_filter(png, 0, PNG_FILTER_UP);
    png_set_compression_level(png, COMPRESSION_LEVEL);
    if (options->view) {
        png_text text = {.compression = PNG_ITXT_COMPRESSION_zTXt,
                         .key = (png_charp)IMAGE_VIEW_KEYWORD,
                         .text = (png_charp)options->view};
        png_set_text(png, writer->info, &text, 1);
    }
    png_write_info(png, writer->info);
}

static png_byte without_alpha(png_byte premultiplied, uint32_t alpha)
{
    if (premultiplied >= alpha)
        return 255;
    return (png_byte)((premultiplied * 255U + alpha / 2) / alpha);
}

static void write_row(const struct png_writer *writer, const uint32_t *pixels)
{
    png_byte *out = writer->row;
    size_t step = writer->has_alpha ? 4 : 3;
    for (const uint32_t *end = pixels + writer->width; pixels < end; pixels++, out += step) {
        uint32_t pixel = *pixels, alpha = pixel >> 24;
        png_byte levels[4] = {(png_byte)(pixel >> 16), (png_byte)(pixel >> 8), (png_byte)pixel,
                              (png_byte)alpha};
        if (alpha > 0 && alpha < 255)
            for (int i = 0; i < 3; i++)
                levels[i] = without_alpha(levels[i], alpha);
        memcpy(out, levels, sizeof levels);
    }
    png_write_row(writer->png, writer->row);
}

static bool write_bands(const struct png_writer *writer)
{
    for (struct band band = writer->band; band.top < writer->height; band.top += band.height) {
        if (!image_may_continue(writer->job))
            return false;
        if (ferror(writer->job->stream))
            return true;
        if (band.height > writer->height - band.top)
            band.height = writer->height - band.top;
        raster_draw(writer->raster, writer->job->picture, band);
        for (int y = 0; y < band.height; y++)
            write_row(writer, band.pixels + (size_t)y * band.stride);
    }
    png_write_end(writer->png, NULL);
    return true;
}

static bool write_all(const struct png_writer *writer)
{
    if (setjmp(png_jmpbuf(writer->png)))
        return false;
    write_header(writer);
    return write_bands(writer);
}

static bool write_png(const struct image_job *job)
{
    const struct picture *picture = job->picture;
    if (fmaxf(picture->width, picture->height) > IMAGE_MAX_PIXELS)
        return error_usage(job->error, "a PNG may have at most %d pixels a side", IMAGE_MAX_PIXELS);
    if (job->options->view && strlen(job->options->view) > IMAGE_MAX_VIEW)
        return error_usage(job->error, "the view is too large to store in a PNG");
    int width = (int)lroundf(picture->width), height = (int)lroundf(picture->height);
    int rows = BAND_PIXELS / width < height ? BAND_PIXELS / width : height;
    struct png_writer writer = {
        .job = job,
        .width = width,
        .height = height,
        .has_alpha = !picture->layer_count || picture->layers[0].background.a < 255,
        .raster = raster_new(),
        .band = {memory_new((size_t)width * (size_t)rows, sizeof(uint32_t)), (size_t)width, width,
                 rows, 0},
        .row = memory_new((size_t)width, 4),
        .png = png_create_write_struct(PNG_LIBPNG_VER_STRING, job->error, fail, NULL),
    };
    writer.info = png_create_info_struct(writer.png);
    if (!writer.info)
        memory_exhausted();
    bool written = write_all(&writer);
    png_destroy_write_struct(&writer.png, &writer.info);
    free(writer.row);
    free(writer.band.pixels);
    raster_free(writer.raster);
    return written;
}

const struct image_writer image_png = {"png", write_png};
