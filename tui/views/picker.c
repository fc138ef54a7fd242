/* A list of what can be opened: theorems, examples, the user's files, bundled files and tours. */
#include "tui/views/view.h"

#include "core/load/yaml.h"
#include "core/logic/print.h"
#include "tui/model/search.h"
#include "tui/model/slides.h"

typedef enum ChoiceKind { CHOICE_THEOREM, CHOICE_EXAMPLE, CHOICE_FILE, CHOICE_TOUR } ChoiceKind;

typedef struct Offer {
    ChoiceKind kind;
    const char *section, *name, *about;
    const void *thing; /* a Theorem, an Example, or a path */
} Offer;

typedef struct PickerState {
    Arena arena;
    VECTOR(Offer) choices;
    const char *filter;
    int cursor;
} PickerState;

enum { MOST_FILES = 300, NAME_WIDTH = 26 };

static void add_theorems(PickerState *picker, const TheoryFile *file, const char *section) {
    for (size_t i = 0; i < file->theorems.count; i++) {
        const Theorem *theorem = file->theorems.items[i];
        const char *name =
            text_format(&picker->arena, "%s %s", theorem->checks ? "✓" : "✗", theorem->entry.name);
        VECTOR_PUSH(&picker->arena, picker->choices,
                    (Offer){CHOICE_THEOREM, section, name,
                            formula_text(&picker->arena, statement(theorem->fact)->formula),
                            theorem});
    }
}

/* Other YAML files are left out, but one that cannot be read may well be a proof to mend. */
static void add_files(PickerState *picker, const char *folder, const char *section) {
    const Paths names = folder_yaml_files(&picker->arena, folder);
    for (size_t i = 0; i < names.count && i < MOST_FILES; i++) {
        Arena scratch = {0};
        Diagnostics faults = {.arena = &scratch};
        const char *path = text_format(&picker->arena, "%s/%s", folder, names.items[i]);
        const Source *source =
            path_is_file(path) ? source_read(&faults, path, (Location){0}) : NULL;
        const Node *root = source ? yaml_read(&faults, source) : NULL;
        const char *title = root ? node_prose(&faults, root, "title") : "has errors";
        if (source && (!root || node_get(root, "ifp") || node_get(root, "ifp-tour")))
            VECTOR_PUSH(&picker->arena, picker->choices,
                        (Offer){root && node_get(root, "ifp-tour") ? CHOICE_TOUR : CHOICE_FILE,
                                section, names.items[i],
                                text_copy(&picker->arena, title ? title : ""), path});
        arena_release(&scratch);
    }
}

static bool open_picker(Ui *ui) {
    static const char *const shelves[][2] = {{"", "Bundled files"},
                                             {"/tours", "Tours"},
                                             {"/exercises", "Exercises"},
                                             {"/solutions", "Solutions"}};
    PickerState *picker = ui->state;
    const TheoryFile *file = ui->model->theory->main;
    arena_release(&picker->arena);
    *picker = (PickerState){.filter = ""};
    if (file)
        add_theorems(picker, file, "Theorems");
    for (size_t i = 0; i < picker->choices.count; i++)
        picker->cursor = picker->choices.items[i].thing == ui->model->proofs.trail.items[0]->theorem
                             ? (int)i
                             : picker->cursor;
    for (size_t i = 0; file && i < file->examples.count; i++) {
        const Entry *entry = &file->examples.items[i]->entry;
        VECTOR_PUSH(&picker->arena, picker->choices,
                    (Offer){CHOICE_EXAMPLE, "Examples", entry->name,
                            entry->note ? text_squeeze(&picker->arena, entry->note) : "",
                            file->examples.items[i]});
    }
    add_files(picker, ".", "Files in this folder");
    for (size_t i = 0; i < COUNT_OF(shelves); i++)
        add_files(picker, text_format(&picker->arena, "%s%s", ui->model->library, shelves[i][0]),
                  shelves[i][1]);
    for (size_t i = 0; i < ui->model->theory->files.count; i++)
        if (ui->model->theory->files.items[i] != file)
            add_theorems(picker, ui->model->theory->files.items[i], "Imported theorems");
    return true;
}

typedef VECTOR(const Offer *) Offers;

static Offers matching(Ui *ui) {
    PickerState *picker = ui->state;
    Offers shown = {0};
    for (size_t i = 0; i < picker->choices.count; i++) {
        const Offer *choice = &picker->choices.items[i];
        const char *filter = picker->filter;
        if (!*filter || text_matches(ui->frame, choice->name, filter) ||
            text_matches(ui->frame, choice->about, filter) ||
            text_matches(ui->frame, choice->section, filter))
            VECTOR_PUSH(ui->frame, shown, choice);
    }
    picker->cursor = clamp(picker->cursor, 0, (int)shown.count - 1);
    return shown;
}

