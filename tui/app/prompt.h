/* A line of text being typed in answer to a question, and the answers given before. */
#ifndef IFP_TUI_APP_PROMPT_H
#define IFP_TUI_APP_PROMPT_H

#include "tui/views/view.h"

enum { PROMPT_CAPACITY = 16384 };

typedef struct Answer {
    const Question *question;
    const char *text;
} Answer;

typedef struct Prompt {
    const Question *question; /* NULL while nothing is being asked */
    const View *asker;        /* NULL for the app */
    char text[PROMPT_CAPACITY];
    size_t cursor;
    bool overflowed; /* something typed did not fit, so the text must not be used */

    Arena arena;
    VECTOR(Answer) history;      /* the oldest first */
    size_t recalled;             /* the answer on show, or history.count */
    char draft[PROMPT_CAPACITY]; /* what was being typed before that */
} Prompt;

typedef enum PromptOutcome { PROMPT_GOES_ON, PROMPT_ANSWERED, PROMPT_CANCELLED } PromptOutcome;

void prompt_open(Prompt *prompt, const Question *question, const View *asker, const char *text);
/* When it ends, the text stays where it is. */
PromptOutcome prompt_handle(Prompt *prompt, Event event);
/* A line that says what to type; may be NULL. */
const char *prompt_advice(const Prompt *prompt, const Ui *ui);
void prompt_draw(const Prompt *prompt, Surface line);

#endif
