/* What came of a run, as JSON and as text. Neither depends on the time that it took. */
#pragma once

#include "cli/json.h"
#include "cli/run.h"

/* The summary of `pack`, as an object to add to, and as text written to the run's `summary`. */
cJSON *run_json(const struct run *run);
void run_print(const struct run *run);

/* Writes one more line of a summary, under a label of at most 10 letters. */
void run_print_line(const struct run *run, const char *label, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
