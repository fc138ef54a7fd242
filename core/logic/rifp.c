#include "core/logic/rifp.h"

#include "core/logic/substitute.h"

static const struct {
    const char *name;
    size_t arity;
} FORMERS[FORMER_CASE] = {
    [FORMER_NIL] = {"Nil", 0},   [FORMER_LEFT] = {"Left", 1}, [FORMER_RIGHT] = {"Right", 1},
    [FORMER_PAIR] = {"Pair", 2}, [FORMER_BOTTOM] = {"⊥", 0},  [FORMER_LAMBDA] = {"λ", 1},
    [FORMER_APPLY] = {"@", 2},   [FORMER_REC] = {"rec", 1},   [FORMER_UNIT] = {"1", 0},
    [FORMER_SUM] = {"+", 2},     [FORMER_PRODUCT] = {"×", 2}, [FORMER_ARROW] = {"⇒", 2},
    [FORMER_FIX] = {"fix", 1},   [FORMER_AMB] = {"Amb", 2},   [FORMER_RACE] = {"A", 1},
};

size_t former_arity(Former former) {
    return FORMERS[former].arity;
}

bool sort_is_of_rifp(const Logic *logic, const Sort *sort) {
    return logic->rifp && (sort == &logic->rifp->program || sort == &logic->rifp->type);
}

unsigned function_binds(const Function *function, size_t place) {
    if (function->former != FORMER_CASE)
        return function->former == FORMER_LAMBDA || function->former == FORMER_FIX;
    for (Former former = FORMER_NIL; place > 0 && former_is_constructor(former); former++)
        if ((function->clauses & constructor_bit(former)) && --place == 0)
            return (unsigned)former_arity(former);
    return 0;
}

/* Its arguments are of its own sort. */
static Function *former_new(Arena *arena, const char *name, Former former, size_t count,
                            const Sort *sort) {
    const Sort **sorts = ARENA_ARRAY(arena, const Sort *, count);
    for (size_t i = 0; i < count; i++)
        sorts[i] = sort;
    const Function function = {name, OPERATION_DECLARED, {count, sorts}, sort, .former = former};
    return arena_copy(arena, &function, sizeof function);
}

const Term *term_form(Logic *logic, Former former, const Term *first, const Term *second) {
    const Term *parts[] = {first, second};
    return term_apply(logic, logic->rifp->formers[former], (Terms){former_arity(former), parts});
}

const Term *term_case(Logic *logic, ConstructorSet clauses, const Term *const *parts) {
    const Function *function = logic->rifp->cases[clauses];
    return term_apply(logic, function, (Terms){function->arity.count, parts});
}

static size_t count_of(ConstructorSet set) {
    return set ? (set & 1U) + count_of(set >> 1U) : 0;
}

size_t case_clause(const Term *cases, Former constructor) {
    const ConstructorSet clauses = term_former(cases) == FORMER_CASE ? cases->function->clauses : 0;
    return former_is_constructor(constructor) && (clauses & constructor_bit(constructor))
               ? 1 + count_of(clauses & (constructor_bit(constructor) - 1))
               : 0;
}

const Term *term_index(Logic *logic, const Sort *sort, size_t index) {
    Rifp *rifp = logic->rifp;
    const bool of_types = sort == &rifp->type;
    while (rifp->indices[of_types].count <= index) {
        Function *function =
            former_new(rifp->home, "#", FORMER_INDEX, 0, of_types ? &rifp->type : &rifp->program);
        function->index = (unsigned)rifp->indices[of_types].count;
        VECTOR_PUSH(rifp->home, rifp->indices[of_types], function);
    }
    return term_apply(logic, rifp->indices[of_types].items[index], (Terms){0});
}

const Term *term_name(Logic *logic, const char *name, const Term *program, const void *source) {
    if ((program->loose || program->youngest || program->sort != &logic->rifp->program) &&
        !logic->fault)
        logic->fault = "only a closed program can have a name";
    Function *function = former_new(logic->arena, name, FORMER_NAME, 0, &logic->rifp->program);
    function->definiens = program;
    function->source = source;
    return term_apply(logic, function, (Terms){0});
}

/* Gives the loose indices from `depth` on their values if there are any, and else shifts them. */
static const Term *reindex(Logic *logic, const Term *term, unsigned depth, Terms values,
                           unsigned by) {
    if (term->loose <= depth || !logic_spend(logic))
        return term;
    if (term_former(term) == FORMER_INDEX) {
        const size_t index = term->function->index;
        return index - depth < values.count ? values.items[values.count - 1 - (index - depth)]
                                            : term_index(logic, term->sort, index + by);
    }
    const Term **parts = ARENA_ARRAY(logic->arena, const Term *, term->arguments.count);
    for (size_t i = 0; i < term->arguments.count; i++)
        parts[i] = reindex(logic, term_part(term, i), depth + function_binds(term->function, i),
                           values, by);
    return term_with(logic, term, parts);
}

