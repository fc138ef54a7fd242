#include "core/reduce/census.h"

#include "core/base/table.h"
#include "core/program/type.h"
#include "core/reduce/reducer_state.h"

#include <stdlib.h>

enum {
    LONGEST_GAP = 64,       /* of cells passed over, before a digit that is read */
    LONGEST_NATURAL = 2000, /* that is counted to its end */
    LONGEST_WAY = 20000,    /* from an argument to the stream that it is */
};

/* What is known of a term, or of a cell. */
typedef struct Note {
    Suffix suffix;
    size_t descent; /* the last on which it was met unfinished */
    bool in_stream; /* so `suffix` says where */
    bool inherited; /* only because a term of that stream comes to it */
    bool finished;
    bool read;             /* of a cell: something has asked for its digit */
    const Program *winner; /* of an Amb that has been run: its value */
} Note;

typedef enum TaskKind {
    TASK_POSITION,
    TASK_WHOLE,  /* a term that has finished */
    TASK_PART,   /* a term that takes the steps left, and does not finish in them */
    TASK_REDUCT, /* a term whose head has finished */
    TASK_REDUCT_PART,
    TASK_DELIVER /* the value of a position */
} TaskKind;

typedef struct Task {
    TaskKind kind;
    const Program *term;
    const Position *position;
} Task;

struct Census {
    Arena arena;
    Reducer *reducer;
    Store *store;
    Table notes;
    VECTOR(const Program *) streams;
    VECTOR(Task) tasks; /* the last is next */
    mpz_t step, left;
    size_t descents;
};

/* Equal terms share a memo, though they may not share an address. */
static const void *key_of(Census *census, const Program *term) {
    return term_is_value(term) ? (const void *)term : store_memo(census->store, term);
}

static Note *note_of(Census *census, const Program *term) {
    const void *key = key_of(census, term);
    Note *note = table_get_mutable(&census->notes, key);
    if (!note) {
        note = ARENA_NEW(&census->arena, Note);
        table_put(&census->arena, &census->notes, key, note);
    }
    return note;
}

static Note peek(Census *census, const Program *term) {
    const Note *note = table_get(&census->notes, key_of(census, term));
    return note ? *note : (Note){0};
}

static bool is_cell(const Program *value) {
    return value && value->kind == PROGRAM_CONSTRUCTOR && value->constructor == CONSTRUCTOR_PAIR;
}

/* A term stays in the first stream that it is found in, in its own right if it has one. */
static void place(Census *census, const Program *term, Suffix suffix, bool inherited) {
    Note *note = note_of(census, term);
    if (note->in_stream && (inherited || !note->inherited))
        return;
    note->suffix = suffix;
    note->in_stream = true;
    note->inherited = inherited;
}

static void add_stream(Census *census, const Program *term) {
    place(census, term, (Suffix){census->streams.count, 0}, false);
    VECTOR_PUSH(&census->arena, census->streams, term);
}

Census *census_new(Reducer *reducer, const Program *const *inputs, size_t input_count) {
    Census *census = calloc(1, sizeof *census);
    if (!census)
        abort();
    census->reducer = reducer;
    census->store = &reducer->store;
    mpz_inits(census->step, census->left, NULL);
    add_stream(census, reducer->root->term);
    for (size_t i = 0; i < input_count; i++)
        add_stream(census, inputs[i]);
    return census;
}

void census_free(Census *census) {
    if (!census)
        return;
    mpz_clears(census->step, census->left, NULL);
    arena_release(&census->arena);
    free(census);
}

static void push(Census *census, TaskKind kind, const Program *term) {
    VECTOR_PUSH(&census->arena, census->tasks, (Task){kind, term});
}

static void push_position(Census *census, TaskKind kind, const Position *position) {
    VECTOR_PUSH(&census->arena, census->tasks, (Task){kind, .position = position});
}

void census_aim(Census *census, Window window, Integer n) {
    Arena scratch = {0};
    VECTOR(const Observed *) nodes = {0};
    VECTOR(const Position *) positions = {0};
    VECTOR_PUSH(&scratch, nodes, reducer_observe(census->reducer, &scratch, window, n).root);
    while (nodes.count) {
        const Observed *node = VECTOR_POP(nodes);
        if (!node || !node->position || node->status == STATUS_BEYOND ||
            node->status == STATUS_ABSENT || !node->position->term)
            continue;
        VECTOR_PUSH(&scratch, positions, node->position);
        VECTOR_PUSH(&scratch, nodes, node->child[1]);
        VECTOR_PUSH(&scratch, nodes, node->child[0]);
    }
    mpz_set(census->step, n);
    census->tasks.count = 0;
    while (positions.count)
        push_position(census, TASK_POSITION, VECTOR_POP(positions));
    arena_release(&scratch);
}

