#include "proof/certificate.h"

#include "base/memory.h"
#include "proof/frames.h"

#include <stdlib.h>
#include <string.h>

#define MAGIC "squarepack certificate\n"
#define VERSION 1
#define NUMBER_BYTES 10

enum { ROW_UPRIGHT = 1, ROW_LONG_ACROSS = 2, ROW_IN_SIDE = 4, ROW_JUMPS = 8, ROW_COUNT_SHIFT = 4 };

struct certificate {
    const struct packing *packing;
    struct frames *frames;
    struct certificate_state state;
};

static size_t encode(unsigned char *bytes, uint64_t number)
{
    size_t size = 0;
    for (; number >= 128; number >>= 7)
        bytes[size++] = (unsigned char)(number | 128);
    bytes[size++] = (unsigned char)number;
    return size;
}

static void put_number(struct certificate *certificate, uint64_t number)
{
    unsigned char bytes[NUMBER_BYTES];
    frames_put(certificate->frames, bytes, encode(bytes, number));
}

static void put_text(struct certificate *certificate, const char *text)
{
    put_number(certificate, strlen(text));
    frames_put(certificate->frames, text, strlen(text));
}

/* A rational side goes as a fraction, however it was typed: exact fits depend on its being one. */
static void put_side(struct certificate *certificate, enum axis axis)
{
    const struct real *side = &certificate->packing->container[axis];
    char *fraction = side->constant ? NULL : mpq_get_str(NULL, 10, side->rational);
    put_text(certificate, fraction ? fraction : certificate->packing->container_text[axis]);
    free(fraction);
}

static void put_header(struct certificate *certificate)
{
    const struct packing *packing = certificate->packing;
    uint64_t highest = packing->last;
    for (size_t i = 0; i < packing->moved_count; i++)
        if (packing->moved[i].turn < packing->turns && packing->moved[i].n > highest)
            highest = packing->moved[i].n;
    frames_put(certificate->frames, MAGIC, strlen(MAGIC));
    put_number(certificate, VERSION);
    put_text(certificate, packing_name(packing));
    put_number(certificate, packing->first);
    /* With room to spare, so that rounding never decides whether a box that we name is kept. */
    put_number(certificate, highest + BOUND_NARROWEST + 24);
    put_side(certificate, AXIS_X);
    put_side(certificate, AXIS_Y);
}

static bool check_family(const struct packing *packing, struct error *error)
{
    return !packing->list ||
           error_usage(error, "certificates are for the three problems, not for --pieces; "
                              "write --csv FILE and give that to verify with --container");
}

static struct certificate *certificate_create(const struct packing *packing, struct frames *frames,
                                              struct certificate_state state)
{
    if (!frames)
        return NULL;
    struct certificate *certificate = memory_new(1, sizeof *certificate);
    *certificate = (struct certificate){packing, frames, state};
    return certificate;
}

struct certificate *certificate_open(const char *path, const struct packing *packing,
                                     bool resumable, struct error *error)
{
    if (!check_family(packing, error))
        return NULL;
    struct certificate_state start = {.next = packing->first};
    struct certificate *certificate =
        certificate_create(packing, frames_open(path, resumable, error), start);
    if (certificate)
        put_header(certificate);
    return certificate;
}

struct certificate *certificate_resume(const char *path, const struct packing *packing,
                                       const struct certificate_state *state, struct error *error)
{
    if (!check_family(packing, error))
        return NULL;
    return certificate_create(packing, frames_resume(path, state->size, state->hash, error),
                              *state);
}

bool certificate_add(struct certificate *certificate, const struct row *row, struct error *error)
{
    struct certificate_state *state = &certificate->state;
    bool jumps = row->n != state->next;
    uint64_t head = (uint64_t)row->count << ROW_COUNT_SHIFT | (row->upright ? ROW_UPRIGHT : 0) |
                    (row->long_across ? ROW_LONG_ACROSS : 0) |
                    (box_is_side(row->box) ? ROW_IN_SIDE : 0) | (jumps ? ROW_JUMPS : 0);
    uint64_t back = row->box == BOX_CONTAINER ? 0 : state->placed - box_placement(row->box);

    unsigned char bytes[3 * NUMBER_BYTES];
    size_t size = encode(bytes, head);
    size += encode(bytes + size, back);
    if (jumps)
        size += encode(bytes + size, row->n);
    frames_put(certificate->frames, bytes, size);

    uint64_t last = row->n + (row->count - 1) * certificate->packing->step;
    state->placed += row->count;
    state->next = last + certificate->packing->step;
    state->highest = last > state->highest ? last : state->highest;
    return frames_check(certificate->frames, error);
}

bool certificate_sync(struct certificate *certificate, struct certificate_state *state,
                      struct error *error)
{
    *state = certificate->state;
    return frames_sync(certificate->frames, &state->size, &state->hash, error);
}

static void put_tail(struct certificate *certificate, const struct bound *bound, uint64_t box)
{
    const struct strip *strip = &bound->strip;
    put_number(certificate, box);
    put_number(certificate, strip->along);
    put_number(certificate, strip->columns);
    put_number(certificate, strip->row_count);
    for (size_t i = 0; i < strip->row_count; i++) {
        put_number(certificate, strip->rows[i].count);
        put_number(certificate, strip->rows[i].column);
    }
    put_text(certificate, bound->epsilon_text);
}

bool certificate_finish(struct certificate *certificate, const struct bound *bound,
                        uint64_t tail_box, struct error *error)
{
    const struct packing *packing = certificate->packing;
    const struct certificate_state *state = &certificate->state;
    bool gapless = state->highest + packing->step == packing->first + state->placed * packing->step;
    put_number(certificate, 0);
    put_number(certificate, state->placed);
    put_number(certificate, gapless ? state->highest : 0);
    put_number(certificate, bound ? bound->tail_from : 0);
    if (bound)
        put_tail(certificate, bound, tail_box);
    bool whole = frames_commit(certificate->frames, error);
    free(certificate);
    return whole;
}

void certificate_abandon(struct certificate *certificate)
{
    if (certificate)
        frames_abandon(certificate->frames);
    free(certificate);
}
