#include "tui/model/listing.h"

#include "core/program/hole.h"
#include "core/program/print.h"
#include "core/program/type.h"

const char *stage_name(Stage stage) {
    return stage == STAGE_RAW ? "raw" : "simplified";
}

static void list_hole(Layout *out, const Hole *hole) {
    const Tag around = out->tag;
    layout_newline(out);
    layout_plain(out, "  ");
    layout_open(out, 4);
    out->tag.origin = hole->goal;
    layout_format(out, STYLE_ERROR, "?%zu", hole->number);
    out->tag = around;
    layout_plain(out, " :");
    layout_fill(out);
    print_type(out, hole->type);
    if (hole->where.source) {
        layout_fill(out);
        layout_format(out, STYLE_FAINT, "(line %zu)", location_line(hole->where));
    }
    layout_close(out);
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
    if (global->unproved) {
        layout_fill(out);
        layout_text(out, STYLE_ERROR, "(unproved)");
    }
    layout_close(out);
    layout_newline(out);
    print_equation(out, global->name, body, (PrintOptions){.marked = marked});
    for (size_t i = 0; i < global->holes.count; i++)
        list_hole(out, global->holes.items[i]);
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
