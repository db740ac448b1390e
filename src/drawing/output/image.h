/* Saves a picture as an image file, in one of the formats of backend/image_format.h. Any thread may
 * write one. */
#pragma once

#include "backend/image_format.h"

/* By the path's ending, or from a bare "png", "pdf", "svg" or "tex"; in any letter case. */
bool image_format_of(const char *path, enum image_format *format, struct error *error);
bool image_format_named(const char *name, enum image_format *format, struct error *error);
const char *image_format_name(enum image_format format);

/* The file appears whole or not at all. "-" is standard output, a PNG unless a format is given. */
bool image_write(const struct picture *picture, const char *path,
                 const struct image_options *options, struct error *error);

/* The view that a PNG carries, for the caller to free. NULL if the file is no PNG, is damaged or
 * came from elsewhere; the message then says which, and the caller adds the file's name. */
char *image_read_view(FILE *stream, struct error *error);
