/* The scales are paths through Ottosson's Oklab space. Their lightness changes steadily one way and
 * their hue runs between yellow and blue, so their order survives any colour blindness, and a grey
 * print. */
#include "paint/theme.h"

#include <math.h>
#include <pthread.h>

#define RGB(hex)                                                                                   \
    {                                                                                              \
        (hex) >> 16, (hex) >> 8 & 255, (hex)&255, 255                                              \
    }

static struct theme themes[] = {
    [THEME_PAPER] = {.background = RGB(0xffffff),
                     .free = RGB(0xebebeb),
                     .dusk = RGB(0xffffff),
                     .ink = RGB(0x000000),
                     .border = RGB(0x000000),
                     .cut = RGB(0x000000),
                     .text = RGB(0x000000),
                     .pale_text = RGB(0xffffff),
                     .faint = RGB(0x666666),
                     .panel = RGB(0xffffff),
                     .rule = RGB(0xc8c8c8),
                     .rule_1 = RGB(0x0b62c4),
                     .rule_2 = RGB(0xd9480f),
                     .highlight = RGB(0xf2b705),
                     .other_highlights = {RGB(0x9c5a00), RGB(0xffe58a)},
                     .warning = RGB(0x000000),
                     .ink_share = 0.14F,
                     .face = FACE_SERIF},
    [THEME_LIGHT] = {.background = RGB(0xf6f5f1),
                     .free = RGB(0xffffff),
                     .dusk = RGB(0xf4f4f2),
                     .dusk_most = 0.62F,
                     .ink = RGB(0x2a3a48),
                     .border = RGB(0x2a3a48),
                     .cut = {0x2a, 0x3a, 0x48, 90},
                     .text = RGB(0x1f2a33),
                     .pale_text = RGB(0xfafbff),
                     .faint = RGB(0x66717b),
                     .panel = RGB(0xfdfdfb),
                     .rule = RGB(0xd5d6d2),
                     .rule_1 = RGB(0x1558d6),
                     .rule_2 = RGB(0xe8590c),
                     .highlight = RGB(0xf0483e),
                     .other_highlights = {RGB(0x780012), RGB(0xffb3a8)},
                     .warning = RGB(0xc92a2a),
                     .ink_share = 0.07F,
                     .face = FACE_SANS},
    [THEME_DARK] = {.background = RGB(0x14161d),
                    .free = RGB(0x07080c),
                    .dusk = RGB(0x131936),
                    .dusk_most = 0.86F,
                    .ink = RGB(0x0c0e14),
                    .border = RGB(0x7c8498),
                    .cut = {0x7c, 0x84, 0x98, 110},
                    .text = RGB(0xe6e8ee),
                    .pale_text = RGB(0xfafbff),
                    .faint = RGB(0x929aab),
                    .panel = RGB(0x1d2029),
                    .rule = RGB(0x363b4a),
                    .rule_1 = RGB(0x8fd0ff),
                    .rule_2 = RGB(0xff922b),
                    .highlight = RGB(0xff5d73),
                    .other_highlights = {RGB(0xffd3dc), RGB(0xb00c32)},
                    .warning = RGB(0xff8787),
                    .ink_share = 0.07F,
                    .face = FACE_SANS},
};

/* The paper theme with its marks in grey too, since a page in colour costs more. */
static struct theme printed_paper;

#define CONTRAST_LEAST 4.5

/* Of 255: two greys that differ by this much are told apart in print. */
#define GREY_STEP 56

/* The light that each level of sRGB stands for. */
static double linear_levels[256];

static uint8_t encoded(double light)
{
    light = fmin(1, fmax(0, light));
    return (uint8_t)lround(
        255 * (light < 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055));
}

static struct colour from_oklch(double lightness, double chroma, double degrees)
{
    double a = chroma * cos(degrees * M_PI / 180), b = chroma * sin(degrees * M_PI / 180);
    double l = pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    return (struct colour){encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                           encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                           encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s), 255};
}

