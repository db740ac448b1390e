#include "layout/side_room.h"

#include "layout/subject.h"
#include "paint/counter.h"
#include "paint/inset.h"
#include "paint/scale_bar.h"
#include "paint/stuck_card.h"

#include <math.h>

/* In ems: between the parts of a page. */
#define GAP 0.9F

/* In ems: on a screen of at least this size the stuck card finds a corner for itself. */
#define ROOMY_WIDTH 24
#define ROOMY_HEIGHT 16

/* An inset's short side, as shares of the page's: what it takes even from the subject, and what it
 * takes of room that is free anyway. */
#define INSET_SHARE 0.38F
#define INSET_SHARE_MOST 0.62F

/* The most that an inset is longer than it is wide. */
#define INSET_STRETCH 1.5F

/* In ems: where the height is free, insets are at least this wide and at most this high. */
#define INSET_WIDTH 9
#define INSET_HEIGHT 15

enum edge { EDGE_LEFT, EDGE_RIGHT, EDGE_TOP, EDGE_BOTTOM };

static bool is_upright(enum edge edge)
{
    return edge == EDGE_LEFT || edge == EDGE_RIGHT;
}

/* Cuts a band off one edge of the room, and returns it. */
static struct rect cut(struct rect *room, enum edge edge, float depth, float gap)
{
    struct rect band = *room;
    if (edge == EDGE_LEFT) {
        band.x1 = band.x0 + depth;
        room->x0 = band.x1 + gap;
    } else if (edge == EDGE_RIGHT) {
        band.x0 = band.x1 - depth;
        room->x1 = band.x0 - gap;
    } else if (edge == EDGE_TOP) {
        band.y1 = band.y0 + depth;
        room->y0 = band.y1 + gap;
    } else {
        band.y0 = band.y1 - depth;
        room->y1 = band.y0 - gap;
    }
    return band;
}

/* The scale at which the subject fills a room. */
static double scale_in(struct rect room, struct proportions subject)
{
    double scale = fmin(rect_width(room) / subject.width, rect_height(room) / subject.height);
    if (!subject.may_turn)
        return scale;
    return fmax(scale, fmin(rect_width(room) / subject.height, rect_height(room) / subject.width));
}

static bool height_is_free(const struct scene *scene)
{
    return scene->device.height_rule != HEIGHT_GIVEN;
}

/* On a screen a scale bar alone lies over the main view, as the window's own does. */
static bool reserve_foot(struct scene *scene, struct rect *room)
{
    const struct style *style = scene->style;
    bool bar_is_apart = scene->device.print || height_is_free(scene) || style->insets.count;
    if (!style->counter && !(style->scale_bar && bar_is_apart))
        return true;
    struct rect bar = style->scale_bar ? scale_bar_size(scene) : (struct rect){0};
    struct rect counter = style->counter ? counter_size(scene) : (struct rect){0};
    scene->plan.foot = cut(room, EDGE_BOTTOM, fmaxf(bar.y1, counter.y1), subject_padding(scene));
    return bar.x1 + counter.x1 <= rect_width(*room);
}

static bool card_finds_a_corner(const struct scene *scene)
{
    return !scene->device.print && !height_is_free(scene) && !scene->style->insets.count &&
           !scene->pairing && rect_width(scene->frame) >= ROOMY_WIDTH * scene->type &&
           rect_height(scene->frame) >= ROOMY_HEIGHT * scene->type;
}

/* The card stands at the top right or across the page, whichever leaves the subject larger. */
static bool reserve_card(struct scene *scene, struct rect *room, struct proportions subject)
{
    if (!scene->stuck_at || card_finds_a_corner(scene))
        return true;
    float gap = GAP * scene->type;
    struct rect tall = stuck_card_size(scene, false);
    struct rect left = *room;
    struct rect beside = cut(&left, EDGE_RIGHT, tall.x1, gap);
    beside.y1 = beside.y0 + tall.y1;

    struct rect wide = stuck_card_size(scene, true);
    if (wide.x1 > rect_width(*room))
        wide = tall;
    /* Packings get stuck at their far end, which is the top of one that stands upright. */
    bool stands = subject.height > subject.width;
    struct rect rest = *room;
    struct rect across =
        cut(&rest, stands && !subject.may_turn ? EDGE_TOP : EDGE_BOTTOM, wide.y1, gap);
    across.x0 += (rect_width(across) - wide.x1) / 2;
    across.x1 = across.x0 + wide.x1;

    bool goes_beside =
        rect_contains(*room, beside) && scale_in(left, subject) >= scale_in(rest, subject);
    if (height_is_free(scene))
        goes_beside = stands && rect_width(left) > 1.2F * tall.x1;
    scene->plan.card = goes_beside ? beside : across;
    bool fits = rect_width(scene->plan.card) <= rect_width(*room);
    *room = goes_beside ? left : rest;
    return fits;
}

