#include "input/lines.h"

#include "base/memory.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#define CHUNK 16384
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

#define MOST_ACCENTS_TOGETHER 3

struct lines {
    FILE *stream;
    const char *wide; /* the name of the UTF-16 or UTF-32 encoding, or NULL */
    bool started, marked_utf8, after_return;
    size_t raw_size, text_size, at;
    char raw[CHUNK], text[2 * CHUNK];
    char line[LINES_MOST_BYTES + 1], recoded[4 * LINES_MOST_BYTES + 1];
};

struct lines *lines_open(FILE *stream)
{
    struct lines *lines = memory_new(1, sizeof *lines);
    lines->stream = stream;
    return lines;
}

void lines_close(struct lines *lines)
{
    free(lines);
}

/* Converts what it can, leaving `size` bytes unread. Returns 0 or iconv's errno. */
static int recode(const char *from, const char *to, char *in, size_t *size, char *out, size_t *room)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1)
        return ENOTSUP;
    size_t left = *room;
    int fault = iconv(converter, &in, size, &out, &left) == (size_t)-1 ? errno : 0;
    iconv_close(converter);
    *room -= left;
    return fault;
}

static bool starts_with(const struct lines *lines, const char *bytes, size_t size)
{
    return lines->raw_size >= size && memcmp(lines->raw, bytes, size) == 0;
}

/* Without a mark, UTF-16 shows by the zero half of each digit. */
static const char *find_wide_encoding(const struct lines *lines)
{
    if (starts_with(lines, "\xff\xfe\0\0", 4))
        return "UTF-32LE";
    if (starts_with(lines, "\0\0\xfe\xff", 4))
        return "UTF-32BE";
    size_t zeros[2] = {0};
    for (size_t i = 0; i < lines->raw_size; i++)
        if (!lines->raw[i])
            zeros[i % 2]++;
    if (starts_with(lines, "\xff\xfe", 2))
        return "UTF-16LE";
    if (starts_with(lines, "\xfe\xff", 2) || zeros[0] > lines->raw_size / 4 + zeros[1])
        return "UTF-16BE";
    return zeros[1] > lines->raw_size / 4 + zeros[0] ? "UTF-16LE" : NULL;
}

static bool start(struct lines *lines, struct error *error)
{
    if (starts_with(lines, "PK\3\4", 4) || starts_with(lines, "\xd0\xcf\x11\xe0", 4))
        return error_usage(error, "this is a workbook or an archive; save the sheet as CSV");
    lines->started = true;
    lines->wide = find_wide_encoding(lines);
    lines->marked_utf8 = starts_with(lines, BYTE_ORDER_MARK, 3);
    return true;
}

/* Refills `text`, which stays empty at the end of the file. */
static bool fill(struct lines *lines, struct error *error)
{
    size_t got = fread(lines->raw + lines->raw_size, 1, CHUNK - lines->raw_size, lines->stream);
    if (ferror(lines->stream)) {
        error_set(error, errno == EISDIR ? STATUS_USAGE : STATUS_FAILED, "%s", strerror(errno));
        return false;
    }
    lines->raw_size += got;
    size_t size = lines->raw_size;
    if (!lines->started && !start(lines, error))
        return false;
    lines->at = 0;
    if (!lines->wide) {
        memcpy(lines->text, lines->raw, size);
        lines->text_size = size;
        lines->raw_size = 0;
        return true;
    }
    lines->text_size = sizeof lines->text;
    int fault =
        recode(lines->wide, "UTF-8", lines->raw, &lines->raw_size, lines->text, &lines->text_size);
    memmove(lines->raw, lines->raw + size - lines->raw_size, lines->raw_size);
    /* A fault waits until the text before it is used, so that it is given the right line. */
    if (fault && !lines->text_size)
        return error_usage(error, "this is not valid %s", lines->wide);
    return true;
}

static bool is_ascii(const char *text)
{
    while (*text && !(*text & 0x80))
        text++;
    return !*text;
}

/* Other code pages show by long runs of high bytes, or by bytes that in Windows-1252 are rare signs
 * such as the dagger. Damaged UTF-8 shows by what is left of its accented letters. */
static bool looks_western(const char *text)
{
    for (size_t run = 0; *text; text++) {
        run = *text & 0x80 ? run + 1 : 0;
        if (run > MOST_ACCENTS_TOGETHER || strchr("\x82\x83\x86\x87\x88\x89", *text) ||
            (*text == '\xc3' && (text[1] & 0xc0) == 0x80))
            return false;
    }
    return true;
}

static bool convert_line(struct lines *lines, size_t size, const char *from, const char *to)
{
    size_t room = sizeof lines->recoded - 1;
    int fault = recode(from, to, lines->line, &size, lines->recoded, &room);
    lines->recoded[room] = '\0';
    return !fault;
}

/* For a line that is not UTF-8. Leaves it in `recoded`. */
static bool decode_code_page(struct lines *lines, size_t size, struct error *error)
{
    const char *named = getenv("SQUAREPACK_ENCODING");
    if (named && *named) {
        if (!convert_line(lines, size, named, "UTF-8"))
            return error_usage(error, "the text cannot be read as %.40s (SQUAREPACK_ENCODING)",
                               named);
        return true;
    }
    if (!lines->marked_utf8 && looks_western(lines->line) &&
        convert_line(lines, size, "WINDOWS-1252", "UTF-8"))
        return true;
    if (strncmp(lines->line, "# ", 2) == 0) {
        /* A comment's words do not matter, but its numbers may show that it is a row. */
        memcpy(lines->recoded, lines->line, size + 1);
        for (char *c = lines->recoded; *c; c++)
            if (*c & 0x80)
                *c = '?';
        return true;
    }
    return error_usage(error,
                       "the text is neither UTF-8 nor Windows-1252; save it as UTF-8, or name "
                       "its code page, as in SQUAREPACK_ENCODING=CP1251");
}

static bool decode_line(struct lines *lines, size_t size, char **line, struct error *error)
{
    *line = lines->line;
    if (!lines->wide && !is_ascii(*line) && !convert_line(lines, size, "UTF-8", "UTF-16LE")) {
        if (!decode_code_page(lines, size, error))
            return false;
        *line = lines->recoded;
    }
    while (strncmp(*line, BYTE_ORDER_MARK, 3) == 0)
        *line += 3;
    return true;
}

bool lines_next(struct lines *lines, char **line, struct error *error)
{
    size_t size = 0;
    *line = NULL;
    for (;;) {
        if (lines->at == lines->text_size && !fill(lines, error))
            return false;
        if (!lines->text_size) {
            if (!size)
                return true;
            break;
        }
        char c = lines->text[lines->at++];
        bool passed_over = (c == '\n' && lines->after_return) || c == '\x1a'; /* DOS's end mark */
        lines->after_return = c == '\r';
        if (passed_over)
            continue;
        if (c == '\n' || c == '\r')
            break;
        if (!c)
            return error_usage(error, "this is not a text file");
        if (size == LINES_MOST_BYTES)
            return error_usage(error, "a line may have %d bytes", LINES_MOST_BYTES);
        lines->line[size++] = c;
    }
    lines->line[size] = '\0';
    return decode_line(lines, size, line, error);
}
