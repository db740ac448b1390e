/* The stage: who is in charge of the board, and all that is shown for the moment and never saved.
 *
 * The user leads, or the director with its show, or a tour. Apart from that, a step goes by pieces,
 * in beats or by hand, and whatever is going on can be paused. Every way into and out of those is
 * a function here, which clears what the last one left. */
#pragma once

#include "show/director.h"
#include "show/hand.h"
#include "show/tour.h"

enum stepping { STEPPING_BY_PIECES, STEPPING_IN_BEATS, STEPPING_BY_HAND };

/* A piece or a free box of one pane. It goes when that does. */
struct selection {
    struct part part; /* as it was when it was chosen; PART_NONE if there is no selection */
    size_t pane;
    bool shows_details; /* on its card */
    bool awaits_swap;   /* with the next piece that is chosen */
};

/* The facts that a script's words were said of. */
struct facts {
    uint64_t packing, goal;
    enum beat beat;
};

struct stage {
    struct board *board;
    struct script *script;
    uint64_t packing; /* the board's, when the stage last looked */

    struct director director;
    struct tour tour;
    uint64_t tours_started;
    enum glow glow_before_tour; /* a slide may set its own */
    bool paused;                /* the director or a tour stands still, until it is played */
    bool was_playing;           /* the timeline, before that pause */

    enum stepping stepping;
    enum beat beat;
    uint64_t beat_step; /* the beat holds only while this step is shown */
    struct hand hand;

    bool narrates;
    char said[NARRATION_TEXT]; /* by a script, in place of the usual words */
    bool said_may_lapse;       /* the user has acted since, and may have changed `said_of` */
    struct facts said_of;

    bool marks_swaps, marks_widest;
    struct selection selection;
};

/* The board and the script must outlive it. */
void stage_init(struct stage *stage, struct board *board, struct script *script);
void stage_destroy(struct stage *stage);

/* Drops whatever no longer holds of the board. It follows every command and every tick. */
void stage_settle(struct stage *stage);

/* Moves the director on. Returns whether anything changed. */
bool stage_tick(struct stage *stage, double seconds);

/* Ends all that is going on, and clears all that is shown for the moment. */
void stage_reset(struct stage *stage);

/* Stops the director and any move that is under way. If it is the `user` who does so, a tour stops
 * going on by itself too. */
void stage_take_over(struct stage *stage, bool user);

/* Drops the script, for commands that the user has typed. The show goes on. */
void stage_interrupt(struct stage *stage);

/* The director's show, a single dive, and a single sweep to a step. */
void stage_start_show(struct stage *stage);
void stage_stop_director(struct stage *stage);
bool stage_dive(struct stage *stage, struct error *error);
bool stage_sweep(struct stage *stage, uint64_t goal, double seconds, struct error *error);

/* Takes over a tour that is loaded, and cues its first slide unless it is moved by hand. */
void stage_start_tour(struct stage *stage, const struct tour *tour);
void stage_end_tour(struct stage *stage);

/* Clears away what the last slide left, but for the problem, the step and the camera. */
void stage_begin_slide(struct stage *stage);

/* Goes to a slide, from 1, and stops at its end. Commands that wait are dropped, or else follow it.
 */
void stage_turn_to(struct stage *stage, size_t slide, bool drops_script);

/* A pause holds the director where it is, and the `user`'s holds a tour too. */
void stage_pause(struct stage *stage, bool user);
void stage_play(struct stage *stage, bool user);
bool stage_is_playing(const struct stage *stage);

/* Whether the director or a tour is at work just now. */
bool stage_runs_by_itself(const struct stage *stage);

/* Whether the script stands still too. One that has paused the show itself goes on. */
static inline bool stage_holds_script(const struct stage *stage)
{
    return stage->paused && !director_runs_show(&stage->director);
}

/* Only STEPPING_BY_HAND can fail. */
bool stage_set_stepping(struct stage *stage, enum stepping stepping, struct error *error);

/* Goes one beat forward or back. The last beat of a piece places it. */
void stage_step_a_beat(struct stage *stage, bool forward);
enum beat stage_beat(const struct stage *stage);

void stage_set_narrates(struct stage *stage, bool narrates);

/* "" goes back to the usual words. */
void stage_say(struct stage *stage, const char *words);

/* Until the problem changes again. */
void stage_mark_swaps(struct stage *stage);

/* Until the next command that takes over. */
void stage_mark_widest(struct stage *stage);

/* A part of kind PART_NONE lets go of the selection. */
void stage_select(struct stage *stage, size_t pane, struct part part);
void stage_show_details(struct stage *stage, bool on);
void stage_await_swap(struct stage *stage, bool on);
