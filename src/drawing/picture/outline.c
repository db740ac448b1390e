#include "picture/outline.h"

#include "base/memory.h"

#include <ft2build.h>
#include FT_BBOX_H
#include FT_OUTLINE_H

struct tracer {
    struct outline outline;
    size_t room;
    float unit;
    float x, y; /* the pen */
};

static struct stroke *add_stroke(struct tracer *tracer, enum stroke_kind kind,
                                 const FT_Vector *const points[], int count)
{
    struct outline *outline = &tracer->outline;
    outline->strokes = memory_reserve(outline->strokes, &tracer->room, outline->count + 1,
                                      sizeof *outline->strokes);
    struct stroke *stroke = &outline->strokes[outline->count++];
    *stroke = (struct stroke){.kind = kind};
    for (int i = 0; i < count; i++) {
        stroke->x[i] = (float)points[i]->x * tracer->unit;
        stroke->y[i] = (float)-points[i]->y * tracer->unit;
    }
    tracer->x = stroke->x[count - 1];
    tracer->y = stroke->y[count - 1];
    return stroke;
}

static int move_to(const FT_Vector *to, void *tracer)
{
    add_stroke(tracer, STROKE_MOVE, &to, 1);
    return 0;
}

static int line_to(const FT_Vector *to, void *tracer)
{
    add_stroke(tracer, STROKE_LINE, &to, 1);
    return 0;
}

static int cubic_to(const FT_Vector *a, const FT_Vector *b, const FT_Vector *to, void *tracer)
{
    add_stroke(tracer, STROKE_CURVE, (const FT_Vector *[]){a, b, to}, 3);
    return 0;
}

/* The equal cubic has its controls two thirds of the way from each end to the parabola's. */
static int conic_to(const FT_Vector *control, const FT_Vector *to, void *context)
{
    struct tracer *tracer = context;
    float x = tracer->x, y = tracer->y;
    struct stroke *curve =
        add_stroke(tracer, STROKE_CURVE, (const FT_Vector *[]){control, control, to}, 3);
    curve->x[0] += (x - curve->x[0]) / 3;
    curve->y[0] += (y - curve->y[0]) / 3;
    curve->x[1] += (curve->x[2] - curve->x[1]) / 3;
    curve->y[1] += (curve->y[2] - curve->y[1]) / 3;
    return 0;
}

struct outline outline_convert(FT_Outline *source, float unit)
{
    static const FT_Outline_Funcs steps = {move_to, line_to, conic_to, cubic_to, 0, 0};
    FT_BBox ink = {0};
    FT_Outline_Get_BBox(source, &ink);
    struct tracer tracer = {
        .outline = {.left = (float)ink.xMin * unit,
                    .top = (float)-ink.yMax * unit,
                    .right = (float)ink.xMax * unit,
                    .bottom = (float)-ink.yMin * unit},
        .unit = unit,
    };
    FT_Outline_Decompose(source, &steps, &tracer);
    return tracer.outline;
}
