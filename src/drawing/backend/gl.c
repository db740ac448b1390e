/* Each layer's tiles are added up in a cleared framebuffer with alpha, the ground goes under what
 * they leave, and the marks go over it. Everything is an instance of one four-cornered strip. */
#include "backend/gl.h"

#include "backend/gl_atlas.h"
#include "backend/gl_dialect.h"
#include "backend/raster.h"
#include "base/memory.h"
#include "shaders/shaders.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum program { PROGRAM_TILE, PROGRAM_SHAPE, PROGRAM_GLYPH, PROGRAMS };

/* For shapes and glyphs; their shaders say what the numbers mean. */
struct instance {
    float box[4], form[3];
    struct colour tint;
};

struct gl {
    GLuint programs[PROGRAMS], tile_layout, instance_layout, buffer, framebuffer, renderbuffer;
    int width, height;
    struct atlas *atlas;
    enum program batched;
    struct instance *batch;
    size_t batch_count, batch_room;
};

static void attach(GLuint program, GLenum kind, const char *source)
{
    GLuint shader = glCreateShader(kind);
    const char *parts[] = {gl_dialect_preamble, strchr(source, '\n')};
    glShaderSource(shader, COUNT_OF(parts), parts, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

static bool link_program(GLuint *program, const char *vertex, const char *fragment,
                         struct error *error)
{
    *program = glCreateProgram();
    attach(*program, GL_VERTEX_SHADER, vertex);
    attach(*program, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(*program);
    GLint linked;
    char log[200] = "";
    glGetProgramiv(*program, GL_LINK_STATUS, &linked);
    glGetProgramInfoLog(*program, sizeof log, NULL, log);
    if (!linked)
        return error_failed(error, "a shader does not compile: %s", log);
    return true;
}

static bool link_programs(struct gl *gl, struct error *error)
{
    return link_program(&gl->programs[PROGRAM_TILE], tile_vert, tile_frag, error) &&
           link_program(&gl->programs[PROGRAM_SHAPE], shape_vert, shape_frag, error) &&
           link_program(&gl->programs[PROGRAM_GLYPH], glyph_vert, glyph_frag, error);
}

static void attribute(GLuint index, GLint size, GLenum type, bool normalised, GLsizei stride,
                      size_t offset)
{
    glEnableVertexAttribArray(index);
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset as a pointer. */
    glVertexAttribPointer(index, size, type, normalised, stride, (const void *)offset);
    glVertexAttribDivisor(index, 1);
}

static void describe_layouts(struct gl *gl)
{
    glGenBuffers(1, &gl->buffer);
    glBindBuffer(GL_ARRAY_BUFFER, gl->buffer);
    glGenVertexArrays(1, &gl->tile_layout);
    glBindVertexArray(gl->tile_layout);
    GLsizei stride = sizeof(struct tile);
    attribute(0, 4, GL_FLOAT, false, stride, offsetof(struct tile, rect));
    attribute(1, 4, GL_UNSIGNED_BYTE, true, stride, offsetof(struct tile, fill));
    attribute(2, 4, GL_UNSIGNED_BYTE, true, stride, offsetof(struct tile, ink));
    attribute(3, 1, GL_UNSIGNED_INT, false, stride, offsetof(struct tile, count));
    attribute(4, 3, GL_FLOAT, false, stride, offsetof(struct tile, divider));
    attribute(5, 2, GL_UNSIGNED_BYTE, false, stride, offsetof(struct tile, vertical));
    glGenVertexArrays(1, &gl->instance_layout);
    glBindVertexArray(gl->instance_layout);
    stride = sizeof(struct instance);
    attribute(0, 4, GL_FLOAT, false, stride, offsetof(struct instance, box));
    attribute(1, 3, GL_FLOAT, false, stride, offsetof(struct instance, form));
    attribute(2, 4, GL_UNSIGNED_BYTE, true, stride, offsetof(struct instance, tint));
}

const char *gl_renderer_name(void)
{
    const GLubyte *name = glGetString(GL_RENDERER);
    return name ? (const char *)name : "";
}

/* Red, green, blue and alpha, a byte each. The caller frees them. */
static uint32_t *pixels_by_cairo(const struct picture *picture, int width, int height)
{
    size_t count = (size_t)width * (size_t)height;
    uint32_t *pixels = memory_new(count, sizeof *pixels);
    struct raster *raster = raster_new();
    raster_draw(raster, picture, (struct band){pixels, (size_t)width, width, height, 0});
    raster_free(raster);
    for (size_t i = 0; i < count; i++) {
        uint32_t argb = pixels[i];
        uint8_t bytes[] = {(uint8_t)(argb >> 16), (uint8_t)(argb >> 8), (uint8_t)argb, 255};
        memcpy(&pixels[i], bytes, sizeof bytes);
    }
    return pixels;
}

void gl_draw_with_cairo(const struct picture *picture)
{
    int width = (int)picture->width, height = (int)picture->height;
    uint32_t *pixels = pixels_by_cairo(picture, width, height);
    GLuint texture, framebuffer;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    free(pixels);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    /* OpenGL counts its rows from the bottom. */
    glBlitFramebuffer(0, 0, width, height, 0, height, width, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteTextures(1, &texture);
}

struct gl *gl_new(struct error *error)
{
    if (!gl_dialect_check(error))
        return NULL;
    struct gl *gl = memory_new(1, sizeof *gl);
    if (link_programs(gl, error))
        gl->atlas = atlas_new(error);
    if (!gl->atlas) {
        gl_free(gl);
        return NULL;
    }
    describe_layouts(gl);
    glGenFramebuffers(1, &gl->framebuffer);
    glGenRenderbuffers(1, &gl->renderbuffer);
    glDisable(GL_DITHER);
    return gl;
}

/* The context takes its objects with it. */
void gl_free(struct gl *gl)
{
    if (!gl)
        return;
    atlas_free(gl->atlas);
    free(gl->batch);
    free(gl);
}

static void draw_instances(struct gl *gl, enum program program, const void *items, size_t count,
                           size_t size)
{
    if (!count)
        return;
    glUseProgram(gl->programs[program]);
    glBindVertexArray(program == PROGRAM_TILE ? gl->tile_layout : gl->instance_layout);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(count * size), items, GL_STREAM_DRAW);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, (GLsizei)count);
}

static void flush(struct gl *gl)
{
    if (gl->batched == PROGRAM_GLYPH)
        atlas_upload(gl->atlas);
    draw_instances(gl, gl->batched, gl->batch, gl->batch_count, sizeof *gl->batch);
    gl->batch_count = 0;
}

static void add(struct gl *gl, enum program program, struct instance instance)
{
    if (program != gl->batched)
        flush(gl);
    gl->batched = program;
    gl->batch = memory_reserve(gl->batch, &gl->batch_room, gl->batch_count + 1, sizeof instance);
    gl->batch[gl->batch_count++] = instance;
}

static void add_rect(struct gl *gl, struct rect rect, float radius, struct colour colour)
{
    if (colour.a && !rect_is_empty(rect))
        add(gl, PROGRAM_SHAPE,
            (struct instance){{(rect.x0 + rect.x1) / 2, (rect.y0 + rect.y1) / 2,
                               (rect.x1 - rect.x0) / 2, (rect.y1 - rect.y0) / 2},
                              {1, 0, radius},
                              colour});
}

static void add_line(struct gl *gl, const struct mark *mark)
{
    struct rect ends = mark->rect;
    float dx = ends.x1 - ends.x0, dy = ends.y1 - ends.y0;
    float length = sqrtf(dx * dx + dy * dy);
    if (length > 0)
        add(gl, PROGRAM_SHAPE,
            (struct instance){{ends.x0 + dx / 2, ends.y0 + dy / 2, length / 2, mark->size / 2},
                              {dx / length, dy / length, 0},
                              mark->colour});
}

/* A full atlas is emptied, once all that depends on it is drawn. False if that does not help. */
static bool find_sprite(struct gl *gl, const struct glyph *glyph, float size, float x,
                        struct sprite *sprite)
{
    if (atlas_find(gl->atlas, glyph, size, x, sprite))
        return true;
    flush(gl);
    atlas_clear(gl->atlas);
    return atlas_find(gl->atlas, glyph, size, x, sprite);
}

static void add_text(struct gl *gl, const struct mark *mark, const struct placed_glyph *glyphs)
{
    float baseline = roundf(mark->rect.y0);
    for (uint32_t i = 0; i < mark->glyph_count; i++) {
        float x = mark->rect.x0 + glyphs[i].x * mark->size;
        float y = baseline + floorf(glyphs[i].y * mark->size + 0.5F);
        struct sprite sprite;
        if (!find_sprite(gl, glyphs[i].glyph, mark->size, x, &sprite) || !sprite.width)
            continue;
        add(gl, PROGRAM_GLYPH,
            (struct instance){
                {(float)sprite.x, y + (float)sprite.y, (float)sprite.width, (float)sprite.height},
                {(float)sprite.u, (float)sprite.v, 0},
                mark->colour});
    }
}

static void clip_to(const struct gl *gl, struct rect rect)
{
    int x0 = (int)lroundf(rect.x0), y0 = (int)lroundf(rect.y0);
    int x1 = (int)lroundf(rect.x1), y1 = (int)lroundf(rect.y1);
    int width = x1 > x0 ? x1 - x0 : 0;
    int height = y1 > y0 ? y1 - y0 : 0;
    glScissor(x0, gl->height - y1, width, height);
}

static void clear(struct colour colour)
{
    glClearColor((float)colour.r / 255, (float)colour.g / 255, (float)colour.b / 255,
                 (float)colour.a / 255);
    glClear(GL_COLOR_BUFFER_BIT);
}

static void draw_tiles(struct gl *gl, const struct picture *picture, const struct layer *layer)
{
    /* Outside the tiles' bounds the background is a plain clear, which costs next to nothing. */
    const struct tile *tiles = picture->tiles + layer->first_tile;
    struct rect bounds = layer->ground;
    for (size_t i = 0; i < layer->tile_count; i++)
        bounds = rect_union(bounds, tiles[i].rect);
    bounds = rect_intersection(layer->clip, (struct rect){floorf(bounds.x0), floorf(bounds.y0),
                                                          ceilf(bounds.x1), ceilf(bounds.y1)});
    clip_to(gl, bounds);
    clear((struct colour){0});
    glBlendFunc(GL_ONE, GL_ONE);
    draw_instances(gl, PROGRAM_TILE, tiles, layer->tile_count, sizeof *tiles);

    glBlendFunc(GL_ONE_MINUS_DST_ALPHA, GL_ONE);
    struct rect ground = rect_intersection(layer->ground, bounds);
    if (rect_is_empty(ground))
        ground = (struct rect){bounds.x0, bounds.y0, bounds.x0, bounds.y0};
    add_rect(gl, ground, 0, layer->ground_colour);
    const struct rect around[] = {{bounds.x0, bounds.y0, bounds.x1, ceilf(ground.y0)},
                                  {bounds.x0, floorf(ground.y1), bounds.x1, bounds.y1},
                                  {bounds.x0, bounds.y0, ceilf(ground.x0), bounds.y1},
                                  {floorf(ground.x1), bounds.y0, bounds.x1, bounds.y1}};
    for (size_t i = 0; i < COUNT_OF(around); i++)
        add_rect(gl, around[i], 0, layer->background);
    flush(gl);
}

static void draw_layer(struct gl *gl, const struct picture *picture, const struct layer *layer)
{
    clip_to(gl, layer->clip);
    if (layer->background.a == 255)
        clear(layer->background);
    if (layer->tile_count)
        draw_tiles(gl, picture, layer);
    clip_to(gl, layer->clip);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    if (layer->background.a < 255)
        add_rect(gl, layer->clip, 0, layer->background);
    if (!layer->tile_count)
        add_rect(gl, layer->ground, 0, layer->ground_colour);
    for (size_t i = 0; i < layer->mark_count; i++) {
        const struct mark *mark = &picture->marks[layer->first_mark + i];
        if (mark->kind == MARK_RECT)
            add_rect(gl, mark->rect, mark->size, mark->colour);
        else if (mark->kind == MARK_LINE)
            add_line(gl, mark);
        else
            add_text(gl, mark, picture->glyphs + mark->first_glyph);
    }
    flush(gl);
}

static void resize(struct gl *gl, int width, int height)
{
    gl->width = width;
    gl->height = height;
    glBindRenderbuffer(GL_RENDERBUFFER, gl->renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                              gl->renderbuffer);
    glViewport(0, 0, width, height);
    for (int i = 0; i < PROGRAMS; i++) {
        glUseProgram(gl->programs[i]);
        glUniform2f(glGetUniformLocation(gl->programs[i], "screen"), (float)width, (float)height);
    }
}

void gl_draw(struct gl *gl, const struct picture *picture)
{
    int width = (int)picture->width, height = (int)picture->height;
    glBindFramebuffer(GL_FRAMEBUFFER, gl->framebuffer);
    if (width != gl->width || height != gl->height)
        resize(gl, width, height);
    glEnable(GL_BLEND);
    glEnable(GL_SCISSOR_TEST);
    for (size_t i = 0; i < picture->layer_count; i++)
        draw_layer(gl, picture, &picture->layers[i]);
    glDisable(GL_SCISSOR_TEST);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}
