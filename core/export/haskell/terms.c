#include "core/export/haskell/terms.h"

#include "core/export/haskell/data.h"
#include "core/export/haskell/named.h"
#include "core/export/haskell/names.h"
#include "core/program/binding.h"
#include "core/program/rows.h"

typedef struct Writer {
    Haskell *haskell;
    Layout *out;
    const Planting *planting;
    VECTOR(const char *) variables; /* innermost last; each is among the names taken */
    Table tuples; /* the text of a tuple of fields, by its address → those of its two parts */
} Writer;

static const char UNUSED[] = "_";

static const Tree *type_of(const Writer *writer, const Typing *typing) {
    return planted(writer->planting, typing->shape);
}

static const char *take_variable(Writer *writer, const char *wanted) {
    Haskell *haskell = writer->haskell;
    Arena *arena = haskell->export->arena;
    const char *name = wanted =
        haskell_spelling(haskell, wanted && *wanted != '_' ? wanted : "x", false);
    if (names_get(&haskell->small_names, name))
        name = text_format(arena, "%s'", wanted);
    if (names_get(&haskell->small_names, name))
        name = text_format(arena, "%s%zu", wanted, writer->variables.count);
    return take_unique_name(arena, &haskell->small_names, name);
}

static const char *bind(Writer *writer, const char *wanted, const Program *body, size_t index) {
    export_spend(writer->haskell->export, body->height);
    const char *name = program_uses(body, index) ? take_variable(writer, wanted) : UNUSED;
    VECTOR_PUSH(writer->out->arena, writer->variables, name);
    return name;
}

static void release(Writer *writer, const char *name) {
    const char *const *parts = table_get(&writer->tuples, name);
    if (parts) {
        release(writer, parts[0]);
        release(writer, parts[1]);
    } else if (name != UNUSED) {
        names_put(writer->haskell->export->arena, &writer->haskell->small_names, name, NULL);
    }
}

/* The text of a variable, or of a projection of one that a constructor's pattern names; or NULL. */
static const char *variable_text(const Writer *writer, const Program *program) {
    if (program->kind == PROGRAM_VARIABLE)
        return writer->variables.items[writer->variables.count - 1 - program->index];
    const int part = writer->tuples.count ? program_projection(program) : -1;
    const char *tuple = part < 0 ? NULL : variable_text(writer, program->child[0]);
    const char *const *parts = tuple ? table_get(&writer->tuples, tuple) : NULL;
    return parts ? parts[part == 1] : NULL;
}

static void unbind(Writer *writer, size_t count) {
    while (writer->variables.count > count)
        release(writer, VECTOR_POP(writer->variables));
}

/* The first copy of a program that can be used at this type, or else a new one. */
static const char *copy_name(Haskell *haskell, const Global *global, const Tree *type) {
    Arena *arena = haskell->export->arena;
    Copy *copy = table_get_mutable(&haskell->copies, global);
    while (!copy->type || !haskell_type_fits(haskell, copy->type, type)) {
        if (!copy->next) {
            const Copy special = {global, haskell_name(haskell, global->name, false), type};
            copy->next = arena_copy(arena, &special, sizeof special);
            VECTOR_PUSH(arena, haskell->wanted, copy->next);
        }
        copy = copy->next;
    }
    return copy->name;
}

static const char *constructor_of(Writer *writer, const Tree *type, Constructor constructor) {
    if (type->is_knot && !haskell_data_type(writer->haskell, type)->choice)
        return haskell_data_type(writer->haskell, type)
            ->constructors[constructor == CONSTRUCTOR_RIGHT];
    return constructor_name(constructor);
}

/* (), L, R or a digit; otherwise NULL. */
static const char *constant_of(const Program *program, const Tree *type) {
    if (program->kind != PROGRAM_CONSTRUCTOR || program->constructor == CONSTRUCTOR_NIL)
        return program_is_constructor(program, CONSTRUCTOR_NIL) ? "()" : NULL;
    if (program->child[1])
        return NULL;
    const Program *inner = program->child[0];
    const bool left = program->constructor == CONSTRUCTOR_LEFT;
    if (program_is_constructor(inner, CONSTRUCTOR_NIL))
        return tree_is_boolean(type) ? (left ? "L" : "R") : tree_is_digit(type) ? "Zero" : NULL;
    if (!tree_is_digit(type) || !constant_of(inner, type->part[0]))
        return NULL;
    return inner->constructor == CONSTRUCTOR_LEFT ? "Neg" : "Pos";
}

