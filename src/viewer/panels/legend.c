#include "panels/legend.h"

#include <math.h>

float legend_draw(const struct panel *panel)
{
    const struct theme *theme = panel->theme;
    struct {
        struct colour colour;
        const char *text;
    } entries[] = {
        {theme->text, "The newest piece"},
        {theme->rule_1, "Rule 1: the narrowest box that holds it"},
        {theme->rule_2, "Rule 2: the cut to that box's longer side"},
    };
    const struct scene *scene = panel->scene;
    if (scene->problem->algorithm == ALGORITHM_SLACK) {
        entries[1].text = "Its row's stripe or box";
        entries[2].text = "The row's gap";
    } else if (problem_move(scene->problem, tree_piece(scene->tree, scene->shown - 1))) {
        entries[1].text = "The box that it was moved to by hand";
        entries[2].text = "Its cut";
    }
    float s = panel->scale;
    float x = PANEL_MARGIN * s;
    float top = 10 * s;
    float widths[3];
    float total = 0;
    struct text_style style = panel_text(panel, theme->faint);
    for (int i = 0; i < 3; i++) {
        widths[i] = 38 * s + style.size * font_width(style.face, entries[i].text);
        total += widths[i];
    }
    if (total > panel->picture->width - 2 * x)
        return 0;
    picture_rect(panel->picture, (struct rect){x - 8 * s, top, x + total - 10 * s, top + 28 * s},
                 6 * s, colour_faded(theme->background, 0.92F));
    for (int i = 0; i < 3; i++) {
        struct rect swatch = {roundf(x + s), roundf(top + 9 * s), roundf(x + 11 * s),
                              roundf(top + 19 * s)};
        if (i < 2)
            picture_outline(panel->picture, swatch, 2 * s, 0, entries[i].colour);
        else
            picture_rect(panel->picture, (struct rect){x, top + 12 * s, x + 13 * s, top + 15 * s},
                         0, entries[i].colour);
        picture_text(panel->picture, x + 20 * s, top + 19 * s, style, entries[i].text);
        x += widths[i];
    }
    return top + 20 * s;
}
