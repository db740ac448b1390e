#include "input/separator.h"

#include "base/memory.h"
#include "input/cells.h"
#include "input/comment.h"
#include "input/numeral.h"
#include "input/size_text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* Whether the line has a comma that cannot be a decimal mark. */
static bool has_free_comma(const char *line)
{
    for (const char *comma = strchr(line, ','); comma; comma = strchr(comma + 1, ','))
        if (comma == line || !isdigit((unsigned char)comma[-1]) ||
            !isdigit((unsigned char)comma[1]))
            return true;
    return false;
}

/* The separator that one line suggests, or 0. */
static char suggest(const char *line, struct cells *cells)
{
    /* A tab that only indents the line parts nothing. */
    cells_split(cells, line, strlen(line), '\t');
    if (cells->count > 1 && *cells_at(cells, 0))
        return '\t';
    if (strchr(line, ';'))
        return ';';
    if (strchr(line, '|'))
        return '|';
    if (has_free_comma(line))
        return ',';
    if (size_text_times(line, NULL))
        return CELLS_UNSPLIT;

    cells_split(cells, line, strlen(line), ' ');
    int numbers = 0;
    for (int i = 0; i < cells->count; i++)
        if (numeral_is(cells_at(cells, i)))
            numbers++;
    if (strchr(line, ',') && numbers < 2)
        return ',';
    return cells->count > 1 && numbers > 0 ? ' ' : '\0';
}

char separator_vote(const struct lookahead *ahead, uint64_t *doubtful_line)
{
    size_t votes[128] = {0}, mixed_numbers = 0;
    uint64_t first_mixed = 0;
    struct cells cells;
    cells_init(&cells);
    for (size_t i = 0; i < ahead->count; i++) {
        const char *text = ahead->kept[i].text;
        char *line = memory_format("%.*s", (int)comment_offset(text), text);
        if (!comment_is_line(line) && strpbrk(line, "0123456789")) {
            char separator = suggest(line, &cells);
            votes[(size_t)separator]++;
            if (separator == ' ' && strchr(line, '/') && numeral_is(line)) {
                if (!mixed_numbers)
                    first_mixed = ahead->kept[i].number;
                mixed_numbers++;
            }
        }
        free(line);
    }
    cells_destroy(&cells);

    char best = CELLS_UNSPLIT;
    for (const char *separator = SEPARATORS; *separator; separator++)
        if (votes[(size_t)*separator] > votes[(size_t)best])
            best = *separator;
    *doubtful_line = best == ' ' && mixed_numbers == votes[' '] ? first_mixed : 0;
    return best;
}
