/* Reads a PNG's view. An editor may have changed the view's kind of chunk, or moved it behind the
 * pixels, so the whole file is read, and every chunk's checksum is checked. */
#include "base/memory.h"
#include "output/image.h"

#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

enum { SIGNATURE_SIZE = 8 };

static void fail(png_structp png, png_const_charp message)
{
    error_set(png_get_error_ptr(png), STATUS_USAGE, "this PNG is damaged (%s)", message);
    png_longjmp(png, 1);
}

static void ignore_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static void take_bytes(png_structp png, png_bytep bytes, size_t count)
{
    if (fread(bytes, 1, count, png_get_io_ptr(png)) != count)
        png_error(png, "it ends early");
}

static bool read_header(png_structp png, png_infop info)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_sig_bytes(png, SIGNATURE_SIZE);
    png_set_chunk_malloc_max(png, IMAGE_MAX_VIEW + 1024);
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    /* Of the chunks that a picture can do without, only those of text are wanted. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT,
                                (png_const_bytep) "iTXt\0zTXt\0tEXt", 3);
    png_read_info(png, info);
    return true;
}

/* libpng promises to reach the chunks behind the pixels only once it has decoded every row. */
static bool read_rest(png_structp png, png_infop info, png_bytep row)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    png_uint_32 height = png_get_image_height(png, info);
    for (int pass = 0; pass < passes; pass++)
        for (png_uint_32 y = 0; y < height; y++)
            png_read_row(png, row, NULL);
    png_read_end(png, info);
    return true;
}

static bool read_chunks(png_structp png, png_infop info)
{
    if (!read_header(png, info))
        return false;
    png_bytep row = memory_new(png_get_rowbytes(png, info), 1);
    bool done = read_rest(png, info, row);
    free(row);
    return done;
}

static char *find_view(png_structp png, png_infop info, struct error *error)
{
    png_textp texts;
    int count = png_get_text(png, info, &texts, NULL);
    for (int i = 0; i < count; i++)
        if (strcmp(texts[i].key, IMAGE_VIEW_KEYWORD) == 0)
            return memory_text(texts[i].text);
    error_set(
        error, STATUS_USAGE,
        "this PNG holds no view: squarepack did not export it, or an editor removed the view");
    return NULL;
}

char *image_read_view(FILE *stream, struct error *error)
{
    png_byte signature[SIGNATURE_SIZE];
    if (fread(signature, sizeof signature, 1, stream) != 1 ||
        png_sig_cmp(signature, 0, sizeof signature) != 0) {
        if (ferror(stream))
            error_set(error, STATUS_FAILED, "cannot read it: %s", strerror(errno));
        else
            error_set(error, STATUS_USAGE, "this is not a PNG file");
        return NULL;
    }
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, error, fail, ignore_warning);
    png_infop info = png_create_info_struct(png);
    if (!info)
        memory_exhausted();
    png_set_read_fn(png, stream, take_bytes);
    char *view = read_chunks(png, info) ? find_view(png, info, error) : NULL;
    png_destroy_read_struct(&png, &info, NULL);
    return view;
}
