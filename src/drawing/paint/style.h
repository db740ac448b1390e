/* How a view looks, apart from where its camera stands. A plain value, safe to copy. */
#pragma once

#include "number/fixed.h"

#include <stddef.h>

enum theme_name { THEME_PAPER, THEME_LIGHT, THEME_DARK };

/* LABELS_AUTO is the paper's rule at first, and all that fit once zoomed in. */
enum labels { LABELS_AUTO, LABELS_PAPER, LABELS_ALL, LABELS_NONE };

enum colour_rule { COLOUR_INDEX, COLOUR_ROW, COLOUR_VIEW };

/* GLOW_AUTO is GLOW_NEW while the packing plays, and otherwise GLOW_SMALL. GLOW_UNSTATED is that
 * for somebody at a window, and otherwise GLOW_OFF. */
enum glow { GLOW_UNSTATED, GLOW_OFF, GLOW_SMALL, GLOW_NEW, GLOW_AUTO };

enum toggle { TOGGLE_AUTO, TOGGLE_ON, TOGGLE_OFF };

enum corner {
    CORNER_AUTO,
    CORNER_TOP_LEFT,
    CORNER_TOP_RIGHT,
    CORNER_BOTTOM_LEFT,
    CORNER_BOTTOM_RIGHT
};

/* LAYOUT_AUTO is LAYOUT_MEASURED, unless a stored view says otherwise. */
enum layout_rule { LAYOUT_AUTO, LAYOUT_MEASURED, LAYOUT_FIXED };

#define INSETS_MOST 8

struct inset {
    uint64_t piece;
    double zoom; /* how many times it magnifies the main view; 0 to suit the piece */
};

struct insets {
    struct inset items[INSETS_MOST];
    size_t count;
    bool inherited; /* from a stored view or an earlier command, so the next inset replaces them */
};

#define HIGHLIGHTS_MOST 256
#define CAPTION_MOST 2000

struct piece_range {
    uint64_t first, last;
};

struct style {
    enum theme_name theme;
    enum colour_rule colour;
    enum labels labels;
    enum glow glow;
    enum toggle cuts, free_boxes; /* auto: on in the coloured themes */
    enum toggle marks;            /* of the latest step; auto: in the window only */
    double line_width, font_size; /* in points; 0 for the device's own */
    bool transparent, scale_bar, strip;
    struct piece_range highlights[HIGHLIGHTS_MOST];
    size_t highlight_count;
    struct insets insets;
    enum corner inset_corner;
    enum layout_rule layout;
    double min_font_size;  /* in points; 0 for the device's own */
    double min_line_width; /* in points; 0 for no limit */
    bool counter;
    char caption[CAPTION_MOST + 1];
    int figure; /* which of the paper's figures this is; 0 for none */
};

/* Where only a width is given, the main view is either 4:3 or cropped to its subject. */
enum height_rule { HEIGHT_GIVEN, HEIGHT_OF_VIEW, HEIGHT_OF_SUBJECT };

/* What a picture is made for. */
struct device {
    float width, height;
    float point;     /* device units to a point */
    float grain;     /* the finest detail worth keeping apart: on a raster, a pixel */
    float covered;   /* the height that a window's own panels take at the bottom */
    float docked;    /* the width that they take at the right */
    float interface; /* a window's pixels to one unit of its panels; 0 where there is no window */
    float
        enlargement; /* how much of that is the window's own choice, and not the display's scale */
    bool raster;
    bool print; /* paper takes finer lines and smaller type than a screen */
    enum height_rule height_rule;
};

static inline bool style_highlights(const struct style *style, uint64_t n)
{
    for (size_t i = 0; i < style->highlight_count; i++)
        if (style->highlights[i].first <= n && n <= style->highlights[i].last)
            return true;
    return false;
}

static inline bool toggle_is_on(enum toggle toggle, bool by_default)
{
    return toggle == TOGGLE_AUTO ? by_default : toggle == TOGGLE_ON;
}
