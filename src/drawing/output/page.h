/* Reads, checks and converts the size of an exported picture, in pixels or physical units. */
#pragma once

#include "backend/image_format.h"
#include "base/error.h"

#include <stddef.h>

enum page_unit {
    PAGE_PIXELS,
    PAGE_MM,
    PAGE_CM,
    PAGE_INCHES,
    PAGE_POINTS,
    PAGE_BIG_POINTS,
    PAGE_TEX_POINTS,
    PAGE_PICAS
};

enum {
    PAGE_MIN_PIXELS = 16, /* a side */
    PAGE_MAX_PIXELS = IMAGE_MAX_PIXELS,
    PAGE_MIN_DPI = 10,
    PAGE_MAX_DPI = 9600,
    PAGE_TEXT_SIZE = 64,
};

/* Of a physical side. PDF viewers open nothing larger. */
#define PAGE_MIN_INCHES 0.1
#define PAGE_MAX_INCHES 200.0

struct page {
    double width, height; /* in `unit`; the height is 0 where it is to follow from the content */
    enum page_unit unit;
    double dpi; /* 0 for the default: 96 for a size in pixels, 300 for a physical one */
};

/* `1600x900`, `85mmx120mm`, `85x120mm`, `3.4inx5in`; also px, cm, pt and bp (1/72 in), texpt
 * (1/72.27 in) and pc (12 texpt). Two different physical units become the second. `85mm` is a width
 * alone. Sets all but the DPI, and nothing on failure. */
bool page_parse_size(struct page *page, const char *text, struct error *error);
bool page_parse_dpi(struct page *page, const char *text, struct error *error);

/* What page_parse_size reads back as the same size. */
void page_print_size(const struct page *page, char text[PAGE_TEXT_SIZE]);

double page_dpi(const struct page *page);

/* Whether neither side is longer than a page's may be. */
bool page_is_within_limits(const struct page *page);

/* The steps in which sizes are suggested: whole pixels, points or millimetres, or about those. */
double page_steps_per_unit(const struct page *page);

/* The size, unrounded, in units of which `per_inch` make an inch. A page that has only a width is
 * taken to be 4:3. */
void page_measure(const struct page *page, double per_inch, double *width, double *height);

/* The size in whole pixels at the page's DPI. Fails if a side is outside the limits above. */
bool page_pixels(const struct page *page, int *width, int *height, struct error *error);
