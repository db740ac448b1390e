#include "paint/scene.h"

#include "base/memory.h"
#include "base/text_stream.h"
#include "number/index.h"
#include "picture/caption.h"
#include "tree/search.h"

#include <math.h>
#include <stdlib.h>

/* In points. */
#define PRINT_LINE 0.4F
#define SCREEN_LINE 0.75F
#define PRINT_TYPE 10.0F
#define SCREEN_TYPE 15.0F

/* In ems: between two packings, and above and below their titles. */
#define HALVES_GAP 0.5F
#define TITLE_PAD 0.4F

/* So that the colours hold still while the first pieces are placed. */
#define SCALE_LEAST 1000

/* From this zoom on, --colour view goes only by what is in view. */
#define VIEW_COLOURS_ZOOM 20

const char scene_doubt_note[] =
    "This packing rests on a comparison that could not be decided, so it "
    "may differ from the one that the rules give.";

/* On a screen, all but the finest lines are whole pixels wide. */
static float line_on(const struct device *device, float width)
{
    return device->raster && !device->print && width > 0.75F ? roundf(width) : width;
}

/* It leaves enough over for a file's rounding. */
static float least_line_on(const struct device *device, float width)
{
    return device->raster && !device->print && width > 0.75F ? ceilf(width - 0.01F)
                                                             : 1.002F * width;
}

static struct extent set_title(struct picture *picture, const struct scene *scene, int which,
                               float baseline)
{
    struct text_style text = scene_text(scene, 0.9F, 0.5F);
    struct rect room = scene->heading;
    return typeset_caption(picture, (room.x0 + room.x1) / 2, baseline,
                           fmaxf(rect_width(room) - text.size, text.size), text,
                           scene->pairing->titles[which]);
}

/* Narrows the frame to this scene's half of it, below a heading that is as high in both halves. */
static void take_half(struct scene *scene)
{
    struct rect half = scene->frame;
    half.y1 = fminf(half.y1, scene->floor);
    float gap = roundf(HALVES_GAP * scene->type / 2);
    float middle_x = roundf((half.x0 + half.x1) / 2);
    float middle_y = roundf((half.y0 + half.y1) / 2);
    bool stacked =
        scene->device.height_rule == HEIGHT_GIVEN && rect_height(half) > rect_width(half);
    if (stacked && scene->is_second)
        half.y0 = middle_y + gap;
    else if (stacked)
        half.y1 = middle_y - gap;
    else if (scene->is_second)
        half.x0 = middle_x + gap;
    else
        half.x1 = middle_x - gap;

    scene->heading = half;
    float height = 0;
    for (int which = 0; which < 2; which++) {
        struct extent extent = set_title(NULL, scene, which, 0);
        height = fmaxf(height, extent.ascent + extent.descent);
    }
    height = fminf(height + 2 * TITLE_PAD * scene->type, rect_height(half) / 2);
    half.y0 = scene->heading.y1 = roundf(half.y0 + height);
    scene->frame = half;
    scene->floor = half.y1;
}

void scene_title(const struct scene *scene, struct picture *picture)
{
    int which = scene->is_second ? 1 : 0;
    float ascent = set_title(NULL, scene, which, 0).ascent;
    set_title(picture, scene, which, scene->heading.y0 + TITLE_PAD * scene->type + ascent);
}

void scene_finish(struct scene *scene)
{
    const struct style *style = scene->style;
    const struct device *device = &scene->device;
    const struct tree_facts *facts = tree_facts(scene->tree);
    scene->problem = facts->problem;
    scene->container = facts->container;
    scene->unit = facts->unit;
    scene->theme = device->print ? theme_for_print(style->theme) : theme_get(style->theme);
    float line = device->print ? PRINT_LINE : SCREEN_LINE;
    float type = device->print ? PRINT_TYPE : SCREEN_TYPE;
    if (style->line_width > 0)
        line = (float)style->line_width;
    if (style->font_size > 0)
        type = (float)style->font_size;
    scene->least_line = least_line_on(device, device->point * (float)style->min_line_width);
    scene->line = fmaxf(scene->least_line, line_on(device, device->point * line));
    scene->type = page_plan_type(&scene->plan, device->point * type);
    scene->scale_end = scene->problem->pieces.endless ? count_max(scene->shown, SCALE_LEAST)
                                                      : scene->problem->turns;
    float caption = fminf(scene_caption(scene, NULL), device->height / 2);
    scene->frame =
        (struct rect){0, 0, device->width - device->docked, device->height - roundf(caption)};
    scene->floor = fminf(scene->frame.y1, device->height - device->covered);
    if (scene->narration) {
        scene->frame.y1 = scene->floor = fmaxf(scene->floor, device->height / 2);
        scene->frame.y0 = scene->ceiling =
            roundf(fminf(NARRATION_HEIGHT * scene_interface(scene), scene->floor / 2));
    }
    if (scene->pairing)
        take_half(scene);
}

struct projection scene_projection(const struct scene *scene)
{
    return projection_make(&scene->camera, &scene->container, scene->frame);
}

