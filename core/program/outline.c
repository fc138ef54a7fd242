#include "core/program/outline.h"

#include "core/base/limits.h"
#include "core/program/numerals.h"
#include "core/program/parser.h"
#include "core/program/rows.h"

/* Longer cycles and numerals are printed as the terms that they are, within a budget. */
enum { LONGEST_BUDGETED_NOTATION = 64 };

typedef VECTOR(Outline *) Queue;
typedef VECTOR(const Program *) Path;

typedef struct Outliner {
    Arena *arena;
    PrintOptions options;
    NameTable *names;
    size_t longest_notation;
    Legibility legibility;
    Queue reopened; /* each gets a budget of its own */
} Outliner;

static bool is_cell(const Program *program) {
    return program_is_constructor(program, CONSTRUCTOR_PAIR) &&
           program->spelling == SPELLING_STREAM;
}

/* Left(Nil) or Right(Nil). */
static bool wraps_nil(const Program *program, Constructor side) {
    return program_is_constructor(program, side) &&
           program_is_constructor(program->child[0], CONSTRUCTOR_NIL);
}

static const char *constant_text(const Outliner *outliner, const Program *program) {
    const bool left = wraps_nil(program, CONSTRUCTOR_LEFT);
    const Program *inside = NULL;
    const Choice *named = program_alternative(program, &inside);
    int digit = 0;
    if (program_is_constructor(program, CONSTRUCTOR_NIL))
        return "Nil";
    if (program->spelling == SPELLING_BOOLEAN)
        return left ? "L" : wraps_nil(program, CONSTRUCTOR_RIGHT) ? "R" : NULL;
    if (program->spelling == SPELLING_LIST)
        return left ? "[]" : NULL;
    if (named && !named->fields && program_is_constructor(inside, CONSTRUCTOR_NIL)) {
        const bool plain = !named->is_number || named->number < -1 || named->name[0] == '+';
        names_put(outliner->arena, outliner->names, named->name, named);
        return numeral_is_legible(&outliner->legibility, program, plain) ? named->name : NULL;
    }
    if (!program_is_digit(program, &digit) ||
        !numeral_is_legible(&outliner->legibility, program, true))
        return NULL;
    return digit < 0 ? "−1" : digit ? "1" : "0";
}

static void show_natural(const Outliner *outliner, Outline *part) {
    const bool bare = numeral_is_legible(&outliner->legibility, part->program,
                                         part->numeral > 1 || part->parent->form == FORM_LIST);
    part->form = bare ? FORM_CONSTANT : FORM_NUMERAL;
    part->text = text_format(outliner->arena, "%zu", part->numeral);
}

/* A variable whose pattern has only its parts is shown as the pair of them. */
static const Program *spread_out(const Outliner *outliner, const Bindings *bindings,
                                 const Program *program) {
    const Binding *bound = bindings_find(bindings, program);
    const Builder builder = {outliner->arena, program->origin};
    return bound && bound->spread
               ? build_constructor(builder, CONSTRUCTOR_PAIR, SPELLING_PLAIN,
                                   build_part(builder, SPELLING_TUPLE, 0, NULL, program),
                                   build_part(builder, SPELLING_TUPLE, 1, NULL, program))
               : program;
}

/* rec (λs. M : … : N : s), with s nowhere else. */
static bool is_cycle(const Outliner *outliner, const Program *program) {
    if (program->child[0]->kind != PROGRAM_LAMBDA)
        return false;
    const Program *rest = program->child[0]->child[0];
    size_t length = 0;
    for (; is_cell(rest); rest = rest->child[1])
        if (++length > outliner->longest_notation || program_uses(rest->child[0], 0))
            return false;
    return length > 0 && rest->kind == PROGRAM_VARIABLE && rest->index == 0;
}