/* Insets in lines along one edge of the room. */
struct grid {
    enum edge edge;
    int per_line, lines;
    float width, height; /* of one inset, without its legend */
};

/* From one inset to the next, in x or in y. */
static float pitch_of(const struct scene *scene, const struct grid *grid, bool in_x)
{
    if (in_x)
        return grid->width + GAP * scene->type;
    return grid->height + inset_legend_height(scene) + GAP * scene->type / 2;
}

/* The extent of `count` insets in x or in y. */
static float extent_of(const struct scene *scene, const struct grid *grid, bool in_x, int count)
{
    float gap = in_x ? GAP * scene->type : GAP * scene->type / 2;
    return (float)count * pitch_of(scene, grid, in_x) - gap;
}

/* The side at which `count` insets just fill a length in x or in y. */
static float side_to_fill(const struct scene *scene, float length, bool in_x, int count)
{
    return (length - extent_of(scene, &(struct grid){0}, in_x, count)) / (float)count;
}

static struct rect cut_grid(const struct scene *scene, struct rect *room, const struct grid *grid)
{
    float depth = extent_of(scene, grid, is_upright(grid->edge), grid->lines);
    return cut(room, grid->edge, depth, GAP * scene->type);
}

static struct grid grid_of(const struct scene *scene, enum edge edge, int per_line)
{
    int count = (int)scene->style->insets.count;
    int lines = (count + per_line - 1) / per_line;
    return (struct grid){edge, (count + lines - 1) / lines, lines, 0, 0};
}

/* The insets take the room that the subject leaves free, and more if that is too little. */
static struct grid size_grid(const struct scene *scene, struct rect room, struct grid grid,
                             struct proportions subject)
{
    bool upright = is_upright(grid.edge);
    float length = upright ? rect_height(room) : rect_width(room);
    float depth = (upright ? rect_width(room) : rect_height(room)) - GAP * scene->type;
    double subject_depth = upright ? subject.width : subject.height;
    if (subject.may_turn)
        subject_depth = fmin(subject.width, subject.height);
    float spare = depth - (float)(scale_in(room, subject) * subject_depth);
    float short_side = fminf(rect_width(room), rect_height(room));

    float along = side_to_fill(scene, length, !upright, grid.per_line);
    float across =
        fminf(INSET_SHARE * short_side, side_to_fill(scene, 0.6F * depth, upright, grid.lines));
    across = fmaxf(across, side_to_fill(scene, spare, upright, grid.lines));
    across = fminf(across, INSET_SHARE_MOST * short_side);
    across = fmaxf(across, inset_least_side(scene));
    grid.width = upright ? across : along;
    grid.height = upright ? along : across;
    grid.width = fminf(grid.width, INSET_STRETCH * grid.height);
    grid.height = fminf(grid.height, grid.width);
    return grid;
}

static struct grid best_grid(const struct scene *scene, struct rect room, const enum edge edges[2],
                             struct proportions subject)
{
    struct grid best = {0};
    double most = -INFINITY;
    for (int i = 0; i < 2; i++) {
        for (int per_line = (int)scene->style->insets.count; per_line >= 1; per_line--) {
            struct grid grid = size_grid(scene, room, grid_of(scene, edges[i], per_line), subject);
            struct rect rest = room;
            cut_grid(scene, &rest, &grid);
            double merit = fmax(0, scale_in(rest, subject)) * grid.height;
            if (grid.height < inset_least_side(scene))
                merit = -1;
            if (merit > most) {
                most = merit;
                best = grid;
            }
        }
    }
    return best;
}

