#include "controls/key_help.h"

#include "controls/keys.h"

#include <math.h>

#define COLUMN_WIDTH 350
#define KEYS_WIDTH 120
#define PITCH 21
#define PAD 22

/* The lines that the section starting at `line` takes, with the gap after it. */
static int section_height(const struct key_line *line)
{
    int height = 2;
    for (line = keys_next_line(line); line->keys; line = keys_next_line(line))
        height++;
    return height;
}

/* Fills columns of at most `most` lines. Draws them if `panel` is given; returns their number. */
static int lay_out(const struct panel *panel, int most, float x, float y, float s)
{
    int column = 0, at = 0;
    for (const struct key_line *line = key_lines; line->help; line = keys_next_line(line), at++) {
        if (!line->keys && at) {
            bool fits = at + section_height(line) <= most;
            if (fits) {
                at++;
            } else {
                column++;
                at = 0;
            }
        }
        if (!panel)
            continue;
        float left = x + (float)column * COLUMN_WIDTH * s,
              baseline = y + ((float)at + 0.7F) * PITCH * s;
        struct text_style bold = {FACE_SANS_BOLD, PANEL_TEXT * s,
                                  line->keys ? panel->theme->text : panel->theme->rule_1, 0};
        picture_text(panel->picture, left, baseline, bold, line->keys ? line->keys : line->help);
        if (line->keys)
            picture_text(panel->picture, left + KEYS_WIDTH * s, baseline,
                         (struct text_style){FACE_SANS, bold.size, bold.colour, 0}, line->help);
    }
    return column + 1;
}

void key_help_draw(const struct panel *panel)
{
    struct picture *picture = panel->picture;
    int columns = picture->width > 2.2F * picture->height ? 3 : 2, lines = 1;
    while (lay_out(NULL, lines, 0, 0, 0) > columns)
        lines++;
    float width = (float)columns * COLUMN_WIDTH + PAD, height = (float)lines * PITCH + 2 * PAD;
    float s = fminf(panel->scale, 0.96F * fminf(picture->width / width, picture->height / height));
    float x = (picture->width - width * s) / 2, y = (picture->height - height * s) / 2;
    picture_rect(picture, (struct rect){0, 0, picture->width, picture->height}, 0,
                 colour_faded(panel->theme->background, 0.6F));
    panel_card(panel, (struct rect){x, y, x + width * s, y + height * s});
    lay_out(panel, lines, x + PAD * s, y + PAD * s, s);
}
