#include "show/script.h"

#include "base/memory.h"
#include "input/lines.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BLANKS " \t\r"

static void drop_from(struct script *script, size_t kept)
{
    for (; script->count > kept; script->count--) {
        free(script->lines[script->count - 1].name);
        free(script->lines[script->count - 1].argument);
    }
}

void script_clear(struct script *script)
{
    drop_from(script, 0);
    script->next = 0;
    script->is_cued = false;
    script->waiting = 0;
}

void script_destroy(struct script *script)
{
    script_clear(script);
    free(script->lines);
}

void script_insert(struct script *script, const struct command_line *lines, size_t count)
{
    script->lines =
        memory_reserve(script->lines, &script->room, script->count + count, sizeof *lines);
    struct command_line *at = script->lines + script->next;
    memmove(at + count, at, (script->count - script->next) * sizeof *lines);
    script->count += count;
    script->is_cued = true;
    for (size_t i = 0; i < count; i++) {
        at[i].name = memory_text(lines[i].name);
        at[i].argument = lines[i].argument ? memory_text(lines[i].argument) : NULL;
    }
}

void script_wait(struct script *script, double seconds)
{
    script->waiting = seconds;
}

void script_let_pass(struct script *script, double seconds)
{
    if (script->waiting > 0)
        script->waiting -= seconds;
}

struct command_line script_take(struct script *script)
{
    struct command_line line = script->lines[script->next];
    script->lines[script->next++] = (struct command_line){0};
    return line;
}

/* Within a word, such as a file's name, # starts no comment. */
static bool ends_command(const char *at)
{
    return !*at || strchr(";\n", *at) || (*at == '#' && strchr(BLANKS, at[-1]));
}

/* Moves `*text` to the end of the command. */
static bool read_argument(const char **text, char **argument, struct error *error)
{
    const char *start = *text + strspn(*text, BLANKS);
    const char *end;
    if (*start == '\'' || *start == '"') {
        end = strchr(start + 1, *start);
        if (!end)
            return error_usage(error, "the quote in %.40s is not closed", start);
        *text = end + 1 + strspn(end + 1, BLANKS);
        if (**text && !strchr(";\n#", **text))
            return error_usage(error, "there is more after the quoted text: %.40s", *text);
        *argument = memory_format("%.*s", (int)(end - start - 1), start + 1);
        return true;
    }
    end = start;
    while (!ends_command(end))
        end++;
    *text = end;
    while (end > start && strchr(BLANKS, end[-1]))
        end--;
    *argument = end > start ? memory_format("%.*s", (int)(end - start), start) : NULL;
    return true;
}

bool script_add(struct script *script, const char *text, struct error *error)
{
    size_t before = script->count;
    for (;;) {
        text += strspn(text, BLANKS ";\n");
        if (!*text)
            return true;
        if (*text == '#') {
            text += strcspn(text, "\n");
            continue;
        }
        const char *name = text;
        int length = (int)strcspn(text, BLANKS ";\n");
        text += length;
        struct command_line line;
        if (!read_argument(&text, &line.argument, error)) {
            drop_from(script, before);
            return false;
        }
        line.name = memory_format("%.*s", length, name);
        script->lines =
            memory_reserve(script->lines, &script->room, script->count + 1, sizeof line);
        script->lines[script->count++] = line;
    }
}

static bool add_lines(struct script *script, struct lines *lines, struct error *error)
{
    for (uint64_t number = 1;; number++) {
        char *line;
        if (!lines_next(lines, &line, error) || (line && !script_add(script, line, error))) {
            char context[32];
            snprintf(context, sizeof context, "line %" PRIu64, number);
            error_prefix(error, context);
            return false;
        }
        if (!line)
            break;
    }
    if (!script->count)
        return error_usage(error, "it has no commands");
    return true;
}

bool script_add_file(struct script *script, const char *path, struct error *error)
{
    FILE *stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!stream)
        return error_usage(error, "cannot read %s: %s", path, strerror(errno));
    struct lines *lines = lines_open(stream);
    bool added = add_lines(script, lines, error);
    lines_close(lines);
    if (!added)
        error_prefix(error, path);
    if (stream != stdin)
        fclose(stream);
    return added;
}
