#include "problem/list_pieces.h"

#include "base/memory.h"

#include <math.h>

static void sides(const struct pieces *pieces, uint64_t n, mpq_t width, mpq_t length)
{
    mpq_set(width, piece_list_short_side(pieces->list, n));
    mpq_set(length, piece_list_long_side(pieces->list, n));
}

static long double area(const struct pieces *pieces, uint64_t n)
{
    return (long double)mpq_get_d(piece_list_short_side(pieces->list, n)) *
           mpq_get_d(piece_list_long_side(pieces->list, n));
}

struct pieces pieces_of_list(struct piece_list *list)
{
    static const struct pieces_functions functions = {.sides = sides, .area = area};
    static const char name[] = "pieces";
    return (struct pieces){
        .functions = &functions, .name = name, .first = 1, .step = 1, .list = list};
}

char *list_roomy_container(const struct piece_list *list)
{
    double total = 0;
    double longest = 0;
    for (uint64_t n = 1; n <= piece_list_count(list); n++) {
        double length = mpq_get_d(piece_list_long_side(list, n));
        total += length * mpq_get_d(piece_list_short_side(list, n));
        longest = fmax(longest, length);
    }
    double side = 1.05 * fmax(longest, sqrt(1.15 * total));
    return memory_format("%.3gx%.3g", side, side);
}
