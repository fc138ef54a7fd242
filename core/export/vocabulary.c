/* The definitions and axioms that a reader of an export needs: see export_vocabulary. */
#include "core/export/export.h"

#include "core/base/letters.h"

#include <string.h>

typedef struct Survey {
    Export *export;
    Arena *scratch;
    bool hints;
    Table seen; /* formulas, and each Sort, Definition, Function and Axiom that is needed */
} Survey;

static bool is_new(Survey *survey, const void *part) {
    if (!part || table_get(&survey->seen, part) || !export_spend(survey->export, 1))
        return false;
    table_put(survey->scratch, &survey->seen, part, part);
    return true;
}

static void survey_axiom(Survey *survey, const Axiom *axiom);

/* A function comes with its equations, as an abbreviation does with its body. */
static void survey_term(Survey *survey, const Term *term) {
    is_new(survey, term->sort);
    if (term->kind != TERM_APPLICATION || !is_new(survey, term))
        return;
    const Law *law = table_get(&survey->export->theory->prover.laws, term->function);
    if (law && law->kind == LAW_EQUATION && is_new(survey, term->function))
        for (; law; law = law->older)
            survey_axiom(survey,
                         names_get(&survey->export->theory->axioms, statement(law->fact)->name));
    if (term->function->body && is_new(survey, term->function))
        survey_term(survey, term->function->body);
    for (size_t i = 0; i < term->arguments.count; i++)
        survey_term(survey, term->arguments.items[i]);
}

static void survey_formula(Survey *survey, const Formula *formula);

static void survey_predicate(Survey *survey, const Predicate *predicate) {
    if (predicate->kind == PREDICATE_ABSTRACTION)
        survey_formula(survey, predicate->body);
    if (predicate->kind != PREDICATE_DEFINED)
        return;
    if (is_new(survey, predicate->definition))
        survey_formula(survey, predicate->definition->body);
    for (size_t i = 0; i < predicate->parameters.count; i++)
        survey_predicate(survey, predicate->parameters.items[i]);
}

static void survey_formula(Survey *survey, const Formula *formula) {
    if (!is_new(survey, formula))
        return;
    if (formula->kind == FORMULA_ATOM) {
        survey_predicate(survey, formula->predicate);
        for (size_t i = 0; i < formula->arguments.count; i++)
            survey_term(survey, formula->arguments.items[i]);
    } else if (formula_is_quantifier(formula)) {
        survey_formula(survey, formula->body);
    } else {
        survey_formula(survey, formula->left);
        survey_formula(survey, formula->right);
    }
}

static void survey_axiom(Survey *survey, const Axiom *axiom) {
    if (is_new(survey, axiom))
        survey_formula(survey, statement(axiom->fact)->formula);
}

static void survey_note(Survey *survey, const char *note) {
    for (const char *word = note, *next = note; note && next;) {
        const char *end = next;
        const uint32_t character = *next ? utf8_next(&next) : 0;
        if (letter_continues_name(character) && (word < end || !letter_is_prime(character)))
            continue;
        const NameTable *axioms = &survey->export->theory->axioms;
        char *name = text_slice(survey->scratch, word, (size_t)(end - word));
        /* An apostrophe may close a quotation, or start a possessive. */
        if (!names_get(axioms, name))
            name[strcspn(name, "'")] = '\0';
        survey_axiom(survey, names_get(axioms, name));
        word = next = character ? next : NULL;
    }
}

static void survey_theorem(Survey *survey, const Theorem *theorem) {
    const Derivations nodes = derivation_nodes(survey->scratch, theorem_proof(theorem));
    for (size_t i = 0; i < nodes.count; i++)
        survey_formula(survey, conclusion(nodes.items[i]));
    for (size_t i = 0; i < theorem->axioms.count; i++)
        survey_axiom(survey, theorem->axioms.items[i]);
    for (size_t i = 0; i < theorem->laws.count; i++)
        survey_axiom(survey, theorem->laws.items[i]);
    if (!survey->hints || theorem->checks)
        return;
    survey_note(survey, theorem->entry.note);
    if (is_new(survey, theorem->entry.file))
        survey_note(survey, theorem->entry.file->note);
    for (size_t i = 0; i < nodes.count; i++) {
        const Step *step = inference(nodes.items[i])->step;
        if (is_new(survey, step))
            survey_note(survey, step->note);
    }
}

static const void *meaning_of(const Defined *defined) {
    return defined->definition ? (const void *)defined->definition : defined->abbreviation;
}

static void add_if_seen(const Survey *survey, Axioms *list, const Axiom *axiom) {
    if (table_get(&survey->seen, axiom))
        VECTOR_PUSH(survey->export->arena, *list, axiom);
}

Vocabulary export_vocabulary(Export *export, bool hints) {
    Arena scratch = {0};
    Survey survey = {export, &scratch, hints};
    const TheoryFile *file = export->theory->main;
    for (size_t i = 0; !export->only && i < file->definitions.count; i++) {
        const Defined *defined = file->definitions.items[i];
        is_new(&survey, meaning_of(defined));
        if (defined->definition)
            survey_formula(&survey, defined->definition->body);
        else
            survey_term(&survey, defined->abbreviation->body);
    }
    for (size_t i = 0; !export->only && i < file->axioms.count; i++)
        survey_axiom(&survey, file->axioms.items[i]);
    for (size_t i = 0; !export->only && i < file->laws.count; i++)
        survey_axiom(&survey, file->laws.items[i]);
    for (size_t i = 0; !export->only && i < file->data.count; i++)
        is_new(&survey, file->data.items[i]->sort);
    for (size_t i = 0; i < export->theorems.count; i++)
        survey_theorem(&survey, export->theorems.items[i]);

    Vocabulary vocabulary = {0};
    for (size_t i = 0; i < export->theory->files.count; i++) {
        file = export->theory->files.items[i];
        for (size_t k = 0; k < file->definitions.count; k++)
            if (table_get(&survey.seen, meaning_of(file->definitions.items[k])))
                VECTOR_PUSH(export->arena, vocabulary.definitions, file->definitions.items[k]);
        for (size_t k = 0; k < file->data.count; k++)
            if (table_get(&survey.seen, file->data.items[k]->sort))
                VECTOR_PUSH(export->arena, vocabulary.data, file->data.items[k]);
        for (size_t k = 0; k < file->axioms.count; k++)
            add_if_seen(&survey, &vocabulary.axioms, file->axioms.items[k]);
        for (size_t k = 0; k < file->laws.count; k++)
            add_if_seen(&survey, &vocabulary.laws, file->laws.items[k]);
    }
    add_if_seen(&survey, &vocabulary.axioms, export->theory->stability);
    arena_release(&scratch);
    return vocabulary;
}
