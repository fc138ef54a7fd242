/* The keys that move through proofs, whichever view shows them. */
#include "tui/app/app.h"

#include "core/kernel/rules.h"
#include "core/logic/print.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* Text is compared in ASCII, without blanks or case, so that x<=0 finds x ≤ 0. */
static const char *searchable(Arena *arena, const char *text) {
    char *plain = text_copy(arena, text_visible(arena, text, CHARSET_ASCII));
    size_t length = 0;
    for (const char *at = plain; *at; at++)
        if (*at != ' ')
            plain[length++] = (char)tolower((unsigned char)*at);
    plain[length] = '\0';
    return plain;
}

bool text_matches(Arena *arena, const char *text, const char *wanted) {
    return text && strstr(searchable(arena, text), searchable(arena, wanted));
}

static bool node_matches(const ProofNode *node, const char *wanted) {
    Arena scratch = {0};
    const Inference *last = node_inference(node);
    const bool found =
        text_matches(&scratch, formula_text(&scratch, last->conclusion), wanted) ||
        text_matches(&scratch, rule_info(last->rule)->label, wanted) ||
        (node_opens_step(node) && (text_matches(&scratch, last->step->text, wanted) ||
                                   text_matches(&scratch, last->step->note, wanted)));
    arena_release(&scratch);
    return found;
}

void app_search(App *app, const char *text, int count) {
    const ProofTree *tree = proofs_current(&app->proofs);
    if (*text)
        (void)snprintf(app->search, sizeof app->search, "%s", text);
    if (!tree || !*app->search)
        return;
    VECTOR(ProofNode *) matches = {0};
    size_t passed = 0;
    for (ProofNode *node = tree->nodes; node < tree->nodes + tree->nodes->size; node++)
        if (node_matches(node, app->search)) {
            VECTOR_PUSH(&app->frame, matches, node);
            passed += node <= tree->selected;
        }
    if (matches.count == 0) {
        app_warn(app, "Nothing in the proof of %s matches '%s'.", tree->name, app->search);
        return;
    }
    const size_t next = (passed + (size_t)count - 1) % matches.count;
    proofs_reveal(&app->proofs, matches.items[next]);
    app->focus = AREA_PROOF;
    app_tell(app, "Match %zu of %zu for '%s'. Press ; for the next.", next + 1, matches.count,
             app->search);
}

/* The first hole after the selection, going round all the theorems of all the files. */
static ProofNode *next_hole(App *app) {
    const ProofNode *selected = proofs_selected(&app->proofs);
    ProofNode *first = NULL;
    bool passed = false;
    for (size_t f = 0; f < app->theory->files.count; f++)
        for (size_t t = 0; t < app->theory->files.items[f]->theorems.count; t++) {
            const Theorem *theorem = app->theory->files.items[f]->theorems.items[t];
            const bool current = selected && selected->tree->theorem == theorem;
            ProofNode *root = current || theorem->holes || theorem->faults
                                  ? proofs_tree_of(&app->proofs, theorem)->nodes
                                  : NULL;
            for (ProofNode *node = root; root && node < root + root->size; node++) {
                if (node_inference(node)->rule == RULE_HOLE && passed)
                    return node;
                first = first || node_inference(node)->rule != RULE_HOLE ? first : node;
                passed |= node == selected;
            }
        }
    return first;
}

void app_show_hole(App *app, ProofNode *hole) {
    if (proofs_current(&app->proofs) != hole->tree)
        app_show_theorem(app, hole->tree->theorem);
    proofs_reveal(&app->proofs, hole);
    app->focus = AREA_PROOF;
}

static void go_to_next_hole(App *app) {
    const ProofNode *selected = proofs_selected(&app->proofs);
    ProofNode *hole = next_hole(app);
    if (hole)
        app_show_hole(app, hole);
    /* Errors outside proofs have no node, so the list of all errors comes at the end of a round. */
    const bool wrapped =
        !hole ||
        (selected && node_inference(hole)->step && node_inference(selected)->step &&
         node_inference(hole)->step->where.offset <= node_inference(selected)->step->where.offset);
    if (wrapped && app_has_errors_outside_proofs(app))
        app_show_view(app, VIEW_ERRORS);
    else if (!hole)
        app_tell(app, "There are no holes and no errors.");
}

bool app_has_errors_outside_proofs(const App *app) {
    size_t inside = 0;
    for (size_t f = 0; f < app->theory->files.count; f++)
        for (size_t t = 0; t < app->theory->files.items[f]->theorems.count; t++)
            inside += app->theory->files.items[f]->theorems.items[t]->holes +
                      app->theory->files.items[f]->theorems.items[t]->faults;
    return app->theory->diagnostics.list.count > inside;
}

