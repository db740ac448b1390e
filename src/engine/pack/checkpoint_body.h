/* The body of a checkpoint: the row engine's state, field by field. */
#pragma once

#include "base/binary_stream.h"
#include "pack/row_engine_state.h"

/* Writes the state, or reads it into a new engine. What is read is checked far enough that the
 * engine is safe to run; that it is the state that was written is for a checksum to show.
 * Files before version 5 do not have the piece of the first undecided comparison. */
void checkpoint_transfer_body(struct row_engine *engine, struct wire *wire,
                              bool has_first_undecided);
