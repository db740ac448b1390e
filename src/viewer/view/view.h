/* A view: the page, the camera that is asked for, and the style. It is what the VIEW options set,
 * and a plain value that is safe to copy. */
#pragma once

#include "backend/image_format.h"
#include "output/page.h"
#include "paint/camera.h"
#include "paint/style.h"

#define VIEW_NUMBER_MOST 256
#define VECTOR_UNITS_PER_INCH 600

/* Where the camera is to go. The board carries that out, and clears it. Zero asks for nothing. */
struct camera_request {
    uint64_t focus;
    char centre[2][VIEW_NUMBER_MOST];
    double zoom;

    /* No option sets these, and no file stores them. They let undo put a camera back as it was. */
    enum facing facing;
    bool is_home;
};

#define VERSUS_TEXT 2048

enum link { LINK_ON, LINK_OFF };

struct view {
    struct style style;
    struct page page;
    /* A page in pixels has its lines and text in the same proportion to it as they have to this
     * one at 96 DPI. It is zeroed for none. */
    struct page scale_from;
    enum facing facing;
    struct camera_request request;
    enum svg_text svg_text;

    /* For a second packing beside the first. */
    char versus[VERSUS_TEXT]; /* its flags; empty if there is none */
    enum link link;           /* whether its camera is the first one's */
    struct camera_request second_request;

    /* A figure that somebody chose at the window has the paper theme only for as long as it lasts.
     * No file stores this. */
    bool restores_theme;
    enum theme_name theme_before_figure;
};

void view_init(struct view *view);

/* Has a figure's view restore the theme of the view that it replaces. */
void view_enter_figure(struct view *view, const struct view *before);

/* Ends the crop and the notes of the paper's figure, if there is one. */
void view_leave_figure(struct view *view);

/* Gives a view the size, the resolution and the scale of another. */
void view_take_page(struct view *view, const struct view *other);

/* For `scale_from`: a window's size in the units of its interface, which may be over a pixel. */
struct page view_page_like(const struct device *window);

/* The device for the view's page: its pixels, or for vectors a fine grid. */
bool view_device(const struct view *view, bool raster, struct device *device, struct error *error);

static inline bool camera_request_is_empty(const struct camera_request *request)
{
    return !request->focus && !request->centre[AXIS_X][0] && request->zoom == 0;
}
