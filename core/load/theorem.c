/* Theorems: from a statement and its steps to a checked, extracted and typed program. */
#include "core/load/loader.h"

#include "core/extract/alternatives.h"
#include "core/extract/simplify.h"
#include "core/kernel/rules.h"
#include "core/load/proof_reader.h"
#include "core/program/typecheck.h"
#include "core/prove/elaborate.h"

const Theorem *theory_theorem(const Theory *theory, const char *name) {
    return names_get(&theory->theorems, name);
}

const Global *theorem_any_program(const Theorem *theorem) {
    return theorem->program ? theorem->program : theorem->partial;
}

const Derivation *theorem_proof(const Theorem *theorem) {
    return statement(theorem->fact)->proof;
}

static void add_counts(Buffer *out, size_t errors, size_t holes) {
    if (errors)
        buffer_format(out, "%zu error%s", errors, plural(errors));
    if (holes)
        buffer_format(out, "%s%zu hole%s", errors ? ", " : "", holes, plural(holes));
}

size_t theory_error_count(const Theory *theory) {
    size_t errors = 0;
    for (size_t i = 0; i < theory->diagnostics.list.count; i++)
        errors += !theory->diagnostics.list.items[i]->is_hole;
    return errors;
}

const char *theory_fault_counts(Arena *arena, const Theory *theory) {
    Buffer out = {.arena = arena};
    const size_t errors = theory_error_count(theory);
    add_counts(&out, errors, theory->diagnostics.list.count - errors);
    return buffer_text(&out);
}

static void add_names(Buffer *out, const char *heading, Axioms axioms) {
    for (size_t i = 0; i < axioms.count; i++)
        buffer_format(out, "%s%s", i ? ", " : heading, axioms.items[i]->entry.name);
}

bool theorem_is_concurrent(const Theorem *theorem) {
    return inference(theorem_proof(theorem))->is_concurrent;
}

const char *theorem_status(Arena *arena, const Theorem *theorem, bool name_axioms) {
    Buffer out = {.arena = arena};
    add_counts(&out, theorem->faults, theorem->holes);
    if (!out.length && theorem->unchecked_lemma)
        buffer_format(&out, "needs %s, which does not check", theorem->unchecked_lemma->entry.name);
    if (out.length)
        return buffer_text(&out);
    const size_t count = theorem->axioms.count;
    const bool is_rifp = statement(theorem->fact)->is_rifp;
    buffer_add(&out, is_rifp                          ? "checked in RIFP"
                     : theorem_is_concurrent(theorem) ? "checked beyond IFP"
                                                      : "checked");
    if (count == 0)
        buffer_add(&out, is_rifp ? "" : ", no axioms");
    else if (name_axioms)
        add_names(&out, ", from ", theorem->axioms);
    else
        buffer_format(&out, ", %zu axiom%s", count, plural(count));
    if (name_axioms)
        add_names(&out, "; by the laws ", theorem->laws);
    if (name_axioms && (theorem->rifp_axioms & ~(1U << AXIOM_DEFINITION)))
        buffer_format(&out, "; by %s",
                      rifp_axioms_text(arena, theorem->rifp_axioms & ~(1U << AXIOM_DEFINITION)));
    return buffer_text(&out);
}

/* The axioms and lemmas met so far. */
typedef struct Seen {
    Arena scratch;
    Table facts;
    VECTOR(const Derivation *) unfiled;
} Seen;

static bool is_new(Seen *seen, const Fact *fact) {
    const size_t count = seen->facts.count;
    table_put(&seen->scratch, &seen->facts, fact, fact);
    return seen->facts.count > count;
}

static void add_axiom(Theory *theory, Theorem *theorem, Seen *seen, const Axiom *axiom) {
    Axioms *list = axiom->law ? &theorem->laws : &theorem->axioms;
    if (is_new(seen, axiom->fact))
        VECTOR_PUSH(&theory->arena, *list, axiom);
}

