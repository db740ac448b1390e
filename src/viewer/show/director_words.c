#include "show/director_words.h"

#include "number/index.h"
#include "number/notation.h"
#include "pane/slack_words.h"

#include <math.h>
#include <stdlib.h>

/* In placements. By then the problem has had time to be read. */
#define RULES_FROM 30

void say_opening(struct pane *pane)
{
    const struct problem *problem = pane->timeline.problem;
    const char *rules = "Rule 1: each piece goes into the narrowest free box that holds it.\n"
                        "Rule 2: one cut makes two new boxes of what is left.";
    if (problem->algorithm == ALGORITHM_SLACK)
        rules = slack_words_rules;
    bool states_rules = pane->timeline.shown >= RULES_FROM && problem->pieces.endless;
    explanation_say(&pane->explanation, "%s", states_rules ? rules : "");
}

static const char *width_of(char text[static NOTATION_TEXT], const struct pane *pane,
                            const struct region *box)
{
    double unit = tree_facts(pane->timeline.tree)->unit;
    return notation_math(text, fixed_to_double(region_width(box)) * unit, 2);
}

void say_dive(struct pane *pane, const struct part *first)
{
    char width[NOTATION_TEXT];
    char maker[INDEX_TEXT];
    width_of(width, pane, &first->box);
    if (first->box_name == BOX_CONTAINER)
        explanation_say(&pane->explanation, "The next row goes into the container itself.");
    else if (first->box_name & BOX_OF_BARE_CUT)
        explanation_say(&pane->explanation,
                        "Let us dive to a stripe of the reserve. It is $%s$ wide.", width);
    else
        explanation_say(
            &pane->explanation,
            "A gap is not wasted: it waits until the pieces are small enough.\nLet us "
            "dive to one that piece %s left. It is $%s$ wide.",
            index_format(maker, tree_piece(pane->timeline.tree, box_placement(first->box_name))),
            width);
}

/* How long the container would be if a piece were a centimetre wide, to two digits. */
static void compare_with_a_centimetre(char text[static INDEX_TEXT], const char **unit,
                                      const struct pane *pane, const struct part *piece)
{
    const struct region *container = &tree_facts(pane->timeline.tree)->container;
    double length =
        fixed_to_double(region_length(container)) / fixed_to_double(region_width(&piece->region));
    *unit = "cm";
    if (length >= 1e6) {
        length /= 1e5;
        *unit = "km";
    } else if (length >= 1000) {
        length /= 100;
        *unit = "m";
    }
    double step = pow(10, fmax(0, floor(log10(length)) - 1));
    index_format(text, (uint64_t)fmin(1e18, round(length / step) * step));
}

void say_watch(struct pane *pane, const struct part *first)
{
    char n[INDEX_TEXT];
    char count[INDEX_TEXT];
    char length[INDEX_TEXT];
    const char *unit;
    compare_with_a_centimetre(length, &unit, pane, first);
    const struct problem *problem = pane->timeline.problem;
    const char *reason = "It is now the narrowest box that holds";
    if (problem->algorithm == ALGORITHM_SLACK)
        reason = "It has room for a gap beside";
    else if (problem_move(problem, first->n))
        reason = "It was chosen by hand for";
    explanation_say(&pane->explanation,
                    "%s piece %s, so a row of %s goes in.\nIf these pieces were 1 cm wide, the "
                    "container would be about %s %s long.",
                    reason, index_format(n, first->n), index_format(count, first->row.count),
                    length, unit);
}

void say_pass(struct pane *pane, uint64_t goal)
{
    const struct timeline *timeline = &pane->timeline;
    char count[INDEX_TEXT];
    char area[NOTATION_TEXT];
    index_format(count, goal);
    switch (lround(log10((double)goal)) % 3) {
    case 1:
        explanation_say(&pane->explanation,
                        "Pieces that fit in no gap go into the widest box, which must never run "
                        "out.\nWatch it shrink, on the way to %s pieces.",
                        count);
        break;
    case 2:
        explanation_say(
            &pane->explanation,
            "Only an area of $%s$ is still free, and there is no last piece.\nOn to %s pieces.",
            notation_math(area, tree_free_area(timeline->tree, timeline->shown), 2), count);
        break;
    default:
        explanation_say(&pane->explanation,
                        "The widest box has %.0f%% of the free area. Nobody has proved that it "
                        "always keeps a share.\nOn to %s pieces.",
                        100 * measures_share(&pane->measures, timeline->tree, timeline->shown),
                        count);
    }
}

void say_finale(struct pane *pane)
{
    const struct timeline *timeline = &pane->timeline;
    char count[INDEX_TEXT];
    char digits[BOUND_TEXT];
    char area[NOTATION_TEXT];
    index_format(count, timeline->shown);
    const struct bound *bound = pane_bound(pane);
    if (!bound) {
        explanation_say(&pane->explanation, "%s pieces are in place, and every one has fitted.",
                        count);
        return;
    }
    /* The bound is rounded up first, so that what is shown is still one. */
    notation_math(area, strtod(bound_format(digits, bound->epsilon, 2), NULL), 2);
    explanation_say(&pane->explanation,
                    "%s pieces are in place, and every one has fitted.\nThat proves that all of "
                    "them, without end, fit with at most $%s$ more area.",
                    count, area);
}
