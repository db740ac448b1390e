#include "base/memory.h"
#include "picture/math_box.h"
#include "picture/typeset.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* In ems: between baselines, and the least between the ink of two lines. */
#define LEADING 1.25F
#define CLEARANCE 0.1F

/* What is never broken: a character or a formula. */
struct unit {
    char *text;
    bool is_math;
    struct extent extent;
};

struct units {
    struct unit *items;
    size_t count, room;
};

/* The $ that closes a formula opened at `start`, or NULL. */
static const char *formula_end(const char *start)
{
    if (start[0] != '$' || start[1] == ' ' || start[1] == '$')
        return NULL;
    const char *end = start + 1;
    while (*end && *end != '$')
        end += end[0] == '\\' && end[1] ? 2 : 1;
    return *end && end[-1] != ' ' && !(end[1] >= '0' && end[1] <= '9') ? end : NULL;
}

static struct unit take_unit(const char **text, struct text_style style)
{
    const char *start = *text, *end = formula_end(start);
    struct unit unit = {.is_math = end != NULL};
    if (end) {
        unit.text = memory_format("%.*s", (int)(end - start - 1), start + 1);
        unit.extent = typeset_math(NULL, 0, 0, style, unit.text);
        *text = end + 1;
        return unit;
    }
    if (start[0] == '\\' && start[1] == '$')
        *text = ++start;
    font_next_glyph(style.face, text, &(struct glyph){0});
    unit.text = memory_format("%.*s", (int)(*text - start), start);
    unit.extent.width = extent_cover_text(&unit.extent, style.face, style.size, unit.text);
    return unit;
}

static bool is(const struct unit *unit, char character)
{
    return !unit->is_math && unit->text[0] == character;
}

/* Where the line that starts at `first` ends. A word longer than a line is broken anywhere. */
static size_t line_end(const struct units *units, size_t first, float width)
{
    size_t space = first;
    float used = 0;
    for (size_t i = first; i < units->count; i++) {
        const struct unit *unit = &units->items[i];
        if (is(unit, '\n'))
            return i;
        used += unit->extent.width;
        if (is(unit, ' '))
            space = i;
        else if (width > 0 && used > width && i > first)
            return space > first ? space : i;
    }
    return units->count;
}

static struct extent measure_line(const struct unit *units, size_t count)
{
    struct extent line = {0};
    for (size_t i = 0; i < count; i++)
        line = (struct extent){line.width + units[i].extent.width,
                               fmaxf(line.ascent, units[i].extent.ascent),
                               fmaxf(line.descent, units[i].extent.descent)};
    return line;
}

/* Plain characters are joined again, so that words can be found in an export. */
static void set_line(struct picture *picture, float x, float y, struct text_style style,
                     const struct unit *units, size_t count)
{
    char *words = memory_new(count + 1, 4), *end = words;
    style.align = 0;
    for (size_t i = 0; i < count; i++) {
        if (units[i].is_math) {
            x += typeset_math(picture, x, y, style, units[i].text).width;
            continue;
        }
        end = stpcpy(end, units[i].text);
        if (i + 1 == count || units[i + 1].is_math) {
            x += picture_text(picture, x, y, style, words);
            end = words;
        }
    }
    free(words);
}

struct extent typeset_caption(struct picture *picture, float x, float y, float width,
                              struct text_style style, const char *text)
{
    struct units units = {0};
    while (*text) {
        units.items =
            memory_reserve(units.items, &units.room, units.count + 1, sizeof *units.items);
        units.items[units.count++] = take_unit(&text, style);
    }
    struct extent whole = {0};
    float baseline = 0;
    for (size_t first = 0, end; first < units.count; first = end) {
        end = line_end(&units, first, width);
        size_t count = end - first;
        while (count && is(&units.items[first + count - 1], ' '))
            count--;
        struct extent line = measure_line(units.items + first, count);
        if (first == 0)
            whole.ascent = line.ascent;
        else
            baseline = fmaxf(baseline + LEADING * style.size,
                             whole.descent + CLEARANCE * style.size + line.ascent);
        whole.width = fmaxf(whole.width, line.width);
        whole.descent = baseline + line.descent;
        if (picture)
            set_line(picture, x - line.width * style.align, y + baseline, style,
                     units.items + first, count);
        end += end < units.count && (is(&units.items[end], ' ') || is(&units.items[end], '\n'));
    }
    for (size_t i = 0; i < units.count; i++)
        free(units.items[i].text);
    free(units.items);
    return whole;
}
