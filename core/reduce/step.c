#include "core/reduce/step.h"

#include "core/base/table.h"
#include "core/reduce/store.h"

typedef VECTOR(const Program *) Terms;

const char *step_rule_name(StepRule rule) {
    static const char *const names[] = {"case", "β",     "rec",   "value",
                                        "Amb",  "stuck", "stuck", "stuck"};
    return names[rule];
}

const char *step_rule_text(StepRule rule) {
    static const char *const texts[] = {
        [STEP_CASE] = "case C(M) of {…; C(y) → N; …} ⇝ N[M/y]",
        [STEP_BETA] = "(λx. M) N ⇝ M[N/x]",
        [STEP_REC] = "rec M ⇝ M (rec M)",
        [STEP_NONE_VALUE] = "it is a value",
        [STEP_NONE_RACE] = "both sides step, and the first to be a value takes its place",
        [STEP_NONE_BOTTOM] = "⊥ has no reduction",
        [STEP_NONE_NO_CLAUSE] = "no clause matches",
        [STEP_NONE_NOT_A_FUNCTION] = "a constructor is applied to an argument",
    };
    return texts[rule];
}

/* The innermost head of a term, and the cases and applications around it, outermost first. */
typedef struct Spine {
    Terms around;
    const Program *head, *opened_head;
    const Program *name; /* the outermost name that one of `around` came from */
} Spine;

static Spine unwind(Store *store, const Program *term) {
    Spine spine = {.head = term};
    for (;;) {
        spine.opened_head = store_open(store, spine.head);
        if (!term_has_head(spine.opened_head))
            return spine;
        if (!spine.name && spine.head != spine.opened_head)
            spine.name = spine.head;
        VECTOR_PUSH(store->arena, spine.around, spine.opened_head);
        spine.head = spine.opened_head->child[0];
    }
}

static Redex meeting(const Program *term, const Program *value) {
    if (term->kind == PROGRAM_APPLY)
        return value->kind == PROGRAM_LAMBDA
                   ? (Redex){STEP_BETA,       term, NULL, 1, {program_variable_name(value, 0)},
                             {term->child[1]}}
                   : (Redex){STEP_NONE_NOT_A_FUNCTION, term};
    const Program *clause =
        value->kind == PROGRAM_CONSTRUCTOR ? program_clause(term, value->constructor) : NULL;
    Redex redex = {clause ? STEP_CASE : STEP_NONE_NO_CLAUSE, term, clause};
    for (; clause && redex.count < constructor_arity(clause->constructor); redex.count++) {
        redex.names[redex.count] = program_variable_name(clause, (unsigned)redex.count);
        redex.arguments[redex.count] = value->child[redex.count];
    }
    return redex;
}

Redex program_redex(Arena *arena, Stage stage, const Program *program) {
    Store store = {arena, stage};
    const Spine spine = unwind(&store, program);
    Redex redex = {STEP_NONE_VALUE};
    if (!term_is_value(spine.opened_head))
        redex = (Redex){spine.opened_head->kind == PROGRAM_REC ? STEP_REC : STEP_NONE_BOTTOM,
                        spine.head};
    else if (spine.around.count)
        redex = meeting(VECTOR_LAST(spine.around), spine.opened_head);
    else if (program_is_constructor(spine.opened_head, CONSTRUCTOR_AMB))
        redex.rule = STEP_NONE_RACE;
    redex.marked = spine.name ? spine.name : redex.marked;
    return redex;
}

const Program *program_step(Arena *arena, Stage stage, const Program *program) {
    Store store = {arena, stage};
    Spine spine = unwind(&store, program);
    const Program *result = NULL;
    if (spine.opened_head->kind == PROGRAM_REC)
        result = store_unfold(&store, spine.head);
    else if (spine.around.count)
        result = store_contract(&store, VECTOR_POP(spine.around), spine.opened_head);
    while (result && spine.around.count) {
        const Program *outer = VECTOR_POP(spine.around);
        result = program_with(arena, outer, result, outer->child[1]);
    }
    return result;
}

const Program *race_winner(Stage stage, const Program *amb) {
    for (unsigned i = 0; i < 2; i++) {
        const Program *side = amb->child[i];
        while (side->kind == PROGRAM_GLOBAL)
            side = side->global->body[stage];
        if (term_is_value(side) || side->kind == PROGRAM_NATURAL || side->kind == PROGRAM_DIGITS)
            return amb->child[i];
    }
    return NULL;
}

/* Each shared subterm is stepped once, children first. */
const Program *program_parallel_step(Arena *arena, Stage stage, const Program *program) {
    Table stepped = {0};
    Terms pending = {0};
    VECTOR_PUSH(arena, pending, program);
    while (pending.count) {
        const Program *term = VECTOR_LAST(pending);
        const Program *opened = term;
        while (opened->kind == PROGRAM_GLOBAL)
            opened = opened->global->body[stage];
        const Program *result =
            program_is_constructor(opened, CONSTRUCTOR_AMB) ? race_winner(stage, opened) : NULL;
        if (!result && opened->kind == PROGRAM_CONSTRUCTOR) {
            const Program *parts[2] = {NULL, NULL};
            const size_t waiting = pending.count;
            for (unsigned i = 0; i < 2 && opened->child[i]; i++) {
                parts[i] = table_get(&stepped, opened->child[i]);
                if (!parts[i])
                    VECTOR_PUSH(arena, pending, opened->child[i]);
            }
            if (pending.count > waiting)
                continue;
            result = program_with(arena, opened, parts[0], parts[1]);
        } else if (!result) {
            result = program_step(arena, stage, term);
        }
        table_put(arena, &stepped, VECTOR_POP(pending), result && result != opened ? result : term);
    }
    return table_get(&stepped, program);
}
