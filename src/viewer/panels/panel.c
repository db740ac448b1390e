#include "panels/panel.h"

#include <math.h>

struct text_style panel_text(const struct panel *panel, struct colour colour)
{
    return (struct text_style){FACE_SANS, PANEL_TEXT * panel->scale, colour, 0};
}

struct colour panel_button_ground(const struct theme *theme, bool on, bool hovered)
{
    if (on)
        return colour_mix(theme->panel, theme->rule_1, hovered ? 0.14F : 0.1F);
    return colour_mix(theme->panel, theme->rule, hovered ? 0.4F : 0);
}

void panel_card(const struct panel *panel, struct rect rect)
{
    float radius = 6 * panel->scale;
    rect = (struct rect){roundf(rect.x0), roundf(rect.y0), roundf(rect.x1), roundf(rect.y1)};
    picture_rect(panel->picture, rect_grown(rect, 1), radius + 1, panel->theme->rule);
    picture_rect(panel->picture, rect, radius, panel->theme->panel);
}
