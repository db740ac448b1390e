#include "view/view.h"

#include <math.h>

/* In points. */
#define VECTOR_GRAIN 0.2F

/* From this resolution on, a size in pixels is meant for paper. */
#define PRINT_DPI 300

#define SCREEN_DPI 96

void view_init(struct view *view)
{
    *view = (struct view){.style.theme = THEME_LIGHT, .page = {1280, 800, PAGE_PIXELS, 0}};
}

void view_enter_figure(struct view *view, const struct view *before)
{
    view->restores_theme = before->restores_theme || !before->style.figure;
    view->theme_before_figure =
        before->restores_theme ? before->theme_before_figure : before->style.theme;
}

void view_leave_figure(struct view *view)
{
    if (view->restores_theme && view->style.theme == THEME_PAPER)
        view->style.theme = view->theme_before_figure;
    view->restores_theme = false;
    view->style.figure = 0;
}

void view_take_page(struct view *view, const struct view *other)
{
    view->page = other->page;
    view->scale_from = other->scale_from;
}

struct page view_page_like(const struct device *window)
{
    return (struct page){fmaxf(PAGE_MIN_PIXELS, roundf(window->width / window->interface)),
                         fmaxf(PAGE_MIN_PIXELS, roundf(window->height / window->interface)),
                         PAGE_PIXELS, 0};
}

static bool is_scaled(const struct view *view)
{
    return view->scale_from.width > 0 && view->page.unit == PAGE_PIXELS;
}

/* How many times their stated size lines and text are drawn. */
static double enlargement_of(const struct view *view)
{
    if (!is_scaled(view))
        return 1;
    double times = view->page.width / view->scale_from.width;
    if (view->page.height > 0)
        times = fmin(times, view->page.height / view->scale_from.height);
    return times * SCREEN_DPI / page_dpi(&view->page);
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
        .point = (float)(enlargement_of(view) * page_dpi(page) / 72),
        .grain = 1,
        .raster = raster,
        .print = page->unit != PAGE_PIXELS || (page_dpi(page) >= PRINT_DPI && !is_scaled(view)),
        .height_rule = page->height > 0 ? HEIGHT_GIVEN : HEIGHT_OF_VIEW,
    };
    if (raster)
        return true;
    double width, height;
    page_measure(page, VECTOR_UNITS_PER_INCH, &width, &height);
    device->width = (float)width;
    device->height = (float)height;
    device->point = (float)enlargement_of(view) * VECTOR_UNITS_PER_INCH / 72.0F;
    device->grain = VECTOR_GRAIN * device->point;
    return true;
}
