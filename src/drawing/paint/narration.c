#include "paint/narration.h"

#include "number/index.h"
#include "number/notation.h"
#include "picture/caption.h"
#include "picture/typeset.h"
#include "tree/search.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

/* These are in the units of the interface, as NARRATION_HEIGHT is. */
#define MARGIN 24
#define TEXT_SIZE 18
#define QUEUE_WIDTH 264
#define QUEUE_PIECE 46
#define QUEUE_TEXT 12
#define QUEUE_GAP 10

#define QUEUE_MOST 8

static void name_piece(char text[static 2 * INDEX_TEXT], const struct pieces *pieces, uint64_t n)
{
    char number[INDEX_TEXT];
    index_format(number, n);
    bool is_unit_square = pieces_are_unit_squares(pieces);
    snprintf(text, (size_t)2 * INDEX_TEXT, "%s%s", is_unit_square ? "1/" : "", number);
}

/* The pieces stand on one line, to one scale, with the next on the left. */
static void draw_queue(struct picture *picture, const struct scene *scene, float x, float right)
{
    const struct pieces *pieces = &scene->problem->pieces;
    const struct theme *theme = scene->theme;
    float unit = scene_interface(scene);
    uint64_t waiting[QUEUE_MOST];
    double sides[QUEUE_MOST][2];
    double longest = 0;
    size_t count = 0;
    for (; count < QUEUE_MOST; count++) {
        waiting[count] = search_coming_piece(scene->tree, scene->shown + count);
        if (!waiting[count])
            break;
        pieces_rough_sides(pieces, waiting[count], sides[count]);
        longest = fmax(longest, sides[count][DIMENSION_LENGTH]);
    }
    struct text_style text = {FACE_SANS, QUEUE_TEXT * unit, theme->faint, 0};
    float base = roundf(scene->ceiling - 30 * unit);
    if (count)
        x += picture_text(picture, x, base - unit, text, "Next") + QUEUE_GAP * unit;
    text.align = 0.5F;
    for (size_t i = 0; i < count; i++) {
        char name[2 * INDEX_TEXT];
        name_piece(name, pieces, waiting[i]);
        float width = (float)(sides[i][DIMENSION_WIDTH] / longest) * QUEUE_PIECE * unit;
        float height = (float)(sides[i][DIMENSION_LENGTH] / longest) * QUEUE_PIECE * unit;
        float room = fmaxf(width, text.size * font_width(text.face, name));
        if (x + room > right)
            break;
        float middle = x + room / 2;
        struct rect rect = {middle - width / 2, base - height, middle + width / 2, base};
        bool in_hand = i == 0 && (scene->beat != BEAT_NONE || scene->narration->offers_next);
        picture_rect(picture, rect, 0, scene_shade(scene, scene->shown + i));
        scene_outline(picture, scene, rect, scene_line(scene, in_hand ? 3 : 1), 0, theme->border);
        text.colour = in_hand ? theme->text : theme->faint;
        picture_text(picture, middle, base + 17 * unit, text, name);
        x += room + QUEUE_GAP * unit;
    }
}

/* The text is centred on the band's height, and shrinks if it has to. */
static void draw_text(struct picture *picture, const struct scene *scene, float left, float right)
{
    float unit = scene_interface(scene);
    float height = scene->ceiling;
    struct text_style style = {FACE_SANS, TEXT_SIZE * unit, scene->theme->text, 0};
    const char *text = scene->narration->text;
    struct extent extent = typeset_caption(NULL, 0, 0, right - left, style, text);
    while (extent.ascent + extent.descent > height - 16 * unit && style.size > 8 * unit) {
        style.size -= unit;
        extent = typeset_caption(NULL, 0, 0, right - left, style, text);
    }
    float baseline = (height - extent.ascent - extent.descent) / 2 + extent.ascent;
    typeset_caption(picture, left, roundf(baseline), right - left, style, text);
}

struct rect narration_queue(const struct scene *scene)
{
    float unit = scene_interface(scene);
    float width = fminf(QUEUE_WIDTH * unit, scene->device.width / 4);
    if (!scene->narration || !scene->narration->has_queue || scene->style->figure ||
        width <= QUEUE_WIDTH * unit / 2)
        return (struct rect){0};
    float right = scene->device.width - MARGIN * unit;
    return (struct rect){right - width, 0, right, scene->ceiling};
}

void narration_draw(struct picture *picture, const struct scene *scene)
{
    float unit = scene_interface(scene);
    struct rect band = {0, 0, scene->device.width, scene->ceiling};
    picture_layer(picture, band, scene->theme->panel);
    picture_rect(picture, (struct rect){0, band.y1 - 1, band.x1, band.y1}, 0, scene->theme->rule);
    float right = band.x1 - MARGIN * unit;
    struct rect queue = narration_queue(scene);
    if (!rect_is_empty(queue)) {
        draw_queue(picture, scene, queue.x0, queue.x1);
        right = queue.x0 - MARGIN * unit;
    }
    if (right > 2 * MARGIN * unit)
        draw_text(picture, scene, MARGIN * unit, right);
}

/* A line with a tick at each end. */
static void draw_span(struct picture *picture, const struct scene *scene, struct rect ends,
                      float tick)
{
    struct colour colour = scene->theme->faint;
    ends = scene_snap_rect(scene, ends, scene->line);
    float dx = ends.x0 == ends.x1 ? tick : 0;
    float dy = tick - dx;
    picture_line(picture, ends, scene->line, colour);
    picture_line(picture, (struct rect){ends.x0 - dx, ends.y0 - dy, ends.x0 + dx, ends.y0 + dy},
                 scene->line, colour);
    picture_line(picture, (struct rect){ends.x1 - dx, ends.y1 - dy, ends.x1 + dx, ends.y1 + dy},
                 scene->line, colour);
}

static void name_side(char text[static NOTATION_TEXT], const struct scene *scene, enum axis axis)
{
    const struct real *side = &scene->problem->container[axis];
    /* A list's sizes are mostly decimals. */
    if (!scene->problem->pieces.endless || !notation_exact(text, side))
        snprintf(text, NOTATION_TEXT, "%.6g", real_to_double(side));
}

void narration_mark_sides(struct picture *picture, const struct scene *scene)
{
    struct projection projection = scene_projection(scene);
    struct rect box = projection_rect(&projection, &scene->container);
    struct rect frame = scene->frame;
    float unit = scene_interface(scene);
    float off = 8 * unit;
    struct text_style style = {FACE_SANS, 14 * unit, scene->theme->text, 0.5F};
    char across[NOTATION_TEXT];
    char down[NOTATION_TEXT];
    name_side(across, scene, scene->camera.sideways ? AXIS_Y : AXIS_X);
    name_side(down, scene, scene->camera.sideways ? AXIS_X : AXIS_Y);
    float left = box.x0 - 1.5F * off - style.size * font_width(style.face, down);
    if (box.y0 < frame.y0 || box.x1 > frame.x1 || box.x0 < frame.x0 ||
        box.y1 + off + 1.2F * style.size > frame.y1)
        return;
    draw_span(picture, scene, (struct rect){box.x0, box.y1 + off, box.x1, box.y1 + off}, off / 2);
    picture_text(picture, (box.x0 + box.x1) / 2, box.y1 + off + 1.1F * style.size, style, across);
    if (left < frame.x0)
        return;
    draw_span(picture, scene, (struct rect){box.x0 - off, box.y0, box.x0 - off, box.y1}, off / 2);
    style.align = 0;
    picture_text(picture, left, (box.y0 + box.y1) / 2 + 0.35F * style.size, style, down);
}
