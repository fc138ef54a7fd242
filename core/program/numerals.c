#include "core/program/numerals.h"

#include "core/program/rows.h"
#include "core/program/typecheck.h"

enum { LARGEST_TERM = 4000, LONGEST_NUMERAL = 64, MOST_ROUNDS = 3 };

/* One place where a numeral stands. */
typedef struct Use {
    const Typing *typing;
    const Numeral *numeral;
    bool in_list;
    const Program *meaning;
    bool misfits; /* it is no digit, and its place has no use for a number */
} Use;

typedef struct Reading {
    Arena *arena; /* for the meanings */
    Typer typer;
    VECTOR(Use) uses;
    bool has_number; /* some numeral cannot be a digit */
} Reading;

static bool wraps_nil(const Program *program, Constructor side) {
    return program_is_constructor(program, side) &&
           program_is_constructor(program->child[0], CONSTRUCTOR_NIL);
}

bool program_is_natural(const Program *program, size_t longest, size_t *value) {
    if (program->kind != PROGRAM_NATURAL && program->spelling != SPELLING_NATURAL)
        return false;
    for (*value = 0; program_is_constructor(program, CONSTRUCTOR_RIGHT);
         program = program->child[0])
        if (++*value > longest)
            return false;
    if (program->kind != PROGRAM_NATURAL)
        return wraps_nil(program, CONSTRUCTOR_LEFT);
    *value += program->natural;
    return true;
}

bool program_is_digit(const Program *program, int *digit) {
    if (program->spelling != SPELLING_DIGIT)
        return false;
    *digit = 0;
    if (!program_is_constructor(program, CONSTRUCTOR_LEFT))
        return wraps_nil(program, CONSTRUCTOR_RIGHT);
    *digit = wraps_nil(program->child[0], CONSTRUCTOR_LEFT) ? -1 : 1;
    return *digit < 0 || wraps_nil(program->child[0], CONSTRUCTOR_RIGHT);
}

static bool is_list_cell(const Program *program) {
    return program->spelling == SPELLING_LIST &&
           program_is_constructor(program, CONSTRUCTOR_RIGHT) &&
           program_is_constructor(program->child[0], CONSTRUCTOR_PAIR);
}

/* The type that the notation of a node stands for, or NULL. */
static const Type *implied_type(Arena *arena, const Program *program) {
    const bool is_case = program->kind == PROGRAM_CASE;
    const Program *inside = NULL;
    if (program->spelling == SPELLING_NAMED)
        return (is_case ? case_shows_names(program) : program_alternative(program, &inside) != NULL)
                   ? program->choice->type
                   : NULL;
    const bool natural = program->spelling == SPELLING_NATURAL &&
                         (is_case || program_is_constructor(program, CONSTRUCTOR_RIGHT));
    if (!natural && !is_list_cell(program) && !(is_case && program->spelling == SPELLING_LIST))
        return NULL;
    const Type *self = type_variable(arena, "X");
    const Type *more =
        natural ? self : type_new(arena, TYPE_PRODUCT, type_variable(arena, "Y"), self);
    return type_new(arena, TYPE_FIX, self,
                    type_new(arena, TYPE_SUM, type_new(arena, TYPE_UNIT, NULL, NULL), more));
}

/* The body of a program written by hand has no uses, but its patterns tell its type. */
static void find_uses(Reading *reading, const Typing *typing, const Program *cell, bool is_own) {
    Typer *typer = &reading->typer;
    const Program *program = typing->program;
    const Numeral *numeral = table_get(typer->holes, program);
    if (numeral && !is_own)
        return;
    if (numeral) {
        const bool in_list = cell && cell->child[0]->child[0] == program;
        VECTOR_PUSH(typer->arena, reading->uses, (Use){typing, numeral, in_list});
        reading->has_number |= !numeral->may_be_digit;
        return;
    }
    const Type *implied = implied_type(typer->arena, program);
    Shape *shape = program->kind == PROGRAM_CASE ? typing->child[0]->shape : typing->shape;
    if (implied && !shape_find(shape)->choice)
        typer_assume(typer, shape, implied);
    if (is_list_cell(program))
        cell = program;
    else if (cell && cell->child[0] != program)
        cell = NULL;
    for (int i = 0; i < 2; i++)
        if (typing->child[i])
            find_uses(reading, typing->child[i], cell, is_own && program->kind != PROGRAM_GLOBAL);
}

