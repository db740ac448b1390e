/* A user's list as pieces to be packed. */
#pragma once

#include "problem/pieces.h"

/* Takes over a reference to the list. */
struct pieces pieces_of_list(struct piece_list *list);

/* A square with about a quarter more area than the list, as "WxH". The caller frees it. */
char *list_roomy_container(const struct piece_list *list);
