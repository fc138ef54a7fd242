#include "core/logic/print.h"

#include "core/logic/concurrency.h"
#include "core/logic/either.h"
#include "core/logic/occurrence.h"
#include "core/logic/realizability.h"
#include "core/logic/syntax.h"

/* The names chosen for bound variables, innermost first. */
typedef struct Naming {
    const Variable *variable;
    const char *name, *look;
    const struct Naming *outer;
} Naming;

typedef struct Printer {
    Layout *out;
    const VariableScope *scope;
    const Definition *defining; /* whose body this is, if any */
    const Naming *naming;
    const NameTable *symbols; /* those under the outermost binder that it does not bind */
} Printer;

typedef enum Strength { STRENGTH_SUM, STRENGTH_PRODUCT, STRENGTH_SIGN, STRENGTH_ATOM } Strength;

static const char *name_of(Printer printer, const Variable *variable) {
    const Naming *naming = printer.naming;
    while (naming && naming->variable != variable)
        naming = naming->outer;
    return naming ? naming->name : scope_shown_name(printer.scope, variable);
}

/* The nearest binder with the same look hides all else that has it, so none of that can occur. */
static bool would_hide(const NameTable *symbols, const Naming *binder, const Formula *body) {
    for (const Naming *outer = binder->outer; outer; outer = outer->outer)
        if (text_equal(outer->look, binder->look))
            return outer->variable != binder->variable && formula_uses(body, outer->variable);
    for (const Namesakes *other = names_get(symbols, binder->look); other; other = other->next)
        if (other->symbol != binder->variable && formula_uses(body, other->symbol))
            return true;
    return false;
}

/* Whether some use of a variable tells its sort, as any does but one in x = y. */
static bool tells_sort(const Formula *formula, const Variable *variable) {
    if (formula_is_quantifier(formula))
        return tells_sort(formula->body, variable);
    if (formula->kind != FORMULA_ATOM)
        return tells_sort(formula->left, variable) || tells_sort(formula->right, variable);
    const Term *const *sides = formula->arguments.items;
    return formula_mentions(formula, variable) &&
           !(text_equal(formula->predicate->name, "=") &&
             !(sides[0]->arguments.count + sides[1]->arguments.count));
}

/* Writes a binder, with primes if its name would hide a variable or a function of the body. */
static Printer bind(Printer printer, const Variable *variable, const Formula *body,
                    bool show_sort) {
    Arena *arena = printer.out->arena;
    if (!printer.symbols) {
        NameTable *symbols = ARENA_NEW(arena, NameTable);
        collect_symbols(arena, symbols, printer.scope, (Variables){1, &variable}, body);
        printer.symbols = symbols;
    }
    Naming *binder = ARENA_NEW(arena, Naming);
    *binder = (Naming){variable, variable->name, name_look(arena, variable->name), printer.naming};
    while (would_hide(printer.symbols, binder, body)) {
        binder->name = text_format(arena, "%s′", binder->name);
        binder->look = text_format(arena, "%s'", binder->look);
    }
    layout_plain(printer.out, binder->name);
    const Dialect *dialect = printer.out->dialect;
    if (variable->sort->syntax && !(dialect && dialect->names))
        show_sort = show_sort && !tells_sort(body, variable);
    if (show_sort && !text_equal(variable->sort->name, "real"))
        layout_format(printer.out, STYLE_TYPE, ":%s", variable->sort->name);
    printer.naming = binder;
    return printer;
}

static void bracket(Layout *out, bool needed, const char *text) {
    if (needed)
        layout_plain(out, text);
}

static Operation operation_of(const Term *term) {
    return term->kind == TERM_APPLICATION ? term->function->operation : OPERATION_DECLARED;
}

/* 2x and 2(x + y), where the sign can be left out. */
static bool is_juxtaposed(const Term *term) {
    if (operation_of(term) != OPERATION_MULTIPLY || term->arguments.items[0]->kind != TERM_NUMERAL)
        return false;
    const Term *factor = term->arguments.items[1];
    return factor->kind == TERM_VARIABLE || operation_of(factor) <= OPERATION_SUBTRACT;
}

static bool is_power(const Term *term) {
    return term->kind == TERM_APPLICATION && term->function->is_power;
}

