#include "view/view_options.h"

#include "base/memory.h"
#include "figure/figures.h"
#include "number/number_options.h"
#include "paint/camera.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define THEMES "paper|light|dark"
#define COLOURS "index|row|view"
#define LABELS "auto|paper|all|none"
#define GLOWS "off|small|new|auto"
#define TOGGLES "auto|on|off"
#define CORNERS "auto|top-left|top-right|bottom-left|bottom-right"

static const struct view *view_of(const void *target)
{
    return target;
}

static struct style *style_of(void *target)
{
    return &((struct view *)target)->style;
}

static bool set_size(void *target, const char *value, struct error *error)
{
    return page_parse_size(&((struct view *)target)->page, value, error);
}

static void describe_size(const void *target, struct option_output output)
{
    char text[PAGE_TEXT_SIZE];
    page_print_size(&view_of(target)->page, text);
    option_put(output, "%s", text);
}

static void describe_dpi(const void *target, struct option_output output)
{
    option_put_number(output, view_of(target)->page.dpi);
}

static bool set_dpi(void *target, const char *value, struct error *error)
{
    return page_parse_dpi(&((struct view *)target)->page, value, error);
}

static bool set_scale_from(void *target, const char *value, struct error *error)
{
    struct page model = {0};
    if (strcmp(value, "none") != 0) {
        if (!page_parse_size(&model, value, error))
            return false;
        if (model.unit != PAGE_PIXELS || model.height == 0)
            return error_usage(error, "'%.60s' is not two sides in pixels, such as 1280x720",
                               value);
    }
    ((struct view *)target)->scale_from = model;
    return true;
}

static void describe_scale_from(const void *target, struct option_output output)
{
    char text[PAGE_TEXT_SIZE];
    page_print_size(&view_of(target)->scale_from, text);
    if (view_of(target)->scale_from.width > 0)
        option_put(output, "%s", text);
}

static bool set_focus(void *target, const char *value, struct error *error)
{
    struct view *view = target;
    view->request.centre[AXIS_X][0] = 0;
    return index_parse_piece(value, &view->request.focus, error);
}

static bool read_centre(struct camera_request *request, const char *value, struct error *error)
{
    const char *comma = strchr(value, ',');
    if (!comma || strchr(comma + 1, ','))
        return error_usage(error, "'%.60s' is not two numbers such as 0.25,0.6", value);
    if (comma - value >= VIEW_NUMBER_MOST || strlen(comma) > VIEW_NUMBER_MOST)
        return error_usage(error, "a coordinate has at most %d characters", VIEW_NUMBER_MOST - 1);
    char centre[2][VIEW_NUMBER_MOST];
    snprintf(centre[AXIS_X], VIEW_NUMBER_MOST, "%.*s", (int)(comma - value), value);
    snprintf(centre[AXIS_Y], VIEW_NUMBER_MOST, "%s", comma + 1);
    double number;
    if (!number_parse(centre[AXIS_X], -1e70, 1e70, &number, error) ||
        !number_parse(centre[AXIS_Y], -1e70, 1e70, &number, error))
        return false;
    memcpy(request->centre, centre, sizeof centre);
    request->focus = 0;
    return true;
}

static void put_centre(const struct camera_request *request, struct option_output output)
{
    if (request->centre[AXIS_X][0])
        option_put(output, "%s,%s", request->centre[AXIS_X], request->centre[AXIS_Y]);
}

static bool set_centre(void *target, const char *value, struct error *error)
{
    return read_centre(&((struct view *)target)->request, value, error);
}

static void describe_centre(const void *target, struct option_output output)
{
    put_centre(&view_of(target)->request, output);
}

static bool set_second_centre(void *target, const char *value, struct error *error)
{
    return read_centre(&((struct view *)target)->second_request, value, error);
}

static void describe_second_centre(const void *target, struct option_output output)
{
    put_centre(&view_of(target)->second_request, output);
}

static bool set_versus(void *target, const char *value, struct error *error)
{
    if (!value[strspn(value, " \t")])
        return error_usage(error, "it needs flags, such as '--ties longest', or none");
    if (strlen(value) >= VERSUS_TEXT)
        return error_usage(error, "the flags have at most %d bytes", VERSUS_TEXT - 1);
    snprintf(((struct view *)target)->versus, VERSUS_TEXT, "%s",
             strcmp(value, "none") == 0 ? "" : value);
    return true;
}