static bool is_projection(const Writer *writer, const Typing *typing) {
    return program_projection(typing->program) >= 0 && !type_of(writer, typing->child[0])->is_knot;
}

/* The alternative that a constructor term is, if it shows all its fields; they are `*inside`. */
static const Choice *alternative_of(const Writer *writer, const Typing *typing,
                                    const Typing **inside) {
    const Choice *choice =
        haskell_choice(writer->haskell, typing->program, type_of(writer, typing));
    for (; choice && choice->sides[0]; typing = typing->child[0]) {
        if (typing->program->kind != PROGRAM_CONSTRUCTOR)
            return NULL;
        choice = choice->sides[typing->program->constructor == CONSTRUCTOR_RIGHT];
    }
    *inside = typing;
    if (!choice || !choice->fields)
        return program_is_constructor(typing->program, CONSTRUCTOR_NIL) ? choice : NULL;
    unsigned left = choice->fields;
    for (; left > 1 && program_is_constructor(typing->program, CONSTRUCTOR_PAIR); left--)
        typing = typing->child[1];
    for (const char *tuple = variable_text(writer, typing->program); left > 1; left--) {
        const char *const *parts = tuple ? table_get(&writer->tuples, tuple) : NULL;
        if (!parts)
            return NULL;
        tuple = parts[1];
    }
    return choice;
}

static Level level_of(const Writer *writer, const Typing *typing) {
    const Program *program = typing->program;
    const Tree *type = type_of(writer, typing);
    const Typing *inside = NULL;
    const Choice *named =
        program->kind == PROGRAM_CONSTRUCTOR ? alternative_of(writer, typing, &inside) : NULL;
    if (named || variable_text(writer, program))
        return named && named->fields ? LEVEL_APPLICATION : LEVEL_ATOM;
    switch (program->kind) {
    case PROGRAM_CONSTRUCTOR:
        if (type->is_stream)
            return LEVEL_CELL;
        return constant_of(program, type) || (type->kind == TYPE_PRODUCT && !type->is_knot)
                   ? LEVEL_ATOM
                   : LEVEL_APPLICATION;
    case PROGRAM_CASE: return is_projection(writer, typing) ? LEVEL_APPLICATION : LEVEL_OPEN;
    case PROGRAM_LAMBDA: return type->is_knot ? LEVEL_APPLICATION : LEVEL_OPEN;
    case PROGRAM_APPLY: return program_is_let(program) ? LEVEL_OPEN : LEVEL_APPLICATION;
    case PROGRAM_REC:
    case PROGRAM_NATURAL:
    case PROGRAM_DIGITS: return LEVEL_APPLICATION;
    default: return LEVEL_ATOM;
    }
}

static void write_term(Writer *writer, const Typing *typing, Level level);

static void write_argument(Writer *writer, const Typing *typing) {
    layout_fill(writer->out);
    write_term(writer, typing, LEVEL_ATOM);
}

/* After "=" or "->". A case stays on the line, since it breaks at its own clauses. */
static void write_body(Writer *writer, const char *sign, const Typing *body) {
    layout_plain(writer->out, sign);
    if (body->program->kind == PROGRAM_CASE && !is_projection(writer, body))
        layout_plain(writer->out, " ");
    else
        layout_break(writer->out);
    write_term(writer, body, LEVEL_OPEN);
}

static void write_fields(Writer *writer, const Typing *inside, unsigned fields) {
    for (; fields > 1 && program_is_constructor(inside->program, CONSTRUCTOR_PAIR); fields--) {
        write_argument(writer, inside->child[0]);
        inside = inside->child[1];
    }
    if (fields == 1)
        write_argument(writer, inside);
    if (fields <= 1)
        return;
    for (const char *rest = variable_text(writer, inside->program); fields > 0; fields--) {
        const char *const *parts = fields > 1 ? table_get(&writer->tuples, rest) : NULL;
        layout_fill(writer->out);
        layout_plain(writer->out, parts ? parts[0] : rest);
        rest = parts ? parts[1] : rest;
    }
}

