#include "controls/export_dialog.h"

#include "commands/platform.h"
#include "controls/folder_menu.h"
#include "figure/compose.h"
#include "panels/cards.h"
#include "picture/caption.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* In the units of the panels. The column has room for its longest form, so it never changes size.
 */
#define COLUMN_WIDTH 350
#define COLUMN_HEIGHT 440
#define PREVIEW_LEAST 220
#define WIDTH_MOST 1180
#define HEIGHT_MOST 660
#define MARGIN 8
#define EDGE 12

struct dialog {
    struct controls *controls;
    struct viewer *viewer;
    struct menu_card head, foot; /* the rows at the top of the column, and at its bottom */
    bool can_save;
};

static const char *chosen(const struct dialog *dialog, enum choice choice)
{
    char text[CHOICE_TEXT];
    return hotspots_text(dialog->controls->hotspots, "%s",
                         draft_choice(dialog->viewer, choice, text));
}

static struct button option(const struct dialog *dialog, const char *label, enum choice choice,
                            const char *value, const char *tip)
{
    char name[32];
    const char *argument =
        hotspots_text(dialog->controls->hotspots, "%s %s",
                      option_choice_name(CHOICE_NAMES, (int)choice, name), value);
    return (struct button){label,
                           "set",
                           argument,
                           tip,
                           .on = strcmp(chosen(dialog, choice), value) == 0,
                           .keeps_menu = true};
}

/* It is on at any value but `off`. */
static struct button on_or_off(const struct dialog *dialog, const char *label, enum choice choice,
                               const char *on, const char *off, const char *tip)
{
    bool is_on = strcmp(chosen(dialog, choice), off) != 0;
    struct button button = option(dialog, label, choice, is_on ? off : on, tip);
    button.on = is_on;
    return button;
}

static struct menu_row field_row(const struct dialog *dialog, const char *title, enum choice choice,
                                 const char *hint, const char *tip)
{
    char name[32];
    const char *argument = hotspots_text(dialog->controls->hotspots, "%s",
                                         option_choice_name(CHOICE_NAMES, (int)choice, name));
    return (struct menu_row){
        title, {{hint, "set", argument, tip, .text = chosen(dialog, choice), .keeps_menu = true}}};
}

static void add_page_rows(struct dialog *dialog)
{
    struct menu_card *card = &dialog->head;
    char window[PAGE_TEXT_SIZE];
    page_print_size(&dialog->viewer->board.window_page, window);
    menu_add(card, (struct menu_row){
                       "Print",
                       {
                           option(dialog, "Column", CHOICE_SIZE, "85mm",
                                  "85 mm wide, and as high as it needs"),
                           option(dialog, "Wide", CHOICE_SIZE, "170mm",
                                  "170 mm wide, and as high as it needs"),
                           option(dialog, "A4", CHOICE_SIZE, "297mmx210mm", "297 by 210 mm"),
                       }});
    menu_add(card, (struct menu_row){
                       "Screen",
                       {
                           option(dialog, "Window", CHOICE_SIZE, window, "As large as this window"),
                           option(dialog, "Slide", CHOICE_SIZE, "1920x1080", "1920 by 1080 pixels"),
                           option(dialog, "4K", CHOICE_SIZE, "3840x2160", "3840 by 2160 pixels"),
                       }});
    menu_add(card, field_row(dialog, "Size", CHOICE_SIZE, "85mm, 3.4in or 1600x900",
                             "A width alone, such as 120mm or 246texpt, or width x height"));
    struct page page = {0};
    page_parse_size(&page, chosen(dialog, CHOICE_SIZE), &(struct error){0});
    bool has_resolution =
        page.unit != PAGE_PIXELS && draft_has_pixels(draft_format(dialog->viewer));
    static const char *const resolutions[] = {"150", "300", "600", "1200"};
    struct menu_row row = {.title = "Dots/inch"};
    for (size_t i = 0; i < sizeof resolutions / sizeof *resolutions; i++) {
        row.buttons[i] = option(dialog, resolutions[i], CHOICE_DPI, resolutions[i],
                                "The resolution of pixels at a size for print");
        row.buttons[i].disabled = !has_resolution;
        row.buttons[i].on = row.buttons[i].on && has_resolution;
    }
    menu_add(card, row);
}

