#include "input/lookahead.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

void lookahead_init(struct lookahead *ahead, FILE *stream)
{
    *ahead = (struct lookahead){.lines = lines_open(stream)};
}

void lookahead_destroy(struct lookahead *ahead)
{
    for (size_t i = 0; i < ahead->count; i++)
        free(ahead->kept[i].text);
    lines_close(ahead->lines);
}

static bool has_only(const char *line, const char *bytes)
{
    return !line[strspn(line, bytes)];
}

/* Blank, a rule such as |---|---|, the fence of a Markdown block, or a hint to spreadsheets. */
static bool holds_nothing(const char *line)
{
    if (has_only(line, " \t-+|:"))
        return has_only(line, " \t") || strstr(line, "---");
    if (strncmp(line, "```", 3) == 0)
        return !strpbrk(line, "0123456789");
    return strncasecmp(line, "sep=", 4) == 0 && strlen(line) == 5;
}

bool lookahead_read(struct lookahead *ahead, struct line *line, struct error *error)
{
    do {
        line->number = ++ahead->lines_read;
        if (!lines_next(ahead->lines, &line->text, error))
            return false;
    } while (line->text && holds_nothing(line->text));
    return true;
}

void lookahead_keep(struct lookahead *ahead, struct line line)
{
    ahead->kept[ahead->count++] = (struct line){memory_text(line.text), line.number};
}

bool lookahead_next(struct lookahead *ahead, struct line *line, struct error *error)
{
    if (ahead->next == ahead->count)
        return lookahead_read(ahead, line, error);
    *line = ahead->kept[ahead->next++];
    return true;
}
