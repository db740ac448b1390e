/* Names for exports that must never overwrite. */
#pragma once

#include "base/error.h"

/* While a name is held, no other thread or process is given it. The hold is a lock on a hidden
 * file beside it, so nothing stands under the name itself until the caller puts it there. */
struct fresh_name {
    char *path;
    char *lock_path;
    int lock;
};

/* Holds the first free one of STEM.png, STEM-2.png, STEM-3.png, ... for the ending ".png". The
 * stem may start with a folder, and the ending may be empty. */
bool fresh_name_reserve(struct fresh_name *name, const char *stem, const char *ending,
                        struct error *error);

/* Call once the file is written, or has failed. Safe on a zeroed struct. */
void fresh_name_release(struct fresh_name *name);
