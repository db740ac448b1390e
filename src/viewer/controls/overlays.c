#include "controls/overlays.h"

#include "base/clock.h"
#include "controls/key_help.h"
#include "controls/menus.h"
#include "controls/piece_card.h"
#include "controls/way_out_cards.h"
#include "figure/drawn_part.h"
#include "figure/figures.h"
#include "number/index.h"
#include "paint/narration.h"
#include "paint/scale_bar.h"
#include "panels/cards.h"
#include "panels/hand_marks.h"
#include "panels/inspector.h"
#include "panels/minimap.h"
#include "panels/plot.h"
#include "panels/time_slider.h"
#include "panels/width_plot.h"

#include <math.h>
#include <stdio.h>

/* Returns the room that is left for a notice, and whether that is to stand at the bottom of it. */
static struct rect draw_advice(struct controls *controls, bool inspecting, bool *at_bottom)
{
    const struct panel *panel = controls->panel;
    const struct scene *scene = panel->scene;
    float floor = scene->second ? scene->second->floor : panel->floor;
    struct rect room = {0, scene->ceiling + 8 * panel->scale, panel->picture->width,
                        floor - PANEL_MARGIN * panel->scale};
    bool advising = scene->stuck_at && !scene->style->figure && !inspecting;
    if (advising)
        room.y1 = offer_repair(controls, room.y0, room.y1);
    /* The margin above the container is the one place where it hides nothing. */
    *at_bottom = advising || scene->marks || inspecting || scene->pairing;
    return room;
}

static void draw_dragged_box(const struct panel *panel, const float from[2], const float to[2])
{
    struct rect box = {fminf(from[0], to[0]), fminf(from[1], to[1]), fmaxf(from[0], to[0]),
                       fmaxf(from[1], to[1])};
    picture_rect(panel->picture, box, 0, colour_faded(panel->theme->rule_1, 0.15F));
    picture_outline(panel->picture, box, 2 * panel->scale, 0, panel->theme->rule_1);
}

static struct panel panel_for(const struct panel *panel, const struct scene *scene)
{
    struct panel other = *panel;
    other.scene = scene;
    return other;
}

static void draw_hover(const struct panel *panel, const struct viewer *viewer,
                       const struct interaction *interaction)
{
    bool at_rest = viewer->has_pointer && interaction->hovering && interaction->drag == DRAG_NONE &&
                   !camera_control_is_flying(&viewer->board.panes[0].camera);
    bool is_held = viewer->panels.help || viewer->panels.menu != MENU_NONE ||
                   stage_runs_by_itself(&viewer->stage);
    if (!at_rest || is_held || interaction_covers(interaction, viewer->pointer))
        return;
    struct panel here = panel_for(panel, drawn_scene_at(panel->scene, viewer->pointer));
    struct part part = drawn_part_under(here.scene, viewer->pointer);
    if (part.kind == PART_PIECE && panel->scene->second) {
        struct panel there =
            panel_for(panel, here.scene->is_second ? panel->scene : panel->scene->second);
        inspector_point_out(&there, part.n);
    }
    if (part.kind)
        inspector_draw_hover(&here, &part, viewer->pointer);
}

/* Returns whether the pointer is on a box, which then has a card of its own. */
static bool draw_hand(const struct panel *panel, struct viewer *viewer,
                      const struct interaction *interaction)
{
    if (viewer->stage.stepping != STEPPING_BY_HAND)
        return false;
    bool carried = interaction->drag == DRAG_PIECE;
    bool at_rest = interaction->drag == DRAG_NONE || interaction->drag == DRAG_UNDECIDED;
    bool points = viewer->has_pointer && (carried || at_rest) && !viewer->panels.help &&
                  viewer->panels.menu == MENU_NONE;
    return hand_marks_draw(panel, &viewer->stage.hand, &viewer->board.panes[0],
                           points ? viewer->pointer : NULL, carried);
}

/* The step that a click on the timeline would go to. */
static void draw_slider_tip(const struct panel *panel, const struct viewer *viewer,
                            const struct interaction *interaction)
{
    struct slider slider = {&viewer->board.panes[0].timeline, interaction->targets.bar.slider,
                            interaction->slider_top};
    float x = viewer->pointer[0];
    bool is_over =
        viewer->has_pointer && interaction->hovering && interaction->drag == DRAG_NONE &&
        rect_holds(rect_grown(slider.rect, SLIDER_REACH * panel->scale), x, viewer->pointer[1]);
    bool is_click = is_over || interaction->drag == DRAG_TIMELINE_UNDECIDED;
    if (viewer->panels.menu != MENU_NONE || !(is_click || interaction->drag == DRAG_TIMELINE))
        return;
    const struct problem *problem = slider.timeline->problem;
    uint64_t placed = slider_step_at(&slider, x, panel->scale, is_click);
    char number[INDEX_TEXT];
    char text[2 * INDEX_TEXT] = "The start";
    if (placed)
        snprintf(text, sizeof text, problem->pieces.endless ? "n = %s" : "%s placed",
                 index_format(number, problem_index(problem, placed)));
    tooltip_draw(panel, (struct rect){x, slider.rect.y0, x, slider.rect.y1}, text, "");
}

