/* A list of what can be opened: theorems, examples, the user's files, bundled files and tours. */
#include "tui/views/view.h"

#include "core/load/yaml.h"
#include "core/logic/print.h"

typedef enum ChoiceKind { CHOICE_THEOREM, CHOICE_EXAMPLE, CHOICE_FILE, CHOICE_TOUR } ChoiceKind;

typedef struct Choice {
    ChoiceKind kind;
    const char *section, *name, *about;
    const void *thing; /* a Theorem, an Example, or a path */
} Choice;

enum { MOST_FILES = 300, NAME_WIDTH = 26 };

static void add_theorems(PickerState *picker, const TheoryFile *file, const char *section) {
    for (size_t i = 0; i < file->theorems.count; i++) {
        const Theorem *theorem = file->theorems.items[i];
        const char *name =
            text_format(&picker->arena, "%s %s", theorem->program ? "✓" : "✗", theorem->entry.name);
        VECTOR_PUSH(&picker->arena, picker->choices,
                    (Choice){CHOICE_THEOREM, section, name,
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
                        (Choice){root && node_get(root, "ifp-tour") ? CHOICE_TOUR : CHOICE_FILE,
                                 section, names.items[i],
                                 text_copy(&picker->arena, title ? title : ""), path});
        arena_release(&scratch);
    }
}

static bool open_picker(App *app) {
    static const char *const shelves[][2] = {{"", "Bundled files"},
                                             {"/tours", "Tours"},
                                             {"/exercises", "Exercises"},
                                             {"/solutions", "Solutions"}};
    PickerState *picker = &app->picker;
    const TheoryFile *file = app->theory->main;
    arena_release(&picker->arena);
    *picker = (PickerState){.filter = ""};
    if (file)
        add_theorems(picker, file, "Theorems");
    for (size_t i = 0; i < picker->choices.count; i++)
        picker->cursor = picker->choices.items[i].thing == app->proofs.trail.items[0]->theorem
                             ? (int)i
                             : picker->cursor;
    for (size_t i = 0; file && i < file->examples.count; i++) {
        const Entry *entry = &file->examples.items[i]->entry;
        VECTOR_PUSH(&picker->arena, picker->choices,
                    (Choice){CHOICE_EXAMPLE, "Examples", entry->name,
                             entry->note ? text_squeeze(&picker->arena, entry->note) : "",
                             file->examples.items[i]});
    }
    add_files(picker, ".", "Files in this folder");
    for (size_t i = 0; i < COUNT_OF(shelves); i++)
        add_files(picker, text_format(&picker->arena, "%s%s", app->library, shelves[i][0]),
                  shelves[i][1]);
    for (size_t i = 0; i < app->theory->files.count; i++)
        if (app->theory->files.items[i] != file)
            add_theorems(picker, app->theory->files.items[i], "Imported theorems");
    return true;
}

typedef VECTOR(const Choice *) Choices;

static Choices matching(App *app) {
    Choices shown = {0};
    for (size_t i = 0; i < app->picker.choices.count; i++) {
        const Choice *choice = &app->picker.choices.items[i];
        const char *filter = app->picker.filter;
        if (!*filter || text_matches(&app->frame, choice->name, filter) ||
            text_matches(&app->frame, choice->about, filter) ||
            text_matches(&app->frame, choice->section, filter))
            VECTOR_PUSH(&app->frame, shown, choice);
    }
    app->picker.cursor = clamp(app->picker.cursor, 0, (int)shown.count - 1);
    return shown;
}

void picker_filter(App *app, const char *filter) {
    app->picker.filter = text_copy(&app->picker.arena, filter);
    app->picker.cursor = 0;
}

static void draw(App *app, Pane *pane) {
    const Choices shown = matching(app);
    const Surface surface = pane->surface;
    pane->title =
        *app->picker.filter ? text_format(&app->frame, "Open • %s", app->picker.filter) : "Open";
    if (shown.count == 0) {
        show_remark(pane, "Nothing matches. An empty filter shows everything.");
        return;
    }
    int *rows = ARENA_ARRAY(&app->frame, int, shown.count);
    for (size_t i = 0; i < shown.count; i++)
        rows[i] =
            i == 0 ? 1
                   : rows[i - 1] + (shown.items[i]->section == shown.items[i - 1]->section ? 1 : 3);
    const int first = scroll_pane(pane, &app->top[VIEW_PICKER], rows[shown.count - 1] + 1,
                                  rows[app->picker.cursor]);
    for (size_t i = 0; i < shown.count; i++) {
        const Choice *choice = shown.items[i];
        const int y = rows[i] - first;
        const bool selected = (int)i == app->picker.cursor;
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

static void choose(App *app, const Choice *choice) {
    app->views[AREA_FRONT] = VIEW_NONE;
    if (choice->kind == CHOICE_THEOREM)
        app_show_theorem(app, choice->thing);
    else if (choice->kind == CHOICE_EXAMPLE)
        app_run_example(app, choice->thing);
    else if (choice->kind == CHOICE_TOUR)
        app_open_tour(app, text_copy(&app->frame, choice->thing));
    else if (app_open(app, text_copy(&app->frame, choice->thing)))
        app_end_tour(app);
}

static bool handle(App *app, Request request, int count) {
    const Choices shown = matching(app);
    const int motion = motion_of(app, VIEW_PICKER, request, count);
    app->picker.cursor = clamp(app->picker.cursor + motion, 0, (int)shown.count - 1);
    if (request == REQUEST_SEARCH)
        prompt_open(&app->prompt, PROMPT_FILTER, "");
    else if (request == REQUEST_OPEN && shown.count)
        choose(app, shown.items[app->picker.cursor]);
    return motion || request == REQUEST_SEARCH || request == REQUEST_OPEN;
}

/* A second click opens the entry. */
static void click(App *app, uint32_t target) {
    const bool again = app->picker.cursor == (int)target;
    app->picker.cursor = (int)target;
    if (again)
        handle(app, REQUEST_OPEN, 1);
}

const View PICKER_VIEW = {AREA_FRONT, GROUP(KEYS_PICKER), false, draw, handle, click, open_picker};
