#include "input/comment.h"

#include <ctype.h>
#include <string.h>

static bool is_spreadsheet_error(const char *text)
{
    size_t word = strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    return strncmp(text, "N/A", 3) == 0 || (word > 2 && (text[word] == '!' || text[word] == '?'));
}

bool comment_is_line(const char *line)
{
    line += strspn(line, " \t");
    return *line == '#' && !is_spreadsheet_error(line + 1);
}

size_t comment_offset(const char *line)
{
    if (line[strspn(line, " \t")] == '#')
        return strlen(line);
    /* After a quote, a # may be part of a cell. */
    for (const char *mark = strpbrk(line, "#\""); mark && *mark == '#';
         mark = strpbrk(mark + 1, "#\"")) {
        const char *end = mark;
        while (end > line && isblank((unsigned char)end[-1]))
            end--;
        bool stands_alone = !mark[1] || mark[1] == ' ';
        if (end < mark && (stands_alone || isdigit((unsigned char)end[-1])))
            return (size_t)(end - line);
    }
    return strlen(line);
}
