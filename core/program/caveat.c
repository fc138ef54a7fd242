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

/* Programs need no type, but an extracted one promises nothing on input of the wrong type. */
static const char *wrong_argument(Arena *arena, const Program *program) {
    const Global *function = program_applied_name(program);
    if (!function || !function->type)
        return NULL;
    Arena scratch = {0};
    Typer typer = {.arena = &scratch, .stage = STAGE_RAW};
    typer_check(&typer, program, NULL);
    arena_release(&scratch);
    return typer.fault == TYPE_MISMATCH
               ? text_format(
                     arena,
                     "the input does not fit the type %s : %s, so no theorem speaks for the result",
                     function->name, type_text(arena, function->type))
               : NULL;
}

const char *program_caveat(Arena *arena, const ProgramScope *scope, const char *text,
                           const Program *program) {
    const char *hidden = hidden_theorem(arena, scope, text);
    return hidden ? hidden : wrong_argument(arena, program);
}
