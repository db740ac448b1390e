#include "view/view_warnings.h"

#include "base/text_stream.h"
#include "picture/caption.h"

#include <stdlib.h>
#include <string.h>

static void warn_of_commands(FILE *stream, const char *caption)
{
    char *unknown = caption_unknown_commands(caption);
    if (unknown)
        fprintf(stream,
                "squarepack: warning: the caption has commands that are not known there, and are "
                "printed as they are written: %s\n",
                unknown);
    free(unknown);
}

/* A width in points is mostly copied from \the\columnwidth, which is in TeX's smaller ones. */
static void warn_of_points(FILE *stream, const struct page *page, enum image_format format)
{
    if (page->unit == PAGE_POINTS && (format == IMAGE_PDF || format == IMAGE_TEX))
        fprintf(stream,
                "squarepack: warning: pt is 1/72 inch here; for a width from TeX write %gtexpt, "
                "and otherwise %gbp\n",
                page->width, page->width);
}

void view_warn(const struct view *view, enum image_format format)
{
    static char *latest;
    struct text_stream text;
    text_stream_open(&text);
    warn_of_commands(text.stream, view->style.caption);
    warn_of_points(text.stream, &view->page, format);
    char *warnings = text_stream_close(&text);
    if (!latest || strcmp(warnings, latest) != 0)
        fputs(warnings, stderr);
    free(latest);
    latest = warnings;
}
