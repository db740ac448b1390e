#include "figure/strip_schematic.h"

#include "base/memory.h"
#include "figure/dimensions.h"
#include "paint/counter.h"
#include "paint/edges.h"
#include "picture/typeset.h"
#include "proof/bound.h"
#include "proof/paper.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROW_ONE = 8, ROW_TWO = 13, ROW_THREE = 3, SQUARES = ROW_ONE + ROW_TWO + ROW_THREE };

/* In lengths of the strip. */
struct square {
    double x, y, side;
};

/* As in the real rows, the sides shrink by a factor of e^(1/2) along the strip. */
static void lay_row(struct square *squares, int count)
{
    double length = 0;
    for (int i = 0; i < count; i++) {
        squares[i] = (struct square){.x = length, .side = exp(-0.5 * i / count)};
        length += squares[i].side;
    }
    for (int i = 0; i < count; i++)
        squares[i] = (struct square){.x = squares[i].x / length, .side = squares[i].side / length};
}

static int square_under(const struct square *row, int count, double x)
{
    int i = 0;
    while (i + 1 < count && row[i + 1].x <= x)
        i++;
    return i;
}

/* Each square of the upper rows rests on the one under its left edge. */
static void lay_out(struct square squares[SQUARES])
{
    struct square *two = squares + ROW_ONE, *three = two + ROW_TWO;
    lay_row(squares, ROW_ONE);
    lay_row(two, ROW_TWO);
    for (int i = 0; i < ROW_TWO; i++)
        two[i].y = squares[square_under(squares, ROW_ONE, two[i].x)].side;
    double x = 1;
    for (int i = ROW_THREE - 1; i >= 0; i--) {
        double side = two[ROW_TWO - 1].side * exp(-0.5 * (i + 1) / ROW_TWO);
        x -= side;
        const struct square *under = &two[square_under(two, ROW_TWO, x)];
        three[i] = (struct square){x, under->y + under->side, side};
    }
}

static struct region region_of(const struct scene *scene, double x, double y, double width,
                               double height)
{
    double length = fixed_to_double(scene->container.high[AXIS_X]);
    return (struct region){{(fixed)(x * length), (fixed)(y * length)},
                           {(fixed)((x + width) * length), (fixed)((y + height) * length)}};
}

struct region schematic_region(const struct scene *scene)
{
    struct square squares[SQUARES];
    lay_out(squares);
    return region_of(scene, 0, 0, 1, squares[0].side + squares[ROW_ONE].side);
}

