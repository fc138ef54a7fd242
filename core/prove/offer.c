#include "core/prove/offer.h"

#include "core/logic/concurrency.h"
#include "core/logic/either.h"
#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/logic/realizability.h"
#include "core/logic/substitute.h"
#include "core/prove/clause.h"
#include "core/prove/compose.h"
#include "core/prove/step_table.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_REFERENCES = 48,
    MOST_LEMMAS = 12,
    MOST_TRIED = 400,
    DEEPEST_PART = 3,
    LONGEST_PATTERN = 6
};

/* Something that can be cited. */
typedef struct Citable {
    const char *text;
    const Formula *formula; /* with its connective showing */
    int depth;              /* how far it is from a name */
} Citable;

typedef struct Offering {
    const Prover *prover;
    const Goal *goal;
    Logic *logic;
    Arena *arena;
    VECTOR(Citable) citables;
    NameTable tried;    /* the texts of steps */
    NameTable proposed; /* for the step being put together */
    Offers closing, others;
} Offering;

Offer offer_of(const Prover *prover, const Goal *goal, const char *text) {
    const Attempt attempt =
        attempt_step(prover, goal, step_from_text(prover->kernel->logic->arena, text));
    return (Offer){attempt.refusal ? NULL : text, NULL, attempt.goals};
}

PRINTF_LIKE(2, 3)
static bool try_step(Offering *offering, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = text_vformat(offering->arena, format, arguments);
    va_end(arguments);
    const Offer offer = offer_of(offering->prover, offering->goal, text);
    offering->proposed = (NameTable){0};
    if (names_get(&offering->tried, text))
        return offer.text != NULL;
    names_put(offering->arena, &offering->tried, text, text);
    if (offer.text && offer.goals.count == 0)
        VECTOR_PUSH(offering->arena, offering->closing, offer);
    else if (offer.text)
        VECTOR_PUSH(offering->arena, offering->others, offer);
    return offer.text != NULL;
}

static void offer_start(Offering *offering, const char *text, const char *asks) {
    VECTOR_PUSH(offering->arena, offering->others, (Offer){text, asks});
}

static bool is_taken(const Offering *offering, const char *name) {
    const Prover *prover = offering->prover;
    for (const Label *label = offering->goal->scope.labels; label; label = label->older)
        if (label->name && text_equal(label->name, name))
            return true;
    return names_get(&offering->proposed, name) ||
           scope_find(offering->goal->scope.variables, name) ||
           names_get(&prover->signature->functions, name) ||
           library_find(&prover->library, SIZE_MAX, name) || step_kind_named(step_kinds(), name);
}

/* The first of some letters that is free, or else `stem` with primes. */
static const char *new_name(Offering *offering, const char *stem, const char *letters) {
    const char *name = stem;
    for (; *letters && is_taken(offering, name); letters++)
        name = text_slice(offering->arena, letters, 1);
    for (name = is_taken(offering, name) ? stem : name; is_taken(offering, name);)
        name = text_format(offering->arena, "%s'", name);
    names_put(offering->arena, &offering->proposed, name, name);
    return name;
}

/* a for A, nx for N(x), f for an implication. */
static const char *assumption_name(Offering *offering, const Formula *formula) {
    const char *predicate = formula->kind == FORMULA_ATOM ? formula->predicate->name : "";
    if (*predicate >= 'A' && *predicate <= 'Z') {
        const Term *first = formula->arguments.count == 1 ? formula->arguments.items[0] : NULL;
        const char *stem =
            text_format(offering->arena, "%c%s", tolower(*predicate),
                        first && first->kind == TERM_VARIABLE ? first->variable->name : "");
        return new_name(offering, text_equal(stem, "in") || text_equal(stem, "or") ? "u" : stem,
                        "uvw");
    }
    const FormulaKind kind = formula_expose(offering->logic, formula)->kind;
    return kind == FORMULA_IMPLIES || kind == FORMULA_FORALL ? new_name(offering, "f", "gh")
                                                             : new_name(offering, "u", "vwh");
}

