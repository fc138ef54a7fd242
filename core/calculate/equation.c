#include "core/calculate/equation.h"

#include "core/calculate/readback.h"

enum { MOST_COPIED = 1000 };

/* Each variable of a pattern gets a name that nothing else in the equation has. */
static void name_variables(Arena *arena, NameTable *taken, Vertex *pattern) {
    pattern = vertex_through_links(pattern);
    if (pattern->kind != VERTEX_VARIABLE) {
        for (size_t i = 0; i < pattern->count; i++)
            name_variables(arena, taken, pattern->parts[i]);
        return;
    }
    const char *wanted =
        pattern->name && *pattern->name && !text_equal(pattern->name, "_") ? pattern->name : "x";
    const char *name = wanted;
    for (size_t n = 1; names_get(taken, name); n++)
        name = n == 1 ? text_format(arena, "%s'", wanted) : text_format(arena, "%s%zu", wanted, n);
    names_put(arena, taken, name, name);
    pattern->global = global_placeholder(arena, name);
}

static void reserve_names(Arena *arena, NameTable *taken, const Program *code) {
    for (; code; code = code->child[1]) {
        if (code->kind == PROGRAM_GLOBAL)
            names_put(arena, taken, code->global->name, code->global);
        reserve_names(arena, taken, code->child[0]);
    }
}

Equation equation_of(Arena *arena, const Unfolder *unfolder, Vertex *call) {
    Graph graph = {0};
    Copier copier = copier_open(unfolder->graph, &graph, MOST_COPIED);
    call = copier_root(&copier, call);
    copier_close(&copier);
    Unfolder own = unfolder_open(&graph, unfolder->book);
    Call parts;
    call_of(&own, call, &parts);
    for (size_t i = 0; i < parts.count; i++) {
        Vertex *parameter = vertex_new(&graph, VERTEX_VARIABLE, NULL, 1);
        parameter->parts[0] = parts.arguments[i];
        parameter->name = parts.names[i];
        parts.arguments[i] = parameter;
    }
    own.makes_patterns = true;
    Vertex *right = unfold_call(&own, &parts);
    const Program *code = parts.function->kind == VERTEX_GLOBAL
                              ? parts.function->global->body[own.book->stage]
                              : parts.function->code;
    Equation equation = {.clause = own.clause ? own.clause->child[0] : code};
    NameTable taken = {0};
    names_put(arena, &taken, function_name(parts.function), code);
    reserve_names(arena, &taken, code);
    for (size_t i = 0; i < parts.count; i++)
        name_variables(arena, &taken, parts.arguments[i]);
    Readback readback = {arena, unfolder_open(&graph, own.book), .brief = true};
    equation.left = read_back(&readback, parts.function);
    for (size_t i = 0; i < parts.count; i++)
        equation.left =
            build_apply((Builder){arena}, equation.left, read_back(&readback, parts.arguments[i]));
    equation.right = read_back(&readback, right);
    arena_release(&graph.arena);
    return equation;
}
