#include "base/memory.h"
#include "base/signals.h"
#include "cli/arguments.h"
#include "cli/help_text.h"
#include "cli/subcommands.h"

#include <errno.h>
#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static void *number_allocate(size_t size)
{
    return memory_resize(NULL, size, 1);
}

static void *number_resize(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return memory_resize(block, size, 1);
}

/* Flags or a picture, with no subcommand before them, are the window's. */
static bool means_view(const char *word)
{
    if (!word || word[0] == '-')
        return true;
    const char *ending = strrchr(word, '.');
    return ending && strcasecmp(ending, ".png") == 0;
}

static enum status dispatch(char **words, struct error *error)
{
    const char *first = words[0] ? words[0] : "";
    if (strcmp(first, "--version") == 0) {
        puts("squarepack " SQUAREPACK_VERSION);
        return STATUS_DONE;
    }
    if (strcmp(first, "--help") == 0 || strcmp(first, "-h") == 0) {
        help_print_overview(subcommands);
        return STATUS_DONE;
    }
    bool bare = means_view(words[0]);
    struct arguments arguments = {
        .all = subcommands,
        .subcommand = subcommand_find(subcommands, bare ? "view" : first, error),
        .words = bare ? words : words + 1,
    };
    if (!arguments.subcommand || !arguments_check(&arguments, error))
        return error->status;
    if (!arguments.help)
        return arguments.subcommand->run(&arguments, error);
    help_print_subcommand(arguments.subcommand);
    return STATUS_DONE;
}

int main(int argc, char **argv)
{
    mp_set_memory_functions(number_allocate, number_resize, NULL);
    system_guard_files();

    struct error error = {0};
    enum status status = dispatch(argc > 0 ? argv + 1 : argv, &error);
    errno = 0;
    if ((fflush(stdout) != 0 || ferror(stdout)) && (status == STATUS_DONE || !error.message[0])) {
        status = STATUS_FAILED;
        error_set(&error, status, "cannot write standard output: %s",
                  strerror(errno ? errno : EIO));
    }
    if (status != STATUS_DONE && error.message[0])
        fprintf(stderr, "squarepack: %s\n", error.message);
    return (int)status;
}
