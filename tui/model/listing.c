#include "tui/model/listing.h"

#include "core/program/print.h"
#include "core/program/type.h"

const char *stage_name(Stage stage) {
    return stage == STAGE_RAW ? "raw" : "simplified";
}

void list_program(Layout *out, const Global *global, const Program *body, const Program *marked) {
    layout_open(out, 4);
    layout_text(out, STYLE_NAME, global->name);
    if (global->type) {
        layout_plain(out, " :");
        layout_fill(out);
        print_type(out, global->type);
    } else {
        layout_text(out, STYLE_FAINT, " (written by hand)");
    }
    layout_close(out);
    layout_newline(out);
    print_equation(out, global->name, body, (PrintOptions){.marked = marked});
}

void list_with_dependencies(Layout *out, const Global *global, Stage stage) {
    list_program(out, global, global->body[stage], NULL);
    const Globals used = program_dependencies(out->arena, global->body[stage], stage);
    for (size_t i = used.count; i-- > 0;) {
        layout_newline(out);
        layout_newline(out);
        list_program(out, used.items[i], used.items[i]->body[stage], NULL);
    }
}
