/* τ (Sect. 3.6): the type of a formula's realizers. */
#ifndef IFP_EXTRACT_TAU_H
#define IFP_EXTRACT_TAU_H

#include "core/logic/logic.h"
#include "core/program/type.h"

/* The predicate variables in `constants` count as Harrop. Past a limit it sets Logic.fault. */
const Type *tau(Logic *logic, const Formula *formula, Predicates constants);
const Type *tau_of_predicate(Logic *logic, const Predicate *predicate, Predicates constants);

#endif