static void set_filter(Ui *ui, const char *filter) {
    PickerState *picker = ui->state;
    picker->filter = text_squeeze(&picker->arena, filter);
    const Offers shown = matching(ui);
    picker->cursor = 0;
    /* A theorem of just that name is meant, whatever else mentions it. */
    for (size_t i = shown.count; i-- > 0;)
        if (shown.items[i]->kind == CHOICE_THEOREM &&
            text_equal(((const Theorem *)shown.items[i]->thing)->entry.name, picker->filter))
            picker->cursor = (int)i;
}

static void draw(Ui *ui, Pane *pane) {
    PickerState *picker = ui->state;
    const Offers shown = matching(ui);
    const Surface surface = pane->surface;
    pane->title = *picker->filter ? text_format(ui->frame, "Open • %s", picker->filter) : "Open";
    if (shown.count == 0) {
        show_remark(pane, "Nothing matches. An empty filter shows everything.");
        return;
    }
    int *rows = ARENA_ARRAY(ui->frame, int, shown.count);
    for (size_t i = 0; i < shown.count; i++)
        rows[i] =
            i == 0 ? 1
                   : rows[i - 1] + (shown.items[i]->section == shown.items[i - 1]->section ? 1 : 3);
    const int first = scroll_pane(pane, ui->top, rows[shown.count - 1] + 1, rows[picker->cursor]);
    for (size_t i = 0; i < shown.count; i++) {
        const Offer *choice = shown.items[i];
        const int y = rows[i] - first;
        const bool selected = (int)i == picker->cursor;
        if (i == 0 || choice->section != shown.items[i - 1]->section)
            draw_text(surface, 0, y - 1, ROLE_RULE, choice->section);
        draw_text(surface, 0, y, ROLE_FOCUS, selected ? "●" : "");
        draw_text(surface,
                  larger(draw_text(surface, 2, y, ROLE_TEXT, choice->name) + 2,
                         smaller(NAME_WIDTH, surface.width / 3)),
                  y, ROLE_FAINT, choice->about);
        surface_tint(
            surface, 2, y, surface.width,
            (Pen){.overlay = selected ? ROLE_SELECTED : ROLE_TEXT, .target = (uint32_t)i + 1});
    }
}

static void choose(Ui *ui, int count) {
    (void)count;
    const PickerState *picker = ui->state;
    const Offers shown = matching(ui);
    if (shown.count == 0)
        return;
    const Offer *choice = shown.items[picker->cursor];
    ui->wishes->close_front = true;
    if (choice->kind == CHOICE_THEOREM)
        model_show_theorem(ui->model, choice->thing);
    else if (choice->kind == CHOICE_EXAMPLE)
        model_run_example(ui->model, choice->thing);
    else if (choice->kind == CHOICE_TOUR)
        ui->wishes->tour = text_copy(ui->frame, choice->thing);
    else if (model_open(ui->model, choice->thing))
        model_set_tour(ui->model, NULL);
}

static void move(Ui *ui, int lines) {
    PickerState *picker = ui->state;
    const Offers shown = matching(ui);
    picker->cursor = clamp(picker->cursor + lines, 0, (int)shown.count - 1);
}

static void ask_for_filter(Ui *ui, int count) {
    static const Question question = {"Filter:", NULL, set_filter, .change = set_filter};
    (void)count;
    ask(ui, &question);
}

/* A second click opens the entry. */
static void click(Ui *ui, uint32_t target) {
    PickerState *picker = ui->state;
    const bool again = picker->cursor == (int)target;
    picker->cursor = (int)target;
    if (again)
        choose(ui, 1);
}

static void release(void *state) {
    arena_release(&((PickerState *)state)->arena);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"enter", "open the entry", {{"open the entry", {CHAR_ENTER}, choose}}, "open"},
    {"/", "show only the entries that match", {{"filter", {'/'}, ask_for_filter}}, "filter"},
};
/* clang-format on */

static const KeyGroup KEYS = KEY_GROUP("In the picker", BINDINGS);

const View PICKER_VIEW = {
    "picker",
    AREA_FRONT,
    ROOM_USUAL,
    {"o", "open a theorem, an example, a file or a tour", {{"open", {'o'}}}, "open"},
    {&KEYS},
    sizeof(PickerState),
    LASTS_FOR_THEORY,
    release,
    .draw = draw,
    .move = move,
    .click = click,
    .open = open_picker,
};
