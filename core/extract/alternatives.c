#include "core/extract/alternatives.h"

#include "core/base/limits.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"
#include "core/program/parse.h"
#include "core/program/typecheck.h"

enum { MOST_ALTERNATIVES = 64 };
enum { WORK_OF_A_CHOICE = 3 }; /* the limit on work also bounds memory */

typedef struct Namer {
    Logic *logic;
    Variables variables;
    Predicates constants;
    VECTOR(Choice *) alternatives;
    bool incomplete; /* an alternative has no name of its own */
} Namer;

static bool is_subject(const Namer *namer, const Term *term) {
    for (size_t i = 0; term->kind == TERM_VARIABLE && i < namer->variables.count; i++)
        if (term->variable == namer->variables.items[i])
            return true;
    return false;
}

static bool name_by_term(Arena *arena, Choice *alternative, const Term *term) {
    const bool applied = term->kind == TERM_APPLICATION;
    if (applied && term->function->operation == OPERATION_DECLARED && !term->function->body &&
        !program_word_is_reserved(term->function->name)) {
        alternative->name = term->function->name;
        return true;
    }
    const bool negative = applied && term->function->operation == OPERATION_NEGATE;
    term = negative ? term->arguments.items[0] : term;
    if (term->kind != TERM_NUMERAL || alternative->fields ||
        mpz_cmp_ui(mpq_denref(term->value), 1) != 0 ||
        mpz_cmp_ui(mpq_numref(term->value), LIMIT_NATURAL) > 0)
        return false;
    const long size = mpz_get_si(mpq_numref(term->value));
    alternative->is_number = true;
    alternative->number = negative ? -size : size;
    alternative->name = text_format(arena, "%s%ld", negative && size ? "−" : "", size);
    return true;
}

/* By the first equation among the conjuncts that says what the subject is. */
static bool name_by_equation(const Namer *namer, Choice *alternative, const Formula *formula) {
    while (formula->kind == FORMULA_EXISTS)
        formula = formula->body;
    if (formula->kind == FORMULA_AND)
        return name_by_equation(namer, alternative, formula->left) ||
               name_by_equation(namer, alternative, formula->right);
    if (formula->kind != FORMULA_ATOM || formula->predicate != namer->logic->equals)
        return false;
    for (int i = 0; i < 2; i++)
        if (is_subject(namer, formula->arguments.items[i]) &&
            name_by_term(namer->logic->arena, alternative, formula->arguments.items[1 - i]))
            return true;
    return false;
}

/* The disjunction that holds all the content of a formula, or NULL. */
static const Formula *disjunction_in(const Namer *namer, const Formula *formula) {
    for (;;) {
        formula = formula_expose(namer->logic, formula);
        if (formula->kind == FORMULA_EXISTS)
            formula = formula->body;
        else if (formula->kind != FORMULA_AND)
            return formula->kind == FORMULA_OR ? formula : NULL;
        else if (formula_is_harrop(formula->left, namer->constants))
            formula = formula->right;
        else if (formula_is_harrop(formula->right, namer->constants))
            formula = formula->left;
        else
            return NULL;
    }
}

static Choice *choice_of(Namer *namer, const Formula *formula, const Type *type,
                         const Choice *parent) {
    Arena *arena = namer->logic->arena;
    for (int i = 0; i < WORK_OF_A_CHOICE; i++)
        logic_spend(namer->logic);
    Choice *choice = arena_copy(arena, &(Choice){.parent = parent}, sizeof(Choice));
    choice->fields = type->kind != TYPE_UNIT;
    for (const Type *rest = type; rest->kind == TYPE_PRODUCT; rest = rest->right)
        choice->fields++;
    const bool named = parent && name_by_equation(namer, choice, formula);
    const Formula *either =
        !named && type->kind == TYPE_SUM && namer->alternatives.count < MOST_ALTERNATIVES
            ? disjunction_in(namer, formula)
            : NULL;
    if (either) {
        choice->sides[0] = choice_of(namer, either->left, type->left, choice);
        choice->sides[1] = choice_of(namer, either->right, type->right, choice);
        return choice;
    }
    namer->incomplete |= !named;
    for (size_t i = 0; named && i < namer->alternatives.count; i++) {
        const char *other = namer->alternatives.items[i]->name;
        namer->incomplete |= other && text_equal(other, choice->name);
    }
    VECTOR_PUSH(arena, namer->alternatives, choice);
    return choice;
}

