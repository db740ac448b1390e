/* Keeps the page's address in step with the view. */
#pragma once

#include "commands/viewer.h"

/* Starts zeroed. */
struct address {
    char *commands; /* for the view that the address gives; NULL while a link is on its way there */
    bool behind;    /* the view is no longer that one */
    double set_at;  /* by system_seconds */
};

/* The address is a link that has yet to be followed. It stays as its author wrote it, until the
 * view that it leads to is changed. */
void address_await_link(struct address *address);

void address_follow(struct address *address, struct viewer *viewer);

static inline bool address_is_behind(const struct address *address)
{
    return address->behind;
}

/* When address_follow should be called again even if nothing happens, or infinity. */
double address_next_change(const struct address *address);
