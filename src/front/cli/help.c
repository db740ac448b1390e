/* The `help` subcommand, which also writes the manual page and the completions. */
#include "cli/arguments.h"
#include "cli/completions.h"
#include "cli/help_text.h"
#include "cli/manual.h"

#define FORMATS "text|man|bash|zsh"
enum format { FORMAT_TEXT, FORMAT_MAN, FORMAT_BASH, FORMAT_ZSH };

static const struct option_spec help_options[] = {
    {"format", 0, FORMATS, "Help as text, the manual page, or a shell's completions",
     .type = &option_choice},
    {0},
};

static enum status help_run(struct arguments *arguments, struct error *error)
{
    static void (*const printers[])(const struct subcommand *const *) = {
        [FORMAT_TEXT] = help_print_overview,
        [FORMAT_MAN] = manual_print,
        [FORMAT_BASH] = completions_print_bash,
        [FORMAT_ZSH] = completions_print_zsh,
    };
    int format = FORMAT_TEXT;
    if (!arguments_apply(arguments, (void *[]){&format}, error))
        return error->status;
    const char *name = arguments->operands[0];
    const struct subcommand *subcommand =
        name ? subcommand_find(arguments->all, name, error) : NULL;
    if (name && !subcommand)
        return error->status;
    if (subcommand && format == FORMAT_TEXT)
        help_print_subcommand(subcommand);
    else
        printers[format](arguments->all);
    return STATUS_DONE;
}

const struct subcommand help_subcommand = {
    .name = "help",
    .operands = "[SUBCOMMAND]",
    .summary = "Show help, the manual page or shell completions",
    .description = "Shows the help for a subcommand, or for the whole program. The manual page "
                   "and the completions are made from the same tables.",
    .groups = {{"Options", help_options}},
    .examples = {{"squarepack help pack", "The options of pack."},
                 {"source <(squarepack help --format bash)", "Completions, without installing."}},
    .run = help_run,
};
