#include "figure/compose.h"

#include "figure/additions.h"
#include "figure/annotation.h"
#include "figure/figures.h"
#include "paint/beats.h"
#include "paint/marks.h"
#include "paint/narration.h"
#include "paint/notes.h"
#include "paint/painter.h"
#include "paint/slack_marks.h"

/* The newest piece's row, until a beat has chosen the next piece's. */
static void mark_slack_row(struct picture *picture, const struct scene *scene)
{
    if (scene->beat == BEAT_CHOICE && scene->shown < tree_facts(scene->tree)->placed)
        slack_marks_draw(picture, scene, scene->shown);
    else if (scene->shown && (scene->marks || scene->beat == BEAT_BOXES))
        slack_marks_draw(picture, scene, scene->shown - 1);
}

static void paint_with_marks(struct picture *picture, const struct scene *scene,
                             struct colour background)
{
    /* A piece that is still sliding into place is drawn with the marks. */
    struct scene settled = *scene;
    if (scene->settling > 0 && scene->shown)
        settled.shown--;
    paint_packing(picture, &settled, background);
    marks_highlights(picture, scene);
    bool is_slack = scene->problem->algorithm == ALGORITHM_SLACK;
    if (is_slack)
        mark_slack_row(picture, scene);
    marks_step(picture, scene);
    notes_swaps(picture, scene);
    notes_strip(picture, scene);
    notes_callout(picture, scene);
    if (!is_slack)
        beats_draw(picture, scene);
    if (scene->narration && !scene->style->figure)
        narration_mark_sides(picture, scene);
}

static void compose_packing(struct picture *picture, const struct scene *scene,
                            struct colour background)
{
    if (scene->style->figure == FIGURE_STRIP)
        picture_layer(picture, scene->frame, background);
    else
        paint_with_marks(picture, scene, background);
    figure_annotate(picture, scene);
    additions_draw(picture, scene);
}

/* Callers adjust a scene after it is made, and the second packing has to follow suit. */
static struct scene second_of(const struct scene *scene)
{
    struct scene second = *scene->second;
    second.style = scene->style;
    second.device = scene->device;
    bool in_step =
        problem_index(second.problem, second.shown) == problem_index(scene->problem, scene->shown);
    second.settling = in_step ? scene->settling : 0;
    return second;
}

void compose(struct picture *picture, const struct scene *scene)
{
    const struct style *style = scene->style;
    const struct device *device = &scene->device;
    struct colour background = style->transparent ? (struct colour){0} : scene->theme->background;
    picture_reset(picture, device->width, device->height);
    picture->least_line = scene->least_line;
    additions_begin(picture, scene, background);
    compose_packing(picture, scene, background);
    if (scene->second) {
        struct scene second = second_of(scene);
        compose_packing(picture, &second, background);
    }
    additions_end(picture, scene->second ? scene->second : scene, background);
    if (scene->narration)
        narration_draw(picture, scene);
}
