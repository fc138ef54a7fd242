#include "core/mark/answer.h"

#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/logic/substitute.h"
#include "core/mark/salvage.h"

#include <string.h>
#include <sys/stat.h>

enum { LONGEST_QUOTATION = 120 };

typedef struct Marker {
    const ExerciseSet *set;
    Loader loader;
    Marked marked;
    Allowance allowance;
    clock_t end;
    Table causes; /* a Theorem that does not check → the first reason, in it or in a lemma */
} Marker;

static Grade *grades_all(Arena *arena, const ExerciseSet *set, Grade grade) {
    Grade *grades = ARENA_ARRAY(arena, Grade, set->exercises.count);
    for (size_t i = 0; i < set->exercises.count; i++)
        grades[i] = grade;
    return grades;
}

Marked mark_nothing(Arena *arena, const ExerciseSet *set, const char *path, const char *fault) {
    return (Marked){path, fault,
                    .grades = grades_all(arena, set, (Grade){OUTCOME_UNREAD, 0, fault})};
}

/* The path means that file alone: neither a bundled one, nor one with .yaml added. */
static const Node *read_answer(Diagnostics *diagnostics, const char *path, Salvage *salvage) {
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        diagnose(diagnostics, (Location){0}, "this is %s, not a file",
                 S_ISDIR(status.st_mode) ? "a directory" : "a pipe or a device");
        return NULL;
    }
    const Source *source = source_read(diagnostics, path, (Location){0});
    const Node *root = source ? yaml_read(diagnostics, source) : NULL;
    if (source && !root) {
        *salvage = salvage_theorems(diagnostics->arena, source);
        root = salvage->root;
    }
    if (!root || !node_expect(diagnostics, root, NODE_MAP, "a proof file"))
        return NULL;
    const Node *theorems = node_get(root, "theorems");
    if (node_is_absent(theorems))
        return root;
    return node_expect(diagnostics, theorems, NODE_MAP, "'theorems'") ? root : NULL;
}

/* The name as the loader will read it, so that no spelling escapes what its exercise forbids. If
 * the heading is faulty, the theorem will not load, and a guess will do. */
static const char *theorem_name(Loader *loader, const Node *key) {
    Entry entry = {0};
    forget_faults(loader->theory);
    return loader_name_fact(loader, key, &entry, &(Predicates){0})
               ? entry.name
               : text_slice(&loader->theory->arena, key->text, strcspn(key->text, " {"));
}

/* The answer's statement and proof, under what the set forbids. */
static const Node *with_rules(Arena *arena, const Node *theorem, const Exercise *exercise) {
    if (theorem->kind != NODE_MAP)
        return theorem;
    const Node *parts[] = {node_get(theorem, "statement"), node_get(theorem, "proof"),
                           exercise ? node_get(exercise->node, "forbid") : NULL};
    Node *node = ARENA_NEW(arena, Node);
    *node = (Node){NODE_MAP, theorem->where, .text = "", .key = theorem->key};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i])
            VECTOR_PUSH(arena, node->items, parts[i]);
    return node;
}

/* Up to spelling, and to the names and order of the parameters. */
static bool states_exercise(Logic *logic, const Statement *stated, const Exercise *exercise) {
    if (stated->parameters.count != exercise->parameters.count)
        return false;
    if (formula_equal(logic, stated->formula, exercise->statement))
        return true;
    for (size_t i = 0; i < stated->parameters.count; i++)
        if (!arity_equal(stated->parameters.items[i]->arity, exercise->parameters.items[i]->arity))
            return false;
    const Substitution *renaming =
        bind_predicates(logic, stated->parameters, exercise->parameters, NULL);
    return formula_equal(logic, formula_substitute(logic, stated->formula, renaming),
                         exercise->statement);
}

static Grade grade_changed(Arena *arena, const Statement *stated) {
    Layout text = {.arena = arena};
    layout_plain(&text, stated->name);
    print_parameters(&text, stated->parameters);
    layout_plain(&text, " : ");
    print_formula(&text, stated->formula);
    return (Grade){
        OUTCOME_CHANGED, 0,
        text_format(arena, "its statement is not the set's, but %s",
                    text_shorten(arena, layout_string(&text, ONE_LINE), LONGEST_QUOTATION))};
}

