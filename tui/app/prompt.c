#include "tui/app/prompt.h"

#include <stdio.h>
#include <string.h>

static void set_text(Prompt *prompt, const char *text) {
    prompt->overflowed = false;
    (void)snprintf(prompt->text, sizeof prompt->text, "%s", text);
    prompt->cursor = strlen(prompt->text);
}

void prompt_open(Prompt *prompt, const Question *question, const View *asker, const char *text) {
    prompt->question = question;
    prompt->asker = asker;
    prompt->recalled = prompt->history.count;
    set_text(prompt, text);
}

/* An answer that is given again moves to the end. */
static void remember(Prompt *prompt, const Question *question, const char *text) {
    if (!text[strspn(text, " ")])
        return;
    Answer newest = {question, NULL};
    size_t kept = 0;
    for (size_t i = 0; i < prompt->history.count; i++) {
        const Answer answer = prompt->history.items[i];
        if (answer.question == question && text_equal(answer.text, text))
            newest = answer;
        else
            prompt->history.items[kept++] = answer;
    }
    prompt->history.count = kept;
    newest.text = newest.text ? newest.text : text_copy(&prompt->arena, text);
    VECTOR_PUSH(&prompt->arena, prompt->history, newest);
}

/* Past the newest answer to this question comes back what was being typed. */
static void recall(Prompt *prompt, int direction) {
    const size_t count = prompt->history.count;
    size_t at = prompt->recalled + (size_t)direction;
    while (at < count && prompt->history.items[at].question != prompt->question)
        at += (size_t)direction;
    if (at > count)
        return;
    if (prompt->recalled == count)
        memcpy(prompt->draft, prompt->text, sizeof prompt->draft);
    prompt->recalled = at;
    set_text(prompt, at < count ? prompt->history.items[at].text : prompt->draft);
}

static size_t beside(const Prompt *prompt, int direction) {
    size_t at = prompt->cursor;
    if (direction < 0 ? at == 0 : !prompt->text[at])
        return at;
    do
        at += (size_t)direction;
    while (at > 0 && ((unsigned char)prompt->text[at] & 0xC0U) == 0x80);
    return at;
}

static void replace(Prompt *prompt, size_t from, size_t to, const char *text) {
    const size_t length = strlen(text);
    const size_t rest = strlen(prompt->text + to) + 1;
    prompt->overflowed =
        from + length + rest > sizeof prompt->text || (prompt->overflowed && length);
    if (prompt->overflowed)
        return;
    memmove(prompt->text + from + length, prompt->text + to, rest);
    for (size_t i = 0; i < length; i++)
        prompt->text[from + i] = text[i];
    prompt->cursor = from + length;
}

static void insert(Prompt *prompt, uint32_t character) {
    Arena scratch = {0};
    Buffer text = {.arena = &scratch};
    buffer_add_character(&text, character);
    replace(prompt, prompt->cursor, prompt->cursor, buffer_text(&text));
    arena_release(&scratch);
}

static void edit(Prompt *prompt, uint32_t key) {
    size_t word = prompt->cursor;
    switch (key) {
    case CHAR_LEFT:
    case CHAR_RIGHT: prompt->cursor = beside(prompt, key == CHAR_LEFT ? -1 : 1); break;
    case CHAR_HOME:
    case CONTROL('a'): prompt->cursor = 0; break;
    case CHAR_END:
    case CONTROL('e'): prompt->cursor = strlen(prompt->text); break;
    case CHAR_UP:
    case CONTROL('p'): recall(prompt, -1); break;
    case CHAR_DOWN:
    case CONTROL('n'): recall(prompt, 1); break;
    case CHAR_BACKSPACE: replace(prompt, beside(prompt, -1), prompt->cursor, ""); break;
    case CHAR_DELETE: replace(prompt, prompt->cursor, beside(prompt, 1), ""); break;
    case CONTROL('u'): replace(prompt, 0, prompt->cursor, ""); break;
    case CONTROL('w'):
        while (word > 0 && (word == prompt->cursor || prompt->text[word - 1] != ' '))
            word--;
        replace(prompt, word, prompt->cursor, "");
        break;
    default:
        if (key < CHAR_UP && !character_is_control(key))
            insert(prompt, key);
    }
}

static PromptOutcome outcome_of(Prompt *prompt, Event event) {
    if (prompt->question->yes_or_no)
        return !event.pasted && (event.key == 'y' || event.key == 'Y') ? PROMPT_ANSWERED
                                                                       : PROMPT_CANCELLED;
    if (event.pasted) {
        /* Pasted text is only ever text: its line breaks do not press Enter. */
        if (event.key < CHAR_UP)
            insert(prompt, character_is_control(event.key) ? ' ' : event.key);
        return PROMPT_GOES_ON;
    }
    if (event.key == CHAR_ESCAPE)
        return PROMPT_CANCELLED;
    if (event.key == CHAR_ENTER && !prompt->overflowed)
        return PROMPT_ANSWERED;
    edit(prompt, event.key);
    return PROMPT_GOES_ON;
}

PromptOutcome prompt_handle(Prompt *prompt, Event event) {
    const PromptOutcome outcome = outcome_of(prompt, event);
    if (outcome == PROMPT_ANSWERED)
        remember(prompt, prompt->question, prompt->text);
    if (outcome != PROMPT_GOES_ON)
        prompt->question = NULL;
    return outcome;
}

const char *prompt_advice(const Prompt *prompt, const Ui *ui) {
    if (prompt->overflowed)
        return text_format(ui->frame, "This passes the limit of %d bytes. Shorten it, or press Esc",
                           PROMPT_CAPACITY - 1);
    return prompt->question->live_advice ? prompt->question->live_advice(ui)
                                         : prompt->question->advice;
}

void prompt_draw(const Prompt *prompt, Surface line) {
    Canvas *canvas = line.canvas;
    const int start = draw_text(line, 1, 0, ROLE_KEY, prompt->question->label) + 1;
    const Surface field = surface_part(line, start, 0, line.width, 1);
    const int before =
        surface_text_width(field, text_slice(canvas->arena, prompt->text, prompt->cursor));
    const int shift = larger(0, before - larger(field.width - 2, 0));
    draw_text(field, -shift, 0, ROLE_TEXT, prompt->text);
    canvas->cursor_x = smaller(field.x + before - shift, canvas->width - 1);
    canvas->cursor_y = line.y;
}