/* Whether a closed term of Lefts, Rights and Nil can have a type. It changes no shape. */
static bool fits(const Program *constant, Shape *shape) {
    for (shape = shape_find(shape); !shape->open; constant = constant->child[0]) {
        if (constant->constructor == CONSTRUCTOR_NIL)
            return shape->kind == TYPE_UNIT;
        if (shape->kind != TYPE_SUM)
            return false;
        shape = shape_find(shape->part[constant->constructor == CONSTRUCTOR_RIGHT]);
    }
    return true;
}

/* Whether Rights around Left(Nil) can have a type, however many they are. */
static bool admits_numbers(Shape *shape) {
    for (int i = 0; i < LONGEST_NUMERAL && !shape->open; i++, shape = shape_find(shape->part[1]))
        if (shape->kind != TYPE_SUM ||
            !(shape_find(shape->part[0])->open || shape_find(shape->part[0])->kind == TYPE_UNIT))
            return false;
    return true;
}

static const Program *meaning_of(const Reading *reading, Use *use) {
    const Builder builder = {reading->arena};
    const Numeral *numeral = use->numeral;
    Shape *shape = shape_find(use->typing->shape);
    const bool natural = numeral->value >= 0 && admits_numbers(shape);
    const bool counts = shape->kind == TYPE_SUM && shape_find(shape->part[1]) == shape;
    if (numeral->may_be_digit && !(natural && (use->in_list || (counts && reading->has_number)))) {
        const Program *digit = build_signed_digit(builder, (int)numeral->value);
        if (fits(digit, shape))
            return digit;
    }
    const Choice *named = shape->choice ? choice_of_number(shape->choice, numeral->value) : NULL;
    if (named)
        return build_alternative(builder, named, build_nil(builder));
    use->misfits = !natural && !numeral->may_be_digit &&
                   numeral->usual->spelling != SPELLING_NAMED && !shape->open;
    return natural && (numeral->may_be_digit || !shape->open)
               ? build_natural(builder, (size_t)numeral->value)
               : numeral->usual;
}

/* The numerals that leave least doubt come first, since each tells about the type of the next. */
static int turn_of(const Use *use) {
    return !use->numeral->may_be_digit ? 0 : use->numeral->value < 0 ? 1 : use->in_list ? 2 : 3;
}

/* Gives each use its meaning. A program that has no type has no uses. */
static void read_uses(Reading *reading, const Program *program) {
    const Typing *typing = typer_check(&reading->typer, program, NULL);
    if (typing)
        find_uses(reading, typing, NULL, true);
    reading->typer.holes = NULL;
    for (int turn = 0; turn < 4; turn++)
        for (size_t i = 0; i < reading->uses.count; i++) {
            Use *use = &reading->uses.items[i];
            if (turn_of(use) != turn)
                continue;
            use->meaning = meaning_of(reading, use);
            const Type *implied = implied_type(reading->typer.arena, use->meaning);
            if (implied && !shape_find(use->typing->shape)->choice)
                typer_assume(&reading->typer, use->typing->shape, implied);
            typer_add(&reading->typer, use->meaning, use->typing->shape);
        }
}

static const Program *replace(Arena *arena, const Program *program, const Table *meanings) {
    if (!program)
        return NULL;
    const Program *meaning = table_get(meanings, program);
    return meaning ? meaning
                   : program_with(arena, program, replace(arena, program->child[0], meanings),
                                  replace(arena, program->child[1], meanings));
}

const Program *numerals_read(Arena *arena, const Program *program, const Table *numerals,
                             const Numeral **misfit) {
    Arena scratch = {0};
    Reading reading = {arena, {.arena = &scratch, .stage = STAGE_RAW, .holes = numerals}};
    Table meanings = {0};
    read_uses(&reading, program);
    for (size_t i = 0; i < reading.uses.count; i++)
        table_put(&scratch, &meanings, reading.uses.items[i].typing->program,
                  reading.uses.items[i].meaning);
    for (size_t i = reading.uses.count; i-- > 0;)
        *misfit = reading.uses.items[i].misfits ? reading.uses.items[i].numeral : *misfit;
    program = replace(arena, program, &meanings);
    arena_release(&scratch);
    return program;
}