static void write_constructor(Writer *writer, const Typing *typing) {
    const Tree *type = type_of(writer, typing);
    const char *constant = constant_of(typing->program, type);
    const Typing *inside = NULL;
    const Choice *named = alternative_of(writer, typing, &inside);
    if (named) {
        layout_plain(writer->out, haskell_alternative(writer->haskell, named, type));
        write_fields(writer, inside, named->fields);
    } else if (type->is_knot && haskell_data_type(writer->haskell, type)->choice) {
        layout_plain(writer->out, haskell_data_type(writer->haskell, type)->roll);
        layout_format(writer->out, STYLE_PLAIN, " (%s",
                      constructor_name(typing->program->constructor));
        write_argument(writer, typing->child[0]);
        layout_plain(writer->out, ")");
    } else if (constant) {
        layout_plain(writer->out, constant);
    } else if (type->kind == TYPE_PRODUCT && !type->is_knot) {
        layout_plain(writer->out, type->is_stream ? "" : "(");
        write_term(writer, typing->child[0], type->is_stream ? LEVEL_APPLICATION : LEVEL_OPEN);
        layout_plain(writer->out, type->is_stream ? " :>" : ",");
        layout_fill(writer->out);
        write_term(writer, typing->child[1], type->is_stream ? LEVEL_CELL : LEVEL_OPEN);
        layout_plain(writer->out, type->is_stream ? "" : ")");
    } else {
        layout_plain(writer->out, constructor_of(writer, type, typing->program->constructor));
        for (size_t i = 0; i < 2 && typing->child[i]; i++)
            write_argument(writer, typing->child[i]);
    }
}

static void write_pattern(Writer *writer, const Tree *type, const Program *clause) {
    Layout *out = writer->out;
    const unsigned arity = constructor_arity(clause->constructor);
    const bool left = clause->constructor == CONSTRUCTOR_LEFT;
    const char *names[2] = {NULL, NULL};
    for (unsigned i = 0; i < arity; i++)
        names[i] = bind(writer, program_variable_name(clause, i), clause->child[0], arity - 1 - i);
    if (names[0] == UNUSED && (tree_is_boolean(type) || (tree_is_digit(type) && !left))) {
        layout_plain(out, tree_is_digit(type) ? "Zero" : left ? "L" : "R");
    } else if (clause->constructor == CONSTRUCTOR_PAIR && !type->is_knot) {
        layout_format(out, STYLE_PLAIN, "%s%s", type->is_stream ? "" : "(", names[0]);
        layout_plain(out, type->is_stream ? " :> " : ", ");
        layout_format(out, STYLE_PLAIN, "%s%s", names[1], type->is_stream ? "" : ")");
    } else {
        layout_plain(out, constructor_of(writer, type, clause->constructor));
        for (unsigned i = 0; i < arity; i++)
            layout_format(out, STYLE_PLAIN, " %s", names[i]);
    }
}

/* With `signs`, these are the clauses for −1 and 1 inside the Left clause of a digit. */
static void write_clauses(Writer *writer, const Tree *type, const Typing *row, bool signs) {
    const size_t outer = writer->variables.count;
    for (; row; row = row->child[1]) {
        if (tree_is_digit(type) && clause_splits_sign(row->program)) {
            VECTOR_PUSH(writer->out->arena, writer->variables, UNUSED);
            write_clauses(writer, type->part[0], row->child[0]->child[1], true);
        } else {
            layout_open(writer->out, 2);
            if (signs) {
                VECTOR_PUSH(writer->out->arena, writer->variables, UNUSED);
                layout_plain(writer->out,
                             row->program->constructor == CONSTRUCTOR_LEFT ? "Neg" : "Pos");
            } else {
                write_pattern(writer, type, row->program);
            }
            write_body(writer, " ->", row->child[0]);
            layout_close(writer->out);
        }
        unbind(writer, outer);
        if (row->child[1]) {
            layout_plain(writer->out, ";");
            layout_break(writer->out);
        }
    }
}

/* Writes a variable for each field, and returns the text of their tuple. */
static const char *bind_fields(Writer *writer, const Binding *pattern, unsigned fields) {
    Arena *arena = writer->out->arena;
    const Binding *field = fields > 1 ? pattern->parts[0] : pattern;
    const char *parts[2] = {take_variable(writer, field->name ? field->name : field->label)};
    layout_format(writer->out, STYLE_PLAIN, " %s", parts[0]);
    if (fields == 1)
        return parts[0];
    parts[1] = bind_fields(writer, pattern->parts[1], fields - 1);
    const char *tuple = text_format(arena, "(%s, %s)", parts[0], parts[1]);
    table_put(arena, &writer->tuples, tuple, arena_copy(arena, (const void *)parts, sizeof parts));
    return tuple;
}

