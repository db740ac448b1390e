#include "viewer/view.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

/* In points. */
#define VECTOR_GRAIN 0.2F

/* From this resolution on, a size in pixels is meant for paper. */
#define PRINT_DPI 300

void view_init(struct view *view)
{
    *view = (struct view){.style.theme = THEME_LIGHT, .page = {1280, 800, PAGE_PIXELS, 0}};
}

bool view_device(const struct view *view, bool raster, struct device *device, struct error *error)
{
    const struct page *page = &view->page;
    int pixels[2];
    if (!page_pixels(page, &pixels[0], &pixels[1], error))
        return false;
    *device = (struct device){
        .width = (float)pixels[0],
        .height = (float)pixels[1],
        .point = (float)(page_dpi(page) / 72),
        .grain = 1,
        .raster = raster,
        .print = page->unit != PAGE_PIXELS || page_dpi(page) >= PRINT_DPI,
    };
    if (raster)
        return true;
    double width, height;
    page_measure(page, VECTOR_UNITS_PER_INCH, &width, &height);
    device->width = (float)width;
    device->height = (float)height;
    device->point = VECTOR_UNITS_PER_INCH / 72.0F;
    device->grain = VECTOR_GRAIN * device->point;
    return true;
}

struct description {
    option_sink *sink;
    void *context;
};

/* With the fewest digits that read back the same. Nothing for 0. */
static void tell_number(struct description to, const char *name, double number)
{
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, number);
        if (strtod(text, NULL) == number)
            break;
    }
    if (number > 0)
        to.sink(to.context, name, text);
}

static void tell_choice(struct description to, const char *name, unsigned choice)
{
    char text[32];
    to.sink(to.context, name,
            option_choice_name(option_find(view_options, name)->value, (int)choice, text));
}

/* Nothing for the first choice, which is "auto". */
static void tell_unless_auto(struct description to, const char *name, unsigned choice)
{
    if (choice)
        tell_choice(to, name, choice);
}

static void tell_style(struct description to, const struct style *style)
{
    char text[64];
    tell_choice(to, "theme", style->theme);
    tell_unless_auto(to, "labels", style->labels);
    tell_unless_auto(to, "cuts", style->cuts);
    tell_unless_auto(to, "free-boxes", style->free_boxes);
    tell_unless_auto(to, "marks", style->marks);
    tell_number(to, "line-width", style->line_width);
    tell_number(to, "font-size", style->font_size);
    for (size_t i = 0; i < style->highlight_count; i++) {
        struct piece_range range = style->highlights[i];
        int used = snprintf(text, sizeof text, "%" PRIu64, range.first);
        if (range.last > range.first)
            snprintf(text + used, sizeof text - (size_t)used, "-%" PRIu64, range.last);
        to.sink(to.context, "highlight", text);
    }
    tell_number(to, "inset", (double)style->inset);
    tell_number(to, "inset-zoom", style->inset_zoom);
    tell_unless_auto(to, "inset-corner", style->inset_corner);
    if (style->caption[0])
        to.sink(to.context, "caption", style->caption);
    if (style->scale_bar)
        to.sink(to.context, "scale-bar", NULL);
    if (style->strip)
        to.sink(to.context, "strip", NULL);
    if (style->transparent)
        to.sink(to.context, "transparent", NULL);
    tell_number(to, "as-figure", style->figure);
}

void view_describe(const struct view *view, option_sink *sink, void *context)
{
    struct description to = {sink, context};
    char text[2 * VIEW_NUMBER_MOST];
    page_print_size(&view->page, text);
    sink(context, "size", text);
    tell_number(to, "dpi", view->page.dpi);
    if (view->facing)
        sink(context, view->facing == FACING_UPRIGHT ? "upright" : "sideways", NULL);
    if (view->centre[AXIS_X][0]) {
        snprintf(text, sizeof text, "%s,%s", view->centre[AXIS_X], view->centre[AXIS_Y]);
        sink(context, "center", text);
    }
    tell_number(to, "zoom", view->zoom);
    tell_style(to, &view->style);
}