/* A name for each conjunct. */
static const char *pattern_for(Offering *offering, const Formula *formula) {
    if (formula->kind != FORMULA_AND || formula->notation == NOTATION_CHAIN)
        return assumption_name(offering, formula);
    Buffer out = {.arena = offering->arena};
    for (int i = 0;
         formula->kind == FORMULA_AND && formula->notation != NOTATION_CHAIN && i < LONGEST_PATTERN;
         i++, formula = formula->right)
        buffer_format(&out, "%s%s", i ? ", " : "(", assumption_name(offering, formula->left));
    buffer_format(&out, ", %s)", assumption_name(offering, formula));
    return buffer_text(&out);
}

const Formula *label_formula(Logic *logic, const Label *label) {
    if (!label->whole)
        return hypothesis(label->assumption)->formula;
    const Formula *whole = formula_expose(logic, label_formula(logic, label->whole));
    return label->side == RULE_AND_LEFT ? whole->left : whole->right;
}

static void add_citable(Offering *offering, const char *text, const Formula *formula, int depth) {
    if (offering->citables.count < MOST_REFERENCES)
        VECTOR_PUSH(offering->arena, offering->citables,
                    (Citable){text, formula_expose(offering->logic, formula), depth});
}

static const char *as_argument(Arena *arena, const char *text) {
    return strpbrk(text, " −") ? text_format(arena, "(%s)", text) : text;
}

/* What an implication gives from the facts before it, perhaps at a variable. */
static void add_consequences(Offering *offering, Citable rule, size_t facts) {
    Logic *logic = offering->logic;
    for (const VariableScope *scope = offering->goal->scope.variables;
         scope && rule.formula->kind == FORMULA_FORALL; scope = scope->outer) {
        const char *name = scope_shown_name(offering->goal->scope.variables, scope->variable);
        if (scope->variable->sort == rule.formula->variable->sort &&
            text_equal(scope->name, name) && rule.depth < DEEPEST_PART)
            add_consequences(
                offering,
                (Citable){
                    text_format(offering->arena, "%s %s", rule.text, name),
                    formula_expose(logic, formula_instance(logic, rule.formula,
                                                           term_variable(logic, scope->variable))),
                    rule.depth + 1},
                facts);
    }
    for (size_t i = 0; rule.formula->kind == FORMULA_IMPLIES && i < facts; i++)
        if (formula_equal(logic, rule.formula->left, offering->citables.items[i].formula))
            add_citable(offering,
                        text_format(offering->arena, "%s %s", rule.text,
                                    as_argument(offering->arena, offering->citables.items[i].text)),
                        rule.formula->right, rule.depth + 1);
}

/* A fixed point as cl and cocl take it, or NULL if that would be long. */
static const char *fixed_point_text(Arena *arena, const Predicate *predicate) {
    const bool realizes = purpose_of(predicate) == PURPOSE_REALIZES;
    const Predicate *named = realizes ? predicate->parameters.items[0] : predicate;
    return named->parameters.count ? NULL
           : realizes              ? text_format(arena, "R[%s]", named->name)
                                   : named->name;
}

static void add_unfolding(Offering *offering, Citable member) {
    const Predicate *predicate = member.formula->predicate;
    Buffer text = {.arena = offering->arena};
    buffer_format(&text, "cocl %s", fixed_point_text(offering->arena, predicate));
    for (size_t i = 0; i < member.formula->arguments.count; i++)
        buffer_format(
            &text, " %s",
            as_argument(offering->arena, term_text(offering->arena, offering->goal->scope.variables,
                                                   member.formula->arguments.items[i])));
    buffer_format(&text, " %s", as_argument(offering->arena, member.text));
    add_citable(offering, buffer_text(&text),
                formula_atom(offering->logic, operator_apply(offering->logic, predicate, predicate),
                             member.formula->arguments),
                DEEPEST_PART - 1);
}

