#include "picture/tex_text.h"

#include "base/utf8.h"

#include <string.h>

/* LaTeX's first font encoding has other signs in the places of some of these. */
static const char *const commands[128] = {
    ['#'] = "\\#",
    ['$'] = "\\$",
    ['%'] = "\\%",
    ['&'] = "\\&",
    ['_'] = "\\_",
    ['{'] = "\\{",
    ['}'] = "\\}",
    ['\\'] = "\\textbackslash{}",
    ['^'] = "\\textasciicircum{}",
    ['~'] = "\\textasciitilde{}",
    ['`'] = "\\textasciigrave{}",
    ['<'] = "\\textless{}",
    ['>'] = "\\textgreater{}",
    ['|'] = "\\textbar{}",
    ['"'] = "{\\ttfamily\\char34}",
};

/* Two of these in a row would become one other sign. */
static const char ligature_parts[] = "-',";

/* LaTeX knows these, but stops at them unless the font has the T1 encoding. */
static const char t1_only[] = "ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ˛«»‚„‹›";

bool tex_is_escape(const char *text)
{
    return text[0] == '\\' && text[1] && strchr("#$%&_{}", text[1]);
}

void tex_put_text(FILE *stream, const char *text)
{
    uint32_t before = 0;
    while (*text) {
        uint32_t code = unicode_take(&text);
        char bytes[UTF8_MAX_BYTES + 1] = "";
        unicode_put(code, bytes);
        if (code < 128 && commands[code])
            fputs(commands[code], stream);
        else if (code == before && (code == ' ' || strstr(ligature_parts, bytes)))
            fprintf(stream, "{}%s", bytes);
        else if (code >= 128 && strstr(t1_only, bytes))
            fprintf(stream, "{\\ifdefined\\Umathchar\\else\\fontencoding{T1}\\selectfont\\fi %s}",
                    bytes);
        else
            fputs(bytes, stream);
        before = code;
    }
}
