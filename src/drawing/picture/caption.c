/* Directions are resolved for a whole paragraph, and then it is broken into lines, as Unicode's
 * bidirectional algorithm asks. A formula counts as one character. */
#include "picture/caption.h"

#include "base/memory.h"
#include "base/text_stream.h"
#include "base/utf8.h"
#include "picture/bidi.h"
#include "picture/shaping.h"
#include "picture/tex_text.h"
#include "picture/typeset.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* In ems: between baselines, and the least between the ink of two lines. */
#define LEADING 1.25F
#define CLEARANCE 0.1F

/* Each array has one item for each character. */
struct paragraph {
    struct text_style style; /* aligned left */
    size_t count;
    uint32_t *codes;
    char **formulas; /* NULL for a plain character */
    uint8_t *levels;
    float *widths; /* in ems */
};

/* A line is a sequence of runs, each of them a formula or plain text. */
struct line {
    size_t count;
    struct bidi_run *runs;
    struct layout *layouts; /* for each run; empty for a formula */
    struct extent extent;
};

/* The $ that closes a formula opened at `start`, or NULL. */
static const char *formula_end(const char *start)
{
    if (start[0] != '$' || start[1] == ' ' || start[1] == '$')
        return NULL;
    const char *end = start + 1;
    for (; *end != '$'; end++) {
        if (!*end)
            return NULL;
        if (end[0] == '\\' && end[1])
            end++;
    }
    bool before_digit = end[1] >= '0' && end[1] <= '9';
    if (end[-1] == ' ' || before_digit)
        return NULL;
    return end;
}

static void take_character(struct paragraph *paragraph, const char **text)
{
    size_t at = paragraph->count++;
    const char *start = *text;
    const char *end = formula_end(start);
    if (end) {
        paragraph->codes[at] = BIDI_OBJECT;
        paragraph->formulas[at] = memory_format("%.*s", (int)(end - start - 1), start + 1);
        *text = end + 1;
        return;
    }
    if (tex_is_escape(start))
        *text = start + 1;
    paragraph->codes[at] = unicode_take(text);
}

static struct characters characters_of(const struct paragraph *paragraph, size_t first, size_t end)
{
    return (struct characters){paragraph->codes + first, paragraph->levels + first, end - first};
}

/* The first formula from `first` on, or `end` if there is none before it. */
static size_t next_formula(const struct paragraph *paragraph, size_t first, size_t end)
{
    while (first < end && !paragraph->formulas[first])
        first++;
    return first;
}

static void measure_characters(struct paragraph *paragraph)
{
    struct text_style style = paragraph->style;
    for (size_t first = 0; first < paragraph->count;) {
        size_t end = next_formula(paragraph, first, paragraph->count);
        shaping_measure(style.face, characters_of(paragraph, first, end),
                        paragraph->widths + first);
        if (end < paragraph->count)
            paragraph->widths[end] =
                typeset_math(NULL, 0, 0, style, paragraph->formulas[end]).width / style.size;
        first = end + 1;
    }
}

/* Takes the text up to and including the next newline. */
static struct paragraph take_paragraph(const char **text, struct text_style style)
{
    size_t most = strlen(*text);
    struct paragraph paragraph = {
        .style = {style.face, style.size, style.colour, 0},
        .codes = memory_new(most, sizeof *paragraph.codes),
        .formulas = memory_new(most, sizeof *paragraph.formulas),
        .widths = memory_new(most, sizeof *paragraph.widths),
    };
    while (**text && **text != '\n')
        take_character(&paragraph, text);
    if (**text == '\n')
        *text += 1;
    paragraph.levels = bidi_levels(paragraph.codes, paragraph.count);
    measure_characters(&paragraph);
    return paragraph;
}

static void paragraph_destroy(struct paragraph *paragraph)
{
    for (size_t i = 0; i < paragraph->count; i++)
        free(paragraph->formulas[i]);
    free(paragraph->formulas);
    free(paragraph->codes);
    free(paragraph->levels);
    free(paragraph->widths);
}

/* Where the line that starts at `first` ends. A word longer than a line is broken before any
 * character that has a width of its own. */
static size_t line_end(const struct paragraph *paragraph, size_t first, float width)
{
    size_t space = first;
    float used = 0;
    for (size_t i = first; width > 0 && i < paragraph->count; i++) {
        used += paragraph->widths[i] * paragraph->style.size;
        if (paragraph->codes[i] == ' ')
            space = i;
        else if (used > width && i > first && paragraph->widths[i] > 0)
            return space > first ? space : i;
    }
    return paragraph->count;
}

/* Where the run that starts at `first` ends, in a line that has formulas. Text is cut where its
 * direction changes, since a formula may belong between its parts on the page. */
static size_t run_end(const struct paragraph *paragraph, size_t first, size_t limit)
{
    size_t end = first + 1;
    if (paragraph->formulas[first])
        return end;
    while (end < limit && !paragraph->formulas[end] &&
           paragraph->levels[end] == paragraph->levels[first])
        end++;
    return end;
}

static void add_run(struct line *line, const struct paragraph *paragraph, size_t first, size_t end)
{
    struct text_style style = paragraph->style;
    struct extent extent;
    if (paragraph->formulas[first]) {
        extent = typeset_math(NULL, 0, 0, style, paragraph->formulas[first]);
    } else {
        struct layout *layout = &line->layouts[line->count];
        *layout = shaping_lay_out(style.face, characters_of(paragraph, first, end));
        extent = extent_scaled(layout->extent, style.size);
    }
    line->runs[line->count++] =
        (struct bidi_run){first, end, paragraph->levels[first], .width = extent.width};
    line->extent.ascent = fmaxf(line->extent.ascent, extent.ascent);
    line->extent.descent = fmaxf(line->extent.descent, extent.descent);
}

