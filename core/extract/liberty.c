#include "core/extract/liberty.h"

#include "core/kernel/kernel.h"

static const RewriteRule SAME_SUM = {"η for sums",
                                     "case M of {Left(a) → Left(a); Right(b) → Right(b)} ⇒ M"};
static const RewriteRule SAME_BOOLEAN = {"η at type 2", "λb. case b of {L → L; R → R} ⇒ λb. b"};
static const RewriteRule IN_PLACE = {"placing a branch",
                                     "(λx. M) N ⇒ M[N/x], for a case of an induction"};
static const RewriteRule PARAMETERS = {
    "taking parameters", "f x = M ⇒ f x z = M z, where M is a case between functions"};

Liberty liberty_at(const Table *liberties, const Derivation *derivation) {
    const Liberty *liberty = liberties && derivation ? table_get(liberties, derivation) : NULL;
    return liberty ? *liberty : (Liberty){LIBERTY_NONE};
}

static void allow(Arena *arena, Table *liberties, const Program *at, LibertyKind kind) {
    table_put(arena, liberties, at->origin, arena_copy(arena, &(Liberty){kind}, sizeof(Liberty)));
}

/* ep makes the clause C(a) → (λu. C(u)) a, or for a Harrop disjunct C(a) → C(Nil). */
static bool rebuilds(const Program *cases, Constructor constructor, bool harrop) {
    const Program *clause = program_clause(cases, constructor);
    const Program *body = clause ? clause->child[0] : NULL;
    if (body && !harrop)
        body = program_is_let(body) ? body->child[0]->child[0] : NULL;
    return body && program_is_constructor(body, constructor) &&
           (harrop ? program_is_constructor(body->child[0], CONSTRUCTOR_NIL)
                   : is_variable(body->child[0], 0));
}

static bool is_same_case(const Program *program, bool harrop) {
    return is(program, PROGRAM_CASE) && program->origin &&
           inference(program->origin)->rule == RULE_OR_ELIM &&
           rebuilds(program, CONSTRUCTOR_LEFT, harrop) &&
           rebuilds(program, CONSTRUCTOR_RIGHT, harrop);
}

static size_t count_uses(const Program *program, size_t index) {
    if (!program || program->loose <= index)
        return 0;
    return is_variable(program, index) +
           count_uses(program->child[0], index + program_binds(program, 0)) +
           count_uses(program->child[1], index);
}

/* The step `induction` proves its branches outside the rule, and binds them with lets. Each was
 * written to run in its own case, so it goes back there even though that is under the recursion. */
static bool binds_branch(const Program *lambda) {
    const Inference *cut = lambda->origin ? inference(lambda->origin) : NULL;
    if (!cut || !cut->step || cut->rule != RULE_IMPLIES_INTRO)
        return false;
    const Inference *rule = cut;
    while (rule->rule == RULE_IMPLIES_INTRO)
        rule = inference(rule->premises[0]);
    return rule->rule == RULE_STRONG_INDUCTION && rule->step == cut->step &&
           count_uses(lambda->child[0], 0) == 1;
}

/* At type 2 only a whole function is rewritten: elsewhere such a case is half of a case on digits,
 * which reads better intact. */
static void find_in_function(Arena *arena, Table *liberties, const Program *lambda) {
    const Program *body = lambda->child[0];
    while (program_is_let(body) && is_variable(body->child[1], 0))
        body = body->child[0]->child[0];
    if (body->spelling == SPELLING_BOOLEAN && is_same_case(body, true) &&
        is_variable(body->child[0], 0))
        allow(arena, liberties, body, LIBERTY_SAME_CASE);
}

static void find_under(Arena *arena, Table *liberties, const Program *program, bool renames) {
    if (!program)
        return;
    if (is_same_case(program, false))
        allow(arena, liberties, program, LIBERTY_SAME_CASE);
    else if (is(program, PROGRAM_LAMBDA) && binds_branch(program))
        allow(arena, liberties, program, LIBERTY_IN_PLACE);
    else if (is(program, PROGRAM_LAMBDA) && !renames)
        find_in_function(arena, liberties, program);
    find_under(arena, liberties, program->child[0], rewrite_is_renaming(program));
    find_under(arena, liberties, program->child[1], false);
}

void find_liberties(Arena *arena, Table *liberties, const Program *raw) {
    find_under(arena, liberties, raw, false);
}

/* λz⃗. M z⃗, under the λs that the induction itself made. */
static const Program *take_parameters(Arena *arena, const Derivation *induction,
                                      const Program *program, const Liberty *liberty) {
    const size_t count = liberty->parameters;
    if (is(program, PROGRAM_LAMBDA) && program->origin == induction)
        return program_with(arena, program,
                            take_parameters(arena, induction, program->child[0], liberty), NULL);
    const Builder builder = {arena, induction};
    /* With the origin of the induction, they would be labelled as its own parameter is. */
    const Builder of_step = {arena, inference(induction)->premises[0]};
    program = program_shift(arena, program, 0, (int)count);
    for (size_t i = count; i-- > 0;)
        program = build_apply(builder, program, build_variable(of_step, i));
    for (size_t i = count; i-- > 0;)
        program = build_lambda(builder, liberty->names[i] ? liberty->names[i] : "z", program);
    return program;
}

const Program *take_liberty(Rewriter *rewriter, const Table *liberties, const Program *program,
                            const RewriteRule **rule) {
    const Liberty liberty = liberty_at(
        liberties, program_is_let(program) ? program->child[0]->origin : program->origin);
    if (liberty.kind == LIBERTY_SAME_CASE && is(program, PROGRAM_CASE)) {
        *rule = is_same_case(program, true) ? &SAME_BOOLEAN : &SAME_SUM;
        return program->child[0];
    }
    if (liberty.kind == LIBERTY_IN_PLACE && program_is_let(program)) {
        *rule = &IN_PLACE;
        return rewrite_let(rewriter, program);
    }
    *rule = &PARAMETERS;
    return liberty.kind == LIBERTY_PARAMETERS && is(program, PROGRAM_REC)
               ? program_with(
                     rewriter->arena, program,
                     take_parameters(rewriter->arena, program->origin, program->child[0], &liberty),
                     NULL)
               : NULL;
}