static void add_look_rows(struct dialog *dialog)
{
    struct menu_card *card = &dialog->head;
    menu_add(
        card,
        (struct menu_row){
            "Theme",
            {
                option(dialog, "Light", CHOICE_THEME, "light", "Colour on a pale ground"),
                option(dialog, "Dark", CHOICE_THEME, "dark", "Colour on a dark ground"),
                option(dialog, "Paper", CHOICE_THEME, "paper", "Black lines on white, for print"),
            }});
    menu_add(card, (struct menu_row){"Show",
                                     {
                                         on_or_off(dialog, "Scale bar", CHOICE_SCALE_BAR, "on",
                                                   "off", "A bar of a stated length"),
                                         on_or_off(dialog, "Labels", CHOICE_LABELS, "auto", "none",
                                                   "The numbers on the pieces"),
                                         on_or_off(dialog, "Glow", CHOICE_GLOW, "small", "off",
                                                   "Light up the pieces too small to see"),
                                     }});
    menu_add(card,
             field_row(dialog, "Caption", CHOICE_CAPTION, "None; $1/n^2$ is mathematics", NULL));
}

static void add_format_rows(struct dialog *dialog)
{
    struct menu_card *card = &dialog->head;
    menu_add(
        card,
        (struct menu_row){
            "Picture",
            {
                option(dialog, "PNG", CHOICE_FORMAT, "png", "Pixels; it reopens this view"),
                option(dialog, "PDF", CHOICE_FORMAT, "pdf", "Vectors, for print"),
                option(dialog, "SVG", CHOICE_FORMAT, "svg", "Vectors, for the web or an editor"),
                option(dialog, "TikZ", CHOICE_FORMAT, "tex",
                       "For LaTeX, in the fonts of your paper"),
            }});
    menu_add(card,
             (struct menu_row){
                 "Steps",
                 {
                     option(dialog, "Frames", CHOICE_FORMAT, "frames", "A folder of numbered PNGs"),
                     option(dialog, "MP4", CHOICE_FORMAT, "mp4", "A film of the packing"),
                     option(dialog, "GIF", CHOICE_FORMAT, "gif", "The same, for a web page"),
                 }});
    if (!platform_has_folders)
        menu_add(card, (struct menu_row){
                           "Share",
                           {
                               option(dialog, "Web page", CHOICE_FORMAT, "html",
                                      "The whole program in one file, opening on this view"),
                               {"Copy a link", "copy", "preview", "For a lecture note or a message",
                                .disabled = !dialog->can_save, .keeps_menu = true},
                           }});
    if (!draft_is_run(draft_format(dialog->viewer)))
        return;
    menu_add(card, field_row(dialog, "From", CHOICE_FROM, "The first piece",
                             "The run starts after this piece"));
    menu_add(card,
             field_row(dialog, "To", CHOICE_TO, "The last piece", "The run ends with this piece"));
    menu_add(card,
             field_row(dialog, "Frames", CHOICE_FRAMES, "How many", "A film has 30 a second"));
}

