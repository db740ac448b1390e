/* A GIF's palette depends on all of its frames. Rather than have ffmpeg hold them in memory, a
 * first run stores them losslessly and finds the palette, and a second run applies it. */
#include "output/video.h"

#include "backend/raster.h"
#include "base/memory.h"
#include "base/output_file.h"
#include "output/ffmpeg.h"

#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>

/* Browsers slow down a GIF that is any faster. */
#define MAX_GIF_RATE 50

#define RAW_INPUT(size, rate)                                                                      \
    "-f", "rawvideo", "-pixel_format", "rgb32", "-video_size", size, "-framerate", rate, "-i",     \
        "pipe:0"
#define REPEATABLE "-fflags", "+bitexact", "-flags:v", "+bitexact"

/* A temporary file, and its name in the form that ffmpeg takes for nothing but a file. */
struct output {
    struct outfile file;
    char *url;
};

struct video {
    bool is_gif;
    double rate;
    struct output result, frames, palette;
    struct ffmpeg ffmpeg;
    struct raster *raster;
    struct band band;
};

static bool open_output(struct output *output, const char *path, struct error *error)
{
    struct stat old;
    if (stat(path, &old) == 0 && !S_ISREG(old.st_mode))
        return error_failed(error, "cannot write %s: a film must be an ordinary file", path);
    if (!outfile_open(&output->file, path, error))
        return false;
    output->url = memory_format("file:%s", output->file.temporary);
    return true;
}

static void close_output(struct output *output)
{
    outfile_abandon(&output->file);
    free(output->url);
}

/* The bytes depend on the number of threads, so it is fixed. Newer versions of ffmpeg take the
 * colour tags from the frames, and older ones from the options, so both have them. */
static bool start_mp4(struct video *video, const char *size, const char *rate, struct error *error)
{
    int right = video->band.width % 2, bottom = video->band.height % 2;
    char filter[300];
    snprintf(filter, sizeof filter,
             "format=gbrp,pad=iw+%d:ih+%d,fillborders=right=%d:bottom=%d,"
             "scale=out_color_matrix=bt709:flags=bicubic+accurate_rnd+bitexact,format=yuv420p,"
             "setparams=color_primaries=bt709:color_trc=iec61966-2-1:colorspace=bt709",
             right, bottom, right, bottom);
    /* clang-format off */
    const char *arguments[] = {
        RAW_INPUT(size, rate), "-vf", filter,
        "-c:v", "libx264", "-preset", "fast", "-crf", "16", "-threads", "4",
        "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "iec61966-2-1",
        "-movflags", "+faststart", REPEATABLE, "-f", "mp4", video->result.url, NULL,
    };
    /* clang-format on */
    return ffmpeg_start(&video->ffmpeg, arguments, error);
}

static bool start_gif(struct video *video, const char *size, const char *rate, struct error *error)
{
    /* clang-format off */
    const char *arguments[] = {
        RAW_INPUT(size, rate),
        "-c:v", "ffv1", "-f", "nut", video->frames.url,
        "-vf", "palettegen", "-c:v", "png", "-f", "image2pipe", video->palette.url, NULL,
    };
    /* clang-format on */
    return ffmpeg_start(&video->ffmpeg, arguments, error);
}

/* Flat colours need no dither, and compress far better without. */
static bool apply_palette(struct video *video, struct error *error)
{
    char filter[100];
    snprintf(filter, sizeof filter,
             "[0:v]fps=%g[v];[v][1:v]paletteuse=dither=none:diff_mode=rectangle",
             fmin(video->rate, MAX_GIF_RATE));
    /* clang-format off */
    const char *arguments[] = {
        "-f", "nut", "-i", video->frames.url, "-f", "png_pipe", "-i", video->palette.url,
        "-filter_complex", filter, REPEATABLE, "-f", "gif", video->result.url, NULL,
    };
    /* clang-format on */
    return ffmpeg_start(&video->ffmpeg, arguments, error) && ffmpeg_finish(&video->ffmpeg, error);
}

static bool start_encoder(struct video *video, const char *path, struct video_options options,
                          struct error *error)
{
    char size[32], rate[32];
    snprintf(size, sizeof size, "%dx%d", options.width, options.height);
    snprintf(rate, sizeof rate, "%g", options.rate);
    if (!open_output(&video->result, path, error))
        return false;
    if (!options.is_gif)
        return start_mp4(video, size, rate, error);
    if (!open_output(&video->frames, path, error) || !open_output(&video->palette, path, error))
        return false;
    return start_gif(video, size, rate, error);
}

struct video *video_open(const char *path, struct video_options options, struct error *error)
{
    struct video *video = memory_new(1, sizeof *video);
    size_t width = (size_t)options.width;
    video->is_gif = options.is_gif;
    video->rate = options.rate;
    video->raster = raster_new();
    video->band = (struct band){memory_new(width * (size_t)options.height, sizeof(uint32_t)), width,
                                options.width, options.height, 0};
    if (start_encoder(video, path, options, error))
        return video;
    video_free(video);
    return NULL;
}

bool video_add(struct video *video, const struct picture *picture, struct error *error)
{
    struct band band = video->band;
    raster_draw(video->raster, picture, band);
    size_t count = band.stride * (size_t)band.height;
    /* Premultiplied, a pixel goes over white by gaining what its alpha lacks. */
    for (size_t i = 0; i < count; i++)
        band.pixels[i] += (255 - (band.pixels[i] >> 24)) * 0x01010101U;
    return ffmpeg_feed(&video->ffmpeg, band.pixels, count * sizeof *band.pixels, error);
}

bool video_finish(struct video *video, struct error *error)
{
    if (!ffmpeg_finish(&video->ffmpeg, error))
        return false;
    if (video->is_gif && !apply_palette(video, error))
        return false;
    return outfile_commit(&video->result.file, error);
}

void video_free(struct video *video)
{
    if (!video)
        return;
    ffmpeg_kill(&video->ffmpeg);
    close_output(&video->result);
    close_output(&video->frames);
    close_output(&video->palette);
    raster_free(video->raster);
    free(video->band.pixels);
    free(video);
}
