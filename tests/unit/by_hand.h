/* Works a window on SDL's dummy driver as a hand does: by where its controls are drawn, and by
 * keys. */
#pragma once

#include "dummy_window.h"

#include "window/keyboard.h"

#include <stdio.h>

static inline void resize(struct window *window, int width, int height)
{
    SDL_SetWindowSize(window->display.window, width, height);
    window_frame(window);
    assert_int_equal(window->display.width, width);
}

static inline void show_menu(struct window *window, const char *name)
{
    press(&window->viewer, "menu", "off");
    press(&window->viewer, "menu", name);
    window_draw(window);
}

static inline const struct hotspot *control_for(const struct window *window, const char *command,
                                                const char *argument)
{
    const struct hotspots *hotspots = &window->interaction.hotspots;
    for (size_t i = hotspots->count; i > 0; i--) {
        const struct hotspot *spot = &hotspots->spots[i - 1];
        if (spot->command && strcmp(spot->command, command) == 0 &&
            (!argument || strcmp(spot->argument, argument) == 0))
            return spot;
    }
    return NULL;
}

static inline bool says(const struct window *window, const char *words)
{
    const struct picture *picture = &window->picture;
    for (size_t i = 0; i < picture->mark_count; i++)
        if (picture->marks[i].kind == MARK_TEXT &&
            strcmp(picture->text + picture->marks[i].text, words) == 0)
            return true;
    return false;
}

static inline void point_at(struct window *window, struct rect rect, Uint32 event_type)
{
    int x = (int)(rect.x0 + rect.x1) / 2;
    int y = (int)(rect.y0 + rect.y1) / 2;
    if (event_type == SDL_MOUSEMOTION) {
        SDL_PushEvent(&(SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = x, .y = y}});
    } else {
        SDL_PushEvent(&(SDL_Event){
            .button = {.type = SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_LEFT, .x = x, .y = y}});
        SDL_PushEvent(&(SDL_Event){
            .button = {.type = SDL_MOUSEBUTTONUP, .button = SDL_BUTTON_LEFT, .x = x, .y = y}});
    }
    window_frame(window);
    await_end(&window->viewer);
    window_draw(window);
}

static inline void click_control(struct window *window, const char *command, const char *argument)
{
    const struct hotspot *spot = control_for(window, command, argument);
    if (spot)
        point_at(window, spot->rect, SDL_MOUSEBUTTONDOWN);
    else
        fail_msg("there is no control for %s", command);
}

static inline void send_key(struct window *window, SDL_Keycode code, Uint16 modifiers,
                            const char *text, bool repeat)
{
    SDL_Event key = {
        .key = {SDL_KEYDOWN, .repeat = repeat, .keysym = {.sym = code, .mod = modifiers}}};
    SDL_Event typed = {.text.type = SDL_TEXTINPUT};
    snprintf(typed.text.text, sizeof typed.text.text, "%s", text);
    keyboard_handle(&window->viewer, &window->interaction, &key);
    if (*text)
        keyboard_handle(&window->viewer, &window->interaction, &typed);
}

/* The last control or text of that name; NULL if there is none. */
static inline const struct hotspot *named(const struct window *window, const char *name)
{
    const struct hotspots *hotspots = &window->interaction.hotspots;
    for (size_t i = hotspots->count; i > 0; i--)
        if (strcmp(hotspots->spots[i - 1].name, name) == 0)
            return &hotspots->spots[i - 1];
    return NULL;
}

static inline void click_named(struct window *window, const char *name)
{
    const struct hotspot *spot = named(window, name);
    if (spot)
        point_at(window, spot->rect, SDL_MOUSEBUTTONDOWN);
    else
        fail_msg("there is no control called %s", name);
}

static inline void hit(struct window *window, SDL_Keycode code, Uint16 modifiers)
{
    send_key(window, code, modifiers, code == SDLK_SPACE ? " " : "", false);
    await_end(&window->viewer);
    window_draw(window);
}

static inline void type_text(struct window *window, const char *text)
{
    for (; *text; text++)
        send_key(window, *text, 0, (char[]){*text, 0}, false);
    window_draw(window);
}
