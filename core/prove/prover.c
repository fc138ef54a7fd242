#include "core/prove/prover.h"

#include "core/base/limits.h"

typedef struct NumberedFact {
    const Fact *fact;
    size_t number;
} NumberedFact;

void library_add(Arena *arena, Library *library, const Fact *fact) {
    const NumberedFact entry = {fact, library->count++};
    names_put(arena, statement(fact)->proof ? &library->theorems : &library->axioms,
              statement(fact)->name, arena_copy(arena, &entry, sizeof entry));
}

const Fact *library_find(const Library *library, size_t known, const char *name) {
    const NumberedFact *entry = names_get(&library->axioms, name);
    entry = entry ? entry : names_get(&library->theorems, name);
    return entry && entry->number < known ? entry->fact : NULL;
}

void library_suggest(const Library *library, size_t known, Suggestion *suggestion) {
    Suggestion nearer = *suggestion;
    suggest_names(&nearer, &library->axioms);
    suggest_names(&nearer, &library->theorems);
    if (nearer.best && library_find(library, known, nearer.best))
        *suggestion = nearer;
}

bool prover_must_stop(const Prover *prover) {
    return prover->kernel->logic->fault || prover->diagnostics->list.count > LIMIT_ERRORS ||
           prover->arith_surrenders >= LIMIT_ARITH_SURRENDERS ||
           (prover->deadline && clock() > prover->deadline);
}

Goal prover_goal(const Prover *prover, const char *name, Predicates parameters,
                 const Formula *formula) {
    const Claim claim = {name, parameters, prover->library.count};
    return (Goal){arena_copy(prover->kernel->logic->arena, &claim, sizeof claim),
                  .formula = formula};
}
