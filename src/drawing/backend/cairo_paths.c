#include "backend/cairo_paths.h"

#include <math.h>

void trace_set_colour(cairo_t *cairo, struct colour colour)
{
    cairo_set_source_rgba(cairo, colour.r / 255.0, colour.g / 255.0, colour.b / 255.0,
                          colour.a / 255.0);
}

void trace_rounded_rect(cairo_t *cairo, struct rect rect, double radius)
{
    cairo_new_sub_path(cairo);
    cairo_arc(cairo, rect.x1 - radius, rect.y1 - radius, radius, 0, M_PI_2);
    cairo_arc(cairo, rect.x0 + radius, rect.y1 - radius, radius, M_PI_2, M_PI);
    cairo_arc(cairo, rect.x0 + radius, rect.y0 + radius, radius, M_PI, 3 * M_PI_2);
    cairo_arc(cairo, rect.x1 - radius, rect.y0 + radius, radius, 3 * M_PI_2, 2 * M_PI);
    cairo_close_path(cairo);
}

void trace_line(cairo_t *cairo, struct rect ends, double width)
{
    double dx = ends.x1 - ends.x0, dy = ends.y1 - ends.y0;
    double scale = width / 2 / sqrt(dx * dx + dy * dy);
    double side_x = dy * scale, side_y = -dx * scale;
    cairo_move_to(cairo, ends.x0 + side_x, ends.y0 + side_y);
    cairo_line_to(cairo, ends.x1 + side_x, ends.y1 + side_y);
    cairo_line_to(cairo, ends.x1 - side_x, ends.y1 - side_y);
    cairo_line_to(cairo, ends.x0 - side_x, ends.y0 - side_y);
    cairo_close_path(cairo);
}

void trace_outline(cairo_t *cairo, const struct outline *outline, double x, double y, double size)
{
    for (size_t i = 0; i < outline->count; i++) {
        const struct stroke *stroke = &outline->strokes[i];
        double xs[3], ys[3];
        for (int k = 0; k < 3; k++) {
            xs[k] = x + size * stroke->x[k];
            ys[k] = y + size * stroke->y[k];
        }
        if (stroke->kind == STROKE_MOVE)
            cairo_move_to(cairo, xs[0], ys[0]);
        else if (stroke->kind == STROKE_LINE)
            cairo_line_to(cairo, xs[0], ys[0]);
        else
            cairo_curve_to(cairo, xs[0], ys[0], xs[1], ys[1], xs[2], ys[2]);
    }
}