/* What costs nothing to show is shown at once. */
static Outline *add_scoped(Outliner *outliner, Outline *parent, const Program *whole,
                           const Bindings *bindings) {
    const Program *program = whole;
    for (Binding *named; (named = bindings_find_let(bindings, program, outliner->options.marked));
         program = program->child[0]->child[0])
        bindings = bindings_add(outliner->arena, bindings, named);
    program = spread_out(outliner, bindings, program);
    Outline *part = ARENA_NEW(outliner->arena, Outline);
    *part = (Outline){program,
                      parent,
                      .depth = parent->depth + 1,
                      .whole = whole,
                      .bindings = bindings,
                      .bound = bindings_find(bindings, program)};
    if (part->bound) {
        part->form = FORM_BOUND;
    } else if (program_is_natural(program, outliner->longest_notation, &part->numeral)) {
        show_natural(outliner, part);
    } else if (program->kind == PROGRAM_CONSTRUCTOR) {
        part->text = constant_text(outliner, program);
        if (part->text)
            part->form = FORM_CONSTANT;
    } else if (!program->child[0]) {
        part->form = FORM_LEAF;
    }
    if (program->kind == PROGRAM_GLOBAL)
        names_put(outliner->arena, outliner->names, program->global->name, program->global);
    VECTOR_PUSH(outliner->arena, parent->parts, part);
    return part;
}

static Outline *add_part(Outliner *outliner, Outline *parent, const Program *program) {
    return add_scoped(outliner, parent, program, parent->bindings);
}

/* A part under binders that the notation hides. */
static Outline *add_hidden(Outliner *outliner, Outline *parent, const Program *program,
                           size_t binders) {
    const Bindings *bindings = parent->bindings;
    while (binders--)
        bindings = bindings_add(outliner->arena, bindings, NULL);
    return add_scoped(outliner, parent, program, bindings);
}

/* The body of a lambda or a clause. */
static Outline *add_body(Outliner *outliner, Outline *parent, const Program *binder) {
    const Bindings *bindings = parent->bindings;
    Binding *patterns[2] = {NULL, NULL};
    for (unsigned i = 0; i < 2 && i < program_binds(binder, 0); i++) {
        patterns[i] = binding_of(outliner->arena, binder, i, outliner->options.marked);
        bindings = bindings_add(outliner->arena, bindings, patterns[i]);
    }
    Outline *body = add_scoped(outliner, parent, binder->child[0], bindings);
    body->patterns[0] = patterns[0];
    body->patterns[1] = patterns[1];
    return body;
}

static void add_row(Outliner *outliner, Outline *rows, const Program *clause, const char *pattern,
                    size_t binds) {
    Outline *body = add_hidden(outliner, rows, clause->child[0], binds);
    body->clause = clause;
    body->pattern = pattern;
}

static Outline *add_fields_row(Outliner *outliner, Outline *rows, const Program *clause,
                               unsigned fields, size_t hidden) {
    const Bindings *bindings = rows->bindings;
    while (hidden--)
        bindings = bindings_add(outliner->arena, bindings, NULL);
    Binding *pattern = binding_of_fields(outliner->arena, clause, fields, outliner->options.marked);
    Outline *body = add_scoped(outliner, rows, clause->child[0],
                               bindings_add(outliner->arena, bindings, pattern));
    body->clause = clause;
    body->patterns[0] = pattern;
    body->row = rows->parent->program->spelling;
    body->fields = fields;
    return body;
}

static void add_named_rows(Outliner *outliner, Outline *rows, const Program *clause,
                           const Choice *sum, size_t hidden) {
    const Choice *side = clause_side(sum, clause);
    if (side->sides[0]) {
        for (const Program *inner = clause->child[0]->child[1]; inner; inner = inner->child[1])
            add_named_rows(outliner, rows, inner, side, hidden + 1);
        return;
    }
    names_put(outliner->arena, outliner->names, side->name, side);
    if (side->fields)
        add_fields_row(outliner, rows, clause, side->fields, hidden)->pattern = side->name;
    else
        add_row(outliner, rows, clause, side->name, hidden + 1);
}

