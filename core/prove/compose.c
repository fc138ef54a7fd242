#include "core/prove/compose.h"

#include "core/prove/step_table.h"

#include <string.h>

static const char SOURCE_NAME[] = "<step>";
static const char BLANKS[] = " \t\n";

/* The bytes of a snippet from `start` up to `end`, less the blanks around them. */
static Snippet excerpt(Arena *arena, Snippet whole, size_t start, size_t end) {
    while (start < end && strchr(BLANKS, whole.text[start]))
        start++;
    while (start < end && strchr(BLANKS, whole.text[end - 1]))
        end--;
    return (Snippet){text_slice(arena, whole.text + start, end - start),
                     {whole.where.source, whole.where.offset + start, end - start}};
}

/* The texts between the commas that no bracket encloses. The whole may be in square brackets. */
static void add_items(Arena *arena, Argument *list) {
    Snippet code = list->code;
    if (text_starts_with(code.text, "[") && text_ends_with(code.text, "]"))
        code = excerpt(arena, code, 1, code.where.length - 1);
    for (size_t start = 0, at = 0, depth = 0; *code.text && at <= code.where.length; at++) {
        const char byte = code.text[at];
        depth += byte == '(' || byte == '{';
        depth -= depth && (byte == ')' || byte == '}');
        if (byte && (byte != ',' || depth))
            continue;
        const Argument item = {excerpt(arena, code, start, at)};
        VECTOR_PUSH(arena, list->items, arena_copy(arena, &item, sizeof item));
        start = at + 1;
    }
}

static Argument *read_argument(Arena *arena, Form form, Snippet code) {
    Argument *argument = ARENA_NEW(arena, Argument);
    argument->code = code;
    if (form == FORM_TEXTS)
        add_items(arena, argument);
    if (form_holds_proofs(form) && *code.text)
        argument->flaw = diagnose(&(Diagnostics){arena}, code.where,
                                  "leave this out: each proof that the step needs becomes a goal");
    else if (form_holds_proofs(form))
        argument->code.text = NULL;
    return argument;
}

Argument *argument_new(Arena *arena, Form form, const char *text) {
    return read_argument(arena, form, snippet_new(arena, SOURCE_NAME, text ? text : ""));
}

/* The step's own argument, or NULL if there is none. */
static const Argument *own_argument(Arena *arena, const StepKind *kind, Snippet code) {
    const Form form = kind->argument.form;
    return *code.text || form_holds_proofs(form) ? read_argument(arena, form, code) : NULL;
}

ProofStep *step_new(Arena *arena, const StepKind *kind, const char *text) {
    const size_t length = strlen(kind->name);
    const Snippet line =
        snippet_new(arena, SOURCE_NAME, text_format(arena, "%s %s", kind->name, text ? text : ""));
    const ProofStep step = {
        kind,
        line.where,
        {line.where.source, 0, length},
        .argument = own_argument(arena, kind, excerpt(arena, line, length, line.where.length))};
    return arena_copy(arena, &step, sizeof step);
}

/* The part whose key and colon stand at this place after a blank, or MOST_PARTS. */
static size_t part_at(const StepKind *kind, const char *at) {
    for (size_t i = 0; i < MOST_PARTS && kind->parts[i].key && strchr(BLANKS, at[-1]); i++)
        if (text_starts_with(at, kind->parts[i].key) && at[strlen(kind->parts[i].key)] == ':')
            return i;
    return MOST_PARTS;
}

/* Reads the parts from the right, and gives the place where the first one starts. A key that comes
 * twice stays in the text before it, where the parser finds it. */
static size_t read_parts(Arena *arena, ProofStep *step, Snippet line, size_t start) {
    size_t end = line.where.length;
    for (size_t at = end; at-- > start;) {
        const size_t index = part_at(step->kind, line.text + at);
        if (index == MOST_PARTS || step->parts[index])
            continue;
        const Slot *slot = &step->kind->parts[index];
        step->parts[index] =
            read_argument(arena, slot->form, excerpt(arena, line, at + strlen(slot->key) + 1, end));
        end = at;
    }
    return end;
}

ProofStep *step_from_text(Arena *arena, const char *text) {
    const Snippet line = excerpt(arena, snippet_new(arena, SOURCE_NAME, text), 0, strlen(text));
    const size_t length = strcspn(line.text, ": \t\n");
    ProofStep *step = ARENA_NEW(arena, ProofStep);
    *step = (ProofStep){step_kind_named(step_kinds(), text_slice(arena, line.text, length)),
                        line.where};
    if (!step->kind) {
        step->kind = step_kind_of_text(step_kinds(), line.text);
        step->argument = read_argument(arena, step->kind->argument.form, line);
        return step;
    }
    step->name = (Location){line.where.source, line.where.offset, length};
    if (line.text[length] != ':')
        step->plain = line;
    const size_t start = length + (line.text[length] == ':');
    const size_t end = read_parts(arena, step, line, start);
    step->argument = own_argument(arena, step->kind, excerpt(arena, line, start, end));
    return step;
}
