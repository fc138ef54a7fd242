#include "tests/support/programs.h"

#include "core/program/print.h"
#include "tests/support/suite.h"

#include <ctype.h>

static const char *const DEFINITIONS[][2] = {
    {"minus p", "case head p of {-1 -> 1; 0 -> 0; 1 -> -1} : minus (tail p)"},
    {"sgh p", "case head p of {-1 -> L; 1 -> R; 0 -> sgh (tail p)}"},
    {"sgt p", "case head p of {-1 -> tail p; 1 -> minus (tail p); 0 -> 1 : sgt (tail p)}"},
    {"stog p", "sgh p : stog (sgt p)"},
    {"inv a", "case a of {L -> R; R -> L}"},
    {"nh q", "inv (head q) : tail q"},
    {"stog_fused p", "case head p of {-1 -> L : stog_fused (tail p);"
                     "1 -> R : nh (stog_fused (tail p));"
                     "0 -> let q = stog_fused (tail p) in head q : R : nh (tail q)}"},
    {"plus n m", "case m of {Left(a) -> n; Right(b) -> Right(plus n b)}"},
};

const ProgramScope *paper_scope(void) {
    static ProgramScope scope;
    Arena *arena = test_arena();
    Diagnostics diagnostics = {.arena = arena};
    for (size_t i = scope.globals.table.count; i < COUNT_OF(DEFINITIONS); i++) {
        ProgramHead head;
        ck_assert(
            parse_program_head(&diagnostics, snippet_new(arena, "head", DEFINITIONS[i][0]), &head));
        const Program *body = parse_program_definition(
            &diagnostics, &scope, &head, snippet_new(arena, "body", DEFINITIONS[i][1]));
        ck_assert_ptr_nonnull(body);
        Global *global = ARENA_NEW(arena, Global);
        *global = (Global){head.name, GLOBAL_HAND_WRITTEN, {body, body}};
        names_put(arena, &scope.globals, head.name, global);
    }
    return &scope;
}

const Program *program_of(const char *text) {
    Diagnostics diagnostics = {.arena = test_arena()};
    const Program *program =
        parse_program(&diagnostics, paper_scope(), snippet_new(test_arena(), "test", text));
    ck_assert_msg(program, "%.500s: %s", text, program ? "" : diagnostics.list.items[0]->message);
    return program;
}

const char *program_text(const Program *program) {
    Layout layout = {.arena = test_arena()};
    print_program(&layout, program, (PrintOptions){0});
    return layout_string(&layout, ONE_LINE);
}

const char *canonical_text(const Program *program) {
    const char *core = program_core_text(test_arena(), program, STAGE_RAW);
    ck_assert_ptr_nonnull(core);
    char *text = text_copy(test_arena(), core);
    for (char *c = text; *c; c++)
        if (islower((unsigned char)c[0]) && isdigit((unsigned char)c[1]))
            *c = 'x';
    return text;
}

static const char *const NAMES[] = {"a", "a", "b", "sgh", "head", "_"};

static const Program *random_term(uint64_t *seed, unsigned size, unsigned depth);

static const Program *random_leaf(uint64_t *seed, unsigned depth) {
    static const char *const leaves[] = {"Nil",    "L",     "R",      "-1",  "0",       "1",
                                         "bot",    "nat 2", "sd 1/3", "inv", "minus",   "1...",
                                         "\\x. x", "sgh",   "plus",   "nh",  "\\x. x x"};
    if (depth && random_below(seed, 4))
        return build_variable((Builder){test_arena()}, random_below(seed, depth));
    return program_of(leaves[random_below(seed, COUNT_OF(leaves))]);
}

static const Program *random_lambda(uint64_t *seed, unsigned size, unsigned depth) {
    const char *name = NAMES[random_below(seed, COUNT_OF(NAMES))];
    return build_lambda((Builder){test_arena()}, name, random_term(seed, size, depth + 1));
}

