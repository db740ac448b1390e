#include "paint/stuck_card.h"

#include "paint/corner.h"
#include "paint/labels.h"
#include "paint/leader.h"
#include "picture/caption.h"
#include "tree/slack_rows.h"
#include "tree/widest_box.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* In ems: the width of the card's text, the height of its drawing, and the width of the drawing
 * where the text stands beside it. */
#define STUCK_WIDTH 7
#define DRAWING_HEIGHT 3.6F
#define DRAWING_WIDTH 4.5F

/* Writes both with as few digits as tell them apart, and at least four. False if none do. */
static bool tell_apart(char a_text[static 32], char b_text[static 32], double a, double b)
{
    for (int digits = 4; digits <= 14; digits++) {
        snprintf(a_text, 32, "%#.*g", digits, a);
        snprintf(b_text, 32, "%#.*g", digits, b);
        if (strcmp(a_text, b_text) != 0)
            return true;
    }
    return false;
}

/* The sides are by dimension. They are rounded, so two that look alike are not claimed to differ
 * by any amount. */
static void describe_misfit(char *text, size_t size, const struct scene *scene,
                            const double piece[2], const double box[2])
{
    if (scene->problem->algorithm == ALGORITHM_SLACK) {
        snprintf(text, size, "Piece %" PRIu64 " and its gap do not fit in the reserve.",
                 scene->stuck_at);
        return;
    }
    if (!(box[DIMENSION_WIDTH] > 0)) {
        snprintf(text, size, "No box is left for piece %" PRIu64 ".", scene->stuck_at);
        return;
    }
    char needed[32];
    char there[32];
    for (enum dimension side = DIMENSION_WIDTH; side <= DIMENSION_LENGTH; side++) {
        if (piece[side] > box[side] && tell_apart(needed, there, piece[side], box[side])) {
            snprintf(text, size, "Piece %" PRIu64 " needs a %s of %s. The widest box has %s.",
                     scene->stuck_at, side == DIMENSION_WIDTH ? "width" : "length", needed, there);
            return;
        }
    }
    if (scene->doubtful)
        snprintf(text, size, "Piece %" PRIu64 " could not be proved to fit in the widest box.",
                 scene->stuck_at);
    else
        snprintf(text, size,
                 "Piece %" PRIu64
                 " is too large for the widest box, by less than one part in $10^{13}$.",
                 scene->stuck_at);
}

/* The box and the piece side by side, on one scale. */
static void compare(struct picture *picture, const struct scene *scene, struct rect room,
                    const double piece[2], const double box[2])
{
    const struct theme *theme = scene->theme;
    float gap = 0.5F * scene->type, width = scene_line(scene, 2);
    double scale = fmin((room.x1 - room.x0 - gap) / (piece[0] + box[0]),
                        (room.y1 - room.y0) / fmax(piece[1], box[1]));
    float x = (room.x0 + room.x1 - gap - (float)((piece[0] + box[0]) * scale)) / 2;
    struct rect left = {x, room.y1 - (float)(box[1] * scale), x + (float)(box[0] * scale), room.y1};
    struct rect right = {left.x1 + gap, room.y1 - (float)(piece[1] * scale),
                         left.x1 + gap + (float)(piece[0] * scale), room.y1};
    if (box[0] > 0)
        scene_outline(picture, scene, left, width, 0.3F * scene->type, theme->warning);
    struct colour fill = scene_shade(scene, scene->shown);
    picture_rect(picture, right, 0, fill);
    scene_outline(picture, scene, right, scene->line, 0, theme->border);
    labels_draw(picture, scene, scene->stuck_at, right, fill);
}

/* Dashes over the box's edges would be lost on its neighbours' solid ones, so those go first. */
static void dash_box(struct picture *picture, const struct scene *scene, struct rect box)
{
    float width = scene_line(scene, 2);
    box = scene_snap_rect(scene, box, width);
    picture_outline(picture, box, width, 0, scene->theme->background);
    picture_outline(picture, box, width, 0.3F * scene->type, scene->theme->warning);
}

float stuck_card_room(const struct scene *scene)
{
    return (STUCK_WIDTH + 4 * CARD_MARGIN) * scene->type;
}

struct card {
    struct part widest;      /* or Slack-Pack's reserve */
    double piece[2], box[2]; /* by dimension */
    char text[200];
    struct text_style style;
    float text_width;
    struct extent extent; /* of the text */
};

static struct card write_card(const struct scene *scene)
{
    struct card card = {0};
    if (scene->problem->algorithm == ALGORITHM_SLACK)
        card.widest = slack_reserve(scene->tree, scene->shown);
    else
        card.widest = search_widest(scene->tree, scene->shown);
    card.box[DIMENSION_WIDTH] = scene_length(scene, region_width(&card.widest.region));
    card.box[DIMENSION_LENGTH] = scene_length(scene, region_length(&card.widest.region));
    pieces_rough_sides(&scene->problem->pieces, scene->stuck_at, card.piece);
    describe_misfit(card.text, sizeof card.text, scene, card.piece, card.box);
    struct text_style usual = scene_text(scene, 0.75F, 0.5F);
    card.style = caption_at_least(usual, scene->plan.least_type, card.text);
    card.text_width = STUCK_WIDTH * fmaxf(scene->type, card.style.size);
    card.extent = typeset_caption(NULL, 0, 0, card.text_width, card.style, card.text);
    return card;
}

