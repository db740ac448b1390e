/* Traces a picture's shapes as cairo paths, for the caller to fill. */
#pragma once

#include "picture/picture.h"

#include <cairo.h>

void trace_set_colour(cairo_t *cairo, struct colour colour);
void trace_rounded_rect(cairo_t *cairo, struct rect rect, double radius);
void trace_line(cairo_t *cairo, struct rect ends, double width);
void trace_outline(cairo_t *cairo, const struct outline *outline, double x, double y, double size);
