#include "controls/button.h"

#include <math.h>
#include <stdio.h>

#define ICON_WIDTH 12
#define KEY_GAP 18
#define RADIUS 5
#define FIELD_WIDTH_LEAST 60

static float text_width(const struct panel *panel, const char *text)
{
    return PANEL_TEXT * panel->scale * font_width(FACE_SANS, text);
}

static void name_keys(char text[static KEY_NAME_TEXT], const struct button *button)
{
    if (!keys_name(text, button->command, button->argument))
        snprintf(text, KEY_NAME_TEXT, "%s", button->keys ? button->keys : "");
}

float button_width(const struct panel *panel, const struct button *button, enum button_look look)
{
    if (button->text)
        return FIELD_WIDTH_LEAST * panel->scale;
    if (look != LOOK_ITEM)
        return button->icon ? ICON_WIDTH * panel->scale : text_width(panel, button->label);
    char keys[KEY_NAME_TEXT];
    name_keys(keys, button);
    return text_width(panel, button->label) + KEY_GAP * panel->scale + text_width(panel, keys);
}

static bool is_under_pointer(const struct controls *controls, struct rect rect)
{
    return controls->pointer && rect_holds(rect, controls->pointer[0], controls->pointer[1]);
}

static void draw_ground(const struct panel *panel, const struct button *button,
                        enum button_look look, struct rect rect, bool hovered)
{
    const struct theme *theme = panel->theme;
    float radius = RADIUS * panel->scale;
    bool on = button->on;
    if (button->leads && !button->disabled) {
        picture_rect(panel->picture, rect, radius,
                     colour_mix(theme->rule_1, theme->text, hovered ? 0.25F : 0));
        return;
    }
    if (look == LOOK_FRAMED) {
        picture_rect(panel->picture, rect, radius, on ? theme->rule_1 : theme->rule);
        rect = rect_grown(rect, -1);
        radius -= 1;
    }
    if (on || hovered || look == LOOK_FRAMED)
        picture_rect(panel->picture, rect, radius, panel_button_ground(theme, on, hovered));
}

static void draw_face(const struct panel *panel, const struct button *button, enum button_look look,
                      struct rect rect, bool hovered)
{
    const struct theme *theme = panel->theme;
    struct text_style style = panel_text(panel, button->on ? theme->rule_1 : theme->text);
    if (button->disabled)
        style.colour = colour_mix(theme->faint, theme->panel, 0.35F);
    else if (button->leads)
        style.colour = theme->panel;
    float x = (rect.x0 + rect.x1) / 2;
    float y = (rect.y0 + rect.y1) / 2;
    float baseline = roundf(y + 0.35F * style.size);
    if (look == LOOK_ITEM) {
        char keys[KEY_NAME_TEXT];
        name_keys(keys, button);
        float pad = BUTTON_PAD * panel->scale;
        picture_text(panel->picture, rect.x0 + pad, baseline, style, button->label);
        if (!button->on && !hovered)
            style.colour = theme->faint;
        style.align = 1;
        picture_text(panel->picture, rect.x1 - pad, baseline, style, keys);
    } else if (button->icon) {
        icon_draw(panel->picture, button->icon, x, y, panel->scale, style.colour);
    } else {
        style.align = 0.5F;
        picture_text(panel->picture, x, baseline, style, button->label);
    }
}

static void draw_field(const struct controls *controls, const struct button *button,
                       struct rect rect)
{
    const struct panel *panel = controls->panel;
    bool is_edited = focus_edits(controls->focus, button->argument);
    picture_rect(panel->picture, rect, 2 * panel->scale,
                 is_edited ? panel->theme->rule_1 : panel->theme->faint);
    picture_rect(panel->picture, rect_grown(rect, -1), panel->scale, panel->theme->panel);
    struct rect room = rect;
    room.x0 += FIELD_PAD * panel->scale;
    room.x1 -= FIELD_PAD * panel->scale;
    struct field resting;
    field_replace(&resting, button->text);
    field_draw(panel, is_edited ? &controls->focus->field : &resting, room, is_edited);
    struct text_style style = panel_text(panel, panel->theme->faint);
    if (!*button->text)
        picture_text(panel->picture, room.x0 + 2 * panel->scale,
                     roundf((rect.y0 + rect.y1) / 2 + 0.35F * style.size), style, button->label);
}

