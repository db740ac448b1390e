#include "layout/inset_room.h"

#include "layout/subject.h"
#include "paint/inset.h"
#include "tree/search.h"

#include <math.h>

/* An inset's short side, as shares of the page's: what it takes even from the subject, and what it
 * takes of room that is free anyway. */
#define INSET_SHARE 0.38F
#define INSET_SHARE_MOST 0.62F

/* The most that an inset is longer than it is wide, unless it has a row to fill. */
#define INSET_STRETCH 1.5F

/* In ems: where the height is free, insets are at least this wide and at most this high. */
#define INSET_WIDTH 6.5F
#define INSET_HEIGHT 15

/* Where the height is free, insets beside the subject take this share of the width. They must leave
 * it this many ems each way. */
#define COLUMN_SHARE 0.31F
#define SUBJECT_LEAST 12

/* A side is chosen for its nearness only if it has this share of the best side's merit. Below the
 * best, a tenth of the merit counts as much as a distance of this many ems. */
#define MERIT_LEAST 0.6
#define EMS_PER_TENTH 1.0

/* Rows of insets along one edge of the room. */
struct grid {
    enum edge edge;
    int columns, rows;
    float width, height; /* of an inset in a full row, without its legend */
    double merit;        /* for the sizes of the subject and the insets; 0 if those are too small */
};

struct request {
    const struct scene *scene;
    struct rect room;
    struct proportions subject;
    int count;
    float x, y; /* where the pieces are, in shares of the subject's width and height */
};

/* The size of a grid. */

static float gap_of(const struct scene *scene, bool in_x)
{
    return in_x ? ROOM_GAP * scene->type : ROOM_GAP * scene->type / 2;
}

/* The extent in x or in y of `count` insets with that side. */
static float extent_of(const struct scene *scene, float side, bool in_x, int count)
{
    float legend = in_x ? 0 : inset_legend_height(scene);
    return (float)count * (side + legend + gap_of(scene, in_x)) - gap_of(scene, in_x);
}

/* The side at which `count` insets just fill a length in x or in y. */
static float side_to_fill(const struct scene *scene, float length, bool in_x, int count)
{
    return (length - extent_of(scene, 0, in_x, count)) / (float)count;
}

static struct rect block_of(const struct scene *scene, const struct grid *grid)
{
    return (struct rect){0, 0, extent_of(scene, grid->width, true, grid->columns),
                         extent_of(scene, grid->height, false, grid->rows)};
}

static struct rect cut_grid(const struct scene *scene, struct rect *room, const struct grid *grid)
{
    struct rect block = block_of(scene, grid);
    float depth = edge_is_upright(grid->edge) ? block.x1 : block.y1;
    return room_cut(room, grid->edge, depth, ROOM_GAP * scene->type);
}

/* What a grid leaves to the subject. Where the height is free, it ends with the subject. */
static struct rect rest_of(const struct request *request, const struct grid *grid)
{
    struct rect rest = request->room;
    cut_grid(request->scene, &rest, grid);
    struct proportions subject = request->subject;
    if (room_height_is_free(request->scene))
        rest.y1 = rest.y0 + rect_width(rest) * (float)(subject.height / subject.width);
    return rest;
}

static struct grid grid_of(const struct request *request, enum edge edge, int most_columns)
{
    int rows = (request->count + most_columns - 1) / most_columns;
    return (struct grid){.edge = edge, .columns = (request->count + rows - 1) / rows, .rows = rows};
}

/* On a page of a given height, the insets take the room that the subject leaves free, and more if
 * that is too little. */
static struct grid size_grid(const struct request *request, struct grid grid)
{
    const struct scene *scene = request->scene;
    struct rect room = request->room;
    struct proportions subject = request->subject;
    bool upright = edge_is_upright(grid.edge);
    float length = upright ? rect_height(room) : rect_width(room);
    float depth = (upright ? rect_width(room) : rect_height(room)) - ROOM_GAP * scene->type;
    double subject_depth = upright ? subject.width : subject.height;
    if (subject.may_turn)
        subject_depth = fmin(subject.width, subject.height);
    float spare = depth - (float)(room_scale(room, subject) * subject_depth);
    float short_side = fminf(rect_width(room), rect_height(room));

    int lines = upright ? grid.columns : grid.rows;
    float along = side_to_fill(scene, length, !upright, upright ? grid.rows : grid.columns);
    float across =
        fminf(INSET_SHARE * short_side, side_to_fill(scene, 0.6F * depth, upright, lines));
    across = fmaxf(across, side_to_fill(scene, spare, upright, lines));
    across = fminf(across, INSET_SHARE_MOST * short_side);
    across = fmaxf(across, inset_least_side(scene));
    grid.width = upright ? across : along;
    grid.height = upright ? along : across;
    grid.width = fminf(grid.width, INSET_STRETCH * grid.height);
    grid.height = fminf(grid.height, grid.width);
    if (grid.height >= inset_least_side(scene))
        grid.merit = fmax(0, room_scale(rest_of(request, &grid), subject)) * grid.height;
    return grid;
}

