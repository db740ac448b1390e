#include "paint/tag.h"

#include "picture/typeset.h"

#include <math.h>

static struct text_style tag_text(const struct scene *scene, struct colour colour)
{
    return (struct text_style){FACE_SANS, 13 * scene_interface(scene), colour, 0.5F};
}

struct rect tag_rect(const struct scene *scene, float x, float y, const char *math)
{
    struct text_style style = tag_text(scene, scene->theme->text);
    float half_width = typeset_math(NULL, 0, 0, style, math).width / 2 + 0.4F * style.size;
    float half_height = 0.8F * style.size;
    return (struct rect){roundf(x - half_width), roundf(y - half_height), roundf(x + half_width),
                         roundf(y + half_height)};
}

void tag_draw(struct picture *picture, const struct scene *scene, struct rect rect,
              struct colour colour, const char *math)
{
    struct text_style style = tag_text(scene, colour);
    picture_rect(picture, rect_grown(rect, 1), 0.3F * style.size + 1, colour);
    picture_rect(picture, rect, 0.3F * style.size, scene->theme->panel);
    typeset_math(picture, (rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2 + 0.37F * style.size,
                 style, math);
}

bool tag_group_add(struct tag_group *group, struct rect rect)
{
    if (group->count == TAGS_MOST)
        return false;
    for (size_t i = 0; i < group->count; i++)
        if (!rect_is_empty(rect_intersection(rect_grown(group->rects[i], 2), rect)))
            return false;
    group->rects[group->count++] = rect;
    return true;
}

void tag_point_at(struct picture *picture, const struct scene *scene, struct rect subject,
                  struct colour colour, const char *math)
{
    struct rect frame = scene->frame;
    subject = rect_intersection(rect_grown(subject, 0.5F), frame);
    if (rect_is_empty(subject))
        return;
    struct rect size = tag_rect(scene, 0, 0, math);
    float gap = 2 * size.y1;
    float from_x = (subject.x0 + subject.x1) / 2;
    float from_y = (subject.y0 + subject.y1) / 2;
    float x = from_x;
    float y = from_y;
    /* It goes off the subject's longer side: above or to the right, if there is room. */
    if (subject.x1 - subject.x0 >= subject.y1 - subject.y0) {
        bool above = subject.y0 - gap + size.y0 > frame.y0 + gap / 2;
        from_y = above ? subject.y0 : subject.y1;
        y = above ? from_y - gap : from_y + gap;
    } else {
        bool right = subject.x1 + gap + 2 * size.x1 < frame.x1;
        from_x = right ? subject.x1 : subject.x0;
        x = right ? from_x + gap / 2 + size.x1 : from_x - gap / 2 - size.x1;
    }
    x = fmaxf(frame.x0 + size.x1 + 2, fminf(x, frame.x1 - size.x1 - 2));
    y = fmaxf(frame.y0 + size.y1 + 2, fminf(y, scene->floor - size.y1 - 2));
    picture_line(picture, (struct rect){from_x, from_y, x, y}, scene->line, colour);
    tag_draw(picture, scene, tag_rect(scene, x, y, math), colour, math);
}
