#include "core/rifp/type_syntax.h"

#include "core/logic/infer.h"
#include "core/logic/parse_rifp.h"
#include "core/logic/realizability.h"

typedef enum Strength { STRENGTH_ARROW, STRENGTH_SUM, STRENGTH_PRODUCT, STRENGTH_ATOM } Strength;

static const Former OPERATORS[] = {FORMER_ARROW, FORMER_SUM, FORMER_PRODUCT};

static const Term *unit(Logic *logic) {
    return term_form(logic, FORMER_UNIT, NULL, NULL);
}

/* fix α. ρ ⋄ α */
static const Term *repetition(Logic *logic, Former former, const Term *type) {
    const Term *variable = type_fresh(logic, "α");
    return term_bind(logic, variable, term_form(logic, former, type, variable));
}

static const Term *read_at(Parser *parser, Strength strength);

/* fix := "fix" variable "." type */
static const Term *read_fix(Parser *parser, const Token *start) {
    Logic *logic = parser->logic;
    const VariableScope *outer = parser->scope;
    const Term *variable = type_fresh(logic, parse_small_name(parser, "a type variable")->text);
    parser->scope = scope_add(logic->arena, outer, variable->variable->name, variable->variable);
    scan_expect(&parser->scanner, ".");
    const Term *body = term_close(logic, read_at(parser, STRENGTH_ARROW), (Terms){1, &variable});
    parser->scope = outer;
    if (!type_may_be_fixed(body))
        scan_fail(&parser->scanner, start,
                  "in fix α. ρ, α may not stand left of a ⇒, and ρ must be more than α");
    return parser->scanner.fault ? unit(logic) : term_form(logic, FORMER_FIX, body, NULL);
}

/* tau := "τ" "(" (name | formula) ")" */
static const Term *read_tau(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    scan_expect(scanner, "(");
    const Definition *named =
        token_is(scan_peek(scanner, 1), ")")
            ? names_get(&parser->signature->definitions, scan_peek(scanner, 0)->text)
            : NULL;
    const Formula *formula = NULL;
    if (named && !named->parameters.count && !(named->body->traits & HAS_REALIZER)) {
        const Predicate *predicate = parse_predicate(parser, NULL);
        formula = formula_atom(
            parser->logic, predicate,
            variables_as_terms(parser->logic, predicate_variables(parser->logic, predicate)));
    } else {
        formula = parse_realized(parser, true);
    }
    scan_expect(scanner, ")");
    return scanner->fault ? unit(parser->logic) : formula_type(parser->logic, formula);
}

static const Term *read_named(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    Logic *logic = parser->logic;
    const Token *name = scan_next(scanner);
    const Variable *variable = scope_find(parser->scope, name->text);
    if (!variable)
        variable = scope_find_alias(parser->scope, name_look(logic->arena, name->text));
    if (variable && sorts_agree(variable->sort, &logic->rifp->type))
        return variable->sort == &logic->rifp->type ? term_variable(logic, variable) : unit(logic);
    if (token_is(name, "fix"))
        return read_fix(parser, name);
    if (token_is(name, "τ") || token_is(name, "tau"))
        return read_tau(parser);
    if (token_is(name, "A") && scan_accept(scanner, "(")) {
        const Term *side = read_at(parser, STRENGTH_ARROW);
        scan_expect(scanner, ")");
        return term_form(logic, FORMER_RACE, side, NULL);
    }
    if (token_is(name, "nat"))
        return repetition(logic, FORMER_SUM, unit(logic));
    scan_fail(scanner, name, "%s is no type; those are 1, 2, 3, nat, τ(A) and variables of sort %s",
              name->text, logic->rifp->type.name);
    return unit(logic);
}

/* atom := ("1" | "2" | "3" | named | "(" type ")") {"^" "ω"} */
static const Term *read_atom(Parser *parser) {
    Scanner *scanner = &parser->scanner;
    Logic *logic = parser->logic;
    const Term *type = unit(logic);
    if (scan_accept(scanner, "(")) {
        type = read_at(parser, STRENGTH_ARROW);
        scan_expect(scanner, ")");
    } else if (scan_at(scanner, "1") || scan_at(scanner, "2") || scan_at(scanner, "3")) {
        for (int more = scan_next(scanner)->text[0] - '1'; more > 0; more--)
            type = term_form(logic, FORMER_SUM, type, unit(logic));
    } else if (scan_at_kind(scanner, TOKEN_NAME) || scan_at_kind(scanner, TOKEN_CAPITAL_NAME)) {
        type = read_named(parser);
    } else {
        scan_fail_expected(scanner, "a type");
    }
    while (scan_accept(scanner, "^")) {
        if (!scan_accept(scanner, "ω") && !scan_accept(scanner, "w"))
            scan_fail_expected(scanner, "ω or w, as in 3^w");
        type = repetition(logic, FORMER_PRODUCT, type);
    }
    return type;
}

/* The scanner takes ⇒ for →, so the text itself must tell them apart. */
static bool accept_operator(Scanner *scanner, Strength strength) {
    const char *written = scanner->snippet.text + scan_peek(scanner, 0)->offset;
    if (strength == STRENGTH_ARROW)
        return (text_starts_with(written, "=>") || text_starts_with(written, "⇒")) &&
               scan_accept(scanner, "->");
    return strength == STRENGTH_SUM ? scan_accept(scanner, "+")
                                    : scan_accept(scanner, "*") || scan_accept(scanner, "x");
}

