/* The lemma for each program: its statement, its use, and the way from ep to the program itself. */
#include "core/soundness/soundness.h"

#include "core/extract/simplify.h"
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/rifp/realizer_types.h"
#include "core/rifp/reduction.h"
#include "core/rifp/replay.h"
#include "core/rifp/terms.h"
#include "core/soundness/rules.h"

static void *fail(Soundness *soundness, const char *why) {
    if (!soundness->fault)
        soundness->fault =
            soundness->kit->kernel.logic->fault ? soundness->kit->kernel.logic->fault : why;
    return NULL;
}

/* Past the simplifier's limit, the raw program stands for both. */
static bool is_simplified(const Global *global, Edition edition) {
    return edition != EDITION_RAW && global->body[STAGE_SIMPLIFIED] != global->body[STAGE_RAW];
}

static Edition edition_of_part(const Global *whole, Edition edition, const Global *part) {
    return is_simplified(whole, edition) && rewrite_inlines(part) ? EDITION_PART
           : edition == EDITION_RAW                               ? edition
                                                                  : EDITION_SIMPLIFIED;
}

static void index_looks(Arena *arena, Table *looks, const Program *program) {
    if (!program)
        return;
    if ((program->kind == PROGRAM_CONSTRUCTOR || program->kind == PROGRAM_CASE ||
         program->kind == PROGRAM_LAMBDA) &&
        program->origin && !table_get(looks, program->origin))
        table_put(arena, looks, program->origin, program);
    index_looks(arena, looks, program->child[0]);
    index_looks(arena, looks, program->child[1]);
}

/* Opens the boxes for ∀x⃗ α⃗. X̃ ⊆ α → …, and returns the X̃. */
static Predicates give_meaning(Realizer *realizer) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Realization *made = realizer->made;
    const size_t count = made->variables.count;
    const Predicate **meanings = ARENA_ARRAY(logic->arena, const Predicate *, count);
    const Predicate **givens = ARENA_ARRAY(logic->arena, const Predicate *, count);
    block_fix_all(block, made->free);
    for (size_t i = 0; i < count; i++) {
        const Predicate *variable = made->variables.items[i];
        Terms arguments = variables_as_terms(logic, predicate_variables(logic, variable));
        const Term *type = NULL;
        if (!predicate_is_harrop(variable, *made->global->constants)) {
            type = block_fix(block,
                             type_fresh(logic, text_format(logic->arena, "α_%s", variable->name)));
            arguments = terms_and(logic, arguments, program_fresh(logic, "a"));
        }
        meanings[i] = predicate_declare(logic, PREDICATE_VARIABLE, variable->name,
                                        predicate_over(logic, arguments, logic->falsity)->arity);
        givens[i] = predicate_given(logic, meanings[i], type);
    }
    for (size_t i = 0; i < count; i++)
        if (given_type(givens[i]))
            block_suppose(block, "", formula_typed_by(logic, meanings[i], given_type(givens[i])));
    realizer->meaning = bind_predicates(logic, made->variables, (Predicates){count, givens}, NULL);
    return (Predicates){count, meanings};
}

/* The first name in a term that stands for a part, or NULL. */
static const Term *find_part(const Toolkit *kit, const Term *term) {
    if (term_former(term) == FORMER_NAME) {
        const Term *part = table_get(&kit->names[EDITION_PART], term->function->source);
        return part && part->function == term->function ? term : NULL;
    }
    const Term *found = NULL;
    for (size_t i = 0; i < term->arguments.count && !found; i++)
        found = find_part(kit, term_part(term, i));
    return found;
}

/* From ep with its liberties to the simplified program. */
static Realized carry(Realizer *realizer, Realized realized, const Term *simplified) {
    Block *block = realizer->block;
    Chain chain = chain_from(block, realized.program);
    for (const Term *part; chain.proof && (part = find_part(block->kit, chain.now));)
        chain_replace_all(block, &chain, by_axiom(block, AXIOM_DEFINITION, part));
    if (chain.now != realized.program)
        realized = realized_by_equation(realizer, realized, chain.proof);
    if (term_equal(block->logic, chain.now, simplified))
        return realized;
    const Step *outer = realizer_move(realizer, MOVE_SIMPLIFIER, NULL);
    const Term *reached = NULL;
    const Derivation *equation = by_simplifier(block, chain.now, simplified, &reached);
    block->kernel->step = outer;
    if (!equation)
        fail(realizer->soundness,
             reached ? "the simplified program is not what the proved rewrites lead to"
                     : "a rewrite of the simplifier is no equation");
    return realized_by_equation(realizer, realized, equation);
}