/* A plot has a column of its own, and shrinks to fit it. */
static struct rect draw_dock(const struct panel *usual, struct viewer *viewer)
{
    const struct scene *scene = usual->scene;
    struct picture *picture = usual->picture;
    struct rect dock = {picture->width - scene->device.docked, scene->ceiling, picture->width,
                        usual->floor};
    struct panel panel = *usual;

    panel.scale = fminf(rect_width(dock) / (PLOT_WIDTH + 2 * PANEL_MARGIN),
                        rect_height(dock) / (PLOT_HEIGHT_MOST + 2 * PANEL_MARGIN));
    if (!(panel.scale > 0))
        return dock;
    picture_layer(picture, dock, panel.theme->background);
    if (viewer->panels.plots_widths)
        width_plot_draw(&panel, &viewer->board.panes[0]);
    else
        plot_draw(&panel, &viewer->board);
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
    return dock;
}

/* The selection as it is now, since its row may have grown, and a panel for its scene. */
static bool find_selection(const struct panel *panel, const struct viewer *viewer,
                           struct selection *selection, struct panel *own)
{
    *selection = viewer->stage.selection;
    const struct scene *scene = selection->pane ? panel->scene->second : panel->scene;
    if (!selection->part.kind || !scene || viewer->panels.hidden)
        return false;
    if (selection->part.kind == PART_PIECE)
        selection->part = search_placement(scene->tree, selection->part.placement, scene->shown);
    *own = panel_for(panel, scene);
    return true;
}

/* `ladder` is the room that the minimap takes. */
static void draw_cards(struct controls *controls, struct viewer *viewer, struct rect ladder,
                       struct targets *targets)
{
    const struct panel *panel = controls->panel;
    const struct scene *scene = panel->scene;
    /* The narration says what the legend would. */
    bool has_legend = scene->marks && scene->shown && !scene->narration && !scene->pairing;
    float top = has_legend ? legend_draw(panel) : scene->ceiling;
    struct selection selection;
    struct panel own;
    if (find_selection(panel, viewer, &selection, &own)) {
        struct rect room = {0, fmaxf(top, own.scene->heading.y1),
                            panel->picture->width - scene->device.docked, panel->floor};
        controls->panel = &own;
        piece_card_draw(controls, &selection, rect_grown(room, -PANEL_MARGIN * panel->scale),
                        ladder);
        controls->panel = panel;
    }
    if (scene->device.docked > 0) {
        size_t first_mark = panel->picture->mark_count;
        targets->plot = draw_dock(panel, viewer);
        controls_words(controls, "Plot", targets->plot, first_mark);
    }
}

/* The minimap alone can be dragged. Each view of a ladder is a button that goes back to it.
 * Returns the room that they take. */
static struct rect draw_ladder(struct controls *controls, struct targets *targets)
{
    struct ladder ladder = minimap_draw(controls->panel);
    if (ladder.count == 1) {
        targets->minimap = ladder.rungs[0];
        return ladder.rungs[0].frame;
    }
    struct rect taken = ladder.rungs[0].frame;
    for (size_t i = 0; i < ladder.count; i++) {
        char zoom[32];
        snprintf(zoom, sizeof zoom, "%g", ladder.zooms[i]);
        struct button button = {hotspots_text(controls->hotspots, "Back to zoom %s", zoom), "zoom",
                                zoom, .tip = "Go back to this view"};
        if (i == 0)
            button = (struct button){"Back to the whole container", "fit", NULL,
                                     .tip = "Show the whole container"};
        button_place(controls, &button, ladder.rungs[i].frame);
        taken = rect_union(taken, ladder.rungs[i].frame);
    }
    return taken;
}

/* The minimap and the scale bar. Returns the room that the minimap takes. */
static struct rect draw_bearings(struct controls *controls, const struct viewer *viewer,
                                 struct targets *targets)
{
    const struct panel *panel = controls->panel;
    struct picture *picture = panel->picture;
    const struct scene *scene = panel->scene;
    bool zoomed_in = !viewer->panels.hidden && scene->camera.zoom >= SCALE_BAR_ZOOM &&
                     !viewer->board.panes[0].camera.home && scene->style->figure != FIGURE_STRIP;
    /* The card of a stuck packing may need the minimap's corner. */
    struct rect taken = {0};
    if (zoomed_in && !viewer->panels.hides_minimap && !scene->stuck_at)
        taken = draw_ladder(controls, targets);
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
    float margin = PANEL_MARGIN * panel->scale;
    if (zoomed_in && !scene->style->scale_bar)
        scale_bar_draw(picture, scene, margin, scene->floor - margin);
    const struct scene *second = scene->second;
    if (second && !viewer->panels.hidden && second->camera.zoom >= SCALE_BAR_ZOOM &&
        !scene->style->scale_bar)
        scale_bar_draw(picture, second, second->frame.x0 + margin, second->floor - margin);
    return taken;
}

