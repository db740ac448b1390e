#include "pane/seek.h"

#include "tree/newest_near.h"

#include <math.h>

/* In pixels: a piece this near is as good as pointed at, and one this large is plain to see. */
#define REACH 24
#define PLAIN_SIZE 8

/* In the view's short sides. The zoom stops when the target is this wide. */
#define FULL_SIZE 0.25

/* In the view's short sides. The slide sets in as the piece under the pointer grows to this. */
#define FILLING_SIZE 1.2

/* In the view's short sides. A smaller piece further off than this is not worth the slide. */
#define SLIDE_MOST 24

/* A step by this factor takes the target this share of its way to the pointer. */
#define USUAL_FACTOR 1.5
#define SLIDE_SHARE 0.4

/* The target is kept this share of the view from each edge, clear of the panels there. */
#define EDGE_SHARE 0.3F

/* Where nothing new appears, the factor is raised to this power. */
#define HURRY 2.5

static double short_side(const struct seek_view *view)
{
    return fminf(rect_width(view->projection.frame), rect_height(view->projection.frame));
}

static double size_of(const struct seek_view *view, fixed length)
{
    return fixed_to_double(length) * view->projection.scale;
}

static void locate(const struct projection *projection, const struct region *region, double at[2])
{
    const fixed middle[2] = {region_middle(region, AXIS_X), region_middle(region, AXIS_Y)};
    projection_point(projection, middle, &at[0], &at[1]);
}

static double distance_to(const struct seek_view *view, const struct region *region)
{
    double at[2];
    locate(&view->projection, region, at);
    double to_middle = hypot(at[0] - view->pointer[0], at[1] - view->pointer[1]);
    return fmax(0, to_middle - size_of(view, region_width(region)) / 2);
}

static struct part part_at(const struct seek_view *view, double x, double y)
{
    fixed point[2];
    projection_unproject(&view->projection, x, y, point);
    return search_point(view->tree, point, view->shown);
}

/* The smallest pieces are those of the run's second half, which differ by at most a factor of 2. */
static bool is_smallest(const struct seek_view *view, const struct part *piece)
{
    return piece->kind && piece->placement >= view->shown / 2;
}

static struct part newest_within(const struct seek_view *view, double reach)
{
    fixed point[2];
    fixed a[2];
    fixed b[2];
    projection_unproject(&view->projection, view->pointer[0], view->pointer[1], point);
    projection_unproject(&view->projection, view->pointer[0] - reach, view->pointer[1] - reach, a);
    projection_unproject(&view->projection, view->pointer[0] + reach, view->pointer[1] + reach, b);
    struct region region = region_between(a, b);
    return search_newest_near(view->tree, view->shown, &region, point, view->shown / 2);
}

/* The nearest of a sample of the new rows, which reaches where no search by place does. */
static struct part nearest_sampled(const struct seek_view *view, uint64_t earlier_target)
{
    const struct new_rows *sample = measures_new_rows(view->measures, view->tree, view->shown);
    struct part nearest = search_placement(
        view->tree, earlier_target ? earlier_target : view->shown - 1, view->shown);
    double least = is_smallest(view, &nearest) ? distance_to(view, &nearest.region) : INFINITY;
    uint64_t placement = nearest.placement;
    for (size_t i = 0; i < NEW_ROWS_MOST; i++) {
        const struct new_row *row = &sample->rows[i];
        if (row->count && distance_to(view, &row->region) < least) {
            least = distance_to(view, &row->region);
            placement = row->placement + row->count / 2;
        }
    }
    return search_placement(view->tree, placement, view->shown);
}

/* It looks ever further out, up to `reach`. */
static struct part choose_target(const struct seek_view *view, uint64_t earlier_target,
                                 double reach)
{
    struct part sampled = nearest_sampled(view, earlier_target);
    double distance = distance_to(view, &sampled.region);
    struct part local = {0};
    double within = REACH * view->pixel;
    while (within < distance && within <= reach) {
        struct part found = newest_within(view, within);
        if (is_smallest(view, &found))
            return found;
        if (found.placement > local.placement && within < short_side(view))
            local = found;
        within *= 3;
    }
    if (distance <= reach)
        return sampled;
    /* Somebody has steered to where there are none of the smallest, and gets the smallest there. */
    bool is_small =
        local.kind && size_of(view, region_width(&local.region)) < PLAIN_SIZE * view->pixel;
    return is_small ? local : sampled;
}

