/* The keys and the mouse. This table binds the keys, and makes the ? overlay, the help and the
 * manual page. */
#pragma once

#include <SDL_keycode.h>
#include <stdbool.h>
#include <stddef.h>

/* What the keyboard calls the keys. The Command key of a Mac does the work of Ctrl. */
#ifdef __APPLE__
#define CONTROL_KEY "Cmd"
#define ALT_KEY "Option"
#else
#define CONTROL_KEY "Ctrl"
#define ALT_KEY "Alt"
#endif

/* A character is matched as typed, so it works on any layout; other keys by their code. */
struct binding {
    char character;
    SDL_Keycode code;
    Uint16 modifiers; /* for a code: KMOD_SHIFT, KMOD_CTRL, both of those, or KMOD_ALT */
    const char *command, *argument;
};

/* One line of the help, with the bindings that it describes. A line without keys is a heading. */
struct key_line {
    const char *keys, *help;
    struct binding bindings[10];
};

/* Ends with a line without help. */
extern const struct key_line key_lines[];

/* The line after this one, passing over those whose command this platform lacks. */
const struct key_line *keys_next_line(const struct key_line *line);

/* NULL if the key does nothing. */
const struct binding *keys_for_character(char character);
const struct binding *keys_for_code(SDL_Keycode code, Uint16 modifiers);

#define KEY_NAME_TEXT 32

/* Names the first key that runs a command, such as "Ctrl+Z". False if none does. */
bool keys_name(char text[static KEY_NAME_TEXT], const char *command, const char *argument);

/* What the key at this position types on a US keyboard, or 0. */
char keys_us_character(SDL_Scancode position, bool shifted);
