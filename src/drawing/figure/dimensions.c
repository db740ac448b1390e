#include "figure/dimensions.h"

#include "number/index.h"
#include "pack/plain_engine.h"
#include "picture/typeset.h"
#include "tree/search.h"

#include <math.h>
#include <stdio.h>

#define STEPS_MOST 16

/* A length of under one such part of its edge can do without a dimension. */
#define SLIVER_PARTS 16

bool dimensions_line(struct picture *picture, const struct scene *scene, struct rect ends, float dx,
                     float dy, const char *math)
{
    /* All have one size, which suits the smallest script among them. */
    struct text_style style = typeset_at_least(scene_text(scene, 1, (1 - dx) / 2),
                                               scene->plan.least_type, "\\frac{\\pi^2}{3}");
    struct extent extent = typeset_math(NULL, 0, 0, style, math);
    float length = ends.x1 - ends.x0 + ends.y1 - ends.y0;
    if (length < 0.3F * scene->type + (dx != 0 ? extent.ascent + extent.descent : extent.width))
        return false;
    float off = 0.6F * scene->type, tick = 0.22F * scene->type;
    float width = scene->device.print ? 0.7F * scene->line : scene->line;
    struct rect line = scene_snap_rect(scene,
                                       (struct rect){ends.x0 + dx * off, ends.y0 + dy * off,
                                                     ends.x1 + dx * off, ends.y1 + dy * off},
                                       width);
    float tx = fabsf(dx) * tick, ty = fabsf(dy) * tick;
    picture_line(picture, line, width, style.colour);
    picture_line(picture, (struct rect){line.x0 - tx, line.y0 - ty, line.x0 + tx, line.y0 + ty},
                 width, style.colour);
    picture_line(picture, (struct rect){line.x1 - tx, line.y1 - ty, line.x1 + tx, line.y1 + ty},
                 width, style.colour);
    float gap = 0.35F * scene->type;
    float baseline = 0.25F * style.size;
    if (dy > 0)
        baseline = gap + extent.ascent;
    else if (dy < 0)
        baseline = -gap - extent.descent;
    typeset_math(picture, (line.x0 + line.x1) / 2 + dx * gap, (line.y0 + line.y1) / 2 + baseline,
                 style, math);
    return true;
}

/* The exact coordinates at which anything begins or ends, on each axis. */
struct ruler {
    struct real ticks[2][STEPS_MOST + 2];
    size_t count;
    int bits;
};

static void ruler_init(struct ruler *ruler, const struct scene *scene)
{
    const struct problem *problem = scene->problem;
    ruler->bits = problem->bits;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        for (size_t i = 0; i < STEPS_MOST + 2; i++)
            real_init(&ruler->ticks[axis][i]);
        real_set(&ruler->ticks[axis][1], &problem->container[axis]);
    }
    ruler->count = 2;
    struct packer *plain = plain_engine_create(problem, count_min(scene->shown, STEPS_MOST));
    struct row row;
    while (packer_next(plain, &row)) {
        const struct rectangle *piece = plain->functions->exact_piece(plain);
        for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
            real_add(&ruler->ticks[axis][ruler->count], &piece->corner[axis], &piece->extent[axis]);
        ruler->count++;
    }
    packer_destroy(plain);
}

static void ruler_destroy(struct ruler *ruler)
{
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        for (size_t i = 0; i < STEPS_MOST + 2; i++)
            real_destroy(&ruler->ticks[axis][i]);
}

static const struct real *nearest_tick(const struct ruler *ruler, enum axis axis, fixed position)
{
    const struct real *best = ruler->ticks[axis];
    double least = INFINITY;
    for (size_t i = 0; i < ruler->count; i++) {
        double away =
            fabs(fixed_to_double(real_to_fixed(&ruler->ticks[axis][i], ruler->bits) - position));
        if (away < least) {
            least = away;
            best = &ruler->ticks[axis][i];
        }
    }
    return best;
}

/* Such as \frac{\pi^2}{3}-\frac{17}{6}. */
static void formula(char *text, size_t size, const struct real *length)
{
    int used = 0;
    mpq_t size_of_rational;
    mpq_init(size_of_rational);
    mpq_abs(size_of_rational, length->rational);
    if (length->constant) {
        bool once = mpz_cmp_ui(mpq_numref(length->multiple), 1) == 0;
        char times[32] = "";
        if (!once)
            gmp_snprintf(times, sizeof times, "%Zd", mpq_numref(length->multiple));
        used =
            gmp_snprintf(text, size, "\\frac{%s\\pi^2}{%Zd}%s", times, mpq_denref(length->multiple),
                         mpq_sgn(length->rational) < 0 ? "-" : "+");
    }
    gmp_snprintf(text + used, size - (size_t)used, "\\frac{%Zd}{%Zd}", mpq_numref(size_of_rational),
                 mpq_denref(size_of_rational));
    mpq_clear(size_of_rational);
}

static bool draw_edge(struct picture *picture, const struct scene *scene, const struct ruler *ruler,
                      enum axis axis, bool far)
{
    struct projection projection = scene_projection(scene);
    struct region ground = scene_ground(scene);
    struct region edge = ground;
    edge.low[axis_other(axis)] = edge.high[axis_other(axis)] =
        far ? ground.high[axis_other(axis)] : ground.low[axis_other(axis)];
    /* What lies along the edge is found by looking just inside it. */
    fixed inside = region_width(&ground) >> 40;
    fixed point[2];
    point[axis_other(axis)] = edge.low[axis_other(axis)] + (far ? -inside : inside);
    bool horizontal = (axis == AXIS_X) != scene->camera.sideways;
    float outwards = far ? 1 : -1;
    /* Upright, the container's y runs against the device's. */
    if (horizontal && !scene->camera.sideways)
        outwards = -outwards;
    struct real length;
    real_init(&length);
    bool complete = true;
    for (; edge.low[axis] + inside < ground.high[axis]; edge.low[axis] = edge.high[axis]) {
        point[axis] = edge.low[axis] + inside;
        edge.high[axis] = search_point(scene->tree, point, scene->shown).region.high[axis];
        real_subtract(&length, nearest_tick(ruler, axis, edge.high[axis]),
                      nearest_tick(ruler, axis, edge.low[axis]));
        char math[256];
        formula(math, sizeof math, &length);
        bool drawn = dimensions_line(picture, scene, projection_rect(&projection, &edge),
                                     horizontal ? 0 : outwards, horizontal ? outwards : 0, math);
        if (!drawn && region_extent(&edge, axis) > region_extent(&ground, axis) / SLIVER_PARTS)
            complete = false;
    }
    real_destroy(&length);
    return complete;
}

bool dimensions_draw(struct picture *picture, const struct scene *scene)
{
    struct ruler ruler;
    ruler_init(&ruler, scene);
    bool complete = true;
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        bool near = draw_edge(picture, scene, &ruler, axis, false);
        bool far = draw_edge(picture, scene, &ruler, axis, true);
        complete = complete && near && far;
    }
    ruler_destroy(&ruler);
    return complete;
}
