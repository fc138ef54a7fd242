#include "core/program/caveat.h"

#include "core/program/typecheck.h"

/* head M is the notation even where a theorem has that name. */
static const char *hidden_theorem(Arena *arena, const ProgramScope *scope, const char *text) {
    const Scanner scanner =
        scanner_open(&(Diagnostics){.arena = arena}, snippet_new(arena, "", text));
    for (size_t i = 0; i + 1 < scanner.tokens.count; i++) {
        const Token *token = &scanner.tokens.items[i];
        if ((token_is(token, "head") || token_is(token, "tail")) &&
            names_get(&scope->globals, token->text) && program_operand_starts(token + 1))
            return text_format(arena, "%s M takes a pair apart; for the theorem, write (%s) M",
                               token->text, token->text);
    }
    return NULL;
}

static bool mismatches(const Program *program) {
    Arena scratch = {0};
    Typer typer = {.arena = &scratch, .stage = STAGE_RAW};
    typer_check(&typer, program, NULL);
    arena_release(&scratch);
    return typer.fault == TYPE_MISMATCH;
}

static void add_forms(Buffer *out, const Choice *choice) {
    if (choice->sides[0]) {
        add_forms(out, choice->sides[0]);
        buffer_add(out, ", ");
        add_forms(out, choice->sides[1]);
        return;
    }
    buffer_add(out, choice->name);
    for (unsigned i = 0; i < choice->fields; i++)
        buffer_add(out, i ? ", _" : "(_");
    buffer_add(out, choice->fields ? ")" : "");
}

/* How the values of a type are written, if they have a notation. */
static const char *forms_of(Arena *arena, const Type *type) {
    const Choice *sum = type_choice(type);
    if (!sum || sum->spelling != SPELLING_NAMED)
        return !sum ? "" : sum->spelling == SPELLING_LIST ? ", a list in [ ]" : ", a number";
    Buffer out = {.arena = arena};
    buffer_add(&out, ", one of ");
    add_forms(&out, sum);
    return buffer_text(&out);
}

/* What the first argument that does not fit should be. */
static const char *first_misfit(Arena *arena, const Program *call, const Type *type) {
    VECTOR(const Program *) calls = {0};
    for (; call->kind == PROGRAM_APPLY; call = call->child[0])
        VECTOR_PUSH(arena, calls, call);
    for (size_t number = 1; calls.count && type->kind == TYPE_FUNCTION;
         number++, type = type->right)
        if (mismatches(VECTOR_POP(calls)))
            return text_format(arena, "; argument %zu should be of type %s%s", number,
                               type_text(arena, type->left), forms_of(arena, type->left));
    return "";
}

/* Programs need no type, but an extracted one promises nothing on input of the wrong type. */
static const char *wrong_argument(Arena *arena, const Program *program) {
    const Global *function = program_applied_name(program);
    if (!function || !function->type || !mismatches(program))
        return NULL;
    return text_format(
        arena, "the input does not fit the type %s : %s, so no theorem speaks for the result%s",
        function->name, type_text(arena, function->type),
        first_misfit(arena, program, function->type));
}

const char *program_caveat(Arena *arena, const ProgramScope *scope, const char *text,
                           const Program *program) {
    const char *hidden = hidden_theorem(arena, scope, text);
    return hidden ? hidden : wrong_argument(arena, program);
}
