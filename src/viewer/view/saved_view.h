/* A saved view: a problem, a step and a view, which is all that it takes to show a picture again.
 * As text it is the JSON that a PNG carries (docs/formats.md), or a command line. Both come from
 * the tables of options. */
#pragma once

#include "problem/problem.h"
#include "view/view.h"

#define SAVED_VIEW_VERSION 4

struct saved_view {
    const struct problem *problem; /* a counted reference, or NULL while there is none */
    uint64_t turns;                /* one more than were placed, if it is shown as stuck */
    struct view view;
};

/* Starts with no problem, and the default view. */
void saved_view_init(struct saved_view *saved);
void saved_view_destroy(struct saved_view *saved);

bool saved_view_equal(const struct saved_view *a, const struct saved_view *b);

/* The caller frees each. */
char *saved_view_json(const struct saved_view *saved);

/* `flags` has the name and the value of each further flag, and then NULL. It may be NULL itself. */
char *saved_view_command_line(const struct saved_view *saved, const char *subcommand,
                              const char *const *flags);

/* These fill in a saved view that was just initialised. It is to be destroyed either way. */
bool saved_view_read_json(struct saved_view *saved, const char *json, struct error *error);
bool saved_view_read_png(struct saved_view *saved, const char *path, struct error *error);

/* The same for one of the paper's figures. The view keeps all but its theme, its figure and any
 * second packing. */
bool saved_view_of_figure(struct saved_view *saved, int number, struct error *error);