struct region scene_ground(const struct scene *scene)
{
    if (!scene->omitted || scene->omitted > scene->shown)
        return scene->container;
    struct part last = search_placement(scene->tree, scene->omitted - 1, scene->shown);
    struct region rest = last.box;
    rest.low[last.row.along] = last.region.high[last.row.along];
    return rest;
}

float scene_interface(const struct scene *scene)
{
    const struct device *device = &scene->device;
    if (device->interface > 0)
        return device->interface;
    return fminf(device->width / 1100, device->height / 500);
}

bool scene_draws_cuts(const struct scene *scene)
{
    bool by_default = scene->style->theme != THEME_PAPER || scene->marks || scene->wants_cuts;
    return toggle_is_on(scene->style->cuts, by_default);
}

void palette_init(struct palette *palette, const struct scene *scene)
{
    palette->scene = scene;
    palette->depth = fmin(1, fmax(0, log(scene->camera.zoom) / log(VIEW_COLOURS_ZOOM)));
    palette->samples.count = 0;
    if (scene->style->colour != COLOUR_VIEW || palette->depth == 0)
        return;
    struct projection projection = scene_projection(scene);
    struct region visible = projection_visible(&projection, 0);
    colouring_sample(&palette->samples, scene->tree, scene->shown, &visible);
}

struct colour palette_many(const struct palette *palette, uint64_t placement)
{
    const struct scene *scene = palette->scene;
    if (scene->style->colour == COLOUR_VIEW) {
        /* With the whole container in view, the whole run is. */
        double whole = colouring_by_index(placement, scene->scale_end);
        double near = colouring_by_view(&palette->samples, placement);
        return theme_shade(scene->theme, whole + palette->depth * (near - whole));
    }
    if (scene->style->colour == COLOUR_ROW)
        return theme_shade(scene->theme, 0.5);
    return scene_shade(scene, placement);
}

struct colour palette_piece(const struct palette *palette, const struct tree_row *row, uint64_t k,
                            float side)
{
    const struct scene *scene = palette->scene;
    if (scene->style->colour != COLOUR_ROW)
        return palette_many(palette, row->placement + k);
    /* Rows that are too thin to tell apart fade into the tone of many. */
    double clarity = fmin(1, fmax(0, (side / scene->device.grain - 1) / 3));
    return theme_shade(scene->theme, 0.5 + clarity * (colouring_by_row(row->placement) - 0.5));
}

struct colour scene_shade(const struct scene *scene, uint64_t placement)
{
    return theme_shade(scene->theme, colouring_by_index(placement, scene->scale_end));
}

float scene_snap(const struct scene *scene, float position, float width)
{
    return scene->device.raster ? floorf(position - width / 2 + 0.5F) + width / 2 : position;
}

struct rect scene_snap_rect(const struct scene *scene, struct rect rect, float width)
{
    return (struct rect){scene_snap(scene, rect.x0, width), scene_snap(scene, rect.y0, width),
                         scene_snap(scene, rect.x1, width), scene_snap(scene, rect.y1, width)};
}

void scene_outline(struct picture *picture, const struct scene *scene, struct rect rect,
                   float width, float dash, struct colour colour)
{
    picture_outline(picture, scene_snap_rect(scene, rect, width), width, dash, colour);
}

float scene_line(const struct scene *scene, float times)
{
    return line_on(&scene->device, scene->line * times);
}

struct text_style scene_text(const struct scene *scene, float times, float align)
{
    float size = fmaxf(scene->type * times, scene->plan.least_type);
    return (struct text_style){scene->theme->face, size, scene->theme->text, align};
}

/* Leaves out those that are empty. The caller frees the text. */
static char *join_lines(const char *const lines[], size_t count)
{
    struct text_stream text;
    text_stream_open(&text);
    const char *separator = "";
    for (size_t i = 0; i < count; i++) {
        if (!*lines[i])
            continue;
        fprintf(text.stream, "%s%s", separator, lines[i]);
        separator = "\n";
    }
    return text_stream_close(&text);
}

float scene_caption(const struct scene *scene, struct picture *picture)
{
    const char *lines[] = {scene->style->caption, scene->pairing ? scene->pairing->remark : "",
                           scene->doubtful ? scene_doubt_note : ""};
    if (!*lines[0] && !*lines[1] && !*lines[2])
        return 0;
    char *words = join_lines(lines, COUNT_OF(lines));
    struct text_style text =
        caption_at_least(scene_text(scene, 0.9F, 0.5F), scene->plan.least_type, words);
    float width = fmaxf(scene->device.width - 2 * text.size, text.size);
    struct extent extent = typeset_caption(NULL, 0, 0, width, text, words);
    if (picture)
        typeset_caption(picture, scene->device.width / 2,
                        scene->frame.y1 + 0.7F * text.size + extent.ascent, width, text, words);
    free(words);
    return extent.ascent + extent.descent + 1.5F * text.size + scene->device.covered;
}
