#include "core/mark/set.h"

void load_alone(Loader *loader, const Node *section, const Node *entry) {
    Theory *theory = loader->theory;
    Node only = *section;
    only.items.items = &entry;
    only.items.count = 1;
    const Node *sections[] = {&only};
    const Node root = {NODE_MAP, section->where, .text = "", .items = {sections, 1}};
    const Node *whole = loader->root;
    forget_faults(theory);
    loader->root = &root;
    load_symbols(loader);
    load_definitions_and_axioms(loader);
    load_theorems(loader);
    loader->root = whole;
}

void forget_faults(Theory *theory) {
    theory->diagnostics.list.count = 0;
    theory->logic.fault = NULL;
    theory->logic.work = 0;
    theory->prover.arith_surrenders = 0;
}

static void add_exercise(ExerciseSet *set, const Theorem *theorem, const Node *node) {
    Exercise exercise = {theorem->entry.name, theorem->marks, node};
    forget_faults(set->ground.theory);
    exercise.statement = loader_statement(&set->ground, node->key, node_get(node, "statement"),
                                          &(Entry){0}, &exercise.parameters);
    VECTOR_PUSH(&set->whole->arena, set->exercises, exercise);
    set->out_of += exercise.marks;
}

ExerciseSet set_load(const char *name, const char *library, Paths answers) {
    ExerciseSet set = {theory_load_set(name, library, answers, NULL)};
    if (theory_error_count(set.whole))
        return set;
    Theory *ground = theory_load_set(name, library, answers, &set.ground);
    set.ground.theory = ground;
    const TheoryFile *file = set.whole->main;
    if (!set.ground.root || !text_equal(set.ground.file->source->text, file->source->text)) {
        diagnose(&set.whole->diagnostics, (Location){0}, "%s changed while it was read", name);
        return set;
    }
    const Node *section = node_get(set.ground.root, "theorems");
    for (size_t i = 0; i < file->theorems.count; i++) {
        const Theorem *theorem = file->theorems.items[i];
        if (theorem->holes)
            add_exercise(&set, theorem, section->items.items[i]);
        else if (theorem->checks)
            load_alone(&set.ground, section, section->items.items[i]);
    }
    return set;
}

void set_free(ExerciseSet *set) {
    theory_free(set->ground.theory);
    theory_free(set->whole);
    *set = (ExerciseSet){0};
}
