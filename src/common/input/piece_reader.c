#include "input/piece_reader.h"

#include "input/totals.h"

bool piece_reader_init(struct piece_reader *reader, struct table *table,
                       const struct table_hints *hints, struct error *error)
{
    *reader = (struct piece_reader){.expects_totals = true, .table = table, .hints = hints};
    piece_row_init(&reader->row);
    return !table_has_columns(table) || piece_columns_choose(&reader->columns, table, error);
}

void piece_reader_destroy(struct piece_reader *reader)
{
    piece_row_destroy(&reader->row);
}

static bool read_row(struct piece_reader *reader, struct error *error)
{
    *reader->row.name = '\0';
    if (table_has_columns(reader->table))
        return piece_columns_read(&reader->columns, reader->table, &reader->row, error);
    return piece_pattern_read(&reader->pattern, reader->table, &reader->row, error);
}

static bool accept_row(struct piece_reader *reader, struct error *error)
{
    reader->width_sum += mpq_get_d(reader->row.sides[0]);
    if (table_has_columns(reader->table))
        return piece_columns_accept(&reader->columns, reader->table, error);
    piece_doubts_note(&reader->doubts, &reader->row, reader->pattern, table_line(reader->table));
    return true;
}

static bool is_called_total(const struct piece_reader *reader)
{
    return reader->expects_totals && reader->width_sum > 0 && totals_are_named(reader->table);
}

/* A row called Total is no piece if it cannot be read as one, or if it sums the widths above it. */
static bool is_total(struct piece_reader *reader)
{
    struct error unused;
    if (!read_row(reader, &unused))
        return true;
    if (!table_has_columns(reader->table) &&
        !piece_pattern_equal(reader->pattern, reader->doubts.first[0].pattern))
        return true;
    return totals_match(mpq_get_d(reader->row.sides[0]), reader->width_sum);
}

enum table_step piece_reader_next(struct piece_reader *reader, struct error *error)
{
    struct table *table = reader->table;
    enum table_step step = table_next(table, error);
    for (; step == TABLE_ROW && is_called_total(reader); step = table_next(table, error)) {
        if (!is_total(reader)) {
            table_fail(table, error, "this row may be a total or a piece; remove it or rename it");
            return TABLE_FAILED;
        }
        table_pass_row(table);
    }
    if (step == TABLE_ROW && !(read_row(reader, error) && accept_row(reader, error)))
        return TABLE_FAILED;
    if (step == TABLE_END &&
        !piece_doubts_judge(&reader->doubts, reader->hints, table_reporter(table), error))
        return TABLE_FAILED;
    return step;
}
