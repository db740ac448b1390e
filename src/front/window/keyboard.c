#include "window/keyboard.h"

#include "base/memory.h"
#include "base/utf8.h"
#include "commands/commands.h"
#include "commands/draft.h"
#include "controls/keys.h"

#include <SDL_clipboard.h>
#include <stdlib.h>
#include <string.h>

/* On a Mac it is Option that moves by words, and Cmd that goes to the ends. */
#ifdef __APPLE__
#define WORD_KEY KMOD_ALT
#else
#define WORD_KEY KMOD_CTRL
#endif
#define CONTROL (KMOD_CTRL | KMOD_GUI)

/* The first that matches counts. */
static const struct {
    SDL_Keycode code;
    Uint16 modifiers; /* one of which must be held */
    enum field_edit edit;
} edits[] = {
    {SDLK_LEFT, WORD_KEY, FIELD_WORD_LEFT},
    {SDLK_LEFT, KMOD_GUI, FIELD_START},
    {SDLK_LEFT, 0, FIELD_LEFT},
    {SDLK_RIGHT, WORD_KEY, FIELD_WORD_RIGHT},
    {SDLK_RIGHT, KMOD_GUI, FIELD_END},
    {SDLK_RIGHT, 0, FIELD_RIGHT},
    {SDLK_HOME, 0, FIELD_START},
    {SDLK_END, 0, FIELD_END},
    {SDLK_e, CONTROL, FIELD_END},
    {SDLK_a, CONTROL, FIELD_SELECT_ALL},
    {SDLK_BACKSPACE, WORD_KEY, FIELD_ERASE_WORD},
    {SDLK_BACKSPACE, 0, FIELD_ERASE_BEFORE},
    {SDLK_DELETE, 0, FIELD_ERASE_AFTER},
    {SDLK_z, CONTROL, FIELD_UNDO},
    {SDLK_u, CONTROL, FIELD_ERASE_ALL},
};

static bool has_control(SDL_Keysym key)
{
    /* With Alt too, it is how some layouts type. */
    return (key.mod & CONTROL) && !(key.mod & KMOD_ALT);
}

static bool is_return(SDL_Keysym key)
{
    return key.sym == SDLK_RETURN || key.sym == SDLK_KP_ENTER;
}

/* NULL if nothing is being typed. */
static struct field *typed_field(struct interaction *interaction)
{
    if (interaction->prompt.open)
        return &interaction->prompt.field;
    return focus_is_in_field(&interaction->focus) ? &interaction->focus.field : NULL;
}

static void copy(struct field *field, bool cuts)
{
    char *selected = field_selection(field);
    if (*selected && SDL_SetClipboardText(selected) == 0 && cuts)
        field_insert(field, "");
    free(selected);
}

/* A copied line often brings its line end along. */
static void paste(struct field *field, const char *text)
{
    size_t length = strlen(text);
    while (length && strchr("\r\n", text[length - 1]))
        length--;
    char *line = memory_format("%.*s", (int)length, text);
    if (*line)
        field_insert(field, line);
    free(line);
}

static void edit(struct field *field, SDL_Keysym key)
{
    if (has_control(key) && (key.sym == SDLK_c || key.sym == SDLK_x))
        copy(field, key.sym == SDLK_x);
    if ((has_control(key) && key.sym == SDLK_v) ||
        ((key.mod & KMOD_SHIFT) && key.sym == SDLK_INSERT)) {
        char *text = SDL_GetClipboardText();
        paste(field, text);
        SDL_free(text);
    }
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        bool is_typed = key.sym >= SDLK_a && key.sym <= SDLK_z && !has_control(key);
        if (edits[i].code == key.sym && !is_typed &&
            (!edits[i].modifiers || (key.mod & edits[i].modifiers))) {
            field_edit(field, edits[i].edit, key.mod & KMOD_SHIFT);
            return;
        }
    }
}

