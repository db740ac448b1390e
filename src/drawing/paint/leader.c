#include "paint/leader.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

/* In ems of detour. A level or upright leader could be taken for the edge of a piece. */
#define TEXT_COST 12
#define PANEL_COST 40
#define SQUARE_COST 1

/* In ems: a leader is short if no more of it than this lies over a picture, or than this share of
 * the picture's longer side. */
#define SHORT_EMS 5
#define SHORT_SHARE 0.15F

/* The ends that are tried along each side of the target. */
enum { ENDS = 12 };

/* A part of a line, in shares of its length. */
struct span {
    float from, to;
};

static void add_obstacle(struct obstacles *obstacles, struct rect rect, float cost)
{
    obstacles->items = memory_reserve(obstacles->items, &obstacles->room, obstacles->count + 1,
                                      sizeof *obstacles->items);
    obstacles->items[obstacles->count++] = (struct obstacle){rect, cost};
}

void obstacles_add_text(struct obstacles *obstacles, const struct picture *picture,
                        const struct scene *scene)
{
    for (size_t i = 0; i < picture->layer_count; i++) {
        const struct layer *layer = &picture->layers[i];
        for (size_t k = 0; k < layer->mark_count; k++) {
            const struct mark *mark = &picture->marks[layer->first_mark + k];
            struct rect seen = rect_intersection(picture_mark_extent(picture, mark), layer->clip);
            if (mark->kind == MARK_TEXT && !rect_is_empty(seen))
                add_obstacle(obstacles, rect_grown(seen, 0.15F * mark->size + scene->line),
                             TEXT_COST * scene->type);
        }
    }
}

void obstacles_add_panel(struct obstacles *obstacles, const struct scene *scene, struct rect rect)
{
    add_obstacle(obstacles, rect_grown(rect, 0.2F * scene->type), PANEL_COST * scene->type);
}

bool obstacles_meet(const struct obstacles *obstacles, struct rect rect)
{
    for (size_t i = 0; i < obstacles->count; i++)
        if (!rect_is_empty(rect_intersection(obstacles->items[i].rect, rect)))
            return true;
    return false;
}

/* Narrows a span to where a coordinate, going from `start` to `end`, is between low and high. */
static struct span narrowed(struct span span, float start, float end, float low, float high)
{
    if (start == end)
        return start > low && start < high ? span : (struct span){0};
    float a = (low - start) / (end - start);
    float b = (high - start) / (end - start);
    return (struct span){fmaxf(span.from, fminf(a, b)), fminf(span.to, fmaxf(a, b))};
}

/* The part of the line from a to b that is inside the rectangle; none unless from < to. */
static struct span span_inside(struct leader_point a, struct leader_point b, struct rect rect)
{
    struct span span = narrowed((struct span){0, 1}, a.x, b.x, rect.x0, rect.x1);
    return narrowed(span, a.y, b.y, rect.y0, rect.y1);
}

static bool crosses(struct leader_point a, struct leader_point b, struct rect rect)
{
    struct span span = span_inside(a, b, rect);
    return span.from < span.to;
}

