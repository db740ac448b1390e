#include "paint/flight.h"

#include <math.h>

struct flight flight_plan(const struct projection *from, const struct camera *to)
{
    struct flight flight = {.from = from->camera, .to = *to};
    double side = fmax(1, fminf(from->frame.x1 - from->frame.x0, from->frame.y1 - from->frame.y0));
    double apart = hypot(fixed_to_double(to->centre[AXIS_X] - flight.from.centre[AXIS_X]),
                         fixed_to_double(to->centre[AXIS_Y] - flight.from.centre[AXIS_Y]));
    double w0 = 1 / flight.from.zoom, w1 = 1 / to->zoom;
    /* A straight dive is the limit of very near centres, so it needs no case of its own. */
    double d = fmax(2.5 * apart * from->scale * w0 / side, 1e-9 * fmin(w0, w1));
    double rise = (w1 - w0) * (w1 + w0);
    flight.distance = d;
    flight.start = -asinh((rise + d * d) / (2 * w0 * d));
    flight.end = -asinh((rise - d * d) / (2 * w1 * d));
    return flight;
}

double flight_length(const struct flight *flight)
{
    return fabs(flight->end - flight->start);
}

/* Speeds up over the first fifth and slows down over the last, and is steady between. */
static double eased(double t)
{
    const double ramp = 0.2;
    if (t > 0.5)
        return 1 - eased(1 - t);
    return (t < ramp ? t * t / (2 * ramp) : t - ramp / 2) / (1 - ramp);
}

struct camera flight_at(const struct flight *flight, double t)
{
    if (t <= 0)
        return flight->from;
    if (t >= 1 || flight_length(flight) < 1e-6)
        return flight->to;
    double r = flight->start + eased(t) * (flight->end - flight->start);
    double whole = sinh(flight->end - flight->start) * cosh(r);
    double done = sinh(r - flight->start) * cosh(flight->end) / whole;
    double left = sinh(flight->end - r) * cosh(flight->start) / whole;
    /* Measured from the nearer end, where a double's error is far below a pixel. */
    const struct camera *near = done < left ? &flight->from : &flight->to;
    const struct camera *far = done < left ? &flight->to : &flight->from;
    struct camera camera = flight->to;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        camera.centre[axis] =
            near->centre[axis] +
            (fixed)(fmin(done, left) * fixed_to_double(far->centre[axis] - near->centre[axis]));
    camera.zoom = fmax(ZOOM_LEAST, flight->from.zoom * cosh(r) / cosh(flight->start));
    return camera;
}
