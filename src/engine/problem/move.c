#include "problem/move.h"

#include "base/memory.h"
#include "number/index.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BESIDE "beside-"
#define AFTER "after-"

/* Returns the text up to the next comma, without blanks around it, and moves past that comma. NULL
 * once the text has ended. */
static char *next_field(char **rest)
{
    char *field = strsep(rest, ",");
    if (!field)
        return NULL;
    field += strspn(field, " ");
    size_t length = strlen(field);
    while (length > 0 && field[length - 1] == ' ')
        length--;
    field[length] = '\0';
    return field;
}

static bool parse_box(const char *text, struct move *move, struct error *error)
{
    if (strcmp(text, "auto") == 0)
        return true;
    if (strncmp(text, BESIDE, strlen(BESIDE)) == 0) {
        move->box = MOVE_BESIDE;
        return index_parse_piece(text + strlen(BESIDE), &move->of, error);
    }
    if (strncmp(text, AFTER, strlen(AFTER)) == 0) {
        move->box = MOVE_AFTER;
        return index_parse_piece(text + strlen(AFTER), &move->of, error);
    }
    if (*text >= '0' && *text <= '9')
        return error_usage(error, "'%.60s' is not a box; in a move, write numbers without commas",
                           text);
    return error_usage(error, "'%.60s' is not a box such as auto, beside-3 or after-3", text);
}

static bool parse_ways(char *rest, struct move *move, struct error *error)
{
    for (const char *way = next_field(&rest); way; way = next_field(&rest)) {
        bool *flag;
        if (strcmp(way, "turn") == 0)
            flag = &move->turn;
        else if (strcmp(way, "recut") == 0)
            flag = &move->recut;
        else
            return error_usage(error, "'%.60s' is neither turn nor recut", way);
        if (*flag)
            return error_usage(error, "the move says %s twice", way);
        *flag = true;
    }
    return true;
}

bool move_parse(const char *text, struct move *move, struct error *error)
{
    if (!strchr(text, ','))
        return error_usage(error, "'%.60s' is not a move such as 7,beside-3 or 7,auto,recut", text);
    *move = (struct move){0};
    char *copy = memory_text(text);
    char *rest = copy;
    const char *piece = next_field(&rest);
    const char *box = next_field(&rest);
    bool readable = index_parse_piece(piece, &move->n, error) && parse_box(box, move, error) &&
                    parse_ways(rest, move, error);
    free(copy);
    return readable;
}

char *move_format_box(char text[static MOVE_TEXT], const struct move *move)
{
    if (move->box == MOVE_AUTO)
        snprintf(text, MOVE_TEXT, "auto");
    else
        snprintf(text, MOVE_TEXT, "%s%" PRIu64, move->box == MOVE_BESIDE ? BESIDE : AFTER,
                 move->of);
    return text;
}

char *move_format(char text[static MOVE_TEXT], const struct move *move)
{
    char box[MOVE_TEXT];
    snprintf(text, MOVE_TEXT, "%" PRIu64 ",%.30s%s%s", move->n, move_format_box(box, move),
             move->turn ? ",turn" : "", move->recut ? ",recut" : "");
    return text;
}

bool move_equal(const struct move *a, const struct move *b)
{
    return a->n == b->n && a->box == b->box && a->of == b->of && a->turn == b->turn &&
           a->recut == b->recut;
}

bool move_refuse(const struct move *move, struct error *error, const char *format, ...)
{
    char reason[sizeof error->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    char text[MOVE_TEXT];
    return error_usage(error, "--put %s: %s", move_format(text, move), reason);
}
