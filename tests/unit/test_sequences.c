/* Seeded random sequences of every command and gesture, and what must hold after each of them.
 *
 * SQUAREPACK_SEQUENCES sets how many there are, for a longer run by hand. */
#include "dummy_window.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "commands/link.h"
#include "export/export.h"
#include "figure/drawn_part.h"
#include "number/index.h"
#include "number/notation.h"

#include <math.h>
#include <pthread.h>
#include <unistd.h>

#define SEQUENCES 200
#define ACTIONS 10
#define TURNS_MOST 300000

/* Where each sequence starts. */
static const char *const openings[] = {
    "placed 0; director on",
    "goto 1e5; director on",
    "tour",
    "goto 5; beats on",
    "goto 7; hand on",
    "figure 5",
    "open list.csv; explain on",
    "problem rectangles; versus --ties longest; explain on",
    "algorithm slack; goto 900; explain on",
    "problem odd; no-swap; explain on",
};

/* Every word that can be typed, with arguments to choose from. A dash stands for none. */
static const char *const words[][2] = {
    {"play", "-|toggle"},
    {"pause", "-"},
    {"step", "-|-1|40|-3"},
    {"goto", "4|33|997|2e4|end"},
    {"last", "500"},
    {"placed", "0|1|60"},
    {"leap", "0.1|3"},
    {"speed", "faster|slower|auto|30"},
    {"wait", "0.2"},
    {"cancel", "-"},
    {"undo", "-"},
    {"redo", "-"},
    {"problem", "-|squares|odd|rectangles"},
    {"repair", "-"},
    {"open", "list.csv|kept.png|none.csv"},
    {"fit", "-"},
    {"magnify", "0.5|3|200"},
    {"seek", "-|1.5|40"},
    {"glow", "off|small|new|auto"},
    {"pan", "left|up"},
    {"drag", "300,200,40,-30"},
    {"zoom-box", "200,150,90,60"},
    {"turn", "-"},
    {"back", "-"},
    {"forward", "-"},
    {"inspect", "5|11|400|here|off|left|up"},
    {"card", "details|swap"},
    {"show", "newest|widest|strip|swaps|inspected"},
    {"follow", "-|newest|off"},
    {"figure", "1|4|5|6|7|9"},
    {"cycle", "theme|colour|labels|cuts|marks"},
    {"export", "kept.png"},
    {"save", "svg"},
    {"record", "off"},
    {"copy", "-|export|corner"},
    {"save-as", "new|replace"},
    {"export-plot", "plot.csv"},
    {"save-plot", "csv"},
    {"explain", "-|on"},
    {"beats", "-"},
    {"say", "-|Some words"},
    {"director", "-|on"},
    {"dive", "-"},
    {"sweep", "3000 in 1|9 in 0.5"},
    {"tour", "-|off"},
    {"slide", "-|3|99"},
    {"next", "-"},
    {"previous", "-"},
    {"hand", "-"},
    {"hold", "turn|recut"},
    {"move", "auto|auto,recut|after-4|beside-3,turn"},
    {"prompt", "-"},
    {"help", "off"},
    {"minimap", "-"},
    {"plot", "next|off"},
    {"panels", "-|on"},
    {"fullscreen", "off"},
    {"interface", "larger|auto"},
    {"menu", "look|goto|export|save|compare|off"},
    {"browse", "+"},
    {"keypad", "7|erase"},
    {"set", "size 85mm|size 3|theme paper|caption A $b$|name kept.png|format svg|glow"},
    {"size", "500x400|85mm|246texpt|window"},
    {"dpi", "150"},
    {"scale-from", "window|640x400|none"},
    {"upright", "-"},
    {"sideways", "-"},
    {"focus", "7|130|900"},
    {"center", "0.3,0.4|0.05,0.05"},
    {"zoom", "1|3|500"},
    {"theme", "paper|light|dark"},
    {"colour", "index|row|view"},
    {"color", "view"},
    {"labels", "all|none|auto"},
    {"cuts", "on|off"},
    {"free-boxes", "on|off"},
    {"marks", "on|auto"},
    {"line-width", "0.3"},
    {"min-line-width", "0.5|0"},
    {"font-size", "8"},
    {"min-font-size", "4"},
    {"layout", "auto|fixed"},
    {"highlight", "5,7-20|none|remove 9"},
    {"inset", "3|20|add 130|900|auto 20|auto 900|remove 20|none"},
    {"inset-zoom", "9"},
    {"inset-corner", "top-left|auto"},
    {"caption", "The first $n$"},
    {"scale-bar", "-|off"},
    {"counter", "-|off"},
    {"strip", "-|off"},
    {"transparent", "-|off"},
    {"svg-text", "outlines"},
    {"versus", "--ties longest|--algorithm slack|--no-swap|--container 1x1|none"},
    {"link", "on|off"},
    {"versus-center", "0.1,0.1"},
    {"versus-zoom", "4"},
    {"as-figure", "2|5"},
    {"first", "3|11"},
    {"container", "1x1|1.1 x pi/3"},
    {"ties", "longest|shortest"},
    {"orient", "along"},
    {"swap", "5,7|9,11"},
    {"no-swap", "-"},
    {"pieces", "list.csv"},
    {"columns", "width,height,quantity"},
    {"from-line", "2"},
    {"order", "given"},
    {"skip", "-"},
    {"put", "6,after-4|5,auto,recut"},
    {"no-put", "-"},
    {"algorithm", "slack|paulhus"},
    {"gamma", "4/3"},
};