/* What a theorem rests on is read off its derivation, not off its file. */
static void collect_citations(Theory *theory, Theorem *theorem, Seen *seen,
                              const Derivation *derivation) {
    const Inference *last = inference(derivation);
    if (last->rule == RULE_AXIOM)
        add_axiom(theory, theorem, seen, names_get(&theory->axioms, statement(last->fact)->name));
    if (last->rule == RULE_RIFP_AXIOM)
        theorem->rifp_axioms |= 1U << last->axiom;
    const bool cites = last->rule == RULE_THEOREM && is_new(seen, last->fact);
    const Theorem *lemma = cites ? theory_theorem(theory, statement(last->fact)->name) : NULL;
    /* The lemmas that RIFP's steps make are in no file. */
    if (cites && (!lemma || lemma->fact != last->fact)) {
        VECTOR_PUSH(&seen->scratch, seen->unfiled, statement(last->fact)->proof);
        lemma = NULL;
    }
    theorem->rifp_axioms |= lemma ? lemma->rifp_axioms : 0;
    for (size_t i = 0; lemma && i < lemma->axioms.count; i++)
        add_axiom(theory, theorem, seen, lemma->axioms.items[i]);
    for (size_t i = 0; lemma && i < lemma->laws.count; i++)
        add_axiom(theory, theorem, seen, lemma->laws.items[i]);
    if (lemma && !lemma->checks && !theorem->unchecked_lemma)
        theorem->unchecked_lemma = lemma;
    for (size_t i = 0; i < last->premise_count; i++)
        collect_citations(theory, theorem, seen, last->premises[i]);
}

/* Simplifies and type-checks what extraction has just made. Returns a fault, or NULL. */
static const char *finish_programs(Theory *theory, Theorem *theorem, size_t first) {
    const char *fault = NULL;
    for (size_t i = first; i < theory->extractor.made.count; i++) {
        Global *global = theory->extractor.made.items[i];
        theorem->too_large_to_simplify |= !simplify_global(&theory->arena, global);
        for (Stage stage = 0; stage < STAGE_COUNT && !fault; stage++)
            fault = type_fault(global->body[stage], global->type, stage);
        name_alternatives(&theory->arena, &theory->programs.choices, global);
    }
    return fault;
}

static void extract_program(Theory *theory, Theorem *theorem) {
    const size_t first = theory->extractor.made.count;
    Global *program = extract_theorem(&theory->extractor, theorem->fact);
    const char *type_error = finish_programs(theory, theorem, first);
    if (program && !type_error) {
        program->where = theorem->entry.where;
        theorem->program = program;
        theorem->checks = true;
        return;
    }
    theorem->faults++;
    diagnose(&theory->diagnostics, theorem->entry.where,
             program ? "the program of %s does not pass the type checker: %s"
                     : "cannot extract the program of %s: %s",
             theorem->entry.name, program ? type_error : theory->extractor.fault);
}

/* It is no fault of the file if this passes a limit: the theorem then has no program. */
static void extract_partial_program(Theory *theory, Theorem *theorem) {
    const size_t first = theory->extractor.made.count;
    const size_t work = theory->logic.work;
    theory->logic.work = 0;
    Global *program = extract_partial(&theory->extractor, theorem->fact);
    if (!finish_programs(theory, theorem, first) && program) {
        program->where = theorem->entry.where;
        theorem->partial = program;
    }
    theory->logic.work = work;
    theory->logic.fault = NULL;
}

static bool has_parts(Diagnostics *diagnostics, const Node *node) {
    static const char *const keys[] = {"statement", "proof", "note", "marks", "forbid", NULL};
    if (!node_expect(diagnostics, node, NODE_MAP, "a theorem") ||
        !node_expect_keys(diagnostics, node, keys))
        return false;
    for (size_t i = 0; i < 2; i++)
        if (node_is_absent(node_get(node, keys[i]))) {
            diagnose(diagnostics, node->key->where, "this theorem needs a '%s'%s", keys[i],
                     i ? "; write proof: todo to leave it open" : "");
            return false;
        }
    return true;
}