static struct leader_point between(struct leader_point a, struct leader_point b, float share)
{
    return (struct leader_point){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

static int by_start(const void *first, const void *second)
{
    const struct span *a = first;
    const struct span *b = second;
    if (a->from == b->from)
        return 0;
    return a->from < b->from ? -1 : 1;
}

static void draw_behind(struct picture *picture, const struct obstacles *obstacles,
                        struct leader_point a, struct leader_point b, float width,
                        struct colour colour)
{
    struct span *gaps = memory_new(obstacles->count + 1, sizeof *gaps);
    size_t count = 0;
    for (size_t i = 0; i < obstacles->count; i++)
        if (crosses(a, b, obstacles->items[i].rect))
            gaps[count++] = span_inside(a, b, obstacles->items[i].rect);
    gaps[count++] = (struct span){1, 1};
    qsort(gaps, count, sizeof *gaps, by_start);
    float done = 0;
    for (size_t i = 0; i < count; i++) {
        struct leader_point start = between(a, b, done);
        struct leader_point end = between(a, b, gaps[i].from);
        if (gaps[i].from > done)
            picture_line(picture, (struct rect){start.x, start.y, end.x, end.y}, width, colour);
        done = fmaxf(done, gaps[i].to);
    }
    free(gaps);
}

/* What it costs to pass behind the obstacles on the way from a to b. */
static float cost_of_obstacles(const struct obstacles *obstacles, struct leader_point a,
                               struct leader_point b)
{
    float cost = 0;
    for (size_t i = 0; i < obstacles->count; i++)
        if (crosses(a, b, obstacles->items[i].rect))
            cost += obstacles->items[i].cost;
    return cost;
}

static float cost_of_line(const struct scene *scene, const struct leader *leader)
{
    float dx = fabsf(leader->end.x - leader->start.x);
    float dy = fabsf(leader->end.y - leader->start.y);
    float cost = hypotf(dx, dy);
    if (fminf(dx, dy) < 0.15F * fmaxf(dx, dy))
        cost += SQUARE_COST * scene->type;
    /* One that runs along an edge is hidden by it, for all its length. */
    if (fminf(dx, dy) < 0.025F * fmaxf(dx, dy))
        cost += 3 * fmaxf(dx, dy);
    return cost;
}

struct leader leader_between(struct rect from, struct leader_point end)
{
    struct leader_point middle = {(from.x0 + from.x1) / 2, (from.y0 + from.y1) / 2};
    struct leader leader = {middle, end};
    if (crosses(middle, end, from))
        leader.start = between(middle, end, span_inside(middle, end, from).to);
    return leader;
}

struct leader leader_find(const struct scene *scene, const struct obstacles *obstacles,
                          struct rect from, struct rect to)
{
    const struct leader_point corners[] = {
        {to.x0, to.y0}, {to.x1, to.y0}, {to.x1, to.y1}, {to.x0, to.y1}};
    struct leader best = leader_between(from, corners[0]);
    float least = INFINITY;
    for (size_t side = 0; side < COUNT_OF(corners); side++) {
        struct leader_point next = corners[(side + 1) % COUNT_OF(corners)];
        for (int i = 0; i < ENDS; i++) {
            struct leader leader =
                leader_between(from, between(corners[side], next, (float)i / ENDS));
            if (crosses(leader.start, leader.end, rect_grown(to, -scene->line)))
                continue;
            float cost = cost_of_line(scene, &leader) +
                         cost_of_obstacles(obstacles, leader.start, leader.end);
            if (cost < least) {
                least = cost;
                best = leader;
            }
        }
    }
    return best;
}

bool leader_is_clear(const struct obstacles *obstacles, const struct leader *leader)
{
    return cost_of_obstacles(obstacles, leader->start, leader->end) == 0;
}

bool leader_is_short(const struct scene *scene, const struct leader *leader, struct rect picture)
{
    struct span over = span_inside(leader->start, leader->end, picture);
    float length = hypotf(leader->end.x - leader->start.x, leader->end.y - leader->start.y);
    float longer_side = fmaxf(rect_width(picture), rect_height(picture));
    float most = fmaxf(SHORT_EMS * scene->type, SHORT_SHARE * longer_side);
    return (over.to - over.from) * length <= most && length <= 2 * most;
}

void leader_draw(struct picture *picture, const struct scene *scene,
                 const struct obstacles *obstacles, const struct leader *leader)
{
    draw_behind(picture, obstacles, leader->start, leader->end, scene_line(scene, 1.4F),
                scene->theme->faint);
}

void leader_clear_path(struct picture *picture, const struct scene *scene,
                       const struct obstacles *obstacles, const struct leader *leader)
{
    draw_behind(picture, obstacles, leader->start, leader->end, scene_line(scene, 3.4F),
                scene->theme->background);
}

void leader_outline(struct picture *picture, const struct scene *scene,
                    const struct obstacles *obstacles, struct rect rect, float width,
                    struct colour colour)
{
    rect = scene_snap_rect(scene, rect, width);
    float half = width / 2;
    const struct leader_point sides[][2] = {
        {{rect.x0 - half, rect.y0}, {rect.x1 + half, rect.y0}},
        {{rect.x0 - half, rect.y1}, {rect.x1 + half, rect.y1}},
        {{rect.x0, rect.y0}, {rect.x0, rect.y1}},
        {{rect.x1, rect.y0}, {rect.x1, rect.y1}},
    };
    for (size_t i = 0; i < COUNT_OF(sides); i++)
        draw_behind(picture, obstacles, sides[i][0], sides[i][1], width, colour);
}
