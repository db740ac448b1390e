/* Everything that one picture of the scene depends on. */
#pragma once

#include "scene/camera.h"
#include "scene/style.h"
#include "scene/theme.h"

struct strip;

struct stage {
    const struct scene *scene;
    uint64_t shown;
    const struct style *style;
    struct device device;
    struct camera camera;
    uint64_t stuck_at;         /* the piece that no box holds after `shown`; 0 for none */
    const struct strip *strip; /* to draw beside the container, or NULL */
    bool marks;                /* of the latest step */
    double settling;           /* from 1 to 0, as the newest piece slides into its corner */

    /* Worked out by stage_finish. */
    const struct theme *theme;
    struct rect frame;  /* the device, less the caption */
    float floor;        /* the bottom of the frame, or the top of a window's panels */
    float line, type;   /* the width of an edge and the size of text, in device units */
    uint64_t scale_end; /* the placements that the colour scale spans */
};

void stage_finish(struct stage *stage);

struct projection stage_projection(const struct stage *stage);

bool stage_draws_cuts(const struct stage *stage);

struct colour stage_shade(const struct stage *stage, uint64_t placement);

/* Where the middle of a line `width` wide goes so that it is sharp, and like every other. */
float stage_snap(const struct stage *stage, float position, float width);
struct rect stage_snap_rect(const struct stage *stage, struct rect rect, float width);

/* `times` the width of an edge; whole pixels on a screen. */
float stage_line(const struct stage *stage, float times);

/* Text in the theme's face and colour, at `times` the usual size. */
struct text_style stage_text(const struct stage *stage, float times, float align);

/* Sets the caption below the frame; with a NULL picture, only returns the height it takes. */
float stage_caption(const struct stage *stage, struct picture *picture);
