#include "controls/piece_card.h"

#include "controls/menu_card.h"
#include "paint/scale_bar.h"
#include "panels/inspector.h"

#include <inttypes.h>
#include <math.h>

#define EDGE 8

/* The card shrinks by this much at a time, so many times at most, to keep off its subject. */
#define SHRINKING 0.9F
#define SHRINKINGS_MOST 4

static bool has_inset(const struct style *style, uint64_t n)
{
    for (size_t i = 0; i < style->insets.count; i++)
        if (style->insets.items[i].piece == n)
            return true;
    return false;
}

static struct menu_row actions_row(struct controls *controls, const struct selection *selection)
{
    const struct style *style = controls->panel->scene->style;
    struct hotspots *texts = controls->hotspots;
    uint64_t n = selection->part.n;
    bool is_lit = style_highlights(style, n);
    bool is_inset = has_inset(style, n);
    return (struct menu_row){
        NULL,
        {
            {"Highlight", "highlight",
             hotspots_text(texts, "%s%" PRIu64, is_lit ? "remove " : "", n),
             "Colour it, here and in exports", .on = is_lit},
            {"Inset", "inset", hotspots_text(texts, "%s %" PRIu64, is_inset ? "remove" : "auto", n),
             "Show it magnified, beside the whole", .on = is_inset},
            {"Swap with…", "card", "swap", "Exchange its turn with another piece's", "Shift+click",
             .on = selection->awaits_swap, .disabled = selection->pane != 0},
        }};
}

static void add_rows(struct menu_card *card, struct controls *controls,
                     const struct selection *selection)
{
    if (selection->awaits_swap)
        menu_add(card, (struct menu_row){.title = "Now click the other piece, or Go to it."});
    if (selection->part.kind == PART_PIECE)
        menu_add(card, actions_row(controls, selection));
    menu_add(card,
             (struct menu_row){
                 NULL,
                 {
                     {"Details", "card", "details", "Its corner, and the box that it came from",
                      .on = selection->shows_details},
                     {"Copy corner", "copy", "corner", .tip = "Its x and y, with all their digits"},
                     {"Close", "inspect", "off", .keys = "Esc"},
                 }});
}

static float overlap(struct rect a, struct rect b)
{
    struct rect shared = rect_intersection(a, b);
    return rect_is_empty(shared) ? 0 : rect_width(shared) * rect_height(shared);
}

/* Its subject counts for most, then the minimap and the insets, and then the packing. */
static float hidden_by(struct rect card, const struct scene *scene, struct rect subject,
                       struct rect taken)
{
    struct projection projection = scene_projection(scene);
    struct region ground = scene_ground(scene);
    struct rect packing = rect_intersection(projection_rect(&projection, &ground), scene->frame);
    float panels = overlap(card, taken);
    for (size_t i = 0; i < scene->style->insets.count; i++)
        panels += overlap(card, scene->plan.insets[i]);
    /* In a close view the packing is everywhere, and must not make the card jump as it moves. */
    float of_packing = scene->camera.zoom < SCALE_BAR_ZOOM ? overlap(card, packing) : 0;
    return 1e6F * overlap(card, subject) + 2 * panels + of_packing;
}

/* The corner where a card hides the least. */
static struct rect place(const struct scene *scene, struct rect size, struct rect room,
                         struct rect subject, struct rect taken)
{
    struct rect best = {0};
    float least = INFINITY;
    for (int corner = 0; corner < 4; corner++) {
        float x = corner / 2 ? fmaxf(0, room.x1 - size.x1) : room.x0;
        float y = corner % 2 ? fmaxf(0, room.y1 - size.y1) : room.y0;
        struct rect card = {x, y, x + size.x1, y + size.y1};
        float hidden = hidden_by(card, scene, subject, taken);
        if (hidden < least - 1) {
            least = hidden;
            best = card;
        }
    }
    return best;
}

static struct rect size_of(const struct panel *panel, const struct fact_card *facts,
                           const struct menu_card *buttons)
{
    struct rect words = fact_card_size(panel, facts);
    struct rect rows = menu_rows_size(panel, buttons);
    float edge = EDGE * panel->scale;
    return (struct rect){0, 0, fmaxf(words.x1, rows.x1 + 2 * edge), words.y1 + rows.y1 + edge};
}

void piece_card_draw(struct controls *controls, const struct selection *selection, struct rect room,
                     struct rect taken)
{
    const struct panel *usual = controls->panel;
    struct fact_card facts = {0};
    struct menu_card buttons = {0};
    inspector_describe(&facts, usual->scene, &selection->part, selection->shows_details);
    add_rows(&buttons, controls, selection);
    struct projection projection = scene_projection(usual->scene);
    struct rect subject =
        rect_grown(projection_rect(&projection, &selection->part.region), 4 * usual->scale);

    struct panel panel = *usual;
    panel.scale *= fminf(1, usual->picture->width / size_of(usual, &facts, &buttons).x1);
    struct rect card = place(usual->scene, size_of(&panel, &facts, &buttons), room, subject, taken);
    struct panel smaller = panel;
    for (int i = 0; i < SHRINKINGS_MOST && overlap(card, subject) > 0; i++) {
        smaller.scale *= SHRINKING;
        struct rect other =
            place(usual->scene, size_of(&smaller, &facts, &buttons), room, subject, taken);
        if (overlap(other, subject) == 0) {
            card = other;
            panel = smaller;
        }
    }
    controls->panel = &panel;
    controls_card(controls, card, NULL);
    size_t first_mark = panel.picture->mark_count;
    fact_card_write(&panel, &facts, card);
    controls_words(controls, "Selection", card, first_mark);
    struct rect rows = rect_grown(card, -EDGE * panel.scale);
    rows.y0 = card.y0 + fact_card_size(&panel, &facts).y1;
    menu_rows_draw(controls, &buttons, rows);
    controls->panel = usual;
}