struct run {
    struct window *window;
    struct viewer *viewer;
    uint64_t seed;
    char story[2000]; /* all that was done, for the message of a failure */
};

static struct {
    int pictures, links, undos, selections, numbers;
} checked;

/* The linker puts these between the viewer and the packers. */
static bool in_command;
static int packers_without_thread;

struct packer *__real_packer_create(const struct problem *problem, uint64_t turns, bool positions);
struct simulation *__real_simulation_start(struct packer *packer, bool threaded,
                                           struct waker waker);
void __real_simulation_await(struct simulation *simulation, double seconds);

static pthread_t main_thread;

struct packer *__wrap_packer_create(const struct problem *problem, uint64_t turns, bool positions)
{
    if (pthread_equal(pthread_self(), main_thread))
        packers_without_thread++;
    return __real_packer_create(problem, turns, positions);
}

struct simulation *__wrap_simulation_start(struct packer *packer, bool threaded, struct waker waker)
{
    if (threaded)
        packers_without_thread--;
    return __real_simulation_start(packer, threaded, waker);
}

void __wrap_simulation_await(struct simulation *simulation, double seconds)
{
    assert_false(in_command);
    __real_simulation_await(simulation, seconds);
}

static void require(const struct run *run, bool holds, const char *what, const char *detail)
{
    if (holds)
        return;
    fprintf(stderr, "%s\n%s\nafter %s\n", what, detail, run->story);
    fail();
}

static void note(struct run *run, const char *what, const char *detail)
{
    size_t length = strlen(run->story);
    utf8_format(run->story + length, sizeof run->story - length, "%s %s; ", what, detail);
}

/* Unlike let_pass, it takes a warning in its stride. */
static void pass(struct viewer *viewer, double seconds)
{
    assert_true(viewer_tick_film(viewer, seconds, &(struct error){0}));
}

static void take_events(struct run *run)
{
    in_command = true;
    window_work(run->window);
    in_command = false;
}

static void give(struct run *run, const char *name, const char *argument, bool by_hand)
{
    char *line = memory_format("%s %s", name, argument ? argument : "");
    note(run, by_hand ? "press" : "type", line);
    in_command = true;
    if (by_hand)
        command_run_by_hand(run->viewer, name, argument);
    else
        command_run_line(run->viewer, line);
    take_events(run);
    free(line);
}

static struct command command_named(const char *name)
{
    struct command word = {0};
    for (size_t i = 0; command_word(i, &word) && strcmp(word.name, name) != 0; i++)
        continue;
    return word;
}

static void give_random(struct run *run, const char *const word[2], bool by_hand)
{
    uint64_t count = 1;
    for (const char *bar = strchr(word[1], '|'); bar; bar = strchr(bar + 1, '|'))
        count++;
    char argument[32];
    option_choice_name(word[1], (int)random_below(&run->seed, count), argument);
    give(run, word[0], strcmp(argument, "-") == 0 ? NULL : argument, by_hand);
}

static void move_pointer(int x, int y)
{
    SDL_PushEvent(&(SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = x, .y = y}});
}

