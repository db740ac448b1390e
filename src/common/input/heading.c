#include "input/heading.h"

#include "input/size_text.h"
#include "input/words.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define MOST_WORDS 12
#define WORD_ROOM 40

/* A name this long may end a compound, as in "Fertiglänge". */
#define LEAST_SUFFIX 5

#define PREFIXES "part|piece|item|panel|cut"

/* A length with one of these words is not a piece's own. */
#define OTHER_THINGS                                                                               \
    "sheet|stock|bin|container|total|sum|area|kerf|trim|edge|edging|band|banding|hole|gesamt|"     \
    "kanten"

/* "Number of parts" and "No. required" are counts, where "Number" alone may be a label. */
#define NUMBER_WORDS "number|num|no|nr|n|nb|nombre|numero"
#define COUNTED_WORDS "parts|pieces|items|panels|copies|units|piezas|required|needed"

/* A heading in plain lower case, without its unit and whatever follows a bracket. */
struct phrase {
    char words[MOST_WORDS][WORD_ROOM];
    int count;
    const char *unit;
};

static bool is_word_byte(char byte)
{
    return words_is_letter(byte) || isdigit((unsigned char)byte);
}

/* Copies the word that starts the text, and returns where it ends. "PartName" is two words. */
static const char *copy_word(const char *text, char word[static WORD_ROOM])
{
    /* For U+00C0 to U+00DF. The small letters follow them in the same order. */
    static const char unaccented[] = "aaaaaaaceeeeiiiidnoooooxouuuuyts";
    size_t size = 0;
    bool ended = false;
    while (is_word_byte(*text) && !ended) {
        char letter = (char)tolower((unsigned char)*text);
        if (*text == '\xc3' && text[1]) {
            text++;
            letter = unaccented[(unsigned char)*text % 32];
        }
        if (size + 1 < WORD_ROOM)
            word[size++] = letter;
        ended = islower((unsigned char)text[0]) && isupper((unsigned char)text[1]);
        text++;
    }
    word[size] = '\0';
    return text;
}

static bool has_word(const char *text)
{
    while (*text && !is_word_byte(*text))
        text++;
    return *text != '\0';
}

static void read_phrase(const char *text, struct phrase *phrase)
{
    const char *bracket = text + strcspn(text, "([");
    phrase->count = 0;
    phrase->unit = NULL;
    for (bool first = true; has_word(text); first = false) {
        while (!is_word_byte(*text))
            text++;
        char word[WORD_ROOM];
        text = copy_word(text, word);
        const char *unit = first ? NULL : size_text_unit(word);
        /* The "in" of "Width in cm" is dropped like a unit, and the last unit counts. */
        bool preposition = strcmp(word, "in") == 0 && has_word(text);
        if (unit && !preposition)
            phrase->unit = unit;
        if (!unit && text <= bracket && phrase->count < MOST_WORDS)
            memcpy(phrase->words[phrase->count++], word, WORD_ROOM);
    }
}

const char *heading_unit(const char *heading)
{
    struct phrase phrase;
    read_phrase(heading, &phrase);
    return phrase.unit;
}

/* The position of the whole phrase among the names, or -1. */
static int rank_whole(const struct phrase *phrase, const char *names)
{
    char joined[MOST_WORDS * WORD_ROOM], *end = joined;
    for (int i = 0; i < phrase->count; i++)
        end = stpcpy(end, phrase->words[i]);
    size_t size = (size_t)(end - joined);
    int rank = words_rank(names, joined, size);
    for (size_t prefix = 1; rank < 0 && prefix + 1 < size; prefix++)
        if (words_rank(PREFIXES, joined, prefix) >= 0)
            rank = words_rank(names, joined + prefix, size - prefix);
    return rank;
}

/* Whether the phrase has one of the names, and apart from that only fillers. */
static bool names_among_fillers(const struct phrase *phrase, const char *names, const char *fillers)
{
    bool named = false;
    for (int i = 0; i < phrase->count; i++) {
        const char *word = phrase->words[i];
        if (i == 0 && words_have(NUMBER_WORDS, word) &&
            words_have(COUNTED_WORDS, phrase->words[phrase->count - 1]))
            word = "count";
        if (words_have(names, word))
            named = true;
        else if (!words_have(fillers, word) && !words_have(COUNTED_WORDS, word))
            return false;
    }
    return named;
}