static const char *name_of(const struct controls *controls, const struct button *button)
{
    if (!controls->group)
        return button->label;
    if (button->text)
        return controls->group;
    return hotspots_text(controls->hotspots, "%s: %s", controls->group, button->label);
}

void button_place(struct controls *controls, const struct button *button, struct rect rect)
{
    if (!button->disabled)
        hotspots_add(controls->hotspots,
                     (struct hotspot){button->text ? ROLE_FIELD : ROLE_BUTTON, rect,
                                      name_of(controls, button), button->command, button->argument,
                                      .on = button->on, .keeps_menu = button->keeps_menu});
    if (is_under_pointer(controls, rect)) {
        controls->tip = button->tip;
        controls->tip_for = rect;
        name_keys(controls->tip_keys, button);
    }
}

void button_draw(struct controls *controls, const struct button *button, enum button_look look,
                 struct rect rect)
{
    rect = (struct rect){roundf(rect.x0), roundf(rect.y0), roundf(rect.x1), roundf(rect.y1)};
    bool hovered = is_under_pointer(controls, rect);
    if (button->text) {
        draw_field(controls, button, rect);
    } else {
        draw_ground(controls->panel, button, look, rect, hovered && !button->disabled);
        draw_face(controls->panel, button, look, rect, hovered);
    }
    button_place(controls, button, rect);
    /* An item of a menu shows its key already. */
    if (hovered && look == LOOK_ITEM)
        controls->tip = NULL;
}

static void cover(struct controls *controls, struct rect rect, const char *menu_name)
{
    hotspots_add(controls->hotspots, (struct hotspot){menu_name ? ROLE_MENU : ROLE_CARD, rect,
                                                      menu_name, .keeps_menu = menu_name});
    if (is_under_pointer(controls, rect))
        controls->tip = NULL;
}

void controls_card(struct controls *controls, struct rect rect, const char *menu_name)
{
    panel_card(controls->panel, rect);
    cover(controls, rect, menu_name);
}

void controls_shut_off(struct controls *controls, const char *name, struct colour veil)
{
    struct picture *picture = controls->panel->picture;
    struct rect whole = {0, 0, picture->width, picture->height};
    picture_rect(picture, whole, 0, veil);
    cover(controls, whole, name);
}

void controls_words(struct controls *controls, const char *name, struct rect rect,
                    size_t first_mark)
{
    hotspots_add(controls->hotspots,
                 (struct hotspot){ROLE_WORDS, rect, name, .first_mark = first_mark,
                                  .end_mark = controls->panel->picture->mark_count});
}

void controls_draw_focus(struct controls *controls, struct viewer *viewer)
{
    const struct panel *panel = controls->panel;
    const struct hotspot *spot = focus_settle(controls->focus, viewer, controls->hotspots);
    if (spot && controls->focus->by_keys)
        picture_outline(panel->picture, rect_grown(spot->rect, panel->scale), 2 * panel->scale, 0,
                        panel->theme->text);
}

void controls_draw_tip(const struct controls *controls)
{
    if (controls->tip)
        tooltip_draw(controls->panel, controls->tip_for, controls->tip, controls->tip_keys);
}

void tooltip_draw(const struct panel *panel, struct rect subject, const char *text,
                  const char *keys)
{
    float scale = panel->scale;
    float pad = BUTTON_PAD * scale;
    struct text_style plain = panel_text(panel, panel->theme->panel);
    struct text_style bold = {FACE_SANS_BOLD, plain.size, plain.colour, 1};
    float width = text_width(panel, text) + 2 * pad;
    if (*keys)
        width += 1.5F * pad + bold.size * font_width(bold.face, keys);
    float left = (subject.x0 + subject.x1 - width) / 2;
    left = roundf(fmaxf(pad, fminf(left, panel->picture->width - pad - width)));
    float bottom = roundf(fmaxf(subject.y0 - 6 * scale, (BUTTON_HEIGHT + 2) * scale));
    struct rect rect = {left, bottom - roundf(BUTTON_HEIGHT * scale), left + roundf(width), bottom};
    picture_rect(panel->picture, rect, RADIUS * scale, panel->theme->text);
    float baseline = roundf((rect.y0 + rect.y1) / 2 + 0.35F * plain.size);
    picture_text(panel->picture, left + pad, baseline, plain, text);
    picture_text(panel->picture, rect.x1 - pad, baseline, bold, keys);
}
