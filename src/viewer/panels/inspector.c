#include "panels/inspector.h"

#include "number/notation.h"
#include "number/number_options.h"
#include "paint/marks.h"
#include "panels/sheet.h"
#include "picture/bidi.h"
#include "tree/exact_part.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static void add_title(struct sheet *sheet, const struct scene *scene, const struct part *part)
{
    if (part->kind != PART_PIECE) {
        sheet_add(sheet, "", "Free box");
        return;
    }
    char n[INDEX_TEXT];
    const char *name = pieces_label(&scene->problem->pieces, part->n);
    sheet_add(sheet, "", "Piece %s%s" BIDI_ISOLATE("%.120s"), index_format(n, part->n),
              *name ? ": " : "", name);
}

static void add_exact_size(struct sheet *sheet, const struct problem *problem, uint64_t n)
{
    char *size = pieces_describe_size(&problem->pieces, n);
    sheet_add(sheet, "size", "%s", size);
    free(size);
}

/* To as many places as are right, which is 30 for a container of about unit size. */
static void add_coordinate(struct sheet *sheet, const char *name, const struct scene *scene,
                           fixed value)
{
    int bits = scene->problem->bits;
    char text[FIXED_TEXT];
    int places = (int)fmax(1, fmin(60, (bits - 24) * log10(2)));
    sheet_add(sheet, name, "%s", decimal_trim(fixed_format(text, value, bits, places)));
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

/* `exact` is NULL if the box is not known exactly. */
static void add_corner(struct sheet *sheet, const struct scene *scene, const struct region *region,
                       const struct exact_region *exact)
{
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        const char *name = axis == AXIS_X ? "x" : "y";
        char text[NOTATION_TEXT];
        if (exact && has_short_form(text, scene, &exact->low[axis]))
            sheet_add(sheet, name, "%s", text);
        else
            add_coordinate(sheet, name, scene, region->low[axis]);
    }
}

static void name_extent(char text[static NOTATION_TEXT], const struct scene *scene,
                        const struct region *box, const struct exact_region *exact, enum axis axis)
{
    struct real extent;
    real_init(&extent);
    if (exact)
        real_subtract(&extent, &exact->high[axis], &exact->low[axis]);
    if (!exact || !has_short_form(text, scene, &extent))
        snprintf(text, NOTATION_TEXT, "%.12g", scene_length(scene, region_extent(box, axis)));
    real_destroy(&extent);
}

static void add_box_size(struct sheet *sheet, const char *name, const struct scene *scene,
                         const struct region *box, const struct exact_region *exact)
{
    enum axis across = region_extent(box, AXIS_X) == region_width(box) ? AXIS_X : AXIS_Y;
    char width[NOTATION_TEXT];
    char length[NOTATION_TEXT];
    name_extent(width, scene, box, exact, across);
    name_extent(length, scene, box, exact, axis_other(across));
    sheet_add(sheet, name, "%s by %s", width, length);
}

static void add_origin(struct sheet *sheet, const char *name, const struct scene *scene,
                       uint64_t box)
{
    char n[INDEX_TEXT];
    if (box & BOX_OF_BARE_CUT)
        sheet_add(sheet, name, box_is_side(box) ? "a stripe of the reserve" : "the reserve");
    else if (box == BOX_CONTAINER)
        sheet_add(sheet, name, "the container");
    else
        sheet_add(sheet, name,
                  box_is_side(box) ? "the side box of piece %s" : "the rest after piece %s",
                  index_format(n, tree_piece(scene->tree, box_placement(box))));
}

static void add_row(struct sheet *sheet, const struct scene *scene, const struct part *piece)
{
    const struct tree_row *row = &piece->row;
    char texts[4][INDEX_TEXT];
    if (row->count == 1)
        sheet_add(sheet, "row", "a row of one");
    else
        sheet_add(sheet, "row", "%s of %s, from %s to %s",
                  index_format(texts[0], piece->placement - row->placement + 1),
                  index_format(texts[1], row->count), index_format(texts[2], row->n),
                  index_format(texts[3], tree_piece(scene->tree, row->placement + row->count - 1)));
}

static struct rect moved_to(struct rect size, float x, float y)
{
    return (struct rect){x, y, x + size.x1, y + size.y1};
}

static float overlap(struct rect a, struct rect b)
{
    struct rect shared = rect_intersection(a, b);
    return rect_is_empty(shared) ? 0 : (shared.x1 - shared.x0) * (shared.y1 - shared.y0);
}

/* The corner where a card hides the least of its subject. The minimap has the top right. */
static struct rect place_card(const struct panel *panel, struct rect size, struct rect subject,
                              float top)
{
    float margin = PANEL_MARGIN * panel->scale;
    float low = fmaxf(top, panel->floor - size.y1 - 4 * margin);
    float left = margin + (panel->scene->pairing ? panel->scene->frame.x0 : 0);
    const struct rect places[] = {
        moved_to(size, left, top + margin),
        moved_to(size, left, low),
        moved_to(size, fmaxf(0, panel->scene->frame.x1 - size.x1 - margin), low),
    };
    struct rect best = places[0];
    subject = rect_grown(subject, margin);
    for (size_t i = 1; i < sizeof places / sizeof *places; i++)
        if (overlap(places[i], subject) < overlap(best, subject))
            best = places[i];
    return best;
}

void inspector_draw_hover(const struct panel *panel, const struct part *part,
                          const float pointer[2])
{
    struct sheet sheet = {0};
    add_title(&sheet, panel->scene, part);
    if (part->kind == PART_FREE)
        sheet_add(&sheet, "", "%.4g by %.4g",
                  scene_length(panel->scene, region_width(&part->region)),
                  scene_length(panel->scene, region_length(&part->region)));
    sheet_draw_at_pointer(panel, &sheet, pointer);
}

static void describe(struct sheet *sheet, const struct scene *scene, const struct part *part)
{
    struct exact_region box;
    exact_region_init(&box);
    /* A piece shares its lower left corner with the box that it was cut from. */
    const struct exact_region *exact =
        exact_box_named(scene->tree, part->box_name, &box) ? &box : NULL;
    add_title(sheet, scene, part);
    if (part->kind == PART_PIECE) {
        add_exact_size(sheet, scene->problem, part->n);
        add_corner(sheet, scene, &part->region, exact);
        add_row(sheet, scene, part);
        add_origin(sheet, "cut from", scene, part->box_name);
        add_box_size(sheet, "that box", scene, &part->box, exact);
        const struct move *move = problem_move(scene->problem, part->n);
        char text[MOVE_TEXT];
        if (move)
            sheet_add(sheet, "by hand", "--put %s", move_format(text, move));
    } else {
        add_box_size(sheet, "size", scene, &part->region, exact);
        add_corner(sheet, scene, &part->region, exact);
        add_origin(sheet, "it is", scene, part->box_name);
    }
    exact_region_destroy(&box);
}

struct rect inspector_draw_card(const struct panel *panel, const struct part *part, float top)
{
    const struct scene *scene = panel->scene;
    struct picture *picture = panel->picture;
    picture_layer(picture, scene->frame, (struct colour){0});
    if (part->kind == PART_PIECE)
        marks_point_out(picture, scene, &part->box, 3 * panel->scale, panel->theme->rule_1);
    marks_point_out(picture, scene, &part->region, 0, panel->theme->highlight);
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
    struct sheet sheet = {0};
    describe(&sheet, scene, part);
    struct projection projection = scene_projection(scene);
    struct rect card = place_card(panel, sheet_size(panel, &sheet),
                                  projection_rect(&projection, &part->region), top);
    sheet_draw(panel, &sheet, card);
    return card;
}
