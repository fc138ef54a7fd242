#include "tui/model/proofs.h"

#include "core/base/limits.h"
#include "core/extract/simplify.h"
#include "core/logic/occurrence.h"

const Inference *node_inference(const ProofNode *node) {
    return inference(node->derivation);
}

/* It gives up soon after `most`. */
static size_t count_nodes(const Derivation *derivation, size_t most) {
    size_t count = 1;
    for (size_t i = 0; i < inference(derivation)->premise_count && count <= most; i++)
        count += count_nodes(inference(derivation)->premises[i], most - count);
    return count;
}

bool node_opens_step(const ProofNode *node) {
    const Step *step = node_inference(node)->step;
    if (node->tree->twin)
        return node->twin && node_opens_step(node->twin);
    return step && (!node->parent || node_inference(node->parent)->step != step);
}

/* Fills in a subtree, and tells whether one step made all of it. Those start folded. */
static bool build(Proofs *proofs, ProofNode *node, ProofNode draft) {
    *node = draft;
    node->size = 1;
    if (!table_get(&proofs->nodes, node->derivation))
        table_put(&proofs->arena, &proofs->nodes, node->derivation, node);
    const Inference *last = node_inference(node);
    /* `have` is →⁺ under →⁻, and reads better with the claim's proof first. */
    const bool swapped =
        last->rule == RULE_IMPLIES_ELIM && inference(last->premises[0])->rule == RULE_IMPLIES_INTRO;
    bool one_step = last->step != NULL;
    for (size_t i = 0; i < last->premise_count; i++) {
        ProofNode *child = node + node->size;
        const Derivation *premise = last->premises[swapped ? 1 - i : i];
        one_step = build(proofs, child,
                         (ProofNode){premise, node->tree, node, .depth = node->depth + 1}) &&
                   one_step && inference(premise)->step == last->step;
        node->size += child->size;
    }
    node->folded = one_step && node->size > 1 && node->parent;
    return one_step;
}

static void tuck_step_behind(ProofNode *head) {
    const Step *step = node_inference(head)->step;
    for (ProofNode *node = head + 1; node < head + head->size;) {
        const bool same_step = node_inference(node)->step == step;
        node->head = same_step ? head : node->head;
        node += same_step ? 1 : node->size;
    }
    head->is_head = true;
}

static void find_heads(ProofNode *root) {
    for (ProofNode *node = root + 1; node < root + root->size; node++) {
        ProofNode *head = node_branch(node) ? node->parent : NULL;
        while (head && head->parent && !node_opens_step(head))
            head = head->parent;
        if (head && !head->is_head)
            tuck_step_behind(head);
    }
}

static const Global *program_of(Proofs *proofs, const Derivation *root) {
    const Extractor *extractor = &proofs->theory->extractor;
    for (; proofs->programs_indexed < extractor->made.count; proofs->programs_indexed++) {
        const Global *global = extractor->made.items[proofs->programs_indexed];
        if (!table_get(&proofs->programs, global->derivation))
            table_put(&proofs->arena, &proofs->programs, global->derivation, global);
    }
    return table_get(&proofs->programs, root);
}

static ProofTree *tree_of(Proofs *proofs, const Derivation *root, const Theorem *theorem) {
    const ProofNode *known = table_get(&proofs->nodes, root);
    if (known)
        return known->tree;
    ProofTree *tree = ARENA_NEW(&proofs->arena, ProofTree);
    tree->theorem = theorem;
    tree->program = theorem ? theorem_any_program(theorem) : program_of(proofs, root);
    tree->name = theorem ? theorem->entry.name : tree->program ? tree->program->name : "mon";
    tree->nodes = tree->selected = tree->focus = tree->base =
        ARENA_ARRAY(&proofs->arena, ProofNode, count_nodes(root, SIZE_MAX));
    build(proofs, tree->nodes, (ProofNode){root, tree});
    find_heads(tree->nodes);
    VECTOR_PUSH(&proofs->arena, proofs->trees, tree);
    return tree;
}

ProofTree *proofs_tree_of(Proofs *proofs, const Theorem *theorem) {
    return tree_of(proofs, theorem_proof(theorem), theorem);
}

ProofTree *proofs_tree_of_fact(Proofs *proofs, const Fact *fact) {
    const Derivation *root = statement(fact)->proof;
    ProofTree *tree = count_nodes(root, LIMIT_TREE_NODES) <= LIMIT_TREE_NODES
                          ? tree_of(proofs, root, NULL)
                          : NULL;
    if (tree)
        tree->name = statement(fact)->name;
    return tree;
}

