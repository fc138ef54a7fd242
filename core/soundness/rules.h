/* The induction on derivations (Sect. 4.1). The program is built beside its proof, by the same
 * clauses as ep, and is compared with the extractor's only at the end. */
#ifndef IFP_SOUNDNESS_RULES_H
#define IFP_SOUNDNESS_RULES_H

#include "core/soundness/realizer.h"

Realized realize(Realizer *realizer, const Derivation *derivation);

/* These get the conclusion with its predicate variables replaced. */
Realized realize_closure(Realizer *realizer, const Derivation *closure, const Formula *formula);
Realized realize_recursion(Realizer *realizer, const Derivation *derivation,
                           const Formula *formula);
Realized realize_concurrent(Realizer *realizer, const Derivation *derivation,
                            const Formula *formula);
Realized realize_arith(Realizer *realizer, const Derivation *arith, const Formula *formula);

/* The realization to cite for a theorem's program, or for mon. NULL after a fault. */
const Realization *realization_of_part(Realizer *realizer, Global *global, Predicates variables);
/* With these predicates for its variables. They are as Harrop as it takes those to be. */
Realized realized_by_lemma(Realizer *realizer, const Realization *lemma, Predicates predicates);

#endif
