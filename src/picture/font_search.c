/* Each search loads a configuration and frees it. One that was kept would look like a leak to
 * LeakSanitizer, as fontconfig stores offsets in place of pointers. */
#include "picture/font_search.h"

#include "base/memory.h"

#include <fontconfig/fontconfig.h>

static const char *const serif[] = {
    "CMU Serif", "LM Roman 10", "Latin Modern Math", "STIX Two Text", "DejaVu Serif", "serif", NULL,
};
static const char *const sans[] = {"Open Sans", "Noto Sans", "DejaVu Sans", "sans-serif", NULL};

static const struct {
    const char *const *families;
    int weight, slant;
} wishes[FACE_COUNT] = {
    [FACE_SERIF] = {serif, FC_WEIGHT_REGULAR, FC_SLANT_ROMAN},
    [FACE_ITALIC] = {serif, FC_WEIGHT_REGULAR, FC_SLANT_ITALIC},
    [FACE_SANS] = {sans, FC_WEIGHT_REGULAR, FC_SLANT_ROMAN},
    [FACE_SANS_BOLD] = {sans, FC_WEIGHT_SEMIBOLD, FC_SLANT_ROMAN},
};

static FcPattern *describe(FcConfig *config, enum face face)
{
    FcPattern *pattern = FcPatternCreate();
    if (!pattern)
        memory_exhausted();
    for (const char *const *family = wishes[face].families; *family; family++)
        FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)*family);
    FcPatternAddInteger(pattern, FC_WEIGHT, wishes[face].weight);
    FcPatternAddInteger(pattern, FC_SLANT, wishes[face].slant);
    FcPatternAddBool(pattern, FC_OUTLINE, FcTrue);
    FcPatternAddBool(pattern, FC_COLOR, FcFalse);
    FcConfigSubstitute(config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcPatternDel(pattern, FC_LANG);
    return pattern;
}

static void append(struct font_list *list, const FcPattern *font)
{
    FcChar8 *path;
    int index = 0;
    if (FcPatternGetString(font, FC_FILE, 0, &path) != FcResultMatch)
        return;
    FcPatternGetInteger(font, FC_INDEX, 0, &index);
    list->files = memory_reserve(list->files, &list->room, list->count + 1, sizeof *list->files);
    list->files[list->count++] = (struct font_file){memory_text((const char *)path), index, -1};
}

void font_search_best(struct font_list lists[FACE_COUNT])
{
    FcConfig *config = FcInitLoadConfigAndFonts();
    if (!config)
        return;
    for (enum face face = 0; face < FACE_COUNT; face++) {
        FcPattern *pattern = describe(config, face);
        FcResult result;
        FcPattern *font = FcFontMatch(config, pattern, &result);
        if (font) {
            append(&lists[face], font);
            FcPatternDestroy(font);
        }
        FcPatternDestroy(pattern);
    }
    FcConfigDestroy(config);
}

void font_search_fallbacks(enum face face, struct font_list *list)
{
    FcConfig *config = FcInitLoadConfigAndFonts();
    if (!config)
        return;
    FcPattern *pattern = describe(config, face);
    FcResult result;
    FcFontSet *fonts = FcFontSort(config, pattern, FcTrue, NULL, &result);
    if (fonts) {
        for (int i = 0; i < fonts->nfont; i++)
            append(list, fonts->fonts[i]);
        FcFontSetDestroy(fonts);
    }
    FcPatternDestroy(pattern);
    FcConfigDestroy(config);
}