static Strength strength_of(const Term *term) {
    if (is_power(term))
        return STRENGTH_SIGN;
    switch (operation_of(term)) {
    case OPERATION_ADD:
    case OPERATION_SUBTRACT: return STRENGTH_SUM;
    case OPERATION_MULTIPLY:
    case OPERATION_DIVIDE: return STRENGTH_PRODUCT;
    case OPERATION_NEGATE:
    case OPERATION_POWER: return STRENGTH_SIGN;
    default: return STRENGTH_ATOM;
    }
}

static void write_term(Printer printer, const Term *term, Strength around);

static void write_arguments(Printer printer, Terms arguments) {
    for (size_t i = 0; i < arguments.count; i++) {
        layout_plain(printer.out, i ? ", " : "(");
        write_term(printer, arguments.items[i], STRENGTH_SUM);
    }
    bracket(printer.out, arguments.count, ")");
}

static void write_infix(Printer printer, const Term *term) {
    const Strength strength = strength_of(term);
    const Term *right = term->arguments.items[1];
    write_term(printer, term->arguments.items[0], strength);
    if (strength == STRENGTH_SUM) {
        layout_format(printer.out, STYLE_PLAIN, " %s", term->function->name);
        layout_fill(printer.out);
    } else if (!is_juxtaposed(term)) {
        layout_plain(printer.out, term->function->name);
    }
    write_term(printer, right,
               operation_of(right) == OPERATION_NEGATE ? STRENGTH_ATOM : strength + 1);
}

static bool is_variable_name(Printer printer, const char *name) {
    return scope_find(printer.scope, name) ||
           scope_find_alias(printer.scope, name_look(printer.out->arena, name));
}

static void write_application(Printer printer, const Term *term) {
    const Operation operation = operation_of(term);
    if (operation <= OPERATION_DIVIDE) {
        write_infix(printer, term);
    } else if (operation == OPERATION_NEGATE || operation == OPERATION_POWER) {
        const Term *operand = term->arguments.items[0];
        layout_plain(printer.out, term->function->name);
        write_term(printer, operand,
                   operation == OPERATION_NEGATE && is_juxtaposed(operand) ? STRENGTH_SUM
                                                                           : STRENGTH_ATOM);
    } else if (is_power(term)) {
        write_term(printer, term->arguments.items[0], STRENGTH_ATOM);
        layout_plain(printer.out, term->function->name);
    } else if (operation == OPERATION_ABSOLUTE) {
        layout_plain(printer.out, "|");
        write_term(printer, term->arguments.items[0], STRENGTH_SUM);
        layout_plain(printer.out, "|");
    } else {
        layout_plain(printer.out, term->function->name);
        write_arguments(printer, term->arguments);
        /* Without brackets, it would read as the variable that has taken its name. */
        bracket(printer.out,
                !term->arguments.count && is_variable_name(printer, term->function->name), "()");
    }
}

static const char *name_for_syntax(const void *printer, const Variable *variable) {
    return name_of(*(const Printer *)printer, variable);
}

/* `reach` matters only to programs and types. */
static void write_side(Printer printer, const Term *term, Reach reach) {
    if (term->sort->syntax)
        term->sort->syntax->write(printer.out, term, reach,
                                  (VariableNames){name_for_syntax, &printer});
    else
        write_term(printer, term, STRENGTH_SUM);
}

static void write_term(Printer printer, const Term *term, Strength around) {
    if (term->sort->syntax) {
        write_side(printer, term, REACH_ALL);
        return;
    }
    const bool brackets = strength_of(term) < around;
    bracket(printer.out, brackets, "(");
    if (term->kind == TERM_VARIABLE)
        layout_plain(printer.out, name_of(printer, term->variable));
    else if (term->kind == TERM_NUMERAL)
        layout_text(printer.out, STYLE_DATA, term->digits);
    else
        write_application(printer, term);
    bracket(printer.out, brackets, ")");
}

static void write_formula(Printer printer, const Formula *formula, Binding around, bool last);
static void write_predicate(Printer printer, const Predicate *predicate);

static void write_parameters(Printer printer, Predicates parameters) {
    for (size_t i = 0; i < parameters.count; i++) {
        layout_plain(printer.out, i ? ", " : "{");
        write_predicate(printer, parameters.items[i]);
    }
    bracket(printer.out, parameters.count, "}");
}

