#include "panels/hand_marks.h"

#include "number/index.h"
#include "number/notation.h"
#include "paint/fitting_boxes.h"
#include "paint/labels.h"
#include "paint/marks.h"
#include "paint/tag.h"
#include "panels/fact_card.h"
#include "tree/box_fit.h"
#include "tree/box_names.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Exact sides take time to work out, so only so many boxes get a tag. */
#define SIDE_TAGS_MOST 12

#define TAG_DIGITS 4
#define SIDE_MATH ((size_t)MEASURE_TEXT + 16)

/* In the units of the panels: a carried piece is drawn within these sizes. */
#define CARRIED_LEAST 8
#define CARRIED_MOST 600

static void light_up(const struct panel *panel, const struct region *box)
{
    struct projection projection = scene_projection(panel->scene);
    picture_rect(panel->picture, projection_rect(&projection, box), 0,
                 colour_faded(panel->theme->rule_1, 0.16F));
    marks_point_out(panel->picture, panel->scene, box, 0, panel->theme->rule_1);
}

/* For typeset_math: the exact side if that is short, and otherwise a few digits. */
static void name_side(char math[static SIDE_MATH], const struct scene *scene,
                      const struct side_text *side, fixed length)
{
    char digits[NOTATION_TEXT];
    if (strcmp(side->exact, side->value) == 0)
        snprintf(math, SIDE_MATH, "\\text{%s}", side->exact);
    else
        snprintf(math, SIDE_MATH, "\\approx %s",
                 notation_math(digits, scene_length(scene, length), TAG_DIGITS));
}

/* A tag that would hide most of its box stands beside it. */
static void tag_sides(const struct panel *panel, const struct part *box, uint64_t n,
                      struct tag_group *tags)
{
    const struct scene *scene = panel->scene;
    struct projection projection = scene_projection(scene);
    struct rect seen = rect_intersection(projection_rect(&projection, &box->region), scene->frame);
    struct box_fit fit = box_fit_of(scene->tree, box, n);
    char width[SIDE_MATH];
    char length[SIDE_MATH];
    char math[3 * SIDE_MATH];
    name_side(width, scene, &fit.sides[DIMENSION_WIDTH], region_width(&box->region));
    name_side(length, scene, &fit.sides[DIMENSION_LENGTH], region_length(&box->region));
    snprintf(math, sizeof math, "%s\\text{ by }%s", width, length);
    float x = (seen.x0 + seen.x1) / 2;
    float y = (seen.y0 + seen.y1) / 2;
    struct rect size = tag_rect(scene, 0, 0, math);
    bool hides =
        rect_width(seen) < 1.5F * rect_width(size) && rect_height(seen) < 3 * rect_height(size);
    if (hides)
        y = seen.y0 - size.y1 - 4 * panel->scale;
    if (y + size.y0 < scene->frame.y0)
        y = seen.y1 + size.y1 + 4 * panel->scale;
    x = fmaxf(scene->frame.x0 + size.x1 + 2, fminf(x, scene->frame.x1 - size.x1 - 2));
    struct rect tag = tag_rect(scene, x, y, math);
    if (tag_group_add(tags, tag))
        tag_draw(panel->picture, scene, tag, panel->theme->rule_1, math);
}

/* The widest box is lit even if it is too small to see, so that there is always a way to go. */
static void light_boxes(const struct panel *panel, struct pane *pane,
                        const struct seen_boxes *boxes, uint64_t n)
{
    size_t count = 0;
    for (; count < boxes->count && boxes->items[count].holds; count++)
        light_up(panel, &boxes->items[count].part.region);
    const struct part *widest = pane_widest(pane);
    if (!count && widest->kind && fitting_box_holds(panel->scene->tree, widest, n))
        light_up(panel, &widest->region);
}

static void tag_boxes(const struct panel *panel, const struct seen_boxes *boxes, uint64_t n)
{
    struct tag_group tags = {0};
    for (size_t i = 0; i < boxes->count && boxes->items[i].holds && i < SIDE_TAGS_MOST; i++)
        tag_sides(panel, &boxes->items[i].part, n, &tags);
}

/* It is pale, and has a dashed edge, so that it is not taken for a piece that is placed. */
static void draw_piece(const struct panel *panel, uint64_t n, struct rect rect, bool fits)
{
    const struct scene *scene = panel->scene;
    struct colour edge = fits ? panel->theme->rule_1 : panel->theme->warning;
    struct colour fill = colour_mix(panel->theme->panel, edge, 0.25F);
    picture_rect(panel->picture, rect, 0, colour_faded(fill, 0.75F));
    scene_outline(panel->picture, scene, rect, scene_line(scene, 2), 6 * panel->scale, edge);
    if (fits)
        labels_draw(panel->picture, scene, n, rect, fill);
}