static void add_choices(struct dialog *dialog)
{
    add_page_rows(dialog);
    add_look_rows(dialog);
    add_format_rows(dialog);
    char *unknown = caption_unknown_commands(chosen(dialog, CHOICE_CAPTION));
    if (unknown)
        menu_add(&dialog->foot,
                 (struct menu_row){
                     .title = hotspots_text(dialog->controls->hotspots, "The caption cannot set %s",
                                            folder_menu_shorten(dialog->controls, unknown, ""))});
    free(unknown);
    /* The system's dialog is a job. */
    bool is_asking = dialog->viewer->jobs.first;
    bool has_command = dialog->can_save && draft_format(dialog->viewer) != DRAFT_PAGE;
    menu_add(
        &dialog->foot,
        (struct menu_row){
            NULL,
            {
                {"Copy command", "copy", "export", "The command line that makes the same file",
                 .disabled = !has_command, .keeps_menu = true},
                {"Close", "menu", "off", .keeps_menu = true},
                {"Save…", "save-as", NULL, "Choose its name and its place",
                 .disabled = !dialog->can_save || is_asking, .keeps_menu = true, .leads = true},
            }});
}

static void add_place(struct dialog *dialog)
{
    const struct panel_switches *panels = &dialog->viewer->panels;
    if (platform_has_folders)
        folder_menu_add(&dialog->head, dialog->controls, &panels->save_folder, true);
    char *path = draft_path(dialog->viewer);
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const char *remark = panels->asks_to_replace ? " exists. Replace it?" : "";
    menu_add(&dialog->foot,
             (struct menu_row){.title = folder_menu_shorten(dialog->controls, name, remark)});
    free(path);
    menu_add(&dialog->foot, field_row(dialog, "Name", CHOICE_NAME, "Such as fig5", NULL));
    struct button save = {"Save", "save-as", "new", .keeps_menu = true, .leads = true};
    if (panels->asks_to_replace)
        save = (struct button){"Replace", "save-as", "replace", .keeps_menu = true, .on = true};
    /* Replace is not where Save was, so that a double click replaces nothing. */
    struct button back = {"Back", "menu", "export", .keeps_menu = true};
    struct button keep = {
        "Keep it", "set",
        hotspots_text(dialog->controls->hotspots, "name %s", chosen(dialog, CHOICE_NAME)),
        .keeps_menu = true};
    if (panels->asks_to_replace)
        menu_add(&dialog->foot, (struct menu_row){NULL, {save, keep}});
    else
        menu_add(&dialog->foot, (struct menu_row){NULL, {back, save}});
}

static const char *describe_size(const struct dialog *dialog, const struct draft *draft,
                                 struct device device)
{
    if (draft->format == DRAFT_PAGE)
        return "The whole program, opening on this view";
    struct hotspots *texts = dialog->controls->hotspots;
    const char *pixels = hotspots_text(texts, "%.0f by %.0f pixels", device.width, device.height);
    if (draft->view.page.unit == PAGE_PIXELS)
        return device.raster ? pixels : "Vectors";
    float millimetre = device.point * 72 / 25.4F;
    return hotspots_text(texts, "%.0f by %.0f mm, %s", device.width / millimetre,
                         device.height / millimetre, device.raster ? pixels : "in vectors");
}

/* The file's own picture, made to fit. Its size in words goes beneath. */
static void draw_preview(const struct dialog *dialog, struct draft *draft, struct rect room)
{
    const struct panel *panel = dialog->controls->panel;
    struct picture *picture = panel->picture;
    struct board *board = &dialog->viewer->board;
    struct text_style style = panel_text(panel, panel->theme->faint);
    style.align = 0.5F;
    struct rect paper = rect_grown(room, -EDGE * panel->scale);
    paper.y1 -= 1.5F * style.size;
    if (rect_is_empty(paper))
        return;
    struct device device = draft->device;
    device.grain = fmaxf(device.grain, device.width / rect_width(paper) / 2);
    draft->view.style.transparent = false;
    struct picture preview = {0};
    board_swap_view(board, &draft->view);
    struct scene scene = board_scene(board, device, false);
    compose(&preview, &scene);
    board_swap_view(board, &draft->view);

    float factor = fminf(rect_width(paper) / preview.width, rect_height(paper) / preview.height);
    float x = roundf((paper.x0 + paper.x1 - factor * preview.width) / 2);
    float y = roundf((paper.y0 + paper.y1 - factor * preview.height) / 2);
    struct rect page = {x, y, x + roundf(factor * preview.width),
                        y + roundf(factor * preview.height)};
    picture_rect(picture, rect_grown(page, 1), 0, panel->theme->faint);
    picture_append(picture, &preview, x, y, factor);
    picture_destroy(&preview);
    picture_layer(picture, (struct rect){0, 0, picture->width, picture->height},
                  (struct colour){0});
    size_t first_mark = picture->mark_count;
    picture_text(picture, (room.x0 + room.x1) / 2, roundf(room.y1 - 0.8F * style.size), style,
                 describe_size(dialog, draft, scene.device));
    controls_words(dialog->controls, "Preview", room, first_mark);
}

