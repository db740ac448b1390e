#include "controls/overlays.h"

#include "base/clock.h"

#include "controls/key_help.h"
#include "controls/menus.h"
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

/* From this zoom on, the container is mostly out of sight. */
#define ZOOMED_IN 2.5

/* `notice` is NULL if there is none to show. */
static void draw_messages(struct controls *controls, const struct notice *notice, bool inspecting)
{
    const struct panel *panel = controls->panel;
    const struct scene *scene = panel->scene;
    float top = scene->ceiling + 8 * panel->scale;
    float floor = scene->second ? scene->second->floor : panel->floor;
    float bottom = floor - PANEL_MARGIN * panel->scale;
    bool advising = scene->stuck_at && !scene->style->figure && !inspecting;
    if (advising)
        bottom = offer_repair(controls, top, bottom);
    if (!notice)
        return;
    /* The margin above the container is the one place where it hides nothing. */
    bool top_taken = advising || scene->marks || inspecting || scene->pairing;
    struct colour colour = notice->is_warning ? panel->theme->warning : panel->theme->text;
    struct rect room = {0, top, panel->picture->width, bottom};
    notice_card_draw(panel, notice->text, colour, room, top_taken);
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
    if (viewer->panels.menu != MENU_NONE || !(is_over || interaction->drag == DRAG_TIMELINE))
        return;
    const struct problem *problem = slider.timeline->problem;
    uint64_t placed = slider_step_at(&slider, x, panel->scale);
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

static void draw_cards(const struct panel *panel, struct viewer *viewer,
                       struct interaction *interaction)
{
    const struct scene *scene = panel->scene;
    /* The narration says what the legend would. */
    bool has_legend = scene->marks && scene->shown && !scene->narration && !scene->pairing;
    float top = has_legend ? legend_draw(panel) : scene->ceiling;
    const struct selection *selection = &viewer->stage.selection;
    const struct scene *inspected = selection->pane ? scene->second : scene;
    if (selection->part.kind && inspected) {
        struct panel own = panel_for(panel, inspected);
        struct part part = selection->part;
        /* Its row may have grown since it was chosen. */
        if (part.kind == PART_PIECE)
            part = search_placement(inspected->tree, part.placement, inspected->shown);
        interaction->targets.inspector =
            inspector_draw_card(&own, &part, fmaxf(top, inspected->heading.y1));
    }
    if (scene->device.docked > 0)
        interaction->targets.plot = draw_dock(panel, viewer);
}

/* The minimap alone can be dragged. Each view of a ladder is a button that goes back to it. */
static void draw_ladder(struct controls *controls, struct targets *targets)
{
    struct ladder ladder = minimap_draw(controls->panel);
    if (ladder.count == 1) {
        targets->minimap = ladder.rungs[0];
        return;
    }
    for (size_t i = 0; i < ladder.count; i++) {
        char zoom[32];
        snprintf(zoom, sizeof zoom, "%g", ladder.zooms[i]);
        struct button button = {"", "zoom", zoom, .tip = "Go back to this view"};
        if (i == 0)
            button = (struct button){"", "fit", NULL, .tip = "Show the whole container"};
        button_place(controls, &button, ladder.rungs[i].frame);
    }
}

/* The minimap and the scale bar. */
static void draw_bearings(struct controls *controls, const struct viewer *viewer,
                          struct targets *targets)
{
    const struct panel *panel = controls->panel;
    struct picture *picture = panel->picture;
    const struct scene *scene = panel->scene;
    bool zoomed_in = !viewer->panels.hidden && scene->camera.zoom >= ZOOMED_IN &&
                     !viewer->board.panes[0].camera.home && scene->style->figure != FIGURE_STRIP;
    /* The card of a stuck packing may need the minimap's corner. */
    if (zoomed_in && !viewer->panels.hides_minimap && !scene->stuck_at)
        draw_ladder(controls, targets);
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
    float margin = PANEL_MARGIN * panel->scale;
    if (zoomed_in && !scene->style->scale_bar)
        scale_bar_draw(picture, scene, margin, scene->floor - margin);
    const struct scene *second = scene->second;
    if (second && !viewer->panels.hidden && second->camera.zoom >= ZOOMED_IN &&
        !scene->style->scale_bar)
        scale_bar_draw(picture, second, second->frame.x0 + margin, second->floor - margin);
}

bool overlays_draw(struct picture *picture, const struct scene *scene, struct viewer *viewer,
                   struct interaction *interaction)
{
    const struct panel_switches *shown = &viewer->panels;
    struct targets *targets = &interaction->targets;
    float scale = scene->device.interface;
    struct panel panel = {picture, scene, scene->theme, scale,
                          roundf(picture->height - PANEL_BAR_HEIGHT * scale)};
    bool points = viewer->has_pointer && interaction->hovering && interaction->drag == DRAG_NONE &&
                  !shown->help;
    struct controls controls = {&panel, &interaction->hotspots,
                                .pointer = points ? viewer->pointer : NULL};
    *targets = (struct targets){0};
    hotspots_clear(&interaction->hotspots);
    if (interaction->drag != DRAG_TIMELINE)
        interaction->slider_top = slider_top(&viewer->board.panes[0].timeline);

    targets->queue = narration_queue(scene);
    bool on_box = draw_hand(&panel, viewer, interaction);
    draw_bearings(&controls, viewer, targets);
    if (interaction->drag == DRAG_BOX)
        draw_dragged_box(&panel, interaction->pressed, viewer->pointer);
    if (!shown->hidden)
        draw_cards(&panel, viewer, interaction);
    bool is_still = !camera_control_is_flying(&viewer->board.panes[0].camera) &&
                    viewer->stage.director.shot == SHOT_NONE;
    if (!shown->hidden && is_still)
        offer_way_back(&controls, &viewer->board.panes[0]);
    struct toolbar toolbar = {0};
    if (!shown->hidden || interaction->prompt.open) {
        targets->bar =
            status_bar_draw(&panel, viewer, &interaction->prompt, interaction->slider_top);
        toolbar_draw(&controls, viewer, &toolbar);
    }
    bool noticing = system_seconds() < notice_end(&viewer->notice);
    if (!shown->hidden || (noticing && viewer->notice.is_warning))
        draw_messages(&controls, noticing ? &viewer->notice : NULL,
                      viewer->stage.selection.part.kind);
    menus_draw(&controls, viewer, &toolbar);
    if (!shown->hidden && !on_box)
        draw_hover(&panel, viewer, interaction);
    if (!shown->hidden)
        draw_slider_tip(&panel, viewer, interaction);
    controls_draw_tip(&controls);
    if (shown->help)
        key_help_draw(&panel);
    return noticing;
}
