#include "scene/compose.h"

#include "scene/cards.h"
#include "scene/figure.h"
#include "scene/marks.h"
#include "scene/paint.h"

void compose(struct picture *picture, const struct stage *stage)
{
    const struct style *style = stage->style;
    struct colour background = style->transparent ? (struct colour){0} : stage->theme->background;
    struct rect whole = {0, 0, stage->device.width, stage->device.height};
    picture_reset(picture, whole.x1, whole.y1);
    if (style->figure == FIGURE_STRIP) {
        picture_layer(picture, stage->frame, background);
    } else {
        struct stage settled = *stage;
        settled.shown -= stage->settling > 0 && stage->shown;
        paint_scene(picture, &settled, background);
        marks_highlights(picture, stage);
        marks_step(picture, stage);
    }
    figure_annotate(picture, stage);
    if (stage->stuck_at)
        cards_stuck(picture, stage);
    if (style->inset)
        cards_inset(picture, stage);
    if (style->scale_bar) {
        picture_layer(picture, stage->frame, (struct colour){0});
        cards_scale_bar(picture, stage, stage->type, stage->floor - stage->type * 0.6F);
    }
    if (style->caption[0]) {
        whole.y0 = stage->frame.y1;
        picture_layer(picture, whole, background);
        stage_caption(stage, picture);
    }
}