/* Whether anything round the target is large enough to see, and small enough to see the end of. */
static bool shows_detail(const struct seek_view *view, const struct part *target)
{
    double side = short_side(view);
    double gap = size_of(view, region_length(&target->gap));
    if (size_of(view, region_width(&target->region)) > 0.2 * view->pixel || (gap > 2 && gap < side))
        return true;
    double at[2];
    locate(&view->projection, &target->region, at);
    for (int i = 0; i < 24; i++) {
        /* The probes lie on a spiral, each a golden angle on from the last. */
        double radius = view->pixel * pow(1.27, i);
        struct part part =
            part_at(view, at[0] + radius * cos(2.4 * i), at[1] + radius * sin(2.4 * i));
        double size = size_of(view, region_width(&part.region));
        if (part.kind && size > view->pixel && size < side)
            return true;
    }
    return false;
}

/* Zooms at the target, and slides it a share of the way to the pointer. */
static struct camera approach(const struct seek_view *view, const struct part *target,
                              double factor, double share)
{
    const struct projection *now = &view->projection;
    float dx = EDGE_SHARE * rect_width(now->frame);
    float dy = EDGE_SHARE * rect_height(now->frame);
    struct rect room = {now->frame.x0 + dx, now->frame.y0 + dy, now->frame.x1 - dx,
                        now->frame.y1 - dy};
    const double goal[2] = {fmaxf(room.x0, fminf(room.x1, view->pointer[0])),
                            fmaxf(room.y0, fminf(room.y1, view->pointer[1]))};
    double at[2];
    locate(now, &target->region, at);
    /* The camera is placed from the target, since a double cannot hold the way there. */
    struct camera camera = camera_fit(&target->region, now->camera.sideways);
    camera.zoom = fmin(ZOOM_MOST, now->camera.zoom * factor);
    struct projection centred = projection_make(&camera, &now->container, now->frame);
    double x = goal[0] + (at[0] - goal[0]) * (1 - share);
    double y = goal[1] + (at[1] - goal[1]) * (1 - share);
    return projection_panned(&centred, x - (now->frame.x0 + now->frame.x1) / 2,
                             y - (now->frame.y0 + now->frame.y1) / 2);
}

/* Whether even the newest piece is plain to see in the whole container. */
static bool has_nothing_to_seek(const struct seek_view *view)
{
    if (view->shown < 2)
        return true;
    struct part newest = search_placement(view->tree, view->shown - 1, view->shown);
    double size = size_of(view, region_width(&newest.region)) / view->projection.camera.zoom;
    return size >= PLAIN_SIZE * view->pixel / 2;
}

/* PART_NONE while the zoom is to stay at the pointer. */
static struct part find_target(struct seek *seek, const struct seek_view *view, double factor)
{
    if (seek->target >= view->shown)
        seek->target = 0;
    float moved = hypotf(view->pointer[0] - seek->pointer[0], view->pointer[1] - seek->pointer[1]);
    if (seek->target && moved < REACH * view->pixel / 2 &&
        seek->zoom == view->projection.camera.zoom)
        return search_placement(view->tree, seek->target, view->shown);
    struct part under = part_at(view, view->pointer[0], view->pointer[1]);
    double size = size_of(view, region_width(&under.region));
    bool stays = under.kind && size >= PLAIN_SIZE * view->pixel &&
                 size * factor < FILLING_SIZE * short_side(view);
    double reach = stays ? REACH * view->pixel : SLIDE_MOST * short_side(view);
    struct part target = choose_target(view, seek->target, reach);
    if (stays && !(is_smallest(view, &target) && distance_to(view, &target.region) <= 2 * reach))
        return (struct part){0};
    *seek = (struct seek){target.placement, {view->pointer[0], view->pointer[1]}, 0, false};
    return target;
}

enum seek_result seek_step(struct seek *seek, const struct seek_view *view, double factor,
                           struct camera *camera)
{
    struct part target = {0};
    if (!has_nothing_to_seek(view) || (isinf(factor) && view->shown))
        target = find_target(seek, view, factor);
    if (!target.kind) {
        *camera = projection_zoomed(&view->projection, isinf(factor) ? 1 : factor, view->pointer[0],
                                    view->pointer[1]);
        return SEEK_PLAIN;
    }
    double share = 1 - pow(1 - SLIDE_SHARE, log(factor) / log(USUAL_FACTOR));
    double left =
        fmax(1, FULL_SIZE * short_side(view) / size_of(view, region_width(&target.region)));
    double at[2];
    locate(&view->projection, &target.region, at);
    bool is_in_view = rect_holds(view->projection.frame, (float)at[0], (float)at[1]);
    if (!is_in_view && !isinf(factor))
        factor = 1;
    else if (!shows_detail(view, &target))
        factor = pow(factor, HURRY);
    bool arrives = factor >= left && (is_in_view || isinf(factor));
    *camera = approach(view, &target, fmin(factor, left), arrives ? 1 : share);
    seek->zoom = camera->zoom;
    seek->has_arrived = arrives;
    return arrives ? SEEK_ARRIVED : SEEK_STEERED;
}
