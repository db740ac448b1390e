/* The operators are those of ISO 32000-1, section 8.6.8: "0.5 0.5 0.5 rg" becomes "0.5 g". That
 * shortens the drawing, so its object is written again in the room that it had. */
#include "backend/pdf_grey.h"

#include "backend/pdf_bytes.h"
#include "base/memory.h"
#include "base/text_stream.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#define LENGTH_ENTRY "<< /Length "

/* Without this entry, a group is blended in the colours of the page that it is on. */
#define RGB_ENTRY "/CS /DeviceRGB"

struct word {
    const char *start;
    size_t size;
};

static bool is_space(char byte)
{
    return byte == ' ' || byte == '\n';
}

/* A string is part of one word whatever it holds. cairo escapes every bracket within one. */
static struct word word_at(const char *start, const char *end)
{
    const char *at = start;
    for (bool in_string = false; at < end && (in_string || !is_space(*at)); at++) {
        if (*at == '\\' && at + 1 < end)
            at++;
        else if (*at == '(' || *at == ')')
            in_string = *at == '(';
    }
    return (struct word){start, (size_t)(at - start)};
}

static bool words_equal(struct word a, struct word b)
{
    return a.size == b.size && memcmp(a.start, b.start, a.size) == 0;
}

/* The operator for grey if the four words set one in red, green and blue; otherwise NULL. */
static const char *grey_operator(const struct word words[4])
{
    if (!words_equal(words[0], words[1]) || !words_equal(words[0], words[2]))
        return NULL;
    if (words_equal(words[3], (struct word){"rg", 2}))
        return "g";
    return words_equal(words[3], (struct word){"RG", 2}) ? "G" : NULL;
}

static void put_drawing(FILE *stream, const char *text, const char *end)
{
    struct word latest[4] = {{text, 0}, {text, 0}, {text, 0}, {text, 0}};
    const char *copied = text;
    for (const char *at = text; at < end; at += latest[3].size + 1) {
        memmove(latest, latest + 1, 3 * sizeof *latest);
        latest[3] = word_at(at, end);
        const char *grey = grey_operator(latest);
        if (grey) {
            fwrite(copied, 1, (size_t)(latest[1].start - copied), stream);
            fputs(grey, stream);
            copied = at + latest[3].size;
        }
    }
    fwrite(copied, 1, (size_t)(end - copied), stream);
}

/* Without their indentation, which leaves room should the drawing pack less well than before. */
static void put_entries(FILE *stream, const char *entries, const char *end)
{
    for (const char *at = entries; at < end; at++) {
        if (strncmp(at, RGB_ENTRY, strlen(RGB_ENTRY)) == 0)
            at += strlen(RGB_ENTRY) - 1;
        else if (!is_space(*at) || !is_space(at[-1]))
            fputc(*at, stream);
    }
}

/* The whole object. `entries` are those after its length, and end where its `data` starts. */
static void put_form(FILE *stream, const char *entries, const char *data, struct pdf_stream drawing)
{
    struct text_stream grey;
    text_stream_open(&grey);
    put_drawing(grey.stream, drawing.text, drawing.text + drawing.size);
    char *text = text_stream_close(&grey);
    uLong size = compressBound(grey.size);
    Bytef *packed = memory_new(size, 1);
    if (compress2(packed, &size, (Bytef *)text, grey.size, Z_BEST_COMPRESSION) != Z_OK)
        memory_exhausted();
    fprintf(stream, LENGTH_ENTRY "%lu", size);
    put_entries(stream, entries, data);
    fwrite(packed, 1, size, stream);
    fputs(PDF_STREAM_END, stream);
    free(packed);
    free(text);
}

static void rewrite_if_form(char *object, const char *end)
{
    char *keyword = pdf_find(object, end, PDF_STREAM_START);
    if (!keyword || !pdf_find(object, keyword, "/Subtype /Form"))
        return;
    char *data = keyword + strlen(PDF_STREAM_START);
    struct pdf_stream drawing = pdf_unpack(data, end);
    if (!drawing.text)
        return;
    struct text_stream form;
    text_stream_open(&form);
    put_form(form.stream, pdf_find(object, data, "\n"), data, drawing);
    char *bytes = text_stream_close(&form);
    char *old_end = data + drawing.packed_size + strlen(PDF_STREAM_END);
    if (form.size <= (size_t)(old_end - object)) {
        memcpy(object, bytes, form.size);
        pdf_blank(object + form.size, old_end);
    }
    free(bytes);
    free(drawing.text);
}

void pdf_state_greys(char *pdf, size_t size)
{
    const char *end = pdf + size;
    for (char *at = pdf_find(pdf, end, LENGTH_ENTRY); at; at = pdf_find(at + 1, end, LENGTH_ENTRY))
        rewrite_if_form(at, end);
}