/* All that lies on the picture itself. Returns whether the pointer is on a box of the hand's. */
static bool draw_on_picture(struct controls *controls, struct viewer *viewer,
                            struct interaction *interaction)
{
    const struct panel *panel = controls->panel;
    struct targets *targets = &interaction->targets;
    targets->queue = narration_queue(panel->scene);
    bool on_box = draw_hand(panel, viewer, interaction);
    struct selection selection;
    struct panel own;
    if (find_selection(panel, viewer, &selection, &own))
        inspector_outline(&own, &selection.part, selection.shows_details);
    struct rect ladder = draw_bearings(controls, viewer, targets);
    if (interaction->drag == DRAG_BOX)
        draw_dragged_box(panel, interaction->pressed, viewer->pointer);
    if (viewer->panels.hidden)
        return on_box;
    bool is_still = !camera_control_is_flying(&viewer->board.panes[0].camera) &&
                    viewer->stage.director.shot == SHOT_NONE;
    if (is_still)
        offer_way_back(controls, &viewer->board.panes[0]);
    draw_cards(controls, viewer, ladder, targets);
    return on_box;
}

static void draw_bar(struct controls *controls, struct viewer *viewer,
                     struct interaction *interaction, struct toolbar *toolbar)
{
    struct bar_targets bar =
        status_bar_draw(controls->panel, viewer, &interaction->prompt, interaction->slider_top);
    interaction->targets.bar = bar;
    controls_words(controls, "Status", bar.whole, bar.first_status_mark);
    if (!rect_is_empty(bar.slider))
        hotspots_add(controls->hotspots,
                     (struct hotspot){ROLE_SLIDER, bar.slider, .name = "Timeline"});
    toolbar_draw(controls, viewer, toolbar);
}

/* Returns whether there is a notice to be read. */
static bool draw_menus_and_messages(struct controls *controls, struct viewer *viewer,
                                    const struct toolbar *toolbar, bool by_touch)
{
    const struct panel *panel = controls->panel;
    const struct notice *notice = &viewer->notice;
    bool at_bottom = false;
    struct rect room = {0, 8 * panel->scale, panel->picture->width, panel->floor};
    if (!viewer->panels.hidden)
        room = draw_advice(controls, viewer->stage.selection.part.kind, &at_bottom);
    menus_draw(controls, viewer, toolbar, by_touch);
    if (step_film_is_on(&viewer->step_film))
        offer_to_stop(controls, &viewer->step_film);
    /* A menu stands at the bottom, and Export has its choices at the right. */
    if (viewer->panels.menu != MENU_NONE)
        at_bottom = false;
    if (viewer->panels.menu == MENU_EXPORT || viewer->panels.menu == MENU_SAVE)
        room = (struct rect){0, 30 * panel->scale, 0.6F * room.x1, room.y1};
    bool noticing = system_seconds() < notice_end(notice);
    if (noticing && (!viewer->panels.hidden || notice->is_warning))
        notice_card_draw(panel, notice->text,
                         notice->is_warning ? panel->theme->warning : panel->theme->text, room,
                         at_bottom);
    return noticing;
}

bool overlays_draw(struct picture *picture, const struct scene *scene, struct viewer *viewer,
                   struct interaction *interaction)
{
    const struct panel_switches *shown = &viewer->panels;
    float scale = scene->device.interface;
    struct panel panel = {picture, scene, scene->theme, scale,
                          roundf(picture->height - PANEL_BAR_HEIGHT * scale)};
    bool points = viewer->has_pointer && interaction->hovering && interaction->drag == DRAG_NONE &&
                  !shown->help;
    struct controls controls = {&panel, &interaction->hotspots, &interaction->focus,
                                .pointer = points ? viewer->pointer : NULL};
    interaction->targets = (struct targets){0};
    hotspots_clear(&interaction->hotspots);
    focus_follow(&interaction->focus, viewer);
    if (interaction->drag != DRAG_TIMELINE)
        interaction->slider_top = slider_top(&viewer->board.panes[0].timeline);

    bool on_box = draw_on_picture(&controls, viewer, interaction);
    struct toolbar toolbar = {0};
    if (!shown->hidden || interaction->prompt.open)
        draw_bar(&controls, viewer, interaction, &toolbar);
    bool noticing = draw_menus_and_messages(&controls, viewer, &toolbar, interaction->by_touch);
    if (!shown->hidden && !on_box)
        draw_hover(&panel, viewer, interaction);
    if (!shown->hidden)
        draw_slider_tip(&panel, viewer, interaction);
    controls_draw_focus(&controls, viewer);
    controls_draw_tip(&controls);
    if (shown->help) {
        size_t first_mark = picture->mark_count;
        key_help_draw(&panel);
        controls_words(&controls, "Keys", scene->frame, first_mark);
    }
    return noticing;
}
