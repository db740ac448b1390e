/* Reads a formula by recursive descent, building its boxes on the way. It also writes what it has
 * understood as LaTeX, which therefore holds no command but those that are known here. */
#include "picture/typeset.h"

#include "base/memory.h"
#include "base/text_stream.h"
#include "base/utf8.h"
#include "picture/math_box.h"
#include "picture/math_symbols.h"
#include "picture/tex_text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Beyond this nesting the notation is set as it is written, which bounds the stack. */
enum { MAX_DEPTH = 40 };

struct reader {
    const char *at;
    int depth;
    FILE *tex; /* NULL where no LaTeX is wanted */
};

struct atom {
    struct math_box box;
    enum math_class class; /* MATH_NOTHING for a space */
};

static struct math_box read_list(struct reader *reader, struct math_type type, const char *end);
static struct atom read_nucleus(struct reader *reader, struct math_type type, bool whole_number);

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static void put_tex(const struct reader *reader, const char *tex)
{
    if (reader->tex)
        fputs(tex, reader->tex);
}

static void put_tex_words(const struct reader *reader, struct math_type type, const char *words,
                          size_t length)
{
    if (!reader->tex)
        return;
    char *copy = memory_format("%.*s", (int)length, words);
    fputs(type.level ? "\\mbox{\\scriptsize{}" : "\\mbox{", reader->tex);
    tex_put_text(reader->tex, copy);
    fputc('}', reader->tex);
    free(copy);
}

static void put_tex_token(const struct reader *reader, struct math_type type, const char *token,
                          size_t length, const struct math_symbol *symbol)
{
    if (!reader->tex)
        return;
    /* TeX takes a prime for an exponent, of which an atom may have only one. */
    if (symbol && *symbol->name == '\'')
        fputs("{'}", reader->tex);
    else if (symbol && symbol->stand_in)
        fprintf(reader->tex, "\\ifdefined%s%s\\else%s\\fi ", symbol->name, symbol->name,
                symbol->stand_in);
    else if (symbol)
        fprintf(reader->tex, "%s ", symbol->name);
    else if (is_letter(*token) || strchr("0123456789./", *token))
        fwrite(token, 1, length, reader->tex);
    else
        put_tex_words(reader, type, token, length);
}

static char peek(struct reader *reader)
{
    reader->at += strspn(reader->at, " \t\r\n");
    return *reader->at;
}

/* A command, or one character. */
static size_t token_length(const char *text)
{
    size_t length = 1;
    if (text[0] == '\\' && is_letter(text[1])) {
        while (is_letter(text[length]))
            length++;
        return length;
    }
    if (text[0] == '\\' && text[1])
        length++;
    while (utf8_continues(text[length]))
        length++;
    return length;
}

static bool comes_next(struct reader *reader, const char *token)
{
    size_t length = strlen(token);
    return peek(reader) && strncmp(reader->at, token, length) == 0 &&
           token_length(reader->at) == length;
}

static bool take(struct reader *reader, const char *token)
{
    if (!comes_next(reader, token))
        return false;
    reader->at += strlen(token);
    return true;
}

/* These only ask for a size or a position, and what follows them reads the same without. */
static void skip_hints(struct reader *reader)
{
    static const char *const hints[] = {
        "\\big",  "\\bigl",   "\\bigr",         "\\Big",       "\\Bigl",
        "\\Bigr", "\\limits", "\\displaystyle", "\\textstyle",
    };
    for (size_t i = 0; i < COUNT_OF(hints); i++)
        take(reader, hints[i]);
}

static struct math_type script_type(struct math_type type)
{
    type.level++;
    return type;
}

static struct math_box read_argument(struct reader *reader, struct math_type type)
{
    struct math_box box = math_box_empty(type);
    put_tex(reader, "{");
    if (peek(reader) && peek(reader) != '}')
        box = read_nucleus(reader, type, false).box;
    put_tex(reader, "}");
    return box;
}

static struct math_box read_fraction(struct reader *reader, struct math_type type, bool full_size)
{
    struct math_type parts = full_size ? type : script_type(type);
    put_tex(reader, full_size ? "{\\displaystyle\\frac" : "{\\frac");
    struct math_box numerator = read_argument(reader, parts);
    struct math_box denominator = read_argument(reader, parts);
    put_tex(reader, "}");
    return math_box_fraction(type, full_size, numerator, denominator);
}

static struct math_box read_words(struct reader *reader, struct math_type type)
{
    if (!take(reader, "{")) {
        put_tex(reader, "{}");
        return math_box_empty(type);
    }
    char *words = memory_new(strlen(reader->at) + 1, 1);
    size_t length = 0;
    while (*reader->at && *reader->at != '}') {
        if (tex_is_escape(reader->at))
            reader->at++;
        words[length++] = *reader->at++;
    }
    take(reader, "}");
    put_tex_words(reader, type, words, length);
    struct math_box box = math_box_text(type, false, words, length);
    free(words);
    return box;
}

