/* The widest box's share of the free area against log n. While it stays well above zero, there is
 * always a box that holds the next piece. */
#include "window/panels.h"

#include "picture/typeset.h"

#include <math.h>
#include <stdio.h>

#define PLOT_WIDTH 400
#define PLOT_HEIGHT 210

static void draw_axes(const struct easel *easel, struct rect area, int decades)
{
    struct picture *picture = easel->picture;
    float s = easel->scale;
    struct text_style style = {FACE_SANS, 11 * s, easel->theme->faint, 1};
    char label[16];
    for (int fifth = 0; fifth <= 5; fifth++) {
        float y = roundf(area.y1 - (area.y1 - area.y0) * (float)fifth / 5);
        picture_rect(picture, (struct rect){area.x0, y, area.x1, y + 1}, 0,
                     colour_faded(easel->theme->rule, fifth ? 0.6F : 1));
        snprintf(label, sizeof label, "%g", fifth / 5.0);
        picture_text(picture, area.x0 - 7 * s, y + 4 * s, style, label);
    }
    style.align = 0.5F;
    for (int power = 0; power <= decades; power++) {
        snprintf(label, sizeof label, power == 0 ? "1" : power == 1 ? "10" : "10^{%d}", power);
        typeset_math(picture, area.x0 + (area.x1 - area.x0) * (float)power / (float)decades,
                     area.y1 + 18 * s, style, label);
    }
}

void plot_draw(const struct easel *easel)
{
    struct timeline *timeline = &easel->viewer->timeline;
    struct picture *picture = easel->picture;
    float s = easel->scale, right = picture->width - PANEL_MARGIN * s,
          bottom = easel->floor - PANEL_MARGIN * s;
    struct rect card = {right - PLOT_WIDTH * s, bottom - PLOT_HEIGHT * s, right, bottom};
    struct rect area = {card.x0 + 38 * s, card.y0 + 42 * s, card.x1 - 20 * s, card.y1 - 30 * s};
    easel->window->targets.plot = card;
    easel_card(easel, card);
    double share = timeline_share(timeline, timeline_widest(timeline), timeline->shown);
    char value[16];
    snprintf(value, sizeof value, "%.3f", share);
    struct text_style style = easel_text(easel, easel->theme->text);
    picture_text(picture, card.x0 + 12 * s, card.y0 + 23 * s, style,
                 "The widest box's share of the free area, against n");
    style = (struct text_style){FACE_SANS_BOLD, style.size, easel->theme->rule_1, 1};
    picture_text(picture, card.x1 - 12 * s, card.y0 + 23 * s, style, value);

    int decades =
        (int)fmax(3, ceil(log10(fmax(1, (double)timeline_index(timeline, timeline->shown)))));
    draw_axes(easel, area, decades);
    size_t count = timeline_shares(timeline);
    struct rect line = {0};
    for (size_t i = 0; count && i <= count; i++) {
        uint64_t placed = i < count ? timeline_share_step(i) : timeline->shown;
        float x = area.x0 + (area.x1 - area.x0) *
                                (float)log10((double)timeline_index(timeline, placed)) /
                                (float)decades;
        float y = area.y1 - (area.y1 - area.y0) * (i < count ? timeline->shares[i] : (float)share);
        line = (struct rect){line.x1, line.y1, x, y};
        if (i)
            picture_line(picture, line, 1.5F * s, style.colour);
        picture_disc(picture, x, y, (i < count ? 0.7F : 3) * s, style.colour);
    }
}
