/* ep for the rules of when and conc. */
#include "core/extract/concurrent.h"

#include "core/extract/extraction.h"
#include "core/extract/labels.h"
#include "core/extract/notation.h"
#include "core/logic/substitute.h"

static const Program *amb(Builder builder, const Program *first, const Program *second) {
    return build_constructor(builder, CONSTRUCTOR_AMB, SPELLING_PLAIN, first, second);
}

/* case M of {L → L; R → R} */
static const Program *restricted(Builder builder, const Program *answer) {
    static const char *const names[] = {"a", "b"};
    const Program *right =
        build_clause(builder, CONSTRUCTOR_RIGHT, &names[1], build_boolean(builder, true), NULL);
    return build_case(
        builder, SPELLING_BOOLEAN, answer,
        build_clause(builder, CONSTRUCTOR_LEFT, names, build_boolean(builder, false), right));
}

const Program *build_wait_for(Builder builder, Head head, Spelling spelling, const Program *awaited,
                              const Program *sequel) {
    static const Constructor ranges[][2] = {[HEAD_NIL] = {CONSTRUCTOR_NIL, CONSTRUCTOR_NIL},
                                            [HEAD_SUM] = {CONSTRUCTOR_LEFT, CONSTRUCTOR_RIGHT},
                                            [HEAD_PAIR] = {CONSTRUCTOR_PAIR, CONSTRUCTOR_PAIR}};
    return build_wait(builder, spelling, ranges[head][0], ranges[head][1], awaited, sequel);
}

/* a ▷ f a, for the variables with these indices. If B is Harrop f takes no argument, and if the
 * conclusion of the second premise is, f is Nil. */
static const Program *go_on(Extraction *extraction, Builder builder, size_t a, size_t f) {
    Logic *logic = logic_of(extraction);
    const Formula *arrow =
        formula_expose(logic, conclusion(inference(builder.origin)->premises[1]));
    if (arrow->kind != FORMULA_IMPLIES) /* past a limit */
        return build_bottom(builder);
    const Head head = formula_head(logic, arrow->left, extraction->constants);
    const Program *sequel = build_variable(builder, f);
    if (head != HEAD_NIL && !is_harrop(extraction, arrow))
        sequel = build_apply(builder, sequel, build_variable(builder, a));
    return build_wait_for(builder, head,
                          sum_spelling(extraction, formula_expose(logic, arrow->left)),
                          build_variable(builder, a), sequel);
}

/* (λa f. a ▷ f a) M N, or for conc (λc f. case c of {Amb(a, b) → Amb(a ▷ f a, b ▷ f b)}) M N */
static const Program *extract_bind(Extraction *extraction, Builder builder, size_t binders) {
    static const char *const sides[] = {"a", "b"};
    const Inference *last = inference(builder.origin);
    const Inference *sequel = inference(last->premises[1]);
    const bool races = last->rule == RULE_CONC_BIND;
    const Program *body =
        races ? build_case(builder, SPELLING_PLAIN, build_variable(builder, 1),
                           build_clause(builder, CONSTRUCTOR_AMB, sides,
                                        amb(builder, go_on(extraction, builder, 1, 2),
                                            go_on(extraction, builder, 0, 2)),
                                        NULL))
              : go_on(extraction, builder, 1, 0);
    const Program *bind =
        build_lambda(builder, races ? "c" : "a", build_lambda(builder, "f", body));
    if (!races && last->step && sequel->rule == RULE_IMPLIES_INTRO)
        bind = program_labelled(
            builder.arena, bind, 0,
            assumption_label(logic_of(extraction), sequel->assumption, extraction->constants));
    const Program *source =
        build_apply(builder, bind, extract(extraction, last->premises[0], binders));
    return build_apply(builder, source, extract(extraction, last->premises[1], binders));
}

const Program *extract_concurrent(Extraction *extraction, const Derivation *derivation,
                                  size_t binders) {
    const Inference *last = inference(derivation);
    const Builder builder = {logic_of(extraction)->arena, derivation};
    if (last->rule == RULE_NEVER)
        return build_bottom(builder);
    if (last->rule == RULE_WHEN_BIND || last->rule == RULE_CONC_BIND)
        return extract_bind(extraction, builder, binders);
    const Program *first = extract(extraction, last->premises[0], binders);
    switch (last->rule) {
    case RULE_RESTRICT: return restricted(builder, first);
    case RULE_CONC_RETURN: return amb(builder, first, build_bottom(builder));
    case RULE_RACE: return amb(builder, first, extract(extraction, last->premises[1], binders));
    default: return first;
    }
}
