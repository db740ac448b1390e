#include "controls/hotspots.h"

#include "base/memory.h"

#include <stdlib.h>

void hotspots_add(struct hotspots *hotspots, struct rect rect, const char *command,
                  const char *argument, bool keeps_menu)
{
    hotspots->spots = memory_reserve(hotspots->spots, &hotspots->room, hotspots->count + 1,
                                     sizeof *hotspots->spots);
    hotspots->spots[hotspots->count++] =
        (struct hotspot){rect, command, argument ? memory_text(argument) : NULL, keeps_menu};
}

const struct hotspot *hotspots_at(const struct hotspots *hotspots, const float point[2])
{
    for (size_t i = hotspots->count; i > 0; i--)
        if (rect_holds(hotspots->spots[i - 1].rect, point[0], point[1]))
            return &hotspots->spots[i - 1];
    return NULL;
}

void hotspots_clear(struct hotspots *hotspots)
{
    for (size_t i = 0; i < hotspots->count; i++)
        free(hotspots->spots[i].argument);
    hotspots->count = 0;
}

void hotspots_destroy(struct hotspots *hotspots)
{
    hotspots_clear(hotspots);
    free(hotspots->spots);
    *hotspots = (struct hotspots){0};
}
