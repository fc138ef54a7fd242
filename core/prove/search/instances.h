/* The terms that auto tries for the variables of a ∀ that it knows, or of an ∃ that it wants. */
#ifndef IFP_PROVE_SEARCH_INSTANCES_H
#define IFP_PROVE_SEARCH_INSTANCES_H

#include "core/logic/names.h"
#include "core/prove/search/sketch.h"

typedef enum Side { SIDE_KNOWN, SIDE_WANTED } Side;

/* What there is to match against. Start with (Subjects){book, scope}. */
typedef struct Subjects {
    Sketchbook *book;
    const VariableScope *scope;
    VECTOR(const Formula *) atoms[2]; /* on each Side */
    VECTOR(const Term *) terms;       /* that occur in them */
    VECTOR(const Variable *) bound;   /* stand for the bound variables in them */
} Subjects;

typedef VECTOR(Terms) Instances;

/* Adds the atoms of a formula. Those of a premise go to the other side. */
void subjects_add(Subjects *subjects, const Formula *formula, Side side);
/* Each has a term for each of the like quantifiers with which the formula starts. What no match
 * settles is guessed, if no instance is found otherwise or `guess` is set. */
Instances find_instances(const Subjects *subjects, const Formula *quantified, bool guess);

#endif
