#include "output/film.h"

#include "base/memory.h"
#include "output/video.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

struct film {
    struct film_options options;
    unsigned long frame_count;
    struct video *video;   /* or else PNG frames, named by what follows */
    char *prefix, *suffix; /* around the number */
    int digits;
};

static bool ends_with(const char *text, const char *ending)
{
    size_t length = strlen(text), tail = strlen(ending);
    return length >= tail && strcasecmp(text + length - tail, ending) == 0;
}

bool film_is_video(const char *target)
{
    return ends_with(target, ".mp4") || ends_with(target, ".gif");
}

/* The length of the %d, %Nd or %0Nd at `text`, or 0. */
static size_t number_length(const char *text)
{
    if (text[0] != '%')
        return 0;
    size_t digits = strspn(text + 1, "0123456789");
    if (digits > 2 || text[digits + 1] != 'd')
        return 0;
    return digits + 2;
}

static const char *file_name_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* The folder's part of the pattern is taken as it is written. */
static bool read_pattern(struct film *film, const char *pattern, struct error *error)
{
    film->prefix = memory_new(strlen(pattern) + 1, 1);
    film->suffix = memory_new(strlen(pattern) + 1, 1);
    const char *at = file_name_of(pattern);
    size_t folder_length = (size_t)(at - pattern);
    memcpy(film->prefix, pattern, folder_length);
    char *out = film->prefix + folder_length;
    int numbers = 0;
    while (*at) {
        size_t length = number_length(at);
        if (length > 0) {
            numbers++;
            film->digits = (int)strtol(at + 1, NULL, 10);
            out = film->suffix;
            at += length;
            continue;
        }
        if (at[0] == '%' && at[1] == '%')
            at++;
        *out++ = *at++;
    }
    if (numbers != 1)
        return error_usage(
            error, "'%s' needs one place for the frame's number, as in frame-%%04d.png", pattern);
    return true;
}

static bool name_frames(struct film *film, const char *target, struct error *error)
{
    if (ends_with(target, ".png"))
        return read_pattern(film, target, error);
    /* A new name with an ending is more likely a format that we lack than a folder. */
    struct stat old;
    bool is_folder = stat(target, &old) == 0 && S_ISDIR(old.st_mode);
    bool has_ending = strchr(file_name_of(target), '.') != NULL;
    if (!is_folder && (!*target || strcmp(target, "-") == 0 || has_ending))
        return error_usage(error,
                           "'%s' must be a .mp4, a .gif, a pattern such as frame-%%04d.png, or a "
                           "folder such as frames/",
                           target);
    film->prefix = memory_format("%s%sframe-", target, ends_with(target, "/") ? "" : "/");
    film->suffix = memory_text(".png");
    film->digits = 5;
    return true;
}

static bool make_folders(char *path, struct error *error)
{
    for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        bool made = slash == path || mkdir(path, 0777) == 0 || errno == EEXIST;
        if (!made)
            error_set(error, STATUS_FAILED, "cannot make the folder %s: %s", path, strerror(errno));
        *slash = '/';
        if (!made)
            return false;
    }
    return true;
}

static bool start(struct film *film, const char *target, struct error *error)
{
    if (film->options.width < 1 || film->options.height < 1)
        return error_usage(error, "the film has no size");
    if (!film_is_video(target))
        return name_frames(film, target, error) && make_folders(film->prefix, error);
    if (!(film->options.rate >= FILM_MIN_RATE && film->options.rate <= FILM_MAX_RATE))
        return error_usage(error, "a film must have from %g to %d frames a second", FILM_MIN_RATE,
                           FILM_MAX_RATE);
    if (film->options.width > FILM_MAX_SIDE || film->options.height > FILM_MAX_SIDE)
        return error_usage(error, "a film may have at most %d pixels a side", FILM_MAX_SIDE);
    struct video_options options = {ends_with(target, ".gif"), film->options.width,
                                    film->options.height, film->options.rate};
    film->video = video_open(target, options, error);
    return film->video != NULL;
}

struct film *film_open(const char *target, const struct film_options *options, struct error *error)
{
    struct film *film = memory_new(1, sizeof *film);
    film->options = *options;
    if (start(film, target, error))
        return film;
    film_abandon(film);
    return NULL;
}

bool film_add(struct film *film, const struct picture *picture, const char *view,
              struct error *error)
{
    if (lroundf(picture->width) != film->options.width ||
        lroundf(picture->height) != film->options.height)
        return error_failed(error, "every frame of this film must be %dx%d", film->options.width,
                            film->options.height);
    film->frame_count++;
    if (film->video)
        return video_add(film->video, picture, error);
    char *path =
        memory_format("%s%0*lu%s", film->prefix, film->digits, film->frame_count, film->suffix);
    struct image_options options = {IMAGE_PNG, film->options.dpi, .view = view};
    bool written = image_write(picture, path, &options, error);
    free(path);
    return written;
}

bool film_finish(struct film *film, struct error *error)
{
    bool whole = true;
    if (film->frame_count == 0)
        whole = error_failed(error, "the film has no frames");
    else if (film->video)
        whole = video_finish(film->video, error);
    film_abandon(film);
    return whole;
}

void film_abandon(struct film *film)
{
    if (!film)
        return;
    video_free(film->video);
    free(film->prefix);
    free(film->suffix);
    free(film);
}
