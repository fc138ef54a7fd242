#include "core/prove/proof.h"

const StepKind *step_kind_named(StepKinds kinds, const char *name) {
    for (size_t i = 0; i < kinds.count; i++)
        if (text_equal(kinds.items[i].name, name))
            return &kinds.items[i];
    return NULL;
}

const StepKind *step_kind_of_text(StepKinds kinds, const char *text) {
    const StepKind *word = step_kind_named(kinds, text);
    if (word && !step_needs_argument(word))
        return word;
    const StepKind *implied = kinds.items;
    while (!implied->is_implied)
        implied++;
    return implied;
}

void suggest_steps(Suggestion *suggestion, StepKinds kinds) {
    for (size_t i = 0; i < kinds.count; i++)
        suggest_name(suggestion, kinds.items[i].name);
}

size_t step_part_index(const StepKind *kind, const char *key) {
    size_t index = 0;
    while (index < MOST_PARTS &&
           !(kind->parts[index].key && text_equal(kind->parts[index].key, key)))
        index++;
    return index;
}

bool step_needs_argument(const StepKind *kind) {
    return kind->argument.form != FORM_NONE && !kind->argument.optional;
}
