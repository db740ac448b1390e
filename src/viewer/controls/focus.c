#include "controls/focus.h"

#include "base/memory.h"
#include "commands/commands.h"
#include "commands/draft.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool focus_edits(const struct focus *focus, const char *name)
{
    return focus_is_in_field(focus) && strcmp(focus->argument, name) == 0;
}

static const char *text_of(const struct focus *focus, struct viewer *viewer,
                           char text[static CHOICE_TEXT])
{
    int choice = option_choose(CHOICE_NAMES, focus->argument, &(struct error){0});
    return draft_choice(viewer, (enum choice)choice, text);
}

void focus_take(struct focus *focus, struct viewer *viewer, const struct hotspot *spot,
                bool by_keys)
{
    bool stays_in_field = spot && spot->role == ROLE_FIELD && focus_edits(focus, spot->argument);
    focus->is_on = spot;
    focus->by_keys = by_keys;
    focus->wants_first = false;
    if (!spot)
        return;
    focus->role = spot->role;
    focus->command = spot->command;
    focus->rect = spot->rect;
    snprintf(focus->argument, sizeof focus->argument, "%s", spot->argument ? spot->argument : "");
    if (spot->role == ROLE_FIELD && !stays_in_field) {
        char text[CHOICE_TEXT];
        field_replace(&focus->field, text_of(focus, viewer, text));
        field_edit(&focus->field, FIELD_SELECT_ALL, false);
    }
}

static void follow_menu(struct focus *focus, struct viewer *viewer)
{
    enum menu menu = viewer->panels.menu;
    char name[32];
    option_choice_name(MENU_NAMES, focus->menu == MENU_SAVE ? MENU_EXPORT : (int)focus->menu, name);
    focus->menu = menu;
    struct hotspot spot = {ROLE_FIELD, .command = "set"};
    if (menu == MENU_GOTO || menu == MENU_SAVE)
        spot.argument = menu == MENU_GOTO ? "piece" : "name";
    else if (menu == MENU_NONE && focus->by_keys)
        spot = (struct hotspot){ROLE_BUTTON, .command = "menu", .argument = name};
    focus_take(focus, viewer, spot.argument ? &spot : NULL, focus->by_keys);
    focus->wants_first = !spot.argument && focus->by_keys;
}

void focus_follow(struct focus *focus, struct viewer *viewer)
{
    if (viewer->panels.menu != focus->menu)
        follow_menu(focus, viewer);
    char text[CHOICE_TEXT];
    if (focus_is_in_field(focus) && strcmp(text_of(focus, viewer, text), focus->field.text) != 0)
        field_replace(&focus->field, text);
}

static float middle_x(struct rect rect)
{
    return (rect.x0 + rect.x1) / 2;
}

static float middle_y(struct rect rect)
{
    return (rect.y0 + rect.y1) / 2;
}

/* A button that switches something may change its argument, and any control may move. */
static int likeness(const struct focus *focus, const struct hotspot *spot)
{
    if (spot->role != focus->role)
        return 0;
    bool runs_same = spot->role == ROLE_SLIDER ||
                     (strcmp(spot->command, focus->command) == 0 &&
                      strcmp(spot->argument ? spot->argument : "", focus->argument) == 0);
    bool is_there = rect_holds(spot->rect, middle_x(focus->rect), middle_y(focus->rect));
    return 2 * runs_same + is_there;
}

const struct hotspot *focus_settle(struct focus *focus, struct viewer *viewer,
                                   const struct hotspots *hotspots)
{
    const struct hotspot *best = NULL;
    const struct hotspot *first = NULL;
    int most = 0;
    for (size_t i = hotspots_first_open(hotspots); i < hotspots->count; i++) {
        const struct hotspot *spot = &hotspots->spots[i];
        if (!first && hotspot_takes_focus(spot))
            first = spot;
        if (focus->is_on && likeness(focus, spot) > most) {
            most = likeness(focus, spot);
            best = spot;
        }
    }
    bool is_lost_in_menu = focus->by_keys && focus->is_on && focus->menu != MENU_NONE;
    if (!best && (focus->wants_first || is_lost_in_menu))
        best = first;
    focus_take(focus, viewer, best, focus->by_keys && best);
    return best;
}

/* How far a control lies in a direction, with its own row or the next one first. Infinite if it
 * does not lie that way. */
static float distance_along(struct rect from, struct rect to, enum focus_move move)
{
    float dx = middle_x(to) - middle_x(from);
    float dy = middle_y(to) - middle_y(from);
    bool is_in_row = fabsf(dy) < rect_height(from) / 2;
    if (move == FOCUS_LEFT || move == FOCUS_RIGHT)
        return is_in_row && dx != 0 && (dx > 0) == (move == FOCUS_RIGHT) ? fabsf(dx) : INFINITY;
    return !is_in_row && (dy > 0) == (move == FOCUS_DOWN) ? 1000 * fabsf(dy) + fabsf(dx) : INFINITY;
}

static const struct hotspot *nearest(const struct hotspots *hotspots, struct rect from,
                                     enum focus_move move)
{
    const struct hotspot *best = NULL;
    float least = INFINITY;
    for (size_t i = hotspots_first_open(hotspots); i < hotspots->count; i++) {
        const struct hotspot *spot = &hotspots->spots[i];
        if (hotspot_takes_focus(spot) && distance_along(from, spot->rect, move) < least) {
            least = distance_along(from, spot->rect, move);
            best = spot;
        }
    }
    return best;
}

/* From no control it is the first or the last. Past the end it is NULL. */
static const struct hotspot *following(const struct hotspots *hotspots, const struct hotspot *from,
                                       bool forward)
{
    ptrdiff_t first = (ptrdiff_t)hotspots_first_open(hotspots);
    ptrdiff_t end = (ptrdiff_t)hotspots->count;
    ptrdiff_t step = forward ? 1 : -1;
    ptrdiff_t i = forward ? first : end - 1;
    if (from)
        i = from - hotspots->spots + step;
    for (; i >= first && i < end; i += step)
        if (hotspot_takes_focus(&hotspots->spots[i]))
            return &hotspots->spots[i];
    return NULL;
}

void focus_move(struct focus *focus, struct viewer *viewer, const struct hotspots *hotspots,
                enum focus_move move)
{
    const struct hotspot *from = focus_settle(focus, viewer, hotspots);
    bool forward = move == FOCUS_NEXT || move == FOCUS_RIGHT || move == FOCUS_DOWN;
    bool is_tab = move == FOCUS_NEXT || move == FOCUS_PREVIOUS;
    const struct hotspot *to =
        is_tab || !from ? following(hotspots, from, forward) : nearest(hotspots, from->rect, move);
    if (!to && (move == FOCUS_LEFT || move == FOCUS_RIGHT))
        to = from;
    /* A menu goes round. Outside one, the picture has its turn. */
    if (!to && focus->menu != MENU_NONE)
        to = following(hotspots, NULL, forward);
    focus_take(focus, viewer, to, to);
}

void focus_commit(const struct focus *focus, struct viewer *viewer)
{
    char text[CHOICE_TEXT];
    if (!focus_is_in_field(focus) || strcmp(text_of(focus, viewer, text), focus->field.text) == 0)
        return;
    char *argument = memory_format("%s %s", focus->argument, focus->field.text);
    command_run_by_hand(viewer, "set", argument);
    free(argument);
}