static void add_rows(Outliner *outliner, Outline *rows) {
    const Program *cases = rows->parent->program;
    const Spelling spelling = cases->spelling;
    const bool named = case_shows_names(cases);
    const bool counts = spelling == SPELLING_NATURAL && program_clause(cases, CONSTRUCTOR_RIGHT);
    for (const Program *clause = rows->program; clause; clause = clause->child[1]) {
        const bool left = clause->constructor == CONSTRUCTOR_LEFT;
        if (named && clause_has_named_rows(clause, cases->choice))
            add_named_rows(outliner, rows, clause, cases->choice, 0);
        else if ((counts || spelling == SPELLING_LIST) && clause->constructor == CONSTRUCTOR_RIGHT)
            add_fields_row(outliner, rows, clause, counts ? 1 : 2, 0);
        else if ((counts || spelling == SPELLING_LIST) && clause_ignores_its_side(clause))
            add_row(outliner, rows, clause, counts ? "0" : "[]", 1);
        else if (spelling == SPELLING_DIGIT && clause_splits_sign(clause))
            for (const Program *sign = clause->child[0]->child[1]; sign; sign = sign->child[1])
                add_row(outliner, rows, sign, sign->constructor == CONSTRUCTOR_LEFT ? "−1" : "1",
                        2);
        else if (spelling == SPELLING_DIGIT && !left && clause_ignores_its_side(clause))
            add_row(outliner, rows, clause, "0", 1);
        else if (spelling == SPELLING_BOOLEAN && clause_ignores_its_side(clause))
            add_row(outliner, rows, clause, left ? "L" : "R", 1);
        else
            add_body(outliner, rows, clause)->clause = clause;
    }
}

/* A marked redex, and a function with further arguments, read better as applications. */
static bool is_let(const Outliner *outliner, const Outline *outline) {
    const Outline *parent = outline->parent;
    return outline->program->child[0]->kind == PROGRAM_LAMBDA &&
           outline->program != outliner->options.marked &&
           !(parent->form == FORM_APPLY && parent->parts.items[0] == outline);
}

static Form form_of(const Outliner *outliner, const Outline *outline) {
    const Program *program = outline->program;
    switch (program->kind) {
    case PROGRAM_CONSTRUCTOR:
        if (program->constructor != CONSTRUCTOR_PAIR)
            return FORM_CONSTRUCTOR;
        return is_cell(program) ? FORM_CELL : FORM_TUPLE;
    case PROGRAM_CASE:
        if (program_is_wait(program))
            return FORM_WAIT;
        if (program_projection(program) < 0)
            return FORM_CASE;
        return program->spelling == SPELLING_TUPLE ? FORM_SELECTION : FORM_PROJECTION;
    case PROGRAM_CLAUSE: return FORM_CLAUSES;
    case PROGRAM_LAMBDA: return FORM_LAMBDA;
    case PROGRAM_APPLY: return is_let(outliner, outline) ? FORM_LET : FORM_APPLY;
    default: return is_cycle(outliner, program) ? FORM_CYCLE : FORM_REC;
    }
}

/* A let without a label of its own takes that of the part which it binds. */
static void name_after_value(Binding *variable, const Program *value) {
    if (variable && variable->whole && !variable->label && program_projection(value) >= 0 &&
        projection_label(value))
        variable->name = projection_label(value);
}

/* The pair in M :: N, or NULL. */
static const Program *list_cell(const Outliner *outliner, const Outline *outline,
                                const Program *program) {
    if (program->spelling != SPELLING_LIST || !program_is_constructor(program, CONSTRUCTOR_RIGHT))
        return NULL;
    const Program *pair = spread_out(outliner, outline->bindings, program->child[0]);
    return program_is_constructor(pair, CONSTRUCTOR_PAIR) ? pair : NULL;
}

static bool expand_list(Outliner *outliner, Outline *outline) {
    const Program *first = list_cell(outliner, outline, outline->program);
    if (!first)
        return false;
    const Program *rest = outline->program;
    for (size_t length = 0; length < outliner->longest_notation; length++) {
        const Program *cell = list_cell(outliner, outline, rest);
        if (!cell)
            break;
        rest = cell->child[1];
    }
    const bool ends = rest->spelling == SPELLING_LIST && wraps_nil(rest, CONSTRUCTOR_LEFT);
    outline->form = ends ? FORM_LIST : FORM_CONS;
    for (const Program *cell = first; cell;
         cell = ends ? list_cell(outliner, outline, cell->child[1]) : NULL)
        add_part(outliner, outline, cell->child[0]);
    if (!ends)
        add_part(outliner, outline, first->child[1]);
    return true;
}

