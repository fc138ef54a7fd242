/* Introductions become the steps that work on a goal, and eliminations become references. What a
 * reference cannot say is first proved with `have`. Types, steps of reduction and the simplifier's
 * rewrites are left to the steps that find them again. */
#include "core/export/rifp/script.h"

#include "core/base/letters.h"
#include "core/load/scalar.h"
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/prove/step_table.h"
#include "core/rifp/typing.h"
#include "core/soundness/soundness.h"

#include <string.h>

enum { INDENT = 2 };

typedef struct Script {
    Scribe *scribe;
    Arena *arena;
    Table labels; /* Assumption → its name */
    size_t label_count;
    const Step *source; /* the step of IFP that the last comment was about */
} Script;

/* Where a step is written. */
typedef struct Place {
    int indent;
    const VariableScope *scope;
} Place;

static bool is_free(const Scribe *scribe, const char *name) {
    static const char *const words[] = {"realizes", "or_nc", "fix", "τ",    "tau",
                                        "sound",    "sym",   "cl",  "cocl", "H"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (text_equal(name, words[i]))
            return false;
    for (RifpAxiom axiom = 0; axiom < AXIOM_COUNT; axiom++)
        if (text_equal(name, rifp_axiom(axiom)->name))
            return false;
    return !names_get(&scribe->taken, name_look(scribe->export->arena, name)) &&
           !program_word_is_reserved(name);
}

const char *scribe_name(Scribe *scribe, const void *thing, const char *wanted) {
    Arena *arena = scribe->export->arena;
    const char *name = wanted;
    for (size_t number = 2; !is_free(scribe, name); number++)
        name = text_format(arena, "%s_%zu", wanted, number);
    names_put(arena, &scribe->taken, name_look(arena, name), name);
    table_put(arena, &scribe->names, thing, name);
    return name;
}

Layout scribe_layout(const Scribe *scribe, Arena *arena) {
    return (Layout){
        arena, .dialect = arena_copy(arena, &(Dialect){.names = &scribe->names}, sizeof(Dialect))};
}

const char *yaml_scalar(Arena *arena, const char *text, bool in_flow) {
    Buffer out = {.arena = arena};
    yaml_add_scalar(&out, text, in_flow);
    return buffer_text(&out);
}

void scribe_entry(Scribe *scribe, int indent, const char *key, const char *text) {
    Arena scratch = {0};
    buffer_format(&scribe->export->out, "%*s%s: %s\n", indent, "", key,
                  yaml_scalar(&scratch, text, false));
    export_spend(scribe->export, strlen(text));
    arena_release(&scratch);
}

static MoveKind kind_of(const Derivation *derivation) {
    return move_of(derivation) ? move_of(derivation)->kind : MOVE_RULE;
}

/* Under a typing, only the lemmas that type names count: the step finds the rest itself. */
static void find_citations(const Scribe *scribe, const Derivation *derivation, bool typing,
                           Table *seen, Citations *cited) {
    const Inference *last = inference(derivation);
    Arena *arena = scribe->export->arena;
    typing |= kind_of(derivation) == MOVE_TYPING;
    if (kind_of(derivation) == MOVE_SIMPLIFIER || table_get(seen, derivation))
        return;
    if (last->premise_count > 1)
        table_put(arena, seen, derivation, derivation);
    if (last->fact && !table_get(seen, last->fact) &&
        (!typing || is_typing_lemma(scribe->kit, last->fact))) {
        table_put(arena, seen, last->fact, last->fact);
        VECTOR_PUSH(arena, *cited, last->fact);
    }
    for (size_t i = 0; i < (kind_of(derivation) == MOVE_STEP ? 1 : last->premise_count); i++)
        find_citations(scribe, last->premises[i], typing, seen, cited);
}

void scribe_citations(const Scribe *scribe, const Fact *lemma, Citations *cited) {
    if (statement(lemma)->proof)
        find_citations(scribe, statement(lemma)->proof, is_typing_lemma(scribe->kit, lemma),
                       &(Table){0}, cited);
}

static void write_step(Script *script, Place place, const char *name, const char *argument) {
    if (argument)
        scribe_entry(script->scribe, place.indent, text_format(script->arena, "- %s", name),
                     argument);
    else
        buffer_format(&script->scribe->export->out, "%*s- %s\n", place.indent, "", name);
}

static void write_part(Script *script, Place place, const char *key, const char *text) {
    if (text)
        scribe_entry(script->scribe, place.indent + INDENT, key, text);
    else
        buffer_format(&script->scribe->export->out, "%*s%s:\n", place.indent + INDENT, "", key);
}

/* The layout goes in a scratch arena, since it takes far more room than its text. */
static const char *text_of(Script *script, Place place, const Term *term, const Formula *formula,
                           const Predicate *predicate) {
    Arena scratch = {0};
    Layout out = scribe_layout(script->scribe, &scratch);
    if (term)
        print_term(&out, place.scope, term);
    else if (formula)
        print_formula_in(&out, place.scope, formula);
    else
        print_predicate(&out, place.scope, predicate);
    const char *text = text_copy(script->arena, layout_string(&out, ONE_LINE));
    arena_release(&scratch);
    return text;
}

static const char *operand(Script *script, const char *text) {
    return strpbrk(text, " (-+/|^·−") ? text_format(script->arena, "(%s)", text) : text;
}

static const char *label(Script *script, const Assumption *assumption) {
    const char *name = hypothesis(assumption)->name;
    const char *start = name;
    const bool is_word =
        *name && !strchr(name, '(') && !letter_is_capital(utf8_next(&start)) && *name != '_';
    do
        start = text_format(script->arena, "%s_%zu", is_word ? name : "h", ++script->label_count);
    while (!is_free(script->scribe, start));
    table_put(script->arena, &script->labels, assumption, start);
    return start;
}

static const char *introduce(Script *script, Place *place, const Variable *variable) {
    Arena *arena = script->arena;
    const char *name = variable->name;
    for (size_t number = 2;
         !is_free(script->scribe, name) || scope_find_alias(place->scope, name_look(arena, name));
         number++)
        name = text_format(arena, "%s_%zu", variable->name, number);
    place->scope = arena_copy(
        arena, &(VariableScope){name, name_look(arena, name), variable, true, place->scope},
        sizeof(VariableScope));
    return name;
}

static void write_steps(Script *script, Place place, const Derivation *derivation);

/* One of several proofs under a key. */
static void write_listed(Script *script, Place place, const Derivation *derivation) {
    Buffer *out = &script->scribe->export->out;
    const size_t start = out->length;
    write_steps(script, (Place){place.indent + 3 * INDENT, place.scope}, derivation);
    /* Its own dash goes before that of its first step. */
    if (out->length > start)
        out->bytes[start + (size_t)place.indent + 2 * (size_t)INDENT] = '-';
}

static void write_have(Script *script, Place place, const char *name, const Derivation *lemma) {
    write_step(script, place, "have", name);
    write_part(script, place, "that", text_of(script, place, NULL, conclusion(lemma), NULL));
    write_part(script, place, "proof", NULL);
    write_steps(script, (Place){place.indent + 2 * INDENT, place.scope}, lemma);
}

static const char *with_parameters(Script *script, Place place, const char *name,
                                   Predicates parameters) {
    Buffer out = {.arena = script->arena};
    buffer_add(&out, name);
    for (size_t i = 0; i < parameters.count; i++)
        buffer_format(&out, "%s%s", i ? ", " : "{",
                      text_of(script, place, NULL, NULL, parameters.items[i]));
    buffer_add(&out, parameters.count ? "}" : "");
    return buffer_text(&out);
}

static const char *closure_text(Script *script, Place place, const Inference *last) {
    Logic *logic = script->scribe->kit->kernel.logic;
    const Terms bound = variables_as_terms(logic, predicate_variables(logic, last->fixed_point));
    const Predicate *spelt =
        purpose_of(last->fixed_point)
            ? predicate_over(logic, bound, formula_atom(logic, last->fixed_point, bound))
            : last->fixed_point;
    return text_format(script->arena, "%s (%s)", last->rule == RULE_CLOSURE ? "cl" : "cocl",
                       text_of(script, place, NULL, NULL, spelt));
}

static bool is_cut(const Inference *last) {
    return last->rule == RULE_IMPLIES_ELIM &&
           inference(last->premises[0])->rule == RULE_IMPLIES_INTRO;
}

static bool is_symmetry(const Script *script, const Inference *last) {
    Logic *logic = script->scribe->kit->kernel.logic;
    const Formula *equation = last->rule == RULE_CONGRUENCE ? conclusion(last->premises[1]) : NULL;
    return equation && equation->kind == FORMULA_ATOM && equation->predicate == logic->equals &&
           formula_equal(
               logic, last->conclusion,
               formula_equation(logic, equation->arguments.items[1], equation->arguments.items[0]));
}

static const char *reference(Script *script, Place place, const Derivation *derivation);

/* NULL if no reference says it. */
static const char *direct_reference(Script *script, Place place, const Inference *last) {
    Arena *arena = script->arena;
    const char *first = NULL;
    switch (last->rule) {
    case RULE_ASSUMPTION: return table_get(&script->labels, last->assumption);
    case RULE_AXIOM:
    case RULE_THEOREM:
        return with_parameters(script, place, table_get(&script->scribe->names, last->fact),
                               last->parameters);
    case RULE_RIFP_AXIOM:
        first = with_parameters(script, place, rifp_axiom(last->axiom)->name,
                                (Predicates){last->predicate != NULL, &last->predicate});
        return last->term
                   ? text_format(arena, "%s %s", first,
                                 operand(script, text_of(script, place, last->term, NULL, NULL)))
                   : first;
    case RULE_CLOSURE:
    case RULE_COCLOSURE: return closure_text(script, place, last);
    case RULE_AND_LEFT:
    case RULE_AND_RIGHT:
        return text_format(arena, "%s.%d",
                           operand(script, reference(script, place, last->premises[0])),
                           last->rule == RULE_AND_LEFT ? 1 : 2);
    case RULE_FORALL_ELIM:
        first = reference(script, place, last->premises[0]);
        return text_format(arena, "%s (%s)", first, text_of(script, place, last->term, NULL, NULL));
    case RULE_IMPLIES_ELIM:
        first = is_cut(last) ? NULL : reference(script, place, last->premises[0]);
        return first ? text_format(arena, "%s %s", first,
                                   operand(script, reference(script, place, last->premises[1])))
                     : NULL;
    default:
        return is_symmetry(script, last)
                   ? text_format(arena, "(sym %s)", reference(script, place, last->premises[1]))
                   : NULL;
    }
}

static const char *reference(Script *script, Place place, const Derivation *derivation) {
    const char *text = kind_of(derivation) == MOVE_RULE
                           ? direct_reference(script, place, inference(derivation))
                           : NULL;
    if (text)
        return text;
    Kernel *kernel = (Kernel *)&script->scribe->kit->kernel;
    text = label(script, kernel_suppose(kernel, NULL, "", conclusion(derivation)));
    write_have(script, place, text, derivation);
    return text;
}

static void write_with_references(Script *script, Place place, const char *name,
                                  const char *const *texts, size_t count) {
    Buffer *out = &script->scribe->export->out;
    buffer_format(out, "%*s- %s", place.indent, "", name);
    for (size_t i = 0; i < count; i++)
        buffer_format(out, "%s%s", i ? ", " : ": [", yaml_scalar(script->arena, texts[i], true));
    buffer_add(out, count ? "]\n" : "\n");
}

static void write_typing(Script *script, Place place, const Derivation *derivation) {
    Citations cited = {0};
    find_citations(script->scribe, derivation, true, &(Table){0}, &cited);
    const char **texts = ARENA_ARRAY(script->arena, const char *, cited.count);
    for (size_t i = 0; i < cited.count; i++)
        texts[i] = table_get(&script->scribe->names, cited.items[i]);
    write_with_references(script, place, "typing", texts, cited.count);
}

static void write_arith(Script *script, Place place, const Inference *last) {
    const char **texts = ARENA_ARRAY(script->arena, const char *, last->premise_count);
    for (size_t i = 0; i < last->premise_count; i++)
        texts[i] = reference(script, place, last->premises[i]);
    write_with_references(script, place, "arith", texts, last->premise_count);
}

/* Both branches are →⁺, and their assumptions share a name. */
static void write_cases(Script *script, Place place, const Inference *last) {
    const char *either = reference(script, place, last->premises[0]);
    const char *name = label(script, inference(last->premises[1])->assumption);
    table_put(script->arena, &script->labels, inference(last->premises[2])->assumption, name);
    write_step(script, place, "cases", either);
    write_part(script, place, "as", name);
    write_part(script, place, "of", NULL);
    for (size_t i = 1; i < 3; i++)
        write_listed(script, place, inference(last->premises[i])->premises[0]);
}

static const Derivation *write_obtaining(Script *script, Place *place, const Inference *last) {
    const char *some = reference(script, *place, last->premises[0]);
    const Inference *each = inference(last->premises[1]);
    const Inference *body = inference(each->premises[0]);
    const char *variable = introduce(script, place, each->term->variable);
    write_step(script, *place, "obtain",
               text_format(script->arena, "%s %s", variable, label(script, body->assumption)));
    write_part(script, *place, "from", some);
    return body->premises[0];
}

static const char *name_of_rule(Rule rule) {
    const StepKind *kind = step_kinds().items;
    while (kind->rule != rule)
        kind++;
    return kind->name;
}

/* Writes the step for the last inference, and gives what is then left to prove, or NULL. */
static const Derivation *write_inference(Script *script, Place *place,
                                         const Derivation *derivation) {
    const Inference *last = inference(derivation);
    const char *text = NULL;
    switch (last->rule) {
    case RULE_FORALL_INTRO:
        write_step(script, *place, "fix", introduce(script, place, last->term->variable));
        break;
    case RULE_IMPLIES_INTRO:
        write_step(script, *place, "assume", label(script, last->assumption));
        break;
    case RULE_EXISTS_INTRO:
        write_step(script, *place, "witness", text_of(script, *place, last->term, NULL, NULL));
        break;
    case RULE_EXISTS_ELIM: return write_obtaining(script, place, last);
    case RULE_OR_ELIM: write_cases(script, *place, last); return NULL;
    case RULE_REFLEXIVITY: write_step(script, *place, "refl", NULL); return NULL;
    case RULE_ARITH: write_arith(script, *place, last); return NULL;
    case RULE_AND_INTRO:
        write_step(script, *place, "split:", NULL);
        for (size_t i = 0; i < 2; i++)
            write_listed(script, *place, last->premises[i]);
        return NULL;
    case RULE_CONGRUENCE:
        text = reference(script, *place, last->premises[1]);
        write_step(script, *place, "rewrite", text);
        write_part(script, *place, "in", text_of(script, *place, NULL, NULL, last->predicate));
        break;
    default:
        if (is_cut(last)) {
            write_have(script, *place, label(script, inference(last->premises[0])->assumption),
                       last->premises[1]);
            return inference(last->premises[0])->premises[0];
        }
        const bool is_word = last->rule == RULE_OR_LEFT || last->rule == RULE_OR_RIGHT ||
                             rule_is_induction(last->rule) || rule_is_coinduction(last->rule);
        text = is_word ? NULL : reference(script, *place, derivation);
        write_step(script, *place, is_word ? name_of_rule(last->rule) : "use", text);
        return is_word ? last->premises[0] : NULL;
    }
    return last->premises[0];
}

/* Names the step of IFP that the next steps are for. */
static void write_comment(Script *script, Place place, const Derivation *derivation) {
    const Derivation *source = move_of(derivation) ? move_of(derivation)->source : NULL;
    const Step *step = source ? inference(source)->step : NULL;
    if (step && step != script->source && *step->text && step->where.source)
        buffer_format(&script->scribe->export->out, "%*s# line %zu: %s\n", place.indent, "",
                      location_line(step->where),
                      text_visible(script->arena, text_shorten(script->arena, step->text, 60),
                                   CHARSET_UNICODE));
    script->source = step ? step : script->source;
}

static void write_steps(Script *script, Place place, const Derivation *derivation) {
    while (derivation && export_spend(script->scribe->export, 1)) {
        write_comment(script, place, derivation);
        const MoveKind kind = kind_of(derivation);
        if (kind == MOVE_TYPING) {
            write_typing(script, place, derivation);
        } else if (kind == MOVE_SIMPLIFIER) {
            write_step(script, place, "simplifier", NULL);
        } else if (kind == MOVE_STEP) {
            const Derivation *known = move_of(derivation)->known;
            write_step(script, place, "contract", known ? reference(script, place, known) : NULL);
        }
        derivation = kind == MOVE_RULE   ? write_inference(script, &place, derivation)
                     : kind == MOVE_STEP ? inference(derivation)->premises[0]
                                         : NULL;
    }
}

void scribe_proof(Scribe *scribe, const Fact *lemma, int indent) {
    Arena scratch = {0};
    Script script = {scribe, &scratch};
    Place place = {indent};
    const Derivation *proof = statement(lemma)->proof;
    if (is_typing_lemma(scribe->kit, lemma)) {
        while (inference(proof)->rule == RULE_FORALL_INTRO)
            proof = write_inference(&script, &place, proof);
        write_typing(&script, place, proof);
    } else {
        write_steps(&script, place, proof);
    }
    arena_release(&scratch);
}
