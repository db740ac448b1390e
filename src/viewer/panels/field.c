#include "panels/field.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static size_t selection_start(const struct field *field)
{
    return field->cursor < field->anchor ? field->cursor : field->anchor;
}

static size_t selection_end(const struct field *field)
{
    return field->cursor + field->anchor - selection_start(field);
}

void field_replace(struct field *field, const char *text)
{
    *field = (struct field){0};
    field_insert(field, text);
    field->is_typing = false;
    memcpy(field->before, field->text, sizeof field->text);
}

void field_insert(struct field *field, const char *text)
{
    size_t start = selection_start(field);
    const char *after = field->text + selection_end(field);
    char line[2 * CHOICE_TEXT];
    utf8_copy_line(line, sizeof line, text);
    size_t added = strlen(line);
    if (start + added + strlen(after) >= sizeof field->text)
        return;
    bool is_typed = added && utf8_next(line, 0) == added;
    if (!is_typed || !field->is_typing || field->cursor != field->anchor)
        memcpy(field->before, field->text, sizeof field->text);
    field->is_typing = is_typed;
    memmove(field->text + start + added, after, strlen(after) + 1);
    memcpy(field->text + start, line, added);
    field->cursor = field->anchor = start + added;
}

static size_t word_start(const char *text, size_t at)
{
    while (at > 0 && text[at - 1] != ' ')
        at--;
    return at;
}

/* Where a move ends, or how far an erasure reaches. */
static size_t reach_of(const struct field *field, enum field_edit edit)
{
    const char *text = field->text;
    size_t at = field->cursor;
    switch (edit) {
    case FIELD_LEFT:
    case FIELD_ERASE_BEFORE:
        return utf8_previous(text, at);
    case FIELD_RIGHT:
    case FIELD_ERASE_AFTER:
        return utf8_next(text, at);
    case FIELD_WORD_LEFT:
    case FIELD_ERASE_WORD:
        while (at > 0 && text[at - 1] == ' ')
            at--;
        return word_start(text, at);
    case FIELD_WORD_RIGHT:
        at += strspn(text + at, " ");
        return at + strcspn(text + at, " ");
    case FIELD_SELECT_WORD:
        return at + strcspn(text + at, " ");
    case FIELD_START:
        return 0;
    default:
        return strlen(text);
    }
}

void field_edit(struct field *field, enum field_edit edit, bool extends)
{
    bool has_selection = field->cursor != field->anchor;
    size_t reach = reach_of(field, edit);
    if (edit == FIELD_UNDO || edit == FIELD_ERASE_ALL) {
        char text[CHOICE_TEXT];
        snprintf(text, sizeof text, "%s", edit == FIELD_UNDO ? field->before : "");
        field->anchor = 0;
        field->cursor = reach;
        field->is_typing = false;
        field_insert(field, text);
    } else if (edit >= FIELD_ERASE_BEFORE) {
        if (!has_selection)
            field->anchor = reach;
        field_insert(field, "");
    } else if (edit == FIELD_SELECT_ALL || edit == FIELD_SELECT_WORD) {
        field->anchor = edit == FIELD_SELECT_ALL ? 0 : word_start(field->text, field->cursor);
        field->cursor = reach;
    } else if (extends) {
        field->cursor = reach;
    } else {
        if (has_selection && edit == FIELD_LEFT)
            reach = selection_start(field);
        if (has_selection && edit == FIELD_RIGHT)
            reach = selection_end(field);
        field->cursor = field->anchor = reach;
    }
}

/* In ems. */
static float width_before(const struct field *field, size_t at)
{
    char before[CHOICE_TEXT];
    snprintf(before, sizeof before, "%.*s", (int)at, field->text);
    return font_width(FACE_SANS, before);
}

void field_point_at(struct field *field, float ems, bool extends)
{
    float wanted = ems + field->scroll;
    size_t low = 0;
    size_t high = strlen(field->text);
    while (utf8_next(field->text, low) < high) {
        size_t middle = utf8_next(field->text, utf8_previous(field->text, (low + high + 1) / 2));
        if (middle >= high)
            middle = utf8_previous(field->text, high);
        if (width_before(field, middle) < wanted)
            low = middle;
        else
            high = middle;
    }
    bool is_nearer_low = 2 * wanted < width_before(field, low) + width_before(field, high);
    field->cursor = is_nearer_low ? low : high;
    if (!extends)
        field->anchor = field->cursor;
}

char *field_selection(const struct field *field)
{
    size_t start = selection_start(field);
    return memory_format("%.*s", (int)(selection_end(field) - start), field->text + start);
}

float field_draw(const struct panel *panel, struct field *field, struct rect room, bool is_edited)
{
    struct picture *picture = panel->picture;
    struct text_style style = panel_text(panel, panel->theme->text);
    float cursor = width_before(field, field->cursor);
    float in_sight = rect_width(room) / style.size;
    float hidden_most = fmaxf(0, font_width(FACE_SANS, field->text) - in_sight);
    if (is_edited)
        field->scroll = fmaxf(cursor - in_sight, fminf(field->scroll, fminf(cursor, hidden_most)));
    float x = room.x0 - field->scroll * style.size;
    float middle = (room.y0 + room.y1) / 2;
    struct rect mark = {roundf(x + cursor * style.size), roundf(middle - 0.65F * style.size), 0,
                        roundf(middle + 0.65F * style.size)};
    struct rect clip = picture->layers[picture->layer_count - 1].clip;
    picture_layer(picture, rect_grown(room, 2 * panel->scale), (struct colour){0});
    if (is_edited && field->anchor != field->cursor) {
        float anchor = roundf(x + width_before(field, field->anchor) * style.size);
        struct rect selected = {fminf(anchor, mark.x0), mark.y0, fmaxf(anchor, mark.x0), mark.y1};
        picture_rect(picture, selected, 0, colour_faded(panel->theme->rule_1, 0.25F));
    } else if (is_edited) {
        mark.x1 = mark.x0 + roundf(fmaxf(1, panel->scale));
        picture_rect(picture, mark, 0, panel->theme->rule_1);
    }
    float width = picture_text(picture, x, roundf(middle + 0.35F * style.size), style, field->text);
    picture_layer(picture, clip, (struct colour){0});
    return x + width;
}
