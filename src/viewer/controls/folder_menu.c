#include "controls/folder_menu.h"

#include "base/utf8.h"
#include "commands/platform.h"
#include "number/index.h"
#include "picture/bidi.h"

#include <stdlib.h>
#include <string.h>

#define NAME_BYTES_MOST 40

const char *folder_menu_shorten(struct controls *controls, const char *name, const char *suffix)
{
    size_t length = strlen(name);
    const char *start = length > NAME_BYTES_MOST ? name + length - NAME_BYTES_MOST : name;
    while (utf8_continues(*start))
        start++;
    return hotspots_text(controls->hotspots, "%s" BIDI_ISOLATE("%s") "%s", start == name ? "" : "…",
                         start, suffix);
}

static struct button entry_button(struct controls *controls, const struct folder_entry *entry,
                                  bool saving)
{
    const char *label = folder_menu_shorten(controls, entry->name, entry->is_folder ? "/" : "");
    if (entry->is_folder)
        return (struct button){label, "browse", entry->path, .keeps_menu = true};
    if (!saving)
        return (struct button){label, "open", .argument = entry->path};
    return (struct button){label, "set", hotspots_text(controls->hotspots, "name %s", entry->name),
                           .keeps_menu = true};
}

static struct menu_row ways_row(struct controls *controls, const struct folder *folder)
{
    const char *home = getenv("HOME");
    struct menu_row row = {
        NULL,
        {
            {"Up", "browse", hotspots_text(controls->hotspots, "%s/..", folder->path),
             "The folder that holds this one", .disabled = strcmp(folder->path, "/") == 0,
             .keeps_menu = true},
            {"Previous", "browse", "-", "The page before", .disabled = !folder->first_shown,
             .keeps_menu = true},
            {"Next", "browse", "+", "The next page",
             .disabled = folder->first_shown + FOLDER_PAGE >= folder->count, .keeps_menu = true},
        }};
    if (!platform_has_folders)
        row.buttons[0] = (struct button){"Your file…", "choose", NULL,
                                         .tip = "A list of your own, or an exported PNG"};
    else if (home)
        row.buttons[3] =
            (struct button){"Home", "browse", home, "Your home folder", .keeps_menu = true};
    return row;
}

void folder_menu_add(struct menu_card *card, struct controls *controls, const struct folder *folder,
                     bool saving)
{
    /* A browser shows no folders. Ours holds the sample lists, and the files that were chosen. */
    const char *title = "Lists of pieces";
    if (platform_has_folders)
        title = folder_menu_shorten(controls, folder->path, "");
    /* The buttons stand where no change of folder moves them. */
    if (saving)
        menu_add(card, ways_row(controls, folder));
    menu_add(card, (struct menu_row){.title = title});
    size_t end = (size_t)count_min(folder->count, folder->first_shown + FOLDER_PAGE);
    for (size_t i = folder->first_shown; i < end; i++)
        menu_add_item(card, entry_button(controls, &folder->entries[i], saving));
    if (saving)
        return;
    if (!folder->count)
        menu_add(card, (struct menu_row){.title = "There are no lists or pictures here."});
    menu_add(card, ways_row(controls, folder));
}

void open_menu_draw(struct controls *controls, const struct folder *folder, float x)
{
    struct menu_card card = {"Open", .least_width = 320};
    folder_menu_add(&card, controls, folder, false);
    menu_card_draw(controls, &card, x);
}
