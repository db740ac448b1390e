#include "browser/spoken_words.h"

#include "base/text_stream.h"
#include "picture/bidi.h"
#include "picture/caption.h"

#include <math.h>
#include <string.h>

/* In ems. Marks that are further apart than this are different words. */
#define WORD_GAP 0.15F

/* In ems. A baseline that moves further than this is another line's. */
#define LINE_GAP 0.8F

static void put_text(FILE *stream, const char *text)
{
    static const char isolates[] = BIDI_ISOLATE("");
    const size_t length = strlen(isolates) / 2;
    while (*text) {
        if (strncmp(text, isolates, length) == 0 || strncmp(text, isolates + length, length) == 0)
            text += length;
        else
            fputc(*text++, stream);
    }
}

/* `base` is the latest mark that stood on the line itself. */
static bool is_script(const struct mark *base, const struct mark *mark)
{
    float shift = fabsf(mark->rect.y0 - base->rect.y0) / base->size;
    return mark->size < base->size && shift > 0.1F && shift < LINE_GAP;
}

static const char *joint(const struct mark *base, const struct mark *before,
                         const struct mark *mark)
{
    if (is_script(base, mark) && mark->rect.y0 != before->rect.y0)
        return mark->rect.y0 < base->rect.y0 ? "^" : "_";
    if (fabsf(mark->rect.y0 - base->rect.y0) >= LINE_GAP * base->size)
        return "\n";
    float gap = fmaxf(mark->rect.x0 - before->rect.x1, before->rect.x0 - mark->rect.x1);
    return gap > WORD_GAP * base->size ? " " : "";
}

char *spoken_marks(const struct picture *picture, size_t first, size_t end)
{
    struct text_stream words;
    text_stream_open(&words);
    const struct mark *base = NULL;
    const struct mark *before = NULL;
    for (size_t i = first; i < end; i++) {
        const struct mark *mark = &picture->marks[i];
        if (mark->kind != MARK_TEXT)
            continue;
        if (base)
            fputs(joint(base, before, mark), words.stream);
        put_text(words.stream, picture->text + mark->text);
        if (!base || !is_script(base, mark))
            base = mark;
        before = mark;
    }
    return text_stream_close(&words);
}

char *spoken_caption(const char *caption)
{
    struct picture scratch = {0};
    struct text_style style = {FACE_SANS, 100, .colour = {.a = 255}};
    picture_layer(&scratch, (struct rect){0}, (struct colour){0});
    typeset_caption(&scratch, 0, 0, 0, style, caption);
    char *words = spoken_marks(&scratch, 0, scratch.mark_count);
    picture_destroy(&scratch);
    return words;
}

char *spoken_text(const char *text)
{
    struct text_stream words;
    text_stream_open(&words);
    put_text(words.stream, text);
    return text_stream_close(&words);
}
