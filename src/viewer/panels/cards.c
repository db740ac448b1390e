#include "panels/cards.h"

#include "base/text_stream.h"
#include "picture/caption.h"
#include "show/rule_words.h"

#include <math.h>
#include <stdlib.h>

#define PAD 12
#define LINE_CARD_HEIGHT 30
#define BASELINE 19.5F

/* The text is the user's, in part. The caller frees the result. */
static char *without_formulas(const char *text)
{
    struct text_stream plain;
    text_stream_open(&plain);
    for (; *text; text++) {
        if (*text == '$')
            fputc('\\', plain.stream);
        fputc(*text, plain.stream);
    }
    return text_stream_close(&plain);
}

void notice_card_draw(const struct panel *panel, const char *text, struct colour colour,
                      struct rect room, bool at_bottom)
{
    struct text_style style = panel_text(panel, colour);
    style.align = 0.5F;
    float pad = PAD * panel->scale;
    float most = fmaxf(rect_width(room) - 4 * pad, pad);
    char *words = without_formulas(text);
    struct extent extent = typeset_caption(NULL, 0, 0, most, style, words);
    float height = fmaxf(LINE_CARD_HEIGHT * panel->scale,
                         BASELINE * panel->scale + extent.descent + 0.6F * pad);
    float top = at_bottom ? room.y1 - height : room.y0;
    float middle = (room.x0 + room.x1) / 2;
    float half = extent.width / 2 + pad;
    panel_card(panel, (struct rect){middle - half, top, middle + half, top + height});
    typeset_caption(panel->picture, middle, top + BASELINE * panel->scale, most, style, words);
    free(words);
}

float legend_draw(const struct panel *panel)
{
    const struct theme *theme = panel->theme;
    const struct rule_words *words = rule_words_of(panel->scene->problem);
    struct {
        struct colour colour;
        const char *text;
    } entries[] = {
        {theme->text, "The newest piece"},
        {theme->rule_1, words->box},
        {theme->rule_2, words->cut},
    };
    const struct scene *scene = panel->scene;
    if (problem_move(scene->problem, tree_piece(scene->tree, scene->shown - 1))) {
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
