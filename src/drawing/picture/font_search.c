/* Each search loads a configuration and frees it. One that was kept would look like a leak to
 * LeakSanitizer, as fontconfig stores offsets in place of pointers. */
#include "picture/font_search.h"

#include "base/memory.h"

#include <fontconfig/fontconfig.h>
#include <stdbool.h>
#include <string.h>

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
    list->items = memory_reserve(list->items, &list->room, list->count + 1, sizeof *list->items);
    list->items[list->count++] = (struct font_location){memory_text((const char *)path), index};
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

static bool is_usable(const FcPattern *font)
{
    FcChar8 *format;
    if (FcPatternGetString(font, FC_FONTFORMAT, 0, &format) != FcResultMatch)
        return false;
    FcBool outline = FcFalse;
    FcBool colour = FcFalse;
    FcPatternGetBool(font, FC_OUTLINE, 0, &outline);
    FcPatternGetBool(font, FC_COLOR, 0, &colour);
    const char *name = (const char *)format;
    return outline && !colour && (strcmp(name, "TrueType") == 0 || strcmp(name, "CFF") == 0);
}

/* fontconfig can trim the list too, but it would let an unusable font push out a usable one. */
static void append_useful(struct font_list *list, const FcFontSet *fonts)
{
    FcCharSet *covered = FcCharSetCreate();
    if (!covered)
        memory_exhausted();
    for (int i = 0; i < fonts->nfont; i++) {
        const FcPattern *font = fonts->fonts[i];
        FcCharSet *characters;
        if (!is_usable(font) ||
            FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) != FcResultMatch)
            continue;
        FcBool has_more = FcFalse;
        FcCharSetMerge(covered, characters, &has_more);
        if (has_more)
            append(list, font);
    }
    FcCharSetDestroy(covered);
}

void font_search_fallbacks(enum face face, struct font_list *list)
{
    FcConfig *config = FcInitLoadConfigAndFonts();
    if (!config)
        return;
    FcPattern *pattern = describe(config, face);
    FcResult result;
    FcFontSet *fonts = FcFontSort(config, pattern, FcFalse, NULL, &result);
    if (fonts) {
        append_useful(list, fonts);
        FcFontSetDestroy(fonts);
    }
    FcPatternDestroy(pattern);
    FcConfigDestroy(config);
}