static void send_button(Uint32 type, Uint8 button, Uint8 clicks, int x, int y)
{
    SDL_PushEvent(
        &(SDL_Event){.button = {.type = type, .button = button, .clicks = clicks, .x = x, .y = y}});
}

/* A click, a double click, a drag or the wheel, anywhere above the status line. */
static void gesture(struct run *run)
{
    const struct display *display = &run->window->display;
    int x = (int)random_below(&run->seed, (uint64_t)display->width);
    int y = (int)random_below(&run->seed, (uint64_t)display->height - 30);
    uint64_t kind = random_below(&run->seed, 5);
    Uint8 button = random_below(&run->seed, 4) ? SDL_BUTTON_LEFT : SDL_BUTTON_RIGHT;
    if (y > display->height - 100 && y < display->height - 50)
        x /= 2;
    char detail[64];
    snprintf(detail, sizeof detail, "%d of button %d at %d,%d", (int)kind, button, x, y);
    note(run, "gesture", detail);
    window_draw(run->window);
    move_pointer(x, y);
    if (kind == 0) {
        SDL_PushEvent(&(SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .preciseY = 3}});
    } else {
        send_button(SDL_MOUSEBUTTONDOWN, button, 1, x, y);
        if (kind == 1)
            move_pointer(x - 60, y - 25);
        send_button(SDL_MOUSEBUTTONUP, button, kind == 2 ? 2 : 1, x, y);
    }
    take_events(run);
}

static void check_selection(const struct run *run)
{
    const struct selection *selection = &run->viewer->stage.selection;
    if (!selection->part.kind)
        return;
    struct scene first = scene_of(run->viewer);
    const struct scene *scene = selection->pane ? first.second : &first;
    require(run, scene, "the selection's packing has gone", "");
    const struct region *region = &selection->part.region;
    const fixed middle[2] = {region_middle(region, AXIS_X), region_middle(region, AXIS_Y)};
    struct part there = drawn_part_at(scene, middle);
    require(run,
            there.kind == selection->part.kind && there.n == selection->part.n &&
                there.box_name == selection->part.box_name,
            "the selection is not there", "");
    checked.selections++;
}

/* If the band has the words `before`, it must go on with `fact`. */
static void check_fact(const struct run *run, const char *band, const char *before,
                       const char *fact)
{
    const char *at = strstr(band, before);
    if (!at)
        return;
    require(run, strncmp(at + strlen(before), fact, strlen(fact)) == 0, fact, band);
    checked.numbers++;
}

static void check_band(const struct run *run)
{
    struct scene scene = scene_of(run->viewer);
    if (!scene.narration)
        return;
    const char *band = scene.narration->text;
    char fact[NOTATION_TEXT];
    double free_area = tree_free_area(scene.tree, scene.shown);
    check_fact(run, band, "Only an area of $", notation_math(fact, free_area, 3));
    struct region widest = search_widest(scene.tree, scene.shown).region;
    double area =
        scene_length(&scene, region_width(&widest)) * scene_length(&scene, region_length(&widest));
    snprintf(fact, sizeof fact, "%.0f%%", 100 * area / free_area);
    check_fact(run, band, "The widest box has ", fact);
    if (scene.shown < tree_facts(scene.tree)->placed) {
        index_format(fact, tree_piece(scene.tree, scene.shown));
        check_fact(run, band, "Next comes piece ", fact);
        check_fact(run, band, "Drag piece ", fact);
    }
    char digits[INDEX_TEXT];
    uint64_t n;
    if (strstr(band, "If it were 1 cm") && sscanf(band, "Piece %30[0-9,]", digits) == 1) {
        digits[strlen(digits) - (digits[strlen(digits) - 1] == ',')] = '\0';
        assert_true(index_parse_piece(digits, &n, &(struct error){0}));
        struct part piece = search_piece(scene.tree, n, scene.shown);
        struct projection projection = scene_projection(&scene);
        struct region visible = projection_visible(&projection, 0);
        require(run, piece.kind && region_meets(&piece.region, &visible), "it is not in view",
                band);
        checked.numbers++;
    }
    if (strstr(band, "So has this rectangle"))
        require(run, problem_is_as_posed(scene.problem) && scene.problem->first == 2,
                "the slide's words are of another problem", band);
    if (strstr(band, "all fit in"))
        require(run, scene.camera.zoom < 2 || run->viewer->board.panes[0].camera.home,
                "the opening question is asked of a detail", band);
}

