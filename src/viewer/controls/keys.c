#include "controls/keys.h"

#include "commands/commands.h"
#include "commands/platform.h"

#include <SDL_keyboard.h>
#include <stdio.h>
#include <string.h>

#define TYPED(character, command, argument)                                                        \
    {                                                                                              \
        character, 0, 0, command, argument                                                         \
    }
#define KEY(code, command, argument)                                                               \
    {                                                                                              \
        0, code, 0, command, argument                                                              \
    }
#define WITH(modifier, code, command)                                                              \
    {                                                                                              \
        0, code, modifier, command, NULL                                                           \
    }
#define CTRL(code, command, argument)                                                              \
    {                                                                                              \
        0, code, KMOD_CTRL, command, argument                                                      \
    }
#define SHIFT(code, command, argument)                                                             \
    {                                                                                              \
        0, code, KMOD_SHIFT, command, argument                                                     \
    }
#define FIGURE(number) TYPED('0' + (number), "figure", #number)

const struct key_line key_lines[] = {
    {.help = "Time"},
    {"Space", "Play or pause", {TYPED(' ', "play", "toggle")}},
    {".  ,", "One piece forward, back", {TYPED('.', "step", "1"), TYPED(',', "step", "-1")}},
    {"]  [", "Faster, slower", {TYPED(']', "speed", "faster"), TYPED('[', "speed", "slower")}},
    {"PgUp  PgDn",
     "Ten times as far, a tenth",
     {KEY(SDLK_PAGEUP, "leap", "10"), KEY(SDLK_PAGEDOWN, "leap", "0.1")}},
    {"Home  End",
     "The start, the furthest step",
     {KEY(SDLK_HOME, "placed", "0"), KEY(SDLK_END, "goto", "end")}},
    {"g", "Go to step…", {TYPED('g', "prompt", "goto")}},
    {"Esc", "Cancel, close, leave full screen", {KEY(SDLK_ESCAPE, "cancel", NULL)}},

    {.help = "Showing"},
    {"d", "The director, on or off", {TYPED('d', "director", NULL)}},
    {"i  a", "Step in beats, narration", {TYPED('i', "beats", NULL), TYPED('a', "explain", NULL)}},
    {"F5", "The tour; the arrows turn its slides", {KEY(SDLK_F5, "tour", NULL)}},

    {.help = "Packing"},
    {"p", "The next problem", {TYPED('p', "problem", NULL)}},
    {"1 to 9",
     "The paper's figures",
     {FIGURE(1), FIGURE(2), FIGURE(3), FIGURE(4), FIGURE(5), FIGURE(6), FIGURE(7), FIGURE(8),
      FIGURE(9)}},
    {.keys = "Click", .help = "Inspect a piece or a box"},
    {"Shift+arrows",
     "Inspect the one beside it",
     {SHIFT(SDLK_LEFT, "inspect", "left"), SHIFT(SDLK_RIGHT, "inspect", "right"),
      SHIFT(SDLK_UP, "inspect", "up"), SHIFT(SDLK_DOWN, "inspect", "down")}},
    {.keys = "Shift+click", .help = "Swap with the inspected piece"},
    {"x", "Repair a stuck packing", {TYPED('x', "repair", NULL)}},
    {"j  y  z",
     "Place by hand; turn, recut",
     {TYPED('j', "hand", NULL), TYPED('y', "hold", "turn"), TYPED('z', "hold", "recut")}},
    {"e", "Plot the free area, in two ways", {TYPED('e', "plot", "next")}},
    {"b", "Fly to the bound's strip", {TYPED('b', "show", "strip")}},
    {CONTROL_KEY "+Z  " CONTROL_KEY "+Y",
     "Undo, redo",
     {CTRL(SDLK_z, "undo", NULL), CTRL(SDLK_y, "redo", NULL),
      WITH(KMOD_CTRL | KMOD_SHIFT, SDLK_z, "redo")}},

    {.help = "Moving"},
    {"Wheel  +  -",
     "Zoom towards the smallest pieces",
     {TYPED('+', "seek", "2"), TYPED('=', "seek", "2"), TYPED('-', "magnify", "0.5")}},
    {"Enter", "Go all the way to them", {KEY(SDLK_RETURN, "seek", NULL)}},
    {.keys = ALT_KEY "+wheel", .help = "Zoom at the pointer itself"},
    {"Drag  arrows",
     "Pan",
     {KEY(SDLK_LEFT, "pan", "left"), KEY(SDLK_RIGHT, "pan", "right"), KEY(SDLK_UP, "pan", "up"),
      KEY(SDLK_DOWN, "pan", "down")}},
    {.keys = "Right drag", .help = "Zoom to a box; also Shift+drag"},
    {"0", "Fit the container", {TYPED('0', "fit", NULL)}},
    {"/  " CONTROL_KEY "+G",
     "Fly to piece…; or double-click",
     {TYPED('/', "prompt", "focus"), CTRL(SDLK_g, "menu", "goto")}},
    {"n  w",
     "Fly to the newest, the widest",
     {TYPED('n', "show", "newest"), TYPED('w', "show", "widest")}},
    {"f", "Follow the widest, the newest", {TYPED('f', "follow", NULL)}},
    {ALT_KEY "+left  right",
     "The view before, after",
     {WITH(KMOD_ALT, SDLK_LEFT, "back"), WITH(KMOD_ALT, SDLK_RIGHT, "forward"),
      KEY(SDLK_BACKSPACE, "back", NULL), WITH(KMOD_SHIFT, SDLK_BACKSPACE, "forward")}},

    {.help = "Look"},
    {"t  v  l",
     "Theme, colour, labels",
     {TYPED('t', "cycle", "theme"), TYPED('v', "cycle", "colour"), TYPED('l', "cycle", "labels")}},
    {"u  k",
     "Cuts, marks of the step",
     {TYPED('u', "cycle", "cuts"), TYPED('k', "cycle", "marks")}},
    {"o", "Upright or sideways", {TYPED('o', "turn", NULL)}},
    {"m  h  F11",
     "Minimap, panels, full screen",
     {TYPED('m', "minimap", NULL), TYPED('h', "panels", NULL), KEY(SDLK_F11, "fullscreen", NULL)}},
    {CONTROL_KEY "  +  -  0",
     "Size of the interface",
     {CTRL(SDLK_PLUS, "interface", "larger"), CTRL(SDLK_EQUALS, "interface", "larger"),
      CTRL(SDLK_MINUS, "interface", "smaller"), CTRL(SDLK_0, "interface", "auto")}},

    {.help = "Keeping"},
    {"s  " CONTROL_KEY "+S",
     "Save the view as PNG",
     {TYPED('s', "export", NULL), CTRL(SDLK_s, "export", NULL)}},
    {CONTROL_KEY "+E  " CONTROL_KEY "+O",
     "Export…, open…",
     {CTRL(SDLK_e, "menu", "export"), CTRL(SDLK_o, "menu", "open")}},
    {"r", "Record frames", {TYPED('r', "record", NULL)}},
    {"c", platform_copy_label, {TYPED('c', "copy", NULL), WITH(KMOD_CTRL, SDLK_c, "copy")}},
    {.keys = "Tab", .help = "The next control; Enter works it"},
    {":", "The command prompt", {TYPED(':', "prompt", NULL)}},
    {"?", "These keys", {TYPED('?', "help", NULL), KEY(SDLK_F1, "help", NULL)}},
    {"q", "Quit", {TYPED('q', "quit", NULL), WITH(KMOD_CTRL, SDLK_q, "quit")}},
    {0},
};

