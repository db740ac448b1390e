#include "paint/inset_letter.h"

static struct text_style letter_style(const struct scene *scene)
{
    struct text_style style = scene_text(scene, 0.72F, 0.5F);
    style.face = FACE_SANS_BOLD;
    style.colour = scene->theme->background;
    return style;
}

float inset_letter_radius(const struct scene *scene)
{
    return 0.6F * letter_style(scene).size;
}

void inset_letter_draw(struct picture *picture, const struct scene *scene, size_t i, float x,
                       float y)
{
    struct text_style style = letter_style(scene);
    const char letter[] = {(char)('a' + i), '\0'};
    struct extent ink = font_lay_out(style.face, letter)->extent;
    picture_disc(picture, x, y, inset_letter_radius(scene) + scene->line, scene->theme->background);
    picture_disc(picture, x, y, inset_letter_radius(scene), scene->theme->text);
    picture_text(picture, x, y + style.size * (ink.ascent - ink.descent) / 2, style, letter);
}
