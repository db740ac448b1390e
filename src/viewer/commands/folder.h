/* The listing of a folder, for choosing a file to open with the mouse. */
#pragma once

#include "base/error.h"

#include <stddef.h>

#define FOLDER_PAGE 10 /* entries */

struct folder_entry {
    char *path;       /* whole */
    const char *name; /* within the path */
    bool is_folder;
};

/* Starts zeroed. */
struct folder {
    char *path;
    struct folder_entry *entries; /* folders first, each kind by name */
    size_t count;
    size_t first_shown;
};

/* Lists the folders there, and the files that may be lists or pictures. Nothing changes on failure.
 */
bool folder_read(struct folder *folder, const char *path, struct error *error);
void folder_destroy(struct folder *folder);

/* Shows the next page of entries, or the one before, if there is one. */
void folder_turn_page(struct folder *folder, bool forward);