static void write_named_clauses(Writer *writer, const Tree *type, const Choice *sum,
                                const Typing *row) {
    Layout *out = writer->out;
    const size_t outer = writer->variables.count;
    for (; row; row = row->child[1]) {
        const Choice *side = sum->sides[row->program->constructor == CONSTRUCTOR_RIGHT];
        if (side->sides[0]) {
            VECTOR_PUSH(out->arena, writer->variables, UNUSED);
            write_named_clauses(writer, type, side, row->child[0]->child[1]);
        } else {
            layout_open(out, 2);
            layout_plain(out, haskell_alternative(writer->haskell, side, type));
            const char *fields =
                side->fields
                    ? bind_fields(writer,
                                  binding_of_fields(out->arena, row->program, side->fields, NULL),
                                  side->fields)
                    : UNUSED;
            VECTOR_PUSH(out->arena, writer->variables, fields);
            write_body(writer, " ->", row->child[0]);
            layout_close(out);
        }
        unbind(writer, outer);
        if (row->child[1]) {
            layout_plain(out, ";");
            layout_break(out);
        }
    }
}

static void write_wait(Writer *writer, const Typing *typing) {
    const Typing *clause = typing->child[1];
    write_term(writer, typing->child[0], LEVEL_APPLICATION);
    layout_plain(writer->out, " `P.seq`");
    layout_fill(writer->out);
    for (unsigned i = 0; i < program_binds(clause->program, 0); i++)
        VECTOR_PUSH(writer->out->arena, writer->variables, UNUSED);
    write_term(writer, clause->child[0], LEVEL_OPEN);
}

static void write_case(Writer *writer, const Typing *typing) {
    static const char *const projections[2][2] = {{"fst", "snd"}, {"head", "tail"}};
    const Tree *type = type_of(writer, typing->child[0]);
    if (is_projection(writer, typing)) {
        layout_plain(writer->out,
                     projections[type->is_stream][program_projection(typing->program) == 1]);
        write_argument(writer, typing->child[0]);
        return;
    }
    const Choice *sum = haskell_choice(writer->haskell, typing->program, type);
    bool named = sum != NULL;
    for (const Program *clause = typing->program->child[1]; clause; clause = clause->child[1])
        named = named && clause_has_named_rows(clause, sum);
    layout_plain(writer->out, "case ");
    if (sum && !named && type->is_knot) {
        layout_plain(writer->out, haskell_data_type(writer->haskell, type)->unroll);
        write_argument(writer, typing->child[0]);
    } else {
        write_term(writer, typing->child[0], LEVEL_CELL);
    }
    layout_plain(writer->out, " of {");
    layout_tight_break(writer->out);
    if (named)
        write_named_clauses(writer, type, sum, typing->child[1]);
    else
        write_clauses(writer, type, typing->child[1], false);
    layout_plain(writer->out, "}");
}

/* Writes the variables of directly nested lambdas, and returns what is under them. */
static const Typing *write_parameters(Writer *writer, const Typing *typing) {
    for (; typing->program->kind == PROGRAM_LAMBDA && !type_of(writer, typing)->is_knot;
         typing = typing->child[0])
        layout_format(
            writer->out, STYLE_PLAIN, " %s",
            bind(writer, program_variable_name(typing->program, 0), typing->program->child[0], 0));
    return typing;
}

static void write_lambda(Writer *writer, const Typing *typing) {
    const Program *lambda = typing->program;
    const Tree *type = type_of(writer, typing);
    if (type->is_knot)
        layout_format(writer->out, STYLE_PLAIN, "%s (",
                      haskell_data_type(writer->haskell, type)->name);
    layout_format(writer->out, STYLE_PLAIN, "\\%s",
                  bind(writer, program_variable_name(lambda, 0), lambda->child[0], 0));
    write_body(writer, " ->", write_parameters(writer, typing->child[0]));
    layout_plain(writer->out, type->is_knot ? ")" : "");
}

