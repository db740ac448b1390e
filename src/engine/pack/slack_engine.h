/* Slack-Pack, by Kislovskiy, Lerner and Senkevich, a whole row at a time. docs/slack-pack.md has
 * its rules, and tests/unit/plain_slack.h follows them a piece at a time. */
#pragma once

#include "pack/packer.h"

/* As row_engine_create, for squares or rectangles that are neither swapped nor moved by hand. */
struct packer *slack_engine_create(const struct problem *problem, uint64_t turns, bool positions);

/* About how many rows a run of `turns` has. */
double slack_engine_estimate_rows(const struct problem *problem, uint64_t turns);
