#include "core/extract/realize.h"

#include "core/base/limits.h"
#include "core/extract/realize_names.h"
#include "core/extract/tau.h"
#include "core/logic/concurrency.h"
#include "core/logic/equal.h"
#include "core/logic/occurrence.h"
#include "core/logic/print.h"
#include "core/logic/substitute.h"

#include <string.h>

typedef struct Writer {
    Layout *out;
    Realizing *realizing;
    Logic logic; /* a copy that allocates in the layout's arena */
    NameTable taken;
} Writer;

/* Where a part of the result stands. */
typedef struct Place {
    size_t levels;
    Binding around;
    bool last; /* nothing follows, so a quantifier needs no brackets */
    const Realizers *scope;
} Place;

static const Predicates NO_CONSTANTS = {0};

static bool is_harrop(const Formula *formula) {
    return formula_is_harrop(formula, NO_CONSTANTS);
}

static Place inside(Place place, Binding around, bool last) {
    return (Place){place.levels, around, place.last && last, place.scope};
}

/* Opens a group for a formula that binds as given, and tells where its parts stand. */
static Place enter(Writer *writer, Place place, Binding binding) {
    const bool brackets =
        binding == BINDING_NONE
            ? !place.last || place.around == BINDING_ATOM
            : binding < place.around || (binding == BINDING_AND && place.around == BINDING_OR);
    layout_plain(writer->out, brackets ? "(" : "");
    layout_open(writer->out, binding == BINDING_NONE || brackets ? 2 : 0);
    return (Place){place.levels, brackets ? BINDING_ATOM : binding, brackets || place.last,
                   place.scope};
}

static void leave(Writer *writer, Place entered) {
    layout_close(writer->out);
    layout_plain(writer->out, entered.around == BINDING_ATOM ? ")" : "");
}

static void write_sign(Writer *writer, const char *sign) {
    layout_format(writer->out, STYLE_KEYWORD, " %s", sign);
    if (text_equal(sign, "∨"))
        layout_break(writer->out);
    else
        layout_fill(writer->out);
}

static const Realizers *bind_realizer(Writer *writer, const Realizers *scope, const Formula *of) {
    return realizer_new(writer->out->arena, &writer->taken, scope,
                        tau(&writer->logic, of, NO_CONSTANTS));
}

static void write_binder(Writer *writer, const char *quantifier, const char *names) {
    layout_text(writer->out, STYLE_KEYWORD, quantifier);
    layout_format(writer->out, STYLE_PLAIN, "%s.", names);
    layout_fill(writer->out);
}

static bool is_same_instance(Writer *writer, const Predicate *a, const Predicate *b) {
    bool same = logic_spend(&writer->logic) && a->definition == b->definition;
    for (size_t i = 0; same && i < a->parameters.count; i++)
        same = predicate_equal(&writer->logic, a->parameters.items[i], b->parameters.items[i]);
    return same;
}

static void mention(Writer *writer, const Predicate *predicate) {
    Realizing *realizing = writer->realizing;
    for (size_t i = 0; i < realizing->mentioned.count && !writer->logic.fault; i++)
        if (is_same_instance(writer, realizing->mentioned.items[i], predicate))
            return;
    if (!writer->logic.fault)
        VECTOR_PUSH(writer->out->arena, realizing->mentioned, predicate);
}

/* Whether a clause applies here. If so, it uses up a level. */
static bool unfolds(Writer *writer, const Formula *formula, Place *place) {
    if (formula->kind == FORMULA_ATOM && !formula_is_concurrent(formula)) {
        if (formula->predicate->kind == PREDICATE_DEFINED && !formula_is_nc(formula))
            mention(writer, formula->predicate);
        return false;
    }
    if (!logic_spend(&writer->logic))
        return false;
    if (place->levels == 0) {
        writer->realizing->more = true;
        return false;
    }
    place->levels--;
    return true;
}

static void write_folded(Writer *writer, const char *realizer, const Formula *formula) {
    if (realizer) {
        layout_format(writer->out, STYLE_PLAIN, strchr(realizer, ' ') ? "(%s)" : "%s", realizer);
        layout_text(writer->out, STYLE_RULE, " r ");
        print_operand(writer->out, writer->realizing->names, formula, BINDING_ATOM);
    } else {
        layout_text(writer->out, STYLE_RULE, "H");
        layout_plain(writer->out, "(");
        print_formula_in(writer->out, writer->realizing->names, formula);
        layout_plain(writer->out, ")");
    }
}

