/* The marks of a step of Slack-Pack: the reserve, the row's stripe or box, and its gap. */
#pragma once

#include "paint/scene.h"

/* For the row of a placement that the tree has. The reserve is what that row leaves. */
void slack_marks_draw(struct picture *picture, const struct scene *scene, uint64_t placement);