const Term *term_open(Logic *logic, const Term *body, Terms values) {
    bool closed = body->loose <= values.count;
    for (size_t i = 0; i < values.count; i++)
        closed = closed && !values.items[i]->loose;
    if (!closed && !logic->fault)
        logic->fault = "a binder is opened inside another";
    return reindex(logic, body, 0, values, 0);
}

const Term *term_shift(Logic *logic, const Term *term, unsigned by) {
    return by ? reindex(logic, term, 0, (Terms){0}, by) : term;
}

const Term *term_close(Logic *logic, const Term *term, Terms variables) {
    const Substitution *indices = NULL;
    for (size_t i = 0; i < variables.count && !logic->fault; i++)
        indices = bind_term(logic, variables.items[i]->variable,
                            term_index(logic, variables.items[i]->sort, variables.count - 1 - i),
                            indices);
    return term_substitute(logic, term, indices);
}

const Term *term_bind(Logic *logic, const Term *variable, const Term *body) {
    return term_form(logic, variable->sort == &logic->rifp->type ? FORMER_FIX : FORMER_LAMBDA,
                     term_close(logic, body, (Terms){1, &variable}), NULL);
}

const Term *type_unroll(Logic *logic, const Term *fixed) {
    return term_open(logic, term_part(fixed, 0), (Terms){1, &fixed});
}

/* Whether an index occurs where it may not: anywhere, unless the place is `positive`. */
static bool offends(const Term *type, unsigned index, bool positive) {
    const Former former = term_former(type);
    if (type->loose <= index || former == FORMER_INDEX)
        return !positive && type->loose == index + 1;
    for (size_t i = 0; i < type->arguments.count; i++)
        if (offends(term_part(type, i), index + function_binds(type->function, i),
                    positive && former != FORMER_NONE && (former != FORMER_ARROW || i == 1)))
            return true;
    return false;
}

bool type_may_be_fixed(const Term *body) {
    const Term *core = body;
    unsigned index = 0;
    for (; term_former(core) == FORMER_FIX; core = term_part(core, 0))
        index++;
    return !(term_former(core) == FORMER_INDEX && core->function->index == index) &&
           !offends(body, 0, true);
}

const Term *term_fresh(Logic *logic, const char *name, const Sort *sort) {
    const Variable *variable = variable_new(logic, name, sort);
    const Term term = {
        TERM_VARIABLE, {1, 1}, sort, .variable = variable, .youngest = variable->birth};
    return arena_copy(logic->arena, &term, sizeof term); /* a variable even after a fault */
}

const Term *program_fresh(Logic *logic, const char *name) {
    return term_fresh(logic, name, &logic->rifp->program);
}

const Term *type_fresh(Logic *logic, const char *name) {
    return term_fresh(logic, name, &logic->rifp->type);
}

const Term *term_call(Logic *logic, const Term *function, const Term *argument) {
    return term_form(logic, FORMER_APPLY, function, argument);
}

const Term *constructor_fresh(Logic *logic, Former constructor, const char *name) {
    const Term *first = program_fresh(logic, name);
    return term_form(logic, constructor, first, program_fresh(logic, name));
}

const Formula *formula_equation(Logic *logic, const Term *left, const Term *right) {
    return formula_relate(logic, logic->equals, left, right);
}

const Formula *formula_typing(Logic *logic, const Term *program, const Term *type) {
    return formula_relate(logic, logic->rifp->has_type, program, type);
}

const Formula *formula_is_function(Logic *logic, const Term *program) {
    return formula_atom(logic, logic->rifp->is_function, (Terms){1, &program});
}

const Formula *formula_and(Logic *logic, const Formula *left, const Formula *right) {
    return formula_connect(logic, FORMULA_AND, left, right);
}

const Formula *formula_or(Logic *logic, const Formula *left, const Formula *right) {
    return formula_connect(logic, FORMULA_OR, left, right);
}

const Formula *formula_implies(Logic *logic, const Formula *left, const Formula *right) {
    return formula_connect(logic, FORMULA_IMPLIES, left, right);
}

const Formula *formula_iff(Logic *logic, const Formula *left, const Formula *right) {
    const Formula *forth = formula_implies(logic, left, right);
    return formula_written_as(logic, formula_and(logic, forth, formula_implies(logic, right, left)),
                              NOTATION_IFF);
}

const Formula *formula_for(Logic *logic, FormulaKind kind, Terms variables, const Formula *body) {
    for (size_t i = variables.count; i-- > 0 && !logic->fault;)
        body = formula_quantify(logic, kind, variables.items[i]->variable, body);
    return body;
}

const Formula *formula_all(Logic *logic, const Term *variable, const Formula *body) {
    return formula_for(logic, FORMULA_FORALL, (Terms){1, &variable}, body);
}

