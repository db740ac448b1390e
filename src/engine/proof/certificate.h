/* Writes a run as a certificate, a row at a time. docs/certificates.md gives the format. */
#pragma once

#include "pack/row.h"
#include "proof/all_boxes.h"

struct certificate;

/* All that a checkpoint must keep to go on with a certificate. */
struct certificate_state {
    uint64_t size, hash; /* of the durable start of FILE.part */
    uint64_t placed;
    uint64_t next;    /* the piece after the last row's last */
    uint64_t highest; /* index placed */
};

/* Starts a certificate; "-" is standard output. A `resumable` one needs a regular file and grows in
 * FILE.part. A piece list is refused, and so is a container whose sides or first rows the checker
 * would refuse. The problem must outlive the certificate. With a `plan` it is of version 2, for the
 * bound from every free box, and with NULL of version 1; with a recut among the moves, of version
 * 4 or 3. NULL on failure. */
struct certificate *certificate_open(const char *path, const struct problem *problem,
                                     const struct cell_plan *plan, bool resumable,
                                     struct error *error);

/* Goes on from a state that certificate_sync gave, and drops what was written after it. A part that
 * does not match the state is refused and left untouched. */
struct certificate *certificate_resume(const char *path, const struct problem *problem,
                                       const struct certificate_state *state, struct error *error);

/* Takes the engine's next row. Another thread compresses and writes, so a failure shows late. */
bool certificate_add(struct certificate *certificate, const struct row *row, struct error *error);

/* Makes every row so far durable. Only for a resumable certificate. */
bool certificate_sync(struct certificate *certificate, struct certificate_state *state,
                      struct error *error);

/* Ends the file and gives it its name. With a `bound` it also claims the tail, in the box named
 * `tail_box`; without, only the rows. Frees the certificate either way. */
bool certificate_finish(struct certificate *certificate, const struct bound *bound,
                        uint64_t tail_box, struct error *error);

/* The same for a certificate with a plan. `shelf_box` names the widest box, or is BOX_NONE. */
bool certificate_finish_all_boxes(struct certificate *certificate, const struct all_boxes *bound,
                                  uint64_t shelf_box, struct error *error);

/* Frees the certificate without ending it. FILE.part stays if a state refers to it. NULL is fine.
 */
void certificate_abandon(struct certificate *certificate);