ProofNode *proofs_find(Proofs *proofs, const Derivation *derivation) {
    const Theory *theory = proofs->theory;
    if (!derivation)
        return NULL;
    while (!table_get(&proofs->nodes, derivation) &&
           proofs->trees_built < theory->extractor.made.count) {
        const Global *global = theory->extractor.made.items[proofs->trees_built++];
        /* A Harrop instance shares the tree of its schema, which comes before it. */
        tree_of(proofs, global->derivation,
                global->kind == GLOBAL_MONOTONICITY ? NULL : theory_theorem(theory, global->name));
    }
    return table_get_mutable(&proofs->nodes, derivation);
}

ProofTree *proofs_monotonicity(Proofs *proofs, const ProofNode *induction) {
    Theory *theory = proofs->theory;
    const size_t made = theory->extractor.made.count;
    theory->logic.work = 0;
    const Monotonicity *monotonicity =
        extractor_monotonicity(&theory->extractor, induction->derivation);
    extract_monotonicity(&theory->extractor, monotonicity);
    for (size_t i = made; i < theory->extractor.made.count; i++)
        simplify_global(&theory->arena, theory->extractor.made.items[i]);
    return monotonicity->proof ? tree_of(proofs, monotonicity->proof, NULL) : NULL;
}

ProofTree *proofs_current(const Proofs *proofs) {
    return proofs->trail.count ? VECTOR_LAST(proofs->trail) : NULL;
}

ProofNode *proofs_selected(const Proofs *proofs) {
    return proofs->trail.count ? VECTOR_LAST(proofs->trail)->selected : NULL;
}

void proofs_show(Proofs *proofs, ProofTree *tree) {
    proofs->trail.count = 0;
    proofs_enter(proofs, tree);
}

void proofs_enter(Proofs *proofs, ProofTree *tree) {
    for (size_t i = 0; i < proofs->trail.count; i++)
        if (proofs->trail.items[i] == tree)
            proofs->trail.count = i;
    VECTOR_PUSH(&proofs->arena, proofs->trail, tree);
}

void proofs_reveal(Proofs *proofs, ProofNode *node) {
    ProofTree *tree = node->tree;
    proofs_enter(proofs, tree);
    tree->selected = node;
    if (!node_contains(tree->focus, node))
        tree->focus = tree->nodes;
    for (; node->parent; node = node->parent) {
        proofs->hide_harrop &= !node_is_hidden(proofs, node);
        node->parent->folded = false;
    }
}

/* Walks both trees side by side. A mark stops at the deepest node that the new tree still has. */
static void inherit(ProofNode *fresh, const ProofNode *old) {
    if (node_contains(old, old->tree->selected))
        fresh->tree->selected = fresh;
    if (node_contains(old, old->tree->focus))
        fresh->tree->focus = fresh;
    if (node_contains(old, old->tree->base))
        fresh->tree->base = fresh;
    if (node_inference(fresh)->rule != node_inference(old)->rule)
        return;
    fresh->folded = old->folded && fresh->size > 1;
    fresh->spelled_out = old->spelled_out;
    const ProofNode *was = old + 1;
    for (ProofNode *child = fresh + 1; child < fresh + fresh->size && was < old + old->size;
         child += child->size, was += was->size)
        inherit(child, was);
}

static ProofTree *counterpart(Proofs *fresh, const ProofTree *old) {
    const Theorem *theorem = old->theorem ? theory_theorem(fresh->theory, old->name) : NULL;
    return theorem ? proofs_tree_of(fresh, theorem) : NULL;
}

void proofs_inherit(Proofs *fresh, const Proofs *old) {
    fresh->hide_harrop = old->hide_harrop;
    for (size_t i = 0; i < old->trees.count; i++) {
        ProofTree *tree = counterpart(fresh, old->trees.items[i]);
        if (tree) {
            inherit(tree->nodes, old->trees.items[i]->nodes);
            tree->top = old->trees.items[i]->top;
            tree->selected = node_in_view(fresh, tree->selected);
        }
    }
    for (size_t i = 0; i < old->trail.count; i++) {
        ProofTree *tree = counterpart(fresh, old->trail.items[i]);
        if (tree)
            (i ? proofs_enter : proofs_show)(fresh, tree);
    }
}

bool node_contains(const ProofNode *ancestor, const ProofNode *node) {
    return node && node->tree == ancestor->tree && node >= ancestor &&
           node < ancestor + ancestor->size;
}

