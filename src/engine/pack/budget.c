#include "pack/budget.h"

#include "base/memory_limit.h"
#include "number/index.h"
#include "pack/packer_choice.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* The program and its libraries, and what a list takes for each of its pieces. */
#define PROGRAM_BYTES 16e6
#define LISTED_PIECE_BYTES 160

/* Memory grows as a power of the turns: about this one in a tight container, and up to 1 in others.
 * A projection allows for a power that is off by the margin, and for an error in the sample. */
#define USUAL_POWER 0.64
#define POWER_MARGIN 0.03
#define SAMPLE_MARGIN 0.9

/* Smaller samples say too little to stop a run on, unless the limit itself is small. */
#define TRUSTED_BYTES 8e6
#define TRUSTED_SHARE_OF_LIMIT (1.0 / 16)

/* The limit follows the memory that is free, so it is read again after this much growth. */
#define GROWTH_BETWEEN_READINGS 16e6

void budget_init(struct budget *budget, const struct problem *problem, double extra_bytes)
{
    const struct pieces *pieces = &problem->pieces;
    double listed = pieces->endless ? 0 : (double)pieces_highest(pieces);
    *budget = (struct budget){
        .fixed_bytes = PROGRAM_BYTES + LISTED_PIECE_BYTES * listed + extra_bytes,
        .limit = (double)memory_limit(),
    };
}

bool budget_wants_sample(const struct budget *budget, uint64_t placed)
{
    return placed >= budget->next_sample;
}

void budget_add_sample(struct budget *budget, uint64_t placed, struct footprint sample)
{
    budget->next_sample = 2 * placed;
    if (!(sample.bytes > 0 && sample.turns > 0))
        return;
    memmove(budget->samples + 1, budget->samples, (BUDGET_SAMPLES - 1) * sizeof sample);
    budget->samples[0] = sample;
    if (budget->sample_count < BUDGET_SAMPLES)
        budget->sample_count++;
}

/* The memory for what grows. */
static double room(const struct budget *budget)
{
    return fmax(0, budget->limit - budget->fixed_bytes);
}

bool budget_is_spent(struct budget *budget, size_t bytes)
{
    if ((double)bytes > budget->bytes_at_reading + GROWTH_BETWEEN_READINGS) {
        budget->limit = (double)memory_limit();
        budget->bytes_at_reading = (double)bytes;
    }
    return (double)bytes > room(budget);
}

static double measured_power(const struct budget *budget)
{
    if (budget->sample_count < 2)
        return USUAL_POWER;
    struct footprint latest = budget->samples[0];
    struct footprint earliest = budget->samples[budget->sample_count - 1];
    double power = log(latest.bytes / earliest.bytes) / log(latest.turns / earliest.turns);
    return fmin(1, fmax(0, power));
}

static double projected_bytes(const struct budget *budget, uint64_t turns, double power)
{
    struct footprint latest = budget->samples[0];
    return latest.bytes * pow((double)turns / latest.turns, power);
}

bool budget_rules_out(const struct budget *budget, uint64_t turns)
{
    struct footprint latest = budget->samples[0];
    double trusted = fmin(TRUSTED_BYTES, TRUSTED_SHARE_OF_LIMIT * room(budget));
    if (!budget->sample_count || latest.bytes < trusted || latest.turns >= (double)turns)
        return false;
    double power = fmin(measured_power(budget), USUAL_POWER) - POWER_MARGIN;
    return SAMPLE_MARGIN * projected_bytes(budget, turns, power) > room(budget);
}

/* Errs low, so that a run of that length really fits. */
static uint64_t turns_that_fit(const struct budget *budget, const struct problem *problem,
                               uint64_t turns, uint64_t placed)
{
    /* A run that ends here holds no more than this one did, until its last few rows. */
    double reached = SAMPLE_MARGIN * (double)placed;
    if (!budget->sample_count)
        return (uint64_t)reached;
    struct footprint latest = budget->samples[0];
    double power = fmax(measured_power(budget), USUAL_POWER) + POWER_MARGIN;
    /* In a short run the overhead is still growing too. */
    double usable = SAMPLE_MARGIN * SAMPLE_MARGIN * fmax(0, room(budget) - 1.5 * latest.overhead);
    double projected = latest.turns * pow(usable / latest.bytes, 1 / power);
    projected = fmin(projected, SAMPLE_MARGIN * (double)turns);
    /* Room to spare makes the growth faster later on, which the samples cannot show yet. */
    double work_most = packer_work(problem, (uint64_t)latest.turns) * usable / latest.bytes;
    while (projected > latest.turns && packer_work(problem, (uint64_t)projected) > work_most)
        projected *= SAMPLE_MARGIN;
    return (uint64_t)fmax(reached, projected);
}

/* Rounds down to two digits, unless that would pass the first piece. */
static uint64_t rounded_index(const struct problem *problem, uint64_t turns)
{
    uint64_t index = problem_index(problem, turns);
    uint64_t unit = 1;
    while ((index - problem->first) / unit >= 100)
        unit *= 10;
    return count_max(problem->first, index - index % unit);
}

char *budget_format_bytes(char text[static 32], double bytes)
{
    if (bytes < 1e9)
        snprintf(text, 32, "%.0f MB", bytes / 1e6);
    else
        snprintf(text, 32, "%.1f GB", bytes / 1e9);
    return text;
}

bool budget_refuse(const struct budget *budget, const struct problem *problem, uint64_t turns,
                   uint64_t placed, struct error *error)
{
    char limit[32];
    char number[INDEX_TEXT];
    budget_format_bytes(limit, budget->limit);
    if (!problem->pieces.endless)
        return error_usage(error,
                           "this list needs more than the %s of memory that there is; it was full "
                           "after %s pieces",
                           limit, index_format(number, placed));

    char advice[96] = "";
    uint64_t fits = turns_that_fit(budget, problem, turns, placed);
    if (fits)
        snprintf(advice, sizeof advice, "; the largest n that fits is about %s",
                 index_format(number, rounded_index(problem, fits)));
    double needed = budget->fixed_bytes;
    if (budget->sample_count)
        needed += projected_bytes(budget, turns, fmax(measured_power(budget), USUAL_POWER));
    if (needed <= budget->limit)
        return error_usage(error, "this run needs more than the %s of memory that there is%s",
                           limit, advice);
    char amount[32];
    return error_usage(error, "this run needs about %s of memory, and there is %s%s",
                       budget_format_bytes(amount, needed), limit, advice);
}
