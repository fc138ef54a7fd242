#include "tui/model/model.h"

#include "core/load/file.h"
#include "core/rifp/terms.h"
#include "tui/model/stamp.h"

static void drop_run(Model *model) {
    run_free(model->run);
    model->run = NULL;
    model->chosen = model->asked = NULL;
    model->spotlight = NULL;
    model->runs_ended++;
}

static void drop_theory(Model *model) {
    drop_run(model);
    arena_release(&model->proofs.arena);
    theory_free(model->theory);
    model->theories_ended++;
}

void model_close(Model *model) {
    drop_theory(model);
    tour_free(model->tour);
    arena_release(&model->sought_arena);
    arena_release(&model->history.arena);
    arena_release(&model->message.arena);
    arena_release(&model->scratch);
}

PRINTF_LIKE(3, 0)
static void set_message(Model *model, bool is_error, const char *format, va_list arguments) {
    Message message = {.is_error = is_error};
    message.text = text_vformat(&message.arena, format, arguments);
    arena_release(&model->message.arena);
    model->message = message;
    model->changed = true;
}

void model_tell(Model *model, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    set_message(model, false, format, arguments);
    va_end(arguments);
}

void model_warn(Model *model, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    set_message(model, true, format, arguments);
    va_end(arguments);
}

void model_warn_of(Model *model, const Diagnostics *diagnostics) {
    const Diagnostic *fault = diagnostics->list.items[0];
    const Source *source = fault->where.source;
    if (!source)
        model_warn(model, "%s", fault->message);
    else if (source->path[0] == '<')
        model_warn(model, "%s (at character %zu of '%s')", fault->message,
                   location_column(fault->where), text_shorten(&model->scratch, source->text, 40));
    else
        model_warn(model, "%s:%zu:%zu: %s", path_base_name(source->path),
                   location_line(fault->where), location_column(fault->where), fault->message);
}

bool model_try_run(Model *model, Diagnostics *diagnostics, const char *text, bool keep_step) {
    Run *run = run_new(diagnostics, model->theory, text, model->stage);
    if (!run)
        return false;
    if (model->run && keep_step)
        run_continue(run, model->run);
    else if (model->run)
        run->speed = model->run->speed;
    drop_run(model);
    model->run = run;
    return true;
}

bool model_run(Model *model, const char *text, bool keep_step) {
    Diagnostics diagnostics = {.arena = &model->scratch};
    const bool started = model_try_run(model, &diagnostics, text, keep_step);
    if (!started)
        model_warn_of(model, &diagnostics);
    return started;
}

void model_set_stage(Model *model, Stage stage) {
    model->stage = stage;
    if (model->run)
        model_run(model, model->run->text, true);
}

/* A theorem of RIFP has no program, but an example may apply one that it names. */
static void run_example_about(Model *model, const Theorem *theorem) {
    const Globals named = formula_programs(&model->scratch, statement(theorem->fact)->formula);
    for (size_t k = 0; k < named.count; k++)
        for (size_t f = model->theory->files.count; f-- > 0;) {
            const TheoryFile *file = model->theory->files.items[f];
            for (size_t i = 0; i < file->examples.count; i++)
                if (program_applied_name(file->examples.items[i]->program) == named.items[k]) {
                    model_run(model, file->examples.items[i]->entry.name, false);
                    return;
                }
        }
}

void model_show_theorem(Model *model, const Theorem *theorem) {
    proofs_show(&model->proofs, proofs_tree_of(&model->proofs, theorem));
    const Global *program = theorem_any_program(theorem);
    if (!program)
        drop_run(model);
    if (theorem->entry.file->is_rifp)
        run_example_about(model, theorem);
    if (!program || (model->run && program_applied_name(model->run->program) == program))
        return;
    const char *text = theorem->entry.name;
    const TheoryFile *file = theorem->entry.file;
    for (size_t i = file->examples.count; i-- > 0;)
        if (program_applied_name(file->examples.items[i]->program) == program)
            text = file->examples.items[i]->entry.name;
    model_run(model, text, false);
}

void model_show_running_theorem(Model *model) {
    const Global *head = model->run ? program_applied_name(model->run->program) : NULL;
    const Theorem *theorem = head ? theory_theorem(model->theory, head->name) : NULL;
    if (theorem &&
        (model->proofs.trail.count == 0 || model->proofs.trail.items[0]->theorem != theorem))
        proofs_show(&model->proofs, proofs_tree_of(&model->proofs, theorem));
}

void model_run_example(Model *model, const Example *example) {
    model_run(model, example->entry.name, false);
    model_show_running_theorem(model);
    if (example->entry.note)
        model_tell(model, "%s", example->entry.note);
}

void model_show_hole(Model *model, ProofNode *hole) {
    if (proofs_current(&model->proofs) != hole->tree)
        model_show_theorem(model, hole->tree->theorem);
    proofs_reveal(&model->proofs, hole);
    model->points_at_proof = true;
}

bool model_has_errors_outside_proofs(const Model *model) {
    size_t inside = 0;
    for (size_t f = 0; f < model->theory->files.count; f++)
        for (size_t t = 0; t < model->theory->files.items[f]->theorems.count; t++)
            inside += model->theory->files.items[f]->theorems.items[t]->holes +
                      model->theory->files.items[f]->theorems.items[t]->faults;
    return model->theory->diagnostics.list.count > inside;
}

/* The first that is open or faulty; else that of the first example; else the last. */
static const Theorem *opening_theorem(const Theory *theory) {
    const TheoryFile *file = theory->main;
    for (size_t i = 0; file && i < file->theorems.count; i++)
        if (file->theorems.items[i]->holes || file->theorems.items[i]->faults)
            return file->theorems.items[i];
    const Global *head = file && file->examples.count
                             ? program_applied_name(file->examples.items[0]->program)
                             : NULL;
    const Theorem *theorem = head ? theory_theorem(theory, head->name) : NULL;
    return theorem ? theorem : file && file->theorems.count ? VECTOR_LAST(file->theorems) : NULL;
}

void model_set_theory(Model *model, Theory *theory) {
    drop_theory(model);
    model->theory = theory;
    model->proofs = (Proofs){.theory = theory};
    model->file_stamp = theory_stamp(theory, model->library);
    model->broken_line = 0;
    if (theory->diagnostics.warnings.count)
        model_tell(model, "%s", theory->diagnostics.warnings.items[0]);
    const Theorem *theorem = opening_theorem(theory);
    if (theorem)
        model_show_theorem(model, theorem);
    ProofNode *root = theorem ? proofs_current(&model->proofs)->nodes : NULL;
    for (ProofNode *node = root; root && node < root + root->size; node++)
        if (node_inference(node)->rule == RULE_HOLE) {
            model_show_hole(model, node);
            return;
        }
    if (theory->main && theory->main->examples.count)
        model_run(model, theory->main->examples.items[0]->entry.name, false);
}

bool model_open(Model *model, const char *name) {
    Theory *theory = theory_load_partial(name, model->library);
    if (!theory->main) {
        model_warn_of(model, &theory->diagnostics);
        theory_free(theory);
        return false;
    }
    model_set_theory(model, theory);
    return true;
}
