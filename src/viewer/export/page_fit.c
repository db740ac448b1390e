#include "export/page_fit.h"

#include <math.h>

struct trial {
    struct board *board;
    bool raster;
    struct view view;
};

static bool device_of(const struct trial *trial, struct device *device, struct error *error)
{
    if (!view_device(&trial->view, trial->raster, device, error))
        return false;
    if (device->height_rule != HEIGHT_GIVEN && trial->board->panes[0].camera.home)
        device->height_rule = HEIGHT_OF_SUBJECT;
    return true;
}

static bool fits(const struct trial *trial)
{
    struct device device;
    return device_of(trial, &device, &(struct error){0}) &&
           board_scene(trial->board, device, false).plan.fits;
}

/* Raises one side of the trial's page to the least whole number of steps at which it fits. */
static bool grow(struct trial *trial, double *side)
{
    if (fits(trial))
        return true;
    const struct page *page = &trial->view.page;
    double per_unit = page_steps_per_unit(page);
    double too_few = floor(*side * per_unit);
    double enough = too_few;
    do {
        enough = ceil(1.25 * enough);
        *side = enough / per_unit;
        if (!page_is_within_limits(page))
            return false;
    } while (!fits(trial));
    while (enough - too_few > 1) {
        double middle = floor((too_few + enough) / 2);
        *side = middle / per_unit;
        if (fits(trial))
            enough = middle;
        else
            too_few = middle;
    }
    *side = enough / per_unit;
    return true;
}

/* A column's width is the harder to change, so the page widens only if no height would do. */
static bool refuse_small(struct trial *trial, struct error *error)
{
    struct page *page = &trial->view.page;
    char asked[PAGE_TEXT_SIZE];
    page_print_size(page, asked);
    double height = page->height;
    page->height = 0;
    bool found = grow(trial, &page->width);
    page->height = height;
    if (!found || (height > 0 && !grow(trial, &page->height)))
        return error_usage(error, "%s is too small for all that is on the page", asked);
    char least[PAGE_TEXT_SIZE];
    page_print_size(page, least);
    return error_usage(error,
                       "%s is too small for all that is on the page; the least size that "
                       "would do is %s",
                       asked, least);
}

static bool check_height(const struct trial *trial, const struct device *device,
                         struct error *error)
{
    struct page page = trial->view.page;
    page.height = page.width * device->height / device->width;
    if (!page_is_within_limits(&page))
        return error_usage(error, "at that width the picture would be too tall; give a height too");
    return page_pixels(&page, &(int){0}, &(int){0}, error);
}

bool page_fit_device(struct board *board, bool raster, struct device *device, struct error *error)
{
    struct trial trial = {board, raster, board->view};
    if (!device_of(&trial, device, error))
        return false;
    struct scene scene = board_scene(board, *device, false);
    if (!scene.plan.fits)
        return refuse_small(&trial, error);
    return device->height_rule == HEIGHT_GIVEN || check_height(&trial, &scene.device, error);
}