/* The named assumptions, the newest first, and what follows from them in a move or two. */
static void list_citables(Offering *offering) {
    NameTable seen = {0};
    for (const Label *label = offering->goal->scope.labels; label; label = label->older)
        if (label->name && *label->name && !names_get(&seen, label->name)) {
            names_put(offering->arena, &seen, label->name, label);
            add_citable(offering, label->name, label_formula(offering->logic, label), 0);
        }
    for (size_t i = 0; i < offering->citables.count && !offering->logic->fault; i++) {
        const Citable known = offering->citables.items[i];
        if (known.depth >= DEEPEST_PART)
            continue;
        for (int side = 0; known.formula->kind == FORMULA_AND && side < 2; side++)
            add_citable(offering,
                        text_format(offering->arena, "%s.%d",
                                    as_argument(offering->arena, known.text), side + 1),
                        side ? known.formula->right : known.formula->left, known.depth + 1);
        add_consequences(offering, known, offering->citables.count);
        if (known.depth == 0 && known.formula->kind == FORMULA_ATOM &&
            predicate_is(known.formula->predicate, DEFINITION_GREATEST) &&
            fixed_point_text(offering->arena, known.formula->predicate))
            add_unfolding(offering, known);
    }
}

static void offer_fixing(Offering *offering, const Formula *goal) {
    Buffer names = {.arena = offering->arena};
    for (const Formula *body = goal; body->kind == FORMULA_FORALL; body = body->body)
        buffer_format(&names, " %s", new_name(offering, body->variable->name, ""));
    try_step(offering, "fix:%s", buffer_text(&names));
    for (const Formula *body = goal; body->kind == FORMULA_FORALL || body->kind == FORMULA_IMPLIES;
         body = body->kind == FORMULA_FORALL ? body->body : body->right)
        if (body->kind == FORMULA_FORALL)
            try_step(offering, "induction: %s", body->variable->name);
    const StepKinds kinds = step_kinds();
    for (size_t i = 0; i < kinds.count; i++)
        if (kinds.items[i].rule >= RULE_INDUCTION &&
            kinds.items[i].rule <= RULE_HALF_STRONG_COINDUCTION)
            try_step(offering, "%s", kinds.items[i].name);
}

/* The closure rule, and each of its clauses. */
static void offer_folding(Offering *offering, const Predicate *predicate) {
    if (!predicate_is(predicate, DEFINITION_LEAST) || !fixed_point_text(offering->arena, predicate))
        return;
    Clauses clauses;
    for (size_t i = 0,
                count = clauses_of(offering->logic, predicate, &clauses) ? clauses.list.count : 0;
         i < count && count > 1 && !purpose_of(predicate); i++) {
        const char *name = clause_name(&clauses.list.items[i]);
        const char *clause = name ? text_format(offering->arena, "%s.%s", predicate->name, name)
                                  : text_format(offering->arena, "%s.%zu", predicate->name, i + 1);
        if (!try_step(offering, "%s", clause))
            try_step(offering, "apply: %s", clause);
    }
    try_step(offering, "apply: cl %s", fixed_point_text(offering->arena, predicate));
}

static bool is_assumed_condition(Offering *offering, const Formula *condition) {
    for (const Assumption *u = offering->goal->scope.context; u; u = hypothesis(u)->outer) {
        const Formula *known = formula_expose(offering->logic, hypothesis(u)->formula);
        if (formula_is_when(known) &&
            formula_equal(offering->logic, condition_of(known), condition))
            return true;
    }
    return false;
}

/* On the condition of each restriction that is assumed. The race on ¬A is that on A. */
static void offer_races(Offering *offering) {
    Logic *logic = offering->logic;
    for (const Assumption *u = offering->goal->scope.context; u; u = hypothesis(u)->outer) {
        const Formula *known = formula_expose(logic, hypothesis(u)->formula);
        const Formula *condition = formula_is_when(known) ? condition_of(known) : NULL;
        if (condition && !(condition->kind == FORMULA_IMPLIES &&
                           is_assumed_condition(offering, condition->left)))
            try_step(offering, "race: on: %s",
                     formula_text_in(offering->arena, offering->goal->scope.variables, condition));
    }
}