/* Haskell's let is recursive, so the name stays taken while the value is written. */
static void write_let(Writer *writer, const Typing *typing) {
    const Program *lambda = typing->program->child[0];
    const Program *value = typing->program->child[1];
    const char *field = value->kind == PROGRAM_CASE ? variable_text(writer, value) : NULL;
    if (field) { /* the pattern has named it already */
        VECTOR_PUSH(writer->out->arena, writer->variables, field);
        write_term(writer, typing->child[0]->child[0], LEVEL_OPEN);
        writer->variables.count--;
        return;
    }
    const char *name = bind(writer, program_variable_name(lambda, 0), lambda->child[0], 0);
    writer->variables.count--;
    layout_open(writer->out, 2);
    layout_plain(writer->out, "let {");
    layout_plain(writer->out, name);
    write_body(writer, " =", typing->child[1]);
    layout_plain(writer->out, "} in");
    layout_close(writer->out);
    layout_break(writer->out);
    VECTOR_PUSH(writer->out->arena, writer->variables, name);
    write_term(writer, typing->child[0]->child[0], LEVEL_OPEN);
}

static void write_application(Writer *writer, const Typing *typing) {
    const Typing *function = typing->child[0];
    const Tree *type = type_of(writer, function);
    if (type->is_knot) {
        layout_plain(writer->out, "(case ");
        write_term(writer, function, LEVEL_CELL);
        layout_plain(writer->out, " of {");
        layout_plain(writer->out, haskell_data_type(writer->haskell, type)->name);
        layout_plain(writer->out, " f -> f})");
    } else if (function->program->kind == PROGRAM_APPLY && !program_is_let(function->program)) {
        write_application(writer, function);
    } else {
        write_term(writer, function, LEVEL_APPLICATION);
    }
    write_argument(writer, typing->child[1]);
}

static void write_digits(Writer *writer, Rational number) {
    Arena *arena = writer->out->arena;
    const char *text = text_visible(arena, rational_text(arena, number), CHARSET_ASCII);
    layout_plain(writer->out, "sd ");
    layout_plain(writer->out, haskell_token(writer->haskell, text_format(arena, "(%s)", text)));
}

static void write_form(Writer *writer, const Typing *typing) {
    const Program *program = typing->program;
    Layout *out = writer->out;
    if (variable_text(writer, program)) {
        layout_plain(out, variable_text(writer, program));
        return;
    }
    switch (program->kind) {
    case PROGRAM_CONSTRUCTOR: write_constructor(writer, typing); break;
    case PROGRAM_CASE: (program_is_wait(program) ? write_wait : write_case)(writer, typing); break;
    case PROGRAM_LAMBDA: write_lambda(writer, typing); break;
    case PROGRAM_APPLY:
        (program_is_let(program) ? write_let : write_application)(writer, typing);
        break;
    case PROGRAM_REC:
        layout_plain(out, "rec");
        write_argument(writer, typing->child[0]);
        break;
    case PROGRAM_GLOBAL:
        layout_plain(out, copy_name(writer->haskell, program->global, type_of(writer, typing)));
        break;
    case PROGRAM_NATURAL: layout_format(out, STYLE_PLAIN, "nat %zu", program->natural); break;
    case PROGRAM_DIGITS: write_digits(writer, program->number); break;
    default: layout_plain(out, "undefined");
    }
}

static void write_term(Writer *writer, const Typing *typing, Level level) {
    if (!export_spend(writer->haskell->export, EXPORT_COST_OF_TEXT))
        return;
    const size_t outer = writer->variables.count;
    const Level own = level_of(writer, typing);
    const bool flush = own >= level && (own == LEVEL_CELL || program_is_let(typing->program));
    layout_open(writer->out, flush ? 0 : 2);
    layout_plain(writer->out, own < level ? "(" : "");
    write_form(writer, typing);
    layout_plain(writer->out, own < level ? ")" : "");
    layout_close(writer->out);
    unbind(writer, outer);
}

void haskell_equation(Haskell *haskell, Layout *out, const Planting *planting, const char *name,
                      const Typing *typing) {
    Writer writer = {haskell, out, planting};
    /* The variable of a `rec` at the top is the binding itself. */
    VECTOR_PUSH(out->arena, writer.variables, name);
    if (typing->program->kind == PROGRAM_REC && typing->program->child[0]->kind == PROGRAM_LAMBDA)
        typing = typing->child[0]->child[0];
    layout_open(out, 2);
    layout_plain(out, name);
    write_body(&writer, " =", write_parameters(&writer, typing));
    layout_close(out);
    unbind(&writer, 1);
}
