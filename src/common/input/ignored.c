#include "input/ignored.h"

#include "base/memory.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* How many columns, and how many runs of lines, a description names. */
#define MOST_NAMED 8

#define UNNAMED "column "

static void free_texts(char **texts, size_t count)
{
    for (size_t i = 0; i < count; i++)
        free(texts[i]);
    free(texts);
}

void ignored_destroy(struct ignored *ignored)
{
    free_texts(ignored->columns, ignored->column_count);
    free_texts(ignored->warnings, ignored->warning_count);
    free(ignored->lines);
    *ignored = (struct ignored){0};
}

static void add_text(char ***texts, size_t *count, const char *text)
{
    *texts = memory_resize(*texts, *count + 1, sizeof **texts);
    (*texts)[*count] = memory_text(text);
    ++*count;
}

void ignored_add_column(struct ignored *ignored, const char *heading, int number)
{
    char unnamed[32];
    snprintf(unnamed, sizeof unnamed, UNNAMED "%d", number);
    add_text(&ignored->columns, &ignored->column_count, *heading ? heading : unnamed);
}

void ignored_add_warning(struct ignored *ignored, const char *warning)
{
    add_text(&ignored->warnings, &ignored->warning_count, warning);
}

void ignored_add_line(struct ignored *ignored, uint64_t line)
{
    ignored->lines = memory_reserve(ignored->lines, &ignored->line_room, ignored->line_count + 1,
                                    sizeof *ignored->lines);
    ignored->lines[ignored->line_count++] = line;
}

void ignored_warn(const struct ignored *ignored)
{
    for (size_t i = 0; i < ignored->warning_count; i++)
        fprintf(stderr, "squarepack: warning: %s\n", ignored->warnings[i]);
}

static void describe_columns(const struct ignored *ignored, FILE *stream)
{
    fputs(ignored->column_count == 1 ? "column" : "columns", stream);
    for (size_t i = 0; i < ignored->column_count && i < MOST_NAMED; i++) {
        const char *column = ignored->columns[i];
        fputs(i ? ", " : " ", stream);
        if (strncmp(column, UNNAMED, strlen(UNNAMED)) == 0)
            fputs(column + strlen(UNNAMED), stream);
        else
            fprintf(stream, "'%s'", column);
    }
    if (ignored->column_count > MOST_NAMED)
        fprintf(stream, " and %zu more", ignored->column_count - MOST_NAMED);
}

static void describe_lines(const struct ignored *ignored, FILE *stream)
{
    const uint64_t *lines = ignored->lines;
    size_t first = 0;
    fputs(ignored->line_count == 1 ? "line" : "lines", stream);
    for (int runs = 0; first < ignored->line_count && runs < MOST_NAMED; runs++) {
        size_t last = first;
        while (last + 1 < ignored->line_count && lines[last + 1] == lines[last] + 1)
            last++;
        fprintf(stream, "%s %" PRIu64, runs ? "," : "", lines[first]);
        if (last > first)
            fprintf(stream, " to %" PRIu64, lines[last]);
        first = last + 1;
    }
    if (first < ignored->line_count)
        fprintf(stream, " and %zu more", ignored->line_count - first);
}

char *ignored_describe(const struct ignored *ignored)
{
    if (!ignored->column_count && !ignored->line_count)
        return NULL;
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        memory_exhausted();
    if (ignored->column_count)
        describe_columns(ignored, stream);
    if (ignored->column_count && ignored->line_count)
        fputs("; ", stream);
    if (ignored->line_count)
        describe_lines(ignored, stream);
    if (fclose(stream) != 0)
        memory_exhausted();
    return text;
}
