#include "layout/side_room.h"

#include "layout/inset_room.h"
#include "layout/subject.h"
#include "paint/counter.h"
#include "paint/scale_bar.h"
#include "paint/stuck_card.h"

#include <math.h>

/* In ems: on a screen of at least this size the stuck card finds a corner for itself. */
#define ROOMY_WIDTH 24
#define ROOMY_HEIGHT 16

/* On a screen a scale bar alone lies over the main view, as the window's own does. */
static bool reserve_foot(struct scene *scene, struct rect *room)
{
    const struct style *style = scene->style;
    bool bar_is_apart = scene->device.print || room_height_is_free(scene) || style->insets.count;
    if (!style->counter && !(style->scale_bar && bar_is_apart))
        return true;
    struct rect bar = style->scale_bar ? scale_bar_size(scene) : (struct rect){0};
    struct rect counter = style->counter ? counter_size(scene) : (struct rect){0};
    scene->plan.foot =
        room_cut(room, EDGE_BOTTOM, fmaxf(bar.y1, counter.y1), subject_padding(scene));
    return bar.x1 + counter.x1 <= rect_width(*room);
}

static bool card_finds_a_corner(const struct scene *scene)
{
    return !scene->device.print && !room_height_is_free(scene) && !scene->style->insets.count &&
           !scene->pairing && rect_width(scene->frame) >= ROOMY_WIDTH * scene->type &&
           rect_height(scene->frame) >= ROOMY_HEIGHT * scene->type;
}

/* The card across a room: wide if there is room for that, and otherwise tall. */
static struct rect card_across(const struct scene *scene, float width)
{
    if (!scene->stuck_at)
        return (struct rect){0};
    struct rect wide = stuck_card_size(scene, true);
    return wide.x1 <= width ? wide : stuck_card_size(scene, false);
}

/* Takes a band from the room, and returns the card's place in it. Packings get stuck
 * at their far end, which is the top of one that stands upright. */
static struct rect cut_across(const struct scene *scene, struct rect *room,
                              struct proportions subject)
{
    struct rect size = card_across(scene, rect_width(*room));
    bool on_top = subject.height > subject.width && !subject.may_turn;
    struct rect card =
        room_cut(room, on_top ? EDGE_TOP : EDGE_BOTTOM, size.y1, ROOM_GAP * scene->type);
    card.x0 += (rect_width(card) - size.x1) / 2;
    card.x1 = card.x0 + size.x1;
    return card;
}

/* The only card of two packings side by side may reach under both. */
static float width_for_card(const struct scene *scene, const struct scene *neighbour,
                            struct rect room)
{
    bool is_only_card = neighbour && !(scene->stuck_at && neighbour->stuck_at);
    return is_only_card ? 2 * rect_width(room) : rect_width(room);
}

/* Two packings side by side give up the same band under them, so that they stay level. */
static struct rect cut_under_both(const struct scene *scene, const struct scene *neighbour,
                                  struct rect *room)
{
    float width = width_for_card(scene, neighbour, *room);
    struct rect size = card_across(scene, width);
    float depth = fmaxf(size.y1, card_across(neighbour, width).y1);
    struct rect band = room_cut(room, EDGE_BOTTOM, depth, ROOM_GAP * scene->type);
    float spare = rect_width(band) - size.x1;
    float x = band.x0 + spare / 2;
    if (spare < 0)
        x = scene->is_second ? band.x0 + spare : band.x0;
    return (struct rect){x, band.y0, x + size.x1, band.y0 + size.y1};
}

/* The card stands at the top right or across the page, whichever leaves the subject larger. */
static bool reserve_card(struct scene *scene, const struct scene *neighbour, struct rect *room,
                         struct proportions subject)
{
    const struct scene *stuck = scene->stuck_at || !neighbour ? scene : neighbour;
    if (!stuck->stuck_at || card_finds_a_corner(scene))
        return true;
    struct rect tall = stuck_card_size(stuck, false);
    struct rect left = *room;
    struct rect beside = room_cut(&left, EDGE_RIGHT, tall.x1, ROOM_GAP * scene->type);
    beside.y1 = beside.y0 + tall.y1;
    struct rect rest = *room;
    struct rect across =
        neighbour ? cut_under_both(scene, neighbour, &rest) : cut_across(scene, &rest, subject);

    bool goes_beside =
        rect_contains(*room, beside) && room_scale(left, subject) >= room_scale(rest, subject);
    if (room_height_is_free(scene))
        goes_beside =
            !neighbour && subject.height > subject.width && rect_width(left) > 1.2F * tall.x1;
    bool fits = tall.x1 <= width_for_card(scene, neighbour, *room);
    if (scene->stuck_at)
        scene->plan.card = goes_beside ? beside : across;
    /* A card beside the neighbour takes nothing from this room, unless insets are to be level. */
    if (!goes_beside)
        *room = rest;
    else if (scene->stuck_at || scene->style->insets.count)
        *room = left;
    return fits;
}

static void lower(struct rect *rect, float drop)
{
    rect->y0 += drop;
    rect->y1 += drop;
}

/* A scale bar under an inset would be taken for that inset's, so it moves up to the main view. */
static void lift_foot(struct scene *scene, struct rect room)
{
    struct page_plan *plan = &scene->plan;
    if (!scene->style->scale_bar || !scene->style->insets.count || plan->insets[0].y0 < room.y1)
        return;
    float drop = floorf(rect_height(plan->foot) + subject_padding(scene));
    for (size_t i = 0; i < scene->style->insets.count; i++)
        lower(&plan->insets[i], drop);
    if (plan->card.y0 >= room.y1)
        lower(&plan->card, drop);
    lower(&plan->foot, room.y1 + ROOM_GAP * scene->type / 2 - plan->foot.y0);
}

bool side_room_reserve(struct scene *scene, const struct scene *neighbour,
                       struct proportions subject)
{
    struct page_plan *plan = &scene->plan;
    struct rect whole = scene->frame;
    whole.y1 = fminf(whole.y1, scene->floor);
    float padding = subject_padding(scene) + scene->line;
    struct rect room = rect_grown(whole, -padding);
    struct rect before = room;
    bool foot = reserve_foot(scene, &room);
    bool card = reserve_card(scene, neighbour, &room, subject);
    bool insets = inset_room_reserve(scene, &room, subject);
    if (rect_contains(room, before))
        return true;
    if (rect_is_empty(room))
        return false;
    lift_foot(scene, room);
    /* The subject brings its own padding, which may reach half way across a gap. */
    float reach = fminf(subject_padding(scene), ROOM_GAP * scene->type / 2);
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
