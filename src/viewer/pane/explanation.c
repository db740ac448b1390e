#include "pane/explanation.h"

#include "base/utf8.h"
#include "number/index.h"
#include "number/notation.h"
#include "paint/beats.h"
#include "pane/slack_words.h"
#include "tree/search.h"

#include <inttypes.h>
#include <stdlib.h>

/* Above this many pieces a second, the waiting pieces would only flicker. */
#define QUEUE_RATE_MOST 40

void explanation_say(struct explanation *explanation, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    utf8_vformat(explanation->said, sizeof explanation->said, format, arguments);
    va_end(arguments);
}

enum beat explanation_beat(const struct explanation *explanation, const struct timeline *timeline)
{
    bool holds = explanation->in_beats && !timeline->playing &&
                 explanation->beat_step == timeline->goal && timeline->shown == timeline->goal;
    return holds ? explanation->beat : BEAT_NONE;
}

/* The piece that the next step places or sticks at; 0 if there is none, or it is not known yet. */
static uint64_t next_piece(const struct timeline *timeline)
{
    if (timeline->shown < tree_facts(timeline->tree)->placed)
        return tree_piece(timeline->tree, timeline->shown);
    return timeline->outcome ? timeline->outcome->stuck_at : 0;
}

void explanation_step(struct explanation *explanation, struct timeline *timeline, bool forward)
{
    timeline_pause(timeline);
    enum beat beat = explanation_beat(explanation, timeline);
    bool has_box = timeline->shown < tree_facts(timeline->tree)->placed;
    enum beat last = has_box ? BEAT_CHOICE : BEAT_BOXES;
    if (forward && (beat == last || !next_piece(timeline) || timeline_stuck_at(timeline))) {
        timeline_step(timeline, 1);
        explanation->beat = BEAT_NONE;
    } else if (forward) {
        explanation->beat = beat + 1;
    } else if (beat != BEAT_NONE) {
        explanation->beat = beat - 1;
    } else if (timeline_stuck_at(timeline)) {
        timeline_step(timeline, 0);
        explanation->beat = BEAT_BOXES;
    } else if (timeline->shown) {
        timeline_step(timeline, -1);
        explanation->beat = BEAT_CHOICE;
    }
    explanation->beat_step = timeline->goal;
}

static void state_family(char *text, const struct problem *problem)
{
    const struct pieces *pieces = &problem->pieces;
    uint64_t a = problem->first;
    uint64_t b = a + pieces->step;
    uint64_t c = b + pieces->step;
    const char *where = "this rectangle";
    if (problem_is_as_posed(problem))
        where = pieces->oblong ? "a square of exactly their total area"
                               : "a rectangle of exactly their total area";
    const char *who = "Paulhus's rules place";
    if (problem->algorithm == ALGORITHM_SLACK) {
        who = "Slack-Pack places";
        if (!problem->stated.container[AXIS_X])
            where = "a square of exactly their total area";
    }
    const char *known = problem_is_as_posed(problem) ? " Nobody knows." : "";
    if (pieces->oblong)
        utf8_format(text, NARRATION_TEXT,
                    "Do the rectangles 1/%" PRIu64 " by 1/%" PRIu64 ", 1/%" PRIu64 " by 1/%" PRIu64
                    ", … all fit in %s?%s\n%s them one by one. The piece marked "
                    "%" PRIu64 " is 1/%" PRIu64 " by 1/%" PRIu64 ".",
                    a, b, b, c, where, known, who, b, b, c);
    else
        utf8_format(text, NARRATION_TEXT,
                    "Do the squares of sides 1/%" PRIu64 ", 1/%" PRIu64 ", 1/%" PRIu64
                    ", … all fit in %s?%s\n%s them one by one. The square marked "
                    "%" PRIu64 " has a side of 1/%" PRIu64 ".",
                    a, b, c, where, known, who, b, b);
}

static void state_problem(char *text, const struct problem *problem)
{
    char count[INDEX_TEXT];
    if (problem->pieces.unit_fractions)
        state_family(text, problem);
    else
        utf8_format(text, NARRATION_TEXT,
                    "Do these %s pieces fit in the container?\nPaulhus's rules place them one by "
                    "one, each in the narrowest free box that holds it.",
                    index_format(count, problem->turns));
}