/* Where the height is free: rows across the whole width. */
static struct grid free_rows(const struct request *request, enum edge edge)
{
    const struct scene *scene = request->scene;
    float width = rect_width(request->room);
    float narrowest = fmaxf(INSET_WIDTH * scene->type, inset_least_side(scene));
    float columns = (width + gap_of(scene, true)) / (narrowest + gap_of(scene, true));
    struct grid grid = grid_of(request, edge, (int)fmaxf(1, fminf(columns, INSETS_MOST)));
    grid.width = side_to_fill(scene, width, true, grid.columns);
    grid.height = fmaxf(0.8F * grid.width, fminf(grid.width, 1.2F * narrowest));
    grid.height = fminf(grid.height, INSET_HEIGHT * scene->type);
    grid.height = fminf(grid.height, fmaxf(0.42F * width, inset_least_side(scene)));
    /* A single one may be as long and low as the subject is. */
    float stretch = fmaxf(INSET_STRETCH, (float)(request->subject.width / request->subject.height));
    if (request->count == 1)
        grid.width = fminf(grid.width, stretch * grid.height);
    grid.merit = 1;
    return grid;
}

/* Where the height is free: one column, which is no taller than the subject beside it. */
static struct grid free_column(const struct request *request, enum edge edge)
{
    const struct scene *scene = request->scene;
    struct grid grid = grid_of(request, edge, 1);
    grid.width = COLUMN_SHARE * rect_width(request->room);
    struct rect rest = rest_of(request, &grid);
    grid.height = side_to_fill(scene, rect_height(rest), false, grid.rows);
    grid.height = fminf(grid.height, INSET_STRETCH * grid.width);
    float least = fmaxf(inset_least_side(scene), 0.85F * INSET_WIDTH * scene->type);
    bool is_roomy = grid.width >= least && grid.height >= fmaxf(least, grid.width / INSET_STRETCH);
    if (is_roomy && fminf(rect_width(rest), rect_height(rest)) >= SUBJECT_LEAST * scene->type)
        grid.merit = rect_width(rest) / rect_width(request->room);
    return grid;
}

static struct grid best_grid_at(const struct request *request, enum edge edge)
{
    if (room_height_is_free(request->scene))
        return edge_is_upright(edge) ? free_column(request, edge) : free_rows(request, edge);
    struct grid best = size_grid(request, grid_of(request, edge, 1));
    for (int columns = 2; columns <= request->count; columns++) {
        struct grid grid = size_grid(request, grid_of(request, edge, columns));
        if (grid.merit > best.merit)
            best = grid;
    }
    return best;
}

/* The choice of a side. */

/* A camera that shows the subject as the page will, on a frame of the subject's proportions. */
static struct projection subject_projection(const struct request *request)
{
    const struct scene *scene = request->scene;
    struct proportions subject = request->subject;
    struct rect frame = {0, 0, 1000, (float)(1000 * subject.height / subject.width)};
    if (scene->camera.zoom > 0)
        return projection_make(&scene->camera, &scene->container, frame);
    struct region region = subject_region(scene);
    struct camera camera = camera_fit(&region, subject.sideways);
    struct projection whole = projection_make(&camera, &scene->container, frame);
    camera = projection_framing(&whole, &region, 1);
    return projection_make(&camera, &scene->container, frame);
}

/* Pieces after the step that is shown count too, so that the page holds still while it plays. */
static void locate_pieces(struct request *request)
{
    const struct scene *scene = request->scene;
    struct projection projection = subject_projection(request);
    float x = 0;
    float y = 0;
    float found = 0;
    for (int i = 0; i < request->count; i++) {
        struct part piece = search_piece(scene->tree, scene->style->insets.items[i].piece,
                                         tree_facts(scene->tree)->placed);
        if (!piece.kind)
            continue;
        struct rect rect = projection_rect(&projection, &piece.region);
        x += (rect.x0 + rect.x1) / 2 / projection.frame.x1;
        y += (rect.y0 + rect.y1) / 2 / projection.frame.y1;
        found++;
    }
    if (found > 0) {
        request->x = fminf(1, fmaxf(0, x / found));
        request->y = fminf(1, fmaxf(0, y / found));
    }
}

/* Where the pieces come to lie if the subject fills what a grid leaves, as an empty rectangle. */
static struct rect pieces_beside(const struct request *request, const struct grid *grid)
{
    struct rect rest = rest_of(request, grid);
    double scale = room_scale(rest, request->subject);
    float x =
        (rest.x0 + rest.x1) / 2 + (request->x - 0.5F) * (float)(scale * request->subject.width);
    float y =
        (rest.y0 + rest.y1) / 2 + (request->y - 0.5F) * (float)(scale * request->subject.height);
    return (struct rect){x, y, x, y};
}

/* In ems, from the pieces to the grid. */
static float distance_to(const struct request *request, const struct grid *grid)
{
    struct rect rest = rest_of(request, grid);
    struct rect pieces = pieces_beside(request, grid);
    const float distances[] = {
        [EDGE_RIGHT] = rest.x1 - pieces.x1,
        [EDGE_BOTTOM] = rest.y1 - pieces.y1,
        [EDGE_LEFT] = pieces.x0 - rest.x0,
        [EDGE_TOP] = pieces.y0 - rest.y0,
    };
    return distances[grid->edge] / request->scene->type;
}