/* Whether the signed digit is a value of the sum, and another one than the number of that name. */
static bool digit_misleads(Arena *arena, const Choice *sum, int digit) {
    const Program *inside = NULL;
    const Choice *reached = program_alternative(
        program_of_choice(arena, build_signed_digit((Builder){arena}, digit), sum), &inside);
    const Choice *meant = choice_of_number(sum, digit);
    return reached && meant && reached != meant && inside->constructor == CONSTRUCTOR_NIL;
}

/* A digit keeps its meaning wherever it fits, so the number 1 may have to be written +1. */
static bool tell_from_digits(const Namer *namer, const Choice *sum) {
    Arena *arena = namer->logic->arena;
    const bool signs = digit_misleads(arena, sum, 1);
    for (size_t i = 0; signs && i < namer->alternatives.count; i++) {
        Choice *alternative = namer->alternatives.items[i];
        if (alternative->number > 0)
            alternative->name = text_format(arena, "+%s", alternative->name);
    }
    return !digit_misleads(arena, sum, 0) && !digit_misleads(arena, sum, -1);
}

static bool has_word(const Namer *namer) {
    for (size_t i = 0; i < namer->alternatives.count; i++)
        if (!namer->alternatives.items[i]->is_number)
            return true;
    return false;
}

/* fix α. 1 + ρ × α */
static bool is_list(const Type *type, const Choice *sum) {
    return type->kind == TYPE_FIX && sum->sides[0] && !sum->sides[0]->fields &&
           sum->sides[1]->fields == 2 && type->right->right->right == type->left;
}

const Type *type_with_names(Logic *logic, const Predicate *predicate, Variables variables,
                            const Formula *body, Predicates constants, const Type *type) {
    const bool recursive = predicate_is_fixed_point(predicate);
    const Type *inner = recursive ? type->right : type;
    if (inner->kind != TYPE_SUM || inner->choice || logic->fault)
        return type;
    Namer namer = {logic, variables, constants};
    Choice *sum = choice_of(&namer, body, inner, NULL);
    const Spelling plain = type_spelling(type);
    sum->spelling = recursive && plain == SPELLING_NATURAL ? SPELLING_NATURAL
                    : is_list(type, sum)                   ? SPELLING_LIST
                                                           : SPELLING_NAMED;
    const bool is_digit = plain == SPELLING_BOOLEAN || plain == SPELLING_DIGIT;
    if (!sum->sides[0] ||
        (sum->spelling == SPELLING_NAMED &&
         (namer.incomplete || (is_digit && !has_word(&namer)) || !tell_from_digits(&namer, sum))))
        return type;
    for (size_t i = 0; sum->spelling != SPELLING_NAMED && i < namer.alternatives.count; i++)
        if (namer.alternatives.items[i]->is_number)
            *namer.alternatives.items[i] = (Choice){.parent = sum};
    Type *named = arena_copy(logic->arena, inner, sizeof *inner);
    named->choice = sum;
    sum->predicate = predicate->name;
    sum->type = recursive ? type_new(logic->arena, TYPE_FIX, type->left, named) : named;
    return sum->type;
}

static const Program *respell(Arena *arena, const Typing *typing) {
    if (!typing)
        return NULL;
    const Program *program = typing->program;
    if (program->kind == PROGRAM_GLOBAL)
        return program;
    const Program *first = respell(arena, typing->child[0]);
    program = program_with(arena, program, first, respell(arena, typing->child[1]));
    const bool is_case = program->kind == PROGRAM_CASE;
    if (!is_case && program->kind != PROGRAM_CONSTRUCTOR)
        return program;
    const Choice *sum = shape_find(is_case ? typing->child[0]->shape : typing->shape)->choice;
    /* Closure has told already which constructors make a number. */
    if (!sum || sum->spelling == program->spelling ||
        (!is_case && sum->spelling == SPELLING_NATURAL))
        return program;
    return program_of_choice(arena, program, sum);
}

void name_alternatives(Arena *arena, Choices *choices, Global *global) {
    for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
        Arena scratch = {0};
        Typer typer = {.arena = &scratch, .stage = stage};
        const Typing *typing =
            typer_check(&typer, global->body[stage], shape_of_type(&typer, global->type));
        for (size_t i = 0; typing && i < typer.shapes.count; i++) {
            Shape *shape = typer.shapes.items[i];
            if (shape->choice && !choices_add(arena, choices, shape->choice))
                shape->choice = NULL;
        }
        if (typing)
            global->body[stage] = respell(arena, typing);
        arena_release(&scratch);
    }
}