static void draw_carried(const struct panel *panel, uint64_t n, const float pointer[2])
{
    const struct scene *scene = panel->scene;
    double sides[2];
    pieces_rough_sides(&scene->problem->pieces, n, sides);
    double length = sides[DIMENSION_LENGTH] / scene->unit * scene_projection(scene).scale;
    length = fmax(CARRIED_LEAST * panel->scale, fmin(length, CARRIED_MOST * panel->scale));
    float half_height = (float)length / 2;
    float half_width = half_height * (float)(sides[DIMENSION_WIDTH] / sides[DIMENSION_LENGTH]);
    draw_piece(panel, n,
               (struct rect){pointer[0] - half_width, pointer[1] - half_height,
                             pointer[0] + half_width, pointer[1] + half_height},
               true);
}

static void add_side(struct fact_card *facts, const char *name, const struct side_text *side)
{
    if (!side->exact[0] || strcmp(side->exact, side->value) == 0)
        fact_card_add(facts, name, "%s", side->value);
    else
        fact_card_add(facts, name, "%s, which is %s", side->exact, side->value);
}

static struct fact_card describe_box(const struct row_tree *tree, const struct part *box,
                                     uint64_t n, const struct box_fit *fit,
                                     const struct piece_fit *way)
{
    struct fact_card facts = {0};
    struct move move;
    char words[BOX_WORDS];
    char number[INDEX_TEXT];
    box_names_to_move(tree, box->box_name, &move);
    hand_name_box(words, &move);
    index_format(number, n);
    fact_card_add(&facts, "", "%c%s", toupper(words[0]), words + 1);
    add_side(&facts, "width", &fit->sides[DIMENSION_WIDTH]);
    add_side(&facts, "length", &fit->sides[DIMENSION_LENGTH]);
    if (way->fit == FIT_YES)
        fact_card_add(&facts, "", "It holds piece %s.", number);
    else if (way->fit == FIT_NO)
        fact_card_add(&facts, "", "For piece %s%s it is %s.", number,
                      fit->laid.fit == FIT_YES ? ", turned," : "", way->shortfall);
    else
        fact_card_add(&facts, "", "Whether it holds piece %s cannot be decided.", number);
    return facts;
}

/* Draws the piece in the box's corner, and returns what is to be said of that. */
static struct fact_card try_box(const struct panel *panel, const struct hand *hand,
                                const struct part *box, uint64_t n)
{
    const struct scene *scene = panel->scene;
    struct box_fit fit = box_fit_of(scene->tree, box, n);
    const struct piece_fit *way = hand->turn ? &fit.turned : &fit.laid;
    struct projection projection = scene_projection(scene);
    draw_piece(panel, n, projection_rect(&projection, &way->region), way->fit == FIT_YES);
    struct part piece = {
        .region = way->region,
        .box = box->region,
        .row = {.along = axis_along(fit.upright), .recut = hand->recut},
    };
    if (way->fit == FIT_YES)
        marks_cut(panel->picture, scene, &piece);
    else
        marks_point_out(panel->picture, scene, &box->region, 0, panel->theme->warning);
    return describe_box(scene->tree, box, n, &fit, way);
}

bool hand_marks_draw(const struct panel *panel, const struct hand *hand, struct pane *pane,
                     const float *pointer, bool carried)
{
    const struct scene *scene = panel->scene;
    struct picture *picture = panel->picture;
    uint64_t n = timeline_next_piece(&pane->timeline);
    struct part box = {0};
    if (n && pointer)
        box = fitting_box_at(scene, n, pointer, HAND_REACH * panel->scale);

    picture_layer(picture, scene->frame, (struct colour){0});
    struct seen_boxes boxes = {0};
    if (n) {
        boxes = fitting_boxes_find(scene, n);
        light_boxes(panel, pane, &boxes, n);
    }
    if (hand->verdict.n && !hand->verdict.same_box)
        marks_point_out(picture, scene, &hand->verdict.rule_box, 4 * panel->scale,
                        panel->theme->rule_2);
    struct fact_card facts = {0};
    if (box.kind)
        facts = try_box(panel, hand, &box, n);
    else
        tag_boxes(panel, &boxes, n);
    free(boxes.items);

    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
    if (box.kind)
        fact_card_draw_at_pointer(panel, &facts, pointer);
    else if (n && pointer && carried)
        draw_carried(panel, n, pointer);
    return box.kind;
}
