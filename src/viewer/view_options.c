/* The VIEW options, from text into a view. */
#include "viewer/view.h"

#include "base/memory.h"
#include "number/index.h"
#include "number/real.h"
#include "scene/camera.h"
#include "scene/figure.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define THEMES "paper|light|dark"
#define LABELS "auto|paper|all|none"
#define TOGGLES "auto|on|off"
#define CORNERS "auto|top-left|top-right|bottom-left|bottom-right"

bool view_parse_number(const char *text, double least, double most, double *number,
                       struct error *error)
{
    struct real exact;
    real_init(&exact);
    bool readable = real_parse(&exact, text, error);
    /* strtod rounds to nearest, so a double that we printed comes back the same. */
    char *end;
    double value = strtod(text, &end);
    if (readable && *end)
        value = real_to_double(&exact);
    real_destroy(&exact);
    if (!readable)
        return false;
    if (!(value >= least && value <= most * (1 + 1e-15)))
        return error_usage(error, "'%.60s' is not between %g and %g", text, least, most);
    *number = fmin(value, most);
    return true;
}

static struct style *style_of(void *target)
{
    return &((struct view *)target)->style;
}

static bool set_size(void *target, const char *value, struct error *error)
{
    return page_parse_size(&((struct view *)target)->page, value, error);
}

static bool set_dpi(void *target, const char *value, struct error *error)
{
    return page_parse_dpi(&((struct view *)target)->page, value, error);
}

static bool set_focus(void *target, const char *value, struct error *error)
{
    struct view *view = target;
    view->centre[AXIS_X][0] = 0;
    return index_parse_piece(value, &view->focus, error);
}

static bool set_centre(void *target, const char *value, struct error *error)
{
    struct view *view = target;
    const char *comma = strchr(value, ',');
    if (!comma || strchr(comma + 1, ','))
        return error_usage(error, "'%.60s' is not two numbers such as 0.25,0.6", value);
    if (comma - value >= VIEW_NUMBER_MOST || strlen(comma) > VIEW_NUMBER_MOST)
        return error_usage(error, "a coordinate has at most %d characters", VIEW_NUMBER_MOST - 1);
    char centre[2][VIEW_NUMBER_MOST];
    snprintf(centre[AXIS_X], VIEW_NUMBER_MOST, "%.*s", (int)(comma - value), value);
    snprintf(centre[AXIS_Y], VIEW_NUMBER_MOST, "%s", comma + 1);
    double number;
    if (!view_parse_number(centre[AXIS_X], -1e70, 1e70, &number, error) ||
        !view_parse_number(centre[AXIS_Y], -1e70, 1e70, &number, error))
        return false;
    memcpy(view->centre, centre, sizeof centre);
    view->focus = 0;
    return true;
}

static bool set_zoom(void *target, const char *value, struct error *error)
{
    return view_parse_number(value, ZOOM_LEAST, ZOOM_MOST, &((struct view *)target)->zoom, error);
}

static bool set_upright(void *target, const char *value, struct error *error)
{
    (void)value, (void)error;
    ((struct view *)target)->facing = FACING_UPRIGHT;
    return true;
}

static bool set_sideways(void *target, const char *value, struct error *error)
{
    (void)value, (void)error;
    ((struct view *)target)->facing = FACING_SIDEWAYS;
    return true;
}

#define CHOICE(field, choices)                                                                     \
    static bool set_##field(void *target, const char *value, struct error *error)                  \
    {                                                                                              \
        int choice = option_choose(choices, value, error);                                         \
        if (choice >= 0)                                                                           \
            style_of(target)->field = (unsigned)choice;                                            \
        return choice >= 0;                                                                        \
    }

CHOICE(theme, THEMES)
CHOICE(labels, LABELS)
CHOICE(cuts, TOGGLES)
CHOICE(free_boxes, TOGGLES)
CHOICE(marks, TOGGLES)
CHOICE(inset_corner, CORNERS)

/* As a command, a switch also takes "on" or "off". */
#define SWITCH(field)                                                                              \
    static bool set_##field(void *target, const char *value, struct error *error)                  \
    {                                                                                              \
        int choice = value ? option_choose("off|on", value, error) : 1;                            \
        if (choice >= 0)                                                                           \
            style_of(target)->field = choice;                                                      \
        return choice >= 0;                                                                        \
    }

SWITCH(transparent)
SWITCH(scale_bar)
SWITCH(strip)

static bool set_line_width(void *target, const char *value, struct error *error)
{
    return view_parse_number(value, 0.01, 20, &style_of(target)->line_width, error);
}

static bool set_font_size(void *target, const char *value, struct error *error)
{
    return view_parse_number(value, 2, 200, &style_of(target)->font_size, error);
}

