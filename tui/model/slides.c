#include "tui/model/slides.h"

#include "tui/model/browsing.h"
#include "tui/model/twins.h"

void model_set_tour(Model *model, Tour *tour) {
    tour_free(model->tour);
    model->tour = tour;
    model->slide = 0;
}

const Slide *model_slide(const Model *model) {
    return &model->tour->slides.items[model->slide];
}

bool model_show_slide(Model *model, size_t index) {
    model->slide = index;
    const Slide *slide = model_slide(model);
    model->stage = slide->stage;
    model->following = false;
    /* Loading anew makes a slide look the same whatever was tried on the one before. But a slide
     * for proving goes on in the copy that has been made of its file. */
    const char *copy =
        text_equal(slide->view, "prove") ? names_get(&model->copies, slide->file) : NULL;
    if (!model_open(model, copy ? copy : slide->file))
        return false;
    const Theorem *theorem = slide->theorem ? theory_theorem(model->theory, slide->theorem) : NULL;
    if (theorem)
        model_show_theorem(model, theorem);
    const Derivation *step =
        theorem && slide->select ? find_step(theorem_proof(theorem), slide->select) : NULL;
    if (step)
        proofs_reveal(&model->proofs, proofs_find(&model->proofs, step));
    if (slide->monotonicity && theorem)
        model_open_monotonicity(model);
    if (slide->soundness && theorem)
        model_cross_to_twin(model);
    if (slide->run)
        model_run(model, slide->run, false);
    if (model->run && slide->step)
        run_go_to(model->run, slide->step);
    if (model->run)
        run_play(model->run, slide->play);
    return true;
}
