#include "show/live_scene.h"

#include "base/utf8.h"
#include "figure/drawn_part.h"
#include "number/index.h"
#include "number/notation.h"
#include "show/director_words.h"
#include "show/place_words.h"
#include "show/rule_words.h"

#include <inttypes.h>
#include <stdlib.h>

/* Above so many pieces a second, the marks of a step and the waiting pieces would only flicker. */
#define MARKS_RATE_MOST 12
#define QUEUE_RATE_MOST 40

/* From this piece on, no eye can tell the waiting pieces apart. */
#define ALIKE_FROM 60

/* From so many pieces on, the band says how far the packing has got, and not what the problem is.
 */
#define WHOLE_FROM 2000

/* From this zoom on, the band is about the view and not about the whole problem. */
#define CLOSE_ZOOM 2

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
    if (problem->algorithm == ALGORITHM_SLACK && !problem->stated.container[AXIS_X])
        where = "a square of exactly their total area";
    const char *who = rule_words_of(problem)->places;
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

static void describe_piece(char *text, const struct scene *scene, const struct part *piece)
{
    char gap[GAP_TEXT];
    bool has_gap = gap_words(gap, scene, piece);
    char number[INDEX_TEXT];
    char length[SCALE_TEXT];
    utf8_format(text, NARRATION_TEXT,
                "Piece %s%s%s.\nIf it were 1 cm wide, the container would be about %s long.",
                index_format(number, piece->n), has_gap ? ", in the gap " : "", gap,
                container_at_scale(length, scene->tree, &piece->region));
}

/* What the user has chosen or the wheel has found, while that is in view, and otherwise whatever is
 * in the middle. */
static struct part subject_of(const struct stage *stage, const struct scene *scene)
{
    struct projection projection = scene_projection(scene);
    struct region visible = projection_visible(&projection, 0);
    const struct selection *selection = &stage->selection;
    if (selection->part.kind && !selection->pane && region_meets(&selection->part.region, &visible))
        return selection->part;
    const struct seek *seek = &stage->board->panes[0].seek;
    if (seek->has_arrived && seek->zoom == scene->camera.zoom && seek->target < scene->shown) {
        struct part target = search_placement(scene->tree, seek->target, scene->shown);
        if (region_meets(&target.region, &visible))
            return target;
    }
    return drawn_part_at(scene, scene->camera.centre);
}

static void describe_whole(char *text, const struct scene *scene)
{
    char count[INDEX_TEXT];
    char area[NOTATION_TEXT];
    char jam[INDEX_TEXT];
    index_format(count, scene->shown);
    if (scene->stuck_at)
        utf8_format(text, NARRATION_TEXT,
                    "The packing is stuck after %s pieces.\nNo free box holds piece %s.", count,
                    index_format(jam, scene->stuck_at));
    else
        utf8_format(text, NARRATION_TEXT,
                    "%s pieces are placed. Only an area of $%s$ is free.\nZoom in anywhere to "
                    "reach the smallest, or choose a piece to see where it lies.",
                    count, notation_math(area, tree_free_area(scene->tree, scene->shown), 3));
}

static void describe_view(char *text, const struct stage *stage, const struct scene *scene)
{
    struct part part = subject_of(stage, scene);
    char width[NOTATION_TEXT];
    char length[NOTATION_TEXT];
    if (part.kind == PART_PIECE)
        describe_piece(text, scene, &part);
    else if (part.kind == PART_FREE)
        utf8_format(text, NARRATION_TEXT, "A free box, $%s$ by $%s$.",
                    notation_math(width, scene_length(scene, region_width(&part.region)), 3),
                    notation_math(length, scene_length(scene, region_length(&part.region)), 3));
    else
        utf8_format(text, NARRATION_TEXT, "The middle of the view is outside the packing.");
}

