#include "cli/help_text.h"

#include "base/utf8.h"

#include <stdio.h>
#include <string.h>

#define LINE_WIDTH 80
#define HELP_COLUMN 26

const char help_introduction[] =
    "Do the squares of sides 1/2, 1/3, 1/4, ... fit in a rectangle of exactly their area? "
    "squarepack runs M. M. Paulhus's packing algorithm on that problem, on two related ones and "
    "on your own pieces. No tolerance decides whether a piece fits. Without a subcommand it opens "
    "the "
    "window. A FILE of - is standard input or output.";

const struct help_row help_statuses[] = {
    {"0", "Done"},
    {"1", "Failed: a file could not be read or written, or verify found a fault"},
    {"2", "Bad usage or input"},
    {"3", "Stuck: no box holds the next piece"},
    {"130", "Interrupted"},
    {0},
};

/* Characters, not bytes, of UTF-8. */
static int text_width(const char *text, size_t size)
{
    int width = 0;
    for (size_t i = 0; i < size; i++)
        if (!utf8_continues(text[i]))
            width++;
    return width;
}

/* The cursor is at `indent`, where further lines start too. */
static void print_wrapped(const char *text, int indent)
{
    int column = indent;
    while (*text) {
        size_t size = strcspn(text, " \n");
        int width = text_width(text, size);
        if (column > indent && column + 1 + width > LINE_WIDTH)
            column = printf("\n%*s", indent, "") - 1;
        else if (column > indent)
            column += printf(" ");
        fwrite(text, 1, size, stdout);
        column += width;
        text += size;
        if (*text == '\n')
            column = printf("\n%*s", indent, "") - 1;
        if (*text)
            text++;
    }
    putchar('\n');
}

static void print_row(struct help_row row, int column)
{
    int gap = column - 2 - text_width(row.name, strlen(row.name));
    if (gap >= 2)
        printf("  %s%*s", row.name, gap, "");
    else
        printf("  %s\n%*s", row.name, column, "");
    print_wrapped(row.help, column);
}

const char *help_option_usage(const struct option_spec *option, char text[static 96])
{
    char letter[8] = "";
    if (option->letter)
        snprintf(letter, sizeof letter, "-%c, ", option->letter);
    snprintf(text, 96, "%s--%s%s%s", letter, option->name, option->value ? " " : "",
             option->value ? option->value : "");
    return text;
}

static void print_example(struct help_row example)
{
    printf("  %s\n      ", example.name);
    print_wrapped(example.help, 6);
}

void help_print_overview(const struct subcommand *const *all)
{
    puts("Usage: squarepack [SUBCOMMAND] [OPTIONS]\n");
    print_wrapped(help_introduction, 0);
    puts("\nSubcommands:");
    for (const struct subcommand *const *each = all; *each; each++)
        print_row((struct help_row){(*each)->name, (*each)->summary}, 14);
    puts("\nOptions:");
    print_row((struct help_row){"-h, --help", "This help; after a subcommand, its own"}, 14);
    print_row((struct help_row){"--version", "The version"}, 14);
    puts("\nExamples:");
    for (const struct subcommand *const *each = all; *each; each++)
        print_example((*each)->examples[0]);
    puts("\nExit status:");
    for (const struct help_row *row = help_statuses; row->name; row++)
        print_row(*row, 8);
}

/* With `names`, only the options that are among those. */
static void print_options(const struct option_spec *options, const char *names)
{
    char usage[96];
    for (const struct option_spec *option = options; option->name; option++)
        if (!names || option_choose(names, option->name, &(struct error){0}) >= 0)
            print_row((struct help_row){help_option_usage(option, usage), option->help},
                      HELP_COLUMN);
}

void help_print_subcommand(const struct subcommand *subcommand)
{
    printf("Usage: squarepack %s%s%s [OPTIONS]\n\n", subcommand->name,
           subcommand->operands ? " " : "", subcommand->operands ? subcommand->operands : "");
    print_wrapped(subcommand->description ? subcommand->description : subcommand->summary, 0);
    puts("\nExamples:");
    for (const struct help_row *example = subcommand->examples; example->name; example++)
        print_example(*example);
    if (subcommand->most_wanted) {
        puts("\nMost wanted:");
        for (const struct option_group *group = subcommand->groups; group->options; group++)
            print_options(group->options, subcommand->most_wanted);
        puts("\nThe full lists follow.");
    }
    for (const struct option_group *group = subcommand->groups; group->options; group++) {
        printf("\n%s:\n", group->title);
        print_options(group->options, NULL);
    }
    for (const struct reference *table = subcommand->references; table->title; table++) {
        printf("\n%s:\n", table->title);
        struct help_row row;
        for (size_t i = 0; table->row(i, &row); i++)
            print_row(row, HELP_COLUMN);
    }
}