/* Sets the formula as large as the square allows. False if that would be too small. */
static bool label_square(struct picture *picture, const struct scene *scene, struct rect rect,
                         struct colour colour, const char *math)
{
    struct text_style style = scene_text(scene, 0.9F, 0.5F);
    style.colour = colour;
    float width = typeset_math(NULL, 0, 0, style, math).width;
    style.size *= fminf(1, 0.84F * rect_width(rect) / width);
    if (scene->plan.measured)
        style.size = fminf(style.size, 0.95F * rect_height(rect));
    style = typeset_at_least(style, scene->plan.least_type, math);
    if (typeset_math(NULL, 0, 0, style, math).width > 0.92F * rect_width(rect))
        return false;
    typeset_math(picture, (rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2 + 0.33F * style.size,
                 style, math);
    return true;
}

/* A name that does not fit loses the spaces round its plus, and then becomes a dot. */
static bool name_square(struct picture *picture, const struct scene *scene, struct rect rect,
                        struct colour colour, const char *name)
{
    if (label_square(picture, scene, rect, colour, name))
        return true;
    const char *plus = strchr(name, '+');
    if (plus) {
        char close[32];
        snprintf(close, sizeof close, "%.*s{+}%s", (int)(plus - name), name, plus + 1);
        if (label_square(picture, scene, rect, colour, close))
            return true;
    }
    picture_disc(picture, (rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2, 1.2F * scene->line,
                 colour);
    return false;
}

static bool draw_squares(struct picture *picture, const struct scene *scene, struct rect strip)
{
    struct square squares[SQUARES];
    lay_out(squares);
    double start = squares[ROW_ONE + ROW_TWO].x;
    const char *names[SQUARES] = {"10^9+1",
                                  "10^9+2",
                                  [ROW_ONE - 1] = "B",
                                  "B+1",
                                  "B+2",
                                  [ROW_ONE + ROW_TWO - 1] = "D",
                                  "D+1",
                                  [SQUARES - 1] = "E"};
    names[square_under(squares, ROW_ONE, start)] = "A";
    names[ROW_ONE + square_under(squares + ROW_ONE, ROW_TWO, start)] = "C";

    struct projection projection = scene_projection(scene);
    struct edges edges = {0};
    edges_add_outline(&edges, strip);
    bool complete = true;
    for (int i = 0; i < SQUARES; i++) {
        struct region region =
            region_of(scene, squares[i].x, squares[i].y, squares[i].side, squares[i].side);
        struct rect rect = projection_rect(&projection, &region);
        struct colour fill = theme_shade(scene->theme, 0.6 * i / SQUARES);
        if (scene->style->theme != THEME_PAPER)
            picture_rect(picture, rect, 0, fill);
        edges_add_outline(&edges, rect);
        const char *name = names[i] ? names[i] : "\\cdot\\cdot\\cdot";
        bool named = name_square(picture, scene, rect, theme_text_on(scene->theme, fill), name);
        bool in_key = strlen(name) == 1;
        if (in_key && !named)
            complete = false;
    }
    edges_draw(&edges, picture, scene, scene->line, 0, scene->theme->border);
    return complete;
}

/* The sums take milliseconds, and the figure is drawn many times while its page is measured. */
static const struct paper_strip *known_strip(void)
{
    static _Thread_local struct paper_strip strip;
    if (!strip.first)
        strip = paper_strip();
    return &strip;
}

/* The key stands under the middle of the strip, in lines no wider than `width`. */
struct key {
    struct text_style style;
    float middle, width;
    float baseline; /* of the next line */
};

static void draw_indices(struct picture *picture, struct key *key)
{
    struct paper_strip paper = *known_strip();
    const uint64_t indices[] = {paper.a, paper.b, paper.c, paper.d, paper.e};
    const int count = COUNT_OF(indices);
    char math[COUNTER_TEXT];
    counter_format(math, 'D', paper.d);
    float item = typeset_math(NULL, 0, 0, key->style, math).width;
    float em = key->style.size / 0.9F;
    int columns = (int)fmaxf(1, fminf(3, (key->width + em) / (item + em)));
    float pitch = fminf(10 * em, (key->width - item) / fmaxf(1, (float)columns - 1));
    for (int first = 0; first < count; first += columns) {
        int in_line = count - first < columns ? count - first : columns;
        for (int k = 0; k < in_line; k++) {
            counter_format(math, (char)('A' + first + k), indices[first + k]);
            typeset_math(picture, key->middle + pitch * ((float)k - (float)(in_line - 1) / 2),
                         key->baseline, key->style, math);
        }
        key->baseline += 1.4F * em;
    }
    key->baseline += 0.5F * em;
}

#define WIDTH_SUM "w=\\frac{1}{10^9+1}+\\frac{1}{B+1}"

static void draw_width(struct picture *picture, const struct key *key)
{
    char width[BOUND_TEXT];
    char *power = strchr(bound_format(width, known_strip()->width, 9), 'e');
    char *whole = memory_format(WIDTH_SUM "<%.*s\\times10^{%ld}", (int)(power - width), width,
                                strtol(power + 1, NULL, 10));
    if (typeset_math(NULL, 0, 0, key->style, whole).width <= key->width) {
        typeset_math(picture, key->middle, key->baseline, key->style, whole);
    } else {
        typeset_math(picture, key->middle, key->baseline, key->style, WIDTH_SUM);
        typeset_math(picture, key->middle, key->baseline + 1.7F * key->style.size, key->style,
                     whole + strlen(WIDTH_SUM));
    }
    free(whole);
}

static void draw_key(struct picture *picture, const struct scene *scene, struct rect strip)
{
    struct key key = {
        .style = typeset_at_least(scene_text(scene, 0.9F, 0.5F), scene->plan.least_type, WIDTH_SUM),
        .middle = (strip.x0 + strip.x1) / 2,
        .width = INFINITY,
    };
    key.baseline = strip.y1 + 4 * key.style.size / 0.9F;
    /* The dimension on the right pushes the strip, and so the key, off the middle of the page. */
    if (scene->plan.measured)
        key.width = rect_width(scene->frame) - 2.8F * key.style.size;
    draw_indices(picture, &key);
    draw_width(picture, &key);
}

bool schematic_draw(struct picture *picture, const struct scene *scene)
{
    struct projection projection = scene_projection(scene);
    struct region region = schematic_region(scene);
    struct rect strip = projection_rect(&projection, &region);
    bool named = draw_squares(picture, scene, strip);
    bool sideways = scene->camera.sideways;
    bool below =
        dimensions_line(picture, scene, (struct rect){strip.x0, strip.y1, strip.x1, strip.y1}, 0, 1,
                        sideways ? "w" : "\\frac{1}{2}");
    bool beside =
        dimensions_line(picture, scene, (struct rect){strip.x1, strip.y0, strip.x1, strip.y1}, 1, 0,
                        sideways ? "\\frac{1}{2}" : "w");
    draw_key(picture, scene, strip);
    return named && below && beside;
}