static void key_in_prompt(struct viewer *viewer, struct prompt *prompt, SDL_Keysym key)
{
    struct field *field = &prompt->field;
    bool breaks_off = has_control(key) && key.sym == SDLK_c && field->cursor == field->anchor;
    if (is_return(key)) {
        prompt_accept(prompt);
        command_run_line(viewer, field->text);
    } else if (key.sym == SDLK_ESCAPE || breaks_off ||
               (key.sym == SDLK_BACKSPACE && !field->text[0])) {
        prompt->open = false;
    } else if (key.sym == SDLK_TAB) {
        prompt_complete(prompt);
    } else if (key.sym == SDLK_UP || key.sym == SDLK_DOWN) {
        prompt_recall(prompt, key.sym == SDLK_UP);
    } else {
        edit(field, key);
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
    else if (viewer->panels.menu == MENU_SAVE)
        command_run_by_hand(viewer, "menu", "export");
    else if (viewer->panels.menu != MENU_NONE)
        command_run_by_hand(viewer, "menu", "off");
    else if (viewer->stage.selection.awaits_swap)
        command_run_by_hand(viewer, "card", "swap");
    else if (viewer->stage.selection.part.kind && !viewer_is_busy(viewer))
        command_run_by_hand(viewer, "inspect", "off");
    else if (viewer->panels.fullscreen && !has_work)
        command_run_by_hand(viewer, "fullscreen", "off");
    else
        command_run_by_hand(viewer, "cancel", NULL);
}

bool keyboard_is_typing(struct viewer *viewer, struct interaction *interaction)
{
    focus_follow(&interaction->focus, viewer);
    return typed_field(interaction);
}

void keyboard_paste(struct viewer *viewer, struct interaction *interaction, const char *text)
{
    if (!keyboard_is_typing(viewer, interaction))
        return;
    paste(typed_field(interaction), text);
    focus_commit(&interaction->focus, viewer);
    viewer_set_changed(viewer, true);
}

/* In a dialog, no character is a shortcut. */
static bool is_in_dialog(const struct viewer *viewer)
{
    enum menu menu = viewer->panels.menu;
    return menu == MENU_GOTO || menu == MENU_EXPORT || menu == MENU_SAVE ||
           step_film_is_on(&viewer->step_film);
}

/* Enter does what the dialog is for. It never replaces a file. */
static void finish_dialog(struct viewer *viewer)
{
    char piece[CHOICE_TEXT];
    if (viewer->panels.menu == MENU_GOTO && *draft_choice(viewer, CHOICE_PIECE, piece)) {
        command_run_by_hand(viewer, "menu", "off");
        command_run_by_hand(viewer, "focus", piece);
    } else if (viewer->panels.menu == MENU_SAVE) {
        command_run_by_hand(viewer, "save-as", "new");
    } else if (viewer->panels.menu == MENU_EXPORT && !viewer->jobs.first) {
        command_run_by_hand(viewer, "save-as", NULL);
    }
}

/* Returns -1 for a key that does not move the focus just now. */
static int focus_move_of(const struct viewer *viewer, const struct focus *focus, SDL_Keysym key)
{
    if (key.mod & (CONTROL | KMOD_ALT))
        return -1;
    if (key.sym == SDLK_TAB)
        return key.mod & KMOD_SHIFT ? FOCUS_PREVIOUS : FOCUS_NEXT;
    if (viewer->panels.menu == MENU_NONE)
        return -1;
    if (key.sym == SDLK_UP || key.sym == SDLK_DOWN)
        return key.sym == SDLK_UP ? FOCUS_UP : FOCUS_DOWN;
    if ((key.sym == SDLK_LEFT || key.sym == SDLK_RIGHT) && !focus_is_in_field(focus))
        return key.sym == SDLK_LEFT ? FOCUS_LEFT : FOCUS_RIGHT;
    return -1;
}

static bool has_button(const struct focus *focus)
{
    return focus->is_on && focus->role == ROLE_BUTTON;
}

/* Returns whether the key was for a control. */
static bool key_on_controls(struct viewer *viewer, struct interaction *interaction, SDL_Keysym key)
{
    struct focus *focus = &interaction->focus;
    int move = focus_move_of(viewer, focus, key);
    bool slides = focus->is_on && focus->role == ROLE_SLIDER &&
                  (key.sym == SDLK_LEFT || key.sym == SDLK_RIGHT);
    if (move >= 0) {
        focus_move(focus, viewer, &interaction->hotspots, (enum focus_move)move);
    } else if (has_button(focus) && (is_return(key) || key.sym == SDLK_SPACE)) {
        const struct hotspot *spot = focus_settle(focus, viewer, &interaction->hotspots);
        if (spot && !interaction->key_repeats)
            hotspot_press(spot, viewer);
        interaction->key_is_spent = true;
    } else if (slides) {
        command_run_by_hand(viewer, "leap", key.sym == SDLK_LEFT ? "0.5" : "2");
    } else if (is_return(key) && is_in_dialog(viewer)) {
        if (!interaction->key_repeats)
            finish_dialog(viewer);
    } else if (focus_is_in_field(focus)) {
        edit(&focus->field, key);
        focus_commit(focus, viewer);
    } else {
        return is_in_dialog(viewer) && !has_control(key);
    }
    return true;
}

/* The command by which a key turns the slides of a tour, or NULL. */
static const char *slide_turn_of(SDL_Keysym key)
{
    bool is_plain = !(key.mod & (CONTROL | KMOD_ALT | KMOD_SHIFT));
    if (key.sym == SDLK_PAGEDOWN || (key.sym == SDLK_RIGHT && is_plain))
        return "next";
    if (key.sym == SDLK_PAGEUP || (key.sym == SDLK_LEFT && is_plain))
        return "previous";
    return NULL;
}

static void key_down(struct viewer *viewer, struct interaction *interaction,
                     const SDL_KeyboardEvent *event)
{
    SDL_Keysym key = interaction->latest_key = event->keysym;
    interaction->key_repeats = event->repeat;
    interaction->key_is_spent = false;
    char us_character = keys_us_character(key.scancode, false);
    if (us_character && !layout_is_latin())
        key.sym = (unsigned char)us_character;
    const char *turn = tour_is_on(&viewer->stage.tour) ? slide_turn_of(key) : NULL;
    if (event->repeat && key.sym == SDLK_ESCAPE)
        return;
    if (interaction->prompt.open)
        key_in_prompt(viewer, &interaction->prompt, key);
    else if (key.sym == SDLK_ESCAPE)
        escape(viewer);
    else if (key_on_controls(viewer, interaction, key))
        return;
    else if (!turn)
        press(viewer, interaction, keys_for_code(key.sym, key.mod));
    else if (!event->repeat)
        command_run_by_hand(viewer, turn, NULL);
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
    /* X11 sends text for some keys even with Ctrl or Cmd. */
    if (has_control(interaction->latest_key) || interaction->key_is_spent)
        return;
    if (typed_field(interaction)) {
        field_insert(typed_field(interaction), text);
        focus_commit(&interaction->focus, viewer);
        return;
    }
    if (is_in_dialog(viewer))
        return;
    const struct binding *binding = strlen(text) == 1 ? keys_for_character(text[0]) : NULL;
    if (!binding)
        binding = binding_by_position(interaction->latest_key, text);
    press(viewer, interaction, binding);
}

void keyboard_handle(struct viewer *viewer, struct interaction *interaction, const SDL_Event *event)
{
    /* An input method may send text without any key, which the last key must not hold back. */
    if (event->type == SDL_KEYUP) {
        interaction->latest_key.mod = event->key.keysym.mod;
        interaction->key_is_spent = false;
    }
    if (event->type != SDL_KEYDOWN && event->type != SDL_TEXTINPUT)
        return;
    focus_follow(&interaction->focus, viewer);
    if (event->type == SDL_KEYDOWN)
        key_down(viewer, interaction, &event->key);
    else
        typed(viewer, interaction, event->text.text);
    viewer_set_changed(viewer, true);
}
