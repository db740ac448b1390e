#include "controls/hotspots.h"

#include "base/memory.h"
#include "base/text_stream.h"
#include "commands/commands.h"

#include <stdarg.h>
#include <stdlib.h>

const char *hotspots_text(struct hotspots *hotspots, const char *format, ...)
{
    struct text_stream text;
    text_stream_open(&text);
    va_list values;
    va_start(values, format);
    vfprintf(text.stream, format, values);
    va_end(values);
    hotspots->texts = memory_reserve(hotspots->texts, &hotspots->text_room,
                                     hotspots->text_count + 1, sizeof *hotspots->texts);
    hotspots->texts[hotspots->text_count] = text_stream_close(&text);
    return hotspots->texts[hotspots->text_count++];
}

void hotspots_add(struct hotspots *hotspots, struct hotspot spot)
{
    spot.name = hotspots_text(hotspots, "%s", spot.name ? spot.name : "");
    if (spot.argument)
        spot.argument = hotspots_text(hotspots, "%s", spot.argument);
    hotspots->spots = memory_reserve(hotspots->spots, &hotspots->room, hotspots->count + 1,
                                     sizeof *hotspots->spots);
    hotspots->spots[hotspots->count++] = spot;
}

const struct hotspot *hotspots_at(const struct hotspots *hotspots, const float point[2])
{
    for (size_t i = hotspots->count; i > 0; i--) {
        const struct hotspot *spot = &hotspots->spots[i - 1];
        if (spot->role != ROLE_SLIDER && spot->role != ROLE_WORDS &&
            rect_holds(spot->rect, point[0], point[1]))
            return spot;
    }
    return NULL;
}

size_t hotspots_first_open(const struct hotspots *hotspots)
{
    for (size_t i = hotspots->count; i > 0; i--)
        if (hotspots->spots[i - 1].role == ROLE_MENU)
            return i - 1;
    return 0;
}

void hotspot_press(const struct hotspot *spot, struct viewer *viewer)
{
    if (viewer->panels.menu != MENU_NONE && !(spot && spot->keeps_menu))
        command_run_by_hand(viewer, "menu", "off");
    if (spot && spot->role == ROLE_BUTTON)
        command_run_by_hand(viewer, spot->command, spot->argument);
}

void hotspots_clear(struct hotspots *hotspots)
{
    for (size_t i = 0; i < hotspots->text_count; i++)
        free(hotspots->texts[i]);
    hotspots->count = hotspots->text_count = 0;
}

void hotspots_destroy(struct hotspots *hotspots)
{
    hotspots_clear(hotspots);
    free(hotspots->spots);
    free(hotspots->texts);
    *hotspots = (struct hotspots){0};
}
