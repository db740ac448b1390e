#include "show/director_words.h"

#include "base/utf8.h"
#include "number/index.h"
#include "number/notation.h"
#include "show/rule_words.h"

#include <math.h>
#include <stdlib.h>

static const char *width_of(char text[static NOTATION_TEXT], const struct pane *pane,
                            const struct region *box)
{
    double unit = tree_facts(pane->timeline.tree)->unit;
    return notation_math(text, fixed_to_double(region_width(box)) * unit, 2);
}

static void say_gap(char *text, struct pane *pane, const struct part *first, const char *lead)
{
    char width[NOTATION_TEXT];
    char maker[INDEX_TEXT];
    width_of(width, pane, &first->box);
    if (first->box_name == BOX_CONTAINER) {
        utf8_format(text, NARRATION_TEXT, "The next row goes into the container itself.");
    } else if (first->box_name & BOX_OF_BARE_CUT) {
        utf8_format(text, NARRATION_TEXT, "This stripe of the reserve is $%s$ wide.", width);
    } else {
        index_format(maker, tree_piece(pane->timeline.tree, box_placement(first->box_name)));
        utf8_format(text, NARRATION_TEXT, "%s\nPiece %s left this gap, which is $%s$ wide.", lead,
                    maker, width);
    }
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

static void say_row(char *text, const struct problem *problem, const struct part *first)
{
    char n[INDEX_TEXT];
    char count[INDEX_TEXT];
    const char *reason = rule_words_of(problem)->chooses;
    if (problem_move(problem, first->n))
        reason = "It was chosen by hand for";
    utf8_format(
        text, NARRATION_TEXT,
        "%s piece %s, so a row of %s goes in.\nEach of them leaves a thinner gap of its own.",
        reason, index_format(n, first->n), index_format(count, first->row.count));
}

static void say_scale(char *text, const struct row_tree *tree, const struct part *first)
{
    char n[INDEX_TEXT];
    char length[SCALE_TEXT];
    utf8_format(text, NARRATION_TEXT,
                "Here comes piece %s, by the same rules as the first.\nIf it were 1 cm wide, the "
                "container would be about %s long.",
                index_format(n, first->n), container_at_scale(length, tree, &first->region));
}

static void say_share(char *text, struct pane *pane)
{
    const struct timeline *timeline = &pane->timeline;
    char area[NOTATION_TEXT];
    utf8_format(text, NARRATION_TEXT,
                "Only an area of $%s$ is still free. The widest box has %.0f%% of it.\nNobody has "
                "proved that it always keeps a share.",
                notation_math(area, tree_free_area(timeline->tree, timeline->shown), 3),
                100 * measures_share(&pane->measures, timeline->tree, timeline->shown));
}

static void say_finale(char *text, struct pane *pane, bool with_bound)
{
    const struct timeline *timeline = &pane->timeline;
    char count[INDEX_TEXT];
    char digits[BOUND_TEXT];
    char area[NOTATION_TEXT];
    index_format(count, timeline->shown);
    const struct bound *bound = with_bound ? pane_bound(pane) : NULL;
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

/* The words that depend on no figure. Those of the glow are left out if it is switched off. */
static const char *plain_words(enum topic topic, const struct scene *scene)
{
    bool glows = scene->glow != GLOW_OFF;
    if (topic == TOPIC_GLOW && glows)
        return "From here on the new pieces are too small to see, so they glow.\n"
               "They go into gaps all over the container.";
    if (topic == TOPIC_GLOW)
        return "From here on the new pieces are too small to see.\n"
               "They go into gaps all over the container.";
    if (topic == TOPIC_FRONT && glows)
        return "Most of the gaps are here, between the rows of the dense corner.\n"
               "The widest fill first, so the light moves on to ever thinner ones.";
    if (topic == TOPIC_FRONT)
        return "Most of the gaps are here, between the rows of the dense corner.";
    if (topic == TOPIC_WIDEST)
        return "A piece that fits in no gap starts a new row in the widest box.\n"
               "That box must never run out.";
    return "Back to the start.";
}

bool director_words(char text[static NARRATION_TEXT], const struct director *director,
                    struct pane *pane, const struct scene *scene)
{
    const struct problem *problem = scene->problem;
    switch (director->topic) {
    case TOPIC_PROBLEM:
    case TOPIC_BEATS:
        return false;
    case TOPIC_RULES:
        utf8_format(text, NARRATION_TEXT, "%s", rule_words_of(problem)->rules);
        return problem->pieces.endless;
    case TOPIC_GAP:
        say_gap(text, pane, &director->row,
                "A gap waits until the pieces are small enough for it.");
        break;
    case TOPIC_ROW:
        say_row(text, problem, &director->row);
        break;
    case TOPIC_SHARE:
        say_share(text, pane);
        break;
    case TOPIC_LAST_GAP:
        say_gap(text, pane, &director->row, "Let us go down to where the next pieces will land.");
        break;
    case TOPIC_SCALE:
        say_scale(text, scene->tree, &director->row);
        break;
    case TOPIC_ALL_PLACED:
    case TOPIC_BOUND:
        say_finale(text, pane, director->topic == TOPIC_BOUND);
        break;
    default:
        utf8_format(text, NARRATION_TEXT, "%s", plain_words(director->topic, scene));
    }
    return true;
}

struct callout director_callout(const struct director *director, struct pane *pane)
{
    if (director->shot == SHOT_DIVE && director->begun)
        return (struct callout){director->row.box, "this gap"};
    if (director->topic == TOPIC_WIDEST || director->topic == TOPIC_SHARE)
        return (struct callout){pane_widest(pane)->region, "the widest box"};
    return (struct callout){0};
}
