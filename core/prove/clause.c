#include "core/prove/clause.h"

#include "core/derive/derived.h"
#include "core/logic/occurrence.h"
#include "core/prove/either.h"

static bool is_variable(const Variable *variable, const void *wanted) {
    return variable == wanted;
}

/* The argument that an equation can be solved for, so that no solution holds a solved one. */
static const Variable *solvable(Logic *logic, const Clauses *clauses, const Clause *clause,
                                const Formula *formula) {
    if (formula->kind != FORMULA_ATOM || formula->predicate != logic->equals ||
        formula->arguments.items[0]->kind != TERM_VARIABLE)
        return NULL;
    const Variable *variable = formula->arguments.items[0]->variable;
    bool fits = false;
    for (size_t i = 0; i < clauses->arguments.count; i++)
        fits |= clauses->arguments.items[i] == variable;
    for (size_t i = 0; fits && i < clause->pieces.count; i++) {
        const Piece earlier = clause->pieces.items[i];
        fits = earlier.kind != PIECE_SOLVED || (!formula_mentions(earlier.formula, variable) &&
                                                !formula_mentions(formula, earlier.variable));
    }
    return fits && !term_has_free(formula->arguments.items[1], is_variable, variable) ? variable
                                                                                      : NULL;
}

static void add_pieces(Logic *logic, const Clauses *clauses, Clause *clause,
                       const Formula *formula) {
    Piece piece = {PIECE_OTHER, formula, solvable(logic, clauses, clause, formula)};
    if (piece.variable)
        piece.kind = PIECE_SOLVED;
    else if (formula->kind == FORMULA_ATOM && formula->predicate == clauses->self)
        piece.kind = PIECE_RECURSIVE;
    else if (formula->kind == FORMULA_AND && formula->notation == NOTATION_PLAIN)
        piece.kind = PIECE_BOTH;
    else if (formula->kind == FORMULA_EXISTS && !formula_either(formula).is_nc)
        piece = (Piece){PIECE_SOME, formula,
                        variable_new(logic, formula->variable->name, formula->variable->sort)};
    const size_t place = clause->pieces.count;
    VECTOR_PUSH(logic->arena, clause->pieces, piece);
    if (piece.kind == PIECE_SOME && logic_spend(logic))
        add_pieces(logic, clauses, clause,
                   formula_instance(logic, formula, term_variable(logic, piece.variable)));
    if (piece.kind == PIECE_BOTH) {
        add_pieces(logic, clauses, clause, formula->left);
        clause->pieces.items[place].second = clause->pieces.count;
        add_pieces(logic, clauses, clause, formula->right);
    }
}

/* Reads I(x − c) as I(n), with n + c for x. */
static bool read_as_successor(Logic *logic, const Clauses *clauses, Clause *clause) {
    const Piece only = clause->pieces.items[0];
    if (only.kind != PIECE_RECURSIVE || clauses->arguments.count != 1)
        return false;
    const Term *below = only.formula->arguments.items[0];
    if (below->kind != TERM_APPLICATION || below->function->operation != OPERATION_SUBTRACT ||
        below->arguments.items[0]->kind != TERM_VARIABLE ||
        below->arguments.items[0]->variable != clauses->arguments.items[0] ||
        below->arguments.items[1]->kind != TERM_NUMERAL)
        return false;
    const Variable *smaller = variable_new(logic, "n", logic->real);
    const Term *term = term_variable(logic, smaller);
    clause->below = below;
    clause->shape = term_operate(logic, OPERATION_ADD, term, below->arguments.items[1]);
    clause->values = (Terms){1, arena_copy(logic->arena, &clause->shape, sizeof(Term *))};
    clause->solutions = bind_terms(logic, clauses->arguments, clause->values, NULL);
    VECTOR_PUSH(logic->arena, clause->variables, smaller);
    VECTOR_PUSH(logic->arena, clause->premises,
                (Piece){PIECE_RECURSIVE, formula_atom(logic, clauses->self, (Terms){1, &term})});
    return true;
}

static const Term *solution_for(const Clause *clause, const Variable *argument) {
    for (size_t i = 0; i < clause->pieces.count; i++)
        if (clause->pieces.items[i].kind == PIECE_SOLVED &&
            clause->pieces.items[i].variable == argument)
            return clause->pieces.items[i].formula->arguments.items[1];
    return NULL;
}

