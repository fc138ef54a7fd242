#include "core/reduce/observation.h"

const char *status_name(PositionStatus status) {
    static const char *const names[STATUS_COUNT] = {
        "constructor", "function", "running",       "stuck",       "never finishes",
        "not known",   "working",  "not there yet", "out of view",
    };
    return names[status];
}

static bool is_number(const Observed *node) {
    return node->repeats && observed_is(node->child[0], CONSTRUCTOR_LEFT);
}

void observation_prune(Observation *observation, size_t nodes) {
    Arena scratch = {0};
    VECTOR(Observed *) queue = {0};
    VECTOR_PUSH(&scratch, queue, (Observed *)observation->root);
    *observation = (Observation){observation->root, .cut_off = observation->cut_off};
    for (size_t i = 0; i < queue.count; i++) {
        Observed *node = queue.items[i];
        if (!nodes)
            *node = (Observed){STATUS_BEYOND};
        nodes -= node->status != STATUS_BEYOND;
        if (node->repeats > nodes && !is_number(node))
            node->repeats = nodes;
        const size_t repeats = is_number(node) ? 0 : node->repeats;
        nodes -= repeats;
        observation->count[node->status] += 1 + repeats;
        for (unsigned j = 0; j < 2 && node->child[j]; j++)
            VECTOR_PUSH(&scratch, queue, node->child[j]);
    }
    arena_release(&scratch);
}

Holes observed_holes(Arena *arena, const Observed *root) {
    Holes holes = {0};
    Table seen = {0};
    VECTOR(const Observed *) stack = {0};
    VECTOR_PUSH(arena, stack, root);
    while (stack.count) {
        const Observed *node = VECTOR_POP(stack);
        if (node->status == STATUS_STUCK && node->hole && !table_get(&seen, node->hole)) {
            table_put(arena, &seen, node->hole, node->hole);
            VECTOR_PUSH(arena, holes, node->hole);
        }
        for (unsigned i = 2; i-- > 0;)
            if (node->child[i])
                VECTOR_PUSH(arena, stack, node->child[i]);
    }
    return holes;
}

bool observed_is(const Observed *node, Constructor constructor) {
    return node->status == STATUS_CONSTRUCTOR && node->constructor == constructor;
}

static const char *by_side(const Observed *node, const char *left, const char *right) {
    return observed_is(node, CONSTRUCTOR_LEFT)    ? left
           : observed_is(node, CONSTRUCTOR_RIGHT) ? right
                                                  : NULL;
}

const char *observed_digit(const Observed *node) {
    if (node->spelling == SPELLING_BOOLEAN)
        return by_side(node, "L", "R");
    if (node->spelling != SPELLING_DIGIT)
        return NULL;
    return observed_is(node, CONSTRUCTOR_LEFT) ? by_side(node->child[0], "−1", "1")
                                               : by_side(node, NULL, "0");
}

const Choice *observed_alternative(const Observed *node, const Observed **inside) {
    if (node->status != STATUS_CONSTRUCTOR || node->spelling != SPELLING_NAMED)
        return NULL;
    const Choice *choice = node->choice;
    for (; choice->sides[0]; node = node->child[0]) {
        if (!by_side(node, "", ""))
            return NULL;
        choice = choice->sides[node->constructor == CONSTRUCTOR_RIGHT];
        for (size_t i = 0; i < node->repeats && choice; i++)
            choice = choice->sides[1];
        if (!choice)
            return NULL;
    }
    *inside = node;
    return choice;
}

const Observed *observed_list_cell(const Observed *node) {
    return observed_is(node, CONSTRUCTOR_RIGHT) && !node->repeats &&
                   observed_is(node->child[0], CONSTRUCTOR_PAIR)
               ? node->child[0]
               : NULL;
}

/* From here on, Rights around Left(Nil) are written as a number even if no type says so. */
enum { LONGEST_PLAIN_NUMBER = 64 };

/* Text to write, or else a node to write. */
typedef struct Job {
    const Observed *node;
    const char *text;
    Style style;
    bool bracketed; /* if it is a cell or a tuple */
    size_t repeats; /* of the text */
} Job;

/* Writes to a layout if there is one, and otherwise to the buffer. */
typedef struct Writer {
    Arena *scratch;
    Layout *layout;
    Buffer buffer;
    bool core;
    VECTOR(Job) jobs;
    size_t unnumbered; /* how many of the next nodes are known not to start a numeral */
} Writer;

/* A space is a place where the line may break. */
static void write_text(Writer *writer, const Observed *node, Style style, const char *text) {
    if (!writer->layout) {
        buffer_add(&writer->buffer, text);
        return;
    }
    writer->layout->tag.subject = node;
    if (text_equal(text, " "))
        layout_fill(writer->layout);
    else
        layout_text(writer->layout, style, text);
}