static void offer_for_goal(Offering *offering) {
    const Formula *goal = formula_expose(offering->logic, offering->goal->formula);
    if (!try_step(offering, "refl"))
        try_step(offering, "arith");
    if (formula_either(goal).left) {
        try_step(offering, "left");
        try_step(offering, "right");
    } else if (goal->kind == FORMULA_EXISTS) {
        offer_start(offering, "witness: ",
                    text_format(offering->arena, "a term for %s", goal->variable->name));
    } else if (goal->kind == FORMULA_FORALL) {
        offer_fixing(offering, goal);
    } else if (goal->kind == FORMULA_IMPLIES) {
        try_step(offering, "assume: %s", pattern_for(offering, goal->left));
    } else if (goal->kind == FORMULA_AND) {
        try_step(offering, "split");
    } else if (formula_is_concurrent(goal)) {
        try_step(offering, "never");
        try_step(offering, "restrict");
        if (formula_is_conc(goal))
            offer_races(offering);
        try_step(offering, "return");
        offer_start(offering, formula_is_when(goal) ? "provided: " : "race: on: ",
                    formula_is_when(goal) ? "another condition"
                                          : "the formula that one side needs");
    } else {
        offer_folding(offering, goal->predicate);
        if (predicate_is(goal->predicate, DEFINITION_GREATEST))
            try_step(offering, "coind");
    }
    if (offering->prover->laws.count)
        try_step(offering, "simplify");
    if (offering->goal->claim->is_rifp && !try_step(offering, "typing"))
        try_step(offering, "reduce");
}

static void offer_for_citable(Offering *offering, Citable known) {
    const Formula *formula = known.formula;
    if (try_step(offering, "%s", known.text) && formula->kind != FORMULA_FORALL)
        return;
    if (formula_either(formula).left) {
        try_step(offering, "cases: %s as: %s", known.text, new_name(offering, "v", "wuh"));
    } else if (formula->kind == FORMULA_EXISTS) {
        const char *variable = new_name(offering, formula->variable->name, "");
        const Term *named = term_variable(
            offering->logic, variable_new(offering->logic, variable, formula->variable->sort));
        try_step(offering, "obtain: %s %s from: %s", variable,
                 pattern_for(offering, formula_instance(offering->logic, formula, named)),
                 known.text);
    } else if (formula->kind == FORMULA_IMPLIES || formula->kind == FORMULA_FORALL) {
        if (!try_step(offering, "apply: %s", known.text) && formula->kind == FORMULA_FORALL)
            try_step(offering, "rewrite: %s", known.text);
    } else if (formula_is_concurrent(formula)) {
        try_step(offering, "bind: %s from: %s", pattern_for(offering, strict_part(formula)),
                 known.text);
    } else if (formula->kind == FORMULA_ATOM && formula->predicate == offering->logic->equals) {
        try_step(offering, "rewrite: %s", known.text);
    } else if (formula->kind == FORMULA_ATOM && known.depth == 0 &&
               predicate_is(formula->predicate, DEFINITION_LEAST)) {
        try_step(offering, "cases: %s", known.text);
    }
}

