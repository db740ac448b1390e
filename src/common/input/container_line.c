#include "input/container_line.h"

#include "base/decimal.h"
#include "base/memory.h"
#include "input/size_text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define KEY "container"

void container_line_destroy(struct container_line *container)
{
    free(container->value);
}

/* What follows "container:" in a comment, or NULL. A spreadsheet may have quoted the comment. Other
 * words may come first only in line 1, since further down they are more likely prose. */
static const char *find_value(const char *text, uint64_t number)
{
    text += strspn(text, " \t");
    if (*text == '"') {
        const char *after = strrchr(text, '"') + 1;
        if (after[strspn(after, ",;\t ")]) /* a row, whose name is quoted */
            return NULL;
        text++;
    }
    if (*text != '#')
        return NULL;
    text += strspn(text, "# \t");
    const char *key = strcasestr(text, KEY);
    if (!key || (key > text && number > 1))
        return NULL;
    const char *colon = key + strlen(KEY);
    colon += strspn(colon, " ");
    if (*colon != ':' && *colon != '=')
        return NULL;
    const char *value = colon + 1 + strspn(colon + 1, "\" \t,;");
    bool has_number = strpbrk(value, "0123456789") || strstr(value, "pi") || strstr(value, "π");
    return has_number ? value : NULL;
}

/* Leaves out a remark or a spreadsheet's empty cells, but keeps a comma that is part of a number.
 */
static size_t value_size(const char *value)
{
    size_t size = strcspn(value, ";\t#");
    const char *remark = strstr(value, ", ");
    if (remark && remark < value + size)
        size = (size_t)(remark - value);
    while (size && strchr(", ", value[size - 1]))
        size--;
    if (size && value[size - 1] == '"')
        size--;
    return size;
}

bool container_line_claim(void *context, const char *text, uint64_t number)
{
    struct container_line *container = context;
    const char *start = find_value(text, number);
    if (!start)
        return false;
    char *value = memory_format("%.*s", (int)value_size(start), start);
    if (!container->value) {
        *container = (struct container_line){.value = value, .line = number};
        return true;
    }
    if (strcmp(value, container->value) != 0)
        container->rival_line = number;
    free(value);
    return true;
}

/* As a decimal if a short one is exact, and else as a fraction. The caller frees it. */
static char *write_side(mpq_srcptr side)
{
    char *text = memory_format("%.15g", mpq_get_d(side));
    const char *end = text;
    mpq_t written;
    mpq_init(written);
    if (decimal_scan(&end, written) != DECIMAL_READ || !mpq_equal(written, side)) {
        size_t size = (size_t)gmp_snprintf(NULL, 0, "%Qd", side) + 1;
        text = memory_resize(text, size, 1);
        gmp_snprintf(text, size, "%Qd", side);
    }
    mpq_clear(written);
    return text;
}

/* A side that is not a plain length stays as it is, for it may be an expression such as pi^2/6. */
static char *read_side(struct table *table, uint64_t line, const char *text, size_t size,
                       struct error *error)
{
    if (!size_text_is_length(text, size))
        return memory_format("%.*s", (int)size, text);
    mpq_t side;
    mpq_init(side);
    char *written = table_length(table, line, text, size, side, error) ? write_side(side) : NULL;
    mpq_clear(side);
    return written;
}

char *container_line_read(const struct container_line *container, struct table *table,
                          struct error *error)
{
    if (container->rival_line) {
        report_fault(table_reporter(table), container->rival_line, error,
                     "line %" PRIu64 " names another container", container->line);
        return NULL;
    }
    /* In an expression, * is not what parts the sides. */
    const char *value = container->value, *second, *times = size_text_times(value, &second);
    if (!times || (*times == '*' && !size_text_is_length(second, strlen(second))))
        return memory_text(value);
    char *x = read_side(table, container->line, value, (size_t)(times - value), error);
    char *y = x ? read_side(table, container->line, second, strlen(second), error) : NULL;
    char *text = y ? memory_format("%s x %s", x, y) : NULL;
    free(x);
    free(y);
    return text;
}
