#include "backend/gl_dialect.h"

const char gl_dialect_preamble[] = "#version 330 core";

bool gl_dialect_check(struct error *error)
{
    if (!epoxy_is_desktop_gl() || epoxy_gl_version() < 33)
        return error_failed(error, "OpenGL is older than 3.3");
    return true;
}