/* Q[ρ] or Q[] */
static void write_given(Printer printer, const Predicate *given) {
    const Predicate *meaning = given->parameters.items[0];
    bracket(printer.out, !meaning->name, "(");
    write_predicate(printer, meaning);
    bracket(printer.out, !meaning->name, ")");
    layout_plain(printer.out, "[");
    if (given_type(given))
        write_term(printer, given_type(given), STRENGTH_SUM);
    layout_plain(printer.out, "]");
}

static void write_predicate(Printer printer, const Predicate *predicate) {
    if (purpose_of(predicate) == PURPOSE_GIVEN) {
        write_given(printer, predicate);
        return;
    }
    if (purpose_of(predicate)) {
        layout_format(printer.out, STYLE_RULE, "%s[", predicate->name);
        write_predicate(printer, predicate->parameters.items[0]);
        layout_text(printer.out, STYLE_RULE, "]");
        return;
    }
    if (predicate->kind != PREDICATE_ABSTRACTION) {
        const Dialect *dialect = printer.out->dialect;
        const char *name = dialect && dialect->names ? table_get(dialect->names, predicate) : NULL;
        layout_text(printer.out, STYLE_NAME, name ? name : predicate->name);
        if (predicate->kind == PREDICATE_DEFINED)
            write_parameters(printer, predicate->parameters);
        else if (printer.defining && predicate == printer.defining->self)
            write_parameters(printer, printer.defining->parameters);
        return;
    }
    layout_text(printer.out, STYLE_KEYWORD, "λ");
    for (size_t i = 0; i < predicate->variables.count; i++) {
        bracket(printer.out, i, " ");
        printer = bind(printer, predicate->variables.items[i], predicate->body, true);
    }
    layout_plain(printer.out, ". ");
    write_formula(printer, predicate->body, BINDING_NONE, true);
}

static bool is_atom_named(const Formula *formula, const char *name) {
    return formula->kind == FORMULA_ATOM && text_equal(formula->predicate->name, name);
}

static bool is_negation(const Formula *formula) {
    return formula->kind == FORMULA_IMPLIES && is_atom_named(formula->right, "False");
}

typedef struct Comparison {
    const Term *left, *right;
    const char *sign; /* NULL if the formula is no comparison */
} Comparison;

static Comparison as_comparison(const Formula *formula) {
    const bool unequal = is_negation(formula) && is_atom_named(formula->left, "=");
    const Formula *atom = unequal ? formula->left : formula;
    if (!is_atom_named(atom, "=") && !is_atom_named(atom, "<") && !is_atom_named(atom, "≤"))
        return (Comparison){0};
    const Term *const *sides = atom->arguments.items;
    if (atom->notation == NOTATION_REVERSED)
        return (Comparison){sides[1], sides[0], is_atom_named(atom, "<") ? ">" : "≥"};
    return (Comparison){sides[0], sides[1], unequal ? "≠" : atom->predicate->name};
}

static bool is_chain(const Formula *formula) {
    return formula->kind == FORMULA_AND && formula->notation == NOTATION_CHAIN &&
           as_comparison(formula->left).sign &&
           (as_comparison(formula->right).sign || is_chain(formula->right));
}

static void write_comparisons(Printer printer, const Formula *formula) {
    layout_open(printer.out, 2);
    for (bool first = true; formula; first = false) {
        const bool more = formula->kind == FORMULA_AND;
        const Comparison comparison = as_comparison(more ? formula->left : formula);
        if (!comparison.sign)
            break;
        if (first)
            write_side(printer, comparison.left, REACH_APPLICATION);
        layout_format(printer.out, STYLE_PLAIN, " %s", comparison.sign);
        layout_fill(printer.out);
        write_side(printer, comparison.right, REACH_CELLS);
        formula = more ? formula->right : NULL;
    }
    layout_close(printer.out);
}

/* M : ρ, M realizes A or H[A] */
static bool is_of_rifp(const Formula *formula) {
    return is_atom_named(formula, ":") || formula_has_purpose(formula, PURPOSE_REALIZES) ||
           formula_has_purpose(formula, PURPOSE_HOLDS);
}

/* The A of those. */
static void write_realized(Printer printer, const Formula *atom, Binding around, bool last) {
    const Predicate *realized = atom->predicate->parameters.items[0];
    if (realized->kind == PREDICATE_ABSTRACTION) {
        write_formula(printer, realized->body, around, last);
        return;
    }
    write_predicate(printer, realized);
    write_arguments(printer, (Terms){realized->arity.count, atom->arguments.items});
}