static bool expand_successor(Outliner *outliner, Outline *outline) {
    const Program *rest = outline->program;
    for (outline->numeral = 0;
         outline->numeral < LONGEST_ADDEND && rest->spelling == SPELLING_NATURAL &&
         program_is_constructor(rest, CONSTRUCTOR_RIGHT);
         rest = rest->child[0])
        outline->numeral++;
    if (!outline->numeral)
        return false;
    outline->form = FORM_SUCCESSOR;
    add_part(outliner, outline, rest);
    return true;
}

static bool expand_alternative(Outliner *outliner, Outline *outline) {
    const Program *rest = NULL;
    const Choice *named = program_alternative(outline->program, &rest);
    if (!named || !named->fields)
        return false;
    VECTOR(const Program *) fields = {0};
    for (; fields.count + 1 < named->fields; rest = rest->child[1]) {
        rest = spread_out(outliner, outline->bindings, rest);
        if (!program_is_constructor(rest, CONSTRUCTOR_PAIR))
            return false;
        VECTOR_PUSH(outliner->arena, fields, rest->child[0]);
    }
    VECTOR_PUSH(outliner->arena, fields, rest);
    outline->form = FORM_ALTERNATIVE;
    outline->text = named->name;
    names_put(outliner->arena, outliner->names, named->name, named);
    for (size_t i = 0; i < fields.count; i++)
        add_part(outliner, outline, fields.items[i]);
    return true;
}

static void expand(Outliner *outliner, Outline *outline) {
    if (outline->form != FORM_ELIDED || outline->depth > LIMIT_PROGRAM_HEIGHT)
        return;
    if (expand_list(outliner, outline) || expand_successor(outliner, outline) ||
        expand_alternative(outliner, outline))
        return;
    const Program *const *child = outline->program->child;
    outline->form = form_of(outliner, outline);
    if (outline->form == FORM_CLAUSES) {
        add_rows(outliner, outline);
    } else if (outline->form == FORM_CYCLE) {
        for (const Program *cell = child[0]->child[0]; is_cell(cell); cell = cell->child[1])
            add_hidden(outliner, outline, cell->child[0], 1);
    } else if (outline->form == FORM_WAIT) {
        add_part(outliner, outline, child[0]);
        add_hidden(outliner, outline, child[1]->child[0], program_binds(child[1], 0));
    } else if (outline->form == FORM_LET) {
        add_part(outliner, outline, child[1]);
        name_after_value(add_body(outliner, outline, child[0])->patterns[0], child[1]);
    } else if (outline->form == FORM_LAMBDA) {
        add_body(outliner, outline, outline->program);
    } else {
        add_part(outliner, outline, child[0]);
        if (child[1] && outline->form != FORM_PROJECTION && outline->form != FORM_SELECTION)
            add_part(outliner, outline, child[1]);
    }
}

static void enqueue_parts(Outliner *outliner, Queue *queue, const Outline *outline) {
    for (size_t i = 0; i < outline->parts.count; i++)
        if (outline->parts.items[i]->form == FORM_ELIDED)
            VECTOR_PUSH(outliner->arena, *queue, outline->parts.items[i]);
}

/* Expands breadth first until the budget is spent. Clauses are long and repeat the program's
 * text, so they wait until the terms queued before them have had a second turn. */
static void spread(Outliner *outliner, Queue queue, size_t budget) {
    const Table *opened = outliner->options.opened;
    Table waited = {0};
    for (size_t next = 0, spent = 0; next < queue.count; next++) {
        Outline *outline = queue.items[next];
        if (outline->form != FORM_ELIDED)
            continue;
        if (spent >= budget) {
            if (opened && table_get(opened, outline->program))
                VECTOR_PUSH(outliner->arena, outliner->reopened, outline);
        } else if (outline->program->kind == PROGRAM_CLAUSE && outliner->options.budget &&
                   !table_get(&waited, outline)) {
            table_put(outliner->arena, &waited, outline, outline);
            VECTOR_PUSH(outliner->arena, queue, outline);
        } else {
            expand(outliner, outline);
            spent += outline->parts.count;
            enqueue_parts(outliner, &queue, outline);
        }
    }
}

