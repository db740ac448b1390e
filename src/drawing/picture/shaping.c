/* HarfBuzz shapes one direction, script and font at a time. So a line is cut into runs wherever one
 * of those changes; each run is shaped, and the runs are then put in their order on the page. */
#include "picture/shaping.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "picture/bidi.h"
#include "picture/font_file.h"

#include <stdlib.h>

/* A font is chosen by a letter and at most this many of its marks. */
enum { MAX_MARKS = 7 };

struct run {
    size_t first, end;
    hb_script_t script;
    const struct font_file *file;
};

/* Joiners, direction marks and variation selectors act without a glyph of their own. */
static bool is_invisible(uint32_t code)
{
    hb_unicode_funcs_t *unicode = hb_unicode_funcs_get_default();
    bool selector = (code >= 0xfe00 && code <= 0xfe0f) || (code >= 0xe0100 && code <= 0xe01ef);
    /* Arabic has signs that count as formatting and yet are seen. */
    bool format = hb_unicode_general_category(unicode, code) == HB_UNICODE_GENERAL_CATEGORY_FORMAT;
    return selector || (format && hb_unicode_script(unicode, code) != HB_SCRIPT_ARABIC);
}

static bool is_mark(uint32_t code)
{
    switch (hb_unicode_general_category(hb_unicode_funcs_get_default(), code)) {
    case HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK:
    case HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK:
    case HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK:
        return true;
    default:
        return false;
    }
}

/* The character at `first` with the marks that follow it, which must come from the same font. */
static struct run letter_at(enum face face, struct characters line, size_t first)
{
    uint32_t visible[1 + MAX_MARKS];
    size_t count = 0;
    size_t end = first;
    for (; end < line.count && line.levels[end] == line.levels[first]; end++) {
        uint32_t code = line.codes[end];
        if (is_invisible(code))
            continue;
        if (count > 0 && !is_mark(code))
            break;
        if (count < COUNT_OF(visible))
            visible[count++] = code;
    }
    hb_script_t script = HB_SCRIPT_COMMON;
    if (count > 0)
        script = hb_unicode_script(hb_unicode_funcs_get_default(), visible[0]);
    if (script == HB_SCRIPT_INHERITED)
        script = HB_SCRIPT_COMMON;
    return (struct run){first, end, script, font_file_choose(face, visible, count)};
}

/* Spaces, digits and punctuation are common to all scripts, and join a run of any. */
static struct run run_at(enum face face, struct characters line, size_t first)
{
    struct run run = letter_at(face, line, first);
    while (run.end < line.count && line.levels[run.end] == line.levels[first]) {
        struct run next = letter_at(face, line, run.end);
        if (next.file != run.file)
            break;
        if (run.script == HB_SCRIPT_COMMON)
            run.script = next.script;
        else if (next.script != HB_SCRIPT_COMMON && next.script != run.script)
            break;
        run.end = next.end;
    }
    return run;
}

/* Leaves the run's glyphs in the buffer from left to right, with characters' indices as clusters.
 * No language is set, so that the result does not depend on the locale. */
static void shape_run(hb_buffer_t *buffer, struct characters line, struct run run,
                      hb_buffer_cluster_level_t clusters)
{
    bool right_to_left = bidi_is_right_to_left(line.levels[run.first]);
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_cluster_level(buffer, clusters);
    hb_buffer_set_direction(buffer, right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, run.script);
    hb_buffer_add_codepoints(buffer, line.codes, (int)line.count, (unsigned)run.first,
                             (int)(run.end - run.first));
    font_file_shape(run.file, buffer);
}

void shaping_measure(enum face face, struct characters line, float *widths)
{
    hb_buffer_t *buffer = hb_buffer_create();
    for (size_t first = 0; first < line.count;) {
        struct run run = run_at(face, line, first);
        shape_run(buffer, line, run, HB_BUFFER_CLUSTER_LEVEL_MONOTONE_GRAPHEMES);
        unsigned count;
        const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, &count);
        const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions(buffer, &count);
        for (unsigned i = 0; i < count; i++)
            widths[glyphs[i].cluster] += (float)positions[i].x_advance * run.file->unit;
        first = run.end;
    }
    hb_buffer_destroy(buffer);
}

/* Appends the buffer's glyphs in reading order, placed from 0, and returns their width. */
static float append_glyphs(struct layout *layout, hb_buffer_t *buffer, const struct font_file *file)
{
    unsigned count;
    const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *positions = hb_buffer_get_glyph_positions(buffer, &count);
    bool right_to_left = hb_buffer_get_direction(buffer) == HB_DIRECTION_RTL;
    layout->glyphs =
        memory_resize(layout->glyphs, layout->glyph_count + count, sizeof *layout->glyphs);
    float pen = 0;
    for (unsigned i = 0; i < count; i++) {
        size_t place = right_to_left ? count - 1 - i : i;
        layout->glyphs[layout->glyph_count + place] = (struct placed_glyph){
            .glyph = font_file_glyph(file, glyphs[i].codepoint),
            .x = pen + (float)positions[i].x_offset * file->unit,
            .y = (float)-positions[i].y_offset * file->unit,
            .cluster = glyphs[i].cluster,
        };
        pen += (float)positions[i].x_advance * file->unit;
    }
    layout->glyph_count += count;
    return pen;
}

static void arrange_runs(struct layout *layout, struct bidi_run *runs, size_t count)
{
    layout->extent.width = bidi_arrange(runs, count);
    uint8_t lowest = UINT8_MAX;
    size_t next = 0;
    for (size_t i = 0; i < count; i++) {
        for (; next < layout->glyph_count && layout->glyphs[next].cluster < runs[i].end; next++) {
            layout->glyphs[next].x += runs[i].left;
            extent_cover(&layout->extent, &layout->glyphs[next]);
        }
        if (runs[i].level < lowest)
            lowest = runs[i].level;
    }
    layout->right_to_left = count > 0 && bidi_is_right_to_left(lowest);
}

/* Writes the text, and turns the glyphs' clusters from indices of characters into offsets in it. */
static void spell(struct layout *layout, struct characters line)
{
    layout->text = memory_new(line.count + 1, UTF8_MAX_BYTES);
    size_t size = 0;
    size_t next = 0;
    for (size_t i = 0; i < line.count; i++) {
        for (; next < layout->glyph_count && layout->glyphs[next].cluster <= i; next++)
            layout->glyphs[next].cluster = (uint32_t)size;
        size += unicode_put(line.codes[i], layout->text + size);
    }
}

struct layout shaping_lay_out(enum face face, struct characters line)
{
    struct layout layout = {0};
    struct bidi_run *runs = memory_new(line.count, sizeof *runs);
    size_t run_count = 0;
    hb_buffer_t *buffer = hb_buffer_create();
    for (size_t first = 0; first < line.count;) {
        struct run run = run_at(face, line, first);
        /* A mark gets a cluster of its own where it can, or poppler would read a gap after it. */
        shape_run(buffer, line, run, HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS);
        float width = append_glyphs(&layout, buffer, run.file);
        runs[run_count++] = (struct bidi_run){first, run.end, line.levels[first], .width = width};
        first = run.end;
    }
    hb_buffer_destroy(buffer);
    arrange_runs(&layout, runs, run_count);
    free(runs);
    spell(&layout, line);
    return layout;
}

void layout_destroy(struct layout *layout)
{
    free(layout->text);
    free(layout->glyphs);
    *layout = (struct layout){0};
}