static void text_later(Writer *writer, const Observed *node, Style style, const char *text) {
    VECTOR_PUSH(writer->scratch, writer->jobs, (Job){node, text, style});
}

static void node_later(Writer *writer, const Observed *node, bool bracketed) {
    VECTOR_PUSH(writer->scratch, writer->jobs, (Job){node, .bracketed = bracketed});
}

/* A digit stands for a whole term, so all of it must have been seen. */
const char *observed_constant(const Observed *node, bool core) {
    const char *digit = observed_digit(node);
    if (!digit)
        return NULL;
    const bool signed_one = node->spelling == SPELLING_DIGIT && observed_is(node, CONSTRUCTOR_LEFT);
    if (!observed_is((signed_one ? node->child[0] : node)->child[0], CONSTRUCTOR_NIL))
        return NULL;
    return !core        ? digit
           : signed_one ? by_side(node->child[0], "Left(Left(Nil))", "Left(Right(Nil))")
                        : by_side(node, "Left(Nil)", "Right(Nil)");
}

static bool may_be_nil(const Observed *node) {
    return observed_is(node, CONSTRUCTOR_NIL) || node->status == STATUS_BEYOND;
}

static const char *numeral_text(Writer *writer, const Observed *node) {
    if (writer->unnumbered) {
        writer->unnumbered--;
        return NULL;
    }
    size_t value = 0;
    size_t links = 0;
    bool natural = node->spelling == SPELLING_NATURAL;
    for (; observed_is(node, CONSTRUCTOR_RIGHT) && node->spelling != SPELLING_TAG; links++) {
        value += 1 + node->repeats;
        node = node->child[0];
        natural |= node->spelling == SPELLING_NATURAL;
    }
    if ((natural || value > LONGEST_PLAIN_NUMBER) && observed_is(node, CONSTRUCTOR_LEFT) &&
        (natural ? may_be_nil(node->child[0]) : observed_is(node->child[0], CONSTRUCTOR_NIL)))
        return text_format(writer->buffer.arena, "%zu", value);
    writer->unnumbered = links ? links - 1 : 0;
    return NULL;
}

static bool is_tuple(const Writer *writer, const Observed *node) {
    return !writer->core && observed_is(node, CONSTRUCTOR_PAIR) &&
           node->spelling != SPELLING_STREAM;
}

/* A tuple that comes last in brackets needs none of its own: (a, b, c) and Left(a, b). */
static void last_later(Writer *writer, const Observed *node, bool in_brackets) {
    VECTOR_PUSH(writer->scratch, writer->jobs,
                (Job){node, .bracketed = !in_brackets && is_tuple(writer, node)});
}

static void write_constructor(Writer *writer, const Observed *node, bool bracketed) {
    const bool cell =
        !writer->core && node->constructor == CONSTRUCTOR_PAIR && node->spelling == SPELLING_STREAM;
    const bool infix = cell || is_tuple(writer, node);
    if (!infix)
        write_text(writer, node, STYLE_DATA, constructor_name(node->constructor));
    if (node->constructor == CONSTRUCTOR_NIL)
        return;
    if (!infix || bracketed) {
        write_text(writer, node, STYLE_PLAIN, "(");
        text_later(writer, node, STYLE_PLAIN, ")");
        VECTOR_LAST(writer->jobs).repeats = node->repeats;
    }
    for (size_t i = 0; i < node->repeats; i++)
        write_text(writer, node, STYLE_DATA, "Right(");
    if (node->constructor == CONSTRUCTOR_PAIR) {
        last_later(writer, node->child[1], !cell);
        text_later(writer, node, STYLE_PLAIN, " ");
        text_later(writer, node, STYLE_PLAIN, cell ? " :" : ",");
    }
    node_later(writer, node->child[0], cell || (infix && is_tuple(writer, node->child[0])));
}

/* Jobs are taken last first, so those added in reading order since `first` are turned round. */
static void turn_round(Writer *writer, size_t first) {
    for (size_t last = writer->jobs.count; first + 1 < last; first++) {
        const Job job = writer->jobs.items[first];
        writer->jobs.items[first] = writer->jobs.items[--last];
        writer->jobs.items[last] = job;
    }
}

static void separator_later(Writer *writer, const Observed *node, const char *text) {
    text_later(writer, node, STYLE_PLAIN, text);
    text_later(writer, node, STYLE_PLAIN, " ");
}

