#include "panels/inspector.h"

#include "number/index.h"
#include "number/notation.h"
#include "paint/labels.h"
#include "paint/marks.h"
#include "paint/tag.h"
#include "picture/bidi.h"
#include "show/place_words.h"
#include "tree/lineage.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* Of the line that points to a piece out of view, in the units of the panels. */
#define POINTER_LENGTH 34

static void add_title(struct fact_card *facts, const struct scene *scene, const struct part *part)
{
    if (part->kind != PART_PIECE) {
        fact_card_add(facts, "", "Free box");
        return;
    }
    char n[INDEX_TEXT];
    const char *name = pieces_label(&scene->problem->pieces, part->n);
    fact_card_add(facts, "", "Piece %s%s" BIDI_ISOLATE("%.120s"), index_format(n, part->n),
                  *name ? ": " : "", name);
}

static bool is_decimal(const mpq_t value)
{
    mpz_t rest;
    mpz_t ten;
    mpz_init(rest);
    mpz_init_set_ui(ten, 10);
    mpz_powm_ui(rest, ten, mpz_sizeinbase(mpq_denref(value), 2), mpq_denref(value));
    bool divides = mpz_sgn(rest) == 0;
    mpz_clear(rest);
    mpz_clear(ten);
    return divides;
}

/* A decimal that ends is exact as it is, and a list's own sizes are mostly such. */
static bool has_short_form(char text[static NOTATION_TEXT], const struct scene *scene,
                           const struct real *value)
{
    if (!notation_exact(text, value))
        return false;
    return scene->problem->pieces.unit_fractions || value->constant || !is_decimal(value->rational);
}

/* A piece shares its lower left corner with the box that it was cut from. */
static void add_corner(struct fact_card *facts, const struct scene *scene, const struct part *part)
{
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        const char *name = axis == AXIS_X ? "x" : "y";
        char text[NOTATION_TEXT];
        char digits[FIXED_TEXT];
        struct real exact;
        real_init(&exact);
        if (lineage_corner(&exact, scene->tree, part->box_name, axis) &&
            has_short_form(text, scene, &exact))
            fact_card_add(facts, name, "%s", text);
        else
            fact_card_add(facts, name, "%s",
                          coordinate_words(digits, scene->problem, part->region.low[axis]));
        real_destroy(&exact);
    }
}

static void name_extent(char text[static NOTATION_TEXT], const struct scene *scene,
                        const struct region *box, uint64_t box_name, enum axis axis)
{
    struct real extent;
    real_init(&extent);
    if (!lineage_extent(&extent, scene->tree, box_name, axis) ||
        !has_short_form(text, scene, &extent))
        snprintf(text, NOTATION_TEXT, "%.12g", scene_length(scene, region_extent(box, axis)));
    real_destroy(&extent);
}

static void add_box_size(struct fact_card *facts, const char *name, const struct scene *scene,
                         const struct region *box, uint64_t box_name)
{
    enum axis across = region_extent(box, AXIS_X) == region_width(box) ? AXIS_X : AXIS_Y;
    char width[NOTATION_TEXT];
    char length[NOTATION_TEXT];
    name_extent(width, scene, box, box_name, across);
    name_extent(length, scene, box, box_name, axis_other(across));
    fact_card_add(facts, name, "%s by %s", width, length);
}

static void add_origin(struct fact_card *facts, const char *name, const struct scene *scene,
                       uint64_t box)
{
    char n[INDEX_TEXT];
    if (box & BOX_OF_BARE_CUT)
        fact_card_add(facts, name, box_is_side(box) ? "a stripe of the reserve" : "the reserve");
    else if (box == BOX_CONTAINER)
        fact_card_add(facts, name, "the container");
    else
        fact_card_add(facts, name,
                      box_is_side(box) ? "the side box of piece %s" : "the rest after piece %s",
                      index_format(n, tree_piece(scene->tree, box_placement(box))));
}

static void add_row(struct fact_card *facts, const struct scene *scene, const struct part *piece)
{
    const struct tree_row *row = &piece->row;
    char texts[4][INDEX_TEXT];
    if (row->count == 1)
        fact_card_add(facts, "row", "a row of one");
    else
        fact_card_add(
            facts, "row", "%s of %s, from %s to %s",
            index_format(texts[0], piece->placement - row->placement + 1),
            index_format(texts[1], row->count), index_format(texts[2], row->n),
            index_format(texts[3], tree_piece(scene->tree, row->placement + row->count - 1)));
}

/* A list's piece may show only its name or only its number, so a tip always has more to say. */
static bool is_labelled(const struct scene *scene, const struct part *piece)
{
    struct projection projection = scene_projection(scene);
    struct rect rect = projection_rect(&projection, &piece->region);
    return !*pieces_label(&scene->problem->pieces, piece->n) &&
           fminf(rect_width(rect), rect_height(rect)) > scene->type &&
           labels_draw(NULL, scene, piece->n, rect, scene->theme->background);
}

void inspector_draw_hover(const struct panel *panel, const struct part *part,
                          const float pointer[2])
{
    if (part->kind == PART_PIECE && is_labelled(panel->scene, part))
        return;
    struct fact_card facts = {0};
    add_title(&facts, panel->scene, part);
    if (part->kind == PART_FREE)
        fact_card_add(&facts, "", "%.4g by %.4g",
                      scene_length(panel->scene, region_width(&part->region)),
                      scene_length(panel->scene, region_length(&part->region)));
    fact_card_draw_at_pointer(panel, &facts, pointer);
}

