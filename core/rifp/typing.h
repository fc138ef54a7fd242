/* Derivations of M : ρ. Types are inferred first, and the rules of Sect. 3.4 then follow them. */
#ifndef IFP_RIFP_TYPING_H
#define IFP_RIFP_TYPING_H

#include "core/rifp/block.h"

/* Why there is none. */
typedef struct Mistyped {
    const char *why;     /* a clause, whose subject is… */
    const Term *culprit; /* …this, or a part of it under a binder. Either may be NULL */
    bool is_inside;
} Mistyped;

/* A variable has the type that the newest assumption x : ρ or `x realizes A` gives it. `facts` may
 * type any closed term, and may be of the form ∀α⃗. M : ρ. An extracted name has its theorem's type,
 * by a lemma; any other is typed by what it stands for. */
const Derivation *by_typing(Block *block, const Term *program, const Term *type, Derivations facts,
                            Mistyped *fault);

/* ∀α⃗. name : ρ, for an extracted program. */
const Fact *typing_lemma(Toolkit *kit, const Term *name);
/* Whether a fact is one of those. */
bool is_typing_lemma(const Toolkit *kit, const Fact *fact);

#endif