static void describe_versus(const void *target, struct option_output output)
{
    if (view_of(target)->versus[0])
        option_put(output, "%s", view_of(target)->versus);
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

static void describe_upright(const void *target, struct option_output output)
{
    if (view_of(target)->facing == FACING_UPRIGHT)
        option_put_switch(output);
}

static void describe_sideways(const void *target, struct option_output output)
{
    if (view_of(target)->facing == FACING_SIDEWAYS)
        option_put_switch(output);
}

/* The theme is always given, so that its default is free to change. */
static void describe_theme(const void *target, struct option_output output)
{
    char name[32];
    option_put(output, "%s", option_choice_name(THEMES, (int)view_of(target)->style.theme, name));
}

static bool set_glow(void *target, const char *value, struct error *error)
{
    int choice = option_choose(GLOWS, value, error);
    if (choice >= 0)
        style_of(target)->glow = (enum glow)(GLOW_OFF + choice);
    return choice >= 0;
}

static void describe_glow(const void *target, struct option_output output)
{
    enum glow glow = view_of(target)->style.glow;
    char name[32];
    if (glow != GLOW_UNSTATED)
        option_put(output, "%s", option_choice_name(GLOWS, (int)glow - GLOW_OFF, name));
}

/* A second name, which is never the one that is stored. */
static bool set_color(void *target, const char *value, struct error *error)
{
    return view_set(target, "colour", value, error);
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

static void describe_highlights(const void *target, struct option_output output)
{
    const struct style *style = &view_of(target)->style;
    for (size_t i = 0; i < style->highlight_count; i++) {
        struct piece_range range = style->highlights[i];
        if (range.last > range.first)
            option_put(output, "%" PRIu64 "-%" PRIu64, range.first, range.last);
        else
            option_put(output, "%" PRIu64, range.first);
    }
}

static bool add_inset(void *target, const char *value, struct error *error)
{
    struct insets *insets = &style_of(target)->insets;
    if (strcmp(value, "none") == 0) {
        *insets = (struct insets){0};
        return true;
    }
    uint64_t piece;
    if (!index_parse_piece(value, &piece, error))
        return false;
    if (insets->inherited)
        *insets = (struct insets){.items[0].zoom = insets->count > 1 ? 0 : insets->items[0].zoom};
    if (insets->count == INSETS_MOST)
        return error_usage(error, "there can be at most %d insets", INSETS_MOST);
    insets->items[insets->count++].piece = piece;
    return true;
}

/* For the latest inset, or for the first if none has been named yet. */
static bool set_inset_zoom(void *target, const char *value, struct error *error)
{
    struct insets *insets = &style_of(target)->insets;
    size_t latest = insets->count ? insets->count - 1 : 0;
    return number_parse(value, 1, ZOOM_MOST, &insets->items[latest].zoom, error);
}

static void describe_insets(const void *target, struct option_output output)
{
    const struct insets *insets = &view_of(target)->style.insets;
    struct option_output zoom = {"inset-zoom", output.sink, output.context};
    for (size_t i = 0; i < insets->count; i++) {
        option_put(output, "%" PRIu64, insets->items[i].piece);
        option_put_number(zoom, insets->items[i].zoom);
    }
}

static bool set_caption(void *target, const char *value, struct error *error)
{
    if (strlen(value) > CAPTION_MOST)
        return error_usage(error, "a caption has at most %d bytes", CAPTION_MOST);
    snprintf(style_of(target)->caption, CAPTION_MOST + 1, "%s", value);
    return true;
}

static void describe_caption(const void *target, struct option_output output)
{
    if (view_of(target)->style.caption[0])
        option_put(output, "%s", view_of(target)->style.caption);
}

static bool set_figure(void *target, const char *value, struct error *error)
{
    return figure_parse(value, &style_of(target)->figure, error);
}

static void describe_figure(const void *target, struct option_output output)
{
    option_put_number(output, view_of(target)->style.figure);
}

#define FIELD(type, name) OPTION_FIELD(type, struct view, name)

const struct option_spec view_options[] = {
    {"size", 0, "WxH", "1600x900, 85mmx120mm, or a width alone: 85mm; default 1280x800",
     .set = set_size, .describe = describe_size},
    {"dpi", 0, "D", "Resolution; default 96, or 300 for a size with a unit", .set = set_dpi,
     .describe = describe_dpi},
    {"scale-from", 0, "WxH",
     "A size in pixels shows what one of this size does, only sharper; or none",
     .set = set_scale_from, .describe = describe_scale_from},
    {"upright", 0, NULL, "y points up; the default is whichever way fills the picture",
     .set = set_upright, .describe = describe_upright},
    {"sideways", 0, NULL, "y points right", .set = set_sideways, .describe = describe_sideways},
    {"focus", 0, "N", "Centre piece N, a third of the picture's short side long", .set = set_focus},
    {"center", 0, "X,Y", "The point at the centre, with all its digits", .set = set_centre,
     .describe = describe_centre},
    {"zoom", 0, "Z", "1 fits the container; up to 1e27", FIELD(option_number, request.zoom),
     .least = ZOOM_LEAST, .most = ZOOM_MOST},
    {"theme", 0, THEMES, "paper is black lines on white; default light",
     FIELD(option_choice, style.theme), .describe = describe_theme},
    {"colour", 0, COLOURS,
     "By n over the whole run (default), by row, or by n over what is in view",
     FIELD(option_choice, style.colour)},
    {"color", 0, COLOURS, "The same as --colour", .set = set_color},
    {"labels", 0, LABELS, "paper numbers n < 100; auto adds all that fit once zoomed in",
     FIELD(option_choice, style.labels)},
    {"glow", 0, GLOWS,
     "Light up all pieces too small to see, or the new ones; auto is new while playing",
     .set = set_glow, .describe = describe_glow},
    {"cuts", 0, TOGGLES, "Draw Rule 2's cuts; auto is off in the paper theme",
     FIELD(option_choice, style.cuts)},
    {"free-boxes", 0, TOGGLES, "Shade the free boxes; auto is off in the paper theme",
     FIELD(option_choice, style.free_boxes)},
    {"marks", 0, TOGGLES, "Mark the newest piece, its box and its cut; auto is in the window only",
     FIELD(option_choice, style.marks)},
    {"line-width", 0, "PT", "In points; default 0.4 in print, 0.75 on a screen",
     FIELD(option_number, style.line_width), .least = 0.01, .most = 20},
    {"min-line-width", 0, "PT",
     "No line is thinner, and pieces too small for that are a tone; 0 for no limit",
     FIELD(option_number, style.min_line_width), .least = 0, .most = 20},
    {"font-size", 0, "PT", "Of the largest text; default 10 in print, 15 on a screen",
     FIELD(option_number, style.font_size), .least = 2, .most = 200},
    {"min-font-size", 0, "PT", "No text is smaller, and such a label is a dot; default 5 in print",
     FIELD(option_number, style.min_font_size), .least = 0.5, .most = 200},
    {"layout", 0, "auto|measured|fixed", "fixed is the layout of PNGs whose view has version 1",
     FIELD(option_choice, style.layout)},
    {"highlight", 0, "LIST",
     "Colour these pieces: 5,7,100-120; or none. The command also takes remove N",
     .set = set_highlight, .describe = describe_highlights},
    {"inset", 0, "N",
     "Add a magnified view of piece N; repeat it for more, or to nest them; or none",
     .set = add_inset, .describe = describe_insets},
    {"inset-zoom", 0, "Z", "How many times the latest inset magnifies the main view",
     .set = set_inset_zoom},
    {"inset-corner", 0, CORNERS, "Where the insets go", FIELD(option_choice, style.inset_corner)},
    {"caption", 0, "TEXT", "Text below the picture; $...$ is set as mathematics",
     .set = set_caption, .describe = describe_caption},
    {"scale-bar", 0, NULL, "Add a scale bar", FIELD(option_switch, style.scale_bar)},
    {"counter", 0, NULL, "State n below the picture", FIELD(option_switch, style.counter)},
    {"strip", 0, NULL, "Draw the strip of the bound beside the container",
     FIELD(option_switch, style.strip)},
    {"transparent", 0, NULL, "Leave the background transparent",
     FIELD(option_switch, style.transparent)},
    {"svg-text", 0, "both|outlines|editable", "How an SVG holds its letters; default both",
     FIELD(option_choice, svg_text)},
    {"versus", 0, "'FLAGS'", "Add a second packing: the same flags, changed by these; or none",
     .set = set_versus, .describe = describe_versus},
    {"link", 0, "on|off", "Whether the two packings share one camera; default on",
     FIELD(option_choice, link)},
    {"versus-center", 0, "X,Y", "The second packing's own centre; it unlinks the cameras",
     .set = set_second_centre, .describe = describe_second_centre},
    {"versus-zoom", 0, "Z", "The second packing's own zoom; it unlinks the cameras",
     FIELD(option_number, second_request.zoom), .least = ZOOM_LEAST, .most = ZOOM_MOST},
    {"as-figure", 0, "N", "Crop and annotate as the paper's figure N is", .set = set_figure,
     .describe = describe_figure},
    {0},
};

bool view_set(struct view *view, const char *name, const char *value, struct error *error)
{
    return option_set_named(view_options, "a view", view, name, value, error);
}

const char *view_choice_name(const char *option, int position, char name[static 32])
{
    return option_choice_name(option_find(view_options, option)->value, position, name);
}
