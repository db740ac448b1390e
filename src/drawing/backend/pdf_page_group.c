/* cairo 1.16 writes the page's dictionary as plain text, and 1.18 compresses it into an object
 * stream (ISO 32000-1, section 7.5.7). In both, spaces take the place of what is removed. */
#include "backend/pdf_page_group.h"

#include "backend/pdf_bytes.h"
#include "base/memory.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* Returns whether the text held the page's group. That is the first dictionary within the page. */
static bool blank_group(char *text, const char *end)
{
    char *page = pdf_find(text, end, "<< /Type /Page ");
    char *closing = pdf_find(page, end, ">>");
    char *group = closing ? pdf_find(page, closing, "/Group <<") : NULL;
    if (group)
        pdf_blank(group, closing + strlen(">>"));
    return group != NULL;
}

/* Puts the objects back where they came from, if they and their new length fit there. `length` is
 * the stream's /Length entry, which has a line to itself. */
static void pack(struct pdf_stream objects, char *length, char *data)
{
    uLong size = objects.packed_size;
    Bytef *packed = memory_new(size, 1);
    int result = compress2(packed, &size, (Bytef *)objects.text, objects.size, Z_BEST_COMPRESSION);
    char entry[40];
    size_t entry_size = (size_t)snprintf(entry, sizeof entry, "/Length %lu", size);
    char *line_end = pdf_find(length, data, "\n");
    if (result == Z_OK && entry_size <= (size_t)(line_end - length)) {
        pdf_blank(length, line_end);
        memcpy(length, entry, entry_size);
        pdf_blank(data, data + objects.packed_size + strlen(PDF_STREAM_END));
        memcpy(data, packed, size);
        memcpy(data + size, PDF_STREAM_END, sizeof PDF_STREAM_END - 1);
    }
    free(packed);
}

static void blank_group_in_stream(char *dictionary, const char *end)
{
    char *keyword = pdf_find(dictionary, end, PDF_STREAM_START);
    char *length = keyword ? pdf_find(dictionary, keyword, "/Length ") : NULL;
    if (!length)
        return;
    char *data = keyword + strlen(PDF_STREAM_START);
    struct pdf_stream objects = pdf_unpack(data, end);
    if (!objects.text)
        return;
    if (blank_group(objects.text, objects.text + objects.size))
        pack(objects, length, data);
    free(objects.text);
}

void pdf_remove_page_group(char *pdf, size_t size)
{
    static const char object_stream[] = "<< /Type /ObjStm";
    const char *end = pdf + size;
    if (blank_group(pdf, end))
        return;
    for (char *at = pdf_find(pdf, end, object_stream); at;
         at = pdf_find(at + 1, end, object_stream))
        blank_group_in_stream(at, end);
}
