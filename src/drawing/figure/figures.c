#include "figure/figures.h"

#include "problem/families.h"

#define EARLY                                                                                      \
    .family = &family_squares, .page = "90mmx90mm", .omitted = 1, .cuts = true,                    \
    .dimensions = true, .room = {4.8F, 2.7F, 4.8F, 2.7F}
#define BARE .room = {0.3F, 0.3F, 0.3F, 0.3F}

static const struct figure figures[FIGURE_COUNT + 1] = {
    {0},
    {"the squares after 1/3", EARLY, .last = 3, .named_boxes = true},
    {"the squares after 1/4", EARLY, .last = 4},
    {"the squares after 1/5", EARLY, .last = 5},
    {"the squares after 1/7", EARLY, .last = 7},
    {"the squares after 1/1000", &family_squares, "115mmx180mm", .last = 1000, .omitted = 1, BARE},
    {"the strip, not to scale", &family_squares, "140mmx66mm", .last = 1000,
     .room = {1.2F, 0.5F, 3.4F, 8.6F}},
    {"the odd squares, stuck at 1/33", &family_odd, "90mmx120mm", .last = 999, .unswapped = true,
     .room = {0.3F, 0.6F, 9.6F, 0.6F}},
    {"the odd squares after 1/999", &family_odd, "87mmx180mm", .last = 999, BARE},
    {"the rectangles after the 1000th", &family_rectangles, "150mmx113mm", .last = 1000,
     .omitted = 2, BARE},
};

const struct figure *figure_get(int number)
{
    return &figures[number];
}

bool figure_parse(const char *text, int *number, struct error *error)
{
    if (text[0] < '1' || text[0] > '0' + FIGURE_COUNT || text[1])
        return error_usage(error, "there is no figure '%.60s'; they are 1 to %d", text,
                           FIGURE_COUNT);
    *number = text[0] - '0';
    return true;
}

const struct problem *figure_problem(int number, struct error *error)
{
    const struct figure *figure = figure_get(number);
    struct problem_spec spec = {
        .pieces = *figure->family, .last = figure->last, .swaps_stated = figure->unswapped};
    return problem_make(&spec, error);
}

bool figure_suits(int number, const struct problem *problem, struct error *error)
{
    const struct pieces *family = figure_get(number)->family;
    if (!number || (pieces_equal(&problem->pieces, family) && problem_is_as_posed(problem)))
        return true;
    return error_usage(error, "figure %d is of %s as the paper poses it", number, family->name);
}