/* [1, ⊥, 3] once its end is known, and 1 :: ⊥ until then. */
static bool write_list(Writer *writer, const Observed *node, bool bracketed) {
    const Observed *end = node;
    while (observed_is(end, CONSTRUCTOR_RIGHT) && !end->repeats &&
           observed_is(end->child[0], CONSTRUCTOR_PAIR))
        end = end->child[0]->child[1];
    const bool ends = observed_is(end, CONSTRUCTOR_LEFT) && may_be_nil(end->child[0]);
    if (observed_is(node, CONSTRUCTOR_RIGHT) && node->child[0]->status == STATUS_BEYOND) {
        write_text(writer, node, STYLE_FAINT, "…");
        return true;
    }
    if (end == node && !ends)
        return false;
    const size_t first = writer->jobs.count;
    if (ends || bracketed)
        write_text(writer, node, STYLE_PLAIN, ends ? "[" : "(");
    for (const Observed *rest = node; rest != end; rest = rest->child[0]->child[1]) {
        const Observed *member = rest->child[0]->child[0];
        node_later(writer, member, !ends || is_tuple(writer, member));
        if (!ends || rest->child[0]->child[1] != end)
            separator_later(writer, rest, ends ? "," : " ::");
    }
    if (!ends)
        last_later(writer, end, false);
    if (ends || bracketed)
        text_later(writer, ends ? end : node, STYLE_PLAIN, ends ? "]" : ")");
    turn_round(writer, first);
    return true;
}

static bool write_alternative(Writer *writer, const Observed *node) {
    const Observed *inside = NULL;
    const Choice *named = observed_alternative(node, &inside);
    if (!named || (!named->fields && !may_be_nil(inside)))
        return false;
    const Observed *rest = inside;
    for (unsigned i = 1; i < named->fields && rest->status != STATUS_BEYOND; i++) {
        if (!observed_is(rest, CONSTRUCTOR_PAIR))
            return false;
        rest = rest->child[1];
    }
    write_text(writer, node, STYLE_DATA, named->name);
    if (!named->fields)
        return true;
    const size_t first = writer->jobs.count;
    write_text(writer, node, STYLE_PLAIN, "(");
    for (; inside != rest; inside = inside->child[1]) {
        last_later(writer, inside->child[0], false);
        separator_later(writer, node, ",");
    }
    last_later(writer, rest, false);
    text_later(writer, node, STYLE_PLAIN, ")");
    turn_round(writer, first);
    return true;
}

/* A number that is not all there, such as ⊥ + 2. */
static bool write_successor(Writer *writer, const Observed *node) {
    const Observed *rest = node;
    size_t count = 0;
    for (; observed_is(rest, CONSTRUCTOR_RIGHT) && rest->spelling == SPELLING_NATURAL;
         rest = rest->child[0])
        count += 1 + rest->repeats;
    if (!count)
        return false;
    writer->unnumbered = 0;
    text_later(writer, node, STYLE_DATA, text_format(writer->buffer.arena, " + %zu", count));
    node_later(writer, rest, true);
    return true;
}

static bool write_named(Writer *writer, const Observed *node, bool bracketed) {
    if (writer->core)
        return false;
    return node->spelling == SPELLING_LIST ? write_list(writer, node, bracketed)
                                           : write_alternative(writer, node);
}

static const char *missing_text(const Observed *node) {
    const bool undecided = node->status == STATUS_UNKNOWN || node->status == STATUS_PENDING;
    return node->status == STATUS_BEYOND ? "…" : undecided && node->position ? "?" : "⊥";
}

static void write_node(Writer *writer, const Observed *node, bool bracketed) {
    if (node->status != STATUS_CONSTRUCTOR) {
        write_text(writer, node, STYLE_FAINT, writer->core ? "bot" : missing_text(node));
        return;
    }
    if (write_named(writer, node, bracketed)) {
        writer->unnumbered = 0;
        return;
    }
    const char *text = observed_constant(node, writer->core);
    if (text)
        writer->unnumbered = 0;
    else if (!writer->core)
        text = numeral_text(writer, node);
    if (text)
        write_text(writer, node, STYLE_DATA, text);
    else if (node->repeats > LIMIT_POSITIONS)
        write_text(writer, node, STYLE_FAINT, writer->core ? "bot" : "…");
    else if (writer->core || !write_successor(writer, node))
        write_constructor(writer, node, bracketed);
}

static const char *write_all(Arena *arena, Layout *layout, const Observed *root, bool core) {
    Arena scratch = {0};
    Writer writer = {&scratch, layout, {.arena = arena}, core};
    last_later(&writer, root, false);
    while (writer.jobs.count) {
        const Job job = VECTOR_POP(writer.jobs);
        for (size_t i = 0; job.text && i <= job.repeats; i++)
            write_text(&writer, job.node, job.style, job.text);
        if (!job.text)
            write_node(&writer, job.node, job.bracketed);
    }
    arena_release(&scratch);
    return buffer_text(&writer.buffer);
}

void print_observed(Layout *out, const Observed *node) {
    const Tag around = out->tag;
    layout_open_aligned(out);
    write_all(out->arena, out, node, false);
    layout_close(out);
    out->tag = around;
}

const char *observed_text(Arena *arena, const Observed *node) {
    return write_all(arena, NULL, node, false);
}

const char *observed_core_text(Arena *arena, const Observed *node) {
    return write_all(arena, NULL, node, true);
}
