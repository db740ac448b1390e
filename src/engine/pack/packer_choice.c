#include "pack/packer_choice.h"

#include "pack/plain_engine.h"
#include "pack/row_engine.h"
#include "pack/slack_engine.h"

struct packer *packer_create(const struct problem *problem, uint64_t turns, bool positions)
{
    if (problem->algorithm == ALGORITHM_SLACK)
        return slack_engine_create(problem, turns, positions);
    if (problem->pieces.unit_fractions)
        return row_engine_create(problem, turns, positions);
    return plain_engine_create(problem, turns);
}

double packer_work(const struct problem *problem, uint64_t turns)
{
    if (problem->algorithm == ALGORITHM_SLACK)
        return slack_engine_estimate_rows(problem, turns);
    if (problem->pieces.unit_fractions)
        return row_engine_estimate_rows(problem, turns);
    return (double)turns;
}