static bool corner_is_left(enum corner corner)
{
    return corner == CORNER_TOP_LEFT || corner == CORNER_BOTTOM_LEFT;
}

static bool corner_is_top(enum corner corner)
{
    return corner == CORNER_TOP_LEFT || corner == CORNER_TOP_RIGHT;
}

/* Two packings have their insets in the same place, wherever the pieces are. */
static bool follows_pieces(const struct request *request)
{
    const struct scene *scene = request->scene;
    return scene->style->inset_corner == CORNER_AUTO && !scene->pairing && !scene->is_cramped &&
           !request->subject.may_turn;
}

static bool has_nest(const struct insets *insets)
{
    for (size_t i = 0; i < insets->count; i++)
        for (size_t k = 0; k < i; k++)
            if (insets->items[k].piece == insets->items[i].piece)
                return true;
    return false;
}

static bool is_allowed(const struct request *request, enum edge edge)
{
    const struct scene *scene = request->scene;
    enum corner corner = scene->style->inset_corner;
    /* A nest is read after the view that it starts from. */
    if (follows_pieces(request))
        return edge != EDGE_TOP || !has_nest(&scene->style->insets);
    if (edge_is_upright(edge))
        return !room_height_is_free(scene) && (edge == EDGE_LEFT) == corner_is_left(corner);
    return (edge == EDGE_TOP) == corner_is_top(corner);
}

static struct grid choose_grid(const struct request *request)
{
    struct grid grids[EDGE_TOP + 1] = {0};
    struct grid best = {.merit = -1};
    for (enum edge edge = EDGE_RIGHT; edge <= EDGE_TOP; edge++) {
        if (!is_allowed(request, edge))
            continue;
        grids[edge] = best_grid_at(request, edge);
        if (grids[edge].merit > best.merit)
            best = grids[edge];
    }
    if (!follows_pieces(request) || best.merit == 0)
        return best;
    struct grid nearest = best;
    double least = INFINITY;
    for (enum edge edge = EDGE_RIGHT; edge <= EDGE_TOP; edge++) {
        double share = grids[edge].merit / best.merit;
        if (share < MERIT_LEAST)
            continue;
        double cost = distance_to(request, &grids[edge]) + 10 * EMS_PER_TENTH * (1 - share);
        if (cost < least) {
            least = cost;
            nearest = grids[edge];
        }
    }
    return nearest;
}

/* The place of each inset. */

/* Where a block of this length starts between `low` and `high`: level with `aim`, if it can be. */
static float start_near(float aim, float length, float low, float high)
{
    return fmaxf(low, fminf(aim - length / 2, high - length));
}

/* The block stands in its corner, or else as near to the pieces as its band allows. */
static struct rect place_block(const struct request *request, const struct grid *grid,
                               struct rect band)
{
    enum corner corner = request->scene->style->inset_corner;
    struct rect block = block_of(request->scene, grid);
    struct rect aim = pieces_beside(request, grid);
    if (corner != CORNER_AUTO) {
        aim.x0 = corner_is_left(corner) ? band.x0 : band.x1;
        aim.y0 = corner_is_top(corner) ? band.y0 : band.y1;
    }
    if (edge_is_upright(grid->edge))
        band.y1 = rest_of(request, grid).y1;
    float x = start_near(aim.x0, block.x1, band.x0, band.x1);
    float y = start_near(aim.y0, block.y1, band.y0, band.y1);
    return (struct rect){x, y, x + block.x1, y + block.y1};
}

/* A row that has fewer insets has wider ones, so that no cell is empty. Those rows come last. */
static void fill_block(struct scene *scene, const struct grid *grid, struct rect block)
{
    int count = (int)scene->style->insets.count;
    int done = 0;
    float y = block.y0;
    for (int rows_left = grid->rows; rows_left > 0; rows_left--) {
        int in_row = (count - done + rows_left - 1) / rows_left;
        float width = side_to_fill(scene, rect_width(block), true, in_row);
        for (int i = 0; i < in_row; i++) {
            float x = block.x0 + (float)i * (width + gap_of(scene, true));
            scene->plan.insets[done++] =
                (struct rect){roundf(x), roundf(y), roundf(x + width), roundf(y + grid->height)};
        }
        y += grid->height + inset_legend_height(scene) + gap_of(scene, false);
    }
}

bool inset_room_reserve(struct scene *scene, struct rect *room, struct proportions subject)
{
    struct request request = {scene, *room, subject, (int)scene->style->insets.count, 0.5F, 0.5F};
    if (!request.count)
        return true;
    if (scene->device.height_rule == HEIGHT_OF_VIEW)
        request.subject = (struct proportions){1, VIEW_HEIGHT, subject.sideways, false};
    if (follows_pieces(&request))
        locate_pieces(&request);
    struct grid grid = choose_grid(&request);
    fill_block(scene, &grid, place_block(&request, &grid, cut_grid(scene, room, &grid)));
    return fminf(grid.width, grid.height) >= inset_least_side(scene);
}
