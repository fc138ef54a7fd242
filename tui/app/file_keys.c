#include "tui/app/file_keys.h"

#include "tui/app/app.h"
#include "tui/model/revising.h"
#include "tui/model/save.h"
#include "tui/model/stamp.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

void reload_and_tell(Model *model, const char *path) {
    if (!model_reload(model, path))
        model_warn(model, "%s. The screen still shows the version before; e edits again.",
                   model->message.text);
    else if (model->theory->diagnostics.list.count)
        model_tell(model, "Reloaded, with %s. ! goes to the next.",
                   theory_fault_counts(&model->scratch, model->theory));
    else
        model_tell(model, "Reloaded. Everything checks.");
}

static void edit(Ui *ui, int count);

static void edit_copy(Ui *ui, const char *path) {
    Model *model = ui->model;
    if (!*text_squeeze(ui->frame, path))
        return;
    path = path_expand_home(ui->frame, path);
    const int error = model_open_copy(model, path);
    if (error == EEXIST) {
        model_warn(model, "%s exists already. Open it with o, or press e and choose another name.",
                   path);
    } else if (error) {
        model_warn(model, "Cannot write %s: %s", path, strerror(error));
    } else {
        edit(ui, 1);
    }
}

static void edit(Ui *ui, int count) {
    static const Question copy = {
        "Copy to:", "This file is bundled with ifp, so you will edit a copy of it", edit_copy};
    (void)count;
    Model *model = ui->model;
    const FileLine place = model_place_to_edit(model);
    if (!path_is_bundled(place.path, model->library)) {
        ((App *)ui->state)->edit = place;
    } else if (text_equal(place.path, model->theory->paths.items[0])) {
        ask(ui, &copy);
        ui->wishes->draft = path_base_name(place.path);
    } else {
        model_tell(model, "This step is in the bundled file %s. Open that with o to edit a copy.",
                   path_base_name(place.path));
    }
}

static void start_saving(App *app, bool overwrite) {
    if (app->desk.model.run)
        recording_start(&app->recording, &app->desk, &app->frame.canvas, app->save_path, overwrite);
}

static void replace_file(Ui *ui, const char *text) {
    (void)text;
    start_saving(ui->state, true);
}

static const char *warn_of_replacing(const Ui *ui) {
    return text_format(ui->frame, "%s exists already", ((const App *)ui->state)->save_path);
}

static void save_as(Ui *ui, const char *path) {
    static const Question replace = {"Replace it? (y/n)", NULL, replace_file, warn_of_replacing,
                                     .yes_or_no = true};
    App *app = ui->state;
    if (!*text_squeeze(ui->frame, path))
        return;
    (void)snprintf(app->save_path, sizeof app->save_path, "%s", path_expand_home(ui->frame, path));
    if (path_exists(app->save_path))
        ask(ui, &replace);
    else
        start_saving(app, false);
}

static const char *advise_on_saving(const Ui *ui) {
    return desk_view(&((const App *)ui->state)->desk, AREA_RUN)->latex
               ? "A name that ends in .tex gets these lines as LaTeX; any other, the reduction"
               : "A name that ends in .cast makes an asciinema recording; any other, text";
}

static void save(Ui *ui, int count) {
    static const Question name = {"Save as:", NULL, save_as, advise_on_saving};
    (void)count;
    if (ui->model->run)
        ask(ui, &name);
    else
        model_tell(ui->model, "There is no reduction to save.");
}

static void quit(Ui *ui, int count) {
    (void)count;
    ((App *)ui->state)->quit = true;
}

/* clang-format off */
static const KeyBinding BINDINGS[] = {
    {"e", "edit the selected step in your editor; saving reloads it", {{"edit", {'e'}, edit}}},
    {"W", "save the reduction as text, or to NAME.cast as a recording",
     {{"save the reduction", {'W'}, save}}},
    {"q", "quit", {{"quit", {'q'}, quit, ACTION_ONLY_UNCOVERS}}},
};
/* clang-format on */

const KeyGroup FILE_KEYS = KEY_GROUP("Files", BINDINGS);
