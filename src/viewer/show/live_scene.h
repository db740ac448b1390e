/* The scene that the window and live films show: the board's, with the stage's marks and the band
 * of narration. The band's words are worked out afresh from what is shown. */
#pragma once

#include "show/stage.h"

/* The scene points to `narration` and to `second`, which it fills in. */
struct live_scene {
    struct scene scene, second;
    struct narration narration;
};

void live_scene_make(struct live_scene *live, const struct stage *stage, struct device device);
