#include "input/piece_list.h"

#include "base/memory.h"
#include "input/container_line.h"
#include "input/piece_reader.h"
#include "number/size_key.h"

#include <csv.h>
#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#define STORED_COLUMNS "width,height,quantity,name"

enum { SHORT, LONG };

/* One row of the file, in one block: the sides point into `limbs`, and the name follows those. */
struct kind {
    mpq_t sides[2];
    const char *name;
    mp_limb_t limbs[];
};

struct piece_list {
    atomic_size_t users;
    char *source;
    struct kind **pieces; /* a row's pieces are neighbours, and share its kind */
    size_t count, room;
    mpq_srcptr narrowest;
    bool has_names;
    struct table_hints hints;
    struct ignored ignored;
    char *container;
    struct error container_fault; /* why a container that is named cannot be read */
};

static mp_limb_t *copy_integer(mpz_ptr copy, mpz_srcptr value, mp_limb_t *limbs)
{
    mp_size_t size = (mp_size_t)mpz_size(value);
    mpn_copyi(limbs, mpz_limbs_read(value), size);
    mpz_roinit_n(copy, limbs, size);
    return limbs + size;
}

static struct kind *kind_create(const struct piece_row *row)
{
    size_t limb_count = 0, name_size = strlen(row->name) + 1;
    for (int i = 0; i < 2; i++)
        limb_count += mpz_size(mpq_numref(row->sides[i])) + mpz_size(mpq_denref(row->sides[i]));
    struct kind *kind = memory_new(1, sizeof *kind + limb_count * sizeof(mp_limb_t) + name_size);
    mpq_srcptr sides[2] = {row->sides[0], row->sides[1]};
    if (mpq_cmp(sides[SHORT], sides[LONG]) > 0) {
        sides[SHORT] = row->sides[1];
        sides[LONG] = row->sides[0];
    }
    mp_limb_t *free_limbs = kind->limbs;
    for (int i = 0; i < 2; i++) {
        mpq_srcptr side = sides[i];
        free_limbs = copy_integer(mpq_numref(kind->sides[i]), mpq_numref(side), free_limbs);
        free_limbs = copy_integer(mpq_denref(kind->sides[i]), mpq_denref(side), free_limbs);
    }
    kind->name = memcpy(free_limbs, row->name, name_size);
    return kind;
}

static bool add_row(struct piece_list *list, const struct piece_reader *reader, struct error *error)
{
    const struct piece_row *row = &reader->row;
    if (list->count + row->quantity > PIECE_LIST_MOST)
        return table_fail(reader->table, error, "a list may have 10,000,000 pieces");
    if (!row->quantity)
        return true;
    struct kind *kind = kind_create(row);
    list->pieces = memory_reserve(list->pieces, &list->room, list->count + row->quantity,
                                  sizeof(struct kind *));
    for (uint64_t i = 0; i < row->quantity; i++)
        list->pieces[list->count++] = kind;
    if (!list->narrowest || mpq_cmp(kind->sides[SHORT], list->narrowest) < 0)
        list->narrowest = kind->sides[SHORT];
    list->has_names = list->has_names || *kind->name;
    return true;
}

static bool add_rows(struct piece_list *list, struct table *table, bool stored, struct error *error)
{
    struct piece_reader reader;
    bool ready = piece_reader_init(&reader, table, &list->hints, error);
    reader.expects_totals = !stored;
    enum table_step step = ready ? piece_reader_next(&reader, error) : TABLE_FAILED;
    while (step == TABLE_ROW)
        step = add_row(list, &reader, error) ? piece_reader_next(&reader, error) : TABLE_FAILED;
    piece_reader_destroy(&reader);
    if (step == TABLE_END && !list->count)
        return report_fault(table_reporter(table), 0, error, "there are no pieces in it");
    return step == TABLE_END;
}

static bool read_table(struct piece_list *list, FILE *stream, bool stored, struct error *error)
{
    static const struct table_hints stored_hints = {.columns = STORED_COLUMNS};
    struct container_line container = {0};
    struct table_request request = {
        .stream = stream,
        .source = list->source,
        .schema = &piece_schema,
        .hints = stored ? &stored_hints : &list->hints,
        .ignored = &list->ignored,
        .claim_line = container_line_claim,
        .context = &container,
    };
    struct table *table = table_open(&request, error);
    bool read = table && add_rows(list, table, stored, error);
    if (read && container.value)
        list->container = container_line_read(&container, table, &list->container_fault);
    table_close(table);
    container_line_destroy(&container);
    return read;
}

/* Closes the stream, which is NULL if it could not be opened. */
static struct piece_list *read_stream(FILE *stream, const char *source,
                                      const struct table_hints *hints, bool stored,
                                      struct error *error)
{
    if (!stream) {
        error_set(error, errno == ENOENT ? STATUS_USAGE : STATUS_FAILED, "%s: %s", source,
                  strerror(errno));
        return NULL;
    }
    struct piece_list *list = memory_new(1, sizeof *list);
    atomic_init(&list->users, 1);
    list->source = memory_text(source);
    if (hints)
        list->hints = *hints;
    bool read = read_table(list, stream, stored, error);
    if (stream != stdin)
        fclose(stream);
    if (read)
        return list;
    piece_list_release(list);
    return NULL;
}

struct piece_list *piece_list_read(const char *path, const struct table_hints *hints,
                                   struct error *error)
{
    if (strcmp(path, "-") == 0)
        return read_stream(stdin, "standard input", hints, false, error);
    return read_stream(fopen(path, "rbe"), path, hints, false, error);
}

