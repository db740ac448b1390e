/* What the narration says of Slack-Pack's steps. Each text is as for typeset_caption. */
#pragma once

#include "paint/scene.h"

/* The algorithm in two lines. */
extern const char slack_words_rules[];

/* For BEAT_BOXES and BEAT_CHOICE of piece n, which comes after `shown` placements. */
void slack_words_beat(char text[static NARRATION_TEXT], const struct row_tree *tree, uint64_t shown,
                      uint64_t n, enum beat beat);

/* Once the piece is placed. */
extern const char slack_words_placed[];
