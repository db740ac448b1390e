#include "paint/counter.h"

#include "number/index.h"
#include "picture/typeset.h"

#include <string.h>

void counter_format(char math[static COUNTER_TEXT], char name, uint64_t index)
{
    char digits[INDEX_TEXT];
    char *end = math;
    *end++ = name;
    *end++ = '=';
    for (const char *c = index_format(digits, index); *c; c++) {
        if (*c == ',')
            end = stpcpy(end, "\\,");
        else
            *end++ = *c;
    }
    *end = 0;
}

static uint64_t index_shown(const struct scene *scene)
{
    return problem_index(scene->problem, scene->shown);
}

struct rect counter_size(const struct scene *scene)
{
    char math[COUNTER_TEXT];
    /* A still picture does not store where its run would end, so it must not depend on that. */
    uint64_t last = scene->live || scene->in_film ? scene->problem->last : 0;
    counter_format(math, 'n', count_max(index_shown(scene), last));
    struct text_style style = scene_text(scene, 1, 0);
    return (struct rect){0, 0, typeset_math(NULL, 0, 0, style, math).width, 1.4F * style.size};
}

/* It starts at the same place whatever its digits, so that a film's counter holds still. */
void counter_draw(struct picture *picture, const struct scene *scene, struct rect room)
{
    char math[COUNTER_TEXT];
    counter_format(math, 'n', index_shown(scene));
    struct text_style style = scene_text(scene, 1, 0);
    typeset_math(picture, room.x1 - counter_size(scene).x1, room.y1 - 0.35F * style.size, style,
                 math);
}
