/* What has been chosen or typed in the window's dialogs. It lasts while the program runs. */
#pragma once

#define CHOICE_NAMES "size|dpi|theme|caption|scale-bar|labels|glow|format|from|to|frames|name|piece"

/* Those before CHOICE_FORMAT are VIEW options of the same names. */
enum choice {
    CHOICE_SIZE,
    CHOICE_DPI,
    CHOICE_THEME,
    CHOICE_CAPTION,
    CHOICE_SCALE_BAR,
    CHOICE_LABELS,
    CHOICE_GLOW,
    CHOICE_FORMAT,
    CHOICE_FROM,
    CHOICE_TO,
    CHOICE_FRAMES,
    CHOICE_NAME,
    CHOICE_PIECE,
    CHOICE_COUNT,
};

#define CHOICE_TEXT 4096

/* Starts zeroed. A text is not checked until it is used, since it may be half typed. */
struct form {
    char *texts[CHOICE_COUNT]; /* each NULL until it is chosen */
};

/* Takes a copy of the text, as one line. NULL takes the choice back. */
void form_set(struct form *form, enum choice choice, const char *text);
void form_destroy(struct form *form);