static bool is_offered(const struct binding *binding)
{
    if (binding->code == SDLK_F5 && platform_keeps_f5)
        return false;
    return command_is_offered(binding->command, binding->argument);
}

const struct key_line *keys_next_line(const struct key_line *line)
{
    for (line++;; line++) {
        const struct binding *first = line->bindings;
        if (!first->command || is_offered(first))
            return line;
    }
}

static const struct binding *find(char character, SDL_Keycode code, Uint16 modifiers)
{
    for (const struct key_line *line = key_lines; line->help; line++)
        for (const struct binding *binding = line->bindings; binding->command; binding++)
            if (binding->character == character && binding->code == code &&
                binding->modifiers == modifiers && is_offered(binding))
                return binding;
    return NULL;
}

const struct binding *keys_for_character(char character)
{
    return find((char)(character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character), 0,
                0);
}

const struct binding *keys_for_code(SDL_Keycode code, Uint16 modifiers)
{
    /* The Command key of a Mac does the work of Ctrl. */
    if (modifiers & KMOD_GUI)
        modifiers |= KMOD_LCTRL;
    if ((modifiers & KMOD_CTRL) && (modifiers & KMOD_SHIFT) &&
        find(0, code, KMOD_CTRL | KMOD_SHIFT))
        return find(0, code, KMOD_CTRL | KMOD_SHIFT);
    static const Uint16 by_rank[] = {KMOD_CTRL, KMOD_ALT, KMOD_SHIFT};
    for (size_t i = 0; i < sizeof by_rank / sizeof *by_rank; i++)
        if (modifiers & by_rank[i])
            return find(0, code, by_rank[i]);
    return find(0, code, 0);
}

static bool runs(const struct binding *binding, const char *command, const char *argument)
{
    if (strcmp(binding->command, command) != 0 || !binding->argument != !argument)
        return false;
    return !argument || strcmp(binding->argument, argument) == 0;
}

static void name_binding(char text[static KEY_NAME_TEXT], const struct binding *binding)
{
    if (binding->character == ' ')
        snprintf(text, KEY_NAME_TEXT, "Space");
    else if (binding->character)
        snprintf(text, KEY_NAME_TEXT, "%c", binding->character);
    else
        snprintf(text, KEY_NAME_TEXT, "%s%s%s%s",
                 binding->modifiers & KMOD_CTRL ? CONTROL_KEY "+" : "",
                 binding->modifiers & KMOD_ALT ? ALT_KEY "+" : "",
                 binding->modifiers & KMOD_SHIFT ? "Shift+" : "", SDL_GetKeyName(binding->code));
}

bool keys_name(char text[static KEY_NAME_TEXT], const char *command, const char *argument)
{
    for (const struct key_line *line = key_lines; line->help; line++) {
        for (const struct binding *binding = line->bindings; binding->command; binding++) {
            if (runs(binding, command, argument) && is_offered(binding)) {
                name_binding(text, binding);
                return true;
            }
        }
    }
    return false;
}

char keys_us_character(SDL_Scancode position, bool shifted)
{
    /* In the order of the scancodes from A to the slash. A space stands for a key such as Return,
     * which has no character or is the same on every layout. */
    static const char plain[] = "abcdefghijklmnopqrstuvwxyz1234567890     -=[]\\ ;'`,./";
    static const char with_shift[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ!@#$%^&*()     _+{}| :\"~<>?";
    _Static_assert(sizeof plain == SDL_SCANCODE_SLASH - SDL_SCANCODE_A + 2, "one for each key");
    _Static_assert(sizeof with_shift == sizeof plain, "one for each key");
    if (position < SDL_SCANCODE_A || position > SDL_SCANCODE_SLASH)
        return '\0';
    const char *characters = shifted ? with_shift : plain;
    char character = characters[position - SDL_SCANCODE_A];
    if (character == ' ')
        return '\0';
    return character;
}