static void act(struct run *run)
{
    uint64_t kind = random_below(&run->seed, 10);
    if (kind < 7) {
        give_random(run, words[random_below(&run->seed, COUNT_OF(words))], kind < 5);
    } else if (kind < 9) {
        gesture(run);
    } else {
        note(run, "wait", "");
        for (int second = 0; second < 8; second++) {
            pass(run->viewer, 2);
            check_band(run);
        }
    }
    pass(run->viewer, 0.3 * (double)random_below(&run->seed, 3));
    if (board_timeline(&run->viewer->board)->goal > TURNS_MOST)
        give(run, "goto", "3000", true);
    check_selection(run);
    check_band(run);
    require(run, packers_without_thread == 0, "a packer ran on the main thread", "");
}

static void come_to_rest(struct viewer *viewer)
{
    command_run_by_hand(viewer, "pause", NULL);
    do
        pass(viewer, 1);
    while (!viewer_is_at_rest(viewer) || viewer->board.panes[0].camera.catching_up);
}

/* All that a PNG holds but its size, which is no part of a link or of undo. The caller frees it. */
static char *view_of(struct viewer *viewer)
{
    struct device page = {.width = 640, .height = 480, .point = 1, .grain = 1, .raster = true};
    struct saved_view saved = board_save(&viewer->board, page);
    view_take_page(&saved.view, &(struct view){.page = {640, 480, PAGE_PIXELS, 0}});
    char *json = saved_view_json(&saved);
    saved_view_destroy(&saved);
    return json;
}

static void require_view(const struct run *run, struct viewer *viewer, const char *wanted,
                         const char *what)
{
    char *view = view_of(viewer);
    char *both = memory_format("%s\n%s", wanted, view);
    require(run, strcmp(view, wanted) == 0, what, both);
    free(both);
    free(view);
}

static bool save(struct viewer *viewer, const char *path)
{
    struct error error;
    return export_start(&viewer->board, path, IMAGE_PNG, &viewer->jobs, &viewer->notice, &error) &&
           jobs_collect(&viewer->jobs, true, &error);
}

static bool same_bytes(const char *a, const char *b)
{
    FILE *files[] = {fopen(a, "rb"), fopen(b, "rb")};
    int byte = 0;
    bool same = true;
    while (same && byte != EOF) {
        byte = getc(files[0]);
        same = byte == getc(files[1]);
    }
    fclose(files[0]);
    fclose(files[1]);
    return same;
}

/* A view may be refused, as one with an inset of a piece that is not placed is. */
static void check_picture(const struct run *run)
{
    if (!save(run->viewer, "first.png"))
        return;
    static struct viewer again;
    struct saved_view saved;
    struct error error = {0};
    viewer_init(&again, (struct waker){0});
    saved_view_init(&saved);
    bool reopened = saved_view_read_png(&saved, "first.png", &error) &&
                    viewer_show(&again, &saved, &error) && viewer_settle(&again, &error);
    require(run, reopened && save(&again, "second.png"), "the PNG does not reopen", error.message);
    require(run, same_bytes("first.png", "second.png"), "the PNG reopens as another", "");
    saved_view_destroy(&saved);
    viewer_destroy(&again);
    checked.pictures++;
}

static bool have_same_setting(const struct viewer *a, const struct viewer *b)
{
    return a->stage.narrates == b->stage.narrates && a->stage.stepping == b->stage.stepping &&
           stage_beat(&a->stage) == stage_beat(&b->stage) &&
           strcmp(a->stage.said, b->stage.said) == 0 && a->panels.hidden == b->panels.hidden &&
           a->panels.plot == b->panels.plot && a->panels.hides_minimap == b->panels.hides_minimap;
}

/* A tour's link leads to the slide as it was written, and no link holds a list. */
static void check_link(const struct run *run)
{
    struct viewer *viewer = run->viewer;
    struct error error;
    char *link = tour_is_on(&viewer->stage.tour) ? NULL : link_text(viewer, &error);
    if (!link)
        return;
    static struct viewer other;
    viewer_init(&other, (struct waker){0});
    board_set_screen(&other.board, viewer->board.screen);
    require(run, link_follow(&other, link, &error), link, error.message);
    while (!viewer_is_at_rest(&other) && !other.quitting)
        viewer_tick_film(&other, 1, &error);
    require(run, !other.quitting, link, other.failure.message);
    char *view = view_of(viewer);
    if (!other.quitting)
        require_view(run, &other, view, link);
    require(run, have_same_setting(viewer, &other), "the link loses a setting", link);
    free(view);
    free(link);
    viewer_destroy(&other);
    checked.links++;
}