static void solve(Logic *logic, const Clauses *clauses, Clause *clause) {
    const Variables arguments = clauses->arguments;
    const Term **values = ARENA_ARRAY(logic->arena, const Term *, arguments.count);
    for (size_t i = 0; i < arguments.count; i++) {
        values[i] = solution_for(clause, arguments.items[i]);
        if (!values[i]) {
            values[i] = term_variable(logic, arguments.items[i]);
            VECTOR_PUSH(logic->arena, clause->variables, arguments.items[i]);
        }
    }
    clause->argument_count = clause->variables.count;
    clause->values = (Terms){arguments.count, values};
    clause->solutions = bind_terms(logic, arguments, clause->values, NULL);
    for (size_t i = 0; i < clause->pieces.count; i++) {
        const Piece piece = clause->pieces.items[i];
        if (piece.kind == PIECE_SOME)
            VECTOR_PUSH(logic->arena, clause->variables, piece.variable);
        else if (piece.kind >= PIECE_RECURSIVE)
            VECTOR_PUSH(
                logic->arena, clause->premises,
                (Piece){piece.kind, formula_substitute(logic, piece.formula, clause->solutions)});
        else if (piece.kind == PIECE_SOLVED && !clause->shape &&
                 piece.formula->arguments.items[1]->kind != TERM_VARIABLE)
            clause->shape = piece.formula->arguments.items[1];
    }
}

static const Fork *fork_of(Logic *logic, Clauses *clauses, const Formula *formula) {
    Fork *fork = ARENA_NEW(logic->arena, Fork);
    *fork = (Fork){formula, .first = clauses->list.count};
    const Either sides = formula_either(formula);
    if (sides.left) {
        fork->sides[0] = fork_of(logic, clauses, sides.left);
        fork->sides[1] = fork_of(logic, clauses, sides.right);
        return fork;
    }
    Clause clause = {0};
    add_pieces(logic, clauses, &clause, formula);
    if (!read_as_successor(logic, clauses, &clause))
        solve(logic, clauses, &clause);
    VECTOR_PUSH(logic->arena, clauses->list, clause);
    return fork;
}

bool clauses_of(Logic *logic, const Predicate *fixed_point, Clauses *clauses) {
    const Predicate *self =
        predicate_declare(logic, PREDICATE_VARIABLE, fixed_point->name, fixed_point->arity);
    const Predicate *unfolded = operator_apply(logic, fixed_point, self);
    *clauses = (Clauses){fixed_point, self, unfolded->variables};
    clauses->root = fork_of(logic, clauses, unfolded->body);
    return !logic->fault;
}

const Substitution *clauses_bind(Logic *logic, const Clauses *clauses, const Predicate *predicate,
                                 const Substitution *rest) {
    return bind_predicates(logic, (Predicates){1, &clauses->self}, (Predicates){1, &predicate},
                           rest);
}

const char *clause_name(const Clause *clause) {
    return clause->shape && term_is_constructed(clause->shape) ? clause->shape->function->name
                                                               : NULL;
}

/* The constructor of the first such equation among the conjuncts, under any ∃s. */
static const Function *constructor_in(const Logic *logic, const Formula *formula) {
    if (formula->kind == FORMULA_EXISTS)
        return constructor_in(logic, formula->body);
    if (formula->kind == FORMULA_AND) {
        const Function *first = constructor_in(logic, formula->left);
        return first ? first : constructor_in(logic, formula->right);
    }
    return formula->kind == FORMULA_ATOM && formula->predicate == logic->equals &&
                   term_is_constructed(formula->arguments.items[1])
               ? formula->arguments.items[1]->function
               : NULL;
}

const Formula *disjunct_called(Logic *logic, const Formula *either, const char *name) {
    const Formula *exposed = formula_expose(logic, either);
    const Either sides = formula_either(exposed);
    if (!name || !logic_spend(logic))
        return NULL;
    if (!sides.left) {
        const Function *constructor = constructor_in(logic, exposed);
        return constructor && text_equal(constructor->name, name) ? either : NULL;
    }
    const Formula *first = disjunct_called(logic, sides.left, name);
    return first ? first : disjunct_called(logic, sides.right, name);
}

