/* When a Kripke model shows that a goal has no proof, and how it is drawn. */
#ifndef IFP_PROVE_COUNTERMODEL_H
#define IFP_PROVE_COUNTERMODEL_H

#include "core/prove/search/kripke.h"
#include "core/prove/task.h"

/* Whether logic alone can settle an atom: no arithmetic, definition or axiom bears on it. */
bool atom_is_propositional(const Task *task, Logic *logic, const Formula *atom);
/* Adds the drawing, and why the goal fails at its root, to the last diagnostic. */
void add_countermodel(const Task *task, Logic *logic, const Kripke *model);

#endif