/* It tries commands until one changes the view, whatever its traits claim. */
static void check_undo(struct run *run)
{
    static const char *const others[] = {"undo", "redo", "next", "previous", "slide"};
    struct viewer *viewer = run->viewer;
    give(run, "follow", "off", false);
    come_to_rest(viewer);
    char *before = view_of(viewer);
    const char *const *word = words[random_below(&run->seed, COUNT_OF(words))];
    bool is_tried = true;
    for (size_t i = 0; i < COUNT_OF(others); i++)
        is_tried = is_tried && strcmp(word[0], others[i]) != 0;
    if (is_tried) {
        give_random(run, word, false);
        pass(viewer, 1);
        come_to_rest(viewer);
    }
    char *after = view_of(viewer);
    if (strcmp(before, after) != 0) {
        give(run, "undo", NULL, true);
        come_to_rest(viewer);
        require_view(run, viewer, before, "undo gives another view");
        give(run, "redo", NULL, true);
        come_to_rest(viewer);
        require_view(run, viewer, after, "redo gives another view");
        checked.undos++;
    }
    free(before);
    free(after);
}

static void run_sequence(uint64_t number)
{
    void *window;
    assert_int_equal(open_window(&window), 0);
    struct run run = {window, &((struct window *)window)->viewer, number * 0x9e3779b97f4a7c15, ""};
    SDL_SetWindowSize(run.window->display.window, 640, 480);
    take_events(&run);
    const char *opening = openings[number % COUNT_OF(openings)];
    snprintf(run.story, sizeof run.story, "sequence %d: %s; ", (int)number, opening);
    command_run_by_hand(run.viewer, "goto", "1000");
    pass(run.viewer, 0);
    command_run_line(run.viewer, opening);
    pass(run.viewer, 0.1);
    for (int i = 0; i < ACTIONS; i++)
        act(&run);
    come_to_rest(run.viewer);
    check_picture(&run);
    check_link(&run);
    for (int i = 0; i < 3; i++)
        check_undo(&run);
    close_window(&window);
}

static void every_word_is_tried(void **state)
{
    (void)state;
    struct command word;
    size_t count = 0;
    while (command_word(count, &word))
        count++;
    /* Only `quit` is left out. */
    assert_int_equal(count, COUNT_OF(words) + 1);
    for (size_t i = 0; i < COUNT_OF(words); i++)
        assert_string_equal(command_named(words[i][0]).name, words[i][0]);
}

static void the_viewer_holds_together(void **state)
{
    (void)state;
    const char *asked = getenv("SQUAREPACK_SEQUENCES");
    uint64_t count = asked ? strtoull(asked, NULL, 10) : SEQUENCES;
    FILE *list = fopen("list.csv", "w");
    fputs("# container: 9 x 7\nw,h,qty\n3,2,4\n1,1,30\n0.5,0.25,60\n", list);
    fclose(list);
    for (uint64_t number = 0; number < count; number++)
        run_sequence(number);
    print_message("%d pictures, %d links, %d undos, %d selections, %d numbers\n", checked.pictures,
                  checked.links, checked.undos, checked.selections, checked.numbers);
    int enough = (int)count / 4;
    assert_true(checked.pictures > enough && checked.links > enough && checked.undos > enough);
    assert_true(checked.selections > enough && checked.numbers > enough);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_word_is_tried),
        cmocka_unit_test(the_viewer_holds_together),
    };
    char folder[] = "/tmp/squarepack-sequences-XXXXXX";
    if (!mkdtemp(folder) || chdir(folder) != 0)
        return 1;
    main_thread = pthread_self();
    /* A stray click must not open the system's own dialog. */
    char *path = memory_text(getenv("PATH"));
    setenv("PATH", folder, 1);
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    setenv("PATH", path, 1);
    free(path);
    char *removal = memory_format("rm -r %s", folder);
    failures += system(removal) != 0;
    free(removal);
    return failures;
}
