#include "paint/inset_ties.h"

#include "base/memory.h"
#include "paint/inset_letter.h"
#include "paint/leader.h"
#include "paint/painter.h"

#include <math.h>
#include <stdlib.h>

/* In ems: the least side of the outline round a place. */
#define PLACE_LEAST 0.34F

/* A letter is tried in this many directions from its place, at up to this many distances. */
enum { DIRECTIONS = 16, DISTANCES = 16 };

struct tie {
    const struct scene *parent;
    struct rect place; /* empty if the parent does not show it */
    struct leader leader;
};

struct tie_set {
    const struct scene *page;
    const struct lens *lenses;
    size_t count;
    struct tie items[INSETS_MOST];
    struct obstacles words; /* labels, legends and letters */
};

/* Where an inset's view lies in another scene. It is never too small to see. */
static struct rect place_in(const struct scene *outer, const struct lens *lens)
{
    struct projection inner = scene_projection(&lens->scene);
    struct region seen = projection_visible(&inner, 0);
    struct projection projection = scene_projection(outer);
    struct rect place = projection_rect(&projection, &seen);
    float side = fminf(rect_width(place), rect_height(place));
    return rect_grown(place, fmaxf(0, PLACE_LEAST * outer->type - side) / 2);
}

/* The strongest of the earlier insets that shows all that this one does, or that is on the way to
 * the same piece; else the main view. */
static const struct scene *parent_of(const struct tie_set *ties, size_t i)
{
    const struct lens *lens = &ties->lenses[i];
    const struct scene *parent = ties->page;
    double strongest = 0;
    for (size_t k = 0; k < i; k++) {
        const struct lens *outer = &ties->lenses[k];
        if (!outer->drawn || outer->magnification <= strongest)
            continue;
        bool is_step =
            outer->scene.tinted == lens->scene.tinted && outer->magnification < lens->magnification;
        if (is_step || (outer->magnification > 1 &&
                        rect_contains(outer->scene.frame, place_in(&outer->scene, lens)))) {
            parent = &outer->scene;
            strongest = outer->magnification;
        }
    }
    return parent;
}

static struct tie tie_of(const struct tie_set *ties, size_t i)
{
    const struct scene *page = ties->page;
    if (!ties->lenses[i].drawn)
        return (struct tie){.parent = page};
    const struct scene *parent = parent_of(ties, i);
    struct rect inside = rect_grown(page->plan.area, -page->plan.margin - page->line);
    inside = rect_intersection(inside, parent->frame);
    return (struct tie){.parent = parent,
                        .place = rect_intersection(place_in(parent, &ties->lenses[i]), inside)};
}

/* The part of a scene's frame in which it has pieces. */
static struct rect drawn_in(const struct scene *scene)
{
    struct projection projection = scene_projection(scene);
    struct region ground = paint_ground(scene);
    return rect_intersection(projection_rect(&projection, &ground), scene->frame);
}

static struct rect bounds_of(const struct leader *leader)
{
    struct leader_point a = leader->start;
    struct leader_point b = leader->end;
    return rect_union((struct rect){a.x, a.y, a.x, a.y}, (struct rect){b.x, b.y, b.x, b.y});
}

/* Finds the leader of tie i, and returns whether it is fit to print. It must keep off the words,
 * the other panels and the leaders before it. */
static bool find_leader(struct tie_set *ties, size_t i)
{
    const struct scene *page = ties->page;
    struct tie *tie = &ties->items[i];
    struct obstacles *obstacles = &ties->words;
    size_t word_count = obstacles->count;
    for (size_t k = 0; k < ties->count; k++) {
        const struct scene *other = &ties->lenses[k].scene;
        if (ties->lenses[k].drawn && k != i && other != tie->parent)
            obstacles_add_panel(obstacles, page, other->frame);
        if (k < i && !rect_is_empty(ties->items[k].place))
            obstacles_add_panel(obstacles, page, bounds_of(&ties->items[k].leader));
    }
    if (!rect_is_empty(page->plan.card))
        obstacles_add_panel(obstacles, page, page->plan.card);
    tie->leader = leader_find(page, obstacles, tie->place, ties->lenses[i].scene.frame);
    bool is_clear = leader_is_clear(obstacles, &tie->leader);
    obstacles->count = word_count;
    return is_clear && leader_is_short(page, &tie->leader, drawn_in(tie->parent));
}

static bool find_leaders(struct tie_set *ties)
{
    for (size_t i = 0; i < ties->count; i++)
        if (!rect_is_empty(ties->items[i].place) && !find_leader(ties, i))
            return false;
    return true;
}

static struct rect disc_at(const struct scene *page, struct leader_point centre)
{
    struct rect point = {centre.x, centre.y, centre.x, centre.y};
    return rect_grown(point, inset_letter_radius(page) + page->line);
}

