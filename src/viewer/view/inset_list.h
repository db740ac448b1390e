/* Changes to the insets of one piece, which leave those of the others as they are. */
#pragma once

#include "paint/scene.h"

/* Gives piece n as many nested insets as it needs to be seen from the scene's camera, in place of
 * any that it has. It takes fewer if there is no room for that many. */
bool inset_list_reveal(struct insets *insets, const struct scene *scene, uint64_t n,
                       struct error *error);

/* Takes away the insets of piece n. Returns whether it had any. */
bool inset_list_remove(struct insets *insets, uint64_t n);
