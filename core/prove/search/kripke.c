#include "core/prove/search/kripke.h"

#include "core/logic/equal.h"
#include "core/logic/substitute.h"

enum { MOST_ATOMS_TABULATED = 8 };

Worlds kripke_forcing(Logic *logic, const Kripke *model, const Formula *formula) {
    formula = formula_expose(logic, formula);
    if (!logic_spend(logic) || formula_is_quantifier(formula))
        return 0;
    if (formula->kind == FORMULA_ATOM) {
        for (size_t i = 0; i < model->atoms.count; i++) {
            const KripkeAtom atom = model->atoms.items[i];
            if (atom.formula->predicate == formula->predicate &&
                formula_equal(logic, atom.formula, formula))
                return atom.holds;
        }
        return 0;
    }
    const Worlds left = kripke_forcing(logic, model, formula->left);
    const Worlds right = kripke_forcing(logic, model, formula->right);
    if (formula->kind != FORMULA_IMPLIES)
        return formula->kind == FORMULA_AND ? left & right : left | right;
    Worlds forced = 0;
    for (size_t i = 0; i < model->count; i++)
        forced |= model->from[i] & left & ~right ? 0 : world_set(i);
    return forced;
}

static bool is_upward_closed(const Kripke *model, Worlds worlds) {
    for (size_t i = 0; i < model->count; i++)
        if ((worlds & world_set(i)) && (model->from[i] & ~worlds))
            return false;
    return true;
}

static bool is_model(const Kripke *model) {
    for (size_t i = 0; i < model->count; i++) {
        if (!(model->from[0] & model->from[i] & world_set(i)) ||
            !is_upward_closed(model, model->from[i]))
            return false;
        for (size_t j = 0; j < i; j++)
            if (model->from[i] == model->from[j])
                return false;
    }
    for (size_t i = 0; i < model->atoms.count; i++)
        if (!is_upward_closed(model, model->atoms.items[i].holds))
            return false;
    return model->count > 0;
}

bool kripke_refutes(Logic *logic, const Kripke *model, const Sequent *sequent) {
    Worlds refuting = is_model(model) ? ~kripke_forcing(logic, model, sequent->goal) : 0;
    for (size_t i = 0; (refuting & 1U) && i < sequent->given.count; i++)
        refuting &= kripke_forcing(logic, model, sequent->given.items[i]);
    return (refuting & 1U) && !logic->fault;
}

static Worlds renumbered(Worlds worlds, const size_t *order, size_t count) {
    Worlds result = 0;
    for (size_t i = 0; i < count; i++)
        result |= worlds & world_set(order[i]) ? world_set(i) : 0;
    return result;
}

/* Cuts the model down to a root and some of the later worlds, if it then still refutes. */
static bool try_part(Logic *logic, Kripke *model, const Sequent *sequent, size_t root,
                     Worlds kept) {
    size_t order[MOST_WORLDS] = {root};
    Kripke part = {1};
    for (size_t i = 0; i < model->count; i++)
        if (i != root && (kept & model->from[root] & world_set(i)))
            order[part.count++] = i;
    for (size_t i = 0; i < part.count; i++)
        part.from[i] = renumbered(model->from[order[i]], order, part.count);
    for (size_t i = 0; i < model->atoms.count; i++) {
        const KripkeAtom atom = model->atoms.items[i];
        VECTOR_PUSH(logic->arena, part.atoms,
                    (KripkeAtom){atom.formula, renumbered(atom.holds, order, part.count)});
    }
    const bool refutes = kripke_refutes(logic, &part, sequent);
    if (refutes)
        *model = part;
    return refutes;
}

static bool drop_world(Logic *logic, Kripke *model, const Sequent *sequent) {
    for (size_t i = model->count; i-- > 1 && !logic->fault;)
        if (try_part(logic, model, sequent, i, model->from[i]) ||
            try_part(logic, model, sequent, 0, ~world_set(i)))
            return true;
    return false;
}

static bool drop_truth(Logic *logic, Kripke *model, const Sequent *sequent) {
    bool dropped = false;
    for (size_t i = 0; i < model->atoms.count; i++)
        for (size_t j = 0; j <= model->count && !logic->fault; j++) {
            Worlds *holds = &model->atoms.items[i].holds;
            const Worlds before = *holds;
            *holds &= j ? ~world_set(j - 1) : 0;
            if (*holds != before && kripke_refutes(logic, model, sequent))
                dropped = true;
            else
                *holds = before;
        }
    return dropped;
}

/* A row of the truth table is a model with one world. */
static void try_rows(Logic *logic, Kripke *model, const Sequent *sequent) {
    Kripke row = {1, {1}};
    for (size_t i = 0; i < model->atoms.count; i++)
        VECTOR_PUSH(logic->arena, row.atoms, model->atoms.items[i]);
    for (Worlds values = 0; values < world_set(row.atoms.count) && model->count > 1; values++) {
        for (size_t i = 0; i < row.atoms.count; i++)
            row.atoms.items[i].holds = (values >> i) & 1U;
        if (kripke_refutes(logic, &row, sequent))
            *model = row;
    }
}

void kripke_shrink(Logic *logic, Kripke *model, const Sequent *sequent) {
    if (model->atoms.count <= MOST_ATOMS_TABULATED)
        try_rows(logic, model, sequent);
    while (drop_world(logic, model, sequent) || drop_truth(logic, model, sequent)) {
    }
}
