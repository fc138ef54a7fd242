#include "core/program/delay.h"

#include "core/program/numerals.h"

/* late n d = case n of {0 → d; m + 1 → late m d} */
static const Program *build_delay(Builder builder) {
    static const char *const names[] = {"m"};
    const Program *again = build_apply(
        builder, build_apply(builder, build_variable(builder, 3), build_variable(builder, 0)),
        build_variable(builder, 1));
    const Program *clauses =
        build_clause(builder, CONSTRUCTOR_LEFT, names, build_variable(builder, 1),
                     build_clause(builder, CONSTRUCTOR_RIGHT, names, again, NULL));
    const Program *body =
        build_case(builder, SPELLING_NATURAL, build_variable(builder, 1), clauses);
    return build_rec(builder,
                     build_lambda(builder, DELAY_NAME,
                                  build_lambda(builder, "n", build_lambda(builder, "d", body))));
}

const Global *delay_new(Arena *arena) {
    const Program *body = build_delay((Builder){arena, NULL});
    const Global late = {DELAY_NAME, GLOBAL_HAND_WRITTEN, {body, body}, .is_delay = true};
    return arena_copy(arena, &late, sizeof late);
}

const Program *program_delayed(const Program *program, size_t *rounds) {
    const Program *call = program->kind == PROGRAM_APPLY ? program->child[0] : NULL;
    const bool delays =
        call && call->kind == PROGRAM_APPLY && call->child[0]->kind == PROGRAM_GLOBAL &&
        call->child[0]->global->is_delay && program_is_natural(call->child[1], SIZE_MAX, rounds);
    return delays ? program->child[1] : NULL;
}