static void draw_refusal(const struct dialog *dialog, const struct error *error, struct rect room)
{
    const struct panel *panel = dialog->controls->panel;
    size_t first_mark = panel->picture->mark_count;
    struct rect lower = {room.x0, room.y0 + 0.4F * rect_height(room), room.x1, room.y1};
    notice_card_draw(panel, error->message, panel->theme->warning, lower, false);
    controls_words(dialog->controls, "Preview", room, first_mark);
}

struct places {
    struct rect whole, preview, column;
    float scale;
};

/* The column is beside the preview, or on a narrow screen beneath it. */
static struct places find_places(const struct panel *panel)
{
    float width = panel->picture->width;
    float height = panel->picture->height;
    float frame = 2 * (MARGIN + EDGE);
    float beside =
        fminf(width / (COLUMN_WIDTH + PREVIEW_LEAST + frame), height / (COLUMN_HEIGHT + frame));
    float beneath =
        fminf(width / (COLUMN_WIDTH + frame), height / (COLUMN_HEIGHT + PREVIEW_LEAST + frame));
    float scale = fminf(panel->scale, fmaxf(beside, beneath));
    bool is_beside = beside >= scale && (width > height || beneath < scale);
    float left = roundf(fmaxf(MARGIN * scale, (width - WIDTH_MOST * scale) / 2));
    float top = roundf(fmaxf(MARGIN * scale, is_beside ? (height - HEIGHT_MOST * scale) / 2 : 0));
    struct places places = {{left, top, width - left, height - top}, .scale = scale};
    places.preview = places.column = rect_grown(places.whole, -roundf(EDGE * scale));
    if (is_beside) {
        places.column.x0 = roundf(places.column.x1 - COLUMN_WIDTH * scale);
        places.preview.x1 = places.column.x0 - roundf(EDGE * scale / 2);
    } else {
        places.column.y0 = roundf(places.column.y1 - COLUMN_HEIGHT * scale);
        places.preview.y1 = places.column.y0 - roundf(EDGE * scale / 2);
    }
    return places;
}

void export_dialog_draw(struct controls *controls, struct viewer *viewer)
{
    const struct panel *usual = controls->panel;
    struct places places = find_places(usual);
    struct panel panel = *usual;
    panel.scale = places.scale;
    controls->panel = &panel;
    controls_shut_off(controls, "Export", (struct colour){0, 0, 0, 110});
    panel_card(&panel, places.whole);
    picture_rect(panel.picture, places.preview, 4 * panel.scale,
                 colour_mix(panel.theme->panel, panel.theme->rule, 0.4F));

    struct draft draft;
    struct error error;
    struct dialog dialog = {controls, viewer, .can_save = draft_make(&draft, viewer, &error)};
    if (dialog.can_save)
        draw_preview(&dialog, &draft, places.preview);
    else
        draw_refusal(&dialog, &error, places.preview);
    if (viewer->panels.menu == MENU_SAVE)
        add_place(&dialog);
    else
        add_choices(&dialog);
    menu_rows_draw(controls, &dialog.head, places.column);
    places.column.y0 = places.column.y1 - menu_rows_size(&panel, &dialog.foot).y1;
    menu_rows_draw(controls, &dialog.foot, places.column);
    controls->panel = usual;
}