static bool is_moved_elsewhere(const struct problem *problem, uint64_t n)
{
    const struct move *move = problem_move(problem, n);
    return move && move->box != MOVE_AUTO;
}

static void describe_cut(char *text, const struct timeline *timeline)
{
    if (timeline->problem->algorithm == ALGORITHM_SLACK) {
        utf8_format(text, NARRATION_TEXT, "%s", slack_words_placed);
        return;
    }
    const struct move *move =
        problem_move(timeline->problem, tree_piece(timeline->tree, timeline->shown - 1));
    const char *rule =
        "Rule 2: put the piece in a corner, and cut from its free corner to the box's longer side.";
    if (move && move->recut)
        rule = "By hand, this cut goes from the piece's free corner to the box's shorter side.";
    utf8_format(text, NARRATION_TEXT, "%s\nWhat is left of the box becomes two new boxes.", rule);
}

static void describe_beat(char *text, const struct timeline *timeline, enum beat beat)
{
    const struct row_tree *tree = timeline->tree;
    const struct pieces *pieces = &timeline->problem->pieces;
    uint64_t n = next_piece(timeline);
    double sides[2];
    pieces_rough_sides(pieces, n, sides);
    char number[INDEX_TEXT];
    char width[NOTATION_TEXT];
    index_format(number, n);
    int digits = beats_digits(timeline->shown);
    notation_math(width, sides[DIMENSION_WIDTH], digits);
    if (beat == BEAT_PIECE) {
        char *size = pieces_describe_size(pieces, n);
        utf8_format(text, NARRATION_TEXT, "Next comes piece %s, which is %s.\nWhere should it go?",
                    number, size);
        free(size);
    } else if (timeline->problem->algorithm == ALGORITHM_SLACK) {
        slack_words_beat(text, tree, timeline->shown, n, beat);
    } else if (beat == BEAT_BOXES && sides[DIMENSION_WIDTH] != sides[DIMENSION_LENGTH]) {
        char length[NOTATION_TEXT];
        utf8_format(text, NARRATION_TEXT,
                    "Each free box is marked with its width, which is its shorter side.\nPiece %s "
                    "is $%s$ by $%s$, so the grey boxes are too narrow or too short.",
                    number, width, notation_math(length, sides[DIMENSION_LENGTH], digits));
    } else if (beat == BEAT_BOXES) {
        utf8_format(text, NARRATION_TEXT,
                    "Each free box is marked with its width, which is its shorter side.\nPiece %s "
                    "is $%s$ wide, so the grey boxes are too narrow for it.",
                    number, width);
    } else if (is_moved_elsewhere(timeline->problem, n)) {
        utf8_format(text, NARRATION_TEXT,
                    "Piece %s is moved by hand, so Rule 1 has no say.\nIt goes in the box that is "
                    "marked.",
                    number);
    } else {
        struct part piece = search_placement(tree, timeline->shown, timeline->shown + 1);
        notation_math(width, fixed_to_double(region_width(&piece.box)) * tree_facts(tree)->unit,
                      digits);
        utf8_format(text, NARRATION_TEXT,
                    "Rule 1: of the boxes that hold the piece, choose the narrowest.\nThat is the "
                    "one that is $%s$ wide. Any wider box is saved for later.",
                    width);
    }
}

const struct narration *explanation_narrate(struct explanation *explanation,
                                            const struct timeline *timeline)
{
    if (!explanation->on)
        return NULL;
    struct narration *narration = &explanation->narration;
    narration->has_queue = !timeline->playing || timeline_rate(timeline) <= QUEUE_RATE_MOST;
    narration->offers_next = explanation->by_hand;
    enum beat beat = explanation_beat(explanation, timeline);
    bool has_just_cut = explanation->in_beats && !timeline->playing && timeline->stepped &&
                        timeline->shown && !timeline_stuck_at(timeline);
    if (explanation->said[0])
        utf8_format(narration->text, NARRATION_TEXT, "%s", explanation->said);
    else if (beat != BEAT_NONE && next_piece(timeline))
        describe_beat(narration->text, timeline, beat);
    else if (has_just_cut)
        describe_cut(narration->text, timeline);
    else
        state_problem(narration->text, timeline->problem);
    return narration;
}
