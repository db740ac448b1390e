#include "pane/slack_words.h"

#include "base/utf8.h"
#include "number/index.h"
#include "number/notation.h"
#include "tree/slack_rows.h"

const char slack_words_rules[] =
    "Slack-Pack lays rows, and leaves a gap beside each for later pieces.\n"
    "A row goes in the widest spare box, or in a stripe cut from the reserve.";

const char slack_words_placed[] = "The piece goes next in its row.\n"
                                  "The box beside it joins the pool of spare boxes.";

void slack_words_beat(char text[static NARRATION_TEXT], const struct row_tree *tree, uint64_t shown,
                      uint64_t n, enum beat beat)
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