static void describe_beat(char *text, const struct timeline *timeline, enum beat beat)
{
    uint64_t n = timeline_next_piece(timeline);
    if (beat != BEAT_PIECE) {
        rule_words_of(timeline->problem)->beat(text, timeline->tree, timeline->shown, n, beat);
        return;
    }
    char number[INDEX_TEXT];
    char *size = pieces_describe_size(&timeline->problem->pieces, n);
    utf8_format(text, NARRATION_TEXT, "Next comes piece %s, which is %s.\nWhere should it go?",
                index_format(number, n), size);
    free(size);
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
    uint64_t n = timeline_next_piece(timeline);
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

static void describe_hand(char *text, const struct hand *hand, const struct timeline *timeline)
{
    char task[NARRATION_TEXT];
    char verdict[NARRATION_TEXT];
    describe_task(task, timeline);
    if (hand_is_moving(hand)) {
        utf8_format(text, NARRATION_TEXT, "The rules are being run again, to find their choice.");
    } else if (hand->verdict.n) {
        describe_verdict(verdict, &hand->verdict);
        utf8_format(text, NARRATION_TEXT, "%s\n%s", verdict, task);
    } else {
        utf8_format(text, NARRATION_TEXT,
                    "%s\nThis is not free placement: a piece goes in a box's corner, and a "
                    "straight cut follows.",
                    task);
    }
}

static void narrate(char *text, const struct stage *stage, const struct scene *scene)
{
    struct pane *pane = &stage->board->panes[0];
    const struct timeline *timeline = &pane->timeline;
    const struct problem *problem = timeline->problem;
    bool in_beats = stage->stepping == STEPPING_IN_BEATS && !timeline->playing;
    bool shows_beats = director_runs_show(&stage->director) && stage->director.topic == TOPIC_BEATS;
    bool has_just_cut = (in_beats || shows_beats) && timeline->stepped && timeline->shown &&
                        !timeline_stuck_at(timeline);
    bool directs = director_runs_show(&stage->director) && !stage->said[0];
    if (directs && director_words(text, &stage->director, pane, scene))
        return;
    if (stage->stepping == STEPPING_BY_HAND)
        describe_hand(text, &stage->hand, timeline);
    else if (stage->said[0])
        utf8_format(text, NARRATION_TEXT, "%s", stage->said);
    else if (scene->beat != BEAT_NONE && timeline_next_piece(timeline))
        describe_beat(text, timeline, scene->beat);
    else if (has_just_cut)
        rule_words_of(problem)->placed(text, problem,
                                       tree_piece(timeline->tree, timeline->shown - 1));
    else if (scene->camera.zoom >= CLOSE_ZOOM && !pane->camera.home)
        describe_view(text, stage, scene);
    else if (scene->stuck_at || (problem_is_as_posed(problem) && scene->shown >= WHOLE_FROM))
        describe_whole(text, scene);
    else
        state_problem(text, problem);
}

static bool is_slower_than(const struct timeline *timeline, double rate)
{
    return !timeline->playing || timeline_rate(timeline) <= rate;
}

/* Whether the marks of a step are shown where the style leaves it open. */
static bool wants_marks(const struct stage *stage, const struct scene *scene)
{
    const struct timeline *timeline = board_timeline(stage->board);
    bool as_printed = scene->style->figure && timeline->shown == timeline->problem->turns;
    if (stage->stepping == STEPPING_BY_HAND || scene->beat != BEAT_NONE || as_printed)
        return false;
    /* The director's other shots have a subject of their own. */
    const struct director *director = &stage->director;
    if (director_runs_show(director) && director->shot != SHOT_PLAY &&
        !director_lays_pieces(director))
        return false;
    return is_slower_than(timeline, MARKS_RATE_MOST) && timeline->stepped && !scene->stuck_at;
}

/* The waiting pieces earn their room while they differ, or while the next one is the subject. */
static bool wants_queue(const struct stage *stage, const struct scene *scene)
{
    const struct timeline *timeline = board_timeline(stage->board);
    if (stage->stepping != STEPPING_BY_PIECES)
        return true;
    bool look_alike = scene->problem->pieces.endless &&
                      problem_index(scene->problem, scene->shown + 1) >= ALIKE_FROM;
    return !look_alike && is_slower_than(timeline, QUEUE_RATE_MOST);
}

/* The show ends on all of the small pieces, although it is still playing. */
static void light_finale(struct scene *scene, const struct director *director)
{
    bool is_finale = director_runs_show(director) && director->topic >= TOPIC_ALL_PLACED;
    if (is_finale && scene->glow == GLOW_NEW && scene->style->glow != GLOW_NEW)
        scene->glow = GLOW_SMALL;
}

void live_scene_make(struct live_scene *live, const struct stage *stage, struct device device)
{
    const struct timeline *timeline = board_timeline(stage->board);
    struct scene *scene = &live->scene;
    *scene = board_scene(stage->board, device, true);
    struct pane *pane = &stage->board->panes[0];
    scene->beat = stage_beat(stage);
    if (stage->director.shot != SHOT_NONE) {
        scene->beat = director_beat(&stage->director);
        scene->callout = director_callout(&stage->director, pane);
    } else if (stage->marks_widest) {
        scene->callout = (struct callout){pane_widest(pane)->region, "the widest box"};
    }
    light_finale(scene, &stage->director);
    scene->marks = toggle_is_on(scene->style->marks, wants_marks(stage, scene));
    scene->marks_swaps = stage->marks_swaps;
    scene->settling = timeline->settling;
    if (scene->narration) {
        live->narration.has_queue = wants_queue(stage, scene);
        live->narration.offers_next = stage->stepping == STEPPING_BY_HAND;
        narrate(live->narration.text, stage, scene);
        scene->narration = &live->narration;
    }
    if (scene->second) {
        struct scene *second = &live->second;
        *second = *scene->second;
        second->narration = scene->narration;
        second->glow = scene->glow;
        second->marks = scene->marks && !second->stuck_at;
        second->beat = second->stuck_at ? BEAT_NONE : scene->beat;
        scene->second = second;
    }
}