/* A point outside the place, from which a disc would be `gap` away from it. The directions start
 * with the diagonals, where a line to the letter cannot be taken for an edge. */
static struct leader_point point_beside(struct rect place, int direction, float gap)
{
    int quarter = direction % 4;
    const float eighths[] = {1, 0.5F, 1.5F, 0};
    float angle = (float)(M_PI / 4) * (eighths[direction / 4] + 2 * (float)quarter);
    float dx = cosf(angle);
    float dy = -sinf(angle);
    float to_edge = fminf(rect_width(place) / fabsf(2 * dx), rect_height(place) / fabsf(2 * dy));
    return (struct leader_point){(place.x0 + place.x1) / 2 + (to_edge + gap) * dx,
                                 (place.y0 + place.y1) / 2 + (to_edge + gap) * dy};
}

static bool has_room_for_letter(const struct tie_set *ties, const struct tie *tie, struct rect disc)
{
    const struct scene *page = ties->page;
    struct rect inside = rect_grown(page->plan.area, -page->plan.margin);
    if (!rect_contains(rect_intersection(inside, tie->parent->frame), disc) ||
        obstacles_meet(&ties->words, disc))
        return false;
    for (const struct tie *other = ties->items; other < ties->items + ties->count; other++)
        if (other != tie && !rect_contains(other->place, disc) &&
            !rect_is_empty(rect_intersection(other->place, disc)))
            return false;
    return true;
}

/* The nearest point at which a letter hides no word and no other place. Where there is none, the
 * letter stands in the middle of its own place. */
static struct leader_point find_letter(const struct tie_set *ties, const struct tie *tie)
{
    float radius = inset_letter_radius(ties->page);
    for (int distance = 0; distance < DISTANCES; distance++) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            float gap = radius * (1.6F + 0.7F * (float)distance);
            struct leader_point centre = point_beside(tie->place, direction, gap);
            if (has_room_for_letter(ties, tie, disc_at(ties->page, centre)))
                return centre;
        }
    }
    return (struct leader_point){(tie->place.x0 + tie->place.x1) / 2,
                                 (tie->place.y0 + tie->place.y1) / 2};
}

/* Each line lies on a broader one in the background's colour, so that it shows among fine lines. */
static void draw_tie(struct picture *picture, const struct tie_set *ties, const struct tie *tie)
{
    const struct scene *page = ties->page;
    float width = scene_line(page, 2);
    picture_layer(picture, rect_grown(drawn_in(tie->parent), -width / 2), (struct colour){0});
    leader_clear_path(picture, page, &ties->words, &tie->leader);
    leader_outline(picture, page, &ties->words, tie->place, scene_line(page, 4),
                   page->theme->background);
    picture_layer(picture, page->plan.area, (struct colour){0});
    leader_draw(picture, page, &ties->words, &tie->leader);
    /* A small outline with a gap in it would not be known for one. */
    if (rect_width(tie->place) < 0.6F * page->type)
        scene_outline(picture, page, tie->place, width, 0, page->theme->text);
    else
        leader_outline(picture, page, &ties->words, tie->place, width, page->theme->text);
}

static void draw_with_letter(struct picture *picture, struct tie_set *ties, size_t i)
{
    struct tie *tie = &ties->items[i];
    struct leader_point centre = find_letter(ties, tie);
    struct rect disc = disc_at(ties->page, centre);
    /* The line ends just under the rim of the disc. */
    tie->leader = leader_between(tie->place, centre);
    tie->leader.end =
        leader_between(rect_grown(disc, -0.15F * rect_width(disc)), tie->leader.start).start;
    draw_tie(picture, ties, tie);
    inset_letter_draw(picture, ties->page, i, centre.x, centre.y);
    obstacles_add_panel(&ties->words, ties->page, disc);
}

bool inset_ties_draw(struct picture *picture, const struct scene *page, const struct lens lenses[],
                     const struct rect legends[])
{
    struct tie_set ties = {.page = page, .lenses = lenses, .count = page->style->insets.count};
    obstacles_add_text(&ties.words, picture, page);
    for (size_t i = 0; i < ties.count; i++) {
        ties.items[i] = tie_of(&ties, i);
        if (lenses[i].drawn)
            obstacles_add_panel(&ties.words, page, legends[i]);
    }
    bool by_letters = !find_leaders(&ties);
    for (size_t i = 0; i < ties.count; i++) {
        if (rect_is_empty(ties.items[i].place))
            continue;
        if (by_letters)
            draw_with_letter(picture, &ties, i);
        else
            draw_tie(picture, &ties, &ties.items[i]);
    }
    free(ties.words.items);
    return by_letters;
}
