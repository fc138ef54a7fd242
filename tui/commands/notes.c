#include "tui/commands/notes.h"

#include "core/program/hole.h"
#include "tui/commands/values.h"

typedef VECTOR(const Observed *) Nodes;

static Places *places_of(Notes *notes, const Observed *node) {
    if (node->status != STATUS_STUCK || !node->hole)
        return &notes->places[node->status];
    size_t i = 0;
    while (i < MOST_LISTED && notes->awaited[i].hole && notes->awaited[i].hole != node->hole)
        i++;
    notes->awaited[i].hole = i < MOST_LISTED ? node->hole : NULL;
    return &notes->awaited[i].places;
}

static void note_digit(const Notes *notes, Places *places) {
    if (places->digits && places->last_digit == notes->cells)
        return;
    places->last_digit = notes->cells;
    if (places->digits++ < MOST_LISTED)
        places->listed[places->digits - 1] = notes->cells;
}

/* The counts of an observation do not tell holes apart. */
static void note_stuck(Notes *notes, const Observation *part, bool is_head) {
    Arena scratch = {0};
    Nodes stack = {0};
    VECTOR_PUSH(&scratch, stack, part->root);
    while (stack.count) {
        const Observed *node = VECTOR_POP(stack);
        if (node->status == STATUS_STUCK && is_head)
            note_digit(notes, places_of(notes, node));
        else if (node->status == STATUS_STUCK)
            places_of(notes, node)->in_rest++;
        for (unsigned i = 2; i-- > 0;)
            if (node->child[i])
                VECTOR_PUSH(&scratch, stack, node->child[i]);
    }
    arena_release(&scratch);
}

static void note_cut(Notes *notes, const Observation *part) {
    if (!part->cut_off)
        return;
    notes->cut_after = 0;
    for (PositionStatus status = 0; status < STATUS_BEYOND; status++)
        notes->cut_after += part->count[status];
}

void note_head(Notes *notes, const Observation *head) {
    for (PositionStatus status = STATUS_FUNCTION; status < STATUS_COUNT; status++)
        if (head->count[status] && status != STATUS_STUCK)
            note_digit(notes, &notes->places[status]);
    if (head->count[STATUS_STUCK])
        note_stuck(notes, head, true);
    notes->cells++;
    note_cut(notes, head);
}

void note_rest(Notes *notes, const Observation *rest) {
    for (PositionStatus status = STATUS_FUNCTION; status < STATUS_COUNT; status++)
        notes->places[status].in_rest = status == STATUS_STUCK ? 0 : rest->count[status];
    if (rest->count[STATUS_STUCK])
        note_stuck(notes, rest, false);
    places_of(notes, rest->root)->is_rest = true;
    note_cut(notes, rest);
}

static Observation counted(Arena *arena, Nodes *stack, const Observed *root) {
    Observation part = {root};
    VECTOR_PUSH(arena, *stack, root);
    while (stack->count) {
        const Observed *node = VECTOR_POP(*stack);
        part.count[node->status]++;
        for (unsigned i = 0; i < 2 && node->child[i]; i++)
            VECTOR_PUSH(arena, *stack, node->child[i]);
    }
    return part;
}

Notes notes_on_value(const Observation *value) {
    Arena scratch = {0};
    Nodes stack = {0};
    Notes notes = {0};
    const Observed *node = value->root;
    for (; value->root->spelling == SPELLING_STREAM && observed_is(node, CONSTRUCTOR_PAIR);
         node = node->child[1]) {
        const Observation head = counted(&scratch, &stack, node->child[0]);
        note_head(&notes, &head);
    }
    const Observation rest = counted(&scratch, &stack, node);
    note_rest(&notes, &rest);
    note_cut(&notes, value);
    arena_release(&scratch);
    return notes;
}

/* "digits 1, 4" */
static const char *places_text(Arena *arena, const Places *places, size_t cells) {
    if (!cells)
        return places->is_rest ? "the value"
                               : text_format(arena, "%zu part%s of the value", places->in_rest,
                                             plural(places->in_rest));
    Buffer list = {.arena = arena};
    if (places->digits)
        buffer_format(&list, "digit%s ", plural(places->digits));
    for (size_t i = 0; i < places->digits && i < MOST_LISTED; i++)
        buffer_format(&list, "%s%zu", i ? ", " : "", places->listed[i]);
    if (places->digits > MOST_LISTED)
        buffer_format(&list, " and %zu more", places->digits - MOST_LISTED);
    if (places->in_rest)
        buffer_format(&list, "%sthe stream from digit %zu on", places->digits ? ", and " : "",
                      cells);
    return buffer_text(&list);
}

void print_notes(Invocation *invocation, const Notes *notes) {
    static const char *const reasons[STATUS_COUNT] = {
        [STATUS_FUNCTION] = "a function, which as data counts as ⊥",
        [STATUS_RUNNING] = "still running at this step",
        [STATUS_STUCK] = "stuck, so ⊥ for ever",
        [STATUS_NEVER] = "comes back to itself and never finishes, so ⊥ for ever",
        [STATUS_UNKNOWN] = "not known within the work bound, which --work N raises",
        [STATUS_PENDING] = "not finished when Ctrl-C was pressed",
    };
    const Options *options = &invocation->options;
    if (shows_nothing(options))
        return;
    for (PositionStatus status = 0; status < STATUS_COUNT; status++) {
        const Places *places = &notes->places[status];
        if (reasons[status] && places->digits + places->in_rest)
            remark(invocation, "%s: %s", places_text(&invocation->arena, places, notes->cells),
                   reasons[status]);
    }
    for (const Awaited *each = notes->awaited; each <= notes->awaited + MOST_LISTED; each++)
        if (each->places.digits + each->places.in_rest)
            remark(invocation, "%s: ⊥ waits for %s",
                   places_text(&invocation->arena, &each->places, notes->cells),
                   each->hole ? hole_text(&invocation->arena, each->hole) : "further holes");
    const Places *beyond = &notes->places[STATUS_BEYOND];
    if (notes->cut_after)
        remark(invocation, "the value is cut off after %zu node%s; --depth D sets where to stop",
               notes->cut_after, plural(notes->cut_after));
    else if (beyond->digits + beyond->in_rest && !window_was_chosen(options) &&
             (options->given & OPTION_CORE))
        remark(invocation, "streams are cut off after %d cells; --digits K shows more",
               USUAL_DIGITS);
}
