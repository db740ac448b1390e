#include "commands/form.h"

#include "base/memory.h"
#include "base/utf8.h"

#include <stdlib.h>

void form_set(struct form *form, enum choice choice, const char *text)
{
    char line[CHOICE_TEXT];
    utf8_copy_line(line, sizeof line, text ? text : "");
    free(form->texts[choice]);
    form->texts[choice] = text ? memory_text(line) : NULL;
}

void form_destroy(struct form *form)
{
    for (enum choice choice = 0; choice < CHOICE_COUNT; choice++)
        form_set(form, choice, NULL);
}
