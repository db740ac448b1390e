/* Keeping a run within the memory that there is, by watching how it grows.
 *
 * No formula gives a run's memory in advance: a container with room to spare may need a hundred
 * times more than a tight one, or less. So a run is sampled each time its turns double, and the
 * samples are projected to its end. */
#pragma once

#include "pack/packer.h"

/* The growth is measured across this many samples. */
#define BUDGET_SAMPLES 5

struct budget {
    double fixed_bytes; /* that the program needs beside what grows */
    double limit;
    double bytes_at_reading;                  /* that were in use when the limit was last read */
    uint64_t next_sample;                     /* in placements */
    struct footprint samples[BUDGET_SAMPLES]; /* the latest first */
    size_t sample_count;
};

/* `extra_bytes` is what the caller needs beside the program itself and the problem. */
void budget_init(struct budget *budget, const struct problem *problem, double extra_bytes);

/* Whether to add a sample, now that so many pieces are placed. Empty samples are passed over. */
bool budget_wants_sample(const struct budget *budget, uint64_t placed);
void budget_add_sample(struct budget *budget, uint64_t placed, struct footprint sample);

/* Whether `bytes` of what grows are too many. */
bool budget_is_spent(struct budget *budget, size_t bytes);

/* Whether a run of `turns` cannot fit, even if it grows more slowly from now on than any that we
 * know. */
bool budget_rules_out(const struct budget *budget, uint64_t turns);

/* Sets the error for a run of `turns` that does not fit, with the largest n that does, and is
 * false. `placed` is how far the run has come. */
bool budget_refuse(const struct budget *budget, const struct problem *problem, uint64_t turns,
                   uint64_t placed, struct error *error);

/* Writes a rounded amount with its unit, "1.4 GB", and returns `text`. */
char *budget_format_bytes(char text[static 32], double bytes);
