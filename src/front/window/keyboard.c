#include "window/keyboard.h"

#include "commands/commands.h"
#include "controls/keys.h"
#include "picture/unicode.h"

#include <SDL_clipboard.h>
#include <string.h>

static const struct {
    SDL_Keycode code;
    bool control;
    enum prompt_edit edit;
} edits[] = {
    {SDLK_LEFT, false, PROMPT_LEFT},
    {SDLK_RIGHT, false, PROMPT_RIGHT},
    {SDLK_HOME, false, PROMPT_START},
    {SDLK_a, true, PROMPT_START},
    {SDLK_END, false, PROMPT_END},
    {SDLK_e, true, PROMPT_END},
    {SDLK_BACKSPACE, false, PROMPT_ERASE_BEFORE},
    {SDLK_DELETE, false, PROMPT_ERASE_AFTER},
    {SDLK_u, true, PROMPT_ERASE_ALL},
    {SDLK_TAB, false, PROMPT_COMPLETE},
    {SDLK_UP, false, PROMPT_EARLIER},
    {SDLK_DOWN, false, PROMPT_LATER},
};

static void key_in_prompt(struct viewer *viewer, struct interaction *interaction, SDL_Keysym key)
{
    bool control = key.mod & (KMOD_CTRL | KMOD_GUI);
    if (key.sym == SDLK_RETURN || key.sym == SDLK_KP_ENTER) {
        prompt_accept(&interaction->prompt);
        command_run_line(viewer, interaction->prompt.text);
    } else if (key.sym == SDLK_ESCAPE || (control && key.sym == SDLK_c) ||
               (key.sym == SDLK_BACKSPACE && !interaction->prompt.text[0])) {
        interaction->prompt.open = false;
    } else if (control && key.sym == SDLK_v) {
        char *text = SDL_GetClipboardText();
        prompt_insert(&interaction->prompt, text);
        SDL_free(text);
    } else {
        for (size_t i = 0; i < sizeof edits / sizeof *edits; i++)
            if (edits[i].code == key.sym && edits[i].control == control)
                prompt_edit(&interaction->prompt, edits[i].edit);
    }
}

static void press(struct viewer *viewer, const struct binding *binding)
{
    if (binding)
        command_run_by_hand(viewer, binding->command, binding->argument);
}

/* A Russian, Greek or Arabic layout has no Latin letters. Such keyboards are engraved with the US
 * layout as well, so their keys can go by position. */
static bool layout_is_latin(void)
{
    return SDL_GetScancodeFromKey(SDLK_q) != SDL_SCANCODE_UNKNOWN;
}

/* On X11, SDL does not notice a switch between two layouts, so the text has to tell. Unicode has
 * the alphabets from Greek to Georgian between two of its Latin blocks. */
static bool is_other_alphabet(const char *text)
{
    uint32_t character = *text ? unicode_take(&text) : 0;
    return character >= 0x370 && character < 0x1e00;
}

/* Esc undoes one thing at a time, the latest first. */
static void escape(struct viewer *viewer, struct interaction *interaction)
{
    bool has_work = timeline_is_behind(&viewer->pane.timeline) || viewer->jobs.first ||
                    tour_is_on(&viewer->tour);
    if (viewer->panels.help)
        command_run_by_hand(viewer, "help", "off");
    else if (viewer->panels.menu != MENU_NONE)
        command_run_by_hand(viewer, "menu", "off");
    else if (interaction->inspecting && !viewer_is_busy(viewer))
        interaction->inspecting = false;
    else if (viewer->panels.fullscreen && !has_work)
        command_run_by_hand(viewer, "fullscreen", "off");
    else
        press(viewer, keys_for_code(SDLK_ESCAPE, 0));
}

/* Some keys mean something else in a tour, or on the keypad. Returns whether this one did. */
static bool key_in_context(struct viewer *viewer, SDL_Keycode code)
{
    bool on_keypad = viewer->panels.menu == MENU_GOTO;
    if (tour_is_on(&viewer->tour) && (code == SDLK_PAGEDOWN || code == SDLK_PAGEUP)) {
        command_run_by_hand(viewer, code == SDLK_PAGEDOWN ? "next" : "previous", NULL);
    } else if (on_keypad && code == SDLK_BACKSPACE) {
        command_run_by_hand(viewer, "keypad", "erase");
    } else if (on_keypad && viewer->entry[0] && (code == SDLK_RETURN || code == SDLK_KP_ENTER)) {
        command_run_by_hand(viewer, "menu", "off");
        command_run_by_hand(viewer, "focus", viewer->entry);
    } else {
        return false;
    }
    return true;
}

static void key_down(struct viewer *viewer, struct interaction *interaction, SDL_Keysym key)
{
    interaction->latest_key = key;
    char us_character = keys_us_character(key.scancode, false);
    if (us_character && !layout_is_latin())
        key.sym = (unsigned char)us_character;
    if (interaction->prompt.open)
        key_in_prompt(viewer, interaction, key);
    else if (key.sym == SDLK_ESCAPE)
        escape(viewer, interaction);
    else if (!key_in_context(viewer, key.sym))
        press(viewer, keys_for_code(key.sym, key.mod));
}

/* For a key whose own character does nothing. NULL if its position does nothing either. */
static const struct binding *binding_by_position(SDL_Keysym key, const char *text)
{
    if (key.mod & (KMOD_ALT | KMOD_MODE))
        return NULL;
    char character = keys_us_character(key.scancode, key.mod & KMOD_SHIFT);
    /* A French keyboard has its digits under Shift. They work without it where the key is free. */
    bool is_digit = character >= '0' && character <= '9';
    bool is_latin = layout_is_latin() && !is_other_alphabet(text);
    if (!character || (is_latin && !is_digit))
        return NULL;
    return keys_for_character(character);
}

static void typed(struct viewer *viewer, struct interaction *interaction, const char *text)
{
    if (interaction->prompt.open) {
        prompt_insert(&interaction->prompt, text);
        return;
    }
    /* X11 sends text for some keys even with Ctrl or Cmd. With Alt too, some layouts type so. */
    Uint16 modifiers = interaction->latest_key.mod;
    if ((modifiers & (KMOD_CTRL | KMOD_GUI)) && !(modifiers & KMOD_ALT))
        return;
    if (viewer->panels.menu == MENU_GOTO && strspn(text, "0123456789") == strlen(text)) {
        command_run_by_hand(viewer, "keypad", text);
        return;
    }
    const struct binding *binding = strlen(text) == 1 ? keys_for_character(text[0]) : NULL;
    if (!binding)
        binding = binding_by_position(interaction->latest_key, text);
    press(viewer, binding);
}

void keyboard_handle(struct viewer *viewer, struct interaction *interaction, const SDL_Event *event)
{
    if (event->type == SDL_KEYDOWN)
        key_down(viewer, interaction, event->key.keysym);
    else if (event->type == SDL_TEXTINPUT)
        typed(viewer, interaction, event->text.text);
    else
        return;
    viewer->changed = true;
}
