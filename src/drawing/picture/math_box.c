/* Distances are in ems, and are those that TeX uses with Computer Modern. */
#include "picture/math_box.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

#define RULE 0.04F
#define AXIS 0.25F
#define X_HEIGHT 0.431F

/* A little above TeX's 0.7 and 0.5, whose small sizes have wider letters of their own. */
float math_em(struct math_type type)
{
    if (type.level == 0)
        return type.style.size;
    return type.style.size * (type.level == 1 ? 0.73F : 0.56F);
}

struct math_box math_box_empty(struct math_type type)
{
    return (struct math_box){.first = type.scratch->mark_count, .end = type.scratch->mark_count};
}

struct math_box math_box_text(struct math_type type, bool italic, const char *text, size_t length)
{
    struct text_style style = {type.style.face, math_em(type), type.style.colour, 0};
    if (style.face == FACE_SERIF || style.face == FACE_ITALIC)
        style.face = italic ? FACE_ITALIC : FACE_SERIF;
    char *copy = memory_format("%.*s", (int)length, text);
    struct math_box box = math_box_empty(type);
    const struct layout *layout = font_lay_out(style.face, copy);
    box.extent = extent_scaled(layout->extent, style.size);
    if (style.face == FACE_ITALIC && layout->glyph_count > 0) {
        const struct glyph *letter = layout->glyphs[0].glyph;
        box.overhang = fmaxf(letter->outline.right - letter->advance + 0.02F, 0) * style.size;
    }
    box.extent.width += box.overhang;
    picture_layout(type.scratch, 0, 0, style, layout);
    box.end = type.scratch->mark_count;
    free(copy);
    return box;
}

/* Moves `part` right by `x` and up by `rise`, and makes it part of `whole`. */
static void place(struct math_type type, struct math_box *whole, struct math_box part, float x,
                  float rise)
{
    for (size_t i = part.first; i < part.end; i++) {
        struct rect *rect = &type.scratch->marks[i].rect;
        *rect = (struct rect){rect->x0 + x, rect->y0 - rise, rect->x1 + x, rect->y1 - rise};
    }
    whole->end = type.scratch->mark_count;
    whole->extent = (struct extent){fmaxf(whole->extent.width, x + part.extent.width),
                                    fmaxf(whole->extent.ascent, part.extent.ascent + rise),
                                    fmaxf(whole->extent.descent, part.extent.descent - rise)};
    whole->overhang = 0;
}

void math_box_append(struct math_type type, struct math_box *list, float gap, struct math_box next)
{
    list->extent.width += gap;
    place(type, list, next, list->extent.width, 0);
}

struct math_box math_box_scripts(struct math_type type, struct math_box base,
                                 const struct math_box *lower, const struct math_box *upper)
{
    float em = math_em(type);
    float end = base.extent.width;
    float foot = end - base.overhang;
    float rise = 0.363F * em;
    float drop = (upper ? 0.247F : 0.15F) * em;
    /* The scripts of a single symbol keep their usual heights. Others follow the base's ink. */
    if (base.end - base.first > 1) {
        rise = fmaxf(rise, base.extent.ascent - 0.27F * em);
        drop = fmaxf(drop, base.extent.descent);
    }
    if (upper)
        rise = fmaxf(rise, upper->extent.descent + X_HEIGHT / 4 * em);
    if (lower && upper)
        drop = fmaxf(drop, 4 * RULE * em + upper->extent.descent + lower->extent.ascent - rise);
    else if (lower)
        drop = fmaxf(drop, lower->extent.ascent - 0.8F * X_HEIGHT * em);
    if (upper)
        place(type, &base, *upper, end, rise);
    if (lower)
        place(type, &base, *lower, foot, -drop);
    base.extent.width += 0.05F * em;
    return base;
}