static FILE *open_bytes(const void *bytes, size_t size)
{
    /* Not every fmemopen takes an empty buffer. */
    if (!size)
        return open_bytes("\n", 1);
    return fmemopen((void *)bytes, size, "rb");
}

struct piece_list *piece_list_parse(const void *bytes, size_t size, const char *source,
                                    struct error *error)
{
    return read_stream(open_bytes(bytes, size), source, NULL, false, error);
}

struct piece_list *piece_list_restore(const char *text, const char *source, struct error *error)
{
    /* A view that was written by hand may hold a list in any form. */
    bool stored = strncmp(text, STORED_COLUMNS "\n", strlen(STORED_COLUMNS "\n")) == 0;
    return read_stream(open_bytes(text, strlen(text)), source, NULL, stored, error);
}

struct piece_list *piece_list_share(struct piece_list *list)
{
    if (list)
        atomic_fetch_add(&list->users, 1);
    return list;
}

/* How many pieces from index `first` on, and before `end`, come from the same row. */
static size_t run_length(const struct piece_list *list, size_t first, size_t end)
{
    size_t next = first + 1;
    while (next < end && list->pieces[next] == list->pieces[first])
        next++;
    return next - first;
}

void piece_list_release(struct piece_list *list)
{
    if (!list || atomic_fetch_sub(&list->users, 1) > 1)
        return;
    for (size_t i = 0, run; i < list->count; i += run) {
        run = run_length(list, i, list->count);
        free(list->pieces[i]);
    }
    free(list->pieces);
    free(list->source);
    free(list->container);
    ignored_destroy(&list->ignored);
    free(list);
}

uint64_t piece_list_count(const struct piece_list *list)
{
    return list->count;
}

mpq_srcptr piece_list_short_side(const struct piece_list *list, uint64_t n)
{
    return list->pieces[n - 1]->sides[SHORT];
}

mpq_srcptr piece_list_long_side(const struct piece_list *list, uint64_t n)
{
    return list->pieces[n - 1]->sides[LONG];
}

const char *piece_list_name(const struct piece_list *list, uint64_t n)
{
    return list->pieces[n - 1]->name;
}

mpq_srcptr piece_list_narrowest(const struct piece_list *list)
{
    return list->narrowest;
}

bool piece_list_has_names(const struct piece_list *list)
{
    return list->has_names;
}

const char *piece_list_source(const struct piece_list *list)
{
    return list->source;
}

const struct table_hints *piece_list_hints(const struct piece_list *list)
{
    return &list->hints;
}

const struct ignored *piece_list_ignored(const struct piece_list *list)
{
    return &list->ignored;
}

bool piece_list_container(const struct piece_list *list, const char **container,
                          struct error *error)
{
    *container = list->container;
    if (list->container_fault.status == STATUS_DONE)
        return true;
    return error_usage(error, "%s, or give --container", list->container_fault.message);
}

void piece_list_prefetch(const struct piece_list *list, const uint32_t *order, uint64_t count)
{
    if (count <= 4)
        return;
    __builtin_prefetch(&list->pieces[order[4] - 1]);
    const struct kind *kind = list->pieces[order[2] - 1];
    __builtin_prefetch(kind);
    __builtin_prefetch(kind->limbs);
    __builtin_prefetch(kind->limbs + 4);
}

struct run {
    size_key keys[2];
    const struct kind *kind;
    uint32_t first, count;
};

static int compare_runs(const void *left, const void *right)
{
    const struct run *a = left, *b = right;
    for (int side = LONG; side >= SHORT; side--) {
        int order = size_key_compare(b->keys[side], a->keys[side]);
        if (order == ORDER_UNDECIDED)
            order = mpq_cmp(b->kind->sides[side], a->kind->sides[side]);
        if (order)
            return order;
    }
    if (a->first == b->first)
        return 0;
    return a->first < b->first ? -1 : 1;
}

void piece_list_sort(const struct piece_list *list, uint32_t *order, uint64_t count)
{
    struct run *runs = memory_new(count, sizeof *runs);
    size_t run_count = 0;
    for (size_t i = 0; i < count; i += runs[run_count++].count) {
        const struct kind *kind = list->pieces[i];
        runs[run_count] = (struct run){
            .keys = {size_key_of_fraction(kind->sides[SHORT]),
                     size_key_of_fraction(kind->sides[LONG])},
            .kind = kind,
            .first = (uint32_t)i + 1,
            .count = (uint32_t)run_length(list, i, (size_t)count),
        };
    }
    qsort(runs, run_count, sizeof *runs, compare_runs);
    for (size_t i = 0; i < run_count; i++)
        for (uint32_t j = 0; j < runs[i].count; j++)
            *order++ = runs[i].first + j;
    free(runs);
}

char *piece_list_text(const struct piece_list *list)
{
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        memory_exhausted();
    fputs(STORED_COLUMNS "\n", stream);
    for (size_t i = 0, run; i < list->count; i += run) {
        const struct kind *kind = list->pieces[i];
        run = run_length(list, i, list->count);
        gmp_fprintf(stream, "%Qd,%Qd,%zu,", kind->sides[SHORT], kind->sides[LONG], run);
        if (*kind->name)
            csv_fwrite(stream, kind->name, strlen(kind->name));
        fputc('\n', stream);
    }
    if (fclose(stream) != 0)
        memory_exhausted();
    return text;
}
