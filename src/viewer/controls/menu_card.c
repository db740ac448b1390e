#include "controls/menu_card.h"

#include <math.h>

#define EDGE 8
#define GAP 4

static size_t button_count(const struct menu_row *row)
{
    size_t count = 0;
    while (row->buttons[count].label)
        count++;
    return count;
}

static bool is_item(const struct menu_row *row)
{
    return !row->title && button_count(row) == 1;
}

static float pitch_of(const struct menu_row *row)
{
    return is_item(row) ? BUTTON_HEIGHT : BUTTON_HEIGHT + GAP;
}

static float title_width(const struct panel *panel, const struct menu_row *row)
{
    if (!row->title)
        return 0;
    return (PANEL_TEXT * font_width(FACE_SANS, row->title) + 2 * BUTTON_PAD) * panel->scale;
}

/* Of the column that the titles share. */
static float titles_width(const struct panel *panel, const struct menu_card *card)
{
    float width = 0;
    for (size_t i = 0; i < card->row_count; i++)
        if (button_count(&card->rows[i]))
            width = fmaxf(width, title_width(panel, &card->rows[i]));
    return width;
}

/* The buttons of a row are equally wide. */
static float row_width(const struct panel *panel, const struct menu_row *row, float titles)
{
    size_t count = button_count(row);
    if (!count)
        return title_width(panel, row);
    float widest = 0;
    for (size_t i = 0; i < count; i++)
        widest = fmaxf(
            widest, button_width(panel, &row->buttons[i], is_item(row) ? LOOK_ITEM : LOOK_FRAMED));
    float buttons = (float)count * (widest + (2 * BUTTON_PAD + GAP) * panel->scale);
    return buttons + (row->title ? titles : 0);
}

static struct rect measure(const struct panel *panel, const struct menu_card *card)
{
    float titles = titles_width(panel, card);
    float width = card->least_width * panel->scale;
    float height = card->head_height;
    for (size_t i = 0; i < card->row_count; i++) {
        width = fmaxf(width, row_width(panel, &card->rows[i], titles));
        height += pitch_of(&card->rows[i]);
    }
    return (struct rect){0, 0, width + 2 * EDGE * panel->scale, (height + 2 * EDGE) * panel->scale};
}

static void draw_row(struct controls *controls, const struct menu_row *row, struct rect rect,
                     float titles)
{
    const struct panel *panel = controls->panel;
    if (row->title) {
        struct text_style style = panel_text(panel, panel->theme->faint);
        float baseline = roundf((rect.y0 + rect.y1) / 2 + 0.35F * style.size);
        picture_text(panel->picture, rect.x0 + BUTTON_PAD * panel->scale, baseline, style,
                     row->title);
        rect.x0 += titles;
    }
    size_t count = button_count(row);
    float gap = GAP * panel->scale;
    for (size_t i = 0; i < count; i++) {
        float share = (rect.x1 - rect.x0 + gap) / (float)count;
        float left = rect.x0 + (float)i * share;
        button_draw(controls, &row->buttons[i], is_item(row) ? LOOK_ITEM : LOOK_FRAMED,
                    (struct rect){left, rect.y0, left + share - gap, rect.y1});
    }
}

struct rect menu_card_draw(struct controls *controls, const struct menu_card *card, float x)
{
    const struct panel *usual = controls->panel;
    float margin = GAP * usual->scale;
    float right = usual->picture->width - margin;
    float bottom = usual->floor - margin;
    struct rect size = measure(usual, card);
    struct panel panel = *usual;
    panel.scale *=
        fmaxf(0.1F, fminf(1, fminf((right - margin) / size.x1, (bottom - margin) / size.y1)));
    size = measure(&panel, card);
    x = fmaxf(margin, fminf(x, right - size.x1));
    struct rect whole = {x, bottom - size.y1, x + size.x1, bottom};

    controls->panel = &panel;
    controls_card(controls, whole, true);
    struct rect head = rect_grown(whole, -EDGE * panel.scale);
    head.y1 = head.y0 + card->head_height * panel.scale;
    float titles = titles_width(&panel, card);
    float y = head.y1;
    for (size_t i = 0; i < card->row_count; i++) {
        float pitch = pitch_of(&card->rows[i]) * panel.scale;
        float spare = (pitch - BUTTON_HEIGHT * panel.scale) / 2;
        draw_row(controls, &card->rows[i],
                 (struct rect){head.x0, y + spare, head.x1, y + pitch - spare}, titles);
        y += pitch;
    }
    controls->panel = usual;
    return head;
}