static void write_of_rifp(Printer printer, const Formula *atom, bool last) {
    Layout *out = printer.out;
    const Terms arguments = atom->arguments;
    layout_open(out, 2);
    if (formula_has_purpose(atom, PURPOSE_HOLDS)) {
        layout_text(out, STYLE_RULE, "H[");
        write_realized(printer, atom, BINDING_NONE, true);
        layout_text(out, STYLE_RULE, "]");
    } else if (formula_has_purpose(atom, PURPOSE_REALIZES)) {
        write_side(printer, arguments.items[arguments.count - 1], REACH_APPLICATION);
        layout_fill(out);
        layout_text(out, STYLE_RULE, "realizes");
        layout_fill(out);
        write_realized(printer, atom, BINDING_NOT, last);
    } else {
        write_side(printer, arguments.items[0], REACH_APPLICATION);
        layout_plain(out, " :");
        layout_fill(out);
        write_side(printer, arguments.items[1], REACH_ALL);
    }
    layout_close(out);
}

/* Whether a formula is P(…, x, …) with x at this place, and P is free of x. */
static bool applies_to(const Formula *formula, size_t place, const Variable *variable) {
    if (formula->kind != FORMULA_ATOM || as_comparison(formula).sign || is_of_rifp(formula) ||
        formula_is_concurrent(formula) || place >= formula->arguments.count)
        return false;
    const Term *argument = formula->arguments.items[place];
    return argument->kind == TERM_VARIABLE && argument->variable == variable &&
           !predicate_mentions(formula->predicate, variable);
}

/* The implication inside, if the formula can still be written P ⊆ Q. */
static const Formula *as_inclusion(const Formula *formula) {
    if (formula->kind != FORMULA_FORALL || formula->notation != NOTATION_SUBSET)
        return NULL;
    const Formula *inside = formula;
    while (inside->kind == FORMULA_FORALL)
        inside = inside->body;
    if (inside->kind != FORMULA_IMPLIES)
        return NULL;
    size_t count = 0;
    for (; formula != inside; formula = formula->body, count++)
        if (!applies_to(inside->left, count, formula->variable) ||
            !applies_to(inside->right, count, formula->variable))
            return NULL;
    return inside->left->arguments.count == count && inside->right->arguments.count == count
               ? inside
               : NULL;
}

static bool is_bounded(const Formula *formula) {
    const Formula *body = formula->body;
    return formula->notation == NOTATION_BOUNDED &&
           body->kind == (formula->kind == FORMULA_FORALL ? FORMULA_IMPLIES : FORMULA_AND) &&
           applies_to(body->left, 0, formula->variable) && body->left->arguments.count == 1;
}

static bool is_nc_or(const Formula *formula) {
    return formula->notation == NOTATION_NC_OR && formula_either(formula).is_nc;
}

static bool is_quantified(const Formula *formula) {
    return formula_is_quantifier(formula) && !is_nc_or(formula);
}

static void write_quantified(Printer printer, const Formula *formula) {
    const FormulaKind kind = formula->kind;
    const bool bounded = is_bounded(formula);
    layout_open(printer.out, 2);
    layout_text(printer.out, STYLE_KEYWORD, kind == FORMULA_FORALL ? "∀" : "∃");
    printer = bind(printer, formula->variable, formula->body, !bounded);
    const Formula *body = formula->body;
    if (bounded) {
        layout_text(printer.out, STYLE_KEYWORD, "∈");
        write_predicate(printer, body->left->predicate);
        body = body->right;
    }
    for (; !bounded && body->kind == kind && !is_bounded(body) && !as_inclusion(body) &&
           !is_nc_or(body);
         body = body->body) {
        layout_plain(printer.out, " ");
        printer = bind(printer, body->variable, body->body, true);
    }
    layout_plain(printer.out, ".");
    layout_fill(printer.out);
    write_formula(printer, body, BINDING_NONE, true);
    layout_close(printer.out);
}

static bool is_iff(const Formula *formula) {
    return formula->kind == FORMULA_AND && formula->notation == NOTATION_IFF &&
           formula->left->kind == FORMULA_IMPLIES;
}