/* For what has just been loaded. `theorem` is NULL if that was too faulty to keep. */
static Grade grade_proof(Marker *marker, const Theorem *theorem) {
    Theory *theory = marker->loader.theory;
    Arena *arena = &theory->arena;
    if (theorem && theorem->checks)
        return (Grade){OUTCOME_CHECKED};
    if (clock() > theory->prover.deadline)
        return (Grade){OUTCOME_UNREAD, 0,
                       theory->prover.deadline == marker->end
                           ? "the time for this answer ran out before it was checked"
                           : "checking it passes the limit on time"};
    const char *error = first_error_text(theory);
    if (error || !theorem)
        return (Grade){OUTCOME_FAULTY, 0, error ? error : "it passes a limit"};
    if (theorem->holes)
        return (Grade){OUTCOME_OPEN, 0,
                       text_format(arena, "line %zu: the proof has a hole",
                                   location_line(theory->diagnostics.list.items[0]->where))};
    const Theorem *lemma = theorem->unchecked_lemma;
    const char *cause = lemma ? table_get(&marker->causes, lemma) : NULL;
    const char *status = theorem_status(arena, theorem, false);
    table_put(arena, &marker->causes, theorem, cause);
    return (Grade){OUTCOME_BLOCKED, 0,
                   cause ? text_format(arena, "it %s (%s)", status, cause)
                         : text_format(arena, "it %s", status)};
}

static const Exercise *exercise_named(const ExerciseSet *set, const char *name) {
    for (size_t i = 0; i < set->exercises.count; i++)
        if (text_equal(set->exercises.items[i].name, name))
            return &set->exercises.items[i];
    return NULL;
}

/* A copy of a theorem that the set proves is refused as a second one, and so the set's stands. */
static void grade_theorem(Marker *marker, const Node *section, const Node *node) {
    Loader *loader = &marker->loader;
    Theory *theory = loader->theory;
    const Exercise *exercise = exercise_named(marker->set, theorem_name(loader, node->key));
    const size_t before = loader->file->theorems.count;
    const clock_t deadline = clock() + marker->allowance.theorem;
    theory->prover.deadline = deadline < marker->end ? deadline : marker->end;
    load_alone(loader, section, with_rules(&theory->arena, node, exercise));
    const Theorem *theorem =
        loader->file->theorems.count > before ? VECTOR_LAST(loader->file->theorems) : NULL;
    Grade grade = grade_proof(marker, theorem);
    if (theorem && grade.outcome != OUTCOME_BLOCKED)
        table_put(&theory->arena, &marker->causes, theorem, grade.reason);
    if (!exercise)
        return;
    forget_faults(theory);
    if (theorem && !states_exercise(&theory->logic, statement(theorem->fact), exercise))
        grade = grade_changed(&theory->arena, statement(theorem->fact));
    grade.marks = grade.outcome == OUTCOME_CHECKED ? exercise->marks : 0;
    Grade *kept = &marker->marked.grades[exercise - marker->set->exercises.items];
    if (kept->outcome == OUTCOME_MISSING || theorem)
        *kept = grade;
}

static void grade_casualty(Marker *marker, Casualty casualty) {
    Theory *theory = marker->loader.theory;
    const Exercise *exercise = exercise_named(marker->set, casualty.name);
    names_put(&theory->arena, &theory->programs.unavailable, casualty.name, casualty.reason);
    if (exercise)
        marker->marked.grades[exercise - marker->set->exercises.items] =
            (Grade){OUTCOME_FAULTY, 0, casualty.reason};
}

Marked mark_answer(ExerciseSet *set, const char *path, Allowance allowance) {
    Theory *theory = set->ground.theory;
    Arena *arena = &theory->arena;
    const clock_t end = clock() + allowance.answer;
    forget_faults(theory);
    Salvage salvage = {0};
    const Node *root = read_answer(&theory->diagnostics, path, &salvage);
    if (!root)
        return mark_nothing(arena, set, path, first_error_text(theory));
    TheoryFile *file = ARENA_NEW(arena, TheoryFile);
    file->source = root->where.source;
    VECTOR_PUSH(arena, file->imports, set->ground.file);
    const Grade missing = {OUTCOME_MISSING, 0, "the answer has no theorem of this name"};
    Marker marker = {
        set,
        {theory, file, root, .rulebook = set->ground.rulebook, .forbidden = set->ground.forbidden},
        {path, .grades = grades_all(arena, set, missing)},
        allowance,
        end};
    theory->prover.deadline = end;
    marker.marked.remarks = adopt_language(&marker.loader, &set->ground);
    for (size_t i = 0; i < salvage.casualties.count; i++)
        grade_casualty(&marker, salvage.casualties.items[i]);
    const Node *section = node_get(root, "theorems");
    for (size_t i = 0; section && i < section->items.count; i++)
        grade_theorem(&marker, section, section->items.items[i]);
    for (size_t i = 0; i < set->exercises.count; i++)
        marker.marked.marks += marker.marked.grades[i].marks;
    return marker.marked;
}
