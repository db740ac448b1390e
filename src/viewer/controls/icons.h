/* The signs on the buttons. They are drawn, since no font can be counted on to have them. */
#pragma once

#include "picture/picture.h"

enum icon {
    ICON_NONE,
    ICON_PLAY,
    ICON_PAUSE,
    ICON_STEP_BACK,
    ICON_STEP_FORWARD,
};

/* Centred on (x, y), and about 12 times `scale` high. */
void icon_draw(struct picture *picture, enum icon icon, float x, float y, float scale,
               struct colour colour);