static void write_part(Writer *writer, const char *realizer, const Formula *formula, Place place);

/* Writes a quantifier's variable, with primes if it would hide another name, and gives the body. */
static const Formula *open_quantifier(Writer *writer, const Formula *formula) {
    Variable binder = *formula->variable;
    Arena scratch = {0};
    NameTable symbols = {0};
    collect_symbols(&scratch, &symbols, writer->realizing->names, (Variables){0}, formula);
    binder.name = text_copy(writer->out->arena, name_apart(&scratch, &symbols, binder.name));
    arena_release(&scratch);
    writer->logic.work += formula->extent.size / 8;
    layout_plain(writer->out, binder.name);
    if (binder.sort != writer->logic.real)
        layout_format(writer->out, STYLE_TYPE, ":%s", binder.sort->name);
    if (text_equal(binder.name, scope_shown_name(writer->realizing->names, formula->variable)))
        return formula->body;
    /* Half a substitution would show a wrong formula, so the bound on work waits for this one. */
    Logic whole = writer->logic;
    whole.work = 0;
    whole.fault = NULL;
    const Variable *renamed = variable_new(&whole, binder.name, binder.sort);
    const Formula *body = formula_instance(&whole, formula, term_variable(&whole, renamed));
    writer->logic.work += whole.work;
    writer->logic.clock = whole.clock;
    return body;
}

/* a r ◇x A is ◇x (a r A), and H(◇x A) is ◇x H(A). */
static void write_quantified(Writer *writer, const char *realizer, const Formula *formula,
                             Place place) {
    const FormulaKind kind = formula->kind;
    place = enter(writer, place, BINDING_NONE);
    layout_text(writer->out, STYLE_KEYWORD, kind == FORMULA_FORALL ? "∀" : "∃");
    formula = open_quantifier(writer, formula);
    while (formula->kind == kind && logic_spend(&writer->logic)) {
        layout_plain(writer->out, " ");
        formula = open_quantifier(writer, formula);
    }
    write_binder(writer, "", "");
    write_part(writer, realizer, formula, inside(place, BINDING_NONE, true));
    leave(writer, place);
}

static void write_equation(Writer *writer, const char *realizer, const char *value) {
    layout_format(writer->out, STYLE_PLAIN, "%s = ", realizer);
    layout_text(writer->out, STYLE_DATA, value);
    write_sign(writer, "∧");
}

/* The constructors on the way to a disjunct, innermost first. */
typedef struct Injection {
    const char *constructor;
    const struct Injection *outer;
} Injection;

static const char *inject(Writer *writer, const Injection *path, const char *value) {
    for (; path; path = path->outer, writer->logic.work++)
        value = text_format(writer->out->arena, "%s(%s)", path->constructor, value);
    return value;
}

static void write_disjuncts(Writer *writer, const char *realizer, const Injection *path,
                            const Formula *formula, Place place);

/* ∃a (c = Left(a) ∧ a r A). As in the paper, Nil is put for a if A is Harrop, and a disjunction
 * inside a disjunction continues the list. */
static void write_disjunct(Writer *writer, const char *realizer, const Injection *path,
                           const Formula *formula, Place place) {
    if (formula->kind == FORMULA_OR && unfolds(writer, formula, &place)) {
        write_disjuncts(writer, realizer, path, formula, place);
        return;
    }
    const bool harrop = is_harrop(formula);
    place = enter(writer, place, harrop ? BINDING_AND : BINDING_NONE);
    if (!harrop) {
        place.scope = bind_realizer(writer, place.scope, formula);
        write_binder(writer, "∃", place.scope->name);
    }
    write_equation(writer, realizer, inject(writer, path, harrop ? "Nil" : place.scope->name));
    write_part(writer, harrop ? NULL : place.scope->name, formula,
               inside(place, BINDING_AND, true));
    leave(writer, place);
}

static void write_disjuncts(Writer *writer, const char *realizer, const Injection *path,
                            const Formula *formula, Place place) {
    write_disjunct(writer, realizer, &(Injection){"Left", path}, formula->left,
                   inside(place, BINDING_OR, false));
    write_sign(writer, "∨");
    write_disjunct(writer, realizer, &(Injection){"Right", path}, formula->right,
                   inside(place, BINDING_OR, true));
}

