#include "proof/certificate.h"

#include "base/memory.h"
#include "pack/packer_choice.h"
#include "proof/frames.h"
#include "verify/verify.h"

#include <stdlib.h>
#include <string.h>

#define MAGIC "squarepack certificate\n"
#define VERSION_PLAIN 1
#define VERSION_WITH_PLAN 2
#define VERSION_WITH_RECUTS 3
#define VERSION_WITH_BOTH 4
#define NUMBER_BYTES 10

/* Packing and checking these takes a few hundredths of a second. */
#define TRIAL_ROWS 10000

enum { ROW_UPRIGHT = 1, ROW_LONG_ACROSS = 2, ROW_IN_SIDE = 4, ROW_JUMPS = 8, ROW_RECUT = 16 };

/* Only the versions with recuts have room for that flag. */
enum { COUNT_SHIFT = 4, COUNT_SHIFT_WITH_RECUTS = 5 };

struct certificate {
    const struct problem *problem;
    struct frames *frames;
    FILE *trial; /* takes the bytes in place of `frames`, while the checker is being tried */
    struct certificate_state state;
    bool has_recuts;
};

static bool has_recuts(const struct problem *problem)
{
    for (size_t i = 0; i < problem->move_count; i++)
        if (problem->moves[i].recut)
            return true;
    return false;
}

static void put_bytes(struct certificate *certificate, const void *bytes, size_t size)
{
    if (certificate->trial)
        fwrite(bytes, 1, size, certificate->trial);
    else
        frames_put(certificate->frames, bytes, size);
}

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
    put_bytes(certificate, bytes, encode(bytes, number));
}

static void put_text(struct certificate *certificate, const char *text)
{
    put_number(certificate, strlen(text));
    put_bytes(certificate, text, strlen(text));
}

/* A rational side goes as a fraction, however it was typed: exact fits depend on its being one.
 * Any other goes as typed, unless it takes algebra to read, as pi^(pi/pi) does. The caller frees
 * the text. */
static char *side_text(const struct problem *problem, enum axis axis)
{
    const struct real *side = &problem->container[axis];
    if (!side->constant)
        return mpq_get_str(NULL, 10, side->rational);
    if (verify_reads_side(problem->container_text[axis]))
        return memory_text(problem->container_text[axis]);
    return real_name(side);
}

static void put_side(struct certificate *certificate, enum axis axis)
{
    char *text = side_text(certificate->problem, axis);
    put_text(certificate, text);
    free(text);
}

static void put_plan(struct certificate *certificate, const struct cell_plan *plan)
{
    put_number(certificate, plan->from);
    put_number(certificate, plan->grain);
    put_number(certificate, plan->octaves);
    for (uint64_t i = 0; i < plan->octaves; i++)
        put_number(certificate, plan->bits[i]);
}

static void put_header(struct certificate *certificate, const struct cell_plan *plan)
{
    const struct problem *problem = certificate->problem;
    uint64_t highest = turn_order_highest(&problem->order, problem->turns);
    put_bytes(certificate, MAGIC, strlen(MAGIC));
    if (certificate->has_recuts)
        put_number(certificate, plan ? VERSION_WITH_BOTH : VERSION_WITH_RECUTS);
    else
        put_number(certificate, plan ? VERSION_WITH_PLAN : VERSION_PLAIN);
    put_text(certificate, problem->pieces.name);
    put_number(certificate, problem->first);
    put_number(certificate, plan ? plan->keep : bound_keep(highest));
    put_side(certificate, AXIS_X);
    put_side(certificate, AXIS_Y);
    if (plan)
        put_plan(certificate, plan);
}

static void put_row(struct certificate *certificate, const struct row *row)
{
    struct certificate_state *state = &certificate->state;
    bool jumps = row->n != state->next;
    int shift = certificate->has_recuts ? COUNT_SHIFT_WITH_RECUTS : COUNT_SHIFT;
    uint64_t head = (uint64_t)row->count << shift;
    if (row->recut)
        head |= ROW_RECUT;
    if (row->upright)
        head |= ROW_UPRIGHT;
    if (row->long_across)
        head |= ROW_LONG_ACROSS;
    if (box_is_side(row->box))
        head |= ROW_IN_SIDE;
    if (jumps)
        head |= ROW_JUMPS;
    uint64_t back = row->box == BOX_CONTAINER ? 0 : state->placed - box_placement(row->box);

    unsigned char bytes[3 * NUMBER_BYTES];
    size_t size = encode(bytes, head);
    size += encode(bytes + size, back);
    if (jumps)
        size += encode(bytes + size, row->n);
    put_bytes(certificate, bytes, size);

    uint64_t last = row->n + (row->count - 1) * certificate->problem->pieces.step;
    state->placed += row->count;
    state->next = last + certificate->problem->pieces.step;
    if (last > state->highest)
        state->highest = last;
}

/* `tail_from` is 0 if no tail will follow. */
static void put_end(struct certificate *certificate, uint64_t tail_from)
{
    const struct problem *problem = certificate->problem;
    const struct certificate_state *state = &certificate->state;
    bool gapless = state->highest + problem->pieces.step ==
                   problem->first + state->placed * problem->pieces.step;
    put_number(certificate, 0);
    put_number(certificate, state->placed);
    put_number(certificate, gapless ? state->highest : 0);
    put_number(certificate, tail_from);
}

