/* What the user is in the middle of doing, and where the last frame put the things that can be
 * clicked. The keyboard and the mouse change it, and the overlays show it. */
#pragma once

#include "controls/focus.h"
#include "panels/status_bar.h"

#include <SDL_keyboard.h>

enum drag {
    DRAG_NONE,
    DRAG_UNDECIDED,
    DRAG_PAN,
    DRAG_BOX,
    DRAG_TIMELINE_UNDECIDED,
    DRAG_TIMELINE,
    DRAG_MINIMAP,
    DRAG_PIECE,
    DRAG_TEXT,
};

/* Each is empty if the last frame had no such thing. */
struct targets {
    struct bar_targets bar;
    struct rect plot;
    struct rect queue; /* of the waiting pieces */
    struct projection minimap;
};

struct interaction {
    struct prompt prompt;
    struct targets targets;
    struct hotspots hotspots;
    struct focus focus;

    enum drag drag;
    bool drags_box, shift, alt;
    bool by_touch;         /* the latest press was a finger's */
    bool hovering;         /* the pointer has moved since the last key */
    float pressed[2];      /* which a pan moves along with the pointer */
    float began[2];        /* where the drag began, which says whose camera it moves */
    double slider_top;     /* held while the timeline is dragged, so that it does not slide away */
    SDL_Keysym latest_key; /* the last to go down, which made any text that follows */
    bool key_repeats;      /* it did so because it is held */
    bool key_is_spent;     /* it has worked a button, so its text is to do nothing */
};

/* Whether a panel or a control hides the picture at a point. */
static inline bool interaction_covers(const struct interaction *interaction, const float point[2])
{
    const struct targets *targets = &interaction->targets;
    const struct rect covers[] = {targets->bar.whole, targets->minimap.frame, targets->plot};
    for (size_t i = 0; i < sizeof covers / sizeof *covers; i++)
        if (rect_holds(covers[i], point[0], point[1]))
            return true;
    return hotspots_at(&interaction->hotspots, point);
}
