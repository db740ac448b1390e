#include "show/director_words.h"

#include "base/utf8.h"
#include "number/index.h"
#include "number/notation.h"
#include "show/rule_words.h"

#include <math.h>
#include <stdlib.h>

/* In placements. By then the problem has had time to be read. */
#define RULES_FROM 30

static const char *width_of(char text[static NOTATION_TEXT], const struct pane *pane,
                            const struct region *box)
{
    double unit = tree_facts(pane->timeline.tree)->unit;
    return notation_math(text, fixed_to_double(region_width(box)) * unit, 2);
}

static void say_dive(char *text, struct pane *pane, const struct part *first)
{
    char width[NOTATION_TEXT];
    char maker[INDEX_TEXT];
    width_of(width, pane, &first->box);
    if (first->box_name == BOX_CONTAINER)
        utf8_format(text, NARRATION_TEXT, "The next row goes into the container itself.");
    else if (first->box_name & BOX_OF_BARE_CUT)
        utf8_format(text, NARRATION_TEXT,
                    "Let us dive to a stripe of the reserve. It is $%s$ wide.", width);
    else
        utf8_format(
            text, NARRATION_TEXT,
            "A gap is not wasted: it waits until the pieces are small enough.\nLet us "
            "dive to one that piece %s left. It is $%s$ wide.",
            index_format(maker, tree_piece(pane->timeline.tree, box_placement(first->box_name))),
            width);
}

char *container_at_scale(char text[static SCALE_TEXT], const struct row_tree *tree,
                         const struct region *piece)
{
    double length = fixed_to_double(region_length(&tree_facts(tree)->container)) /
                    fixed_to_double(region_width(piece));
    const char *unit = "cm";
    if (length >= 1e6) {
        length /= 1e5;
        unit = "km";
    } else if (length >= 1000) {
        length /= 100;
        unit = "m";
    }
    double step = pow(10, fmax(0, floor(log10(length)) - 1));
    char number[INDEX_TEXT];
    index_format(number, (uint64_t)fmin(1e18, round(length / step) * step));
    utf8_format(text, SCALE_TEXT, "%s %s", number, unit);
    return text;
}

static void say_watch(char *text, struct pane *pane, const struct part *first)
{
    char n[INDEX_TEXT];
    char count[INDEX_TEXT];
    char length[SCALE_TEXT];
    container_at_scale(length, pane->timeline.tree, &first->region);
    const struct problem *problem = pane->timeline.problem;
    const char *reason = rule_words_of(problem)->chooses;
    if (problem_move(problem, first->n))
        reason = "It was chosen by hand for";
    utf8_format(text, NARRATION_TEXT,
                "%s piece %s, so a row of %s goes in.\nIf these pieces were 1 cm wide, the "
                "container would be about %s long.",
                reason, index_format(n, first->n), index_format(count, first->row.count), length);
}

static void say_pass(char *text, struct pane *pane, uint64_t goal)
{
    const struct timeline *timeline = &pane->timeline;
    char count[INDEX_TEXT];
    char area[NOTATION_TEXT];
    index_format(count, goal);
    switch (lround(log10((double)goal)) % 3) {
    case 1:
        utf8_format(text, NARRATION_TEXT,
                    "Pieces that fit in no gap go into the widest box, which must never run "
                    "out.\nWatch it shrink, on the way to %s pieces.",
                    count);
        break;
    case 2:
        utf8_format(
            text, NARRATION_TEXT,
            "Only an area of $%s$ is still free, and there is no last piece.\nOn to %s pieces.",
            notation_math(area, tree_free_area(timeline->tree, timeline->shown), 3), count);
        break;
    default:
        utf8_format(text, NARRATION_TEXT,
                    "The widest box has %.0f%% of the free area. Nobody has proved that it "
                    "always keeps a share.\nOn to %s pieces.",
                    100 * measures_share(&pane->measures, timeline->tree, timeline->shown), count);
    }
}

static void say_finale(char *text, struct pane *pane)
{
    const struct timeline *timeline = &pane->timeline;
    char count[INDEX_TEXT];
    char digits[BOUND_TEXT];
    char area[NOTATION_TEXT];
    index_format(count, timeline->shown);
    const struct bound *bound = pane_bound(pane);
    if (!bound) {
        utf8_format(text, NARRATION_TEXT, "%s pieces are in place, and every one has fitted.",
                    count);
        return;
    }
    /* The bound is rounded up first, so that what is shown is still one. */
    notation_math(area, strtod(bound_format(digits, bound->epsilon, 2), NULL), 2);
    utf8_format(text, NARRATION_TEXT,
                "%s pieces are in place, and every one has fitted.\nThat proves that all of "
                "them, without end, fit with at most $%s$ more area.",
                count, area);
}

bool director_words(char text[static NARRATION_TEXT], const struct director *director,
                    struct pane *pane)
{
    const struct timeline *timeline = &pane->timeline;
    switch (director->topic) {
    case SHOT_OPENING:
        utf8_format(text, NARRATION_TEXT, "%s", rule_words_of(timeline->problem)->rules);
        return timeline->shown >= RULES_FROM && timeline->problem->pieces.endless;
    case SHOT_DIVE:
        say_dive(text, pane, &director->row);
        return true;
    case SHOT_WATCH:
        say_watch(text, pane, &director->row);
        return true;
    case SHOT_DRAW_BACK:
    case SHOT_PASS:
        say_pass(text, pane, director->decade);
        return true;
    case SHOT_FINALE:
        say_finale(text, pane);
        return true;
    case SHOT_REWIND:
        utf8_format(text, NARRATION_TEXT, "Back to the start.");
        return true;
    default:
        return false;
    }
}
