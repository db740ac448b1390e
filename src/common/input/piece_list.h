/* A user's own pieces. Immutable once read, and shared by reference count between threads. */
#pragma once

#include "input/hints.h"
#include "input/ignored.h"

#include <stdint.h>
#include <stdio.h> /* before gmp.h, which then declares its stream functions */

#include <gmp.h>

#define PIECE_LIST_MOST 10000000

struct piece_list;

/* Reads a file ("-" is standard input) or bytes in memory; `source` names them in messages. */
struct piece_list *piece_list_read(const char *path, const struct table_hints *hints,
                                   struct error *error);
struct piece_list *piece_list_parse(const void *bytes, size_t size, const char *source,
                                    struct error *error);

/* The same for what piece_list_text wrote, in any release. Nothing in it is guessed at, so no name
 * can be taken for a header or a total. */
struct piece_list *piece_list_restore(const char *text, const char *source, struct error *error);

struct piece_list *piece_list_share(struct piece_list *list);
void piece_list_release(struct piece_list *list); /* accepts NULL */

/* Pieces are numbered from 1 in file order, with quantities expanded. */
uint64_t piece_list_count(const struct piece_list *list);
mpq_srcptr piece_list_short_side(const struct piece_list *list, uint64_t n);
mpq_srcptr piece_list_long_side(const struct piece_list *list, uint64_t n);
const char *piece_list_name(const struct piece_list *list, uint64_t n); /* UTF-8; "" if none */
mpq_srcptr piece_list_narrowest(const struct piece_list *list);         /* the least short side */
bool piece_list_has_names(const struct piece_list *list);
const char *piece_list_source(const struct piece_list *list);

/* What the list was read with, and what was passed over in it. */
const struct table_hints *piece_list_hints(const struct piece_list *list);
const struct ignored *piece_list_ignored(const struct piece_list *list);

/* Sets `container` to what a line such as "# container: 2440 x 1220" names, in the form of
 * --container, or to NULL if there is none. A line that cannot be read is an error only here, since
 * the user may give another container. */
bool piece_list_container(const struct piece_list *list, const char **container,
                          struct error *error);

/* Fills `order` with pieces 1 to `count`, largest first: by long side, then short side, then file
 * order. */
void piece_list_sort(const struct piece_list *list, uint32_t *order, uint64_t count);

/* A hint that pieces will be read in this order. A long list is far larger than the
 * caches. */
void piece_list_prefetch(const struct piece_list *list, const uint32_t *order, uint64_t count);

/* Clean UTF-8 text from which piece_list_restore makes the same pieces. The caller frees it. */
char *piece_list_text(const struct piece_list *list);
