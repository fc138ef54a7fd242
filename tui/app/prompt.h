/* A line of text being typed. */
#ifndef IFP_TUI_PROMPT_H
#define IFP_TUI_PROMPT_H

#include "tui/screen/canvas.h"
#include "tui/screen/event.h"

typedef enum PromptKind {
    PROMPT_NONE,
    PROMPT_INPUT,
    PROMPT_STEP,
    PROMPT_SEARCH,
    PROMPT_FILTER,
    PROMPT_SAVE,
    PROMPT_OVERWRITE, /* asks about the file last typed at PROMPT_SAVE */
    PROMPT_COPY,
    PROMPT_KIND_COUNT
} PromptKind;

enum { PROMPT_CAPACITY = 16384 };

typedef struct Prompt {
    PromptKind kind;
    char text[PROMPT_CAPACITY];
    size_t cursor;
    bool overflowed; /* something typed did not fit, so the text must not be used */
    char last[PROMPT_KIND_COUNT][PROMPT_CAPACITY];
} Prompt;

void prompt_open(Prompt *prompt, PromptKind kind, const char *text);
/* When Enter ends it, returns what kind it was, with the text in `last`. */
PromptKind prompt_handle(Prompt *prompt, Event event);
/* A line that says what to type. */
const char *prompt_advice(const Prompt *prompt, Arena *arena);
void prompt_draw(const Prompt *prompt, Surface line);

#endif
