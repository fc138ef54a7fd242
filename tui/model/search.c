#include "tui/model/search.h"

#include "core/kernel/rules.h"
#include "core/logic/print.h"

#include <ctype.h>
#include <string.h>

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
        text_matches(&scratch, formula_text_in(&scratch, last->names, last->conclusion), wanted) ||
        text_matches(&scratch, rule_info(last->rule)->label, wanted) ||
        (node_opens_step(node) && (text_matches(&scratch, last->step->text, wanted) ||
                                   text_matches(&scratch, last->step->note, wanted)));
    arena_release(&scratch);
    return found;
}

void model_set_sought(Model *model, const char *text) {
    arena_release(&model->sought_arena);
    model->sought = text_copy(&model->sought_arena, text);
}

Match model_search(Model *model, size_t matches_on) {
    const ProofTree *tree = proofs_current(&model->proofs);
    VECTOR(ProofNode *) matches = {0};
    size_t passed = 0;
    for (ProofNode *node = tree->nodes; node < tree->nodes + tree->nodes->size; node++)
        if (node_matches(node, model->sought)) {
            VECTOR_PUSH(&model->scratch, matches, node);
            passed += node <= tree->selected;
        }
    if (matches.count == 0)
        return (Match){0};
    const size_t next = (passed + matches_on - 1) % matches.count;
    proofs_reveal(&model->proofs, matches.items[next]);
    model->points_at_proof = true;
    return (Match){next + 1, matches.count};
}
