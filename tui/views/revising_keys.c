#include "tui/views/revising_keys.h"

#include "core/load/file.h"
#include "tui/model/save.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static void revise_copy(Ui *ui, const char *path);

static void ask_for_copy(Ui *ui, const char *draft) {
    static const Question question = {
        "Copy to:", "This file is bundled with ifp. Your steps will be saved in a copy of it",
        revise_copy};
    ask(ui, &question);
    ui->wishes->draft = draft;
}

/* A name that no file here has, and that hides no bundled one. */
static const char *name_for_copy(Ui *ui) {
    const char *name = path_base_name(ui->model->theory->paths.items[0]);
    const char *path = text_format(ui->frame, "my-%s", name);
    for (size_t n = 2; path_exists(path); n++)
        path = text_format(ui->frame, "my%zu-%s", n, name);
    return path;
}

static void revise_copy(Ui *ui, const char *path) {
    Model *model = ui->model;
    if (!*text_squeeze(ui->frame, path))
        return;
    const int error = model_open_copy(model, path_expand_home(ui->frame, path));
    if (!error) {
        revise(ui, *model->postponed);
        return;
    }
    model_warn(model,
               error == EEXIST ? "%s exists already. Choose another name." : "Cannot write %s: %s",
               path, strerror(error));
    ask_for_copy(ui, path);
}

Revised revise(Ui *ui, Revision revision) {
    Model *model = ui->model;
    const Revised result = model_revise(model, revision);
    if (result == REVISED)
        ui->wishes->view = "prove";
    if (result != REVISION_NEEDS_COPY)
        return result;
    revision.text = text_copy(&model->history.arena, revision.text);
    model->postponed = arena_copy(&model->history.arena, &revision, sizeof revision);
    ask_for_copy(ui, name_for_copy(ui));
    return result;
}

void undo(Ui *ui, int count) {
    for (int left = abs(count); left > 0 && model_retrace(ui->model, count < 0); left--)
        continue;
}

static void open_up(Ui *ui, int count) {
    (void)count;
    if (revise(ui, (Revision){REVISE_HOLE, ""}) == REVISED)
        model_tell(ui->model, "That part of the proof is now a hole. U brings it back.");
}

static void add_theorem(Ui *ui, const char *text);

static const Question THEOREM_QUESTION = {
    "New theorem:", "A name and a statement, as in swap: A and B -> B and A", add_theorem};

static void add_theorem(Ui *ui, const char *text) {
    const char *typed = text_squeeze(ui->frame, text);
    if (!*typed || revise(ui, (Revision){REVISE_THEOREM, typed}) != REVISION_REFUSED)
        return;
    ask(ui, &THEOREM_QUESTION);
    ui->wishes->draft = text;
}

static void ask_for_theorem(Ui *ui, int count) {
    (void)count;
    ask(ui, &THEOREM_QUESTION);
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"O", "open the selected step up: it and all that follows it become a hole",
     {{"turn into a hole", {'O'}, open_up}}},
    {"A", "add a theorem, by typing its statement", {{"new theorem", {'A'}, ask_for_theorem}}},
    {"U ctrl-r", "undo or redo a change made here",
     {{"undo", {'U'}, undo}, {"redo", {CONTROL('r')}, undo, ACTION_REVERSED}}},
};
/* clang-format on */

const KeyGroup REVISING_KEYS = KEY_GROUP("Changing proofs", BINDINGS);
