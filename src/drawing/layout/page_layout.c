#include "layout/page_layout.h"

#include "figure/figures.h"
#include "layout/side_room.h"
#include "layout/subject.h"
#include "output/page.h"
#include "paint/inset.h"

#include <math.h>
#include <string.h>

/* In points. */
#define PRINT_LEAST_TYPE 5
#define PRINT_MARGIN 1.5F

/* Text of the usual size shrinks in steps of a tenth, up to this many. */
#define PRINT_TYPE_CUTS 3
#define SCREEN_TYPE_CUTS 5

/* In ems: a subject that shares its page is at least this long, and has text shrink for it until it
 * is this long. */
#define SUBJECT_LEAST 5
#define SUBJECT_AMPLE 10

/* In widths: a subject that is taller than this does not fill the width. */
#define SUBJECT_HEIGHT_MOST 100

/* The layout of version 1 PNGs knows only one inset, no counter, one packing and a given height. */
static bool is_fixed(const struct scene *scene)
{
    const struct style *style = scene->style;
    return style->layout == LAYOUT_FIXED && style->insets.count <= 1 && !style->counter &&
           !scene->pairing && scene->device.height_rule == HEIGHT_GIVEN;
}

static float least_type(const struct scene *scene)
{
    const struct style *style = scene->style;
    double points = style->min_font_size;
    if (points == 0 && scene->device.print && !is_fixed(scene))
        points = style->font_size > 0 ? fmin(style->font_size, PRINT_LEAST_TYPE) : PRINT_LEAST_TYPE;
    return (float)points * scene->device.point;
}

/* With a width alone, a packing lies with its longer side across the page, but two stand upright.
 */
static enum facing facing_across(const struct scene *scene, enum facing facing)
{
    if (facing != FACING_AUTO || scene->device.height_rule == HEIGHT_GIVEN)
        return facing;
    bool tall = region_extent(&scene->container, AXIS_Y) > region_extent(&scene->container, AXIS_X);
    return tall && !scene->style->figure && !scene->pairing ? FACING_SIDEWAYS : FACING_UPRIGHT;
}

static struct proportions proportions_of(const struct scene *scene, enum facing facing)
{
    struct region region = subject_region(scene);
    double x = fixed_to_double(fixed_max(1, region_extent(&region, AXIS_X)));
    double y = fixed_to_double(fixed_max(1, region_extent(&region, AXIS_Y)));
    if (facing == FACING_SIDEWAYS)
        return (struct proportions){y, x, .sideways = true};
    return (struct proportions){x, y, .may_turn = facing == FACING_AUTO && !scene->style->figure};
}

static bool caption_fits(const struct scene *scene)
{
    if (scene->frame.y1 >= scene->device.height)
        return true;
    struct picture scratch = {0};
    picture_layer(&scratch, (struct rect){0}, (struct colour){0});
    scene_caption(scene, &scratch);
    struct rect page = {0, 0, scene->device.width, scene->device.height};
    page = rect_grown(page, -fmaxf(1, scene->plan.margin));
    bool fits = true;
    for (size_t i = 0; i < scratch.mark_count; i++)
        fits = fits && rect_contains(page, picture_mark_extent(&scratch, &scratch.marks[i]));
    picture_destroy(&scratch);
    return fits;
}

static bool are_side_by_side(const struct scene *a, const struct scene *b)
{
    return a->heading.y0 == b->heading.y0;
}

static const struct scene *other_of(const struct scene scenes[], size_t count, size_t i)
{
    return count > 1 ? &scenes[1 - i] : NULL;
}

static void start_plan(struct scene *scene, float type_cut)
{
    scene->plan = (struct page_plan){
        .measured = true,
        .type_cut = type_cut,
        .least_type = least_type(scene),
        .margin = scene->device.print ? ceilf(PRINT_MARGIN * scene->device.point) : 0,
    };
    scene_finish(scene);
    scene->plan.area = scene->frame;
}

/* Shares the device out among the caption, the main view and what stands beside that. `other` is
 * the page's other packing, or NULL. */
static void divide(struct scene *scene, const struct scene *other, enum facing facing,
                   float type_cut)
{
    start_plan(scene, type_cut);
    struct scene neighbour;
    bool has_neighbour = false;
    if (other) {
        neighbour = *other;
        neighbour.device = scene->device;
        start_plan(&neighbour, type_cut);
        has_neighbour = are_side_by_side(scene, &neighbour);
    }
    bool caption = caption_fits(scene);
    bool sides =
        side_room_reserve(scene, has_neighbour ? &neighbour : NULL, proportions_of(scene, facing));
    scene->plan.fits = caption && sides;
    if (scene->device.height_rule == HEIGHT_OF_SUBJECT)
        scene->plan.tight = true;
}

