#include "tui/model/document.h"

#include "tui/model/stamp.h"

static Location location_to_edit(const Model *model) {
    const ProofNode *node = proofs_selected(&model->proofs);
    const Diagnostics *diagnostics = &model->theory->diagnostics;
    const Step *step = node ? node_inference(node)->step : NULL;
    if (step &&
        !(model_has_errors_outside_proofs(model) && node_inference(node)->rule != RULE_HOLE))
        return step->where;
    if (diagnostics->list.count && diagnostics->list.items[0]->where.source)
        return diagnostics->list.items[0]->where;
    return (Location){model->theory->main ? model->theory->main->source : NULL};
}

FileLine model_place_to_edit(const Model *model) {
    if (model->broken_line)
        return (FileLine){model->broken_path, model->broken_line};
    const Location where = location_to_edit(model);
    return where.source ? (FileLine){where.source->path, location_line(where)}
                        : (FileLine){model->theory->paths.items[0], 1};
}

bool model_is_out_of_date(const Model *model) {
    return theory_stamp(model->theory, model->library) != model->file_stamp;
}

bool model_reload(Model *model, const char *path) {
    Theory *theory = theory_load_partial(path, model->library);
    const size_t faults = theory->diagnostics.list.count;
    const bool has_theorems = theory->main && theory->main->theorems.count;
    if (faults && !has_theorems && proofs_current(&model->proofs)) {
        /* Better the last good view than an empty one. */
        const Location where = theory->diagnostics.list.items[0]->where;
        model->broken_line = where.source ? location_line(where) : 1;
        model->broken_path =
            text_copy(&model->proofs.arena, where.source ? where.source->path : path);
        model_warn_of(model, &theory->diagnostics);
        model->file_stamp = theory_stamp(model->theory, model->library);
        theory_free(theory);
        return false;
    }
    Proofs old = model->proofs;
    Run *run = model->run;
    model->proofs = (Proofs){0};
    model->theory = NULL;
    model->run = NULL;
    model_set_theory(model, theory);
    proofs_inherit(&model->proofs, &old);
    const ProofTree *first = model->proofs.trail.count ? model->proofs.trail.items[0] : NULL;
    /* The theorem's bare name, never run, only stood in for an example that it may now have. */
    const bool chosen =
        run && (mpz_sgn(run->step) > 0 || !first || !text_equal(run->text, first->name));
    if (chosen && model_try_run(model, &(Diagnostics){.arena = &model->scratch}, run->text, false))
        run_continue(model->run, run);
    else if (first && first->theorem)
        model_show_theorem(model, first->theorem);
    model->points_at_proof = false;
    run_free(run);
    arena_release(&old.arena);
    theory_free(old.theory);
    return true;
}