/* The disjunct of a clause, from its premises, which end the context. */
static const Derivation *prove_disjunct(Kernel *kernel, const Assumption *context,
                                        const Clause *clause, const Substitution *instance) {
    Logic *logic = kernel->logic;
    const size_t count = clause->pieces.count;
    const Derivation **proved = ARENA_ARRAY(logic->arena, const Derivation *, count + 1);
    const Assumption *premise = context;
    for (size_t i = count; i-- > 0;) {
        const Piece piece = clause->pieces.items[i];
        if (piece.kind == PIECE_BOTH) {
            proved[i] = kernel_and_intro(kernel, proved[i + 1], proved[piece.second]);
        } else if (piece.kind == PIECE_SOME) {
            proved[i] =
                kernel_exists_intro(kernel, formula_substitute(logic, piece.formula, instance),
                                    term_variable(logic, piece.variable), proved[i + 1]);
        } else if (piece.kind == PIECE_SOLVED) {
            proved[i] = kernel_reflexivity(kernel, context, piece.formula->arguments.items[1]);
        } else {
            proved[i] = kernel_assumption(kernel, context, premise);
            premise = hypothesis(premise)->outer;
        }
    }
    if (!clause->below || !proved[0])
        return proved[0];
    const Formula *wanted = formula_substitute(logic, clause->pieces.items[0].formula, instance);
    if (logic->fault)
        return NULL;
    const Formula *same =
        formula_relate(logic, logic->equals, conclusion(proved[0])->arguments.items[0],
                       wanted->arguments.items[0]);
    return kernel_congruence(kernel, wanted->predicate, proved[0],
                             derive_by_arith(kernel, context, same));
}

static const Derivation *inject(Kernel *kernel, const Fork *fork, size_t number,
                                const Substitution *instance, const Derivation *disjunct) {
    if (!fork->sides[0])
        return disjunct;
    const bool right = number >= fork->sides[1]->first;
    return either_intro(kernel, formula_substitute(kernel->logic, fork->formula, instance),
                        right ? RULE_OR_RIGHT : RULE_OR_LEFT,
                        inject(kernel, fork->sides[right], number, instance, disjunct));
}

static const Derivation *derive_clause(Kernel *kernel, const Assumption *context,
                                       const Clauses *clauses, size_t number) {
    Logic *logic = kernel->logic;
    const Clause *clause = &clauses->list.items[number];
    const Substitution *instance =
        clauses_bind(logic, clauses, clauses->fixed_point, clause->solutions);
    for (size_t i = 0; i < clause->premises.count; i++)
        context =
            kernel_suppose(kernel, context, text_format(logic->arena, "h%zu", i + 1),
                           formula_substitute(logic, clause->premises.items[i].formula, instance));
    const Derivation *derivation = kernel_implies_elim(
        kernel,
        derive_instance(kernel, kernel_closure(kernel, context, clauses->fixed_point),
                        clause->values),
        inject(kernel, clauses->root, number, instance,
               prove_disjunct(kernel, context, clause, instance)));
    for (size_t i = 0; i < clause->premises.count; i++)
        derivation = kernel_implies_intro(kernel, derivation);
    for (size_t i = clause->variables.count; i-- > 0;)
        derivation = kernel_forall_intro(kernel, clause->variables.items[i], derivation);
    return derivation;
}

/* The one clause with this name or number, or else the count. */
static size_t clause_called(Arena *arena, const Clauses *clauses, const char *text) {
    size_t found = 0;
    size_t hits = 0;
    for (size_t i = 0; i < clauses->list.count; i++) {
        const char *name = clause_name(&clauses->list.items[i]);
        if ((name && text_equal(name, text)) ||
            text_equal(text_format(arena, "%zu", i + 1), text)) {
            found = i;
            hits++;
        }
    }
    return hits == 1 ? found : clauses->list.count;
}

static void list_clauses(const Task *task, const Clauses *clauses) {
    Arena *arena = task->logic->arena;
    for (size_t i = 0; i < clauses->list.count && i < MOST_DETAILS; i++) {
        const char *name = clause_name(&clauses->list.items[i]);
        if (!name || clause_called(arena, clauses, name) != i)
            name = text_format(arena, "%zu", i + 1);
        const Derivation *clause = derive_clause(task->kernel, task->scope.context, clauses, i);
        if (clause)
            add_detail(task, "clause",
                       text_format(arena, "%s.%s : %s", clauses->fixed_point->name, name,
                                   task_text(task, conclusion(clause))));
    }
}

/* clause := predicate "." (constructor | number) */
const Derivation *parse_clause(const Task *task, Parser *parser) {
    Scanner *scanner = &parser->scanner;
    const Token *start = scan_peek(scanner, 0);
    const Predicate *predicate = parse_predicate(parser, NULL);
    scan_expect(scanner, ".");
    if (!predicate_is(predicate, DEFINITION_LEAST))
        scan_fail(scanner, start, "only a predicate defined with :=mu has clauses");
    Clauses clauses;
    if (scanner->fault || !clauses_of(task->logic, predicate, &clauses))
        return NULL;
    const Token *name = scan_next(scanner);
    const size_t number = clause_called(task->logic->arena, &clauses, name->text);
    if (number < clauses.list.count)
        return derive_clause(task->kernel, task->scope.context, &clauses, number);
    scan_fail(scanner, start, "%s has no one clause called '%s'", predicate->name, name->text);
    list_clauses(task, &clauses);
    return NULL;
}
