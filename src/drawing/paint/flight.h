/* The smooth way from one camera to another: out until both ends are in sight, across, and in.
 *
 * It is a geodesic of the hyperbolic half-plane whose height is the width of the view, the path
 * that van Wijk and Nuij (2003) found to look shortest. */
#pragma once

#include "paint/camera.h"

struct flight {
    struct camera from, to;
    double distance;   /* between the centres, in the unit in which a view is 1/zoom wide */
    double start, end; /* the geodesic's own parameter */
};

/* `from` is the projection's camera. */
struct flight flight_plan(const struct projection *from, const struct camera *to);

/* How long it looks, in e-foldings of the zoom. */
double flight_length(const struct flight *flight);

/* The camera a share t of the way, eased at both ends. t = 1 gives `to` exactly. */
struct camera flight_at(const struct flight *flight, double t);