static struct math_box read_root(struct reader *reader, struct math_type type)
{
    struct math_box index = math_box_empty(type);
    put_tex(reader, "{\\sqrt");
    if (take(reader, "[")) {
        put_tex(reader, "[{");
        index = read_list(reader, script_type(script_type(type)), "]");
        put_tex(reader, "}]");
        take(reader, "]");
    }
    struct math_box radicand = read_argument(reader, type);
    put_tex(reader, "}");
    return math_box_root(type, index, radicand);
}

/* What follows \left or \right. It is empty for a full stop, and if there is no delimiter. */
static struct math_box read_delimiter(struct reader *reader, struct math_type type)
{
    size_t length = peek(reader) ? token_length(reader->at) : 0;
    const struct math_symbol *symbol = length ? math_symbol_find(reader->at, length) : NULL;
    if (!symbol || !math_is_delimiter(symbol)) {
        take(reader, ".");
        put_tex(reader, ".");
        return math_box_empty(type);
    }
    put_tex_token(reader, type, reader->at, length, symbol);
    reader->at += length;
    return math_box_text(type, false, symbol->text, strlen(symbol->text));
}

static struct math_box read_fenced(struct reader *reader, struct math_type type)
{
    put_tex(reader, "{\\left");
    struct math_box left = read_delimiter(reader, type);
    struct math_box inside = read_list(reader, type, "\\right");
    put_tex(reader, "\\right");
    take(reader, "\\right");
    struct math_box right = read_delimiter(reader, type);
    put_tex(reader, "}");
    return math_box_fenced(type, left, inside, right);
}

/* False, with nothing taken, unless \mathbb and one capital come next. */
static bool read_double_struck(struct reader *reader, struct math_type type, struct math_box *box)
{
    struct reader ahead = *reader;
    if (!take(&ahead, "\\mathbb"))
        return false;
    bool braced = take(&ahead, "{");
    char capital = peek(&ahead);
    if (capital < 'A' || capital > 'Z')
        return false;
    ahead.at++;
    if (braced && !take(&ahead, "}"))
        return false;
    *reader = ahead;
    if (reader->tex)
        fprintf(reader->tex, "{\\ifdefined\\mathbb\\mathbb %c\\else\\mathbf %c\\fi}", capital,
                capital);
    char bytes[UTF8_MAX_BYTES + 1] = "";
    unicode_put(math_double_struck(capital), bytes);
    *box = math_box_text(type, false, bytes, strlen(bytes));
    return true;
}

/* False if what comes next takes no arguments. */
static bool read_compound(struct reader *reader, struct math_type type, struct math_box *box)
{
    if (take(reader, "{")) {
        put_tex(reader, "{");
        *box = read_list(reader, type, "}");
        put_tex(reader, "}");
        take(reader, "}");
    } else if (take(reader, "\\frac") || take(reader, "\\tfrac")) {
        *box = read_fraction(reader, type, false);
    } else if (take(reader, "\\dfrac")) {
        *box = read_fraction(reader, type, true);
    } else if (take(reader, "\\sqrt")) {
        *box = read_root(reader, type);
    } else if (take(reader, "\\left")) {
        *box = read_fenced(reader, type);
    } else if (take(reader, "\\overline") || take(reader, "\\bar")) {
        put_tex(reader, "\\overline");
        *box = math_box_overlined(type, read_argument(reader, type));
    } else if (take(reader, "\\text") || take(reader, "\\textrm") || take(reader, "\\mbox") ||
               take(reader, "\\mathrm") || take(reader, "\\operatorname")) {
        *box = read_words(reader, type);
    } else {
        return read_double_struck(reader, type, box);
    }
    return true;
}

/* A number is kept whole, so that it can be searched for, but an argument is one digit. */
static struct atom read_nucleus(struct reader *reader, struct math_type type, bool whole_number)
{
    struct atom atom = {math_box_empty(type), MATH_ORDINARY};
    reader->depth++;
    bool compound = reader->depth <= MAX_DEPTH && read_compound(reader, type, &atom.box);
    reader->depth--;
    if (compound)
        return atom;
    const char *token = reader->at;
    size_t length = whole_number ? strspn(token, "0123456789.") : 0;
    const struct math_symbol *symbol = NULL;
    if (length == 0) {
        length = token_length(token);
        symbol = math_symbol_find(token, length);
    }
    reader->at += length;
    put_tex_token(reader, type, token, length, symbol);
    if (!symbol) {
        atom.box = math_box_text(type, is_letter(*token), token, length);
        return atom;
    }
    atom.box = math_box_text(type, symbol->italic, symbol->text, strlen(symbol->text));
    atom.box.extent.width += symbol->space * math_em(type);
    atom.class = symbol->class;
    return atom;
}

