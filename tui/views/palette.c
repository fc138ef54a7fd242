/* Every action by name: type a few letters, see its key, and run it. */
#include "tui/views/view.h"

#include "tui/model/search.h"

#include <string.h>
#include <strings.h>

enum { NAME_WIDTH = 29, KEY_WIDTH = 10, SHORTEST_WORD = 3 };

typedef struct PaletteState {
    Arena arena;
    const char *typed;
    int cursor;
} PaletteState;

typedef struct Row {
    const KeyEntry *entry;
    const Action *action;
} Row;

typedef VECTOR(Row) Rows;

/* The best comes first. */
typedef enum Fit { FIT_START, FIT_WORD_STARTS, FIT_IN_NAME, FIT_IN_HELP, FIT_NONE } Fit;

/* Whether the letters can be read off the starts of some of the name's words, in order: "nd",
 * "next dig" and "dig" all can off "next digit". */
static bool abbreviates(const char *letters, const char *name) {
    letters += strspn(letters, " ");
    if (!*letters || !*name)
        return !*letters;
    const size_t length = strcspn(name, " ");
    const char *later = name + length + (name[length] == ' ');
    for (size_t used = 1; used <= length && strncasecmp(letters, name, used) == 0; used++)
        if (abbreviates(letters + used, later))
            return true;
    return abbreviates(letters, later);
}

static Fit fit_of(Arena *arena, Row row, const char *typed) {
    const char *name = row.action->name;
    if (strncasecmp(name, typed, strlen(typed)) == 0)
        return FIT_START;
    if (abbreviates(typed, name))
        return FIT_WORD_STARTS;
    if (text_matches(arena, name, typed))
        return FIT_IN_NAME;
    if (strlen(typed) < SHORTEST_WORD)
        return FIT_NONE;
    return text_matches(arena, row.entry->binding->help, typed) ||
                   text_matches(arena, row.entry->section, typed)
               ? FIT_IN_HELP
               : FIT_NONE;
}

/* A view's own version of a general action is left out: the general one leads to it. */
static bool refines_another(KeyMap keys, Row row) {
    for (size_t i = 0; row.entry->scope != KEYS_GENERAL && i < keys.count; i++)
        for (size_t k = 0; k < COUNT_OF(keys.items[i].binding->actions); k++) {
            const char *name = keys.items[i].binding->actions[k].name;
            if (keys.items[i].scope == KEYS_GENERAL && name && text_equal(name, row.action->name))
                return true;
        }
    return false;
}

static void add_rows(Ui *ui, Rows *by_fit, KeyScope scope) {
    const PaletteState *state = ui->state;
    for (size_t i = 0; i < ui->keys.count; i++)
        for (size_t k = 0; k < COUNT_OF(ui->keys.items[i].binding->actions); k++) {
            const Row row = {&ui->keys.items[i], &ui->keys.items[i].binding->actions[k]};
            if (row.entry->scope != scope || !row.action->name || refines_another(ui->keys, row))
                continue;
            const Fit fit = fit_of(ui->frame, row, state->typed);
            VECTOR_PUSH(ui->frame, by_fit[fit], row);
        }
}

static Rows list_rows(Ui *ui) {
    PaletteState *state = ui->state;
    Rows by_fit[FIT_NONE + 1] = {0};
    add_rows(ui, by_fit, KEYS_GENERAL);
    add_rows(ui, by_fit, KEYS_IN_FOCUS);
    add_rows(ui, by_fit, KEYS_ELSEWHERE);
    Rows rows = {0};
    for (Fit fit = 0; fit < FIT_NONE; fit++)
        for (size_t i = 0; i < by_fit[fit].count; i++)
            VECTOR_PUSH(ui->frame, rows, by_fit[fit].items[i]);
    state->cursor = clamp(state->cursor, 0, (int)rows.count - 1);
    return rows;
}

/* A key of one view says where it holds, and a general one what it does. */
static const char *about(Arena *arena, Row row) {
    const char *section = row.entry->section;
    return row.entry->scope == KEYS_GENERAL ? row.entry->binding->help
                                            : text_format(arena, "i%s", section + 1);
}

static void draw(Ui *ui, Pane *pane) {
    const PaletteState *state = ui->state;
    const Rows rows = list_rows(ui);
    /* The last line is for the advice. */
    pane->surface.height = larger(pane->surface.height - 1, 1);
    const Surface surface = pane->surface;
    pane->title = "Commands";
    if (rows.count == 0) {
        show_remark(pane, "No action has such a name.");
        return;
    }
    const int first = scroll_pane(pane, ui->top, (int)rows.count, state->cursor);
    const int key_at = smaller(NAME_WIDTH, surface.width * 2 / 3);
    for (int i = first, y = 0; i < (int)rows.count && y < surface.height; i++, y++) {
        const Row row = rows.items[i];
        const bool selected = i == state->cursor;
        draw_text(pane_margin(pane), 0, y, ROLE_FOCUS, selected ? "●" : "");
        draw_text(surface_part(surface, 0, y, key_at - 1, 1), 0, 0, ROLE_TEXT, row.action->name);
        draw_text(surface, key_at, y, ROLE_KEY, key_spelling(ui->frame, row.action->keys[0]));
        draw_text(surface, key_at + KEY_WIDTH, y, ROLE_FAINT, about(ui->frame, row));
        surface_tint(
            surface, 0, y, surface.width,
            (Pen){.overlay = selected ? ROLE_SELECTED : ROLE_TEXT, .target = (uint32_t)i + 1});
    }
}

static void set_typed(Ui *ui, const char *text) {
    PaletteState *state = ui->state;
    arena_release(&state->arena);
    state->typed = text_squeeze(&state->arena, text);
    state->cursor = 0;
}

static void close_palette(Ui *ui) {
    ui->wishes->close_front = true;
}

static void run_chosen(Ui *ui, const char *text) {
    (void)text;
    const PaletteState *state = ui->state;
    const Rows rows = list_rows(ui);
    close_palette(ui);
    if (rows.count == 0) {
        model_warn(ui->model, "No action is called '%s'.",
                   text_shorten(ui->frame, state->typed, 40));
        return;
    }
    ui->wishes->entry = *rows.items[state->cursor].entry;
    ui->wishes->action = rows.items[state->cursor].action;
}

/* The chosen row's help, which the row itself may have had to cut short. */
static const char *advise(const Ui *ui) {
    const PaletteState *state = ui->state;
    Ui copy = *ui;
    const Rows rows = list_rows(&copy);
    return rows.count ? rows.items[state->cursor].entry->binding->help : NULL;
}

static bool open_palette(Ui *ui) {
    static const Question question = {"Command:", NULL,          run_chosen,         advise,
                                      set_typed,  close_palette, .steers_view = true};
    set_typed(ui, "");
    ask(ui, &question);
    return true;
}

static void move(Ui *ui, int lines) {
    PaletteState *state = ui->state;
    state->cursor = clamp(state->cursor + lines, 0, FAR);
}

static void click(Ui *ui, uint32_t target) {
    PaletteState *state = ui->state;
    state->cursor = (int)target;
    run_chosen(ui, "");
}

static void release(void *state) {
    arena_release(&((PaletteState *)state)->arena);
}

const View PALETTE_VIEW = {
    "palette",
    AREA_FRONT,
    ROOM_USUAL,
    {",",
     "find any action by name, see its key and run it; ctrl-p does the same",
     {{"commands", {',', CONTROL('p')}}},
     "commands"},
    .state_size = sizeof(PaletteState),
    .release = release,
    .draw = draw,
    .move = move,
    .click = click,
    .open = open_palette,
};
