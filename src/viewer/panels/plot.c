#include "panels/plot.h"

#include "export/share_plot.h"

#include <stdio.h>

#define PLOT_HEIGHT 226.0F
#define KEY_HEIGHT 50.0F
#define PAD 12

void plot_draw(const struct panel *panel, struct board *board)
{
    struct picture *picture = panel->picture;
    float s = panel->scale;
    struct share_chart chart = share_plot_chart(board);
    chart.theme = panel->theme;
    chart.text = (struct text_style){FACE_SANS, 11 * s, panel->theme->faint, 0};
    chart.line = 1;

    float height = (PLOT_HEIGHT + (board->count > 1 ? KEY_HEIGHT : 0)) * s;
    float right = picture->width - PANEL_MARGIN * s;
    float bottom = panel->floor - PANEL_MARGIN * s;
    struct rect card = {right - PLOT_WIDTH * s, bottom - height, right, bottom};
    panel_card(panel, card);
    struct rect room = rect_grown(card, -PAD * s);
    float baseline = card.y0 + 23 * s;
    struct text_style style = panel_text(panel, panel->theme->text);
    picture_text(picture, room.x0, baseline, style, "The widest box's share of the free area");
    float x = room.x1;
    for (size_t i = chart.curve_count; i-- > 0;) {
        char value[16];
        snprintf(value, sizeof value, "%.3f", chart.curves[i].last.share);
        struct colour colour = i ? panel->theme->rule_2 : panel->theme->rule_1;
        style = (struct text_style){FACE_SANS_BOLD, style.size, colour, 1};
        x -= picture_text(picture, x, baseline, style, value) + PAD * s;
    }
    room.y0 = baseline + PAD * s;
    share_chart_draw(picture, &chart, room);
}
