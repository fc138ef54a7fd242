#include "tui/views/reason.h"

#include "core/kernel/rules.h"
#include "core/soundness/reasons.h"
#include "core/soundness/soundness.h"
#include "tui/views/proof_pane.h"

const char *reason_for(Ui *ui, ProofNode *node) {
    const Inference *last = node_inference(node);
    const Move *move = move_of(node->derivation);
    if (node->twin && node_is_condensed(node)) {
        const ProofNode *main_rule = node_find_in_step(node->twin, node_rule(node));
        return soundness_reason((main_rule ? main_rule : node->twin)->derivation);
    }
    if (last->rule == RULE_RIFP_AXIOM)
        return last->axiom == AXIOM_DEFINITION
                   ? "A name equals its program."
                   : text_format(ui->frame, "Axiom %s of RIFP.", rifp_axiom(last->axiom)->number);
    switch (move ? move->kind : MOVE_RULE) {
    case MOVE_TYPING: return "A typing: realizability asks that each function has its type.";
    case MOVE_STEP: return "One step of reduction gives an equal program, which realizes the same.";
    case MOVE_SIMPLIFIER: return "Each rewrite of the simplifier is an equation between programs.";
    default: return NULL;
    }
}

void draw_reason(Ui *ui, Pane *pane, ProofNode *node) {
    Layout out = surface_layout(pane->surface);
    const char *reason = reason_for(ui, node);
    const Step *step = node_inference(node_source(node))->step;
    if (reason) {
        layout_prose(&out, STYLE_PLAIN, reason);
        layout_newline(&out);
    }
    write_sequent(&out, node,
                  pane->surface.height - (int)layout_lines(&out, pane->surface.width).count);
    pane->title =
        text_format(ui->frame, "Why %s is right • %s",
                    step && *step->text
                        ? text_format(ui->frame, "‘%s’", text_shorten(ui->frame, step->text, 24))
                        : "this",
                    rule_info(node_rule(node))->title);
    pane->status = step ? text_format(ui->frame, "line %zu", location_line(step->where)) : NULL;
    show_layout(pane, ui->top, &out);
}
