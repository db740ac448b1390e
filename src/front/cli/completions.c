#include "cli/completions.h"

#include <stdio.h>
#include <string.h>

static bool names_file(const char *placeholder)
{
    return placeholder && (strstr(placeholder, "FILE") || strstr(placeholder, "DIR"));
}

static bool is_choice(const char *placeholder)
{
    return strchr(placeholder, '|') && !names_file(placeholder);
}

static void print_choices(const char *choices)
{
    for (; *choices; choices++)
        putchar(*choices == '|' ? ' ' : *choices);
}

static void print_each_option(const struct subcommand *subcommand,
                              void (*print)(const struct option_spec *))
{
    for (const struct option_group *group = subcommand->groups; group->options; group++)
        for (const struct option_spec *option = group->options; option->name; option++)
            print(option);
}

static void print_bash_flag(const struct option_spec *option)
{
    printf(" --%s", option->name);
}

static void print_bash_value(const struct option_spec *option)
{
    if (!option->value)
        return;
    printf("        --%s", option->name);
    if (option->letter)
        printf(" | -%c", option->letter);
    printf(") %swords='", names_file(option->value) ? "files=yes " : "");
    if (is_choice(option->value))
        print_choices(option->value);
    puts("' ;;");
}

static void print_bash_subcommand(const struct subcommand *subcommand)
{
    printf("    %s)\n        case $previous in\n", subcommand->name);
    print_each_option(subcommand, print_bash_value);
    printf("        *)\n            words='--help");
    print_each_option(subcommand, print_bash_flag);
    puts("'");
    if (names_file(subcommand->operands))
        puts("            [[ $current == -* ]] || files=yes words=''");
    puts("            ;;\n        esac\n        ;;");
}

void completions_print_bash(const struct subcommand *const *all)
{
    puts("# shellcheck shell=bash\n"
         "_squarepack() {\n"
         "    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
         "    local subcommand=${COMP_WORDS[1]} words='' files=''\n"
         "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
         "    [[ $current == = ]] && current=''\n"
         "    [[ $subcommand == -* ]] && subcommand=view\n"
         "    case $subcommand in");
    for (const struct subcommand *const *each = all; *each; each++)
        print_bash_subcommand(*each);
    printf("    esac\n    if ((COMP_CWORD == 1)); then\n"
           "        [[ $current == -* ]] && words+=' --version' || files='' words='");
    for (const struct subcommand *const *each = all; *each; each++)
        printf(" %s", (*each)->name);
    puts("'\n    fi\n"
         "    if [[ $files ]]; then\n"
         "        compopt -o default 2>/dev/null\n"
         "        COMPREPLY=()\n"
         "    else\n"
         "        mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\")\n"
         "    fi\n"
         "}\n"
         "complete -F _squarepack squarepack");
}

/* Inside single quotes, and within a specification of _arguments. */
static void print_zsh_text(const char *text)
{
    for (; *text; text++) {
        if (*text == '\'')
            fputs("'\\'", stdout);
        else if (strchr("[]:\\", *text))
            putchar('\\');
        putchar(*text);
    }
}

static void print_zsh_value(const char *placeholder)
{
    putchar(':');
    print_zsh_text(placeholder);
    putchar(':');
    if (is_choice(placeholder)) {
        putchar('(');
        print_choices(placeholder);
        putchar(')');
    } else {
        fputs(names_file(placeholder) ? "_files" : " ", stdout);
    }
}

static void print_zsh_option(const struct option_spec *option)
{
    fputs(" \\\n            '*'", stdout);
    if (option->letter)
        printf("{-%c%s,", option->letter, option->value ? "+" : "");
    printf("--%s%s%s'[", option->name, option->value ? "=" : "", option->letter ? "}" : "");
    print_zsh_text(option->help);
    putchar(']');
    if (option->value)
        print_zsh_value(option->value);
    putchar('\'');
}

static void print_zsh_subcommand(const struct subcommand *subcommand)
{
    printf("    %s)\n        _arguments -S '--help[Show the help]'", subcommand->name);
    print_each_option(subcommand, print_zsh_option);
    if (subcommand->operands) {
        fputs(" \\\n            '", stdout);
        print_zsh_value(subcommand->operands);
        putchar('\'');
    }
    puts("\n        ;;");
}

void completions_print_zsh(const struct subcommand *const *all)
{
    puts("#compdef squarepack\n\nlocal subcommand=view\nlocal -a subcommands=(");
    for (const struct subcommand *const *each = all; *each; each++) {
        printf("    '%s:", (*each)->name);
        print_zsh_text((*each)->summary);
        puts("'");
    }
    puts(")\n"
         "if [[ $words[2] != -* ]]; then\n"
         "    if ((CURRENT == 2)); then\n"
         "        _describe subcommand subcommands\n"
         "        return\n"
         "    fi\n"
         "    subcommand=$words[2]\n"
         "    shift words\n"
         "    ((CURRENT--))\n"
         "fi\n"
         "case $subcommand in");
    for (const struct subcommand *const *each = all; *each; each++)
        print_zsh_subcommand(*each);
    puts("esac");
}
