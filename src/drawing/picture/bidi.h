/* Orders text that mixes left-to-right and right-to-left scripts, by Unicode's bidirectional
 * algorithm as FriBidi implements it. Each character gets a level: even levels run from left to
 * right, odd ones from right to left, and a higher level is nested in a lower one. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Stands for something that is not text, such as a formula. It has no direction of its own. */
enum { BIDI_OBJECT = 0xfffc };

/* Text between these two takes its direction from its own first letter, not from the sentence. */
#define BIDI_ISOLATE(text) "\u2068" text "\u2069"

/* A stretch of a line that is moved as a whole. */
struct bidi_run {
    size_t first, end; /* characters */
    uint8_t level;
    float width;
    float left; /* set by bidi_arrange */
};

static inline bool bidi_is_right_to_left(uint8_t level)
{
    return level % 2 == 1;
}

/* The levels of one paragraph, whose direction is that of its first letter. The caller frees. */
uint8_t *bidi_levels(const uint32_t *characters, size_t count);

/* Places a line's runs, given in reading order, side by side from 0. Returns their width. */
float bidi_arrange(struct bidi_run *runs, size_t count);
