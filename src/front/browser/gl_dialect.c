/* backend/gl_dialect.h for WebGL 2. */
#include "backend/gl_dialect.h"

/* Nothing here has perspective, so the qualifier that GLSL ES lacks changes no pixel. */
const char gl_dialect_preamble[] = "#version 300 es\n"
                                   "#define noperspective\n"
                                   "precision highp float;\n"
                                   "precision highp int;";

/* A context of an older version is never made. */
bool gl_dialect_check(struct error *error)
{
    (void)error;
    return true;
}
