#include "commands/draft.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "export/export.h"
#include "export/page_fit.h"
#include "number/index.h"
#include "paint/scale_bar.h"
#include "show/live_scene.h"
#include "view/inset_list.h"
#include "view/view_options.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum draft_format draft_format(const struct viewer *viewer)
{
    const char *chosen = viewer->panels.form.texts[CHOICE_FORMAT];
    int format = chosen ? option_choose(DRAFT_FORMATS, chosen, &(struct error){0}) : -1;
    return format < 0 ? DRAFT_PNG : (enum draft_format)format;
}

int draft_format_of(const char *name)
{
    const char *dot = strrchr(name, '.');
    char ending[32];
    for (int format = 0; dot && *option_choice_name(DRAFT_FORMATS, format, ending); format++)
        if (format != DRAFT_FRAMES && strcasecmp(dot + 1, ending) == 0)
            return format;
    return -1;
}

static bool shows_scale_bar(struct viewer *viewer)
{
    struct board *board = &viewer->board;
    bool is_close = board_projection(board, 0).camera.zoom >= SCALE_BAR_ZOOM;
    return board->view.style.scale_bar || (is_close && !board->panes[0].camera.home);
}

static bool read_step(struct viewer *viewer, enum choice choice, uint64_t *step,
                      struct error *error)
{
    const struct problem *problem = board_problem(&viewer->board);
    const char *chosen = viewer->panels.form.texts[choice];
    *step = choice == CHOICE_FROM ? 1 : timeline_turns_shown(board_timeline(&viewer->board));
    uint64_t n;
    if (!chosen)
        return true;
    if (!index_parse(chosen, &n, error))
        return false;
    *step = count_min(turn_order_through(&problem->order, n), board_timeline(&viewer->board)->most);
    return true;
}

/* A frame for each step, if there are only a few. */
static uint64_t frames_usual(struct viewer *viewer)
{
    uint64_t first;
    uint64_t last;
    if (!read_step(viewer, CHOICE_FROM, &first, &(struct error){0}) ||
        !read_step(viewer, CHOICE_TO, &last, &(struct error){0}) || last < first)
        return FRAMES_USUAL;
    return count_max(2, count_min(FRAMES_USUAL, last - first + 1));
}

static void usual_choice(struct viewer *viewer, enum choice choice, char text[static CHOICE_TEXT])
{
    struct board *board = &viewer->board;
    const struct style *style = &board->view.style;
    text[0] = '\0';
    if (choice == CHOICE_SIZE)
        page_print_size(&board->view.page, text);
    else if (choice == CHOICE_DPI)
        snprintf(text, CHOICE_TEXT, "%g",
                 board->view.page.unit ? page_dpi(&board->view.page) : 300);
    else if (choice == CHOICE_THEME)
        view_choice_name("theme", (int)style->theme, text);
    else if (choice == CHOICE_CAPTION)
        utf8_copy_line(text, CHOICE_TEXT, style->caption);
    else if (choice == CHOICE_SCALE_BAR)
        snprintf(text, CHOICE_TEXT, shows_scale_bar(viewer) ? "on" : "off");
    else if (choice == CHOICE_LABELS)
        view_choice_name("labels", (int)style->labels, text);
    else if (choice == CHOICE_GLOW)
        view_choice_name("glow", (int)board_glow(board, board->screen) - GLOW_OFF, text);
    else if (choice == CHOICE_FORMAT)
        snprintf(text, CHOICE_TEXT, "png");
    else if (choice == CHOICE_FROM)
        snprintf(text, CHOICE_TEXT, "%" PRIu64, problem_index(board_problem(board), 1));
    else if (choice == CHOICE_TO)
        snprintf(text, CHOICE_TEXT, "%" PRIu64,
                 problem_index(board_problem(board), timeline_turns_shown(board_timeline(board))));
    else if (choice == CHOICE_FRAMES)
        snprintf(text, CHOICE_TEXT, "%" PRIu64, frames_usual(viewer));
    else if (choice == CHOICE_NAME)
        export_stem(board, text, CHOICE_TEXT);
}

const char *draft_choice(struct viewer *viewer, enum choice choice, char text[static CHOICE_TEXT])
{
    const char *chosen = viewer->panels.form.texts[choice];
    if (chosen)
        snprintf(text, CHOICE_TEXT, "%s", chosen);
    else
        usual_choice(viewer, choice, text);
    return text;
}

/* Inside a piece its outline is out of sight, and a highlight would colour the whole page. */
static bool fills_view(const struct part *part, struct board *board)
{
    struct projection projection = board_projection(board, 0);
    return rect_contains(projection_rect(&projection, &part->region), projection.frame);
}

static bool keep_marks(struct view *view, struct viewer *viewer, struct error *error)
{
    struct live_scene live;
    live_scene_make(&live, &viewer->stage, viewer->board.screen);
    if (live.scene.marks && !draft_is_run(draft_format(viewer)))
        view->style.marks = TOGGLE_ON;
    /* An inset of a piece that is not placed is not on the screen either. */
    for (size_t i = view->style.insets.count; i > 0; i--) {
        uint64_t n = viewer->board.view.style.insets.items[i - 1].piece;
        if (!search_piece(live.scene.tree, n, live.scene.shown).kind)
            inset_list_remove(&view->style.insets, n);
    }
    const struct part *selected = &viewer->stage.selection.part;
    if (selected->kind != PART_PIECE || style_highlights(&view->style, selected->n) ||
        fills_view(selected, &viewer->board))
        return true;
    char number[INDEX_TEXT];
    snprintf(number, sizeof number, "%" PRIu64, selected->n);
    return view_set(view, "highlight", number, error);
}

