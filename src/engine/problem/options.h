/* The PACKING options, in both directions: from text to a problem, and back. */
#pragma once

#include "base/option.h"
#include "problem/problem.h"

/* The options that have been read so far. A list's file is read only at the end, so that they can
 * come in any order. */
struct problem_request {
    struct problem_spec spec;
    char *list_path; /* a file that is still to be read, or NULL */
    struct table_hints hints;
    bool family_named; /* by --problem */
    bool inherited;    /* the indices in `spec` came from an earlier problem */
};

/* Their target is a struct problem_request. */
extern const struct option_spec problem_options[];

/* Starts from what `base` states, or from the defaults if that is NULL. */
void problem_request_init(struct problem_request *request, const struct problem *base);
void problem_request_destroy(struct problem_request *request);

/* Starts from a problem that is on show. A family's last piece is dropped, since it only said where
 * the viewer started. */
void problem_request_change(struct problem_request *request, const struct problem *shown);

/* Sets one option by name; `value` is NULL for a switch. */
bool problem_request_set(struct problem_request *request, const char *name, const char *value,
                         struct error *error);

/* Reads the list's file, if one is still to be read, and writes its warnings to standard error. */
bool problem_request_read_list(struct problem_request *request, struct error *error);

/* Reads any list, and makes the problem. NULL on failure. */
const struct problem *problem_request_finish(struct problem_request *request, struct error *error);

/* Gives the options that remake the problem. It leaves out defaults, a family's `last`, and the
 * options that name a list's file or say how to read it. */
void problem_describe(const struct problem *problem, option_sink *sink, void *context);