struct math_box math_box_fraction(struct math_type type, bool full_size, struct math_box numerator,
                                  struct math_box denominator)
{
    float em = math_em(type);
    float rule = RULE * type.style.size;
    float axis = AXIS * em;
    float margin = 0.12F * em;
    float clearance = 2 * rule;
    float rise = 0.394F * em;
    float drop = 0.345F * em;
    if (full_size) {
        clearance = 3.5F * rule;
        rise = 0.677F * em;
        drop = 0.686F * em;
    }
    rise = fmaxf(rise, axis + clearance + numerator.extent.descent);
    drop = fmaxf(drop, denominator.extent.ascent + clearance - axis);
    float width = fmaxf(numerator.extent.width, denominator.extent.width) + 0.04F * em;
    picture_line(type.scratch, (struct rect){margin, -axis, margin + width, -axis}, rule,
                 type.style.colour);
    struct math_box box = {.first = numerator.first, .extent = {.width = width + 2 * margin}};
    place(type, &box, numerator, margin + (width - numerator.extent.width) / 2, rise);
    place(type, &box, denominator, margin + (width - denominator.extent.width) / 2, -drop);
    return box;
}

/* The sign is drawn, so that it fits a radicand of any height. */
struct math_box math_box_root(struct math_type type, struct math_box index,
                              struct math_box radicand)
{
    float em = math_em(type);
    float rule = RULE * type.style.size;
    float top = -fmaxf(radicand.extent.ascent + 0.16F * em, 0.7F * em);
    float bottom = radicand.extent.descent + 0.14F * em;
    float hook = bottom - 0.48F * em;
    float start = 0.8F * em;
    float end = start + radicand.extent.width + 0.04F * em;
    struct colour colour = type.style.colour;
    struct math_box sign = math_box_empty(type);
    picture_line(type.scratch, (struct rect){0.07F * em, hook + 0.09F * em, 0.2F * em, hook},
                 0.7F * rule, colour);
    picture_line(type.scratch, (struct rect){0.19F * em, hook, 0.39F * em, bottom}, 1.7F * rule,
                 colour);
    picture_line(type.scratch, (struct rect){0.39F * em, bottom, start, top}, rule, colour);
    picture_line(type.scratch, (struct rect){start - rule / 3, top, end, top}, rule, colour);
    sign.end = type.scratch->mark_count;
    sign.extent = (struct extent){end, rule / 2 - top, bottom + rule / 2};

    /* The index ends above the hook, and a long one pushes the sign to the right. */
    float index_left = 0.5F * em - index.extent.width;
    float shift = fmaxf(0, -index_left);
    struct math_box box = {.first = index.first};
    place(type, &box, index, index_left + shift, 0.1F * em - hook + index.extent.descent);
    place(type, &box, sign, shift, 0);
    place(type, &box, radicand, shift + start, 0);
    return box;
}

struct math_box math_box_overlined(struct math_type type, struct math_box box)
{
    float rule = RULE * type.style.size;
    float y = -box.extent.ascent - 3 * rule;
    picture_line(type.scratch, (struct rect){rule, y, box.extent.width, y}, rule,
                 type.style.colour);
    box.end = type.scratch->mark_count;
    box.extent.ascent = rule / 2 - y;
    return box;
}

/* Enlarges a delimiter about the axis, until it nearly covers what it encloses. */
static struct math_box stretched(struct math_type type, struct math_box delimiter,
                                 struct extent inside)
{
    float axis = AXIS * math_em(type);
    float height = 2 * fmaxf(inside.ascent - axis, inside.descent + axis);
    float factor = 0.9F * height / math_em(type);
    if (delimiter.first == delimiter.end || factor <= 1)
        return delimiter;
    float drop = (factor - 1) * axis;
    struct mark *mark = &type.scratch->marks[delimiter.first];
    mark->size *= factor;
    mark->rect = (struct rect){0, drop, factor * mark->rect.x1, drop};
    delimiter.extent = extent_scaled(delimiter.extent, factor);
    delimiter.extent.ascent -= drop;
    delimiter.extent.descent += drop;
    return delimiter;
}

struct math_box math_box_fenced(struct math_type type, struct math_box left, struct math_box inside,
                                struct math_box right)
{
    struct math_box box = stretched(type, left, inside.extent);
    math_box_append(type, &box, 0, inside);
    math_box_append(type, &box, 0, stretched(type, right, inside.extent));
    return box;
}
