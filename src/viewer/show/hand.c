#include "show/hand.h"

#include "base/utf8.h"
#include "number/index.h"
#include "pack/packer_choice.h"
#include "problem/options.h"
#include "tree/box_fit.h"
#include "tree/box_names.h"

bool hand_suits(const struct problem *problem, struct error *error)
{
    if (problem->algorithm != ALGORITHM_PAULHUS)
        return error_usage(error, "Slack-Pack takes no moves by hand");
    return true;
}

void hand_give_up(struct hand *hand)
{
    simulation_stop(hand->trial.simulation);
    problem_release(hand->trial.by_rules);
    hand->trial = (struct rules_trial){0};
}

void hand_reset(struct hand *hand, const struct verdict_on_move *verdict)
{
    hand_give_up(hand);
    *hand = (struct hand){0};
    if (verdict)
        hand->verdict = *verdict;
}

void hand_flip(struct hand *hand, bool turn)
{
    if (turn)
        hand->turn = !hand->turn;
    else
        hand->recut = !hand->recut;
}

void hand_drop_verdict(struct hand *hand)
{
    hand->verdict.n = 0;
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

/* The problem, less the moves from piece n's turn on. */
static const struct problem *with_earlier_moves(const struct problem *problem, uint64_t n,
                                                struct error *error)
{
    struct problem_request request;
    problem_request_change(&request, problem);
    uint64_t now = 0;
    turn_order_turn(&problem->order, n, &now);
    for (size_t i = 0; i < problem->move_count; i++) {
        uint64_t turn;
        if (turn_order_turn(&problem->order, problem->moves[i].n, &turn) && turn >= now)
            problem_spec_remove_move(&request.spec, problem->moves[i].n);
    }
    const struct problem *earlier = problem_make(&request.spec, error);
    problem_request_destroy(&request);
    return earlier;
}

bool hand_start_move(struct hand *hand, const struct timeline *timeline, struct move move,
                     struct error *error)
{
    const struct problem *problem = timeline->problem;
    const struct problem *by_rules =
        hand_suits(problem, error) ? with_earlier_moves(problem, move.n, error) : NULL;
    if (!by_rules)
        return false;
    hand_give_up(hand);
    uint64_t shown = timeline->shown;
    struct rules_trial *trial = &hand->trial;
    *trial =
        (struct rules_trial){.move = move, .by_rules = by_rules, .step = shown, .box = BOX_NONE};
    if (shown < tree_facts(timeline->tree)->placed && !problem_move(problem, move.n)) {
        trial->box = search_placement(timeline->tree, shown, shown + 1).box_name;
        return true;
    }
    uint64_t turns = problem->pieces.endless ? shown + 1 : by_rules->turns;
    trial->simulation =
        simulation_start(packer_create(by_rules, turns, false), true, timeline->waker);
    simulation_want(trial->simulation, shown + 1);
    return true;
}

static void take_row(void *context, const struct row *row)
{
    struct rules_trial *trial = context;
    trial->placed = row->placement + row->count;
    if (trial->box == BOX_NONE && trial->placed > trial->step)
        trial->box = row->placement == trial->step ? row->box : box_rest_of(trial->step - 1);
}

bool hand_advance(struct hand *hand, double drain_seconds)
{
    struct rules_trial *trial = &hand->trial;
    if (!trial->simulation)
        return true;
    simulation_drain(trial->simulation, drain_seconds, take_row, trial);
    return trial->box != BOX_NONE || simulation_outcome(trial->simulation);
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

static bool judge(const struct timeline *timeline, uint64_t rule_name, struct move *move,
                  struct verdict_on_move *verdict, struct error *error)
{
    struct move of_rule = {.n = move->n};
    struct part rule_box = {0};
    if (rule_name != BOX_NONE && box_names_to_move(timeline->tree, rule_name, &of_rule))
        rule_box = box_names_find(timeline->tree, &of_rule, timeline->shown);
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

const struct problem *hand_finish_move(struct hand *hand, const struct timeline *timeline,
                                       struct verdict_on_move *verdict, struct error *error)
{
    struct move move = hand->trial.move;
    const struct problem *moved = NULL;
    if (judge(timeline, hand->trial.box, &move, verdict, error)) {
        struct problem_spec spec;
        problem_spec_copy(&spec, &hand->trial.by_rules->stated);
        if (move.box != MOVE_AUTO || move.turn || move.recut)
            problem_spec_add_move(&spec, move);
        moved = problem_make(&spec, error);
        problem_spec_destroy(&spec);
    }
    hand_give_up(hand);
    return moved;
}
