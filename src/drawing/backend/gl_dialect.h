/* Where OpenGL 3.3 and WebGL 2 differ. The build chooses the file that defines these. */
#pragma once

#include "base/error.h"

#ifdef __EMSCRIPTEN__
#include <GLES3/gl3.h>
#else
#include <epoxy/gl.h>
#endif

/* It takes the place of each shader's first line, and has no line end of its own. */
extern const char gl_dialect_preamble[];

/* Whether the current context is new enough. */
bool gl_dialect_check(struct error *error);
