/* A scene: everything that one picture depends on. That is a packing at one step, a style, a camera
 * and a device. The painters turn it into a picture. */
#pragma once

#include "paint/camera.h"
#include "paint/colouring.h"
#include "paint/page_plan.h"
#include "paint/style.h"
#include "paint/theme.h"
#include "tree/row_tree.h"

#define NARRATION_TEXT 512
#define NARRATION_HEIGHT 92 /* in the units of the interface */

/* What the band above the picture says. */
struct narration {
    char text[NARRATION_TEXT]; /* as for typeset_caption */
    bool has_queue;            /* of the pieces that wait their turn */
    bool offers_next;          /* the first of them is the user's to place */
};

/* How far the next piece has come through the rules, before it is placed. */
enum beat { BEAT_NONE, BEAT_PIECE, BEAT_BOXES, BEAT_CHOICE };

#define PAIRING_TEXT 256

/* The words round two packings that share a picture, as for typeset_caption. */
struct pairing {
    char titles[2][PAIRING_TEXT];
    char remark[PAIRING_TEXT]; /* below both */
};

/* A label on something that the narration names. */
struct callout {
    struct region region;
    const char *words; /* NULL for no callout */
};

struct new_rows;
struct strip;

struct scene {
    const struct row_tree *tree;
    uint64_t shown; /* placements */
    const struct style *style;
    struct device device;
    struct camera camera;
    uint64_t stuck_at;         /* the piece that no box holds after `shown`; 0 for none */
    bool doubtful;             /* what is shown rests on an undecided comparison */
    const struct strip *strip; /* to draw beside the container, or NULL */
    uint64_t omitted;          /* first placements that a figure leaves out */
    bool wants_cuts;           /* a figure shows the cuts even in the paper theme */
    bool marks;                /* of the latest step */
    uint64_t tinted;           /* an inset's piece, which is grey in the paper theme; 0 for none */
    double settling;           /* from 1 to 0, as the newest piece slides into its corner */
    enum glow glow;            /* nothing glows unless this is GLOW_SMALL or GLOW_NEW */
    const struct new_rows *new_rows; /* for GLOW_NEW */

    /* For one of two packings that share the device. The first scene leads to the second. */
    const struct pairing *pairing; /* NULL for a packing on its own */
    bool is_second;
    const struct scene *second;

    /* Only the window and films have these. */
    bool live;
    bool in_film;
    const struct narration *narration; /* NULL for no band */
    enum beat beat;
    bool marks_swaps;
    struct callout callout;

    /* Worked out by scene_finish. */
    const struct problem *problem;
    struct region container;
    double unit; /* the length of an ulp */
    const struct theme *theme;
    struct rect frame;   /* the device, less the narration and the caption */
    struct rect heading; /* the room for the title of one of two packings */
    float ceiling;       /* the bottom of the narration, or 0 */
    float floor;         /* the bottom of the frame, or the top of a window's panels */
    float line, type;    /* the width of an edge and the size of text, in device units */
    float least_line;    /* no line is thinner; 0 for no limit */
    uint64_t scale_end;  /* the placements that the colour scale spans */

    /* From page_lay_out, which also shrinks the frame to make room for what it plans. */
    struct page_plan plan;
    bool is_cramped; /* so its insets take the side with most room, however far that is */
};

void scene_finish(struct scene *scene);

struct projection scene_projection(const struct scene *scene);

/* The part of the container that is drawn: all of it, unless first pieces are omitted. */
struct region scene_ground(const struct scene *scene);

/* A length in the container's own unit. */
static inline double scene_length(const struct scene *scene, fixed length)
{
    return fixed_to_double(length) * scene->unit;
}

/* Device units to one unit of the narration and the tags. */
float scene_interface(const struct scene *scene);

bool scene_draws_cuts(const struct scene *scene);

/* The colours of pieces under the scene's camera. */
struct palette {
    const struct scene *scene;
    struct view_samples samples;
    double depth; /* how far the view is from the whole container, from 0 to 1 */
};

void palette_init(struct palette *palette, const struct scene *scene);

/* Of piece k of a row, whose shorter side is `side` on the device, and of the tone of many rows
 * from about a placement on. */
struct colour palette_piece(const struct palette *palette, const struct tree_row *row, uint64_t k,
                            float side);
struct colour palette_many(const struct palette *palette, uint64_t placement);

/* The colour of a placement by its index alone. */
struct colour scene_shade(const struct scene *scene, uint64_t placement);

/* Where the middle of a line `width` wide goes so that it is sharp, and like every other. */
float scene_snap(const struct scene *scene, float position, float width);
struct rect scene_snap_rect(const struct scene *scene, struct rect rect, float width);

/* A snapped outline; solid if `dash` is 0. */
void scene_outline(struct picture *picture, const struct scene *scene, struct rect rect,
                   float width, float dash, struct colour colour);

/* `times` the width of an edge; whole pixels on a screen. */
float scene_line(const struct scene *scene, float times);

/* Text in the theme's face and colour, at `times` the usual size. */
struct text_style scene_text(const struct scene *scene, float times, float align);

/* Sets the title of one of two packings in its heading. */
void scene_title(const struct scene *scene, struct picture *picture);

/* Sets the caption, and any remark or note of doubt, below the frame. Returns the height that they
 * take, which is 0 if there are none. A NULL picture only measures. */
float scene_caption(const struct scene *scene, struct picture *picture);

/* What is said of a packing that rests on an undecided comparison. */
extern const char scene_doubt_note[];
