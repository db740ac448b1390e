#include "controls/menu_card.h"
#include "commands/commands.h"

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

void menu_add(struct menu_card *card, struct menu_row row)
{
    struct menu_row offered = {.title = row.title};
    size_t count = 0;
    for (const struct button *button = row.buttons; button->label; button++)
        if (command_is_offered(button->command, button->argument))
            offered.buttons[count++] = *button;
    if (count || !button_count(&row))
        card->rows[card->row_count++] = offered;
}

static bool is_item(const struct menu_row *row)
{
    return !row->title && button_count(row) == 1 && !row->buttons[0].text;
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

struct rect menu_rows_size(const struct panel *panel, const struct menu_card *card)
{
    float titles = titles_width(panel, card);
    struct rect size = {.x1 = card->least_width * panel->scale};
    for (size_t i = 0; i < card->row_count; i++) {
        size.x1 = fmaxf(size.x1, row_width(panel, &card->rows[i], titles));
        size.y1 += pitch_of(&card->rows[i]) * panel->scale;
    }
    return size;
}

static void draw_row(struct controls *controls, const struct menu_row *row, struct rect rect,
                     float titles)
{
    const struct panel *panel = controls->panel;
    if (row->title) {
        struct text_style style = panel_text(panel, panel->theme->faint);
        float baseline = roundf((rect.y0 + rect.y1) / 2 + 0.35F * style.size);
        size_t first_mark = panel->picture->mark_count;
        picture_text(panel->picture, rect.x0 + BUTTON_PAD * panel->scale, baseline, style,
                     row->title);
        if (!button_count(row))
            controls_words(controls, "", rect, first_mark);
        rect.x0 += titles;
    }
    size_t count = button_count(row);
    float gap = GAP * panel->scale;
    controls->group = row->title;
    for (size_t i = 0; i < count; i++) {
        float share = (rect.x1 - rect.x0 + gap) / (float)count;
        float left = rect.x0 + (float)i * share;
        button_draw(controls, &row->buttons[i], is_item(row) ? LOOK_ITEM : LOOK_FRAMED,
                    (struct rect){left, rect.y0, left + share - gap, rect.y1});
    }
    controls->group = NULL;
}

void menu_rows_draw(struct controls *controls, const struct menu_card *card, struct rect room)
{
    const struct panel *panel = controls->panel;
    float titles = titles_width(panel, card);
    float y = room.y0;
    for (size_t i = 0; i < card->row_count; i++) {
        float pitch = pitch_of(&card->rows[i]) * panel->scale;
        float spare = (pitch - BUTTON_HEIGHT * panel->scale) / 2;
        draw_row(controls, &card->rows[i],
                 (struct rect){room.x0, y + spare, room.x1, y + pitch - spare}, titles);
        y += pitch;
    }
}

static struct rect card_size(const struct panel *panel, const struct menu_card *card)
{
    struct rect rows = menu_rows_size(panel, card);
    float edges = 2 * EDGE * panel->scale;
    return (struct rect){0, 0, rows.x1 + edges, rows.y1 + edges};
}

void menu_card_draw(struct controls *controls, const struct menu_card *card, float x)
{
    const struct panel *usual = controls->panel;
    float margin = GAP * usual->scale;
    float right = usual->picture->width - margin;
    float bottom = usual->floor - margin;
    struct rect size = card_size(usual, card);
    struct panel panel = *usual;
    panel.scale *=
        fmaxf(0.1F, fminf(1, fminf((right - margin) / size.x1, (bottom - margin) / size.y1)));
    size = card_size(&panel, card);
    x = fmaxf(margin, fminf(x, right - size.x1));
    struct rect whole = {x, bottom - size.y1, x + size.x1, bottom};

    controls->panel = &panel;
    controls_card(controls, whole, card->name);
    menu_rows_draw(controls, card, rect_grown(whole, -EDGE * panel.scale));
    controls->panel = usual;
}