static bool add_highlight(struct style *style, char *text, struct error *error)
{
    if (style->highlight_count == HIGHLIGHTS_MOST)
        return error_usage(error, "there can be at most %d highlights", HIGHLIGHTS_MOST);
    struct piece_range range;
    const char *first = strsep(&text, "-");
    if (!index_parse_piece(first, &range.first, error) ||
        !index_parse_piece(text ? text : first, &range.last, error))
        return false;
    if (range.last < range.first)
        return error_usage(error, "the range %.30s-%.30s runs backwards", first, text);
    style->highlights[style->highlight_count++] = range;
    return true;
}

static bool set_highlight(void *target, const char *value, struct error *error)
{
    struct style *style = style_of(target);
    if (strcmp(value, "none") == 0) {
        style->highlight_count = 0;
        return true;
    }
    char *copy = memory_text(value), *rest = copy;
    bool readable = true;
    while (readable && rest)
        readable = add_highlight(style, strsep(&rest, ","), error);
    free(copy);
    return readable;
}

static bool set_inset(void *target, const char *value, struct error *error)
{
    style_of(target)->inset = 0;
    return strcmp(value, "none") == 0 || index_parse_piece(value, &style_of(target)->inset, error);
}

static bool set_inset_zoom(void *target, const char *value, struct error *error)
{
    return view_parse_number(value, 1, ZOOM_MOST, &style_of(target)->inset_zoom, error);
}

static bool set_caption(void *target, const char *value, struct error *error)
{
    if (strlen(value) > CAPTION_MOST)
        return error_usage(error, "a caption has at most %d bytes", CAPTION_MOST);
    snprintf(style_of(target)->caption, CAPTION_MOST + 1, "%s", value);
    return true;
}

static bool set_figure(void *target, const char *value, struct error *error)
{
    if (value[0] < '1' || value[0] > '0' + FIGURE_COUNT || value[1])
        return error_usage(error, "there is no figure '%.60s'; they are 1 to %d", value,
                           FIGURE_COUNT);
    style_of(target)->figure = value[0] - '0';
    return true;
}

const struct option_spec view_options[] = {
    {"size", 0, "WxH", "In pixels or with a unit: 1600x900, 85mmx120mm; default 1280x800",
     set_size},
    {"dpi", 0, "D", "Resolution; default 96, or 300 for a size with a unit", set_dpi},
    {"focus", 0, "N", "Centre piece N, a third of the picture's short side long", set_focus},
    {"center", 0, "X,Y", "The point at the centre, with all its digits", set_centre},
    {"zoom", 0, "Z", "1 fits the container; up to 1e27", set_zoom},
    {"upright", 0, NULL, "y points up; the default is whichever way fills the picture",
     set_upright},
    {"sideways", 0, NULL, "y points right", set_sideways},
    {"theme", 0, THEMES, "paper is black lines on white; default light", set_theme},
    {"labels", 0, LABELS, "paper numbers n < 100; auto adds all that fit once zoomed in",
     set_labels},
    {"cuts", 0, TOGGLES, "Draw Rule 2's cuts; auto is off in the paper theme", set_cuts},
    {"free-boxes", 0, TOGGLES, "Shade the free boxes; auto is off in the paper theme",
     set_free_boxes},
    {"marks", 0, TOGGLES, "Mark the newest piece, its box and its cut; auto is in the window only",
     set_marks},
    {"line-width", 0, "PT", "In points; default 0.4 in print, 0.75 on a screen", set_line_width},
    {"font-size", 0, "PT", "Of the largest text; default 10 in print, 15 on a screen",
     set_font_size},
    {"highlight", 0, "LIST", "Colour these pieces: 5,7,100-120; or none", set_highlight},
    {"inset", 0, "N", "Add a magnified view of piece N; or none", set_inset},
    {"inset-zoom", 0, "Z", "How many times the inset magnifies", set_inset_zoom},
    {"inset-corner", 0, CORNERS, "Where the inset goes", set_inset_corner},
    {"caption", 0, "TEXT", "Text below the picture; $...$ is set as mathematics", set_caption},
    {"scale-bar", 0, NULL, "Add a scale bar", set_scale_bar},
    {"strip", 0, NULL, "Draw the strip of the bound beside the container", set_strip},
    {"transparent", 0, NULL, "Leave the background transparent", set_transparent},
    {"as-figure", 0, "N", "Crop and annotate as the paper's figure N is", set_figure},
    {0},
};

bool view_set(struct view *view, const char *name, const char *value, struct error *error)
{
    const struct option_spec *option = option_find(view_options, name);
    if (!option)
        return error_usage(error, "a view has no option '%.60s'", name);
    if (option->value && !value)
        return error_usage(error, "%s needs a value: %s", name, option->value);
    return option->set(view, value, error);
}
