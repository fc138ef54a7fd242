#include "tui/views/view.h"

void scroll_view(Ui *ui, int lines) {
    *ui->top = clamp(*ui->top + lines, 0, FAR);
}

int pages_of(const Ui *ui, int count) {
    return clamp(count, -FAR / ui->page, FAR / ui->page) * ui->page;
}

static void read_on(Ui *ui, int count) {
    scroll_view(ui, pages_of(ui, count));
}

static const KeyBinding TEXT_BINDINGS[] = {
    {"↑ ↓", NULL, {{"read on", {' '}, read_on}}, "scroll"},
};

const KeyGroup TEXT_KEYS = KEY_GROUP("In a text", TEXT_BINDINGS);

void ask(Ui *ui, const Question *question) {
    ui->wishes->question = question;
}

bool needs_run(Ui *ui) {
    if (!ui->model->run)
        model_tell(ui->model, "There is nothing to run. Press i to type a program.");
    return ui->model->run != NULL;
}