bool node_is_rifp(const ProofNode *node) {
    const Theorem *theorem = node->tree->theorem;
    return theorem ? theorem->entry.file->is_rifp : node_inference(node->tree->nodes)->is_rifp;
}

ProofNode *node_source(ProofNode *node) {
    return !node->tree->twin ? node : node->twin ? node->twin : node->head->twin;
}

bool node_is_harrop(const ProofNode *node) {
    if (node_is_rifp(node))
        return node->twin && node_is_harrop(node->twin);
    return formula_is_harrop(conclusion(node->derivation), (Predicates){0});
}

bool node_is_hidden(const Proofs *proofs, const ProofNode *node) {
    return proofs->hide_harrop && node != node->tree->focus && node_is_harrop(node) &&
           node_inference(node)->complete;
}

ProofNode *node_in_view(const Proofs *proofs, ProofNode *node) {
    ProofNode *focus = node->tree->focus;
    ProofNode *shown = node_contains(focus, node) ? node : focus;
    for (node = shown; node != focus; node = node->parent)
        if ((node->parent->folded && !node_is_tucked(node->parent)) || node_is_hidden(proofs, node))
            shown = node->parent;
    return shown;
}

bool node_is_condensed(const ProofNode *node) {
    return node->is_head && !node->spelled_out && node_contains(node->tree->focus, node);
}

bool node_is_tucked(const ProofNode *node) {
    return node->head && node_is_condensed(node->head);
}

Rule node_rule(const ProofNode *node) {
    if (!node_is_condensed(node))
        return node_inference(node)->rule;
    if (node->twin)
        return node_rule(node->twin);
    return text_starts_with(node_inference(node)->step->text, "cases") ? RULE_OR_ELIM
                                                                       : RULE_STRONG_INDUCTION;
}

const char *node_branch(const ProofNode *node) {
    node = node->twin ? node->twin : node;
    return node_opens_step(node) ? node_inference(node)->step->branch : NULL;
}

ProofNode *node_next_premise(const Proofs *proofs, ProofNode *node, ProofNode *previous) {
    ProofNode *child = previous ? previous + previous->size : node + 1;
    while (child < node + node->size && node_is_hidden(proofs, child))
        child += child->size;
    return child < node + node->size ? child : NULL;
}

/* The first row under `parent`, from `child` on. */
static ProofNode *row_from(const Proofs *proofs, const ProofNode *parent, ProofNode *child) {
    while (child < parent + parent->size)
        if (node_is_hidden(proofs, child))
            child += child->size;
        else if (node_is_tucked(child))
            child++;
        else
            return child;
    return NULL;
}

ProofNode *node_parent(const ProofNode *node) {
    return node->parent && node_is_tucked(node->parent) ? node->parent->head : node->parent;
}

ProofNode *node_first_child(const Proofs *proofs, ProofNode *node) {
    return row_from(proofs, node, node + 1);
}

ProofNode *node_sibling(const Proofs *proofs, ProofNode *node, int direction) {
    if (node == node->tree->focus || !node->parent)
        return NULL;
    if (direction > 0)
        return row_from(proofs, node_parent(node), node + node->size);
    ProofNode *previous = NULL;
    for (ProofNode *child = node_first_child(proofs, node_parent(node)); child && child < node;
         child = node_sibling(proofs, child, 1))
        previous = child;
    return previous;
}

ProofNode *node_next_row(const Proofs *proofs, ProofNode *node) {
    ProofNode *next = node->folded ? NULL : node_first_child(proofs, node);
    for (; !next && node && node != node->tree->focus; node = node_parent(node))
        next = node_sibling(proofs, node, 1);
    return next;
}

ProofNode *node_find_in_step(ProofNode *node, Rule rule) {
    const Step *step = node_inference(node)->step;
    for (ProofNode *above = node; above < node + node->size;) {
        const bool same_step = node_inference(above)->step == step;
        if (same_step && node_inference(above)->rule == rule)
            return above;
        above += same_step ? 1 : above->size;
    }
    return NULL;
}

ProofNode *node_citation(ProofNode *node) {
    if (!node->twin || !node_is_condensed(node))
        return node->folded || node->size == 1 ? node_find_in_step(node, RULE_THEOREM) : NULL;
    const ProofNode *cited = node_citation(node->twin);
    for (ProofNode *above = node; cited && above < node + node->size; above++)
        if (above->twin == cited)
            return node_find_in_step(above, RULE_THEOREM);
    return NULL;
}