static bool is_beside(struct rect part, struct rect frame)
{
    return !rect_is_empty(part) && (part.x0 >= frame.x1 || part.x1 <= frame.x0);
}

/* How far down the parts reach that stand to the left or the right of the main view. */
static float bottom_of_sides(const struct scene *scene)
{
    const struct page_plan *plan = &scene->plan;
    float bottom = is_beside(plan->card, scene->frame) ? plan->card.y1 : 0;
    for (size_t i = 0; i < scene->style->insets.count; i++)
        if (is_beside(plan->insets[i], scene->frame) && plan->insets[i].y0 < scene->frame.y1)
            bottom =
                fmaxf(bottom, plan->insets[i].y1 + inset_legend_height(scene) + scene->line + 1);
    return bottom;
}

/* Lays the page out with height to spare, and then takes away what the main view does not use. */
static float height_for_width(struct scene scene, const struct scene *other, enum facing facing,
                              float type_cut)
{
    struct proportions subject = proportions_of(&scene, facing);
    float tallness = (float)fmin(subject.height / subject.width, SUBJECT_HEIGHT_MOST);
    scene.device.height = roundf(scene.device.width * (tallness + INSETS_MOST) +
                                 2 * scene_caption(&scene, NULL) + 40 * scene.type);
    divide(&scene, other, facing, type_cut);
    float used = VIEW_HEIGHT * rect_width(scene.frame);
    if (scene.device.height_rule == HEIGHT_OF_SUBJECT) {
        scene.camera = subject_home_camera(&scene, facing);
        used = rect_height(subject_measure(&scene).ink) + 2 * subject_padding(&scene);
    }
    float spare = fminf(rect_height(scene.frame) - used,
                        scene.frame.y1 - bottom_of_sides(&scene) - subject_padding(&scene));
    /* A caption takes at most half of a page. */
    float caption = scene.device.height - scene.plan.area.y1;
    return ceilf(fmaxf(fmaxf(scene.device.height - spare, 2 * caption), PAGE_MIN_PIXELS));
}

static void choose_height(struct scene scenes[], size_t count, enum facing facing, float type_cut)
{
    float height = 0;
    for (size_t i = 0; i < count; i++)
        height = fmaxf(height,
                       height_for_width(scenes[i], other_of(scenes, count, i), facing, type_cut));
    for (size_t i = 0; i < count; i++)
        scenes[i].device.height = height;
}

static bool shares_its_page(const struct scene *scene)
{
    const struct style *style = scene->style;
    return style->figure == FIGURE_STRIP || figure_get(style->figure)->dimensions ||
           !rect_contains(scene->frame, scene->plan.area) || style->caption[0] || scene->pairing;
}

/* Returns the subject's length in ems, which is infinite if it has the page to itself. */
static float try_layout(struct scene *scene, const struct scene *other, enum facing facing,
                        float type_cut)
{
    divide(scene, other, facing, type_cut);
    if (!shares_its_page(scene))
        return INFINITY;
    struct scene home = *scene;
    home.camera = subject_home_camera(scene, facing);
    struct subject_extent extent = subject_measure(&home);
    float length = fmaxf(rect_width(extent.body), rect_height(extent.body)) / scene->type;
    if (!subject_is_whole(&home, &extent) || length < SUBJECT_LEAST)
        scene->plan.fits = false;
    return length;
}

/* Returns the length of the shorter subject. The scenes fit only if all of them do. */
static float try_layouts(struct scene scenes[], size_t count, enum facing facing, float type_cut)
{
    if (scenes[0].device.height_rule != HEIGHT_GIVEN)
        choose_height(scenes, count, facing, type_cut);
    float length = INFINITY;
    for (size_t i = 0; i < count; i++) {
        length =
            fminf(length, try_layout(&scenes[i], other_of(scenes, count, i), facing, type_cut));
        if (!scenes[i].plan.fits)
            scenes[0].plan.fits = false;
    }
    return length;
}

/* The side that is nearest to the insets' pieces may leave the subject too little. */
static float try_sides(struct scene trial[], const struct scene usual[], size_t count,
                       enum facing facing, float type_cut)
{
    memcpy(trial, usual, count * sizeof *trial);
    float length = try_layouts(trial, count, facing, type_cut);
    if (trial[0].plan.fits || !usual[0].style->insets.count)
        return length;
    memcpy(trial, usual, count * sizeof *trial);
    trial[0].is_cramped = true;
    return try_layouts(trial, count, facing, type_cut);
}

