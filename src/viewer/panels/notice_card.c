#include "panels/notice_card.h"

#include "base/text_stream.h"
#include "picture/caption.h"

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