static struct atom read_atom(struct reader *reader, struct math_type type)
{
    struct atom atom = {math_box_empty(type), MATH_ORDINARY};
    if (peek(reader) != '_' && peek(reader) != '^')
        atom = read_nucleus(reader, type, true);
    else
        put_tex(reader, "{}");
    skip_hints(reader);
    struct math_box lower, upper;
    bool has_lower = false, has_upper = false;
    for (;;) {
        if (!has_lower && take(reader, "_")) {
            put_tex(reader, "_");
            lower = read_argument(reader, script_type(type));
            has_lower = true;
        } else if (!has_upper && take(reader, "^")) {
            put_tex(reader, "^");
            upper = read_argument(reader, script_type(type));
            has_upper = true;
        } else {
            break;
        }
    }
    if (has_lower || has_upper)
        atom.box =
            math_box_scripts(type, atom.box, has_lower ? &lower : NULL, has_upper ? &upper : NULL);
    return atom;
}

/* A list within another stops before the token `end`, or a closing brace. For the whole formula
 * `end` is NULL. */
static bool list_goes_on(struct reader *reader, const char *end)
{
    skip_hints(reader);
    if (!peek(reader))
        return false;
    return !end || !(comes_next(reader, end) || comes_next(reader, "}"));
}

static struct math_box read_list(struct reader *reader, struct math_type type, const char *end)
{
    struct math_box list = math_box_empty(type);
    enum math_class last = MATH_NOTHING;
    while (list_goes_on(reader, end)) {
        struct atom atom = read_atom(reader, type);
        if (atom.class == MATH_BINARY && (math_awaits_operand(last) || !peek(reader)))
            atom.class = MATH_ORDINARY;
        float gap = 0;
        if (atom.class != MATH_NOTHING) {
            gap = math_space_between(last, atom.class, type.level > 0) * math_em(type);
            last = atom.class;
        }
        math_box_append(type, &list, gap, atom.box);
    }
    return list;
}

static void copy_marks(struct picture *picture, const struct picture *scratch, float x, float y)
{
    for (size_t i = 0; i < scratch->mark_count; i++) {
        const struct mark *mark = &scratch->marks[i];
        struct rect at = {mark->rect.x0 + x, mark->rect.y0 + y, mark->rect.x1 + x,
                          mark->rect.y1 + y};
        if (mark->kind == MARK_LINE) {
            picture_line(picture, at, mark->size, mark->colour);
        } else {
            struct text_style style = {mark->face, mark->size, mark->colour, 0};
            picture_text(picture, at.x0, at.y0, style, scratch->text + mark->text);
        }
    }
}

/* The marks go into `scratch`, which the caller destroys. */
static struct extent read_formula(struct picture *scratch, struct text_style style,
                                  const char *math, FILE *tex)
{
    picture_layer(scratch, (struct rect){0}, (struct colour){0});
    struct reader reader = {math, 0, tex};
    /* The space keeps an empty formula from opening a display. */
    put_tex(&reader, "$ ");
    struct math_box box = read_list(&reader, (struct math_type){scratch, style, 0}, NULL);
    put_tex(&reader, "$");
    return box.extent;
}

void typeset_put_tex(FILE *stream, struct text_style style, const char *math)
{
    struct picture scratch = {0};
    read_formula(&scratch, style, math, stream);
    picture_destroy(&scratch);
}

struct extent typeset_math(struct picture *picture, float x, float y, struct text_style style,
                           const char *math)
{
    struct picture scratch = {0};
    struct text_stream tex = {0};
    if (picture)
        text_stream_open(&tex);
    struct extent extent = read_formula(&scratch, style, math, tex.stream);
    if (picture) {
        size_t first_mark = picture->mark_count;
        copy_marks(picture, &scratch, x - extent.width * style.align, y);
        char *source = text_stream_close(&tex);
        picture_phrase(picture, first_mark, x, y, style, extent.width, source);
        free(source);
    }
    picture_destroy(&scratch);
    return extent;
}

struct text_style typeset_at_least(struct text_style style, float least, const char *math)
{
    if (least <= 0)
        return style;
    struct picture scratch = {0};
    read_formula(&scratch, style, math, NULL);
    style.size *= fmaxf(1, least / picture_smallest_text(&scratch));
    picture_destroy(&scratch);
    return style;
}
