#include "backend/pdf_bytes.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

char *pdf_find(char *start, const char *end, const char *word)
{
    return start ? memmem(start, (size_t)(end - start), word, strlen(word)) : NULL;
}

void pdf_blank(char *start, const char *end)
{
    memset(start, ' ', (size_t)(end - start));
}

struct pdf_stream pdf_unpack(char *data, const char *end)
{
    for (uLong room = 4096;; room *= 4) {
        char *text = memory_new(room, 1);
        uLong size = room;
        uLong packed_size = (uLong)(end - data);
        int result = uncompress2((Bytef *)text, &size, (const Bytef *)data, &packed_size);
        char *data_end = data + packed_size;
        if (result == Z_OK && pdf_find(data_end, end, PDF_STREAM_END) == data_end)
            return (struct pdf_stream){text, size, packed_size};
        free(text);
        if (result != Z_BUF_ERROR || size < room)
            return (struct pdf_stream){0};
    }
}
