#include "show/hand.h"

#include "base/utf8.h"
#include "number/index.h"
#include "pack/packer_choice.h"
#include "tree/box_fit.h"
#include "tree/box_names.h"

#include <string.h>

static bool check_algorithm(const struct problem *problem, struct error *error)
{
    if (problem->algorithm != ALGORITHM_PAULHUS)
        return error_usage(error, "Slack-Pack takes no moves by hand");
    return true;
}

bool hand_begin(struct hand *hand, struct pane *pane, struct error *error)
{
    if (!check_algorithm(pane->timeline.problem, error))
        return false;
    *hand = (struct hand){.on = true};
    /* A packing that is shown as stuck has no next piece to offer, but the step before has. */
    timeline_step(&pane->timeline, 0);
    pane->explanation = (struct explanation){.on = true, .by_hand = true};
    pane->view.style.figure = 0;
    return true;
}

void hand_end(struct hand *hand, struct pane *pane)
{
    if (!hand->on)
        return;
    *hand = (struct hand){0};
    pane->explanation.by_hand = false;
    explanation_say(&pane->explanation, "%s", "");
}

uint64_t hand_next_piece(const struct timeline *timeline)
{
    if (timeline_is_behind(timeline))
        return 0;
    /* Where pieces are left out, only the packer knows which comes next. */
    if (timeline->shown < tree_facts(timeline->tree)->placed)
        return tree_piece(timeline->tree, timeline->shown);
    if (timeline->outcome)
        return timeline->outcome->stuck_at;
    return box_fit_next_piece(timeline->tree, timeline->shown);
}

char *hand_name_box(char words[static BOX_WORDS], const struct move *move)
{
    char number[INDEX_TEXT];
    if (move->box == MOVE_AUTO)
        utf8_format(words, BOX_WORDS, "the container");
    else
        utf8_format(words, BOX_WORDS, "the box %s piece %s",
                    move->box == MOVE_BESIDE ? "beside" : "after", index_format(number, move->of));
    return words;
}

static void describe_verdict(char text[static NARRATION_TEXT],
                             const struct verdict_on_move *verdict)
{
    char number[INDEX_TEXT];
    index_format(number, verdict->n);
    if (!verdict->same_box)
        utf8_format(text, NARRATION_TEXT,
                    "Rule 1 would have put piece %s in %s, which is outlined in dashes.", number,
                    verdict->rule_words);
    else if (verdict->turned || verdict->recut)
        utf8_format(text, NARRATION_TEXT,
                    "That is Rule 1's box for piece %s, but Rule 2 would have %s the other way.",
                    number, verdict->turned ? "laid it" : "cut it");
    else
        utf8_format(text, NARRATION_TEXT, "That is just where Rule 1 puts piece %s.", number);
}

static void describe_task(char text[static NARRATION_TEXT], const struct timeline *timeline)
{
    const struct outcome *outcome = timeline->outcome;
    uint64_t n = hand_next_piece(timeline);
    char number[INDEX_TEXT];
    index_format(number, n);
    if (timeline_is_behind(timeline))
        utf8_format(text, NARRATION_TEXT, "The packing is being made again, up to this step.");
    else if (!n)
        utf8_format(text, NARRATION_TEXT, "No piece is left to place.");
    else if (outcome && outcome->stuck && !outcome->refused && outcome->stuck_at == n)
        utf8_format(text, NARRATION_TEXT, "No box holds piece %s. Step back, and try another move.",
                    number);
    else
        utf8_format(text, NARRATION_TEXT,
                    "Drag piece %s into a blue box, or click the box. Play lets the rules go on.",
                    number);
}

bool hand_tick(struct hand *hand, struct pane *pane)
{
    const struct timeline *timeline = &pane->timeline;
    struct explanation *explanation = &pane->explanation;
    if (!hand->on)
        return false;
    if (timeline->playing || explanation->in_beats || !explanation->by_hand ||
        pane->view.style.figure || timeline->problem->algorithm != ALGORITHM_PAULHUS) {
        hand_end(hand, pane);
        return true;
    }
    if (hand->verdict.step != timeline->goal)
        hand->verdict.n = 0;
    char task[NARRATION_TEXT];
    char before[NARRATION_TEXT];
    describe_task(task, timeline);
    memcpy(before, explanation->said, sizeof before);
    if (hand->verdict.n) {
        char verdict[NARRATION_TEXT];
        describe_verdict(verdict, &hand->verdict);
        explanation_say(explanation, "%s\n%s", verdict, task);
    } else {
        explanation_say(explanation,
                        "%s\nThis is not free placement: a piece goes in a box's corner, and a "
                        "straight cut follows.",
                        task);
    }
    return strcmp(before, explanation->said) != 0;
}

