#include "output/image.h"

#include "base/memory.h"
#include "base/output_file.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const struct image_writer *const writers[IMAGE_FORMAT_COUNT] = {
    [IMAGE_PNG] = &image_png,
    [IMAGE_PDF] = &image_pdf,
    [IMAGE_SVG] = &image_svg,
    [IMAGE_TEX] = &image_tex,
};

static bool find_format(const char *name, enum image_format *format)
{
    for (enum image_format known = IMAGE_PNG; known < IMAGE_FORMAT_COUNT; known++) {
        if (strcasecmp(name, writers[known]->name) == 0) {
            *format = known;
            return true;
        }
    }
    return false;
}

/* "png, pdf, svg or tex", with the prefix before each name. The caller frees it. */
static char *list_formats(const char *prefix)
{
    char *list = memory_format("%s%s", prefix, writers[IMAGE_PNG]->name);
    for (size_t i = IMAGE_PNG + 1; i < IMAGE_FORMAT_COUNT; i++) {
        const char *joint = i + 1 < IMAGE_FORMAT_COUNT ? ", " : " or ";
        char *longer = memory_format("%s%s%s%s", list, joint, prefix, writers[i]->name);
        free(list);
        list = longer;
    }
    return list;
}

const char *image_format_name(enum image_format format)
{
    return writers[format]->name;
}

/* Publishers still ask for these formats, so a refusal says how to get them. */
static const char *way_to(const char *name)
{
    if (strcasecmp(name, "eps") == 0)
        return "; for EPS, save a PDF and convert it with pdftops -eps";
    if (strcasecmp(name, "ps") == 0)
        return "; for PostScript, save a PDF and convert it with pdftops, or pdftops -eps";
    if (strcasecmp(name, "tif") == 0 || strcasecmp(name, "tiff") == 0)
        return "; for TIFF, save a PDF and convert it with pdftoppm -tiff -r 1200";
    return "";
}

bool image_format_named(const char *name, enum image_format *format, struct error *error)
{
    if (find_format(name, format))
        return true;
    char *names = list_formats("");
    error_set(error, STATUS_USAGE, "the format must be %s, not '%s'%s", names, name, way_to(name));
    free(names);
    return false;
}

bool image_format_of(const char *path, enum image_format *format, struct error *error)
{
    const char *ending = strcmp(path, "-") == 0 ? ".png" : strrchr(path, '.');
    if (ending && find_format(ending + 1, format))
        return true;
    char *endings = list_formats(".");
    error_set(error, STATUS_USAGE, "'%s' must end in %s%s", path, endings,
              way_to(ending ? ending + 1 : ""));
    free(endings);
    return false;
}

bool image_write(const struct picture *picture, const char *path,
                 const struct image_options *options, struct error *error)
{
    enum image_format format = options->format;
    if (format == IMAGE_BY_NAME && !image_format_of(path, &format, error))
        return false;
    if (!(picture->width >= 1 && picture->height >= 1 && options->units_per_inch > 0))
        return error_usage(error, "the picture has no size");
    struct outfile file;
    if (!outfile_open(&file, path, error))
        return false;
    if (writers[format]->write(&(struct image_job){picture, options, file.stream, error}))
        return outfile_commit(&file, error);
    outfile_abandon(&file);
    return false;
}