const Formula *formula_some(Logic *logic, const Term *variable, const Formula *body) {
    return formula_for(logic, FORMULA_EXISTS, (Terms){1, &variable}, body);
}

static Variables variables_of(Logic *logic, Terms terms) {
    const Variable **variables = ARENA_ARRAY(logic->arena, const Variable *, terms.count);
    for (size_t i = 0; i < terms.count; i++)
        variables[i] = terms.items[i]->kind == TERM_VARIABLE
                           ? terms.items[i]->variable
                           : variable_new(logic, "?", terms.items[i]->sort);
    return (Variables){terms.count, variables};
}

const Predicate *predicate_over(Logic *logic, Terms variables, const Formula *body) {
    return predicate_abstract(logic, variables_of(logic, variables), body);
}

Terms terms_and(Logic *logic, Terms terms, const Term *last) {
    const Term **all = ARENA_ARRAY(logic->arena, const Term *, terms.count + 1);
    for (size_t i = 0; i < terms.count; i++)
        all[i] = terms.items[i];
    all[terms.count] = last;
    return (Terms){terms.count + 1, all};
}

static const Predicate *define(Logic *logic, Definition draft, Terms variables) {
    draft.variables = variables_of(logic, variables);
    return predicate_defined(logic, definition_new(logic, draft), (Predicates){0});
}

static const Predicate *define_is_function(Logic *logic) {
    const Term *a = program_fresh(logic, "a");
    const Term *b = program_fresh(logic, "b");
    const Term *c = program_fresh(logic, "c");
    const Formula *body = formula_some(
        logic, b, formula_equation(logic, a, term_bind(logic, c, term_call(logic, b, c))));
    return define(logic, (Definition){"IsFun", DEFINITION_ABBREVIATION, .body = body},
                  (Terms){1, &a});
}

/* ∃a⃗ b⃗. a = C(a⃗) ∧ b = C(b⃗) ∧ X(a₁, b₁) ∧ … */
static const Formula *are_alike(Logic *logic, const Predicate *self, Terms sides,
                                Former constructor) {
    const Term *one = constructor_fresh(logic, constructor, "c");
    const Term *other = constructor_fresh(logic, constructor, "d");
    const Formula *parts = NULL;
    for (size_t i = one->arguments.count; i-- > 0;) {
        const Formula *part = formula_relate(logic, self, term_part(one, i), term_part(other, i));
        parts = parts ? formula_and(logic, part, parts) : part;
    }
    const Formula *body =
        formula_and(logic, formula_equation(logic, sides.items[0], one),
                    formula_and(logic, formula_equation(logic, sides.items[1], other), parts));
    return formula_for(logic, FORMULA_EXISTS, one->arguments,
                       formula_for(logic, FORMULA_EXISTS, other->arguments, body));
}

static const Predicate *define_bisimilar(Logic *logic) {
    const Term *const both[] = {program_fresh(logic, "a"), program_fresh(logic, "b")};
    const Terms sides = {2, both};
    const Predicate *self = predicate_declare(logic, PREDICATE_VARIABLE, "Bisimilar",
                                              arity_of(logic, variables_of(logic, sides)));
    const Formula *body = NULL;
    for (Former former = FORMER_NIL + CONSTRUCTORS_IN_ALL - 1; former > FORMER_NIL; former--) {
        const Formula *alike = are_alike(logic, self, sides, former);
        body = body ? formula_or(logic, alike, body) : alike;
    }
    body = formula_or(logic, formula_equation(logic, both[0], both[1]), body);
    return define(logic, (Definition){"Bisimilar", DEFINITION_GREATEST, .self = self, .body = body},
                  sides);
}

void rifp_init(Logic *logic, const char *program, const char *type) {
    Arena *arena = logic->arena;
    Rifp *rifp = logic->rifp = ARENA_NEW(arena, Rifp);
    *rifp = (Rifp){arena, {program}, {type}};
    for (Former former = FORMER_NIL; former < FORMER_CASE; former++)
        rifp->formers[former] =
            former_new(arena, FORMERS[former].name, former, former_arity(former),
                       former < FORMER_UNIT ? &rifp->program : &rifp->type);
    for (ConstructorSet set = 0; set < CONSTRUCTOR_SETS; set++) {
        Function *cases = former_new(arena, "case", FORMER_CASE, 1 + count_of(set), &rifp->program);
        cases->clauses = set;
        rifp->cases[set] = cases;
    }
    const Sort *const sorts[] = {&rifp->program, &rifp->type};
    rifp->has_type = predicate_declare(logic, PREDICATE_CONSTANT, ":",
                                       (Arity){2, arena_copy(arena, sorts, sizeof sorts)});
    rifp->is_function = define_is_function(logic);
    rifp->bisimilar = define_bisimilar(logic);
}
