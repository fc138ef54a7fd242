/* What the views of a proof draw and do alike. */
#ifndef IFP_TUI_VIEWS_PROOF_PANE_H
#define IFP_TUI_VIEWS_PROOF_PANE_H

#include "tui/views/view.h"

const char *proof_title(Ui *ui);
/* The colour of a proof node's rule, and of its formula. */
Pen rule_pen(const ProofNode *node);
Pen formula_pen(const ProofNode *node);
/* Its formula on one line. The programs in it are cut short until it fits, if that helps. */
Line conclusion_line(Surface surface, const ProofNode *node, int width);
/* u: A, v: B ⊢ C, with a line for each if there is room. */
void write_sequent(Layout *out, const ProofNode *node, int lines_free);
/* For a file without theorems: its errors, if it has any. */
void draw_no_proof(Ui *ui, Pane *pane);
/* Target 2i selects node i of the tree, and 2i + 1 also folds or unfolds it. */
void click_proof(Ui *ui, uint32_t target);

#endif