static void lay_out(struct scene scenes[], size_t count, enum facing facing)
{
    struct scene usual[2];
    for (size_t i = 0; i < count; i++) {
        scenes[i].plan = (struct page_plan){.fits = true, .least_type = least_type(&scenes[i])};
        scene_finish(&scenes[i]);
        usual[i] = scenes[i];
    }
    const struct scene *first = &scenes[0];
    if (is_fixed(first))
        return;
    facing = facing_across(first, facing);
    int cuts = first->device.print ? PRINT_TYPE_CUTS : SCREEN_TYPE_CUTS;
    if (first->style->font_size > 0)
        cuts = 0;
    for (int cut = 0; cut <= cuts; cut++) {
        struct scene trial[2];
        float length = try_sides(trial, usual, count, facing, 0.1F * (float)cut);
        if (trial[0].plan.fits || !first->plan.measured || !first->plan.fits)
            memcpy(scenes, trial, count * sizeof *trial);
        if (trial[0].plan.fits && length >= SUBJECT_AMPLE)
            return;
    }
}

/* With its facing left open, the page is laid out once to choose it. It is then laid out as if that
 * had been asked for, since a saved view always states it and must come out the same. */
void page_lay_out(struct scene scenes[], size_t count, enum facing facing)
{
    if (facing == FACING_AUTO) {
        struct scene trial[2];
        memcpy(trial, scenes, count * sizeof *trial);
        lay_out(trial, count, facing);
        struct camera home = subject_home_camera(&trial[0], facing);
        facing = camera_facing(&home);
    }
    lay_out(scenes, count, facing);
    for (size_t i = 0; i < count; i++)
        scenes[i].camera = subject_home_camera(&scenes[i], facing);
}

static bool same_device(const struct device *a, const struct device *b)
{
    bool same_size = a->width == b->width && a->height == b->height && a->point == b->point &&
                     a->grain == b->grain && a->height_rule == b->height_rule;
    bool same_panels =
        a->covered == b->covered && a->docked == b->docked && a->interface == b->interface;
    return same_size && same_panels && a->raster == b->raster && a->print == b->print;
}

static bool same_camera(const struct camera *a, const struct camera *b)
{
    return a->centre[AXIS_X] == b->centre[AXIS_X] && a->centre[AXIS_Y] == b->centre[AXIS_Y] &&
           a->zoom == b->zoom && a->sideways == b->sideways;
}

static bool same_scene(const struct scene *a, const struct scene *b)
{
    return a->tree == b->tree && a->shown == b->shown && a->stuck_at == b->stuck_at &&
           a->doubtful == b->doubtful && a->narration == b->narration &&
           same_device(&a->device, &b->device) && same_camera(&a->camera, &b->camera);
}

void page_recall(struct laid_out_page *latest, struct scene scenes[], size_t count,
                 enum facing facing, uint64_t revision)
{
    bool same = latest->count == count && latest->facing == facing && latest->revision == revision;
    for (size_t i = 0; same && i < count; i++)
        same = same_scene(&latest->asked[i], &scenes[i]);
    if (!same) {
        *latest = (struct laid_out_page){.count = count, .facing = facing, .revision = revision};
        memcpy(latest->asked, scenes, count * sizeof *scenes);
        memcpy(latest->laid_out, scenes, count * sizeof *scenes);
        page_lay_out(latest->laid_out, count, facing);
    }
    memcpy(scenes, latest->laid_out, count * sizeof *scenes);
}

void page_link_camera(struct scene *second, const struct scene *first)
{
    second->camera = first->camera;
    if (problem_same_container(first->problem, second->problem)) {
        second->camera.zoom *= scene_projection(first).scale / scene_projection(second).scale;
        return;
    }
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        double share = fixed_to_double(first->camera.centre[axis]) /
                       fixed_to_double(first->container.high[axis]);
        second->camera.centre[axis] =
            (fixed)(share * fixed_to_double(second->container.high[axis]));
    }
}

void page_level_scales(struct scene scenes[2])
{
    if (!problem_same_container(scenes[0].problem, scenes[1].problem))
        return;
    int smaller = scene_projection(&scenes[0]).scale <= scene_projection(&scenes[1]).scale ? 0 : 1;
    struct projection model = scene_projection(&scenes[smaller]);
    struct scene *other = &scenes[1 - smaller];
    other->camera.zoom *= model.scale / scene_projection(other).scale;
    if (!are_side_by_side(&scenes[0], &scenes[1]))
        return;
    struct projection moved = scene_projection(other);
    float drop =
        projection_rect(&model, &model.container).y1 - projection_rect(&moved, &moved.container).y1;
    other->camera = projection_panned(&moved, 0, drop);
}