/* name realizes A */
static const Derivation *realize_name(Realizer *realizer) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const Realization *made = realizer->made;
    const Term *program = made->name->function->definiens;
    Realized realized = realize(realizer, made->global->derivation);
    if (!realized.proof)
        return NULL;
    if (!realized.program) {
        const Term *nil = term_form(logic, FORMER_NIL, NULL, NULL);
        const Formula *formula =
            formula_substitute(logic, conclusion(made->global->derivation), realizer->meaning);
        return term_equal(logic, program, nil)
                   ? by_restating(block,
                                  by_both(block, by_axiom(block, AXIOM_DEFINITION, made->name),
                                          realized.proof),
                                  formula_realizes(logic, made->name, formula))
                   : fail(realizer->soundness, "the program of a Harrop formula must be Nil");
    }
    if (realizer->liberties)
        realized = carry(realizer, realized, program);
    else if (!term_equal(logic, realized.program, program))
        return fail(realizer->soundness,
                    "the extracted program is not the one that the derivation yields");
    return realized_by_equation(realizer, realized,
                                by_symmetry(block, by_axiom(block, AXIOM_DEFINITION, made->name)))
        .proof;
}

static const Realization *build(Soundness *soundness, const Global *global, Edition edition,
                                Predicates variables) {
    Toolkit *kit = soundness->kit;
    Logic *logic = kit->kernel.logic;
    Realization *made = table_get_mutable(&soundness->realizations[edition], global);
    if (made || soundness->fault)
        return made;
    made = ARENA_NEW(logic->arena, Realization);
    *made = (Realization){global, term_of_name(kit, global, edition), NULL, variables,
                          formula_free_variables(logic, conclusion(global->derivation))};
    if (!made->name)
        return fail(soundness, "a program that it uses passes the simplifier's limit");
    Kernel kernel = {logic, .in_rifp = true};
    Block block = block_in(kit, &kernel, NULL);
    Realizer realizer = {&block, soundness, made, edition,
                         is_simplified(global, edition) ? global->liberties : NULL};
    index_looks(logic->arena, &realizer.looks, global->body[STAGE_RAW]);
    realizer_move(&realizer, MOVE_RULE, NULL);
    const Predicates parameters = give_meaning(&realizer);
    const Derivation *proof = block_conclude(&block, 0, realize_name(&realizer));
    made->fact = kernel_theorem(&kernel, text_format(logic->arena, "%s_realizes", global->name),
                                parameters, proof);
    if (!made->fact)
        return fail(soundness, kernel.refusal ? kernel.refusal : "the kernel refuses it");
    table_put(logic->arena, &soundness->realizations[edition], global, made);
    VECTOR_PUSH(logic->arena, soundness->all, made);
    return made;
}

/* An instance that only a Harrop part of a proof needs is extracted only now. */
static bool finish_programs(Soundness *soundness) {
    Extractor *extractor = soundness->extractor;
    for (; soundness->finished < extractor->made.count; soundness->finished++)
        if (!extractor->made.items[soundness->finished]->body[STAGE_SIMPLIFIED])
            simplify_global(extractor->kernel->logic->arena,
                            extractor->made.items[soundness->finished]);
    return !extractor->fault || fail(soundness, extractor->fault);
}

const Realization *realization_of_part(Realizer *realizer, Global *global, Predicates variables) {
    return finish_programs(realizer->soundness) && global
               ? build(realizer->soundness, global,
                       edition_of_part(realizer->made->global, realizer->edition, global),
                       variables)
               : NULL;
}