/* An extracted program tells by its type. One written by hand tells by writing M : N. */
static bool calls_for_stream(Census *census, const Program *term) {
    const Global *function = program_applied_name(term);
    if (!function)
        return false;
    const Type *type = function->type;
    if (!type) {
        const Program *value = term_memo(census->store, term).value;
        return is_cell(value) && value->spelling == SPELLING_STREAM &&
               (!term_is_value(value->child[1]) || is_cell(value->child[1]));
    }
    for (; term->kind == PROGRAM_APPLY && type->kind == TYPE_FUNCTION; term = term->child[0])
        type = type->right;
    return term->kind == PROGRAM_GLOBAL &&
           (type_spelling(type) == SPELLING_STREAM || type_raced_member(type));
}

static void meet(Census *census, const Program *term, const Note *note) {
    if (!note->in_stream && calls_for_stream(census, term))
        add_stream(census, term);
}

/* Someone has the value of a term. If that is a cell of a stream, so is its tail. */
static void receive(Census *census, const Program *term, const Program *value, bool reads) {
    if (!is_cell(value))
        return;
    Note *cell = note_of(census, value);
    cell->read |= reads;
    const Note source = cell->in_stream ? *cell : peek(census, term);
    if (source.in_stream) {
        place(census, value, source.suffix, false);
        place(census, value->child[1], (Suffix){source.suffix.stream, source.suffix.offset + 1},
              false);
    }
}

/* The term takes its own step. What it becomes carries on its stream. */
static void contract(Census *census, const Program *term, TaskKind next) {
    const Program *reduct = store_memo(census->store, term)->reduct;
    if (!reduct)
        return;
    if (term->kind == PROGRAM_CASE)
        receive(census, term->child[0], term_memo(census->store, term->child[0]).value,
                program_projection(term) != 1);
    const Note note = peek(census, term);
    if (note.in_stream)
        place(census, reduct, note.suffix, true);
    push(census, next, reduct);
}

static void visit_whole(Census *census, const Program *term) {
    Note *note = term_is_value(term) ? NULL : note_of(census, term);
    if (!note || note->finished)
        return;
    note->finished = true;
    meet(census, term, note);
    push(census, TASK_REDUCT, term);
    if (term_has_head(term))
        push(census, TASK_WHOLE, term->child[0]);
}

static bool takes_step(const Census *census, const Program *term) {
    const bool has_head = term_has_head(term);
    while (term->kind == PROGRAM_GLOBAL)
        term = term->global->body[census->store->stage];
    return has_head || term->kind == PROGRAM_REC;
}

static bool finishes_in_time(Census *census, const Program *term) {
    const Integer steps = term_memo(census->store, term).steps;
    return steps && mpz_cmp(steps, census->left) <= 0;
}

/* A term that comes back to itself has nothing new to show the second time. */
static void visit_part(Census *census, const Program *term) {
    if (finishes_in_time(census, term)) {
        visit_whole(census, term);
        return;
    }
    Note *note = note_of(census, term);
    if (note->descent == census->descents)
        return;
    note->descent = census->descents;
    meet(census, term, note);
    const Program *head = term_has_head(term) ? term->child[0] : NULL;
    if (head && !finishes_in_time(census, head)) {
        push(census, TASK_PART, head);
        return;
    }
    if (head)
        mpz_sub(census->left, census->left, term_memo(census->store, head).steps);
    mpz_sub_ui(census->left, census->left, takes_step(census, term));
    if (mpz_sgn(census->left) >= 0)
        push(census, TASK_REDUCT_PART, term);
    if (head)
        push(census, TASK_WHOLE, head);
}

static void visit_position(Census *census, const Position *position) {
    const Race *own = position->is_side ? position_race(position->parent, position->start) : NULL;
    const bool dropped = own && own->winner && mpz_cmp(own->winner->arrival, census->step) < 0;
    mpz_sub(census->left, dropped ? own->winner->arrival : census->step, position->start);
    census->descents++;
    if (!own && finishes_in_time(census, position->term))
        push_position(census, TASK_DELIVER, position);
    for (const Race *race = position_race(position, census->step); race; race = race->earlier)
        for (unsigned i = 2; i-- > 0 && race->sides[i];)
            push_position(census, TASK_POSITION, race->sides[i]);
    push(census, TASK_PART, position->term);
}

