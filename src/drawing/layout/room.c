#include "layout/room.h"

#include <math.h>

struct rect room_cut(struct rect *room, enum edge edge, float depth, float gap)
{
    struct rect band = *room;
    if (edge == EDGE_LEFT) {
        band.x1 = band.x0 + depth;
        room->x0 = band.x1 + gap;
    } else if (edge == EDGE_RIGHT) {
        band.x0 = band.x1 - depth;
        room->x1 = band.x0 - gap;
    } else if (edge == EDGE_TOP) {
        band.y1 = band.y0 + depth;
        room->y0 = band.y1 + gap;
    } else {
        band.y0 = band.y1 - depth;
        room->y1 = band.y0 - gap;
    }
    return band;
}

double room_scale(struct rect room, struct proportions subject)
{
    double scale = fmin(rect_width(room) / subject.width, rect_height(room) / subject.height);
    if (!subject.may_turn)
        return scale;
    return fmax(scale, fmin(rect_width(room) / subject.height, rect_height(room) / subject.width));
}
