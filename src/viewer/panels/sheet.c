#include "panels/sheet.h"

#include "base/utf8.h"

#include <math.h>

#define PAD 10
#define PITCH 19
#define INDENT 64.0F

void sheet_add(struct sheet *sheet, const char *name, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    sheet->names[sheet->count] = name;
    utf8_vformat(sheet->values[sheet->count++], SHEET_LINE_TEXT, format, arguments);
    va_end(arguments);
}

static float indent_of(const struct sheet *sheet, int line)
{
    return *sheet->names[line] ? INDENT : 0;
}

struct rect sheet_size(const struct panel *panel, const struct sheet *sheet)
{
    float width = PANEL_TEXT * font_width(FACE_SANS_BOLD, sheet->values[0]);
    for (int i = 1; i < sheet->count; i++)
        width = fmaxf(width,
                      indent_of(sheet, i) + PANEL_TEXT * font_width(FACE_SANS, sheet->values[i]));
    float height = (float)sheet->count * PITCH + 1.2F * PAD;
    return (struct rect){0, 0, (width + 2 * PAD) * panel->scale, height * panel->scale};
}

void sheet_draw(const struct panel *panel, const struct sheet *sheet, struct rect card)
{
    struct text_style value = panel_text(panel, panel->theme->text);
    struct text_style title = value;
    title.face = FACE_SANS_BOLD;
    float x = card.x0 + PAD * panel->scale;
    panel_card(panel, card);
    for (int i = 0; i < sheet->count; i++) {
        float baseline = card.y0 + ((float)(i + 1) * PITCH + 1) * panel->scale;
        picture_text(panel->picture, x, baseline, panel_text(panel, panel->theme->faint),
                     sheet->names[i]);
        picture_text(panel->picture, x + indent_of(sheet, i) * panel->scale, baseline,
                     i ? value : title, sheet->values[i]);
    }
}

void sheet_draw_at_pointer(const struct panel *panel, const struct sheet *sheet,
                           const float pointer[2])
{
    struct rect size = sheet_size(panel, sheet);
    float x =
        fminf(pointer[0] + 14 * panel->scale, panel->picture->width - size.x1 - PAD * panel->scale);
    float y = pointer[1] + 18 * panel->scale;
    if (y + size.y1 > panel->floor)
        y = pointer[1] - size.y1 - PAD * panel->scale;
    x = fmaxf(0, x);
    y = fmaxf(0, y);
    sheet_draw(panel, sheet, (struct rect){x, y, x + size.x1, y + size.y1});
}
