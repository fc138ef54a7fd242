/* The rules as a reader meets them. Nothing here is trusted. */
#ifndef IFP_KERNEL_RULES_H
#define IFP_KERNEL_RULES_H

#include "core/kernel/kernel.h"

typedef struct RuleInfo {
    const char *label; /* on an inference bar: ∨⁻ */
    const char *title;
    const char *premises; /* its schema, above and below the bar */
    const char *conclusion;
    const char *meaning; /* one sentence on the rule and its program */
} RuleInfo;

const RuleInfo *rule_info(Rule rule);
/* "(i)–(iii), (v) and (vii)", for a set with a bit for each RifpAxiom. */
const char *rifp_axioms_text(Arena *arena, uint32_t axioms);

#endif
