#include "show/rule_words.h"

#include "base/utf8.h"
#include "number/index.h"
#include "number/notation.h"
#include "paint/beats.h"
#include "tree/search.h"
#include "tree/slack_rows.h"

static void describe_paulhus_beat(char *text, const struct row_tree *tree, uint64_t shown,
                                  uint64_t n, enum beat beat)
{
    const struct problem *problem = tree_facts(tree)->problem;
    const struct move *move = problem_move(problem, n);
    double sides[2];
    pieces_rough_sides(&problem->pieces, n, sides);
    char number[INDEX_TEXT];
    char width[NOTATION_TEXT];
    index_format(number, n);
    int digits = beats_digits(shown);
    notation_math(width, sides[DIMENSION_WIDTH], digits);
    if (beat == BEAT_BOXES && sides[DIMENSION_WIDTH] != sides[DIMENSION_LENGTH]) {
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
    } else if (move && move->box != MOVE_AUTO) {
        utf8_format(text, NARRATION_TEXT,
                    "Piece %s is moved by hand, so Rule 1 has no say.\nIt goes in the box that is "
                    "marked.",
                    number);
    } else {
        struct part piece = search_placement(tree, shown, shown + 1);
        notation_math(width, fixed_to_double(region_width(&piece.box)) * tree_facts(tree)->unit,
                      digits);
        utf8_format(text, NARRATION_TEXT,
                    "Rule 1: of the boxes that hold the piece, choose the narrowest.\nThat is the "
                    "one that is $%s$ wide. Any wider box is saved for later.",
                    width);
    }
}

static void describe_paulhus_cut(char *text, const struct problem *problem, uint64_t n)
{
    const struct move *move = problem_move(problem, n);
    const char *rule =
        "Rule 2: put the piece in a corner, and cut from its free corner to the box's longer side.";
    if (move && move->recut)
        rule = "By hand, this cut goes from the piece's free corner to the box's shorter side.";
    utf8_format(text, NARRATION_TEXT, "%s\nWhat is left of the box becomes two new boxes.", rule);
}

static void describe_slack_beat(char *text, const struct row_tree *tree, uint64_t shown, uint64_t n,
                                enum beat beat)
{
    char number[INDEX_TEXT];
    index_format(number, n);
    if (shown >= tree_facts(tree)->placed) {
        utf8_format(text, NARRATION_TEXT,
                    "Piece %s needs a new row.\nNo box of the pool is wide enough, and the reserve "
                    "is too small for a stripe.",
                    number);
        return;
    }
    struct slack_row row = slack_row_of(tree, shown);
    char gap[NOTATION_TEXT];
    notation_math(gap, fixed_to_double(row.gap) * tree_facts(tree)->unit, 3);
    if (row.placement < shown && beat == BEAT_BOXES)
        utf8_format(text, NARRATION_TEXT,
                    "The open row has a gap of $%s$.\nIs there length left for piece %s, and that "
                    "gap after it?",
                    gap, number);
    else if (row.placement < shown)
        utf8_format(text, NARRATION_TEXT, "There is, so piece %s joins the open row.", number);
    else if (beat == BEAT_BOXES)
        utf8_format(text, NARRATION_TEXT,
                    "%s\nA new row opens with piece %s, and its gap is $n^{-\\gamma} = %s$.",
                    shown ? "The open row is too short for the piece and a gap, so it closes."
                          : "No row is open yet.",
                    number, gap);
    else if (row.in_stripe)
        utf8_format(text, NARRATION_TEXT,
                    "No box of the pool is as wide as the piece and its gap.\nSo a stripe of just "
                    "that width is cut from the reserve.");
    else
        utf8_format(text, NARRATION_TEXT,
                    "The pool's widest box is as wide as the piece and its gap.\nSo the row goes "
                    "there, and the reserve is spared.");
}

static void describe_slack_placing(char *text, const struct problem *problem, uint64_t n)
{
    (void)problem, (void)n;
    utf8_format(
        text, NARRATION_TEXT,
        "The piece goes next in its row.\nThe box beside it joins the pool of spare boxes.");
}

const struct rule_words *rule_words_of(const struct problem *problem)
{
    static const struct rule_words words[] = {
        [ALGORITHM_PAULHUS] =
            {
                .places = "Paulhus's rules place",
                .rules = "That is all: each piece goes into the narrowest free box that holds it,\n"
                         "and one cut makes two new boxes of what is left.",
                .chooses = "It is now the narrowest box that holds",
                .box = "Rule 1: the narrowest box that holds it",
                .cut = "Rule 2: the cut to that box's longer side",
                .beat = describe_paulhus_beat,
                .placed = describe_paulhus_cut,
            },
        [ALGORITHM_SLACK] =
            {
                .places = "Slack-Pack places",
                .rules = "Slack-Pack lays rows, and leaves a gap beside each for later pieces.\n"
                         "A row goes in the widest spare box, or in a stripe cut from the reserve.",
                .chooses = "It has room for a gap beside",
                .box = "Its row's stripe or box",
                .cut = "The row's gap",
                .beat = describe_slack_beat,
                .placed = describe_slack_placing,
            },
    };
    return &words[problem->algorithm];
}
