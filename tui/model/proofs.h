/* Derivations as the screen browses them: trees with folds and a selection, built when first
 * visited, and a trail of the lemmas entered. */
#ifndef IFP_TUI_MODEL_PROOFS_H
#define IFP_TUI_MODEL_PROOFS_H

#include "core/load/theory.h"

typedef struct ProofTree ProofTree;

/* Nodes lie in reading order, so a node's subtree is the `size` nodes that start with it. */
typedef struct ProofNode {
    const Derivation *derivation;
    ProofTree *tree;
    struct ProofNode *parent;
    /* A step with named cases takes many inferences to join them. The outline tucks those behind
     * the step's first node, which is their `head`, until that is spelled out. */
    struct ProofNode *head;
    /* In a soundness proof, each head is the proof for one inference of IFP, which is its twin. */
    struct ProofNode *twin;
    size_t size;
    int depth;
    bool folded, is_head, spelled_out;
} ProofNode;

struct ProofTree {
    const char *name;
    const Theorem *theorem; /* NULL for a proof that is in no file */
    const Global *program;  /* may be NULL */
    ProofTree *twin;        /* of a soundness proof: the proof whose program it is about */
    ProofNode *nodes;
    ProofNode *selected;
    ProofNode *focus; /* only its subtree is shown */
    int top;          /* the outline's scroll position */
    ProofNode *base;  /* the lowest line of the natural deduction view */
    int shift;        /* how far that view is scrolled sideways */
};

/* Start one as {.theory = theory}. */
typedef struct Proofs {
    Theory *theory;
    Arena arena;
    Table nodes;    /* Derivation → ProofNode */
    Table programs; /* root Derivation → Global */
    size_t programs_indexed, trees_built;
    VECTOR(ProofTree *) trees, trail;
    bool hide_harrop;
} Proofs;

ProofTree *proofs_tree_of(Proofs *proofs, const Theorem *theorem);
/* That of a lemma which RIFP's steps or the Soundness Theorem made. NULL if it is too large. */
ProofTree *proofs_tree_of_fact(Proofs *proofs, const Fact *fact);
/* The node of any derivation that a program can come from; NULL for NULL. */
ProofNode *proofs_find(Proofs *proofs, const Derivation *derivation);
/* The monotonicity proof of a node's (co)induction. NULL if it passes a limit. */
ProofTree *proofs_monotonicity(Proofs *proofs, const ProofNode *induction);

/* NULL if the theory has no theorem. */
ProofTree *proofs_current(const Proofs *proofs);
ProofNode *proofs_selected(const Proofs *proofs);
/* Starts a new trail. */
void proofs_show(Proofs *proofs, ProofTree *tree);
/* Goes back to the tree if it is on the trail, and otherwise adds it. */
void proofs_enter(Proofs *proofs, ProofTree *tree);
/* Enters the node's tree and selects it, opening whatever hides it. */
void proofs_reveal(Proofs *proofs, ProofNode *node);
/* Gives freshly loaded proofs the folds, selections and trail of the old ones, as far as they fit.
 */
void proofs_inherit(Proofs *fresh, const Proofs *old);

const Inference *node_inference(const ProofNode *node);
bool node_contains(const ProofNode *ancestor, const ProofNode *node);
bool node_is_rifp(const ProofNode *node);
/* The inference of IFP that a node of a soundness proof belongs to; any other node itself. */
ProofNode *node_source(ProofNode *node);
bool node_is_harrop(const ProofNode *node);
/* Whether it is the last inference made for its step. */
bool node_opens_step(const ProofNode *node);
/* Whether `hide_harrop` takes it out of view. */
bool node_is_hidden(const Proofs *proofs, const ProofNode *node);
/* The node itself if it is in view, or else the folded or unhidden one that stands for it. */
ProofNode *node_in_view(const Proofs *proofs, ProofNode *node);

/* Whether it is a head that stands for its whole step, or one of those behind such a head. */
bool node_is_condensed(const ProofNode *node);
bool node_is_tucked(const ProofNode *node);
/* The rule to call it by: its own, or the main one of the step that it stands for. */
Rule node_rule(const ProofNode *node);
/* The case that starts at this node, or NULL. */
const char *node_branch(const ProofNode *node);

/* The premise after `previous`, or the first for NULL. It passes over hidden nodes. */
ProofNode *node_next_premise(const Proofs *proofs, ProofNode *node, ProofNode *previous);

/* These pass over hidden and tucked nodes, and give NULL at the end. */
ProofNode *node_parent(const ProofNode *node);
ProofNode *node_first_child(const Proofs *proofs, ProofNode *node);
ProofNode *node_sibling(const Proofs *proofs, ProofNode *node, int direction);
/* The next row of the outline. */
ProofNode *node_next_row(const Proofs *proofs, ProofNode *node);

/* The first inference by this rule among those made for the node's step, from it upward. */
ProofNode *node_find_in_step(ProofNode *node, Rule rule);
/* The inference that cites a lemma, if the node's row stands for one; else NULL. */
ProofNode *node_citation(ProofNode *node);

#endif
