#include "figure/drawn_part.h"

#include "figure/figures.h"

const struct scene *drawn_scene_at(const struct scene *scene, const float point[2])
{
    bool in_second = scene->second && rect_holds(scene->second->frame, point[0], point[1]);
    return in_second ? scene->second : scene;
}

bool part_is_drawn(const struct part *part, int figure)
{
    bool omitted = part->kind == PART_PIECE && part->placement < figure_get(figure)->omitted;
    return part->kind && !omitted && figure != FIGURE_STRIP;
}

struct part drawn_part_at(const struct scene *scene, const fixed point[2])
{
    struct part part = search_point(scene->tree, point, scene->shown);
    return part_is_drawn(&part, scene->style->figure) ? part : (struct part){0};
}

struct part drawn_part_under(const struct scene *scene, const float point[2])
{
    if (!rect_holds(scene->frame, point[0], point[1]))
        return (struct part){0};
    struct projection projection = scene_projection(scene);
    fixed place[2];
    projection_unproject(&projection, point[0], point[1], place);
    return drawn_part_at(scene, place);
}
