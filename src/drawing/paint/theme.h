/* The colours of each theme. */
#pragma once

#include "paint/style.h"
#include "picture/picture.h"

#define THEME_SHADES 1024

struct theme {
    struct colour background, free; /* outside the container, and its free boxes */
    struct colour ink, border, cut; /* edges of pieces, of the container, and cuts */
    struct colour text, faint;      /* outside the pieces */
    struct colour panel, rule;      /* cards, and the hairlines round them */
    struct colour rule_1, rule_2;   /* the chosen box and the cut */
    struct colour pale_text;        /* on a dark piece */
    struct colour highlight, warning;
    struct colour other_highlights[2]; /* of that hue, but darker or paler */
    /* A small piece's lines are at most this share of its side, so that they never make a blot. */
    float ink_share;
    enum face face;
    struct colour shades[THEME_SHADES]; /* from the first piece to the newest */
    struct colour glows[THEME_SHADES];  /* from the largest piece that glows to the smallest */
    struct colour dusk; /* what the other pieces fade towards, so that the glow stands out */
    float dusk_most;
};

const struct theme *theme_get(enum theme_name name);

/* The same, but the paper theme has no colour other than its highlight. */
const struct theme *theme_for_print(enum theme_name name);

/* A highlight that stands out among pieces of this fill, even when it is printed in grey. */
struct colour theme_highlight_among(const struct theme *theme, struct colour fill);

/* `position` is from 0 to 1. */
struct colour theme_shade(const struct theme *theme, double position);

/* The ratio of two opaque colours' luminances, from 1 to 21, as WCAG 2 defines it. */
double colour_contrast(struct colour a, struct colour b);

/* The colour for text on a piece. Its contrast is at least 4.5. */
struct colour theme_text_on(const struct theme *theme, struct colour fill);

struct colour colour_mix(struct colour a, struct colour b, float share_of_b);
struct colour colour_faded(struct colour colour, float opacity);
