/* Where the viewer stands, and the map from the container to a rectangle of the picture. It knows
 * nothing of windows.
 *
 * The centre is kept in fixed point and subtracted before anything becomes a double, so the map is
 * good to a small part of a pixel at any zoom. */
#pragma once

#include "picture/picture.h"
#include "tree/region.h"

#define ZOOM_LEAST 0.1
#define ZOOM_MOST 1e27

enum facing { FACING_AUTO, FACING_UPRIGHT, FACING_SIDEWAYS };

struct camera {
    fixed centre[2];
    double zoom;   /* 1 fits the container */
    bool sideways; /* y points right and x down, instead of up and right */
};

struct projection {
    struct camera camera;
    struct region container;
    struct rect frame;
    double scale; /* device units to an ulp */
};

static inline enum facing camera_facing(const struct camera *camera)
{
    return camera->sideways ? FACING_SIDEWAYS : FACING_UPRIGHT;
}

/* The camera that shows the whole container. */
struct camera camera_fit(const struct region *container, bool sideways);

/* Whether the region fills the frame better when turned sideways. */
bool camera_prefers_sideways(const struct region *region, struct rect frame);

struct projection projection_make(const struct camera *camera, const struct region *container,
                                  struct rect frame);

/* Device coordinates, not clipped. */
void projection_point(const struct projection *projection, const fixed point[2], double *x,
                      double *y);

/* Clipped to a little beyond the frame, so that it is safe to draw. */
struct rect projection_rect(const struct projection *projection, const struct region *region);

/* A length in device units as one in the container, and at most the container's own length. */
fixed projection_length(const struct projection *projection, double length);

/* The point at device coordinates, kept within half a container of the container. */
void projection_unproject(const struct projection *projection, double x, double y, fixed point[2]);

/* What the frame shows when grown by `margin` device units. */
struct region projection_visible(const struct projection *projection, double margin);

/* The camera after the picture is dragged by (dx, dy). */
struct camera projection_panned(const struct projection *projection, double dx, double dy);

/* The camera after zooming by `factor`, with the point at (x, y) staying put. */
struct camera projection_zoomed(const struct projection *projection, double factor, double x,
                                double y);

/* The camera on which a region just fits into `share` of the frame. */
struct camera projection_framing(const struct projection *projection, const struct region *region,
                                 double share);

/* The camera on which a region just fits into `inner`, a part of the frame. */
struct camera projection_fitting(const struct projection *projection, const struct region *region,
                                 struct rect inner);

/* The camera on which a region's long side is `share` of the frame's short side. */
struct camera projection_focusing(const struct projection *projection, const struct region *region,
                                  double share);
