#include "input/piece_row.h"

#include "base/memory.h"
#include "input/numeral.h"
#include "input/piece_list.h"
#include "input/piece_size.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

enum { WIDTH, HEIGHT, LENGTH, DEPTH, SIDE, QUANTITY, NAME, SERIAL, X, Y };

const struct table_column piece_columns[] = {
    [WIDTH] = {"width|widths|w|wide|wid|breadth|dx|breite|largeur|ancho|larghezza|breedte", true},
    [HEIGHT] = {"height|heights|h|high|ht|hgt|dy|höhe|hoehe|hauteur|alto|altezza|hoogte", true},
    [LENGTH] = {"length|lengths|l|len|long|länge|laenge|longueur|largo|lunghezza|lengte", true},
    [DEPTH] = {"depth|d|tiefe|profondeur", true},
    [SIDE] = {"side|sides|sidelength|s|size|sizes|edge|square|dimensions|wxh|widthxheight|seite",
              true},
    [QUANTITY] = {"quantity|quantities|qty|qnty|q|count|copies|pcs|pieces|amount|multiplicity|"
                  "demand|numberofpieces|anzahl|menge|stück|quantité|qté|cantidad|quantità|aantal",
                  true},
    [NAME] =
        {"name|label|part|piece|item|title|description|desc|bezeichnung|nom|nombre|nome|naam|id",
         false},
    [SERIAL] = {"number|num|n|no|nr", false},
    [X] = {"x", false},
    [Y] = {"y", false},
    {0},
};

static bool choose_sides(struct piece_row *row, struct error *error)
{
    struct table *table = row->table;
    int cells[SIDE], count = 0;
    for (size_t column = WIDTH; column <= DEPTH; column++)
        if (table_position(table, column) >= 0 && (column != DEPTH || count == 1))
            cells[count++] = table_position(table, column);
    if (count == 3)
        return table_fail(table, error,
                          "the header has a width, a height and a length; rename the "
                          "one that is not a side");
    int side = table_position(table, SIDE);
    if (count == 1)
        return table_fail(table, error,
                          "the header has '%s' but no second side; name the columns "
                          "width and height, or side for squares",
                          table_heading(table, cells[0]));
    if (!count && side < 0)
        return table_fail(table, error, "the header needs width and height, or side");
    row->side_cells[0] = count ? cells[0] : side;
    row->side_cells[1] = count ? cells[1] : -1;
    return piece_size_note_unit(row, table_unit(table, row->side_cells[0]), error) &&
           piece_size_note_unit(row, table_unit(table, row->side_cells[1]), error);
}

bool piece_row_init(struct piece_row *row, struct table *table, struct error *error)
{
    *row = (struct piece_row){.table = table, .counts_up = true};
    mpq_inits(row->sides[0], row->sides[1], row->number, row->serial, NULL);
    return !table_has_header(table) || choose_sides(row, error);
}

void piece_row_destroy(struct piece_row *row)
{
    mpq_clears(row->sides[0], row->sides[1], row->number, row->serial, NULL);
}

static bool read_quantity(struct piece_row *row, int cell, struct error *error)
{
    const char *text = table_cell(row->table, cell);
    row->quantity = 1;
    if (!*text)
        return true;
    if (!table_number(row->table, cell, row->number, error))
        return false;
    if (mpq_sgn(row->number) < 0 || mpz_cmp_ui(mpq_denref(row->number), 1) != 0 ||
        mpq_cmp_ui(row->number, PIECE_LIST_MOST, 1) > 0)
        return table_fail(row->table, error,
                          "a quantity must be a whole number from 0 to "
                          "10,000,000, not %.60s",
                          text);
    row->quantity = mpz_get_ui(mpq_numref(row->number));
    return true;
}

static bool add_to_name(struct piece_row *row, const char *text, size_t size, struct error *error)
{
    size_t used = strlen(row->name);
    bool joined = used && size;
    if (used + joined + size > PIECE_MOST_NAME)
        return table_fail(row->table, error, "a name may have %d bytes", PIECE_MOST_NAME);
    row->name[used] = ' ';
    *(char *)mempcpy(row->name + used + joined, text, size) = '\0';
    return true;
}

/* A column called "n" or "number" is passed over only while it looks like a serial number. */
static bool check_serial(struct piece_row *row, struct error *error)
{
    struct table *table = row->table;
    int cell = table_position(table, SERIAL);
    if (cell < 0 || table_position(table, QUANTITY) >= 0 ||
        (table_position(table, X) >= 0 && table_position(table, Y) >= 0) ||
        !numeral_is(table_cell(table, cell)))
        return true;
    if (!table_number(table, cell, row->number, error))
        return false;
    mpz_add_ui(mpq_numref(row->serial), mpq_numref(row->serial), 1);
    if (!row->rows && !mpq_sgn(row->number))
        mpq_set_ui(row->serial, 0, 1);
    return mpq_equal(row->number, row->serial) ||
           table_fail(table, error,
                      "the column '%s' may be a quantity or a label; call it "
                      "quantity or name",
                      table_heading(table, cell));
}

static bool read_headed(struct piece_row *row, struct error *error)
{
    const char *name = table_cell(row->table, table_position(row->table, NAME));
    return piece_size_read_cells(row, row->side_cells, error) &&
           read_quantity(row, table_position(row->table, QUANTITY), error) &&
           add_to_name(row, name, strlen(name), error) && check_serial(row, error);
}