/* Each operator groups to the right. */
static const Term *read_at(Parser *parser, Strength strength) {
    scan_descend(&parser->scanner);
    const Term *type =
        strength == STRENGTH_ATOM ? read_atom(parser) : read_at(parser, strength + 1);
    if (strength != STRENGTH_ATOM && accept_operator(&parser->scanner, strength))
        type = term_form(parser->logic, OPERATORS[strength], type, read_at(parser, strength));
    scan_ascend(&parser->scanner);
    return type;
}

static const Term *read_type(const Syntax *syntax, Parser *parser, Reach reach) {
    (void)syntax;
    return read_at(parser, reach == REACH_ATOM ? STRENGTH_ATOM : STRENGTH_ARROW);
}

/* The n of 1 + … + 1 for n up to 3, or 0. */
static int finite_size(const Term *type) {
    if (term_former(type) != FORMER_SUM || term_former(term_part(type, 1)) != FORMER_UNIT)
        return term_former(type) == FORMER_UNIT;
    const int less = type->extent.size <= 5 ? finite_size(term_part(type, 0)) : 0;
    return less ? less + 1 : 0;
}

/* The ρ of fix α. ρ ⋄ α, if it is closed; or NULL. */
static const Term *repeated(const Term *type, Former former) {
    const Term *body = term_part(type, 0);
    const Term *again = term_part(body, 1);
    return term_former(type) == FORMER_FIX && term_former(body) == former &&
                   !term_part(body, 0)->loose && term_former(again) == FORMER_INDEX &&
                   again->function->index == 0
               ? term_part(body, 0)
               : NULL;
}

typedef struct TypeWriter {
    Layout *out;
    VariableNames names;
    NameTable free;
    VECTOR(const char *) bound;
} TypeWriter;

static void note_free(TypeWriter *writer, const Term *type) {
    if (type->kind == TERM_VARIABLE)
        names_put(
            writer->out->arena, &writer->free,
            name_look(writer->out->arena, writer->names.name(writer->names.data, type->variable)),
            type);
    for (size_t i = 0; type->youngest && i < type->arguments.count; i++)
        note_free(writer, term_part(type, i));
}

static void write_at(TypeWriter *writer, const Term *type, Strength around);

static void write_fix(TypeWriter *writer, const Term *type) {
    Arena *arena = writer->out->arena;
    const size_t depth = writer->bound.count;
    const char *name =
        name_apart(arena, &writer->free, depth ? text_format(arena, "α%zu", depth) : "α");
    layout_format(writer->out, STYLE_TYPE, "(fix %s.", name);
    layout_fill(writer->out);
    VECTOR_PUSH(arena, writer->bound, name);
    write_at(writer, term_part(type, 0), STRENGTH_ARROW);
    writer->bound.count = depth;
    layout_text(writer->out, STYLE_TYPE, ")");
}

static void write_operation(TypeWriter *writer, const Term *type, Strength around) {
    Strength strength = STRENGTH_ARROW;
    while (strength < STRENGTH_PRODUCT && OPERATORS[strength] != term_former(type))
        strength++;
    layout_open(writer->out, 0);
    layout_text(writer->out, STYLE_TYPE, strength < around ? "(" : "");
    write_at(writer, term_part(type, 0), strength + 1);
    layout_format(writer->out, STYLE_TYPE, " %s", type->function->name);
    layout_fill(writer->out);
    write_at(writer, term_part(type, 1), strength);
    layout_text(writer->out, STYLE_TYPE, strength < around ? ")" : "");
    layout_close(writer->out);
}

static void write_at(TypeWriter *writer, const Term *type, Strength around) {
    Layout *out = writer->out;
    const Former former = term_former(type);
    if (type->kind == TERM_VARIABLE) {
        layout_text(out, STYLE_TYPE, writer->names.name(writer->names.data, type->variable));
    } else if (former == FORMER_INDEX && type->function->index < writer->bound.count) {
        layout_text(out, STYLE_TYPE,
                    writer->bound.items[writer->bound.count - 1 - type->function->index]);
    } else if (finite_size(type) || !type->arguments.count) {
        layout_format(out, STYLE_TYPE, "%d", finite_size(type));
    } else if (repeated(type, FORMER_SUM) && finite_size(repeated(type, FORMER_SUM)) == 1) {
        layout_text(out, STYLE_TYPE, "nat");
    } else if (repeated(type, FORMER_PRODUCT)) {
        write_at(writer, repeated(type, FORMER_PRODUCT), STRENGTH_ATOM);
        layout_text(out, STYLE_TYPE, "^ω");
    } else if (former == FORMER_RACE) {
        layout_text(out, STYLE_TYPE, "A(");
        write_at(writer, term_part(type, 0), STRENGTH_ARROW);
        layout_text(out, STYLE_TYPE, ")");
    } else if (former == FORMER_FIX && type->look) {
        layout_format(out, STYLE_TYPE, "τ(%s)", ((const Definition *)type->look)->name);
    } else if (former == FORMER_FIX) {
        write_fix(writer, type);
    } else {
        write_operation(writer, type, around);
    }
}

static void write_type(Layout *out, const Term *type, Reach reach, VariableNames names) {
    TypeWriter writer = {out, names};
    note_free(&writer, type);
    write_at(&writer, type, reach == REACH_ATOM ? STRENGTH_ATOM : STRENGTH_ARROW);
}

Syntax type_syntax(void) {
    return (Syntax){read_type, write_type};
}