static int compare_words(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* The axioms and theorems that the goal may cite, sorted. */
static Words list_facts(Arena *arena, const Prover *prover, const Goal *goal) {
    const NameTable *tables[] = {&prover->library.theorems, &prover->library.axioms};
    Words names = {0};
    for (size_t t = 0; t < COUNT_OF(tables); t++)
        for (size_t i = 0; i < tables[t]->table.capacity; i++) {
            const char *name = tables[t]->table.entries[i].key;
            if (name && library_find(&prover->library, goal->claim->known, name))
                VECTOR_PUSH(arena, names, name);
        }
    if (names.count)
        qsort((void *)names.items, names.count, sizeof *names.items, compare_words);
    return names;
}

static void offer_lemmas(Offering *offering) {
    const Words facts = list_facts(offering->arena, offering->prover, offering->goal);
    size_t found = 0;
    for (size_t i = 0; i < facts.count && i < MOST_TRIED && found < MOST_LEMMAS; i++) {
        const Statement *stated =
            statement(library_find(&offering->prover->library, SIZE_MAX, facts.items[i]));
        if (stated->parameters.count == 0 &&
            formula_expose(offering->logic, offering->goal->formula)->kind != FORMULA_FORALL)
            found += try_step(offering, "%s", stated->name) ||
                     try_step(offering, "apply: %s", stated->name);
    }
}

Offers offer_steps(const Prover *prover, const Goal *goal) {
    Logic *logic = prover->kernel->logic;
    const Logic before = *logic;
    logic->work = 0;
    logic->fault = NULL;
    Offering offering = {prover, goal, logic, logic->arena};
    list_citables(&offering);
    offer_for_goal(&offering);
    for (size_t i = 0; i < offering.citables.count; i++)
        offer_for_citable(&offering, offering.citables.items[i]);
    offer_lemmas(&offering);
    if (goal->claim->is_rifp && offering.closing.count == 0)
        try_step(&offering, "evaluate");
    offer_start(&offering,
                text_format(logic->arena, "have: %s that: ", new_name(&offering, "h", "uvw")),
                "a formula to prove first");
    if (goal->scope.context && !formula_is_false(logic, goal->formula))
        try_step(&offering, "absurd");
    for (size_t i = 0; i < offering.others.count; i++)
        VECTOR_PUSH(logic->arena, offering.closing, offering.others.items[i]);
    logic->work = before.work;
    logic->fault = before.fault;
    return offering.closing;
}

typedef struct Completion {
    Arena *arena;
    const char *stem;
    NameTable seen;
    Words words;
} Completion;

static void propose(Completion *completion, const char *word, const char *ending) {
    if (!word || !*word || !text_starts_with(word, completion->stem) ||
        names_get(&completion->seen, word))
        return;
    names_put(completion->arena, &completion->seen, word, word);
    VECTOR_PUSH(completion->arena, completion->words,
                text_format(completion->arena, "%s%s", word, ending));
}

Words complete_step(Arena *arena, const Prover *prover, const Goal *goal, const char *typed,
                    size_t *start) {
    *start = strlen(typed);
    while (*start && !strchr(" :,([{", typed[*start - 1]))
        --*start;
    Completion completion = {arena, typed + *start};
    const size_t blanks = strspn(typed, " ");
    const StepKinds kinds = step_kinds();
    const StepKind *begun = *start <= blanks
                                ? NULL
                                : step_kind_named(kinds, text_slice(arena, typed + blanks,
                                                                    strcspn(typed + blanks, ": ")));
    for (size_t i = 0; *start <= blanks && i < kinds.count; i++)
        if (!kinds.items[i].is_hole && (goal->claim->is_rifp || !kinds.items[i].is_rifp))
            propose(&completion, kinds.items[i].name,
                    step_needs_argument(&kinds.items[i]) &&
                            !form_holds_proofs(kinds.items[i].argument.form)
                        ? ": "
                        : "");
    for (size_t i = 0; begun && i < MOST_PARTS; i++)
        if (begun->parts[i].key && !form_holds_proofs(begun->parts[i].form) &&
            !strstr(typed, text_format(arena, " %s:", begun->parts[i].key)))
            propose(&completion, begun->parts[i].key, ": ");
    const bool wants_term = begun && text_equal(begun->name, "witness");
    for (const Label *label = goal->scope.labels; label && !wants_term; label = label->older)
        propose(&completion, label->name, " ");
    for (const VariableScope *scope = goal->scope.variables; scope && *start > blanks;
         scope = scope->outer)
        propose(&completion, scope_shown_name(goal->scope.variables, scope->variable), " ");
    const Words facts = list_facts(arena, prover, goal);
    for (size_t i = 0; i < facts.count && !wants_term; i++)
        propose(&completion, facts.items[i], " ");
    return completion.words;
}
