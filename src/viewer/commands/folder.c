#include "commands/folder.h"

#include "base/memory.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

void folder_destroy(struct folder *folder)
{
    for (size_t i = 0; i < folder->count; i++)
        free(folder->entries[i].path);
    free(folder->entries);
    free(folder->path);
    *folder = (struct folder){0};
}

static bool may_be_opened(const char *name)
{
    static const char *const endings[] = {".csv", ".tsv", ".txt", ".png"};
    const char *ending = strrchr(name, '.');
    if (!ending)
        return true;
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (strcasecmp(ending, endings[i]) == 0)
            return true;
    return false;
}

static void add_entry(struct folder *folder, size_t *room, const char *name)
{
    char *path = memory_format("%s/%s", strcmp(folder->path, "/") == 0 ? "" : folder->path, name);
    struct stat file;
    bool listed = name[0] != '.' && stat(path, &file) == 0 &&
                  (S_ISDIR(file.st_mode) || (S_ISREG(file.st_mode) && may_be_opened(name)));
    if (!listed) {
        free(path);
        return;
    }
    folder->entries =
        memory_reserve(folder->entries, room, folder->count + 1, sizeof *folder->entries);
    folder->entries[folder->count++] =
        (struct folder_entry){path, strrchr(path, '/') + 1, S_ISDIR(file.st_mode)};
}

static int by_kind_and_name(const void *first, const void *second)
{
    const struct folder_entry *a = first, *b = second;
    if (a->is_folder != b->is_folder)
        return a->is_folder ? -1 : 1;
    int order = strcasecmp(a->name, b->name);
    return order ? order : strcmp(a->name, b->name);
}

bool folder_read(struct folder *folder, const char *path, struct error *error)
{
    struct folder read = {.path = realpath(path, NULL)};
    DIR *stream = read.path ? opendir(read.path) : NULL;
    if (!stream) {
        error_set(error, STATUS_USAGE, "cannot read the folder %s: %s", path, strerror(errno));
        free(read.path);
        return false;
    }
    size_t room = 0;
    for (const struct dirent *entry = readdir(stream); entry; entry = readdir(stream))
        add_entry(&read, &room, entry->d_name);
    closedir(stream);
    if (read.count)
        qsort(read.entries, read.count, sizeof *read.entries, by_kind_and_name);
    folder_destroy(folder);
    *folder = read;
    return true;
}

void folder_turn_page(struct folder *folder, bool forward)
{
    if (forward && folder->first_shown + FOLDER_PAGE < folder->count)
        folder->first_shown += FOLDER_PAGE;
    else if (!forward && folder->first_shown > 0)
        folder->first_shown -= FOLDER_PAGE;
}