static bool apply(struct view *view, struct viewer *viewer, enum choice choice, struct error *error)
{
    char name[32];
    char text[CHOICE_TEXT];
    return view_set(view, option_choice_name(CHOICE_NAMES, (int)choice, name),
                    draft_choice(viewer, choice, text), error);
}

/* A size in pixels has the window's picture, only sharper. */
static bool choose_page(struct view *view, struct viewer *viewer, struct error *error)
{
    const struct device *window = &viewer->board.screen;
    char *const *chosen = viewer->panels.form.texts;
    if (chosen[CHOICE_SIZE] && !apply(view, viewer, CHOICE_SIZE, error))
        return false;
    struct page *page = &view->page;
    if (page->unit != PAGE_PIXELS) {
        page->dpi = 0;
        return !draft_has_pixels(draft_format(viewer)) || apply(view, viewer, CHOICE_DPI, error);
    }
    if (view->facing == FACING_AUTO &&
        (page->width > page->height) == (window->width > window->height))
        view->facing =
            board_projection(&viewer->board, 0).camera.sideways ? FACING_SIDEWAYS : FACING_UPRIGHT;
    if (chosen[CHOICE_SIZE] && window->interface > 0) {
        page->dpi = 0;
        view->scale_from = view_page_like(window);
    }
    return true;
}

static bool choose_look(struct view *view, struct viewer *viewer, struct error *error)
{
    for (enum choice choice = CHOICE_THEME; choice < CHOICE_FORMAT; choice++) {
        /* A caption from elsewhere may have line breaks, which a field cannot hold. */
        bool is_kept = choice == CHOICE_CAPTION && !viewer->panels.form.texts[choice];
        if (!is_kept && !apply(view, viewer, choice, error))
            return false;
    }
    return keep_marks(view, viewer, error);
}

static bool choose_run(struct storyboard *run, struct viewer *viewer, struct error *error)
{
    char text[CHOICE_TEXT];
    run->eases = true;
    if (!read_step(viewer, CHOICE_FROM, &run->first, error) ||
        !read_step(viewer, CHOICE_TO, &run->last, error))
        return false;
    if (run->first > run->last)
        return error_usage(error, "the run of steps would end before it starts");
    return storyboard_parse_frames(draft_choice(viewer, CHOICE_FRAMES, text), &run->frames, error);
}

/* Every frame of a run has the height that the present step needs. */
static bool fit(struct draft *draft, struct board *board, struct error *error)
{
    if (!page_fit_device(board, draft_has_pixels(draft->format), &draft->device, error))
        return false;
    struct scene scene = board_scene(board, draft->device, false);
    struct page *page = &board->view.page;
    if (!draft_is_run(draft->format) || page->height > 0)
        return export_check(&scene, error);
    double steps = page_steps_per_unit(page);
    page->height = ceil(steps * page->width * scene.device.height / scene.device.width) / steps;
    return page_fit_device(board, true, &draft->device, error);
}

bool draft_make(struct draft *draft, struct viewer *viewer, struct error *error)
{
    struct board *board = &viewer->board;
    *draft = (struct draft){board->view, .format = draft_format(viewer)};
    if (!choose_page(&draft->view, viewer, error) || !choose_look(&draft->view, viewer, error) ||
        (draft_is_run(draft->format) && !choose_run(&draft->run, viewer, error)))
        return false;
    board_swap_view(board, &draft->view);
    bool fits = fit(draft, board, error);
    board_swap_view(board, &draft->view);
    return fits;
}

/* A name may be a whole path, or start from the home folder as ~/ does. */
static char *in_folder(const char *folder, const char *name)
{
    const char *home = getenv("HOME");
    if (home && strncmp(name, "~/", 2) == 0)
        return memory_format("%s%s", home, name + 1);
    if (!folder || name[0] == '/')
        return memory_text(name);
    return memory_format("%s/%s", strcmp(folder, "/") == 0 ? "" : folder, name);
}

char *draft_path(struct viewer *viewer)
{
    char name[CHOICE_TEXT];
    char ending[32];
    enum draft_format format = draft_format(viewer);
    draft_choice(viewer, CHOICE_NAME, name);
    int named = draft_format_of(name);
    if (named >= 0 && named != (int)format)
        *strrchr(name, '.') = '\0';
    char *path = in_folder(viewer->panels.save_folder.path, name);
    if (named == (int)format || format == DRAFT_FRAMES)
        return path;
    char *whole =
        memory_format("%s.%s", path, option_choice_name(DRAFT_FORMATS, (int)format, ending));
    free(path);
    return whole;
}

char *draft_command_line(struct draft *draft, struct viewer *viewer)
{
    board_swap_view(&viewer->board, &draft->view);
    struct saved_view saved = export_view(&viewer->board, draft->device);
    board_swap_view(&viewer->board, &draft->view);
    char from[INDEX_TEXT];
    char frames[INDEX_TEXT];
    snprintf(from, sizeof from, "%" PRIu64, problem_index(saved.problem, draft->run.first));
    snprintf(frames, sizeof frames, "%" PRIu64, draft->run.frames);
    if (draft_is_run(draft->format))
        saved.turns = draft->run.last;
    char *path = draft_path(viewer);
    const char *const of_run[] = {"from", from, "frames", frames, "output", path, NULL};
    const char *const of_picture[] = {"output", path, NULL};
    char *line = draft_is_run(draft->format)
                     ? saved_view_command_line(&saved, "animate", of_run)
                     : saved_view_command_line(&saved, "render", of_picture);
    free(path);
    saved_view_destroy(&saved);
    return line;
}