static struct grid free_grid(const struct scene *scene, struct rect room, enum edge edge)
{
    float per_line = (rect_width(room) + GAP * scene->type) / ((INSET_WIDTH + GAP) * scene->type);
    struct grid grid = grid_of(scene, edge, (int)fmaxf(1, fminf(per_line, INSETS_MOST)));
    grid.width = side_to_fill(scene, rect_width(room), true, grid.per_line);
    grid.height = fminf(0.85F * grid.width, INSET_HEIGHT * scene->type);
    grid.height = fminf(grid.height, fmaxf(0.42F * rect_width(room), inset_least_side(scene)));
    grid.width = fminf(grid.width, INSET_STRETCH * grid.height);
    return grid;
}

/* The lines go outwards from the subject, and turn at their ends, so that each inset is next to the
 * one before. `align` is where they stand in the band's length, from 0 to 1. */
static void place_insets(struct scene *scene, struct rect band, const struct grid *grid,
                         float align)
{
    bool upright = is_upright(grid->edge);
    float spare = (upright ? rect_height(band) : rect_width(band)) -
                  extent_of(scene, grid, !upright, grid->per_line);
    for (int i = 0; i < (int)scene->style->insets.count; i++) {
        int line = i / grid->per_line;
        int place = i % grid->per_line;
        if (line % 2 == 1)
            place = grid->per_line - 1 - place;
        if (grid->edge == EDGE_LEFT || grid->edge == EDGE_TOP)
            line = grid->lines - 1 - line;
        float along = align * spare + (float)place * pitch_of(scene, grid, !upright);
        float across = (float)line * pitch_of(scene, grid, upright);
        float x = band.x0 + (upright ? across : along);
        float y = band.y0 + (upright ? along : across);
        scene->plan.insets[i] =
            (struct rect){roundf(x), roundf(y), roundf(x + grid->width), roundf(y + grid->height)};
    }
}

static bool reserve_insets(struct scene *scene, struct rect *room, struct proportions subject)
{
    if (!scene->style->insets.count)
        return true;
    enum corner corner = scene->style->inset_corner;
    bool left = corner == CORNER_TOP_LEFT || corner == CORNER_BOTTOM_LEFT;
    bool top = corner == CORNER_TOP_LEFT || corner == CORNER_TOP_RIGHT;
    const enum edge edges[2] = {left ? EDGE_LEFT : EDGE_RIGHT, top ? EDGE_TOP : EDGE_BOTTOM};
    struct grid grid = height_is_free(scene) ? free_grid(scene, *room, edges[1])
                                             : best_grid(scene, *room, edges, subject);
    float align = 0.5F;
    if (corner != CORNER_AUTO) {
        bool at_start = is_upright(grid.edge) ? top : left;
        align = at_start ? 0 : 1;
    }
    place_insets(scene, cut_grid(scene, room, &grid), &grid, align);
    return grid.height >= inset_least_side(scene);
}

bool side_room_reserve(struct scene *scene, struct proportions subject)
{
    struct page_plan *plan = &scene->plan;
    struct rect whole = scene->frame;
    whole.y1 = fminf(whole.y1, scene->floor);
    float padding = subject_padding(scene) + scene->line;
    struct rect room = rect_grown(whole, -padding);
    struct rect before = room;
    bool foot = reserve_foot(scene, &room);
    bool card = reserve_card(scene, &room, subject);
    bool insets = reserve_insets(scene, &room, subject);
    if (rect_contains(room, before))
        return true;
    if (rect_is_empty(room))
        return false;
    /* The subject brings its own padding, which may reach half way across a gap. */
    float reach = fminf(subject_padding(scene), GAP * scene->type / 2);
    if (room.x0 > before.x0)
        scene->frame.x0 = ceilf(room.x0 - reach);
    if (room.y0 > before.y0)
        scene->frame.y0 = ceilf(room.y0 - reach);
    if (room.x1 < before.x1)
        scene->frame.x1 = floorf(room.x1 + reach);
    if (room.y1 < before.y1)
        scene->frame.y1 = scene->floor = floorf(room.y1 + reach);
    plan->tight = !rect_is_empty(plan->card) || scene->style->insets.count;
    return foot && card && insets;
}
