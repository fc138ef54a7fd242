#include "tui/model/revising.h"

#include "core/load/new_theorem.h"
#include "core/load/proof_writer.h"
#include "core/prove/compose.h"
#include "core/prove/elaborate.h"
#include "tui/model/document.h"
#include "tui/model/save.h"
#include "tui/model/stamp.h"

#include <errno.h>
#include <string.h>

const Goal *model_goal(const Model *model) {
    const ProofNode *node = proofs_selected(&model->proofs);
    const Theorem *theorem = node ? node->tree->theorem : NULL;
    const Inference *last = node ? node_inference(node) : NULL;
    if (!theorem || last->rule != RULE_HOLE || !last->step->fault || !last->step->fault->is_hole)
        return NULL;
    for (size_t i = 0; i < theorem->goals.count; i++)
        if (theorem->goals.items[i].step == last->step)
            return &theorem->goals.items[i];
    return NULL;
}

int model_open_copy(Model *model, const char *path) {
    const int error =
        model->theory->main ? save_text(path, model->theory->main->source->text, false) : ENOENT;
    if (error)
        return error;
    Arena *arena = &model->history.arena;
    names_put(arena, &model->copies, text_copy(arena, model->theory->paths.items[0]),
              text_copy(arena, path));
    model_reload(model, path);
    return 0;
}

static size_t character_at(Location where) {
    return utf8_length(where.source->text, where.offset);
}

/* Selects the theorem's first hole from a place in its file on, or else its first. With none, it
 * selects the step at that place. */
static void go_to_hole(Model *model, const char *name, size_t place) {
    const Theorem *theorem = theory_theorem(model->theory, name);
    if (!theorem)
        return;
    ProofNode *root = proofs_tree_of(&model->proofs, theorem)->nodes;
    ProofNode *best = NULL;
    size_t nearest = SIZE_MAX;
    for (ProofNode *node = root; node < root + root->size; node++) {
        const Inference *last = node_inference(node);
        /* Earlier holes wrap round, and so come last. */
        const size_t distance =
            last->rule == RULE_HOLE ? character_at(last->step->where) - place : 0;
        if (last->rule == RULE_HOLE && (!best || distance < nearest)) {
            best = node;
            nearest = distance;
        }
    }
    model_show_theorem(model, theorem);
    proofs_reveal(&model->proofs, best ? best : root);
}

/* Writes the file and reads the theory again. False, with a message, if nothing was written. */
static bool save_and_reload(Model *model, const Source *source, Bytes bytes) {
    const char *path = text_copy(&model->scratch, source->path);
    const int error = save_revision(path, bytes, source->saved);
    if (!error || error == ESTALE)
        model_reload(model, text_copy(&model->scratch, model->theory->paths.items[0]));
    if (error == ESTALE)
        model_warn(model,
                   "Something else has changed %s, so nothing was written. The screen now shows "
                   "that change.",
                   path);
    else if (error)
        model_warn(model, "Cannot save %s: %s. Nothing was changed.", path, strerror(error));
    return !error;
}

/* The fault with its details, as far as they fit in a message. */
static Revised refuse(Model *model, const Diagnostic *fault) {
    Buffer text = {.arena = &model->scratch};
    buffer_add(&text, fault->message);
    for (size_t i = 0; i < fault->details.count; i++) {
        const Detail detail = fault->details.items[i];
        if (!text_equal(detail.label, "goal") && !text_equal(detail.label, "given"))
            buffer_format(&text, "\n%s%s%s", detail.label, *detail.label ? ": " : "", detail.text);
    }
    model_warn(model, "%s", buffer_text(&text));
    return REVISION_REFUSED;
}

static Revised fail(Model *model, const char *why) {
    model_warn(model, "%s", why);
    return REVISION_FAILED;
}

/* A revision on its way to the file. */
typedef struct Draft {
    const Source *source;
    Bytes bytes;
    Change change;
    size_t least_holes, most_holes, most_faults; /* that the theorem should then have */
} Draft;

