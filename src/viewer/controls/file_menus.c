#include "controls/file_menus.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "commands/command.h"
#include "commands/commands.h"
#include "export/page_fit.h"
#include "figure/compose.h"
#include "number/index.h"
#include "picture/bidi.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NAME_BYTES_MOST 48
#define NAME_TEXT (NAME_BYTES_MOST + 16)

/* A long name keeps its end, which tells the most. */
static const char *shorten(char text[static NAME_TEXT], const char *name, const char *suffix)
{
    size_t length = strlen(name);
    const char *start = length > NAME_BYTES_MOST ? name + length - NAME_BYTES_MOST : name;
    while (utf8_continues(*start))
        start++;
    snprintf(text, NAME_TEXT, "%s" BIDI_ISOLATE("%s") "%s", start == name ? "" : "…", start,
             suffix);
    return text;
}

static bool is_in_browser(void)
{
    return command_is_offered("choose", NULL);
}

void open_menu_draw(struct controls *controls, const struct folder *folder, float x)
{
    struct menu_card card = {.least_width = 320};
    char place[NAME_TEXT];
    char names[FOLDER_PAGE][NAME_TEXT];
    /* A browser shows no folders. Ours holds the sample lists, and the files that were chosen. */
    const char *title = is_in_browser() ? "Lists of pieces" : shorten(place, folder->path, "");
    menu_add(&card, (struct menu_row){.title = title});
    size_t end = (size_t)count_min(folder->count, folder->first_shown + FOLDER_PAGE);
    for (size_t i = folder->first_shown; i < end; i++) {
        const struct folder_entry *entry = &folder->entries[i];
        const char *label =
            shorten(names[i - folder->first_shown], entry->name, entry->is_folder ? "/" : "");
        menu_add_item(&card, (struct button){label, entry->is_folder ? "browse" : "open",
                                             entry->path, .keeps_menu = entry->is_folder});
    }
    if (!folder->count)
        menu_add(&card, (struct menu_row){.title = "There are no lists or pictures here."});
    char *parent = memory_format("%s/..", folder->path);
    struct button first = {"Up",
                           "browse",
                           parent,
                           "The folder that holds this one",
                           .disabled = strcmp(folder->path, "/") == 0,
                           .keeps_menu = true};
    if (is_in_browser())
        first = (struct button){"Your file…", "choose", NULL,
                                .tip = "A list of your own, or an exported PNG"};
    menu_add(&card, (struct menu_row){NULL,
                                      {
                                          first,
                                          {"Previous", "browse", "-", "The page before",
                                           .disabled = !folder->first_shown, .keeps_menu = true},
                                          {"Next", "browse", "+", "The next page",
                                           .disabled = end == folder->count, .keeps_menu = true},
                                      }});
    menu_card_draw(controls, &card, x);
    free(parent);
}

struct menu_row theme_row(enum theme_name theme)
{
    return (struct menu_row){"Theme",
                             {
                                 {"Light", "theme", "light", "Colour on a pale ground", "t",
                                  .on = theme == THEME_LIGHT, .keeps_menu = true},
                                 {"Dark", "theme", "dark", "Colour on a dark ground", "t",
                                  .on = theme == THEME_DARK, .keeps_menu = true},
                                 {"Paper", "theme", "paper", "Black lines on white, for print", "t",
                                  .on = theme == THEME_PAPER, .keeps_menu = true},
                             }};
}

static struct button size_button(const struct viewer *viewer, const char *label, const char *size,
                                 const char *tip)
{
    const struct page *page = &viewer->board.view.page;
    struct page offered = *page;
    bool on = !viewer->board.page_is_own;
    if (page_parse_size(&offered, size, &(struct error){0}))
        on = !on && offered.unit == page->unit && offered.width == page->width &&
             offered.height == page->height;
    return (struct button){label, "size", size, tip, .on = on, .keeps_menu = true};
}

/* The export's own picture, made small. Its size in words goes beneath. */
static void draw_preview(const struct panel *panel, struct board *board, struct rect room)
{
    char size[PAGE_TEXT_SIZE];
    page_print_size(&board->view.page, size);
    struct text_style style = panel_text(panel, panel->theme->faint);
    style.align = 0.5F;
    picture_text(panel->picture, (room.x0 + room.x1) / 2, room.y1 - 0.6F * style.size, style, size);
    room.y1 -= 2 * style.size;
    struct device device;
    if (rect_is_empty(room) || !page_fit_device(board, true, &device, &(struct error){0}))
        return;
    device.grain = fmaxf(device.grain, device.width / rect_width(room));
    struct scene scene = board_scene(board, device, false);
    /* The layout may have chosen the height. */
    device = scene.device;
    float factor = fminf(rect_width(room) / device.width, rect_height(room) / device.height);
    float x = roundf((room.x0 + room.x1 - factor * device.width) / 2);
    float y = roundf((room.y0 + room.y1 - factor * device.height) / 2);
    struct rect page = {x, y, x + roundf(factor * device.width),
                        y + roundf(factor * device.height)};
    picture_rect(panel->picture, rect_grown(page, 1), 0, panel->theme->faint);

    struct style opaque = *scene.style;
    opaque.transparent = false;
    scene.style = &opaque;
    struct picture preview = {0};
    compose(&preview, &scene);
    picture_append(panel->picture, &preview, x, y, factor);
    picture_destroy(&preview);
    picture_layer(panel->picture,
                  (struct rect){0, 0, panel->picture->width, panel->picture->height},
                  (struct colour){0});
}

static struct menu_row formats_row(void)
{
    static const struct button formats[] = {
        {"PNG", "save", "png", "Pixels; it reopens this view", .keys = CONTROL_KEY "+S"},
        {"PDF", "save", "pdf", .tip = "Vectors, for print"},
        {"SVG", "save", "svg", .tip = "Vectors, for the web or an editor"},
        {"TikZ", "save", "tex", .tip = "For LaTeX, in the fonts of your paper"},
    };
    struct menu_row row = {.title = "Save as"};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        if (command_is_offered(formats[i].command, formats[i].argument))
            row.buttons[count++] = formats[i];
    return row;
}

void export_menu_draw(struct controls *controls, struct viewer *viewer, float x)
{
    struct menu_card card = {.least_width = 340, .head_height = 210};
    menu_add(&card, (struct menu_row){
                        "Screen",
                        {
                            size_button(viewer, "Window", "window", "As large as this window"),
                            size_button(viewer, "Slide", "1920x1080", "1920 by 1080 pixels"),
                            size_button(viewer, "4K", "3840x2160", "3840 by 2160 pixels"),
                        }});
    menu_add(&card,
             (struct menu_row){
                 "Print",
                 {
                     size_button(viewer, "Column", "85mm", "85 mm wide, and as high as it needs"),
                     size_button(viewer, "Wide", "170mm", "170 mm wide, and as high as it needs"),
                     size_button(viewer, "A4", "297mmx210mm", "297 by 210 mm"),
                 }});
    menu_add(&card, theme_row(viewer->board.view.style.theme));
    menu_add(&card, formats_row());
    if (is_in_browser())
        menu_add(&card, (struct menu_row){"Share",
                                          {{platform_copy_label, "copy", NULL,
                                            .tip = "For a paper, a lecture note or a message"}}});
    struct rect head = menu_card_draw(controls, &card, x);
    draw_preview(controls->panel, &viewer->board, head);
}
