/* cairo 1.16 writes the page's dictionary as plain text, and 1.18 compresses it into an object
 * stream (ISO 32000-1, section 7.5.7). In both, spaces take the place of what is removed. */
#include "backend/pdf_page_group.h"

#include "base/memory.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static const char stream_start[] = ">>\nstream\n";
static const char stream_end[] = "\nendstream";

/* NULL if the word is not there, or `start` is NULL. */
static char *find(char *start, const char *end, const char *word)
{
    return start ? memmem(start, (size_t)(end - start), word, strlen(word)) : NULL;
}

static void blank(char *start, const char *end)
{
    memset(start, ' ', (size_t)(end - start));
}

/* Returns whether the text held the page's group. That is the first dictionary within the page. */
static bool blank_group(char *text, const char *end)
{
    char *page = find(text, end, "<< /Type /Page ");
    char *closing = find(page, end, ">>");
    char *group = closing ? find(page, closing, "/Group <<") : NULL;
    if (group)
        blank(group, closing + strlen(">>"));
    return group != NULL;
}

struct objects {
    char *text; /* NULL if the stream cannot be read */
    uLong size;
    uLong packed_size;
};

static struct objects unpack(const char *data, const char *end)
{
    for (uLong room = 4096;; room *= 2) {
        struct objects objects = {memory_new(room, 1), room, (uLong)(end - data)};
        int result = uncompress2((Bytef *)objects.text, &objects.size, (const Bytef *)data,
                                 &objects.packed_size);
        if (result == Z_OK)
            return objects;
        free(objects.text);
        if (result != Z_BUF_ERROR || objects.size < room)
            return (struct objects){0};
    }
}

/* Puts the objects back where they came from, if they and their new length fit there. `length` is
 * the stream's /Length entry, which has a line to itself. */
static void pack(struct objects objects, char *length, char *data)
{
    uLong size = objects.packed_size;
    Bytef *packed = memory_new(size, 1);
    int result = compress2(packed, &size, (Bytef *)objects.text, objects.size, Z_BEST_COMPRESSION);
    char entry[40];
    size_t entry_size = (size_t)snprintf(entry, sizeof entry, "/Length %lu", size);
    char *line_end = find(length, data, "\n");
    if (result == Z_OK && entry_size <= (size_t)(line_end - length)) {
        blank(length, line_end);
        memcpy(length, entry, entry_size);
        blank(data, data + objects.packed_size + strlen(stream_end));
        memcpy(data, packed, size);
        memcpy(data + size, stream_end, sizeof stream_end - 1);
    }
    free(packed);
}

static void blank_group_in_stream(char *dictionary, const char *end)
{
    char *keyword = find(dictionary, end, stream_start);
    char *length = keyword ? find(dictionary, keyword, "/Length ") : NULL;
    if (!length)
        return;
    char *data = keyword + strlen(stream_start);
    struct objects objects = unpack(data, end);
    if (!objects.text)
        return;
    char *data_end = data + objects.packed_size;
    bool ends_there = find(data_end, end, stream_end) == data_end;
    if (ends_there && blank_group(objects.text, objects.text + objects.size))
        pack(objects, length, data);
    free(objects.text);
}

void pdf_remove_page_group(char *pdf, size_t size)
{
    static const char object_stream[] = "<< /Type /ObjStm";
    const char *end = pdf + size;
    if (blank_group(pdf, end))
        return;
    for (char *at = find(pdf, end, object_stream); at; at = find(at + 1, end, object_stream))
        blank_group_in_stream(at, end);
}
