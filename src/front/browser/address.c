#include "browser/address.h"

#include "base/clock.h"
#include "base/memory.h"
#include "browser/host.h"
#include "commands/link.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Safari refuses more than 100 changes of address in 30 seconds. */
#define SECONDS_BETWEEN_CHANGES 0.4

void address_await_link(struct address *address)
{
    free(address->commands);
    *address = (struct address){0};
}

/* What no link can hold has the bare address. */
static char *describe(struct viewer *viewer)
{
    char *commands = link_text(viewer, &(struct error){0});
    return commands ? commands : memory_text("");
}

void address_follow(struct address *address, struct viewer *viewer)
{
    if (!viewer_is_at_rest(viewer) && !tour_is_on(&viewer->stage.tour)) {
        address->behind = false;
        return;
    }
    char *commands = describe(viewer);
    address->behind = address->commands && strcmp(commands, address->commands) != 0;
    if (address->behind && system_seconds() < address_next_change(address)) {
        free(commands);
        return;
    }
    if (address->behind) {
        host_set_address(commands);
        address->set_at = system_seconds();
        address->behind = false;
    }
    free(address->commands);
    address->commands = commands;
}

double address_next_change(const struct address *address)
{
    return address->behind ? address->set_at + SECONDS_BETWEEN_CHANGES : INFINITY;
}
