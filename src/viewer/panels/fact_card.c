#include "panels/fact_card.h"

#include "base/utf8.h"

#include <math.h>

#define PAD 10
#define PITCH 19
#define INDENT 64.0F

void fact_card_add(struct fact_card *facts, const char *name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    facts->names[facts->count] = name;
    utf8_vformat(facts->values[facts->count++], FACT_LINE_TEXT, format, arguments);
    va_end(arguments);
}

static float indent_of(const struct fact_card *facts, int line)
{
    return *facts->names[line] ? INDENT : 0;
}

struct rect fact_card_size(const struct panel *panel, const struct fact_card *facts)
{
    float width = PANEL_TEXT * font_width(FACE_SANS_BOLD, facts->values[0]);
    for (int i = 1; i < facts->count; i++)
        width = fmaxf(width,
                      indent_of(facts, i) + PANEL_TEXT * font_width(FACE_SANS, facts->values[i]));
    float height = (float)facts->count * PITCH + 1.2F * PAD;
    return (struct rect){0, 0, (width + 2 * PAD) * panel->scale, height * panel->scale};
}

void fact_card_write(const struct panel *panel, const struct fact_card *facts, struct rect card)
{
    struct text_style value = panel_text(panel, panel->theme->text);
    struct text_style title = value;
    title.face = FACE_SANS_BOLD;
    float x = card.x0 + PAD * panel->scale;
    for (int i = 0; i < facts->count; i++) {
        float baseline = card.y0 + ((float)(i + 1) * PITCH + 1) * panel->scale;
        picture_text(panel->picture, x, baseline, panel_text(panel, panel->theme->faint),
                     facts->names[i]);
        picture_text(panel->picture, x + indent_of(facts, i) * panel->scale, baseline,
                     i ? value : title, facts->values[i]);
    }
}

void fact_card_draw_at_pointer(const struct panel *panel, const struct fact_card *facts,
                               const float pointer[2])
{
    struct rect size = fact_card_size(panel, facts);
    float x =
        fminf(pointer[0] + 14 * panel->scale, panel->picture->width - size.x1 - PAD * panel->scale);
    float y = pointer[1] + 18 * panel->scale;
    if (y + size.y1 > panel->floor)
        y = pointer[1] - size.y1 - PAD * panel->scale;
    x = fmaxf(0, x);
    y = fmaxf(0, y);
    struct rect card = {x, y, x + size.x1, y + size.y1};
    panel_card(panel, card);
    fact_card_write(panel, facts, card);
}