static Binding binding_of(const Formula *formula) {
    if (formula_is_when(formula))
        return BINDING_WHEN;
    if (formula->kind == FORMULA_ATOM)
        return as_comparison(formula).sign ||
                       (is_of_rifp(formula) && !formula_has_purpose(formula, PURPOSE_HOLDS))
                   ? BINDING_NOT
                   : BINDING_ATOM;
    if (as_comparison(formula).sign || is_chain(formula) || as_inclusion(formula))
        return BINDING_NOT;
    if (is_negation(formula))
        return BINDING_ATOM;
    if (is_nc_or(formula))
        return BINDING_OR;
    if (formula_is_quantifier(formula) || is_iff(formula))
        return BINDING_NONE;
    return formula->kind == FORMULA_AND  ? BINDING_AND
           : formula->kind == FORMULA_OR ? BINDING_OR
                                         : BINDING_IMPLIES;
}

static void write_sign(Layout *out, const char *sign) {
    layout_text(out, STYLE_KEYWORD, sign);
    layout_fill(out);
}

static void write_connected(Printer printer, const Formula *formula, bool last) {
    const Binding binding = binding_of(formula);
    layout_open(printer.out, 0);
    if (is_iff(formula)) {
        write_formula(printer, formula->left->left, BINDING_OR, false);
        write_sign(printer.out, " ↔");
        write_formula(printer, formula->left->right, BINDING_OR, last);
    } else {
        while (binding_of(formula) == binding) {
            const Either sides = binding == BINDING_OR ? formula_either(formula)
                                                       : (Either){formula->left, formula->right};
            /* when binds tighter than →, but before one it reads better in brackets. */
            write_formula(printer, sides.left,
                          binding == BINDING_IMPLIES ? BINDING_OR : binding + 1, false);
            write_sign(printer.out, binding == BINDING_AND  ? " ∧"
                                    : sides.is_nc           ? " ∨ⁿᶜ"
                                    : binding == BINDING_OR ? " ∨"
                                                            : " →");
            formula = sides.right;
        }
        write_formula(printer, formula, binding, last);
    }
    layout_close(printer.out);
}

static void write_concurrent(Printer printer, const Formula *formula, bool last) {
    if (formula_is_conc(formula)) {
        layout_text(printer.out, STYLE_KEYWORD, "⇊");
        write_formula(printer, strict_part(formula), BINDING_ATOM, false);
        return;
    }
    if (printer.out->dialect && printer.out->dialect->has_subscripts) {
        Layout condition = {printer.out->arena, .dialect = printer.out->dialect};
        Printer inner = printer;
        inner.out = &condition;
        write_formula(inner, condition_of(formula), BINDING_NONE, true);
        write_formula(printer, strict_part(formula), BINDING_ATOM, false);
        layout_text(printer.out, STYLE_KEYWORD, "|_(");
        const Line line = layout_lines(&condition, ONE_LINE).items[0];
        for (size_t i = 0; i < line.spans.count; i++)
            layout_text(printer.out, line.spans.items[i].style, line.spans.items[i].text);
        layout_plain(printer.out, ")");
        return;
    }
    layout_open(printer.out, 0);
    write_formula(printer, strict_part(formula), BINDING_OR, false);
    write_sign(printer.out, " when");
    write_formula(printer, condition_of(formula), BINDING_OR, last);
    layout_close(printer.out);
}

/* `last` says that nothing follows, so that a quantifier's body may run on without brackets. */
static void write_formula(Printer printer, const Formula *formula, Binding around, bool last) {
    const bool runs_on = is_quantified(formula) && last && around != BINDING_ATOM;
    const bool brackets = binding_of(formula) < around && !runs_on;
    const Formula *inclusion = as_inclusion(formula);
    bracket(printer.out, brackets, "(");
    if (as_comparison(formula).sign || is_chain(formula)) {
        /* As a group, an atom moves to the next line whole sooner than break inside. */
        layout_open(printer.out, 2);
        write_comparisons(printer, formula);
        layout_close(printer.out);
    } else if (is_of_rifp(formula)) {
        write_of_rifp(printer, formula, last || brackets);
    } else if (formula_is_concurrent(formula)) {
        write_concurrent(printer, formula, last || brackets);
    } else if (formula->kind == FORMULA_ATOM) {
        layout_open(printer.out, 2);
        write_predicate(printer, formula->predicate);
        write_arguments(printer, formula->arguments);
        layout_close(printer.out);
    } else if (inclusion) {
        write_predicate(printer, inclusion->left->predicate);
        write_sign(printer.out, " ⊆");
        write_predicate(printer, inclusion->right->predicate);
    } else if (is_quantified(formula)) {
        write_quantified(printer, formula);
    } else if (is_negation(formula)) {
        layout_text(printer.out, STYLE_KEYWORD, "¬");
        write_formula(printer, formula->left, BINDING_ATOM, false);
    } else {
        write_connected(printer, formula, last || brackets);
    }
    bracket(printer.out, brackets, ")");
}