static void mix_shades(void)
{
    for (int i = 0; i < 256; i++) {
        double level = i / 255.0;
        linear_levels[i] = level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
    }
    for (int i = 0; i < THEME_SHADES; i++) {
        double t = (double)i / (THEME_SHADES - 1);
        themes[THEME_PAPER].shades[i] = themes[THEME_PAPER].background;
        themes[THEME_LIGHT].shades[i] = from_oklch(0.94 - 0.42 * t, 0.07 + 0.045 * t, 88 + 180 * t);
        themes[THEME_DARK].shades[i] = from_oklch(0.36 + 0.52 * t, 0.09 + 0.04 * t, 282 - 190 * t);
        themes[THEME_PAPER].glows[i] = from_oklch(0.66 - 0.36 * t, 0, 0);
        themes[THEME_LIGHT].glows[i] = from_oklch(0.76 - 0.22 * t, 0.17 + 0.06 * t, 68 - 80 * t);
        themes[THEME_DARK].glows[i] =
            from_oklch(0.52 + 0.44 * t, 0.2 - 0.08 * t * t, 335 + 122 * t);
    }
    printed_paper = themes[THEME_PAPER];
    printed_paper.rule_1 = printed_paper.faint;
    printed_paper.rule_2 = printed_paper.ink;
}

const struct theme *theme_get(enum theme_name name)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, mix_shades);
    return &themes[name];
}

const struct theme *theme_for_print(enum theme_name name)
{
    const struct theme *theme = theme_get(name);
    return name == THEME_PAPER ? &printed_paper : theme;
}

/* As a printer makes it, by the weights of ITU-R BT.601. */
static double grey_of(struct colour colour)
{
    return 0.299 * colour.r + 0.587 * colour.g + 0.114 * colour.b;
}

struct colour theme_highlight_among(const struct theme *theme, struct colour fill)
{
    const struct colour choices[] = {theme->highlight, theme->other_highlights[0],
                                     theme->other_highlights[1]};
    for (size_t i = 0; i < sizeof choices / sizeof *choices; i++)
        if (fabs(grey_of(choices[i]) - grey_of(fill)) >= GREY_STEP)
            return choices[i];
    return theme->other_highlights[0];
}

struct colour theme_shade(const struct theme *theme, double position)
{
    return theme->shades[(int)(position * (THEME_SHADES - 1))];
}

static double luminance(struct colour colour)
{
    return 0.2126 * linear_levels[colour.r] + 0.7152 * linear_levels[colour.g] +
           0.0722 * linear_levels[colour.b];
}

double colour_contrast(struct colour a, struct colour b)
{
    double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return ratio < 1 ? 1 / ratio : ratio;
}

/* The softer pair is used wherever it is enough. One of black and white always is. */
struct colour theme_text_on(const struct theme *theme, struct colour fill)
{
    const struct colour black = {0, 0, 0, 255};
    const struct colour choices[] = {colour_mix(theme->ink, black, 0.3F), theme->pale_text, black};
    for (size_t i = 0; i < sizeof choices / sizeof *choices; i++)
        if (colour_contrast(choices[i], fill) >= CONTRAST_LEAST)
            return choices[i];
    return (struct colour){255, 255, 255, 255};
}

static uint8_t between(uint8_t a, uint8_t b, float share)
{
    return (uint8_t)((float)a + share * (float)(b - a) + 0.5F);
}

struct colour colour_mix(struct colour a, struct colour b, float share_of_b)
{
    return (struct colour){between(a.r, b.r, share_of_b), between(a.g, b.g, share_of_b),
                           between(a.b, b.b, share_of_b), between(a.a, b.a, share_of_b)};
}

struct colour colour_faded(struct colour colour, float opacity)
{
    colour.a = between(0, colour.a, opacity);
    return colour;
}