static struct rect size_of(const struct scene *scene, const struct card *card, bool wide)
{
    float pad = CARD_MARGIN * scene->type;
    float drawing = DRAWING_HEIGHT * scene->type;
    float text = card->extent.ascent + card->extent.descent;
    if (wide)
        return (struct rect){0, 0, DRAWING_WIDTH * scene->type + card->text_width + 3 * pad,
                             fmaxf(drawing, text) + 2 * pad};
    return (struct rect){0, 0, card->text_width + 2 * pad, drawing + 3 * pad + text};
}

struct rect stuck_card_size(const struct scene *scene, bool wide)
{
    struct card card = write_card(scene);
    return size_of(scene, &card, wide);
}

static void draw_card(struct picture *picture, const struct scene *scene, const struct card *card,
                      struct rect rect)
{
    picture_rect(picture, rect, 0, scene->theme->panel);
    scene_outline(picture, scene, rect, scene->line, 0, scene->theme->faint);
    float pad = CARD_MARGIN * scene->type;
    struct rect drawing = rect_grown(rect, -pad);
    struct rect words = drawing;
    bool wide = rect_width(drawing) > card->text_width + DRAWING_WIDTH * scene->type;
    if (wide) {
        drawing.x1 = drawing.x0 + DRAWING_WIDTH * scene->type;
        words.x0 = drawing.x1 + pad;
        words.y0 += (rect_height(words) - card->extent.ascent - card->extent.descent) / 2;
    } else {
        drawing.y1 = drawing.y0 + DRAWING_HEIGHT * scene->type;
        words.y0 = drawing.y1 + pad;
    }
    compare(picture, scene, drawing, card->piece, card->box);
    typeset_caption(picture, (words.x0 + words.x1) / 2, words.y0 + card->extent.ascent,
                    card->text_width, card->style, card->text);
}

/* The card of one of two packings may reach under the other. */
static struct rect room_with(const struct scene *scene, struct rect card)
{
    return rect_union(scene->plan.area, rect_grown(card, scene->line));
}

/* Returns whether it drew one. The dashes tie the box to the card as well, so a long leader is left
 * out, unless the box is too small to show them. */
static bool lead_to_card(struct picture *picture, const struct scene *scene, struct rect box,
                         struct rect card)
{
    float x = (box.x0 + box.x1) / 2;
    float y = (box.y0 + box.y1) / 2;
    if (rect_is_empty(scene->plan.card)) {
        picture_line(picture, (struct rect){x, y, (card.x0 + card.x1) / 2, (card.y0 + card.y1) / 2},
                     scene->line, scene->theme->faint);
        return true;
    }
    if (!rect_holds(scene->frame, x, y))
        return false;
    struct obstacles obstacles = {0};
    obstacles_add_text(&obstacles, picture, scene);
    for (size_t i = 0; i < scene->style->insets.count; i++)
        obstacles_add_panel(&obstacles, scene, scene->plan.insets[i]);
    struct leader leader = leader_find(scene, &obstacles, (struct rect){x, y, x, y}, card);
    struct projection projection = scene_projection(scene);
    struct rect drawn =
        rect_intersection(projection_rect(&projection, &scene->container), scene->frame);
    bool is_speck = fmaxf(rect_width(box), rect_height(box)) < 0.6F * scene->type;
    bool is_wanted = is_speck || leader_is_short(scene, &leader, drawn);
    picture_layer(picture, room_with(scene, card), (struct colour){0});
    if (is_wanted)
        leader_draw(picture, scene, &obstacles, &leader);
    free(obstacles.items);
    return is_wanted;
}

static void point_at(struct picture *picture, const struct scene *scene, struct rect box,
                     struct rect card)
{
    picture_layer(picture, scene->frame, (struct colour){0});
    dash_box(picture, scene, box);
    if (lead_to_card(picture, scene, box, card))
        picture_disc(picture, (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2, 1.5F * scene->line,
                     scene->theme->faint);
}

void stuck_card_draw(struct picture *picture, const struct scene *scene)
{
    struct card card = write_card(scene);
    struct projection projection = scene_projection(scene);
    struct rect box = projection_rect(&projection, &card.widest.region);
    struct scene around = *scene;
    struct rect rect = scene->plan.card;
    if (rect_is_empty(rect)) {
        struct rect size = size_of(scene, &card, false);
        rect = corner_best(scene, box, size.x1, size.y1);
    } else {
        around.frame = room_with(scene, rect);
    }
    if (card.widest.kind)
        point_at(picture, scene, box, rect);
    picture_layer(picture, around.frame, (struct colour){0});
    draw_card(picture, &around, &card, rect);
}