/* A pair if both sides have content. Otherwise the realizer goes to the side that has any. */
static void write_conjunction(Writer *writer, const char *realizer, const Formula *formula,
                              Place place) {
    const char *left = is_harrop(formula->left) ? NULL : realizer;
    const char *right = is_harrop(formula->right) ? NULL : realizer;
    place = enter(writer, place, left && right ? BINDING_NONE : BINDING_AND);
    if (left && right) {
        Arena *arena = writer->out->arena;
        const Realizers *first = bind_realizer(writer, place.scope, formula->left);
        place.scope = bind_realizer(writer, first, formula->right);
        left = first->name;
        right = place.scope->name;
        write_binder(writer, "∃", text_format(arena, "%s %s", left, right));
        write_equation(writer, realizer, text_format(arena, "Pair(%s, %s)", left, right));
    }
    write_part(writer, left, formula->left, inside(place, BINDING_AND, false));
    write_sign(writer, "∧");
    write_part(writer, right, formula->right, inside(place, BINDING_AND, true));
    leave(writer, place);
}

static void write_typing(Writer *writer, const char *realizer, const Formula *formula) {
    const Type *type = tau(&writer->logic, formula, NO_CONSTANTS);
    const bool brackets = type->kind != TYPE_VARIABLE && type_spelling(type) == SPELLING_PLAIN;
    layout_format(writer->out, STYLE_PLAIN, "%s%s : ", brackets ? "(" : "", realizer);
    if (writer->logic.fault)
        layout_text(writer->out, STYLE_FAINT, "…");
    else
        print_type(writer->out, type);
    layout_plain(writer->out, brackets ? ")" : "");
}

/* c : τ(A) ⇒ τ(B) ∧ ∀a (a r A → (c a) r B), or if A is Harrop, c : τ(B) ∧ (H(A) → c r B). */
static void write_function(Writer *writer, const char *realizer, const Formula *formula,
                           Place place) {
    const bool harrop = is_harrop(formula->left);
    place = enter(writer, place, BINDING_AND);
    write_typing(writer, realizer, formula);
    write_sign(writer, "∧");
    Place body =
        enter(writer, inside(place, BINDING_AND, true), harrop ? BINDING_IMPLIES : BINDING_NONE);
    if (!harrop) {
        body.scope = bind_realizer(writer, body.scope, formula->left);
        write_binder(writer, "∀", body.scope->name);
        realizer = text_format(writer->out->arena, "%s %s", realizer, body.scope->name);
    }
    write_part(writer, harrop ? NULL : body.scope->name, formula->left,
               inside(body, BINDING_NOT, false));
    write_sign(writer, "→");
    write_part(writer, realizer, formula->right, inside(body, BINDING_IMPLIES, true));
    leave(writer, body);
    leave(writer, place);
}

/* That a formula has a realizer: ∃a (a r A), which is H(A) if A is Harrop. */
static void write_realizable(Writer *writer, const Formula *formula, Place place) {
    if (is_harrop(formula)) {
        write_part(writer, NULL, formula, place);
        return;
    }
    place = enter(writer, place, BINDING_NONE);
    place.scope = bind_realizer(writer, place.scope, formula);
    write_binder(writer, "∃", place.scope->name);
    write_part(writer, place.scope->name, formula, inside(place, BINDING_NONE, true));
    leave(writer, place);
}

/* H(A → B) is r A → H(B). */
static void write_harrop_implication(Writer *writer, const Formula *formula, Place place) {
    if (formula->right->kind == FORMULA_ATOM &&
        formula->right->predicate == writer->logic.falsity->predicate) {
        layout_text(writer->out, STYLE_KEYWORD, "¬");
        write_realizable(writer, formula->left, inside(place, BINDING_ATOM, false));
        return;
    }
    place = enter(writer, place, BINDING_IMPLIES);
    write_realizable(writer, formula->left, inside(place, BINDING_NOT, false));
    write_sign(writer, "→");
    write_part(writer, NULL, formula->right, inside(place, BINDING_IMPLIES, true));
    leave(writer, place);
}

static void write_defined(Writer *writer, const char *realizer) {
    layout_format(writer->out, STYLE_PLAIN, "%s ≠ ", realizer);
    layout_text(writer->out, STYLE_DATA, "⊥");
}