/* Without a header only the pattern says what the cells mean, so every row must have the same. */
static bool check_pattern(struct piece_row *row, uint64_t pattern, struct error *error)
{
    if (!row->rows) {
        row->first_line = table_line(row->table);
        row->first_pattern = pattern;
    }
    return pattern == row->first_pattern ||
           table_fail(row->table, error,
                      "this row does not have the form of line %" PRIu64
                      "; check its numbers, or add a header such as name,width,height,quantity",
                      row->first_line);
}

static bool read_lone_cell(struct piece_row *row, const char *text, struct error *error)
{
    const char *size = isdigit((unsigned char)*text) ? text : piece_size_find(text);
    size_t named = size && size > text ? (size_t)(size - text) - 1 : 0;
    while (named && strchr(": ", text[named - 1]))
        named--;
    row->quantity = 1;
    return piece_size_read(row, size ? size : text, error) &&
           add_to_name(row, text, named, error) && check_pattern(row, named > 0, error);
}

/* Text that is more likely a size gone wrong than a name. */
static bool is_slip(const char *text, int numbers_before)
{
    return numbers_before && (strcasecmp(text, "x") == 0 || strcmp(text, "×") == 0 ||
                              (strchr("0123456789-.", *text) && !strchr(text, ' ')));
}

/* Text is the name. The numbers are a side; width and height; or those and a quantity. */
static bool read_headless(struct piece_row *row, struct error *error)
{
    struct table *table = row->table;
    if (table_cell_count(table) == 1)
        return read_lone_cell(row, table_cell(table, 0), error);
    int cells[3] = {-1, -1, -1}, count = 0, last = -1;
    for (int cell = 0; cell < table_cell_count(table); cell++) {
        const char *text = table_cell(table, cell);
        bool paired = !count && piece_size_find(text) == text;
        if (!*text)
            continue;
        if (paired || piece_size_is_length(text, strlen(text))) {
            if (count == 3 || (count && cell != last + 1))
                return table_fail(table, error,
                                  "it is unclear which numbers are the sides; add a "
                                  "header such as name,width,height,quantity");
            cells[count] = last = cell;
            count += 1 + paired;
        } else if (is_slip(text, count)) {
            return table_fail(table, error, "'%.60s' is not a number, or lacks one", text);
        } else if (!add_to_name(row, text, strlen(text), error)) {
            return false;
        }
    }
    if (!count)
        return table_fail(table, error, "the row has no size");
    if (!check_pattern(row, 2 * (uint64_t)count + (count > 1 && cells[1] < 0), error) ||
        !piece_size_read_cells(row, cells, error) || !read_quantity(row, cells[2], error))
        return false;
    row->counts_up = row->counts_up && cells[1] >= 0 && cells[2] >= 0 &&
                     mpq_cmp_ui(row->sides[0], row->rows + 1, 1) == 0;
    return true;
}

/* Under the header, a row such as "-,mm,mm,pcs". */
static bool gives_units(const struct piece_row *row, const char *units[2])
{
    const struct table *table = row->table;
    if (row->rows || !table_has_header(table))
        return false;
    for (int cell = 0; cell < table_cell_count(table); cell++) {
        const char *text = table_cell(table, cell);
        text += strspn(text, "([-");
        char word[16];
        snprintf(word, sizeof word, "%.*s", (int)strcspn(text, ")]"), text);
        if (*word && !numeral_unit(word) && strcasecmp(word, "pcs") != 0)
            return false;
        for (int i = 0; i < 2; i++)
            if (cell == row->side_cells[i])
                units[i] = numeral_unit(word);
    }
    return true;
}

static bool is_total(const struct table *table)
{
    static const char *const words[] = {"total", "totals", "subtotal", "grand total",
                                        "sum",   "summe",  "gesamt"};
    for (int cell = 0; cell < table_cell_count(table); cell++) {
        const char *text = table_cell(table, cell);
        for (size_t i = 0; isalpha((unsigned char)*text) && i < COUNT_OF(words); i++)
            if (strcspn(text, ":") == strlen(words[i]) &&
                !strncasecmp(text, words[i], strlen(words[i])))
                return true;
    }
    return false;
}

static bool read_row(struct piece_row *row, struct error *error)
{
    *row->name = '\0';
    return table_has_header(row->table) ? read_headed(row, error) : read_headless(row, error);
}

/* A row called Total is not a piece if it cannot be one, or if it sums the column above it. A sum
 * is shown rounded, hence the margin. */
static bool pass_total(struct piece_row *row, struct error *error)
{
    return !read_row(row, error) || fabs(mpq_get_d(row->sides[0]) / row->side_sum - 1) < 1e-3 ||
           table_fail(row->table, error,
                      "this row may be a total or a piece; remove it or rename it");
}

enum table_step piece_row_next(struct piece_row *row, struct error *error)
{
    struct table *table = row->table;
    enum table_step step = table_next(table, error);
    bool headed = table_has_header(table);
    if (step == TABLE_END && !headed && row->rows > 2 && row->first_pattern > 1 && row->counts_up) {
        table_fail(table, error,
                   "the first column counts 1, 2, 3, so it may not be a width; add a "
                   "header such as width,height,quantity or id,width,height");
        return TABLE_FAILED;
    }
    if (step != TABLE_ROW)
        return step;
    bool read;
    const char *units[2] = {0};
    if (gives_units(row, units)) {
        read = piece_size_note_unit(row, units[0], error) &&
               piece_size_note_unit(row, units[1], error);
        row->quantity = 0;
    } else if (row->rows && is_total(table)) {
        read = pass_total(row, error);
        row->quantity = 0;
    } else {
        read = read_row(row, error);
        row->side_sum += mpq_get_d(row->sides[0]);
        row->rows++;
    }
    return read ? TABLE_ROW : TABLE_FAILED;
}