static void add_size(struct fact_card *facts, const struct pieces *pieces, uint64_t n)
{
    char number[INDEX_TEXT];
    char *size = pieces_describe_size(pieces, n);
    if (pieces_are_unit_squares(pieces))
        fact_card_add(facts, "side", "1/%s", index_format(number, n));
    else
        fact_card_add(facts, "size", "%s", size);
    free(size);
}

static void describe_piece(struct fact_card *facts, const struct scene *scene,
                           const struct part *piece, bool in_detail)
{
    add_size(facts, &scene->problem->pieces, piece->n);
    add_row(facts, scene, piece);
    char gap[GAP_TEXT];
    if (gap_words(gap, scene, piece))
        fact_card_add(facts, "gap", "%s", gap);
    const struct move *move = problem_move(scene->problem, piece->n);
    char text[MOVE_TEXT];
    if (move)
        fact_card_add(facts, "by hand", "--put %s", move_format(text, move));
    if (!in_detail)
        return;
    add_corner(facts, scene, piece);
    add_origin(facts, "cut from", scene, piece->box_name);
    add_box_size(facts, "that box", scene, &piece->box, piece->box_name);
}

void inspector_describe(struct fact_card *facts, const struct scene *scene, const struct part *part,
                        bool in_detail)
{
    add_title(facts, scene, part);
    if (part->kind == PART_PIECE) {
        describe_piece(facts, scene, part, in_detail);
        return;
    }
    add_box_size(facts, "size", scene, &part->region, part->box_name);
    add_origin(facts, "it is", scene, part->box_name);
    if (in_detail)
        add_corner(facts, scene, part);
}

void inspector_outline(const struct panel *panel, const struct part *part, bool with_box)
{
    const struct scene *scene = panel->scene;
    struct picture *picture = panel->picture;
    picture_layer(picture, scene->frame, (struct colour){0});
    if (with_box && part->kind == PART_PIECE)
        marks_point_out(picture, scene, &part->box, 3 * panel->scale, panel->theme->rule_1);
    marks_point_out(picture, scene, &part->region, 0, panel->theme->highlight);
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
}

/* A tag inside the frame's edge, with a line that points the way. */
static void point_beyond(const struct panel *panel, const struct region *region, const char *math)
{
    const struct scene *scene = panel->scene;
    struct projection projection = scene_projection(scene);
    const fixed middle[2] = {region_middle(region, AXIS_X), region_middle(region, AXIS_Y)};
    double dx;
    double dy;
    projection_point(&projection, middle, &dx, &dy);
    struct rect frame = scene->frame;
    float x = (frame.x0 + frame.x1) / 2;
    float y = (frame.y0 + frame.y1) / 2;
    dx -= x;
    dy -= y;
    struct rect size = tag_rect(scene, 0, 0, math);
    float length = POINTER_LENGTH * panel->scale;
    double to_edge = fmin(rect_width(frame) / fabs(dx), rect_height(frame) / fabs(dy)) / 2;
    double to_tag = fmin(fmax(0, rect_width(frame) / 2 - size.x1 - length) / fabs(dx),
                         fmax(0, rect_height(frame) / 2 - size.y1 - length) / fabs(dy));
    struct rect line = {x + (float)(to_tag * dx), y + (float)(to_tag * dy),
                        x + (float)(to_edge * dx), y + (float)(to_edge * dy)};
    picture_line(panel->picture, line, scene_line(scene, 4), panel->theme->background);
    picture_line(panel->picture, line, scene_line(scene, 2), panel->theme->highlight);
    tag_draw(panel->picture, scene, tag_rect(scene, line.x0, line.y0, math), panel->theme->text,
             math);
}

void inspector_point_out(const struct panel *panel, uint64_t n)
{
    const struct scene *scene = panel->scene;
    struct picture *picture = panel->picture;
    struct part piece = search_piece(scene->tree, n, scene->shown);
    struct projection projection = scene_projection(scene);
    struct region visible = projection_visible(&projection, 0);
    char number[INDEX_TEXT];
    char math[2 * INDEX_TEXT + 32];
    index_format(number, n);
    picture_layer(picture, scene->frame, (struct colour){0});
    if (!piece.kind) {
        snprintf(math, sizeof math, "\\text{Piece %s is not placed here}", number);
        struct rect tag = tag_rect(scene, (scene->frame.x0 + scene->frame.x1) / 2,
                                   scene->frame.y0 + 2 * PANEL_MARGIN * panel->scale, math);
        tag_draw(picture, scene, tag, panel->theme->text, math);
    } else if (region_meets(&piece.region, &visible)) {
        snprintf(math, sizeof math, "\\text{Piece %s}", number);
        marks_point_out(picture, scene, &piece.region, 0, panel->theme->highlight);
        struct rect rect =
            rect_grown(projection_rect(&projection, &piece.region), 2 * panel->scale);
        tag_point_at(picture, scene, rect, panel->theme->text, math);
    } else {
        snprintf(math, sizeof math, "\\text{Piece %s is this way}", number);
        point_beyond(panel, &piece.region, math);
    }
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
}
