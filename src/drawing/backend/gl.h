/* Draws pictures with OpenGL 3.3. Every call needs the context to be current. */
#pragma once

#include "picture/picture.h"

struct gl;

/* What the driver calls itself. */
const char *gl_renderer_name(void);

/* Has cairo draw the picture, and copies that into the default framebuffer. It needs no shaders. */
void gl_draw_with_cairo(const struct picture *picture);

/* NULL, with the reason, if this context cannot do it. */
struct gl *gl_new(struct error *error);
void gl_free(struct gl *gl);

/* Into the default framebuffer, which has the picture's size. The first layer is opaque. */
void gl_draw(struct gl *gl, const struct picture *picture);
