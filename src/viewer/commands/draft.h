/* The draft: the figure that Export shows and saves. It is what the screen shows, with all that is
 * marked there, changed by the choices of the form. The window's own view stays as it is. */
#pragma once

#include "commands/viewer.h"

#define DRAFT_FORMATS "png|pdf|svg|tex|html|frames|mp4|gif"
enum draft_format {
    DRAFT_PNG,
    DRAFT_PDF,
    DRAFT_SVG,
    DRAFT_TEX,
    DRAFT_PAGE,
    DRAFT_FRAMES,
    DRAFT_MP4,
    DRAFT_GIF
};

/* What is chosen, or what stands for it until then. Returns `text`. */
const char *draft_choice(struct viewer *viewer, enum choice choice, char text[static CHOICE_TEXT]);

enum draft_format draft_format(const struct viewer *viewer);

static inline bool draft_is_run(enum draft_format format)
{
    return format >= DRAFT_FRAMES;
}

static inline bool draft_has_pixels(enum draft_format format)
{
    return format == DRAFT_PNG || draft_is_run(format);
}

struct draft {
    struct view view;
    struct device device;
    enum draft_format format;
    struct storyboard run;
};

/* It fails if a choice cannot be read, or if the figure could not be saved. */
bool draft_make(struct draft *draft, struct viewer *viewer, struct error *error);

/* The format that a name's ending asks for, or -1. */
int draft_format_of(const char *name);

/* Where it would be saved, with the format's ending. The caller frees it. */
char *draft_path(struct viewer *viewer);

/* The command line that makes the same file. The caller frees it. */
char *draft_command_line(struct draft *draft, struct viewer *viewer);
