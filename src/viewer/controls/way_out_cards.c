#include "controls/way_out_cards.h"

#include "figure/drawn_part.h"
#include "figure/figures.h"
#include "number/index.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#define PAD 7
#define GAP 6

/* A sliver of the container that is thinner than this, in pixels, is easily missed. */
#define SLIVER 4

/* One line: the words, and then the buttons. */
static float offer_width(const struct panel *panel, const char *text, const struct button *buttons,
                         size_t count)
{
    float width =
        (PANEL_TEXT * font_width(FACE_SANS, text) + 2 * BUTTON_PAD + 2 * PAD) * panel->scale;
    for (size_t i = 0; i < count; i++)
        width +=
            button_width(panel, &buttons[i], LOOK_FRAMED) + (2 * BUTTON_PAD + GAP) * panel->scale;
    return width;
}

static void draw_offer(struct controls *controls, float top, const char *text,
                       const struct button *buttons, size_t count)
{
    const struct panel *usual = controls->panel;
    struct panel panel = *usual;
    panel.scale *=
        fminf(1, 0.96F * panel.picture->width / offer_width(usual, text, buttons, count));
    controls->panel = &panel;
    float scale = panel.scale;
    float width = offer_width(&panel, text, buttons, count);
    float x = (panel.picture->width - width) / 2;
    struct rect card = {x, top, x + width, top + (BUTTON_HEIGHT + 2 * PAD) * scale};
    controls_card(controls, card, NULL);
    size_t first_mark = panel.picture->mark_count;
    struct rect inner = rect_grown(card, -PAD * scale);
    struct text_style style = panel_text(&panel, panel.theme->text);
    x = inner.x0 + BUTTON_PAD * scale;
    x += picture_text(panel.picture, x, roundf((card.y0 + card.y1) / 2 + 0.35F * style.size), style,
                      text);
    controls_words(controls, "", card, first_mark);
    x += (BUTTON_PAD + GAP) * scale;
    for (size_t i = 0; i < count; i++) {
        float right = x + button_width(&panel, &buttons[i], LOOK_FRAMED) + 2 * BUTTON_PAD * scale;
        button_draw(controls, &buttons[i], LOOK_FRAMED,
                    (struct rect){x, inner.y0, right, inner.y1});
        x = right + GAP * scale;
    }
    controls->panel = usual;
}

static bool is_sliver(struct rect rect)
{
    return rect.x1 - rect.x0 < SLIVER || rect.y1 - rect.y0 < SLIVER;
}

void offer_way_back(struct controls *controls, const struct pane *pane)
{
    const struct scene *scene = controls->panel->scene;
    if (scene->style->figure == FIGURE_STRIP || pane->camera.home)
        return;
    struct projection projection = scene_projection(scene);
    struct rect view = scene->frame;
    view.y1 = scene->floor;
    float top = view.y0 + 0.62F * (view.y1 - view.y0);
    char number[INDEX_TEXT];
    struct button buttons[] = {
        {"Show everything", "fit", NULL, .tip = "Show the whole container"},
        {"Go back", "back", NULL, .tip = "Return to the view before"},
        {"Show this piece", "focus", number, .tip = "Zoom out until all of it is in view"},
    };
    struct region ground = scene_ground(scene);
    if (is_sliver(rect_intersection(projection_rect(&projection, &ground), view))) {
        if (!scene->strip)
            draw_offer(controls, top, "The container is out of view.", buttons, 2);
        return;
    }
    struct part part = drawn_part_at(scene, scene->camera.centre);
    /* A second packing may have something to show in the same place. */
    if (!part.kind || scene->second ||
        !rect_contains(projection_rect(&projection, &part.region), rect_grown(view, -SLIVER)))
        return;
    if (part.kind == PART_FREE) {
        draw_offer(controls, top, "All of this is inside one free box.", buttons, 2);
        return;
    }
    char text[2 * INDEX_TEXT];
    snprintf(text, sizeof text, "All of this is inside piece %s.", index_format(number, part.n));
    snprintf(number, sizeof number, "%" PRIu64, part.n);
    draw_offer(controls, top, text, buttons, 3);
}

float offer_repair(struct controls *controls, float top, float bottom)
{
    const struct panel *panel = controls->panel;
    const struct problem *problem = panel->scene->problem;
    const char *text = "Stuck. Click a piece to swap it with another.";
    struct button button = {"Search for swaps", "repair", NULL,
                            .tip = "Try swaps until the packing goes on"};
    char first[INDEX_TEXT];
    if (problem->algorithm == ALGORITHM_SLACK) {
        snprintf(first, sizeof first, "%" PRIu64, 10 * problem->first);
        text = "Stuck. A later start, or another γ, may get further.";
        button = (struct button){"Start ten times later", "first", first,
                                 .tip = "Pack a later tail of the pieces"};
    }
    /* On a narrow screen a packing stands upright, and it sticks at the top. */
    if (offer_width(panel, text, &button, 1) > panel->picture->width) {
        text = "Stuck.";
        struct rect card = panel->scene->plan.card;
        if (card.y0 > (top + bottom) / 2)
            bottom = card.y0 - 3 * PANEL_MARGIN * panel->scale;
        top = bottom - (BUTTON_HEIGHT + 2 * PAD) * panel->scale;
        bottom = top - GAP * panel->scale;
    }
    draw_offer(controls, top, text, &button, 1);
    return bottom;
}

void offer_to_stop(struct controls *controls, const struct step_film *film)
{
    const char *text = hotspots_text(controls->hotspots, "Saving frame %" PRIu64 " of %" PRIu64,
                                     film->recording.frames + 1, film->plan.frames);
    controls_shut_off(controls, "Saving", (struct colour){0});
    draw_offer(controls, controls->panel->scene->ceiling + GAP * controls->panel->scale, text,
               &(struct button){"Stop", "cancel", .argument = NULL}, 1);
}