static size_t count_holes(const TheoryFile *file, const char *except) {
    size_t holes = 0;
    for (size_t i = 0; i < file->theorems.count; i++)
        holes += text_equal(file->theorems.items[i]->entry.name, except)
                     ? 0
                     : file->theorems.items[i]->holes;
    return holes;
}

static const Diagnostic *last_error(const Theory *theory, const Theorem *theorem) {
    for (size_t i = theorem ? theorem->diagnostics_end : theory->diagnostics.list.count;
         i-- > (theorem ? theorem->first_diagnostic : 0);)
        if (!theory->diagnostics.list.items[i]->is_hole)
            return theory->diagnostics.list.items[i];
    return NULL;
}

/* Reads the new text as any file is read, so that none is written that says something else. */
static Revised check_draft(Model *model, const TheoryFile *old, const Draft *draft) {
    Theory *trial = theory_load_bytes(draft->source->path, draft->bytes.start, draft->bytes.length,
                                      model->library);
    const Theorem *theorem = theory_theorem(trial, draft->change.theorem);
    const bool as_meant =
        theorem && theorem->holes >= draft->least_holes && theorem->holes <= draft->most_holes &&
        theorem->faults <= draft->most_faults &&
        count_holes(trial->main, draft->change.theorem) == count_holes(old, draft->change.theorem);
    const Diagnostic *error = as_meant ? NULL : last_error(trial, theorem);
    const Revised result = as_meant ? REVISED
                           : error  ? refuse(model, error)
                                    : fail(model, "This part of the file is shared through a YAML "
                                                   "anchor, so it can be changed only in an editor.");
    theory_free(trial);
    return result;
}

static const Node *root_of(Model *model, const Source *source) {
    return yaml_read(&(Diagnostics){.arena = &model->scratch}, source);
}

static Revised apply_edit(Model *model, Draft *draft, TextEdit edit) {
    if (!edit.text)
        return fail(model, "This step is not written in the file.");
    draft->change.place = edit.start;
    draft->bytes = source_edited(&model->scratch, draft->source, edit);
    return draft->bytes.start
               ? REVISED
               : fail(model,
                      "The file's encoding lacks one of these characters. Type the step in ASCII.");
}

static Charset charset_of(const Theorem *theorem, const Node *root) {
    const Node *theorems = node_get(root, "theorems");
    for (size_t i = 0; i < theorems->items.count; i++) {
        const Node *entry = theorems->items.items[i];
        const Node *stated = entry->kind == NODE_MAP &&
                                     entry->key->where.offset <= theorem->entry.where.offset &&
                                     theorem->entry.where.offset <= entry->end
                                 ? node_get(entry, "statement")
                                 : NULL;
        if (stated && utf8_length(stated->text, strlen(stated->text)) != strlen(stated->text) &&
            !text_equal(
                theorem->entry.file->source->encoding ? theorem->entry.file->source->encoding : "",
                "WINDOWS-1252"))
            return CHARSET_UNICODE;
    }
    return CHARSET_ASCII;
}

static Revised draft_step(Model *model, const Theorem *theorem, const char *text, Draft *draft) {
    const Goal *goal = model_goal(model);
    if (!goal)
        return fail(model, "A step can go only where there is a hole.");
    const ProofStep *step =
        step_from_text(&model->theory->arena, text_copy(&model->theory->arena, text));
    if (step->kind->is_hole)
        return fail(model, "This is a hole already.");
    const Attempt attempt = attempt_step(&model->theory->prover, goal, step);
    if (attempt.refusal)
        return refuse(model, attempt.refusal);
    draft->least_holes = draft->most_holes = theorem->holes - 1 + attempt.goals.count;
    draft->change.what = text;
    const Node *root = root_of(model, draft->source);
    return apply_edit(model, draft,
                      write_step(&model->scratch, root, goal->step->where, step, attempt.goals,
                                 charset_of(theorem, root)));
}