/* a ≠ ⊥ → a r B, where a Harrop B has the realizer Nil. */
static void write_right_if_defined(Writer *writer, const char *realizer, const Formula *strict,
                                   Place place) {
    place = enter(writer, place, BINDING_IMPLIES);
    write_defined(writer, realizer);
    write_sign(writer, "→");
    if (is_harrop(strict))
        write_equation(writer, realizer, "Nil");
    write_part(writer, is_harrop(strict) ? NULL : realizer, strict,
               inside(place, is_harrop(strict) ? BINDING_AND : BINDING_IMPLIES, true));
    leave(writer, place);
}

/* (r A → c ≠ ⊥) ∧ (c ≠ ⊥ → c r B) */
static void write_restriction(Writer *writer, const char *realizer, const Formula *when,
                              Place place) {
    place = enter(writer, place, BINDING_AND);
    const Place promise = enter(writer, inside(place, BINDING_AND, false), BINDING_IMPLIES);
    write_realizable(writer, condition_of(when), inside(promise, BINDING_NOT, false));
    write_sign(writer, "→");
    write_defined(writer, realizer);
    leave(writer, promise);
    write_sign(writer, "∧");
    write_right_if_defined(writer, realizer, strict_part(when), inside(place, BINDING_AND, true));
    leave(writer, place);
}

/* ∃a b. c = Amb(a, b) ∧ ¬(a = ⊥ ∧ b = ⊥) ∧ each that is not ⊥ realizes B */
static void write_race(Writer *writer, const char *realizer, const Formula *conc, Place place) {
    Arena *arena = writer->out->arena;
    place = enter(writer, place, BINDING_NONE);
    const Realizers *first = bind_realizer(writer, place.scope, strict_part(conc));
    place.scope = bind_realizer(writer, first, strict_part(conc));
    const char *const sides[] = {first->name, place.scope->name};
    write_binder(writer, "∃", text_format(arena, "%s %s", sides[0], sides[1]));
    write_equation(writer, realizer, text_format(arena, "Amb(%s, %s)", sides[0], sides[1]));
    layout_format(writer->out, STYLE_PLAIN, "¬(%s = ⊥ ∧ %s = ⊥)", sides[0], sides[1]);
    for (size_t i = 0; i < 2; i++) {
        write_sign(writer, "∧");
        write_right_if_defined(writer, sides[i], strict_part(conc), inside(place, BINDING_AND, i));
    }
    leave(writer, place);
}

/* `realizer r formula`, or H(formula) if there is no realizer. H of an nc formula is itself. */
static void write_part(Writer *writer, const char *realizer, const Formula *formula, Place place) {
    if (formula_is_nc(formula)) {
        if (place.around == BINDING_NONE)
            print_formula_in(writer->out, writer->realizing->names, formula);
        else
            print_operand(writer->out, writer->realizing->names, formula, place.around);
    } else if (!unfolds(writer, formula, &place)) {
        write_folded(writer, realizer, formula);
    } else if (formula_is_concurrent(formula)) {
        (formula_is_when(formula) ? write_restriction : write_race)(writer, realizer, formula,
                                                                    place);
    } else if (formula_is_quantifier(formula)) {
        write_quantified(writer, realizer, formula, place);
    } else if (formula->kind == FORMULA_AND) {
        write_conjunction(writer, realizer, formula, place);
    } else if (!realizer) {
        write_harrop_implication(writer, formula, place);
    } else if (formula->kind == FORMULA_IMPLIES) {
        write_function(writer, realizer, formula, place);
    } else {
        place = enter(writer, place, BINDING_OR);
        write_disjuncts(writer, realizer, NULL, formula, place);
        leave(writer, place);
    }
}

static Writer writer_open(Layout *out, Realizing *realizing) {
    Writer writer = {out, realizing, *realizing->logic};
    writer.logic.arena = out->arena;
    writer.logic.work = LIMIT_LOGIC_WORK - LIMIT_REALIZE_WORK + realizing->work;
    writer.logic.fault = NULL;
    /* Variables made by earlier calls may be among the parameters mentioned. */
    writer.logic.clock += realizing->births;
    return writer;
}

static void writer_close(const Writer *writer) {
    writer->realizing->work = writer->logic.work - (LIMIT_LOGIC_WORK - LIMIT_REALIZE_WORK);
    writer->realizing->births = writer->logic.clock - writer->realizing->logic->clock;
    writer->realizing->cut |= writer->logic.fault != NULL;
}

