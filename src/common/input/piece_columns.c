#include "input/piece_columns.h"

#include "input/numeral.h"

#include <stdlib.h>
#include <string.h>

enum { WIDTH, HEIGHT, LENGTH, DEPTH, SIDE, QUANTITY, NAME, NOMBRE, SERIAL, X, Y };

static const struct column known_columns[] = {
    [WIDTH] = {"width|widths|w|wide|wid|breadth|dx|breite|largeur|ancho|larghezza|breedte",
               COLUMN_LENGTH},
    [HEIGHT] = {"height|heights|h|high|ht|hgt|dy|hohe|hoehe|hauteur|alto|altezza|hoogte",
                COLUMN_LENGTH},
    [LENGTH] = {"length|lengths|l|len|long|lange|laenge|longueur|largo|lunghezza|lengte",
                COLUMN_LENGTH},
    [DEPTH] = {"depth|d|tiefe|profondeur", COLUMN_LENGTH},
    [SIDE] = {"side|sides|sidelength|s|size|sizes|edge|square|dimensions|wxh|widthxheight|lxw|"
              "lengthxwidth|seite",
              COLUMN_SIZE},
    [QUANTITY] = {"quantity|quantities|qty|qnty|q|count|copies|pcs|pieces|amount|multiplicity|"
                  "demand|numberofpieces|howmany|anzahl|menge|stuck|stuckzahl|stk|quantite|qte|"
                  "cantidad|quantita|aantal",
                  COLUMN_COUNT},
    [NAME] = {"name|label|part|piece|item|title|description|desc|bezeichnung|nom|nombre|nome|naam|"
              "designation|id",
              COLUMN_TEXT},
    [NOMBRE] = {"nombre", COLUMN_MARK},
    [SERIAL] = {"number|num|n|no|nr", COLUMN_MARK},
    [X] = {SCHEMA_X_NAMES "|xposition|positionx|xcoord|xcoordinate", COLUMN_MARK},
    [Y] = {SCHEMA_Y_NAMES "|yposition|positiony|ycoord|ycoordinate", COLUMN_MARK},
    {0},
};

const struct schema piece_schema = {
    .columns = known_columns,
    .fillers = "of|de|du|la|der|to|the|part|piece|item|panel|cut|product|component|req|reqd",
    .example = "name,width,height,quantity",
    .lengths = 2,
};

static const char *const length_names[] = {
    [WIDTH] = "width", [HEIGHT] = "height", [LENGTH] = "length", [DEPTH] = "depth"};

static const char *heading_of(const struct table *table, int column)
{
    return table_heading(table, table_position(table, column));
}

/* Lists the columns of lengths, and returns their number. A depth counts only as a second side. */
static int find_lengths(const struct table *table, int lengths[static 3])
{
    int count = 0;
    for (int column = WIDTH; column <= LENGTH; column++)
        if (table_position(table, column) >= 0)
            lengths[count++] = column;
    if (count == 1 && table_position(table, DEPTH) >= 0)
        lengths[count++] = DEPTH;
    return count;
}

static bool use_lengths(struct piece_columns *columns, struct table *table, const int lengths[2],
                        struct error *error)
{
    bool by_words =
        table_named_by_words(table, lengths[0]) && table_named_by_words(table, lengths[1]);
    if (by_words && table_position(table, SIDE) >= 0)
        return table_refuse(table, error, "the size may be in '%.60s', or in '%.60s' and '%.60s'",
                            heading_of(table, SIDE), heading_of(table, lengths[0]),
                            heading_of(table, lengths[1]));
    columns->sides[0] = table_position(table, lengths[0]);
    columns->sides[1] = table_position(table, lengths[1]);
    return table_use(table, lengths[0], length_names[lengths[0]], error) &&
           table_use(table, lengths[1], length_names[lengths[1]], error);
}

static bool choose_sides(struct piece_columns *columns, struct table *table, struct error *error)
{
    int lengths[3];
    int count = find_lengths(table, lengths);
    bool has_side = table_position(table, SIDE) >= 0;
    if (count == 3)
        return table_refuse(
            table, error, "there is a width, a height and a length, and any two may be the sides");
    if (count == 2)
        return use_lengths(columns, table, lengths, error);
    if (count == 1 && !(has_side && table_named_by_words(table, lengths[0])))
        return table_refuse(table, error,
                            "there is a %s but no second side, and a square's is called side",
                            length_names[lengths[0]]);
    if (!has_side)
        return table_refuse(table, error, "the columns need width and height, or side");
    columns->sides[0] = table_position(table, SIDE);
    return table_use(table, SIDE, "side", error);
}

/* "Nombre" is a name in Spanish, but a quantity in French, whose lengths all end in -eur. */
static int quantity_column(const struct piece_columns *columns, const struct table *table)
{
    bool french = strcasestr(table_heading(table, columns->sides[0]), "eur") != NULL;
    return french && table_position(table, QUANTITY) < 0 ? NOMBRE : QUANTITY;
}

bool piece_columns_choose(struct piece_columns *columns, struct table *table, struct error *error)
{
    *columns = (struct piece_columns){.sides = {-1, -1}, .name = -1, .serial = -1};
    if (!choose_sides(columns, table, error))
        return false;

    int quantity = quantity_column(columns, table);
    columns->quantity = table_position(table, quantity);
    if (!table_use(table, quantity, "quantity", error))
        return false;

    /* In a table of placements, n is the piece's own number, and may come in any order. */
    bool placements = table_position(table, X) >= 0 && table_position(table, Y) >= 0;
    if (columns->quantity < 0 && !placements)
        columns->serial = table_position(table, SERIAL);
    if (placements)
        report_warning(table_reporter(table), 0,
                       "x and y are passed over, and the pieces are packed afresh; to check the "
                       "places that the table gives, use squarepack verify");

    if (table_position(table, NAME) == columns->quantity)
        return true;
    columns->name = table_position(table, NAME);
    return table_use(table, NAME, "name", error);
}

bool piece_columns_read(const struct piece_columns *columns, struct table *table,
                        struct piece_row *row, struct error *error)
{
    const char *name = table_cell(table, columns->name);
    return piece_row_read_sides(row, table, columns->sides, error) &&
           piece_row_read_quantity(row, table, columns->quantity, error) &&
           piece_row_add_name(row, table, name, strlen(name), error);
}

static bool refuse_serial(const struct piece_columns *columns, const struct table *table,
                          struct error *error)
{
    char *as_quantity = table_columns_with(table, columns->serial, "quantity");
    char *as_label = table_columns_with(table, columns->serial, columns->name < 0 ? "name" : "-");
    table_refuse(table, error,
                 "the column '%.60s' may be a quantity or a label, that is, --columns %s or "
                 "--columns %s",
                 table_heading(table, columns->serial), as_quantity, as_label);
    free(as_quantity);
    free(as_label);
    return false;
}

bool piece_columns_accept(struct piece_columns *columns, const struct table *table,
                          struct error *error)
{
    const char *serial = table_cell(table, columns->serial);
    if (!*serial || !numeral_is(serial))
        return true;
    uint64_t number = strtoull(serial, NULL, 10);
    if (!columns->rows)
        columns->first_serial = number == 0 ? 0 : 1;
    if (number != columns->first_serial + columns->rows)
        return refuse_serial(columns, table, error);
    columns->rows++;
    return true;
}
