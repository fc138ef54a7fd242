/* The selected step in full: its fault or note, its assumptions and its conclusion. */
#include "tui/views/view.h"

#include "core/kernel/rules.h"
#include "tui/views/proof_pane.h"
#include "tui/views/reason.h"

typedef struct StepState {
    const ProofNode *shown;
} StepState;

static bool is_drawn(Detail detail) {
    return *detail.text == ' ';
}

static void write_fault(Layout *out, const Diagnostic *fault) {
    layout_prose(out, STYLE_ERROR, fault->message);
    for (size_t i = 0; i < fault->details.count; i++) {
        const Detail detail = fault->details.items[i];
        /* The sequent below has these. */
        if (text_equal(detail.label, "given") ||
            (text_equal(detail.label, "goal") && fault->details.count == 1))
            continue;
        layout_newline(out);
        layout_open(out, 2);
        layout_format(out, STYLE_FAINT, "%s%s", detail.label, *detail.label ? ": " : "");
        (is_drawn(detail) ? layout_text : layout_prose)(out, STYLE_PLAIN, detail.text);
        layout_close(out);
    }
}

static void draw(Ui *ui, Pane *pane) {
    StepState *state = ui->state;
    ProofNode *node = proofs_selected(&ui->model->proofs);
    const TheoryFile *file = ui->model->theory->main;
    Layout out = surface_layout(pane->surface);
    pane->title = file && file->title ? file->title : "Step";
    if (node != state->shown)
        *ui->top = 0;
    state->shown = node;
    if (!node) {
        layout_prose(&out, STYLE_PLAIN, file && file->note ? file->note : "");
        show_layout(pane, ui->top, &out);
        return;
    }
    if (node->tree->twin) {
        draw_reason(ui, pane, node);
        return;
    }
    const Inference *last = node_inference(node);
    const Diagnostic *fault = last->rule == RULE_HOLE && last->step ? last->step->fault : NULL;
    const bool is_todo = fault && text_equal(last->step->text, "todo");
    const Theorem *theorem = node->tree->theorem;
    const char *theorem_note = theorem && (!node->parent || is_todo) ? theorem->entry.note : NULL;
    const char *step_note = last->step ? last->step->note : NULL;
    if (fault && !is_todo)
        write_fault(&out, fault);
    if (theorem_note && !fault)
        layout_prose(&out, STYLE_PLAIN, theorem_note);
    if (step_note && out.pieces.count)
        layout_newline(&out);
    layout_prose(&out, STYLE_PLAIN, step_note ? step_note : "");
    const int used = out.pieces.count ? (int)layout_lines(&out, pane->surface.width).count : 0;
    if (used)
        layout_newline(&out);
    write_sequent(&out, node, pane->surface.height - used);
    if (theorem_note && fault) {
        layout_newline(&out);
        layout_prose(&out, STYLE_FAINT, theorem_note);
    }
    pane->title = text_format(ui->frame, "%s • %s%s",
                              last->step && *last->step->text ? last->step->text : "Step",
                              fault && !is_todo ? "error" : rule_info(node_rule(node))->title,
                              node_is_harrop(node) ? " • Harrop" : "");
    pane->status = last->step ? text_format(ui->frame, "line %zu",
                                            location_line(fault ? fault->where : last->step->where))
                              : NULL;
    show_layout(pane, ui->top, &out);
}

/* A fault with a drawing, such as a countermodel, asks for room to show it whole. */
static int height(Ui *ui, Surface surface) {
    const ProofNode *node = proofs_selected(&ui->model->proofs);
    const Inference *last = node ? node_inference(node) : NULL;
    const Diagnostic *fault =
        last && last->rule == RULE_HOLE && last->step ? last->step->fault : NULL;
    for (size_t i = 0; fault && i < fault->details.count; i++)
        if (is_drawn(fault->details.items[i])) {
            Layout out = surface_layout(surface);
            write_fault(&out, fault);
            return (int)layout_lines(&out, surface.width).count + 1;
        }
    return -1;
}

const View STEP_VIEW = {
    "step",
    AREA_STEP,
    .state_size = sizeof(StepState),
    .lifetime = LASTS_FOR_THEORY,
    .draw = draw,
    .move = scroll_view,
    .height = height,
};