/* The nodes of a term that would be printed as numerals. */
typedef struct Survey {
    Arena *arena;
    Table numerals;
    VECTOR(const Program *) nodes;
    size_t size;
    bool in_doubt; /* there is a list, or a numeral that the types may read otherwise */
} Survey;

static void survey_term(Survey *survey, const Program *program) {
    if (!program || ++survey->size > LARGEST_TERM)
        return;
    const Builder builder = {survey->arena};
    const Program *inside = NULL;
    const Choice *named = program_alternative(program, &inside);
    size_t natural = 0;
    int digit = 0;
    Numeral numeral = {.usual = program};
    if (program_is_digit(program, &digit)) {
        numeral = (Numeral){digit, true, program};
    } else if (program_is_natural(program, LONGEST_NUMERAL, &natural)) {
        numeral = (Numeral){(long)natural, natural < 2, program};
        if (numeral.may_be_digit)
            numeral.usual = build_signed_digit(builder, (int)natural);
    } else if (named && named->is_number && program_is_constructor(inside, CONSTRUCTOR_NIL)) {
        numeral = (Numeral){named->number, choice_looks_like_digit(named), program};
        if (numeral.may_be_digit)
            numeral.usual = build_signed_digit(builder, (int)named->number);
        else if (named->number > 0 && named->name[0] != '+')
            numeral.usual = build_natural(builder, (size_t)named->number);
    } else {
        survey->in_doubt |= program->spelling == SPELLING_LIST;
        /* A digit that is passed where a number is wanted would be read as that. */
        survey->in_doubt |=
            program->kind == PROGRAM_APPLY && program_is_digit(program->child[1], &digit);
        survey_term(survey, program->child[0]);
        survey_term(survey, program->child[1]);
        return;
    }
    survey->in_doubt |= numeral.usual != program || !numeral.may_be_digit;
    table_put(survey->arena, &survey->numerals, program,
              arena_copy(survey->arena, &numeral, sizeof numeral));
    VECTOR_PUSH(survey->arena, survey->nodes, program);
}

static bool is_same_constant(const Program *one, const Program *other) {
    size_t values[2];
    if (program_is_natural(one, LONGEST_NUMERAL, &values[0]))
        return program_is_natural(other, LONGEST_NUMERAL, &values[1]) && values[0] == values[1];
    for (; one && other; one = one->child[0], other = other->child[0])
        if (one->kind != other->kind || one->constructor != other->constructor)
            return false;
    return true;
}

/* Drops the numerals that would be misread, and tells whether there were any. */
static bool drop_misread(Survey *survey, const Program *program) {
    Arena *arena = survey->arena;
    Reading reading = {arena, {.arena = arena, .stage = STAGE_RAW, .holes = &survey->numerals}};
    bool dropped = false;
    read_uses(&reading, program);
    for (size_t i = 0; i < (reading.uses.count ? reading.uses.count : survey->nodes.count); i++) {
        const Use *use = reading.uses.count ? &reading.uses.items[i] : NULL;
        const Program *node = use ? use->typing->program : survey->nodes.items[i];
        const Numeral *numeral = table_get(&survey->numerals, node);
        if (numeral && ((use && use->misfits) ||
                        !is_same_constant(node, use ? use->meaning : numeral->usual))) {
            table_put(arena, &survey->numerals, node, NULL);
            dropped = true;
        }
    }
    return dropped;
}

Legibility numerals_legibility(Arena *arena, const Program *program) {
    static const bool verdicts[] = {false, true};
    Arena scratch = {0};
    Survey survey = {&scratch};
    Legibility legibility = {0};
    survey_term(&survey, program);
    if (survey.in_doubt && survey.size <= LARGEST_TERM) {
        int rounds = 0;
        while (rounds < MOST_ROUNDS && drop_misread(&survey, program))
            rounds++;
        for (size_t i = 0; i < survey.nodes.count; i++) {
            const Program *node = survey.nodes.items[i];
            table_put(arena, &legibility.verdicts, node,
                      &verdicts[rounds < MOST_ROUNDS && table_get(&survey.numerals, node)]);
        }
    }
    arena_release(&scratch);
    return legibility;
}

bool numeral_is_legible(const Legibility *legibility, const Program *node, bool presumed) {
    const bool *verdict = table_get(&legibility->verdicts, node);
    return verdict ? *verdict : presumed;
}