/* R(P) or H(P), and in `*typed` that the first is within τ(P). */
static const Predicate *meaning_of(Realizer *realizer, const Predicate *predicate, Terms *types,
                                   Derivations *typed) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    const size_t mark = block_mark(block);
    Terms bound = variables_as_terms(logic, predicate_variables(logic, predicate));
    const Formula *formula = formula_atom(logic, predicate, bound);
    const Term *a = formula_has_content(formula) ? program_fresh(logic, "a") : NULL;
    const Formula *claim = claim_of(logic, a, formula);
    if (a) {
        bound = terms_and(logic, bound, a);
        *types = terms_and(logic, *types, formula_type(logic, formula));
        block_fix_all(block, bound);
        block_suppose(block, "", claim);
        const Derivation *within = block_conclude(
            block, mark, realizer_typing(realizer, a, types->items[types->count - 1]));
        VECTOR_PUSH(logic->arena, *typed, within);
    }
    return purpose_of(predicate) == PURPOSE_GIVEN ? predicate->parameters.items[0]
                                                  : predicate_over(logic, bound, claim);
}

Realized realized_by_lemma(Realizer *realizer, const Realization *lemma, Predicates predicates) {
    Block *block = realizer->block;
    Logic *logic = block->logic;
    if (!lemma)
        return (Realized){0};
    const Predicate **meanings = ARENA_ARRAY(logic->arena, const Predicate *, predicates.count);
    Terms instances = lemma->free;
    Derivations typed = {0};
    for (size_t i = 0; i < predicates.count; i++)
        meanings[i] = meaning_of(realizer, predicates.items[i], &instances, &typed);
    const Derivation *proof = by_instances(
        block, by_citing(block, lemma->fact, (Predicates){predicates.count, meanings}), instances);
    for (size_t i = 0; i < typed.count; i++)
        proof = by_modus_ponens(block, proof, typed.items[i]);
    const Formula *formula =
        formula_substitute(logic, conclusion(lemma->global->derivation),
                           bind_predicates(logic, lemma->variables, predicates, NULL));
    return realized_as(realizer, formula, lemma->name,
                       formula_has_content(formula) ? proof : by_second(block, proof));
}

typedef struct Errand {
    const Global *global;
    Edition edition;
    Predicates variables;
    bool is_ready; /* what it cites has been seen to */
} Errand;

typedef VECTOR(Errand) Errands;

static void find_citations(Soundness *soundness, Arena *arena, Errands *errands, Errand citing,
                           const Derivation *derivation) {
    const Inference *last = inference(derivation);
    const Global *cited = last->rule == RULE_THEOREM
                              ? theorem_instance(soundness->extractor, last->fact, last->parameters,
                                                 *citing.global->constants)
                              : NULL;
    if (cited && finish_programs(soundness))
        VECTOR_PUSH(arena, *errands,
                    (Errand){cited, edition_of_part(citing.global, citing.edition, cited),
                             statement(last->fact)->parameters});
    for (size_t i = 0; i < last->premise_count; i++)
        find_citations(soundness, arena, errands, citing, last->premises[i]);
}

/* A chain of lemmas can be long, so the search keeps its own stack. */
const Realization *soundness_of(Soundness *soundness, const Global *global, Predicates variables,
                                Stage stage) {
    const Edition edition = stage == STAGE_RAW ? EDITION_RAW : EDITION_SIMPLIFIED;
    Arena scratch = {0};
    Errands errands = {0};
    soundness->fault = soundness->extractor->fault = NULL;
    soundness->faulty = NULL;
    VECTOR_PUSH(&scratch, errands, (Errand){global, edition, variables});
    while (errands.count && !soundness->fault) {
        const Errand errand = VECTOR_LAST(errands);
        soundness->kit->kernel.logic->work = 0;
        if (errand.is_ready || table_get(&soundness->realizations[errand.edition], errand.global)) {
            build(soundness, errand.global, errand.edition, errand.variables);
            errands.count--;
        } else {
            VECTOR_LAST(errands).is_ready = true;
            find_citations(soundness, &scratch, &errands, errand, errand.global->derivation);
        }
    }
    arena_release(&scratch);
    return table_get(&soundness->realizations[edition], global);
}
