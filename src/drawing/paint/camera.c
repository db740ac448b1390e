#include "paint/camera.h"

#include <math.h>

/* Around the fitted container, as a share of the frame's short side. */
#define MARGIN 0.07

/* Further outside the frame than any line is thick. */
#define OVERHANG 256

/* The extent of the frame in the direction in which an axis of the container runs. */
static double frame_extent(struct rect frame, bool sideways, enum axis axis)
{
    bool horizontal = (axis == AXIS_X) != sideways;
    return fmax(1, horizontal ? frame.x1 - frame.x0 : frame.y1 - frame.y0);
}

static double short_side(struct rect frame)
{
    return fmin(frame_extent(frame, false, AXIS_X), frame_extent(frame, false, AXIS_Y));
}

static double fitting_scale(const struct region *region, struct rect frame, bool sideways,
                            double margin)
{
    double scale = INFINITY;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        scale = fmin(scale, (frame_extent(frame, sideways, axis) - 2 * margin * short_side(frame)) /
                                fixed_to_double(fixed_max(1, region_extent(region, axis))));
    return scale;
}

struct camera camera_fit(const struct region *container, bool sideways)
{
    return (struct camera){
        {region_middle(container, AXIS_X), region_middle(container, AXIS_Y)}, 1, sideways};
}

bool camera_prefers_sideways(const struct region *region, struct rect frame)
{
    return fitting_scale(region, frame, true, MARGIN) >
           1.001 * fitting_scale(region, frame, false, MARGIN);
}

struct projection projection_make(const struct camera *camera, const struct region *container,
                                  struct rect frame)
{
    return (struct projection){*camera, *container, frame,
                               camera->zoom *
                                   fitting_scale(container, frame, camera->sideways, MARGIN)};
}

void projection_point(const struct projection *projection, const fixed point[2], double *x,
                      double *y)
{
    const struct camera *camera = &projection->camera;
    double u = fixed_to_double(point[AXIS_X] - camera->centre[AXIS_X]) * projection->scale;
    double v = fixed_to_double(point[AXIS_Y] - camera->centre[AXIS_Y]) * projection->scale;
    *x = (projection->frame.x0 + projection->frame.x1) / 2 + (camera->sideways ? v : u);
    *y = (projection->frame.y0 + projection->frame.y1) / 2 + (camera->sideways ? u : -v);
}

static float clipped(double value, float low, float high)
{
    if (value < low - OVERHANG)
        return low - OVERHANG;
    if (value > high + OVERHANG)
        return high + OVERHANG;
    return (float)value;
}

struct rect projection_rect(const struct projection *projection, const struct region *region)
{
    double x0, y0, x1, y1;
    projection_point(projection, region->low, &x0, &y0);
    projection_point(projection, region->high, &x1, &y1);
    struct rect frame = projection->frame;
    /* Upright, the region's upper corner has the lower y on the device. */
    bool sideways = projection->camera.sideways;
    double top = sideways ? y0 : y1;
    double bottom = sideways ? y1 : y0;
    return (struct rect){clipped(x0, frame.x0, frame.x1), clipped(top, frame.y0, frame.y1),
                         clipped(x1, frame.x0, frame.x1), clipped(bottom, frame.y0, frame.y1)};
}

fixed projection_length(const struct projection *projection, double length)
{
    fixed most = region_length(&projection->container);
    double ulps = length / projection->scale;
    return ulps < fixed_to_double(most) ? (fixed)ulps : most;
}

/* The container is below 2^126 ulps long, so no difference of two such points overflows. */
static fixed moved(const struct projection *projection, enum axis axis, double distance)
{
    fixed reach = region_length(&projection->container) / 2;
    fixed centre = projection->camera.centre[axis];
    fixed high = projection->container.high[axis] + reach;
    double ulps = distance / projection->scale;
    if (ulps <= fixed_to_double(-reach - centre))
        return -reach;
    if (ulps >= fixed_to_double(high - centre))
        return high;
    return centre + (fixed)ulps;
}

static void offset(const struct projection *projection, double dx, double dy, fixed point[2])
{
    bool sideways = projection->camera.sideways;
    point[AXIS_X] = moved(projection, AXIS_X, sideways ? dy : dx);
    point[AXIS_Y] = moved(projection, AXIS_Y, sideways ? dx : -dy);
}

void projection_unproject(const struct projection *projection, double x, double y, fixed point[2])
{
    struct rect frame = projection->frame;
    offset(projection, x - (frame.x0 + frame.x1) / 2, y - (frame.y0 + frame.y1) / 2, point);
}

struct region projection_visible(const struct projection *projection, double margin)
{
    struct region region;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        double half = frame_extent(projection->frame, projection->camera.sideways, axis) / 2;
        region.low[axis] = moved(projection, axis, -half - margin);
        region.high[axis] = moved(projection, axis, half + margin);
    }
    return region;
}

struct camera projection_panned(const struct projection *projection, double dx, double dy)
{
    struct camera camera = projection->camera;
    offset(projection, -dx, -dy, camera.centre);
    return camera;
}

static double allowed(double zoom)
{
    return fmin(ZOOM_MOST, fmax(ZOOM_LEAST, zoom));
}

struct camera projection_zoomed(const struct projection *projection, double factor, double x,
                                double y)
{
    struct rect frame = projection->frame;
    struct camera camera = projection->camera;
    camera.zoom = allowed(camera.zoom * factor);
    double share = 1 - projection->camera.zoom / camera.zoom;
    offset(projection, (x - (frame.x0 + frame.x1) / 2) * share,
           (y - (frame.y0 + frame.y1) / 2) * share, camera.centre);
    return camera;
}

static struct camera centred(const struct projection *projection, const struct region *region,
                             double scale)
{
    struct camera camera = camera_fit(region, projection->camera.sideways);
    camera.zoom = allowed(
        scale / fitting_scale(&projection->container, projection->frame, camera.sideways, MARGIN));
    return camera;
}

struct camera projection_framing(const struct projection *projection, const struct region *region,
                                 double share)
{
    return centred(projection, region,
                   share *
                       fitting_scale(region, projection->frame, projection->camera.sideways, 0));
}

struct camera projection_fitting(const struct projection *projection, const struct region *region,
                                 struct rect inner)
{
    struct rect frame = projection->frame;
    struct camera camera =
        centred(projection, region, fitting_scale(region, inner, projection->camera.sideways, 0));
    struct projection middle = projection_make(&camera, &projection->container, frame);
    return projection_panned(&middle, (inner.x0 + inner.x1 - frame.x0 - frame.x1) / 2,
                             (inner.y0 + inner.y1 - frame.y0 - frame.y1) / 2);
}

struct camera projection_focusing(const struct projection *projection, const struct region *region,
                                  double share)
{
    return centred(projection, region,
                   share * short_side(projection->frame) /
                       fixed_to_double(fixed_max(1, region_length(region))));
}