/* Any but the one that needs a definition behind it. */
static Spelling random_spelling(uint64_t *seed) {
    const Spelling spelling = random_below(seed, SPELLING_STREAM + 1);
    return spelling == SPELLING_NAMED ? SPELLING_TAG : spelling;
}

static const Program *random_case(uint64_t *seed, unsigned size, unsigned depth) {
    const Builder builder = {test_arena()};
    const Program *clauses = NULL;
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT; constructor++)
        if (random_below(seed, 8)) {
            const char *const *names = NAMES + random_below(seed, COUNT_OF(NAMES) - 1);
            const unsigned inner = depth + constructor_arity(constructor);
            clauses = build_clause(builder, constructor, names, random_term(seed, size / 4, inner),
                                   clauses);
        }
    const Spelling spelling = random_spelling(seed);
    /* The pattern x :: l hides whether its pair is ⊥, so it is tried on typed programs only. */
    return build_case(builder, spelling == SPELLING_LIST ? SPELLING_NATURAL : spelling,
                      random_term(seed, size / 3, depth), clauses);
}

static const Program *random_pair(uint64_t *seed, unsigned size, unsigned depth) {
    const Spelling spelling = random_spelling(seed);
    const Program *first = random_term(seed, size / 2, depth);
    return build_constructor((Builder){test_arena()}, CONSTRUCTOR_PAIR, spelling, first,
                             random_term(seed, size / 2, depth));
}

/* Most terms drawn evenly get stuck at once, so redexes and recursive streams are favoured. */
static const Program *random_term(uint64_t *seed, unsigned size, unsigned depth) {
    const Builder builder = {test_arena()};
    if (size <= 1)
        return random_leaf(seed, depth);
    const unsigned share = 1 + random_below(seed, size - 1);
    const unsigned choice = random_below(seed, 24);
    if (choice < 4)
        return random_case(seed, size, depth);
    if (choice < 8)
        return random_pair(seed, size, depth);
    if (choice < 10)
        return build_rec(builder, build_lambda(builder, "s", random_pair(seed, size, depth + 1)));
    if (choice < 18) {
        const Program *function =
            choice < 16 ? random_lambda(seed, share, depth) : random_term(seed, share, depth);
        return build_apply(builder, function, random_term(seed, size - share, depth));
    }
    const Program *inner =
        choice < 20 ? random_lambda(seed, size - 1, depth) : random_term(seed, size - 1, depth);
    if (choice == 18)
        return inner;
    if (choice < 21)
        return build_rec(builder, inner);
    if (choice == 21)
        return build_projection(builder, (int)(share % 2), inner);
    return build_constructor(builder, CONSTRUCTOR_LEFT + choice % 2, random_spelling(seed), inner,
                             NULL);
}

const Program *random_program(uint64_t *seed, unsigned size) {
    return random_term(seed, size, 0);
}

static const Program *with_races(uint64_t *seed, const Program *program) {
    const Builder builder = {test_arena()};
    if (!program || !program->child[0])
        return program;
    const Program *first = with_races(seed, program->child[0]);
    const Program *second = with_races(seed, program->child[1]);
    if (program_is_constructor(program, CONSTRUCTOR_PAIR) && !random_below(seed, 3))
        return build_constructor(builder, CONSTRUCTOR_AMB, SPELLING_PLAIN, first, second);
    if (program->kind == PROGRAM_CONSTRUCTOR && !random_below(seed, 2)) {
        const Program *rival = random_term(seed, 1 + random_below(seed, 12), 0);
        const bool leads = random_below(seed, 2);
        first = build_constructor(builder, CONSTRUCTOR_AMB, SPELLING_PLAIN, leads ? rival : first,
                                  leads ? first : rival);
    }
    return program_with(builder.arena, program, first, second);
}

const Program *random_racing_program(uint64_t *seed, unsigned size) {
    const Program *first = with_races(seed, random_program(seed, size));
    return build_constructor((Builder){test_arena()}, CONSTRUCTOR_AMB, SPELLING_PLAIN, first,
                             with_races(seed, random_program(seed, size)));
}