static void prove_theorem(Loader *loader, Theorem *theorem, Predicates parameters,
                          const Formula *formula, const Node *node) {
    Theory *theory = loader->theory;
    const Node *proof = node_get(node, "proof");
    Goal goal = prover_goal(&theory->prover, theorem->entry.name, parameters, formula);
    Claim *claim = arena_copy(&theory->arena, goal.claim, sizeof *claim);
    claim->is_rifp = theory->kernel.in_rifp;
    claim->bans = theorem_bans(loader, node);
    goal.claim = claim;
    Arena scratch = {0};
    const Elaboration made = elaborate(&theory->prover, &goal, read_proof(&scratch, proof));
    arena_release(&scratch);
    theorem->holes = made.holes;
    theorem->faults = made.faults;
    theorem->goals = made.goals;
    theorem->fact =
        kernel_theorem(&theory->kernel, theorem->entry.name, parameters, made.derivation);
    if (theorem->fact)
        rulebook_record(&theory->arena, loader->rulebook, theorem->fact, made.used);
}

static void read_theorem(Loader *loader, const Node *node) {
    Theory *theory = loader->theory;
    Arena *arena = &theory->arena;
    if (!has_parts(&theory->diagnostics, node))
        return;
    Theorem *theorem = ARENA_NEW(arena, Theorem);
    theorem->first_diagnostic = theory->diagnostics.list.count;
    Entry *entry = &theorem->entry;
    *entry = (Entry){NULL, node_prose(&theory->diagnostics, node, "note"), node->key->where,
                     loader->file};
    theorem->marks = read_marks(&theory->diagnostics, node);
    Predicates parameters = {0};
    const Formula *goal =
        loader_statement(loader, node->key, node_get(node, "statement"), entry, &parameters);
    if (entry->name && names_get(&theory->programs.globals, entry->name)) {
        report_redefinition(theory, entry->where, entry->name, NULL);
        return;
    }
    if (goal)
        prove_theorem(loader, theorem, parameters, goal, node);
    if (theorem->fact) {
        Seen seen = {0};
        collect_citations(theory, theorem, &seen, theorem_proof(theorem));
        while (seen.unfiled.count)
            collect_citations(theory, theorem, &seen, VECTOR_POP(seen.unfiled));
        arena_release(&seen.scratch);
        if (statement(theorem->fact)->is_rifp)
            theorem->checks =
                inference(theorem_proof(theorem))->complete && !theorem->unchecked_lemma;
        else if (inference(theorem_proof(theorem))->complete && !theorem->unchecked_lemma)
            extract_program(theory, theorem);
        else if (theory->is_partial && !inference(theorem_proof(theorem))->complete &&
                 !theory->logic.fault)
            extract_partial_program(theory, theorem);
        theorem->diagnostics_end = theory->diagnostics.list.count;
        names_put(arena, &theory->theorems, entry->name, theorem);
        names_put(arena, &theory->signature.kinds, entry->name, "a theorem");
        library_add(arena, &theory->prover.library, theorem->fact);
        VECTOR_PUSH(arena, loader->file->theorems, theorem);
    }
    if (theorem_any_program(theorem))
        names_put(arena, &theory->programs.globals, entry->name, theorem_any_program(theorem));
    else if (entry->name)
        names_put(arena, &theory->programs.unavailable, entry->name,
                  theorem->checks ? "it is a theorem of RIFP"
                  : goal          ? "its proof does not check"
                                  : "its statement is faulty");
}

void load_theorems(Loader *loader) {
    loader_each(loader, "theorems", NODE_MAP, read_theorem);
}

void list_unread_theorems(Loader *loader) {
    Arena *arena = &loader->theory->arena;
    TheoryFile *file = loader->file;
    const Node *section = node_get(loader->root, "theorems");
    for (size_t i = 0, read = 0; section && section->kind == NODE_MAP && i < section->items.count;
         i++) {
        const Node *key = section->items.items[i]->key;
        if (read < file->theorems.count &&
            file->theorems.items[read]->entry.where.offset == key->where.offset)
            read++;
        else
            VECTOR_PUSH(arena, file->unread, text_squeeze(arena, key->text));
    }
}
