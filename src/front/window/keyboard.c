#include "window/keyboard.h"

#include "base/utf8.h"
#include "commands/commands.h"
#include "controls/keys.h"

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

static bool has_control(SDL_Keysym key)
{
    return key.mod & (KMOD_CTRL | KMOD_GUI);
}

static bool is_return(SDL_Keysym key)
{
    return key.sym == SDLK_RETURN || key.sym == SDLK_KP_ENTER;
}

static void key_in_prompt(struct viewer *viewer, struct interaction *interaction, SDL_Keysym key)
{
    bool control = has_control(key);
    if (is_return(key)) {
        prompt_accept(&interaction->prompt);
        command_run_line(viewer, interaction->prompt.text);
    } else if (key.sym == SDLK_ESCAPE || (control && key.sym == SDLK_c) ||
               (key.sym == SDLK_BACKSPACE && !interaction->prompt.text[0])) {
        interaction->prompt.open = false;
    } else {
        for (size_t i = 0; i < sizeof edits / sizeof *edits; i++)
            if (edits[i].code == key.sym && edits[i].control == control)
                prompt_edit(&interaction->prompt, edits[i].edit);
    }
}

static void press(struct viewer *viewer, const struct interaction *interaction,
                  const struct binding *binding)
{
    if (binding && (!interaction->key_repeats || command_repeats(binding->command)))
        command_run_by_hand(viewer, binding->command, binding->argument);
}

/* A Russian, Greek or Arabic layout has no Latin letters. Such keyboards are engraved with the US
 * layout as well, so their keys can go by position. */
static bool layout_is_latin(void)
{
    return SDL_GetScancodeFromKey(SDLK_q) != SDL_SCANCODE_UNKNOWN;
}

/* SDL does not notice a switch between two layouts on X11, and over SDL 3 it names Latin letters on
 * any layout. So the text has to tell as well. */
static bool text_is_from_other_layout(SDL_Keysym key, const char *text)
{
    uint32_t character = *text ? unicode_take(&text) : 0;
    /* Unicode has the alphabets from Greek to Georgian between two of its Latin blocks. */
    bool is_other_alphabet = character >= 0x370 && character < 0x1e00;
    /* A Greek keyboard has a semicolon in the place of Q. */
    return is_other_alphabet || (key.sym == SDLK_q && character == ';');
}

/* Esc ends one thing at a time, the latest first. */
static void escape(struct viewer *viewer)
{
    bool has_work = board_is_behind(&viewer->board) || viewer->jobs.first ||
                    hand_is_moving(&viewer->stage.hand) || tour_is_on(&viewer->stage.tour);
    if (viewer->panels.help)
        command_run_by_hand(viewer, "help", "off");
    else if (viewer->panels.menu != MENU_NONE)
        command_run_by_hand(viewer, "menu", "off");
    else if (viewer->stage.selection.part.kind && !viewer_is_busy(viewer))
        command_run_by_hand(viewer, "inspect", "off");
    else if (viewer->panels.fullscreen && !has_work)
        command_run_by_hand(viewer, "fullscreen", "off");
    else
        command_run_by_hand(viewer, "cancel", NULL);
}

bool keyboard_is_typing(const struct viewer *viewer, const struct interaction *interaction)
{
    return interaction->prompt.open || viewer->panels.menu == MENU_GOTO;
}

void keyboard_insert(struct viewer *viewer, struct interaction *interaction, const char *text)
{
    if (interaction->prompt.open)
        prompt_insert(&interaction->prompt, text);
    else if (viewer->panels.menu == MENU_GOTO && *text)
        command_run_by_hand(viewer, "keypad", text);
    viewer_set_changed(viewer, true);
}

static void key_in_go_to(struct viewer *viewer, struct interaction *interaction, SDL_Keysym key)
{
    if (key.sym == SDLK_BACKSPACE) {
        command_run_by_hand(viewer, "keypad", "erase");
    } else if (is_return(key) && viewer->panels.entry[0]) {
        command_run_by_hand(viewer, "menu", "off");
        command_run_by_hand(viewer, "focus", viewer->panels.entry);
    } else if (has_control(key)) {
        press(viewer, interaction, keys_for_code(key.sym, key.mod));
    }
}

static void paste(struct viewer *viewer, struct interaction *interaction)
{
    char *text = SDL_GetClipboardText();
    keyboard_insert(viewer, interaction, text);
    SDL_free(text);
}

static void key_down(struct viewer *viewer, struct interaction *interaction,
                     const SDL_KeyboardEvent *event)
{
    SDL_Keysym key = interaction->latest_key = event->keysym;
    interaction->key_repeats = event->repeat;
    char us_character = keys_us_character(key.scancode, false);
    if (us_character && !layout_is_latin())
        key.sym = (unsigned char)us_character;
    bool turns_slide =
        tour_is_on(&viewer->stage.tour) && (key.sym == SDLK_PAGEDOWN || key.sym == SDLK_PAGEUP);
    if (event->repeat && (turns_slide || key.sym == SDLK_ESCAPE))
        return;
    if (keyboard_is_typing(viewer, interaction) && has_control(key) && key.sym == SDLK_v)
        paste(viewer, interaction);
    else if (interaction->prompt.open)
        key_in_prompt(viewer, interaction, key);
    else if (key.sym == SDLK_ESCAPE)
        escape(viewer);
    else if (viewer->panels.menu == MENU_GOTO)
        key_in_go_to(viewer, interaction, key);
    else if (turns_slide)
        command_run_by_hand(viewer, key.sym == SDLK_PAGEDOWN ? "next" : "previous", NULL);
    else
        press(viewer, interaction, keys_for_code(key.sym, key.mod));
}

/* For a key whose own character does nothing. NULL if its position does nothing either. */
static const struct binding *binding_by_position(SDL_Keysym key, const char *text)
{
    if (key.mod & (KMOD_ALT | KMOD_MODE))
        return NULL;
    char character = keys_us_character(key.scancode, key.mod & KMOD_SHIFT);
    /* A French keyboard has its digits under Shift. They work without it where the key is free. */
    bool is_digit = character >= '0' && character <= '9';
    bool is_latin = layout_is_latin() && !text_is_from_other_layout(key, text);
    if (!character || (is_latin && !is_digit))
        return NULL;
    return keys_for_character(character);
}

static void typed(struct viewer *viewer, struct interaction *interaction, const char *text)
{
    /* X11 sends text for some keys even with Ctrl or Cmd. With Alt too, some layouts type so. */
    bool is_shortcut =
        has_control(interaction->latest_key) && !(interaction->latest_key.mod & KMOD_ALT);
    if (is_shortcut && !interaction->prompt.open)
        return;
    if (keyboard_is_typing(viewer, interaction)) {
        keyboard_insert(viewer, interaction, text);
        return;
    }
    const struct binding *binding = strlen(text) == 1 ? keys_for_character(text[0]) : NULL;
    if (!binding)
        binding = binding_by_position(interaction->latest_key, text);
    press(viewer, interaction, binding);
}

void keyboard_handle(struct viewer *viewer, struct interaction *interaction, const SDL_Event *event)
{
    if (event->type == SDL_KEYDOWN)
        key_down(viewer, interaction, &event->key);
    else if (event->type == SDL_TEXTINPUT)
        typed(viewer, interaction, event->text.text);
    else
        return;
    viewer_set_changed(viewer, true);
}