/* The nodes from the root down to the first occurrence of the target; none if there is none. */
static Path find_path(Arena *arena, const Program *root, const Program *target) {
    Path path = {0};
    Table exhausted = {0};
    VECTOR_PUSH(arena, path, root);
    while (path.count && VECTOR_LAST(path) != target) {
        const Program *node = VECTOR_LAST(path);
        const Program *next = node->child[0];
        if (next && table_get(&exhausted, next))
            next = node->child[1];
        if (next && !table_get(&exhausted, next))
            VECTOR_PUSH(arena, path, next);
        else
            table_put(arena, &exhausted, VECTOR_POP(path), node);
    }
    return path;
}

/* The part that lies on the path beyond `*at`, which moves on to it. */
static Outline *part_on_path(const Outline *outline, Path path, size_t *at) {
    const size_t reach = 2 * (outline->parts.count + CONSTRUCTOR_COUNT) + outline->numeral;
    for (size_t i = *at + 1; i < path.count && i <= *at + reach; i++)
        for (size_t j = 0; j < outline->parts.count; j++)
            if (outline->parts.items[j]->whole == path.items[i]) {
                *at = i;
                while (*at + 1 < path.count && path.items[*at] != outline->parts.items[j]->program)
                    ++*at;
                return outline->parts.items[j];
            }
    return NULL;
}

/* Expands the way to the marked node, and returns the outline that shows it. Of a long way it
 * keeps both ends. The inner end starts at a closed term, whose variables all have their names. */
static Outline *expand_path(Outliner *outliner, Outline *outline, Path path, size_t kept) {
    size_t resume = path.count > 2 * kept + 2 ? path.count - 1 - kept : 0;
    while (resume && (path.items[resume]->loose || path.items[resume]->kind == PROGRAM_CLAUSE))
        resume--;
    for (size_t at = 0;;) {
        if (at >= kept && at < resume && outline->program->kind != PROGRAM_CLAUSE) {
            outline->form = FORM_GAP;
            at = resume;
            outline = add_part(outliner, outline, path.items[at]);
        }
        expand(outliner, outline);
        Outline *part = part_on_path(outline, path, &at);
        if (!part)
            return outline;
        outline = part;
    }
}

const Outline *outline_program(Arena *arena, const Program *closed, const Program *program,
                               PrintOptions options, NameTable *names) {
    const size_t budget = options.budget ? options.budget : LIMIT_PROGRAM_SIZE;
    Outliner outliner = {arena, options, names,
                         budget > LONGEST_BUDGETED_NOTATION ? budget : LONGEST_BUDGETED_NOTATION,
                         numerals_legibility(arena, closed)};
    Outline *top = ARENA_NEW(arena, Outline);
    Outline *root = add_part(&outliner, top, program);
    const Path path = options.marked ? find_path(arena, program, options.marked) : (Path){0};
    Queue queue = {0};
    size_t spent = 0;
    if (path.count) {
        const size_t most = options.budget ? LIMIT_PROGRAM_HEIGHT / 4 : LIMIT_PROGRAM_HEIGHT;
        const size_t kept = budget / 8 < most ? budget / 8 + 1 : most;
        Outline *marked = expand_path(&outliner, root, path, kept);
        marked->marked = true;
        for (const Outline *around = marked; around != top; around = around->parent) {
            enqueue_parts(&outliner, &queue, around);
            spent += around->parts.count;
        }
    }
    VECTOR_PUSH(arena, queue, root);
    spread(&outliner, queue, spent < budget ? budget - spent : 0);
    for (size_t i = 0; i < outliner.reopened.count && i < LIMIT_NESTING; i++) {
        Queue own = {0};
        VECTOR_PUSH(arena, own, outliner.reopened.items[i]);
        spread(&outliner, own, budget);
    }
    return root;
}