static void change_theorem(App *app, int by) {
    const Theorem *current = app->proofs.trail.items[0]->theorem;
    const TheoryFile *file = current ? current->entry.file : app->theory->main;
    int index = 0;
    while (index < (int)file->theorems.count && file->theorems.items[index] != current)
        index++;
    const int next = clamp(index + by, 0, (int)file->theorems.count - 1);
    if (next != index && file->theorems.count)
        app_show_theorem(app, file->theorems.items[next]);
    else
        app_tell(app, "This is the %s theorem of the file.", by < 0 ? "first" : "last");
}

static void open_node(App *app, ProofNode *node) {
    Proofs *proofs = &app->proofs;
    const Inference *last = node_inference(node);
    const ProofNode *citation =
        node->folded || node->size == 1 ? node_find_in_step(node, RULE_THEOREM) : NULL;
    /* A conjunct of an assumption is that assumption, to a reader. */
    const ProofNode *leaf = node;
    while (node->folded && (node_inference(leaf)->rule == RULE_AND_LEFT ||
                            node_inference(leaf)->rule == RULE_AND_RIGHT ||
                            node_inference(leaf)->rule == RULE_CONGRUENCE))
        leaf++;
    if (citation) {
        proofs_enter(proofs,
                     proofs_tree_of(
                         proofs, theory_theorem(app->theory,
                                                statement(node_inference(citation)->fact)->name)));
    } else if (node_inference(leaf)->rule == RULE_ASSUMPTION) {
        while (node->parent &&
               !(node_inference(node)->rule == RULE_IMPLIES_INTRO &&
                 node_inference(node)->assumption == node_inference(leaf)->assumption))
            node = node->parent;
        proofs_reveal(proofs, node);
        app_tell(app, "The assumption is introduced here.");
    } else if (last->rule == RULE_AXIOM || node->size == 1) {
        app_show_view(app, VIEW_EXPLAIN);
    } else {
        node->folded = !node->folded;
    }
}

static void open_monotonicity(App *app, ProofNode *node) {
    while (node && !rule_is_induction(node_inference(node)->rule) &&
           !rule_is_coinduction(node_inference(node)->rule))
        node = node->parent;
    ProofTree *tree = node ? proofs_monotonicity(&app->proofs, node) : NULL;
    if (tree)
        proofs_enter(&app->proofs, tree);
    else
        app_tell(app, node ? "This monotonicity proof passes the limit on work."
                           : "Select an induction or a coinduction first.");
}

static bool handle_node(App *app, ProofTree *tree, Request request) {
    Proofs *proofs = &app->proofs;
    ProofNode *node = tree->selected;
    switch (request) {
    case REQUEST_OPEN: open_node(app, node); break;
    case REQUEST_MONOTONICITY: open_monotonicity(app, node); break;
    case REQUEST_FOLD_ALL:
    case REQUEST_UNFOLD_ALL:
        for (ProofNode *below = node; below < node + node->size; below++)
            below->folded = request == REQUEST_FOLD_ALL && below->size > 1;
        break;
    case REQUEST_NARROW: tree->focus = tree->focus == node ? tree->nodes : node; break;
    case REQUEST_HIDE_HARROP: proofs->hide_harrop = !proofs->hide_harrop; break;
    case REQUEST_BACK:
        if (tree->focus != tree->nodes)
            tree->focus = tree->nodes;
        else
            proofs->trail.count -= proofs->trail.count > 1;
        break;
    default: return false;
    }
    tree = proofs_current(proofs);
    tree->selected = node_in_view(proofs, tree->selected);
    return true;
}

bool app_handle_proof(App *app, Request request, int count) {
    ProofTree *tree = proofs_current(&app->proofs);
    if (request == REQUEST_NEXT_HOLE) {
        go_to_next_hole(app);
    } else if (!tree) {
        return false;
    } else if (request == REQUEST_SEARCH || (request == REQUEST_SEARCH_AGAIN && !*app->search)) {
        prompt_open(&app->prompt, PROMPT_SEARCH, "");
    } else if (request == REQUEST_SEARCH_AGAIN) {
        app_search(app, "", count);
    } else if (request == REQUEST_PREVIOUS_THEOREM || request == REQUEST_NEXT_THEOREM) {
        change_theorem(app, request == REQUEST_NEXT_THEOREM ? count : -count);
    } else if (request == REQUEST_PARENT) {
        for (; count > 0 && tree->selected != tree->focus; count--)
            tree->selected = tree->selected->parent;
    } else if (request == REQUEST_PREVIOUS_SIBLING || request == REQUEST_NEXT_SIBLING) {
        /* An only child has no siblings, so it moves with the branch that it is on. */
        const int direction = request == REQUEST_NEXT_SIBLING ? 1 : -1;
        for (ProofNode *node = tree->selected; count > 0 && node != tree->focus;) {
            ProofNode *sibling = node_sibling(&app->proofs, node, direction);
            node = sibling ? sibling : node->parent;
            tree->selected = sibling ? sibling : tree->selected;
            count -= sibling != NULL;
        }
    } else {
        return handle_node(app, tree, request);
    }
    return true;
}
