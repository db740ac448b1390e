#include "output/page.h"

#include "base/memory.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const struct {
    const char *name;
    double per_inch;
    double steps;
} units[] = {
    [PAGE_PIXELS] = {"px", 0, 1},
    [PAGE_MM] = {"mm", 25.4, 1},
    [PAGE_CM] = {"cm", 2.54, 10},
    [PAGE_INCHES] = {"in", 1, 20},
    [PAGE_POINTS] = {"pt", 72, 1},
    [PAGE_BIG_POINTS] = {"bp", 72, 1},
    [PAGE_TEX_POINTS] = {"texpt", 72.27, 1},
    [PAGE_PICAS] = {"pc", 72.27 / 12, 10},
};

struct side {
    double length;
    enum page_unit unit;
    bool has_unit;
};

/* Plain decimals only: strtod alone would read "0x10" as one number. */
static bool take_number(const char **text, double *value)
{
    char digits[32] = "";
    *text += strspn(*text, " ");
    size_t length = strspn(*text, "0123456789.");
    if (!length || length >= sizeof digits)
        return false;
    memcpy(digits, *text, length);
    char *end;
    *value = strtod(digits, &end);
    *text += length;
    *text += strspn(*text, " ");
    return !*end;
}

static bool take_word(const char **text, const char *word)
{
    if (strncasecmp(*text, word, strlen(word)) != 0)
        return false;
    *text += strlen(word);
    *text += strspn(*text, " ");
    return true;
}

static bool take_side(const char **text, struct side *side)
{
    *side = (struct side){0};
    if (!take_number(text, &side->length))
        return false;
    for (enum page_unit unit = 0; unit < COUNT_OF(units) && !side->has_unit; unit++)
        if (take_word(text, units[unit].name))
            *side = (struct side){side->length, unit, true};
    return true;
}

static bool check_sides(const struct page *page, const char *text, struct error *error)
{
    double least = fmin(page->width, page->height), most = fmax(page->width, page->height);
    if (page->unit != PAGE_PIXELS) {
        double inch = units[page->unit].per_inch;
        if (least / inch >= PAGE_MIN_INCHES && most / inch <= PAGE_MAX_INCHES)
            return true;
        return error_usage(error, "size '%s': each side must be from %gin to %gin", text,
                           PAGE_MIN_INCHES, PAGE_MAX_INCHES);
    }
    if (page->width != floor(page->width) || page->height != floor(page->height))
        return error_usage(error, "size '%s': give whole pixels, or a unit such as mm or in", text);
    if (least >= PAGE_MIN_PIXELS && most <= PAGE_MAX_PIXELS)
        return true;
    return error_usage(error, "size '%s': each side must be from %d to %d pixels", text,
                       PAGE_MIN_PIXELS, PAGE_MAX_PIXELS);
}

bool page_parse_size(struct page *page, const char *text, struct error *error)
{
    const char *rest = text;
    struct side width;
    bool readable = take_side(&rest, &width);
    bool width_alone = !*rest;
    struct side height = width;
    if (readable && !width_alone)
        readable = (take_word(&rest, "x") || take_word(&rest, "×")) && take_side(&rest, &height);
    if (!readable || *rest)
        return error_usage(error, "'%s' is not a size such as 1600x900, 85mmx120mm or 3.4in", text);
    if (width.has_unit && width.unit != height.unit) {
        if (width.unit == PAGE_PIXELS || height.unit == PAGE_PIXELS)
            return error_usage(error, "size '%s' mixes pixels with a physical unit", text);
        width.length *= units[height.unit].per_inch / units[width.unit].per_inch;
        width.length = round(width.length * 1e6) / 1e6;
    }
    struct page parsed = {width.length, height.length, height.unit, page->dpi};
    if (!check_sides(&parsed, text, error))
        return false;
    if (width_alone)
        parsed.height = 0;
    *page = parsed;
    return true;
}

bool page_parse_dpi(struct page *page, const char *text, struct error *error)
{
    const char *rest = text;
    double dpi;
    if (!take_number(&rest, &dpi) || *rest || dpi < PAGE_MIN_DPI || dpi > PAGE_MAX_DPI)
        return error_usage(error, "the DPI must be a number from %d to %d, not '%s'", PAGE_MIN_DPI,
                           PAGE_MAX_DPI, text);
    page->dpi = dpi;
    return true;
}

void page_print_size(const struct page *page, char text[PAGE_TEXT_SIZE])
{
    const char *unit = page->unit == PAGE_PIXELS ? "" : units[page->unit].name;
    if (page->height == 0)
        snprintf(text, PAGE_TEXT_SIZE, "%.15g%s", page->width, unit);
    else
        snprintf(text, PAGE_TEXT_SIZE, "%.15g%sx%.15g%s", page->width, unit, page->height, unit);
}

double page_dpi(const struct page *page)
{
    if (page->dpi > 0)
        return page->dpi;
    return page->unit == PAGE_PIXELS ? 96 : 300;
}

bool page_is_within_limits(const struct page *page)
{
    double longer = fmax(page->width, page->height);
    if (page->unit == PAGE_PIXELS)
        return longer <= PAGE_MAX_PIXELS;
    return longer / units[page->unit].per_inch <= PAGE_MAX_INCHES;
}

double page_steps_per_unit(const struct page *page)
{
    return units[page->unit].steps;
}

void page_measure(const struct page *page, double per_inch, double *width, double *height)
{
    double inch = page->unit == PAGE_PIXELS ? page_dpi(page) : units[page->unit].per_inch;
    *width = page->width * per_inch / inch;
    *height = page->height > 0 ? page->height * per_inch / inch : 0.75 * *width;
}

bool page_pixels(const struct page *page, int *width, int *height, struct error *error)
{
    double x, y;
    page_measure(page, page_dpi(page), &x, &y);
    x = round(x);
    y = round(y);
    if (fmin(x, y) < PAGE_MIN_PIXELS || fmax(x, y) > PAGE_MAX_PIXELS)
        return error_usage(error,
                           "at %g DPI that is %.0fx%.0f pixels; each side must be from %d to %d",
                           page_dpi(page), x, y, PAGE_MIN_PIXELS, PAGE_MAX_PIXELS);
    *width = (int)x;
    *height = (int)y;
    return true;
}