static void deliver(Census *census, const Position *position) {
    const Program *value = term_memo(census->store, position->term).value;
    if (position->race && position_status(position, census->step) == STATUS_CONSTRUCTOR)
        value = note_of(census, value)->winner = position->value;
    receive(census, position->term, value, true);
}

bool census_work(Census *census, size_t fuel) {
    for (; fuel > 0 && census->tasks.count; fuel--) {
        const Task task = VECTOR_POP(census->tasks);
        switch (task.kind) {
        case TASK_POSITION: visit_position(census, task.position); break;
        case TASK_WHOLE: visit_whole(census, task.term); break;
        case TASK_PART: visit_part(census, task.term); break;
        case TASK_REDUCT: contract(census, task.term, TASK_WHOLE); break;
        case TASK_REDUCT_PART: contract(census, task.term, TASK_PART); break;
        case TASK_DELIVER: deliver(census, task.position); break;
        }
    }
    return census->tasks.count == 0;
}

size_t census_count(const Census *census) {
    return census->streams.count;
}

const Program *census_term(const Census *census, size_t stream) {
    return census->streams.items[stream];
}

/* Its value, if it has been reached by the step. */
static const Program *value_so_far(Census *census, const Program *term) {
    if (term_is_value(term))
        return term;
    return peek(census, term).finished ? store_memo(census->store, term)->value : NULL;
}

/* The same, with a race that is over replaced by its winner. */
static const Program *cell_so_far(Census *census, const Program *term) {
    const Program *value = value_so_far(census, term);
    return value && peek(census, value).winner ? peek(census, value).winner : value;
}

static bool has_one_argument(const Program *value) {
    return value && value->kind == PROGRAM_CONSTRUCTOR && value->child[0] && !value->child[1];
}

Reading census_reading(Census *census, Arena *arena, size_t stream, size_t most) {
    Reading reading = {0};
    size_t asked = 0;
    const Program *landmark = NULL;
    const Program *cell = cell_so_far(census, census->streams.items[stream]);
    for (size_t i = 0; is_cell(cell) && i < most && i < asked + LONGEST_GAP; i++) {
        if (cell == landmark) {
            reading.repeats = asked == i;
            break;
        }
        landmark = i & (i + 1) ? landmark : cell;
        const bool read = peek(census, cell).read;
        ReadDigit digit = {read ? value_so_far(census, cell->child[0]) : NULL, .asked = read};
        if (has_one_argument(digit.outer))
            digit.inner = value_so_far(census, digit.outer->child[0]);
        VECTOR_PUSH(arena, reading.digits, digit);
        asked = read ? i + 1 : asked;
        cell = cell_so_far(census, cell->child[1]);
    }
    reading.digits.count = asked;
    return reading;
}

bool census_natural(Census *census, const Program *value, Count *count) {
    bool spelt = false;
    *count = (Count){0};
    for (; has_one_argument(value) && count->successors < LONGEST_NATURAL; count->successors++) {
        const Program *rest = value->child[0];
        spelt |= value->spelling == SPELLING_NATURAL;
        if (value->constructor == CONSTRUCTOR_LEFT) {
            count->whole = true;
            return spelt;
        }
        if (rest->kind == PROGRAM_NATURAL) {
            *count = (Count){count->successors + 1 + rest->natural, true};
            return value->spelling != SPELLING_TAG;
        }
        value = value_so_far(census, rest);
    }
    return spelt;
}

ReadDigit census_value(Census *census, const Program *term) {
    const Program *value = term_memo(census->store, term).value;
    return (ReadDigit){
        value, has_one_argument(value) ? term_memo(census->store, value->child[0]).value : NULL};
}

/* Whether it is the tail of a stream, and not the second part of some other pair. */
static bool is_stream_tail(Census *census, const Program *term) {
    if (program_projection(term) != 1)
        return false;
    const Program *pair = term_memo(census->store, term->child[0]).value;
    return !pair || peek(census, pair).in_stream;
}

bool census_identify(Census *census, const Program *term, Suffix *suffix) {
    size_t tails = 0;
    for (size_t i = 0; term && i < LONGEST_WAY; i++) {
        const Note note = peek(census, term);
        if (is_stream_tail(census, term)) {
            tails++;
            term = term->child[0];
        } else if (note.in_stream && !note.inherited) {
            *suffix = (Suffix){note.suffix.stream, note.suffix.offset + tails};
            return true;
        } else {
            term = calls_for_stream(census, term) ? NULL : term_memo(census->store, term).reduct;
        }
    }
    return false;
}
