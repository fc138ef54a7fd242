#include "core/export/formats.h"

#include "core/export/dot.h"
#include "core/export/haskell/haskell.h"
#include "core/export/json.h"
#include "core/export/latex.h"
#include "core/export/rifp/rifp.h"
#include "core/export/smt2.h"

static const ExportFormat FORMATS[] = {
    {"haskell", export_haskell, .needs_program = true},
    {"latex", export_latex},
    {"dot", export_dot},
    {"smt2", export_smt2},
    {"json", export_json},
    {"rifp", export_rifp, .needs_program = true},
};

const ExportFormat *export_format_at(size_t index) {
    return index < COUNT_OF(FORMATS) ? &FORMATS[index] : NULL;
}

const ExportFormat *export_format_find(Suggestion *near) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (text_equal(near->typed, FORMATS[i].name))
            return &FORMATS[i];
        suggest_name(near, FORMATS[i].name);
    }
    return NULL;
}

const char *export_format_names(Arena *arena) {
    Buffer names = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (i)
            buffer_add(&names, i + 1 < COUNT_OF(FORMATS) ? ", " : " and ");
        buffer_add(&names, FORMATS[i].name);
    }
    return buffer_text(&names);
}