/* A line without formulas stays in one run, so that any phrase can be found in an export. */
static struct line lay_out_line(const struct paragraph *paragraph, size_t first, size_t end)
{
    while (end > first && paragraph->codes[end - 1] == ' ')
        end--;
    struct line line = {
        .runs = memory_new(end - first, sizeof *line.runs),
        .layouts = memory_new(end - first, sizeof *line.layouts),
    };
    bool has_formula = next_formula(paragraph, first, end) < end;
    while (first < end) {
        size_t next = has_formula ? run_end(paragraph, first, end) : end;
        add_run(&line, paragraph, first, next);
        first = next;
    }
    line.extent.width = bidi_arrange(line.runs, line.count);
    return line;
}

static void line_destroy(struct line *line)
{
    for (size_t i = 0; i < line->count; i++)
        layout_destroy(&line->layouts[i]);
    free(line->layouts);
    free(line->runs);
}

static void draw_line(struct picture *picture, float x, float y, float align,
                      const struct paragraph *paragraph, const struct line *line)
{
    struct text_style style = paragraph->style;
    size_t first_mark = picture->mark_count;
    struct text_stream tex;
    text_stream_open(&tex);
    for (size_t i = 0; i < line->count; i++) {
        const char *formula = paragraph->formulas[line->runs[i].first];
        float left = x - line->extent.width * align + line->runs[i].left;
        if (formula) {
            typeset_math(picture, left, y, style, formula);
            typeset_put_tex(tex.stream, style, formula);
        } else {
            picture_layout(picture, left, y, style, &line->layouts[i]);
            tex_put_text(tex.stream, line->layouts[i].text);
        }
    }
    style.align = align;
    char *source = text_stream_close(&tex);
    picture_phrase(picture, first_mark, x, y, style, line->extent.width, source);
    free(source);
}

/* The lines so far. */
struct block {
    size_t line_count;
    float baseline; /* of the last line, below that of the first */
    struct extent extent;
};

static void stack_line(struct block *block, struct extent line, float size)
{
    if (block->line_count == 0)
        block->extent.ascent = line.ascent;
    else
        block->baseline = fmaxf(block->baseline + LEADING * size,
                                block->extent.descent + CLEARANCE * size + line.ascent);
    block->line_count++;
    block->extent.width = fmaxf(block->extent.width, line.width);
    block->extent.descent = block->baseline + line.descent;
}

struct extent typeset_caption(struct picture *picture, float x, float y, float width,
                              struct text_style style, const char *text)
{
    struct block block = {0};
    while (*text) {
        struct paragraph paragraph = take_paragraph(&text, style);
        size_t first = 0;
        do {
            size_t end = line_end(&paragraph, first, width);
            struct line line = lay_out_line(&paragraph, first, end);
            stack_line(&block, line.extent, style.size);
            if (picture)
                draw_line(picture, x, y + block.baseline, style.align, &paragraph, &line);
            line_destroy(&line);
            first = end;
            if (first < paragraph.count && paragraph.codes[first] == ' ')
                first++;
        } while (first < paragraph.count);
        paragraph_destroy(&paragraph);
    }
    return block.extent;
}

/* A picture of the text alone, which the caller destroys. */
static struct picture set_apart(struct text_style style, const char *text)
{
    struct picture scratch = {0};
    picture_layer(&scratch, (struct rect){0}, (struct colour){0});
    typeset_caption(&scratch, 0, 0, 0, style, text);
    return scratch;
}

struct text_style caption_at_least(struct text_style style, float least, const char *text)
{
    if (least <= 0)
        return style;
    struct picture scratch = set_apart(style, text);
    style.size *= fmaxf(1, least / picture_smallest_text(&scratch));
    picture_destroy(&scratch);
    return style;
}

/* Of the command at a backslash: its letters, or else one sign. It is 1 for a lone backslash. */
static size_t command_length(const char *command)
{
    size_t length = 1;
    while (isalpha((unsigned char)command[length]))
        length++;
    return length == 1 && ispunct((unsigned char)command[1]) ? 2 : length;
}

/* Adds each command in the text to a list whose items all end in a space, unless it is there. */
static char *add_commands(char *list, const char *text)
{
    for (const char *at = strchr(text, '\\'); at; at = strchr(at, '\\')) {
        size_t length = command_length(at);
        char *item = memory_format("%.*s ", (int)length, at);
        if (length > 1 && !strstr(list, item)) {
            char *longer = memory_format("%s%s", list, item);
            free(list);
            list = longer;
        }
        free(item);
        at += length;
    }
    return list;
}

/* A command that is understood leaves no backslash in the picture. */
char *caption_unknown_commands(const char *text)
{
    struct picture scratch = set_apart((struct text_style){.face = FACE_SERIF, .size = 10}, text);
    char *list = memory_text("");
    for (size_t i = 0; i < scratch.mark_count; i++)
        if (scratch.marks[i].kind == MARK_TEXT)
            list = add_commands(list, scratch.text + scratch.marks[i].text);
    picture_destroy(&scratch);
    if (*list) {
        list[strlen(list) - 1] = '\0';
        return list;
    }
    free(list);
    return NULL;
}
