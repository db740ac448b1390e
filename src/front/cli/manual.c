#include "cli/manual.h"

#include "cli/help_text.h"

#include <ctype.h>
#include <stdio.h>

static void print_text(const char *text)
{
    fputs("\\&", stdout);
    for (; *text; text++) {
        switch (*text) {
        case '-':
            fputs("\\-", stdout);
            break;
        case '\\':
            fputs("\\e", stdout);
            break;
        case '\'':
            fputs("\\(aq", stdout);
            break;
        case '^':
            fputs("\\(ha", stdout);
            break;
        case '\n':
            if (text[1] != '\n')
                fputs("\n.PP\n\\&", stdout);
            break;
        default:
            putchar(*text);
        }
    }
}

static void print_line(const char *before, const char *text, const char *after)
{
    fputs(before, stdout);
    print_text(text);
    puts(after);
}

static void print_row(struct help_row row)
{
    print_line(".TP\n\\fB", row.name, "\\fR");
    print_line("", row.help, "");
}

static void print_section(const char *title, const char *ending)
{
    fputs(".SH \"", stdout);
    for (; *title; title++)
        putchar(toupper((unsigned char)*title));
    printf("%s\"\n", ending);
}

static void print_options(const struct option_spec *option)
{
    for (char usage[96]; option->name; option++)
        print_row((struct help_row){help_option_usage(option, usage), option->help});
}

/* The first group with this table, if more than one subcommand has it. */
static const struct option_group *shared_group(const struct subcommand *const *all,
                                               const struct option_spec *options)
{
    const struct option_group *first = NULL;
    for (const struct subcommand *const *each = all; *each; each++) {
        for (const struct option_group *group = (*each)->groups; group->options; group++) {
            if (group->options == options && first)
                return first;
            if (group->options == options)
                first = group;
        }
    }
    return NULL;
}

static bool is_first_use(const struct subcommand *const *all, const struct reference *table)
{
    for (const struct subcommand *const *each = all; *each; each++)
        for (const struct reference *other = (*each)->references; other->title; other++)
            if (other->row == table->row)
                return other == table;
    return false;
}

static void print_synopsis(const struct subcommand *subcommand)
{
    printf(".br\n.B squarepack %s\n", subcommand->name);
    if (subcommand->operands)
        print_line("\\fI", subcommand->operands, "\\fR");
    puts("[\\fIOPTIONS\\fR]");
}

static void print_subcommand(const struct subcommand *const *all,
                             const struct subcommand *subcommand)
{
    printf(".SS %s\n", subcommand->name);
    print_line("", subcommand->description ? subcommand->description : subcommand->summary, "");
    for (const struct option_group *group = subcommand->groups; group->options; group++) {
        const struct option_group *shared = shared_group(all, group->options);
        if (shared)
            print_line(".IP \\(bu 2\nTakes the \\fI", shared->title, "\\fR options.");
    }
    for (const struct option_group *group = subcommand->groups; group->options; group++)
        if (!shared_group(all, group->options))
            print_options(group->options);
}

static void print_tables(const struct subcommand *const *all, const struct subcommand *subcommand)
{
    for (const struct option_group *group = subcommand->groups; group->options; group++) {
        if (shared_group(all, group->options) == group) {
            print_section(group->title, " OPTIONS");
            print_options(group->options);
        }
    }
    for (const struct reference *table = subcommand->references; table->title; table++) {
        if (!is_first_use(all, table))
            continue;
        print_section(table->title, "");
        struct help_row row;
        for (size_t i = 0; table->row(i, &row); i++)
            print_row(row);
    }
}

static void print_examples(const struct subcommand *subcommand)
{
    for (const struct help_row *example = subcommand->examples; example->name; example++)
        print_row(*example);
}

void manual_print(const struct subcommand *const *all)
{
    puts(".\\\" -*- coding: utf-8 -*-\n"
         ".TH SQUAREPACK 1 \"\" \"squarepack " SQUAREPACK_VERSION "\" \"User Commands\"\n"
         ".nh\n.ad l\n"
         ".SH NAME\nsquarepack \\- " PROGRAM_SUMMARY "\n"
         ".SH SYNOPSIS\n.B squarepack\n[\\fB\\-\\-help\\fR | \\fB\\-\\-version\\fR]");
    for (size_t i = 0; all[i]; i++)
        print_synopsis(all[i]);
    print_line(".SH DESCRIPTION\n", help_introduction, "");
    puts("Results go to standard output; progress and errors go to standard error.");
    puts(".SH SUBCOMMANDS");
    for (size_t i = 0; all[i]; i++)
        print_subcommand(all, all[i]);
    for (size_t i = 0; all[i]; i++)
        print_tables(all, all[i]);
    puts(".SH \"EXIT STATUS\"");
    for (const struct help_row *row = help_statuses; row->name; row++)
        print_row(*row);
    puts(".SH ENVIRONMENT");
    print_row((struct help_row){
        "SQUAREPACK_MEMORY",
        "The memory that a run may use, in MB; default three quarters of what is free."});
    print_row((struct help_row){
        "SQUAREPACK_ENCODING",
        "The code page of a table that is not Unicode or Windows-1252, such as CP1251."});
    print_row((struct help_row){"SQUAREPACK_SCALE",
                                "How much the window enlarges its lines and text, from 0.5 to 3."});
    puts(".SH EXAMPLES");
    for (size_t i = 0; all[i]; i++)
        print_examples(all[i]);
    puts(".SH \"SEE ALSO\"\nM. M. Paulhus,\n.IR \"An Algorithm for Packing Squares\" ,\n"
         "J. Combin. Theory Ser. A 82 (1998) 147\\(en157.");
}
