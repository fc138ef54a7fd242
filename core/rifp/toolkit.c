#include "core/rifp/toolkit.h"

#include "core/rifp/program_syntax.h"
#include "core/rifp/type_syntax.h"

static const char *unused_name(Arena *arena, const NameTable *sorts, const char *name) {
    while (names_get(sorts, name))
        name = text_format(arena, "%s'", name);
    return name;
}

Toolkit *toolkit_new(Logic *logic, const NameTable *sorts, const ProgramScope *programs) {
    Toolkit *kit = ARENA_NEW(logic->arena, Toolkit);
    *kit = (Toolkit){program_syntax(), type_syntax(), {logic, .in_rifp = true}, programs};
    rifp_init(logic, unused_name(logic->arena, sorts, "program"),
              unused_name(logic->arena, sorts, "type"));
    logic->rifp->program.syntax = &kit->program_syntax;
    logic->rifp->type.syntax = &kit->type_syntax;
    return kit;
}