/* Whether a word is or ends in one of the names, and no word tells of another thing. */
static bool names_among_any(const struct phrase *phrase, const char *names)
{
    bool named = false;
    for (int i = 0; i < phrase->count; i++) {
        const char *word = phrase->words[i];
        if (words_have(OTHER_THINGS, word))
            return false;
        named = named || words_have(names, word);
        for (size_t start = 1; start + LEAST_SUFFIX <= strlen(word); start++)
            if (words_have(names, word + start) && words_rank(OTHER_THINGS, word, start) < 0)
                named = true;
    }
    return named;
}

/* A length is needed, so any word may stand beside its name. A count or a name is not, and "Hole
 * count" is better passed over than taken for the quantity. */
static bool names_by_words(const struct phrase *phrase, const struct column *column,
                           const struct schema *schema)
{
    bool length = column->kind == COLUMN_LENGTH || column->kind == COLUMN_SIZE;
    if (length && !schema->strict)
        return names_among_any(phrase, column->names);
    return names_among_fillers(phrase, column->names, schema->fillers);
}

static struct heading match_whole(const struct cells *header, const struct column *column)
{
    struct heading heading = {.position = -1, .rival = -1};
    int best = -1;
    for (int cell = 0; cell < header->count; cell++) {
        struct phrase phrase;
        read_phrase(cells_at(header, cell), &phrase);
        int rank = rank_whole(&phrase, column->names);
        if (rank < 0)
            continue;
        if (best >= 0 && column_is_numeric(column)) {
            heading.rival = cell;
        } else if (best < 0 || rank < best) {
            best = rank;
            heading.position = cell;
        }
    }
    return heading;
}

static bool is_taken(const struct heading *headings, const struct schema *schema, int cell)
{
    for (int i = 0; schema->columns[i].names; i++)
        if (headings[i].position == cell || headings[i].rival == cell)
            return true;
    return false;
}

static struct heading match_by_words(const struct cells *header, const struct column *column,
                                     const struct schema *schema, const struct heading *headings)
{
    struct heading heading = {.position = -1, .rival = -1, .by_words = true};
    for (int cell = 0; cell < header->count; cell++) {
        struct phrase phrase;
        read_phrase(cells_at(header, cell), &phrase);
        if (is_taken(headings, schema, cell) || !names_by_words(&phrase, column, schema))
            continue;
        if (heading.position < 0)
            heading.position = cell;
        else if (column_is_numeric(column))
            heading.rival = cell;
    }
    return heading;
}

static int count_lengths(const struct heading *headings, const struct schema *schema)
{
    int count = 0;
    for (int i = 0; schema->columns[i].names; i++)
        if (schema->columns[i].kind == COLUMN_LENGTH && headings[i].position >= 0)
            count++;
    return count;
}

/* A length or a size is sought among words only while the header lacks one. */
static bool is_sought_by_words(enum column_kind kind, bool lengths_found, int lengths)
{
    if (kind == COLUMN_LENGTH)
        return !lengths_found;
    if (kind == COLUMN_SIZE)
        return lengths == 0;
    return kind != COLUMN_MARK;
}

void heading_match(const struct cells *header, const struct schema *schema,
                   struct heading headings[static SCHEMA_MOST_COLUMNS])
{
    const struct column *columns = schema->columns;
    for (int i = 0; columns[i].names; i++)
        headings[i] = match_whole(header, &columns[i]);

    bool lengths_found = count_lengths(headings, schema) >= schema->lengths;
    for (int i = 0; columns[i].names; i++) {
        enum column_kind kind = columns[i].kind;
        bool named = headings[i].position >= 0;
        if (kind == COLUMN_LENGTH && named && !lengths_found && headings[i].rival < 0) {
            /* Beside "Finished width", "Finished length" is as likely as "Length". */
            headings[i].rival = match_by_words(header, &columns[i], schema, headings).position;
        } else if (!named &&
                   is_sought_by_words(kind, lengths_found, count_lengths(headings, schema))) {
            headings[i] = match_by_words(header, &columns[i], schema, headings);
        }
    }
}