void print_formula_in(Layout *out, const VariableScope *scope, const Formula *formula) {
    write_formula((Printer){out, scope}, formula, BINDING_NONE, true);
}

void print_formula(Layout *out, const Formula *formula) {
    print_formula_in(out, NULL, formula);
}

void print_operand(Layout *out, const VariableScope *scope, const Formula *formula,
                   Binding binding) {
    write_formula((Printer){out, scope}, formula, binding, false);
}

void print_predicate(Layout *out, const VariableScope *scope, const Predicate *predicate) {
    write_predicate((Printer){out, scope}, predicate);
}

void print_parameters(Layout *out, Predicates parameters) {
    write_parameters((Printer){out, NULL}, parameters);
}

static void print_variables(Layout *out, Variables variables) {
    for (size_t i = 0; i < variables.count; i++) {
        const Variable *variable = variables.items[i];
        layout_format(out, STYLE_PLAIN, "%s%s", i ? ", " : "(", variable->name);
        if (!text_equal(variable->sort->name, "real"))
            layout_format(out, STYLE_TYPE, ":%s", variable->sort->name);
    }
    bracket(out, variables.count, ")");
}

static const VariableScope *scope_of(Arena *arena, Variables variables) {
    const VariableScope *scope = NULL;
    for (size_t i = 0; i < variables.count; i++)
        scope = scope_add(arena, scope, variables.items[i]->name, variables.items[i]);
    return scope;
}

static void print_definition_head(Layout *out, const Definition *definition) {
    layout_text(out, STYLE_NAME, definition->name);
    print_parameters(out, definition->parameters);
    print_variables(out, definition->variables);
}

void print_definition(Layout *out, const Definition *definition) {
    static const char *const signs[] = {" :=", " :=μ", " :=ν"};
    layout_open(out, 2);
    print_definition_head(out, definition);
    write_sign(out, signs[definition->kind]);
    write_formula((Printer){out, scope_of(out->arena, definition->variables), definition},
                  definition->body, BINDING_NONE, true);
    layout_close(out);
}

void print_abbreviation(Layout *out, const Function *function) {
    layout_open(out, 2);
    layout_text(out, STYLE_NAME, function->name);
    print_variables(out, function->variables);
    write_sign(out, " :=");
    write_term((Printer){out, scope_of(out->arena, function->variables)}, function->body,
               STRENGTH_SUM);
    layout_close(out);
}

void print_data(Layout *out, const Sort *sort) {
    layout_open(out, 2);
    layout_text(out, STYLE_TYPE, sort->name);
    for (size_t i = 0; i < sort->constructor_count; i++) {
        const Arity arity = sort->constructors[i]->arity;
        write_sign(out, i ? " |" : " :=");
        layout_text(out, STYLE_NAME, sort->constructors[i]->name);
        for (size_t k = 0; k < arity.count; k++) {
            layout_plain(out, k ? ", " : "(");
            layout_text(out, STYLE_TYPE, arity.sorts[k]->name);
        }
        bracket(out, arity.count, ")");
    }
    layout_close(out);
}

void print_term(Layout *out, const VariableScope *scope, const Term *term) {
    write_term((Printer){out, scope}, term, STRENGTH_SUM);
}

const char *term_text(Arena *arena, const VariableScope *scope, const Term *term) {
    Layout out = {.arena = arena};
    print_term(&out, scope, term);
    return layout_string(&out, ONE_LINE);
}

const char *formula_text_in(Arena *arena, const VariableScope *scope, const Formula *formula) {
    Layout out = {.arena = arena};
    print_formula_in(&out, scope, formula);
    return layout_string(&out, ONE_LINE);
}

const char *formula_text(Arena *arena, const Formula *formula) {
    return formula_text_in(arena, NULL, formula);
}
