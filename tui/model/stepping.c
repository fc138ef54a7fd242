#include "tui/model/stepping.h"

#include "core/base/limits.h"
#include "core/reduce/step.h"

const Slot *model_chosen_slot(const Model *model, const Slots *slots) {
    const Slot *unfinished = NULL;
    for (size_t i = 0; i < slots->count; i++) {
        const Slot *slot = &slots->items[i];
        if (slot->node->position == model->chosen)
            return slot;
        unfinished = unfinished || slot->finished ? unfinished : slot;
    }
    return unfinished ? unfinished : slots->count ? &VECTOR_LAST(*slots) : NULL;
}

Slots model_slots(Model *model) {
    if (!model->run)
        return (Slots){0};
    const Observation observation = run_observe(model->run, &model->scratch);
    return run_slots(model->run, &model->scratch, &observation);
}

const Slot *model_chosen(Model *model) {
    const Slots slots = model_slots(model);
    return model_chosen_slot(model, &slots);
}

static const Derivation *firing_at(Model *model, const Slot *slot) {
    Run *run = model->run;
    const Position *position = slot && !slot->finished ? slot->node->position : NULL;
    const Program *term = position ? position_term(run->reducer, &model->scratch, position,
                                                   run_step_at(run, &model->scratch, position))
                                   : NULL;
    const Program *marked = term ? program_redex(&model->scratch, run->stage, term).marked : NULL;
    /* A name's own origin is where it was first cited. What fires is its body. */
    while (marked && marked->kind == PROGRAM_GLOBAL)
        marked = marked->global->body[run->stage];
    return marked ? marked->origin : NULL;
}

ProofNode *model_firing(Model *model) {
    if (model->spotlight)
        return proofs_find(&model->proofs, model->spotlight->origin);
    const bool started = model->run && (mpz_sgn(model->run->step) > 0 || model->run->singles.count);
    return started ? proofs_find(&model->proofs, firing_at(model, model_chosen(model))) : NULL;
}

void model_follow(Model *model) {
    ProofNode *node = model->following ? model_firing(model) : NULL;
    if (node && node != model->followed) {
        model->proofs.trail.count = model->proofs.trail.count > 0;
        proofs_enter(&model->proofs, node->tree);
        node->tree->selected = node_in_view(&model->proofs, node);
    }
    model->followed = node;
}

/* With no digit chosen, the question is about the one that came last. */
static const Slot *questioned_slot(Model *model) {
    const Slots slots = model_slots(model);
    const Slot *chosen = model_chosen_slot(model, &slots);
    const Slot *latest = NULL;
    for (size_t i = 0; i < slots.count; i++) {
        const Slot *slot = &slots.items[i];
        if (slot->finished && (!latest || mpz_cmp(slot->node->position->arrival,
                                                  latest->node->position->arrival) >= 0))
            latest = slot;
    }
    return !latest || (chosen && chosen->node->position == model->chosen) ? chosen : latest;
}

bool model_ask_why(Model *model) {
    const Slot *slot = questioned_slot(model);
    if (!slot)
        return false;
    const bool built = slot->node->status == STATUS_CONSTRUCTOR;
    ProofNode *node = proofs_find(&model->proofs, built ? slot->node->position->value->origin
                                                        : firing_at(model, slot));
    const char *what = !slot->node->position->parent
                           ? "The result"
                           : text_format(&model->scratch, "%s %s",
                                         slot->cell == NO_CELL ? "Position" : "Digit", slot->label);
    model->asked = slot->node->position;
    if (!node) {
        model_tell(model,
                   built
                       ? "%s comes from the input, or from code written by hand, so no proof step "
                         "built it."
                       : "%s has not arrived, and no proof step is at work on it now.",
                   what);
        return false;
    }
    model->proofs.trail.count = model->proofs.trail.count > 0;
    proofs_reveal(&model->proofs, node);
    model->points_at_proof = true;
    if (built)
        model_tell(model, "%s, %s, was built by this step of %s.", what,
                   text_shorten(&model->scratch, observed_text(&model->scratch, slot->node), 20),
                   node->tree->name);
    else
        model_tell(model, "%s has not arrived. This step of %s is at work on it.", what,
                   node->tree->name);
    return true;
}

void model_go_to_step(Model *model, const char *text) {
    const Integer step = integer_parse(&model->scratch, text);
    if (!step) {
        model_warn(model,
                   "'%s' is not a step number. Type a whole number up to 1e%d, such as 95 or 1e13.",
                   text_shorten(&model->scratch, text, 40), LIMIT_NUMERAL_DIGITS);
    } else if (model->run) {
        run_cancel(model->run);
        run_go_to(model->run, step);
    }
}
