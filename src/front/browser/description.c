#include "browser/description.h"

#include "base/memory.h"
#include "browser/spoken_words.h"
#include "commands/draft.h"
#include "number/index.h"
#include "show/live_scene.h"

#include <cJSON.h>
#include <stdlib.h>
#include <string.h>

static const char *const role_names[] = {
    [ROLE_BUTTON] = "button", [ROLE_FIELD] = "field", [ROLE_SLIDER] = "slider",
    [ROLE_CARD] = "card",     [ROLE_MENU] = "menu",   [ROLE_WORDS] = "words",
};

/* It frees the words. */
static void add_words(cJSON *object, const char *key, char *words)
{
    cJSON_AddStringToObject(object, key, words);
    free(words);
}

static void add_colour(cJSON *object, const char *key, struct colour colour)
{
    add_words(object, key, memory_format("#%02x%02x%02x", colour.r, colour.g, colour.b));
}

static void describe_button(cJSON *control, const struct hotspot *spot)
{
    bool opens_menu = strcmp(spot->command, "menu") == 0 && strcmp(spot->argument, "off") != 0;
    cJSON_AddBoolToObject(control, "on", spot->on);
    cJSON_AddBoolToObject(control, "opensMenu", opens_menu);
}

static void describe_field(cJSON *control, const struct hotspot *spot, struct window *window)
{
    const struct field *field = &window->interaction.focus.field;
    enum choice choice =
        (enum choice)option_choose(CHOICE_NAMES, spot->argument, &(struct error){0});
    char text[CHOICE_TEXT];
    cJSON_AddStringToObject(control, "text", draft_choice(&window->viewer, choice, text));
    cJSON_AddBoolToObject(control, "selected", field->cursor != field->anchor);
    cJSON_AddBoolToObject(control, "hasKeypad",
                          choice == CHOICE_PIECE && window->interaction.by_touch);
}

static void describe_slider(cJSON *control, const struct timeline *timeline)
{
    char count[INDEX_TEXT];
    cJSON_AddNumberToObject(control, "value", (double)timeline->shown);
    cJSON_AddNumberToObject(control, "most", (double)count_max(timeline->shown, timeline->most));
    add_words(control, "text", memory_format("%s placed", index_format(count, timeline->shown)));
}

static cJSON *describe_control(struct window *window, size_t index, bool focused)
{
    const struct hotspot *spot = &window->interaction.hotspots.spots[index];
    const float box[] = {spot->rect.x0, spot->rect.y0, rect_width(spot->rect),
                         rect_height(spot->rect)};
    cJSON *control = cJSON_CreateObject();
    cJSON_AddNumberToObject(control, "index", (double)index);
    cJSON_AddStringToObject(control, "role", role_names[spot->role]);
    add_words(control, "name", spoken_text(spot->name));
    cJSON_AddItemToObject(control, "box", cJSON_CreateFloatArray(box, COUNT_OF(box)));
    cJSON_AddBoolToObject(control, "focused", focused);
    if (spot->role == ROLE_BUTTON)
        describe_button(control, spot);
    else if (spot->role == ROLE_FIELD)
        describe_field(control, spot, window);
    else if (spot->role == ROLE_SLIDER)
        describe_slider(control, board_timeline(&window->viewer.board));
    else if (spot->role == ROLE_WORDS)
        add_words(control, "text",
                  spoken_marks(&window->picture, spot->first_mark, spot->end_mark));
    return control;
}

static cJSON *describe_controls(struct window *window)
{
    struct interaction *interaction = &window->interaction;
    const struct hotspots *hotspots = &interaction->hotspots;
    const struct hotspot *focused = focus_settle(&interaction->focus, &window->viewer, hotspots);
    cJSON *controls = cJSON_CreateArray();
    for (size_t i = hotspots_first_open(hotspots); i < hotspots->count; i++) {
        const struct hotspot *spot = &hotspots->spots[i];
        if (spot->role != ROLE_CARD)
            cJSON_AddItemToArray(controls, describe_control(window, i, spot == focused));
    }
    return controls;
}

char *description_json(struct window *window)
{
    const struct stage *stage = &window->viewer.stage;
    struct live_scene live;
    live_scene_make(&live, stage, window->viewer.board.screen);
    const struct scene *scene = &live.scene;

    cJSON *whole = cJSON_CreateObject();
    cJSON_AddItemToObject(whole, "controls", describe_controls(window));
    add_words(whole, "narration", spoken_caption(scene->narration ? scene->narration->text : ""));
    add_words(whole, "caption", spoken_caption(scene->style->caption));
    cJSON_AddBoolToObject(whole, "playing", stage_is_playing(stage));
    cJSON_AddNumberToObject(whole, "covered", scene->device.covered);
    cJSON_AddNumberToObject(whole, "docked", scene->device.docked);
    add_colour(whole, "ink", scene->theme->text);
    add_colour(whole, "panel", scene->theme->panel);
    char *json = cJSON_PrintUnformatted(whole);
    cJSON_Delete(whole);
    if (!json)
        memory_exhausted();
    return json;
}
