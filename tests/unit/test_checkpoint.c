#include "problems.h"

#include "base/memory.h"
#include "pack/checkpoint.h"
#include "pack/row_engine.h"

#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

struct saved {
    char *bytes;
    size_t size;
};

static struct saved save(struct packer *engine, uint64_t rows)
{
    struct saved saved;
    FILE *stream = open_memstream(&saved.bytes, &saved.size);
    assert_true(checkpoint_write(stream, engine, &(struct checkpoint_notes){.rows = rows}));
    fclose(stream);
    return saved;
}

static struct packer *restore(struct saved saved, const struct problem *problem,
                              struct checkpoint_notes *notes)
{
    struct error error;
    FILE *stream = fmemopen(saved.bytes, saved.size, "rb");
    struct packer *engine = checkpoint_read(stream, problem, notes, &error);
    fclose(stream);
    return engine;
}

static void assert_same_outcome(struct outcome a, struct outcome b)
{
    assert_true(a.placed == b.placed && a.stuck == b.stuck && a.undecided == b.undecided);
    assert_int_equal(a.first_undecided, b.first_undecided);
    assert_string_equal(a.refusal.message, b.refusal.message);
    assert_true(a.widest_box == b.widest_box && a.widest_width == b.widest_width &&
                a.widest_length == b.widest_length);
}

/* One engine runs straight through; the other is saved and restored at ever longer gaps. */
static void compare_runs(const struct problem *problem)
{
    struct packer *straight = row_engine_create(problem, problem->turns, false);
    struct packer *resumed = row_engine_create(problem, problem->turns, false);
    bool more = true;
    for (uint64_t rows = 0, next = 0; more; rows++) {
        struct row a = {0}, b = {0};
        more = packer_next(straight, &a);
        assert_int_equal(packer_next(resumed, &b), more);
        assert_true(a.n == b.n && a.box == b.box && a.count == b.count && a.upright == b.upright &&
                    a.long_across == b.long_across);
        if (rows == next || !more) {
            struct checkpoint_notes notes;
            struct saved saved = save(resumed, rows);
            packer_destroy(resumed);
            resumed = restore(saved, problem, &notes);
            free(saved.bytes);
            assert_non_null(resumed);
            assert_int_equal(notes.rows, rows);
            next += 1 + rows / 3;
        }
    }
    /* A refusal is not saved, but shows again at once. */
    assert_false(packer_next(resumed, &(struct row){0}));
    assert_same_outcome(packer_outcome(straight), packer_outcome(resumed));
    packer_destroy(straight);
    packer_destroy(resumed);
}

static void a_restored_engine_places_the_same_rows(void **state)
{
    (void)state;
    static const char *const runs[] = {
        "last=3e6",
        "last=1e5;ties=longest;swap=50,5000",
        "last=1e6;problem=odd",
        "problem=odd;no-swap",
        "last=1e6;problem=rectangles",
        "last=1e5;problem=rectangles;orient=along",
        "first=1e12;last=1000000900000;container=1e-9 x 1e-8",
        "last=1e5;put=50,auto,recut;put=9000,auto,recut;put=9001,after-9000",
        "last=1e5;put=90000,beside-80000",
        "last=1e5;put=90000,beside-30",
        /* The first side is 5/6, by an identity that the exact arithmetic does not know. */
        "last=50;container=(pi+1)*(pi-1)-pi^2+11/6 x 2",
    };
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        const struct problem *problem = problem_of(runs[i]);
        compare_runs(problem);
        problem_release(problem);
    }
}

static void the_sample_of_version_5_resumes(void **state)
{
    (void)state;
    const struct problem *problem = problem_of("problem=odd;last=5001");
    char path[4096];
    snprintf(path, sizeof path, "%s/formats/checkpoint-5.ckpt", getenv("SQUAREPACK_DATA"));
    struct packer *resumed, *straight = row_engine_create(problem, problem->turns, false);
    struct checkpoint_notes notes;
    struct error error;
    assert_true(checkpoint_load(path, problem, &resumed, &notes, &error));
    assert_non_null(resumed);
    assert_int_equal(notes.rows, 100);
    for (struct row row; packer_next(straight, &row);)
        packer_next(resumed, &row);
    assert_same_outcome(packer_outcome(straight), packer_outcome(resumed));
    packer_destroy(straight);
    packer_destroy(resumed);
    problem_release(problem);
}

static struct saved save_small_run(const struct problem *problem)
{
    struct packer *engine = row_engine_create(problem, problem->turns, false);
    struct row row;
    for (int i = 0; i < 50; i++)
        assert_true(packer_next(engine, &row));
    struct saved saved = save(engine, 50);
    packer_destroy(engine);
    return saved;
}

static void damage_is_refused(void **state)
{
    (void)state;
    struct checkpoint_notes notes;
    const struct problem *problem = problem_of("problem=rectangles;last=600");
    struct saved saved = save_small_run(problem);
    uint64_t seed = 2;
    for (size_t i = 1; i < saved.size; i += 1 + random_below(&seed, 12)) {
        int bit = 1 << random_below(&seed, 8);
        saved.bytes[i] = (char)(saved.bytes[i] ^ bit);
        assert_null(restore(saved, problem, &notes));
        saved.bytes[i] = (char)(saved.bytes[i] ^ bit);
        assert_null(restore((struct saved){saved.bytes, i}, problem, &notes));
    }
    free(saved.bytes);
    problem_release(problem);
}

static void mend_checksum(struct saved saved)
{
    uint64_t sum = XXH3_64bits(saved.bytes, saved.size - 8);
    for (size_t i = 0; i < 8; i++)
        saved.bytes[saved.size - 8 + i] = (char)(sum >> 8 * i);
}

/* Such a state may give any packing; the run must only end, and be clean under the sanitizers. */
static void change_state_at_random(const char *options)
{
    const struct problem *problem = problem_of(options);
    struct saved saved = save_small_run(problem);
    uint64_t seed = 3, refused = 0, trials = 600;
    for (uint64_t trial = 0; trial < trials; trial++) {
        size_t at = random_below(&seed, saved.size - 8);
        char old = saved.bytes[at];
        saved.bytes[at] = (char)random_below(&seed, 256);
        mend_checksum(saved);
        struct checkpoint_notes notes;
        struct packer *engine = restore(saved, problem, &notes);
        refused += !engine;
        for (struct row row; engine && packer_next(engine, &row);)
            assert_in_range(row.placement + row.count, 1, problem->turns);
        if (engine)
            assert_in_range(packer_outcome(engine).placed, 0, problem->turns);
        packer_destroy(engine);
        saved.bytes[at] = old;
    }
    assert_in_range(refused, 1, trials - 1);
    free(saved.bytes);
    problem_release(problem);
}

static void a_changed_state_with_a_right_checksum_is_refused_or_safe(void **state)
{
    (void)state;
    change_state_at_random("problem=rectangles;last=600");
    change_state_at_random("problem=rectangles;last=600;put=300,beside-50;put=400,after-9");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_restored_engine_places_the_same_rows),
        cmocka_unit_test(the_sample_of_version_5_resumes),
        cmocka_unit_test(damage_is_refused),
        cmocka_unit_test(a_changed_state_with_a_right_checksum_is_refused_or_safe),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
