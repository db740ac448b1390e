/* libFuzzer targets for every parser. SQUAREPACK_FUZZ names one; scripts/fuzz runs them. */
#include "base/memory.h"
#include "commands/commands.h"
#include "commands/viewer_loop.h"
#include "figure/compose.h"
#include "number/index.h"
#include "output/image.h"
#include "pack/checkpoint.h"
#include "pack/plain_engine.h"
#include "problem/families.h"
#include "problem/list_pieces.h"
#include "show/live_scene.h"
#include "verify/verify.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

/* The bytes, with a zero after them, and a stream over them. */
struct input {
    char *text;
    size_t size;
    FILE *stream;
};

static struct error error;
static struct verdict verdict;

static void check_placements(FILE *stream, const char *x, const char *y, const char *tolerance)
{
    struct placement_check check = {.source = "table", .container = {x, y}, .tolerance = tolerance};
    verify_placements(stream, &check, &verdict, &error);
    ignored_destroy(&check.ignored);
}

static void fuzz_number(struct input input)
{
    struct real real;
    real_init(&real);
    if (real_parse(&real, input.text, &error)) {
        assert(real_compare(&real, &real) == ORDER_EQUAL);
        free(real_format(&real, 30));
    }
    real_destroy(&real);
    index_parse(input.text, &(uint64_t){0}, &error);
    page_parse_size(&(struct page){0}, input.text, &error);

    /* The checker has a parser of its own. */
    char table[] = "x,y,width,height\n0,0,1,1\n";
    FILE *stream = fmemopen(table, strlen(table), "r");
    check_placements(stream, input.text, "1", "0");
    fclose(stream);
}

static void fuzz_list(struct input input)
{
    struct piece_list *list = piece_list_parse(input.text, input.size, "list", &error);
    if (!list)
        return;
    char side[] = "100";
    struct problem_spec spec = {
        .pieces = pieces_of_list(list), .container = {side, side}, .skip = true};
    const struct problem *problem =
        piece_list_count(list) < 1000 ? problem_make(&spec, &error) : NULL;
    if (problem) {
        /* What a PNG stores must read back as the same list. */
        char *text = piece_list_text(list);
        struct piece_list *again = piece_list_restore(text, "again", &error);
        assert(again && piece_list_count(again) == piece_list_count(list));
        for (uint64_t n = 1; n <= piece_list_count(list); n++) {
            assert(mpq_equal(piece_list_long_side(list, n), piece_list_long_side(again, n)));
            assert(mpq_equal(piece_list_short_side(list, n), piece_list_short_side(again, n)));
            assert(strcmp(piece_list_name(list, n), piece_list_name(again, n)) == 0);
        }
        piece_list_release(again);
        free(text);
        struct packer *plain = plain_engine_create(problem, problem->turns);
        while (packer_next(plain, &(struct row){0}))
            ;
        packer_destroy(plain);
    }
    problem_release(problem);
    piece_list_release(list);
}

static void fuzz_placements(struct input input)
{
    check_placements(input.stream, "3", "pi", "1e-30");
}

static void fuzz_certificate(struct input input)
{
    verify_certificate(input.stream, &verdict, &error);
}

static void fuzz_checkpoint(struct input input)
{
    /* With its checksum mended, a changed checkpoint gets as far as the engine. */
    if (input.size > 8) {
        uint64_t sum = XXH3_64bits(input.text, input.size - 8);
        for (int i = 0; i < 8; i++)
            input.text[input.size - 8 + i] = (char)(sum >> 8 * i);
    }
    const struct problem *problem =
        problem_make(&(struct problem_spec){.pieces = family_odd, .last = 5001}, &error);
    struct checkpoint_notes notes;
    struct packer *engine = checkpoint_read(input.stream, problem, &notes, &error);
    free(notes.tally);
    while (engine && packer_next(engine, &(struct row){0}))
        ;
    if (engine)
        packer_outcome(engine);
    packer_destroy(engine);
    problem_release(problem);
}

static void fuzz_png(struct input input)
{
    free(image_read_view(input.stream, &error));
}

static void show(struct viewer *viewer, const struct saved_view *saved)
{
    if (saved->problem->pieces.list && saved->problem->turns > 10000)
        return;
    if (!viewer_show(viewer, saved, &error) || !viewer_settle(viewer, &error))
        return;
    struct picture picture = {0};
    struct device small = {.width = 200, .height = 150, .point = 1, .grain = 1, .raster = true};
    struct live_scene live;
    live_scene_make(&live, &viewer->stage, small);
    compose(&picture, &live.scene);
    picture_destroy(&picture);
    struct saved_view again = board_save(&viewer->board, small);
    free(saved_view_json(&again));
    free(saved_view_command_line(&again, "view", NULL));
    saved_view_destroy(&again);
}

static void fuzz_view(struct input input)
{
    struct viewer viewer;
    struct saved_view saved;
    viewer_init(&viewer, (struct waker){0});
    saved_view_init(&saved);
    if (saved_view_read_json(&saved, input.text, &error))
        show(&viewer, &saved);
    saved_view_destroy(&saved);
    viewer_destroy(&viewer);
}

static void fuzz_commands(struct input input)
{
    /* These touch files, print, or only take time. */
    static const char *const left_out[] = {"export", "record",  "open",        "pieces",   "copy",
                                           "wait",   "repair",  "save",        "tour",     "browse",
                                           "menu",   "save-as", "export-plot", "save-plot"};
    struct viewer viewer;
    struct saved_view saved;
    viewer_init(&viewer, (struct waker){0});
    saved_view_init(&saved);
    bool usable = script_add(&viewer.script, input.text, &error) && viewer.script.count < 20;
    for (size_t i = 0; i < viewer.script.count; i++)
        for (size_t k = 0; k < COUNT_OF(left_out); k++)
            usable &= strcmp(viewer.script.lines[i].name, left_out[k]) != 0;
    saved.problem = problem_make(&(struct problem_spec){.pieces = family_squares}, &error);
    if (usable && command_check_script(&viewer.script, &error))
        show(&viewer, &saved);
    saved_view_destroy(&saved);
    viewer_destroy(&viewer);
}

static const struct {
    const char *name;
    void (*run)(struct input input);
} targets[] = {
    {"number", fuzz_number},
    {"list", fuzz_list},
    {"placements", fuzz_placements},
    {"certificate", fuzz_certificate},
    {"checkpoint", fuzz_checkpoint},
    {"png", fuzz_png},
    {"view", fuzz_view},
    {"commands", fuzz_commands},
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *name = getenv("SQUAREPACK_FUZZ");
    size_t target = 0;
    while (target < COUNT_OF(targets) && !(name && strcmp(targets[target].name, name) == 0))
        target++;
    assert(target < COUNT_OF(targets));
    if (!size)
        return 0;
    struct input input = {memcpy(memory_new(size + 1, 1), data, size), size, NULL};
    input.stream = fmemopen(input.text, size, "rb");
    targets[target].run(input);
    fclose(input.stream);
    free(input.text);
    return 0;
}