static Revised draft_hole(Model *model, Draft *draft) {
    const Step *step = node_inference(proofs_selected(&model->proofs))->step;
    if (model_goal(model) || !step)
        return fail(model,
                    step ? "This is a hole already." : "This step is not written in the file.");
    draft->least_holes = 1;
    draft->most_holes = SIZE_MAX;
    draft->change.what = text_format(&model->scratch, "the hole for %s", step->text);
    return apply_edit(model, draft, write_hole(root_of(model, draft->source), step->where));
}

static Revised draft_theorem(Model *model, const char *text, Draft *draft) {
    const NewTheorem made = theorem_append(&model->scratch, model->theory, text);
    if (made.fault)
        return refuse(model, made.fault);
    draft->bytes = made.bytes;
    draft->least_holes = draft->most_holes = 1;
    draft->change.theorem = made.name;
    draft->change.what = text_format(&model->scratch, "the theorem %s", made.name);
    return REVISED;
}

static void tell_state(Model *model, const char *name) {
    const Theorem *theorem = theory_theorem(model->theory, name);
    model->message.text = NULL;
    if (theorem && node_inference(proofs_tree_of(&model->proofs, theorem)->nodes)->complete)
        model_tell(model, "✓ %s is proved, and saved in %s.", name,
                   theorem->entry.file->source->path);
}

Revised model_revise(Model *model, Revision revision) {
    const ProofTree *tree = proofs_current(&model->proofs);
    const Theorem *theorem = revision.kind != REVISE_THEOREM && tree ? tree->theorem : NULL;
    const TheoryFile *file = theorem ? theorem->entry.file : model->theory->main;
    if (model->broken_line || !file)
        return fail(model, "The file has an error that must be mended in an editor first.");
    if (revision.kind != REVISE_THEOREM && !theorem)
        return fail(model, "This is no proof of the file.");
    Draft draft = {
        file->source,
        .change = {file->source->path,
                   .theorem = theorem ? text_copy(&model->scratch, theorem->entry.name) : ""},
        .most_faults = theorem ? theorem->faults : 0};
    Revised result = revision.kind == REVISE_THEOREM ? draft_theorem(model, revision.text, &draft)
                     : revision.kind == REVISE_STEP
                         ? draft_step(model, theorem, revision.text, &draft)
                         : draft_hole(model, &draft);
    result = result == REVISED ? check_draft(model, file, &draft) : result;
    if (result != REVISED)
        return result;
    if (path_is_bundled(file->source->path, model->library))
        return file == model->theory->main
                   ? REVISION_NEEDS_COPY
                   : fail(model, "This proof is in a bundled file that yours imports. Open that "
                                 "file to work on a copy.");
    const Bytes before = {
        text_slice(&model->scratch, file->source->saved.start, file->source->saved.length),
        file->source->saved.length};
    draft.change.path = text_copy(&model->scratch, draft.change.path);
    if (!save_and_reload(model, file->source, draft.bytes))
        return REVISION_FAILED;
    history_add(&model->history, draft.change, before, draft.bytes);
    go_to_hole(model, draft.change.theorem, draft.change.place);
    tell_state(model, draft.change.theorem);
    return REVISED;
}

bool model_retrace(Model *model, bool forward) {
    History *history = &model->history;
    if (forward ? history->done == history->changes.count : history->done == 0) {
        model_tell(model, "There is nothing to %s.", forward ? "redo" : "undo");
        return false;
    }
    const Change *change = &history->changes.items[history->done - !forward];
    const Source *source = NULL;
    for (size_t i = 0; i < model->theory->files.count; i++)
        if (text_equal(model->theory->files.items[i]->source->path, change->path))
            source = model->theory->files.items[i]->source;
    const Bytes bytes =
        source ? change_applied(&model->scratch, change, forward, source->saved) : (Bytes){0};
    if (!bytes.start)
        model_warn(model,
                   source ? "%s has been edited since, and that would be lost."
                          : "That change was made in %s. Open it first.",
                   change->path);
    if (!bytes.start || !save_and_reload(model, source, bytes))
        return false;
    history->done = forward ? history->done + 1 : history->done - 1;
    go_to_hole(model, change->theorem, change->place);
    model_tell(model, "%s %s", forward ? "Redone:" : "Undone:", change->what);
    return true;
}