/* Starts a spec that is the problem's, less the moves from piece n's turn on. */
static void keep_earlier_moves(struct problem_spec *spec, const struct problem *problem, uint64_t n)
{
    problem_spec_copy(spec, &problem->stated);
    if (spec->pieces.endless)
        spec->last = 0;
    uint64_t now = 0;
    turn_order_turn(&problem->order, n, &now);
    for (size_t i = 0; i < problem->move_count; i++) {
        uint64_t turn;
        if (turn_order_turn(&problem->order, problem->moves[i].n, &turn) && turn >= now)
            problem_spec_remove_move(spec, problem->moves[i].n);
    }
}

/* The name of the box that a problem's packer gives to a placement; BOX_NONE if it has none. */
static uint64_t pack_for_box(const struct problem *problem, uint64_t placement)
{
    uint64_t turns = problem->pieces.endless ? placement + 1 : problem->turns;
    struct packer *packer = packer_create(problem, turns, false);
    uint64_t name = BOX_NONE;
    struct row row;
    while (name == BOX_NONE && packer_next(packer, &row))
        if (row.placement + row.count > placement)
            name = row.placement == placement ? row.box : box_rest_of(placement - 1);
    packer_destroy(packer);
    return name;
}

/* The box that Rule 1 chooses for piece n, which is next. `by_rules` has no move of that piece. */
static struct part rule_1_box(const struct timeline *timeline, const struct problem *by_rules,
                              uint64_t n, struct move *move)
{
    const struct row_tree *tree = timeline->tree;
    uint64_t shown = timeline->shown;
    bool is_in_tree = shown < tree_facts(tree)->placed && !problem_move(timeline->problem, n);
    uint64_t name = is_in_tree ? search_placement(tree, shown, shown + 1).box_name
                               : pack_for_box(by_rules, shown);
    if (name == BOX_NONE || !box_names_to_move(tree, name, move))
        return (struct part){0};
    return box_names_find(tree, move, shown);
}

/* Also clears `turn` for a square, which is the same either way. */
static bool check_fit(const struct row_tree *tree, const struct part *box, struct move *move,
                      struct error *error)
{
    struct box_fit fit = box_fit_of(tree, box, move->n);
    if (fit.turned.long_across == fit.laid.long_across)
        move->turn = false;
    const struct piece_fit *way = move->turn ? &fit.turned : &fit.laid;
    struct move named;
    char words[BOX_WORDS];
    box_names_to_move(tree, box->box_name, &named);
    hand_name_box(words, &named);
    if (way->fit == FIT_UNDECIDED)
        return error_usage(error, "it cannot be decided whether %s holds the piece", words);
    if (way->fit == FIT_NO)
        return error_usage(error, "%s%s is %s", move->turn ? "with the piece turned, " : "", words,
                           way->shortfall);
    return true;
}

static bool judge(const struct timeline *timeline, const struct problem *by_rules,
                  struct move *move, struct verdict_on_move *verdict, struct error *error)
{
    struct move of_rule = {.n = move->n};
    struct part rule_box = rule_1_box(timeline, by_rules, move->n, &of_rule);
    struct part box = rule_box;
    char words[BOX_WORDS];
    if (move->box != MOVE_AUTO)
        box = box_names_find(timeline->tree, move, timeline->shown);
    if (!box.kind && move->box == MOVE_AUTO)
        return error_usage(error, "no box holds the piece");
    if (!box.kind)
        return error_usage(error, "%s is not free at this step, or has no area",
                           hand_name_box(words, move));
    if (!check_fit(timeline->tree, &box, move, error))
        return false;
    *verdict = (struct verdict_on_move){
        .n = move->n,
        .step = timeline->shown + 1,
        .same_box = rule_box.kind && box.box_name == rule_box.box_name,
        .turned = move->turn,
        .recut = move->recut,
        .rule_box = rule_box.region,
    };
    hand_name_box(verdict->rule_words, &of_rule);
    if (verdict->same_box)
        *move = (struct move){move->n, MOVE_AUTO, 0, move->turn, move->recut};
    return true;
}

const struct problem *hand_prepare_move(const struct timeline *timeline, struct move move,
                                        struct verdict_on_move *verdict, struct error *error)
{
    if (!check_algorithm(timeline->problem, error))
        return NULL;
    struct problem_spec spec;
    keep_earlier_moves(&spec, timeline->problem, move.n);
    const struct problem *by_rules = problem_make(&spec, error);
    const struct problem *moved = NULL;
    if (by_rules && judge(timeline, by_rules, &move, verdict, error)) {
        if (move.box != MOVE_AUTO || move.turn || move.recut)
            problem_spec_add_move(&spec, move);
        moved = problem_make(&spec, error);
    }
    problem_release(by_rules);
    problem_spec_destroy(&spec);
    return moved;
}
