#include "export/notice.h"

#include "base/clock.h"
#include "base/utf8.h"

#include <stdio.h>
#include <string.h>

#define GLANCE_SECONDS 1.5
#define SECONDS_PER_LETTER 0.05
#define WARNING_SECONDS 3

void notice_say(struct notice *notice, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    utf8_vformat(notice->text, sizeof notice->text, format, arguments);
    va_end(arguments);
    notice->is_warning = false;
    notice->time = system_seconds();
}

void notice_warn(struct notice *notice, const struct error *error)
{
    notice_say(notice, "%s", error->message);
    notice->is_warning = true;
    fprintf(stderr, "squarepack: %s\n", error->message);
}

void notice_clear(struct notice *notice)
{
    notice->text[0] = '\0';
    notice->is_warning = false;
}

double notice_end(const struct notice *notice)
{
    if (!notice->text[0])
        return 0;
    double end = notice->time + GLANCE_SECONDS + SECONDS_PER_LETTER * (double)strlen(notice->text);
    return notice->is_warning ? end + WARNING_SECONDS : end;
}
