#include "core/load/verified.h"

#include "core/load/sound.h"
#include "core/logic/equal.h"
#include "core/rifp/terms.h"

static bool has_proof(Theory *theory, const char *name, const char *job) {
    const Global *program = names_get(&theory->programs.globals, name);
    const Theorem *done = theory_theorem(theory, job);
    Logic *logic = &theory->logic;
    if (!logic->rifp || !program || !done || !done->program ||
        statement(done->fact)->parameters.count)
        return false;
    logic->work = 0;
    const Term *term = term_of_name(theory_soundness(theory)->kit, program, EDITION_SIMPLIFIED);
    const Formula *wanted =
        term ? formula_realizes(logic, term, statement(done->fact)->formula) : NULL;
    for (size_t f = 0; wanted && f < theory->files.count; f++) {
        const TheoryFile *file = theory->files.items[f];
        for (size_t i = 0; file->is_rifp && i < file->theorems.count; i++)
            if (file->theorems.items[i]->checks &&
                formula_equal(logic, statement(file->theorems.items[i]->fact)->formula, wanted))
                return true;
    }
    return false;
}

static const TheoryFile *home_of(const Theory *theory, const char *program) {
    for (size_t f = 0; f < theory->files.count; f++)
        for (size_t i = 0; i < theory->files.items[f]->programs.count; i++)
            if (text_equal(theory->files.items[f]->programs.items[i]->entry.name, program))
                return theory->files.items[f];
    return NULL;
}

/* Whether each file of `other` but its main one is in the theory too, to the letter. */
static bool has_imports_of(const Theory *theory, const Theory *other) {
    size_t found = 0;
    for (size_t i = 0; i + 1 < other->files.count; i++)
        for (size_t k = 0; k < theory->files.count; k++)
            if (text_equal(other->files.items[i]->source->text,
                           theory->files.items[k]->source->text)) {
                found++;
                break;
            }
    return found + 1 == other->files.count;
}

bool theory_verifies(Theory *theory, const char *program, const char *job, const char *library,
                     const char *proofs) {
    if (has_proof(theory, program, job))
        return true;
    if (!library || !home_of(theory, program))
        return false;
    Arena scratch = {0};
    Theory *other = theory_load(text_format(&scratch, "%s/%s", library, proofs), library);
    const bool verified = theory_error_count(theory) == 0 && has_imports_of(theory, other) &&
                          home_of(other, program) != other->main && has_proof(other, program, job);
    theory_free(other);
    arena_release(&scratch);
    return verified;
}
