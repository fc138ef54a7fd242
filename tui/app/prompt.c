#include "tui/app/prompt.h"

#include <stdio.h>
#include <string.h>

static const struct {
    const char *label, *advice;
} KINDS[PROMPT_KIND_COUNT] = {
    [PROMPT_INPUT] =
        {"Input:", "A number (1/3, -0.25), a digit stream (0:1..., 1:(0:-1)...) or any expression"},
    [PROMPT_STEP] = {"Go to step:", "Any whole number, such as 95 or 1e13"},
    [PROMPT_SEARCH] =
        {"Search:",
         "Part of a formula, a step or a note, in either spelling. Then ; finds the next"},
    [PROMPT_FILTER] = {"Filter:", NULL},
    [PROMPT_SAVE] = {"Save as:",
                     "A name that ends in .cast makes an asciinema recording; any other, text"},
    [PROMPT_OVERWRITE] = {"Replace it? (y/n)", NULL},
    [PROMPT_COPY] = {"Copy to:", "This file is bundled with ifp, so you will edit a copy of it"},
};

void prompt_open(Prompt *prompt, PromptKind kind, const char *text) {
    prompt->kind = kind;
    prompt->overflowed = false;
    (void)snprintf(prompt->text, sizeof prompt->text, "%s", text);
    prompt->cursor = strlen(prompt->text);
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
    case CHAR_UP: prompt_open(prompt, prompt->kind, prompt->last[prompt->kind]); break;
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

PromptKind prompt_handle(Prompt *prompt, Event event) {
    const PromptKind kind = prompt->kind;
    if (event.pasted && kind != PROMPT_OVERWRITE) {
        /* Pasted text is only ever text: its line breaks do not press Enter. */
        if (event.key < CHAR_UP)
            insert(prompt, character_is_control(event.key) ? ' ' : event.key);
    } else if (event.key == CHAR_ESCAPE || kind == PROMPT_OVERWRITE) {
        prompt->kind = PROMPT_NONE;
        return !event.pasted && (event.key == 'y' || event.key == 'Y') ? kind : PROMPT_NONE;
    } else if (event.key == CHAR_ENTER && !prompt->overflowed) {
        memcpy(prompt->last[kind], prompt->text, sizeof prompt->text);
        prompt->kind = PROMPT_NONE;
        return kind;
    } else {
        edit(prompt, event.key);
    }
    return PROMPT_NONE;
}

const char *prompt_advice(const Prompt *prompt, Arena *arena) {
    if (prompt->overflowed)
        return text_format(arena, "This passes the limit of %d bytes. Shorten it, or press Esc",
                           PROMPT_CAPACITY - 1);
    return prompt->kind == PROMPT_OVERWRITE
               ? text_format(arena, "%s exists already", prompt->last[PROMPT_SAVE])
               : KINDS[prompt->kind].advice;
}

void prompt_draw(const Prompt *prompt, Surface line) {
    Canvas *canvas = line.canvas;
    const int start = draw_text(line, 1, 0, ROLE_KEY, KINDS[prompt->kind].label) + 1;
    const Surface field = surface_part(line, start, 0, line.width, 1);
    const int before =
        surface_text_width(field, text_slice(canvas->arena, prompt->text, prompt->cursor));
    const int shift = larger(0, before - larger(field.width - 2, 0));
    draw_text(field, -shift, 0, ROLE_TEXT, prompt->text);
    canvas->cursor_x = smaller(field.x + before - shift, canvas->width - 1);
    canvas->cursor_y = line.y;
}
