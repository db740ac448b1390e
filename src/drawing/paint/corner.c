#include "paint/corner.h"

#include <math.h>

static float overlap(struct rect a, struct rect b)
{
    struct rect both = rect_intersection(a, b);
    return rect_is_empty(both) ? 0 : (both.x1 - both.x0) * (both.y1 - both.y0);
}

struct rect corner_rect(const struct scene *scene, enum corner corner, float width, float height)
{
    float margin = CARD_MARGIN * scene->type;
    bool left = corner == CORNER_TOP_LEFT || corner == CORNER_BOTTOM_LEFT;
    bool top = corner == CORNER_TOP_LEFT || corner == CORNER_TOP_RIGHT;
    float x = roundf(left ? scene->frame.x0 + margin : scene->frame.x1 - margin - width);
    float y = roundf(top ? scene->frame.y0 + margin : scene->floor - margin - height);
    return (struct rect){x, y, x + roundf(width), y + roundf(height)};
}

struct rect corner_best(const struct scene *scene, struct rect subject, float width, float height)
{
    static const enum corner corners[] = {CORNER_TOP_RIGHT, CORNER_TOP_LEFT, CORNER_BOTTOM_RIGHT,
                                          CORNER_BOTTOM_LEFT};
    struct projection projection = scene_projection(scene);
    struct region ground = scene_ground(scene);
    struct rect container = projection_rect(&projection, &ground);
    struct rect best = {0};
    struct rect clear = rect_grown(subject, 0.3F * scene->type);
    float least = INFINITY;
    for (int i = 0; i < 4; i++) {
        struct rect card = corner_rect(scene, corners[i], width, height);
        float cost = overlap(card, container);
        if (overlap(card, clear) > 0)
            cost += 2 * width * height;
        cost += 0.05F * height *
                hypotf(card.x0 + card.x1 - subject.x0 - subject.x1,
                       card.y0 + card.y1 - subject.y0 - subject.y1);
        if (cost < least) {
            least = cost;
            best = card;
        }
    }
    return best;
}
