#include "tui/model/twins.h"

#include "core/base/limits.h"
#include "core/load/sound.h"

/* What the copies of an inference share, when it is restated or carried into a larger context. */
static const void *identity_of(const Derivation *derivation) {
    const Inference *last = inference(derivation);
    return last->premise_count ? (const void *)last->premises : last->step;
}

/* A later inference that changes nothing in RIFP shares its node with an earlier one, and then the
 * later one is the twin. The joinery of a step has none. */
static void pair_nodes(ProofTree *tree, const Realization *realization) {
    ProofNode *sources = tree->twin->nodes;
    Table twins = {0};
    Arena scratch = {0};
    for (ProofNode *source = sources + sources->size; --source > sources;) {
        const Derivation *match = table_get(&realization->matches, source->derivation);
        if (match && identity_of(match) && !source->head)
            table_put(&scratch, &twins, identity_of(match), source);
    }
    tree->nodes->twin = sources;
    for (ProofNode *node = tree->nodes + 1; node < tree->nodes + tree->nodes->size; node++)
        if (identity_of(node->derivation))
            node->twin = table_get_mutable(&twins, identity_of(node->derivation));
    arena_release(&scratch);
}

/* What has no twin in it is a side matter, such as a typing, and starts folded. */
static void arrange(ProofTree *tree) {
    ProofNode *root = tree->nodes;
    for (ProofNode *node = root; node < root + root->size; node++) {
        node->is_head = node->twin != NULL;
        node->head = node->twin ? NULL : node->parent->twin ? node->parent : node->parent->head;
        node->folded = node->size > 1 && (!node->twin || node->twin->folded);
    }
    for (ProofNode *node = root + root->size; --node > root;)
        if (!node->parent->twin && (node->twin || (node->size > 1 && !node->folded)))
            node->parent->folded = false;
}

static ProofTree *tree_of_realization(Proofs *proofs, const Realization *realization) {
    ProofTree *tree = proofs_tree_of_fact(proofs, realization->fact);
    if (tree && !tree->twin) {
        tree->twin = proofs_find(proofs, realization->global->derivation)->tree;
        tree->program = realization->global;
        pair_nodes(tree, realization);
        arrange(tree);
    }
    return tree;
}

static void enter(Model *model, ProofTree *tree) {
    if (tree)
        proofs_enter(&model->proofs, tree);
    else
        model_warn(model, "That proof has over %d inferences, which is too many to show.",
                   LIMIT_TREE_NODES);
}

void model_enter_lemma(Model *model, const Fact *lemma) {
    const Theorem *theorem = theory_theorem(model->theory, statement(lemma)->name);
    if (theorem && theorem->fact == lemma) {
        enter(model, proofs_tree_of(&model->proofs, theorem));
        return;
    }
    const Soundness *soundness = theory_soundness(model->theory);
    const Realization *realization = NULL;
    for (size_t i = 0; i < soundness->all.count; i++)
        realization =
            soundness->all.items[i]->fact == lemma ? soundness->all.items[i] : realization;
    enter(model, realization ? tree_of_realization(&model->proofs, realization)
                             : proofs_tree_of_fact(&model->proofs, lemma));
}

/* A monotonicity proof is seen to along with the theorem that uses it. */
static const Realization *realization_of(Model *model, const ProofTree *tree) {
    const Theorem *theorem = tree->theorem;
    for (size_t i = model->proofs.trail.count; !theorem && i-- > 0;)
        theorem = model->proofs.trail.items[i]->theorem;
    if (!theorem || !theorem->program) {
        model_tell(model, "Only a finished proof has a soundness proof. Press ! for what is open.");
        return NULL;
    }
    Diagnostics diagnostics = {.arena = &model->scratch};
    const Realization *whole =
        theorem_realization(model->theory, theorem, model->stage, &diagnostics);
    if (!whole)
        model_warn_of(model, &diagnostics);
    if (!whole || tree->theorem)
        return whole;
    const Soundness *soundness = theory_soundness(model->theory);
    for (size_t i = 0; i < soundness->all.count; i++)
        if (soundness->all.items[i]->global->derivation == tree->nodes->derivation)
            return soundness->all.items[i];
    model_tell(model, "The program of %s has no code from this proof.", theorem->entry.name);
    return NULL;
}

/* The twin of the node, or of the nearest inference below it that has one. */
static ProofNode *twin_in(ProofTree *tree, const ProofNode *source) {
    ProofNode *best = tree->nodes;
    for (ProofNode *node = tree->nodes; node < tree->nodes + tree->nodes->size; node++)
        if (node->twin && node->twin > best->twin && node_contains(node->twin, source))
            best = node;
    return best;
}

void model_cross_to_twin(Model *model) {
    Proofs *proofs = &model->proofs;
    ProofNode *node = proofs_selected(proofs);
    model->points_at_proof = true;
    if (node->tree->twin) {
        proofs->trail.count -= proofs->trail.count > 1;
        proofs_reveal(proofs, node_source(node));
        return;
    }
    if (node_is_rifp(node)) {
        model_tell(model, "This proof is in RIFP already. It has no program to be proved right.");
        return;
    }
    const Realization *realization = realization_of(model, node->tree);
    ProofTree *tree = realization ? tree_of_realization(proofs, realization) : NULL;
    if (realization)
        enter(model, tree);
    if (tree)
        proofs_reveal(proofs, twin_in(tree, node));
}