static bool check_family(const struct problem *problem, struct error *error)
{
    if (!problem->pieces.unit_fractions)
        return error_usage(error, "certificates are for the three problems, not for --pieces; "
                                  "write --csv FILE and give that to verify with --container");
    if (problem->algorithm != ALGORITHM_PAULHUS)
        return error_usage(error, "certificates are for Paulhus's rules, not for Slack-Pack; "
                                  "write --csv FILE and give that to verify with --container");
    return true;
}

static bool check_side(const struct problem *problem, enum axis axis, struct error *error)
{
    char *text = side_text(problem, axis);
    bool readable = verify_reads_side(text);
    free(text);
    if (!readable)
        return error_usage(error,
                           "verify could not work out the container's side '%.60s'; simplify it, "
                           "or leave out --certificate",
                           problem->container_text[axis]);
    return true;
}

/* An uncompressed certificate of the run's first rows. The caller frees it. */
static char *write_trial(const struct problem *problem, size_t *size)
{
    char *bytes;
    struct certificate certificate = {
        .problem = problem,
        .trial = open_memstream(&bytes, size),
        .state = {.next = problem->first},
        .has_recuts = has_recuts(problem),
    };
    if (!certificate.trial)
        memory_exhausted();
    put_header(&certificate, NULL);
    struct packer *packer = packer_create(problem, problem->turns, false);
    struct row row;
    for (int i = 0; i < TRIAL_ROWS && packer_next(packer, &row); i++)
        put_row(&certificate, &row);
    packer_destroy(packer);
    put_end(&certificate, 0);
    if (fclose(certificate.trial) != 0)
        memory_exhausted();
    return bytes;
}

/* The engine can prove exact fits that the checker cannot, as in a container that is typed as the
 * sum of a hundred of its pieces' sides. Those show early, and are best known before a long run. */
static bool check_first_rows(const struct problem *problem, struct error *error)
{
    size_t size;
    char *bytes = write_trial(problem, &size);
    FILE *stream = fmemopen(bytes, size, "rb");
    if (!stream)
        memory_exhausted();
    struct verdict verdict;
    struct error fault;
    bool valid = verify_certificate(stream, &verdict, &fault);
    fclose(stream);
    free(bytes);
    /* Any other status means too little memory, which says nothing of the certificate. */
    if (!valid && fault.status == STATUS_FAILED)
        return error_usage(error,
                           "verify would refuse the certificate: %s; make the container a little "
                           "larger, or leave out --certificate",
                           fault.message);
    return true;
}

static struct certificate *certificate_create(const struct problem *problem, struct frames *frames,
                                              struct certificate_state state)
{
    if (!frames)
        return NULL;
    struct certificate *certificate = memory_new(1, sizeof *certificate);
    *certificate = (struct certificate){
        .problem = problem, .frames = frames, .state = state, .has_recuts = has_recuts(problem)};
    return certificate;
}

struct certificate *certificate_open(const char *path, const struct problem *problem,
                                     const struct cell_plan *plan, bool resumable,
                                     struct error *error)
{
    if (!check_family(problem, error) || !check_side(problem, AXIS_X, error) ||
        !check_side(problem, AXIS_Y, error) || !check_first_rows(problem, error))
        return NULL;
    struct certificate_state start = {.next = problem->first};
    struct certificate *certificate =
        certificate_create(problem, frames_open(path, resumable, error), start);
    if (certificate)
        put_header(certificate, plan);
    return certificate;
}

struct certificate *certificate_resume(const char *path, const struct problem *problem,
                                       const struct certificate_state *state, struct error *error)
{
    if (!check_family(problem, error))
        return NULL;
    return certificate_create(problem, frames_resume(path, state->size, state->hash, error),
                              *state);
}

bool certificate_add(struct certificate *certificate, const struct row *row, struct error *error)
{
    put_row(certificate, row);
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

static bool commit(struct certificate *certificate, struct error *error)
{
    bool whole = frames_commit(certificate->frames, error);
    free(certificate);
    return whole;
}

bool certificate_finish(struct certificate *certificate, const struct bound *bound,
                        uint64_t tail_box, struct error *error)
{
    put_end(certificate, bound ? bound->tail_from : 0);
    if (bound)
        put_tail(certificate, bound, tail_box);
    return commit(certificate, error);
}

bool certificate_finish_all_boxes(struct certificate *certificate, const struct all_boxes *bound,
                                  uint64_t shelf_box, struct error *error)
{
    put_end(certificate, bound->fit_through + certificate->problem->pieces.step);
    /* The container is always used, so its name can stand for no box. */
    put_number(certificate, shelf_box == BOX_NONE ? BOX_CONTAINER : shelf_box);
    put_number(certificate, bound->strip.along);
    put_text(certificate, bound->strip.epsilon_text);
    return commit(certificate, error);
}

void certificate_abandon(struct certificate *certificate)
{
    if (certificate)
        frames_abandon(certificate->frames);
    free(certificate);
}