void print_realizes(Layout *out, Realizing *realizing, const Formula *formula,
                    const char *realizer) {
    Writer writer = writer_open(out, realizing);
    Place place = {realizing->levels, BINDING_NONE, true};
    take_names(out->arena, &writer.taken, realizing->names, formula);
    if (is_harrop(formula)) {
        realizer = NULL;
    } else if (realizer && !names_get(&writer.taken, name_look(out->arena, realizer))) {
        names_put(out->arena, &writer.taken, realizer, formula);
    } else {
        place.scope = bind_realizer(&writer, NULL, formula);
        realizer = place.scope->name;
    }
    if (formula_is_nc(formula) && realizing->levels == 0) {
        realizing->more = true;
        write_folded(&writer, NULL, formula);
    } else {
        write_part(&writer, realizer, formula, place);
    }
    writer_close(&writer);
}

/* The predicate applied to its definition's variables, renamed away from the other names in its
 * parameters and its body. */
static const Formula *generic_atom(Logic *logic, const VariableScope *names,
                                   const Predicate *predicate) {
    Arena *arena = logic->arena;
    const Variables given = predicate->definition->variables;
    const Variable **variables = ARENA_ARRAY(arena, const Variable *, given.count);
    NameTable symbols = {0};
    collect_symbols(arena, &symbols, names, given,
                    formula_atom(logic, predicate, variables_as_terms(logic, given)));
    collect_symbols(arena, &symbols, names, given, predicate->definition->body);
    for (size_t i = 0; i < given.count; i++) {
        const char *name = name_apart(arena, &symbols, given.items[i]->name);
        variables[i] = variable_new(logic, name, given.items[i]->sort);
        names_put(arena, &symbols, name_look(arena, name), variables[i]);
    }
    return formula_atom(logic, predicate,
                        variables_as_terms(logic, (Variables){given.count, variables}));
}

static void write_clause(Layout *out, Realizing *realizing, const Predicate *predicate) {
    static const char *const signs[] = {"=", "=μ", "=ν"};
    Writer writer = writer_open(out, realizing);
    Logic *logic = &writer.logic;
    const Formula *head = generic_atom(logic, realizing->names, predicate);
    const Formula *body =
        logic->fault ? head
        : predicate_is_fixed_point(predicate)
            ? formula_atom(logic, operator_apply(logic, predicate, predicate), head->arguments)
            : formula_unfold(logic, head);
    if (logic->fault) {
        layout_text(out, STYLE_FAINT, "…");
    } else {
        take_names(out->arena, &writer.taken, realizing->names, head);
        take_names(out->arena, &writer.taken, realizing->names, body);
        logic->work += body->extent.size;
        const Realizers *scope = is_harrop(head) ? NULL : bind_realizer(&writer, NULL, head);
        layout_open(out, 2);
        write_folded(&writer, scope ? scope->name : NULL, head);
        write_sign(&writer, signs[predicate->definition->kind]);
        write_part(&writer, scope ? scope->name : NULL, body,
                   (Place){realizing->levels, BINDING_NONE, true, scope});
        layout_close(out);
    }
    writer_close(&writer);
}

void print_realizes_definition(Layout *out, Realizing *realizing, const Definition *definition) {
    Writer writer = writer_open(out, realizing);
    write_clause(out, realizing,
                 predicate_defined(&writer.logic, definition, definition->parameters));
}

void print_realizes_mentioned(Layout *out, Realizing *realizing, const Definition *done) {
    for (size_t i = 0; i < realizing->mentioned.count && !realizing->cut; i++)
        if (realizing->mentioned.items[i]->definition != done) {
            layout_newline(out);
            write_clause(out, realizing, realizing->mentioned.items[i]);
        }
}

static bool has_function(const Type *type) {
    return type &&
           (type->kind == TYPE_FUNCTION || has_function(type->left) || has_function(type->right));
}

/* τ has an arrow for just those strictly positive implications whose sides both have content. */
bool formula_is_data(const Logic *logic, const Formula *formula) {
    Arena scratch = {0};
    Logic copy = *logic;
    copy.arena = &scratch;
    copy.work = 0;
    copy.fault = NULL;
    const bool data = !(formula->traits & HAS_VARIABLE) &&
                      !has_function(tau(&copy, formula, NO_CONSTANTS)) && !copy.fault;
    arena_release(&scratch);
    return data;
}
