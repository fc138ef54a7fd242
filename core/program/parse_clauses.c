/* The clauses of a case. A nested pattern stands for nested cases, outermost and leftmost first,
 * as in Sect. 5.4. Clauses never overlap, so their order does not matter. */
#include "core/base/limits.h"
#include "core/program/parser.h"

typedef struct Pattern {
    const Token *start;
    const char *variable; /* NULL if it has a constructor */
    Constructor constructor;
    Spelling spelling;
    const struct Pattern *parts[2];
} Pattern;

/* The patterns read so far, merged: a body, or a case on one variable. */
typedef struct Decision {
    const Program *body;
    const Program *scrutinee;
    Spelling spelling;
    size_t count;
    struct Branch {
        Constructor constructor;
        const char *names[2];
        struct Decision *next;
    } branches[CONSTRUCTOR_COUNT];
} Decision;

static const Pattern *keep(ProgramParser *parser, Pattern pattern) {
    return arena_copy(parser->builder.arena, &pattern, sizeof pattern);
}

/* Left(inner) or Right(inner), where NULL stands for _. */
static const Pattern *side(ProgramParser *parser, const Token *start, bool right, Spelling spelling,
                           const Pattern *inner) {
    inner = inner ? inner : keep(parser, (Pattern){start, UNNAMED});
    return keep(parser, (Pattern){start, NULL, right ? CONSTRUCTOR_RIGHT : CONSTRUCTOR_LEFT,
                                  spelling, .parts = {inner}});
}

static const Pattern *read_pattern(ProgramParser *parser);

/* simple := digit | "L" | "R" | constructor patterns | "(" pattern ")" | variable */
static const Pattern *read_simple(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    Pattern pattern = {scan_peek(scanner, 0)};
    if (parser_at_digit(parser)) {
        const int digit = scan_signed_digit(scanner);
        return side(parser, pattern.start, digit == 0, SPELLING_DIGIT,
                    digit ? side(parser, pattern.start, digit > 0, SPELLING_BOOLEAN, NULL) : NULL);
    }
    if (scan_accept(scanner, "L") || scan_accept(scanner, "R"))
        return side(parser, pattern.start, token_is(pattern.start, "R"), SPELLING_BOOLEAN, NULL);
    if (scan_accept(scanner, "(")) {
        const Pattern *inner = read_pattern(parser);
        scan_expect(scanner, ")");
        return inner;
    }
    if (parser_accept_constructor(parser, &pattern.constructor)) {
        for (unsigned i = 0; i < constructor_arity(pattern.constructor); i++) {
            scan_expect(scanner, i ? "," : "(");
            pattern.parts[i] = read_pattern(parser);
        }
        if (pattern.parts[0])
            scan_expect(scanner, ")");
        return keep(parser, pattern);
    }
    if (!scan_at_kind(scanner, TOKEN_NAME))
        scan_fail_expected(scanner, "a pattern such as Left(a), Pair(a, b), R or −1");
    pattern.variable = parser_read_variable(parser);
    return keep(parser, pattern);
}

/* pattern := simple [":" pattern] */
static const Pattern *read_pattern(ProgramParser *parser) {
    scan_descend(&parser->scanner);
    const Pattern *pattern = read_simple(parser);
    if (scan_accept(&parser->scanner, ":"))
        pattern = keep(parser, (Pattern){pattern->start, NULL, CONSTRUCTOR_PAIR, SPELLING_STREAM,
                                         .parts = {pattern, read_pattern(parser)}});
    scan_ascend(&parser->scanner);
    return pattern;
}

static struct Branch *find_branch(Arena *arena, Decision *decision, Constructor constructor) {
    for (size_t i = 0; i < decision->count; i++)
        if (decision->branches[i].constructor == constructor)
            return &decision->branches[i];
    struct Branch *branch = &decision->branches[decision->count++];
    *branch = (struct Branch){constructor, {UNNAMED, UNNAMED}, ARENA_NEW(arena, Decision)};
    return branch;
}

static void bind_part(ProgramParser *parser, const Pattern *part, size_t outer, const char **name) {
    const char *variable = part->variable ? part->variable : UNNAMED;
    const Binder *earlier = names_get(&parser->bound, variable);
    if (!text_equal(variable, UNNAMED) && earlier && earlier->level >= outer)
        scan_fail(&parser->scanner, part->start, "this pattern names %s twice", variable);
    if (text_equal(*name, UNNAMED))
        *name = part->variable ? variable : "a";
    parser_bind(parser, variable);
    if (parser->binders.count - outer > LIMIT_NESTING)
        scan_fail(&parser->scanner, part->start, "this pattern passes the limit of %d parts",
                  LIMIT_NESTING);
}

/* Follows a pattern through the decisions, binding its variables. `outer` counts the binders
 * outside the clause. NULL if it does not fit in with the earlier patterns. */
static Decision *merge(ProgramParser *parser, Decision *decision, const Pattern *pattern,
                       size_t outer) {
    struct Branch *branch = find_branch(parser->builder.arena, decision, pattern->constructor);
    const size_t first_level = parser->binders.count;
    if (decision->spelling == SPELLING_PLAIN || pattern->spelling == SPELLING_DIGIT)
        decision->spelling = pattern->spelling;
    for (size_t i = 0; i < 2 && pattern->parts[i]; i++)
        bind_part(parser, pattern->parts[i], outer, &branch->names[i]);
    decision = branch->next;
    for (size_t i = 0; i < 2 && pattern->parts[i] && decision && !parser->scanner.fault; i++) {
        if (pattern->parts[i]->variable)
            continue;
        const size_t index = parser->binders.count - 1 - (first_level + i);
        if (decision->body || (decision->scrutinee && decision->scrutinee->index != index))
            return NULL;
        decision->scrutinee = build_variable(parser->builder, index);
        decision = merge(parser, decision, pattern->parts[i], outer);
    }
    return decision;
}

/* clause := pattern "->" term */
static void read_clause(ProgramParser *parser, Decision *root) {
    Scanner *scanner = &parser->scanner;
    const size_t outer = parser->binders.count;
    const Pattern *pattern = read_pattern(parser);
    if (pattern->variable)
        scan_fail(scanner, pattern->start,
                  "a pattern starts with a constructor; to name a value, use let");
    Decision *leaf = scanner->fault ? NULL : merge(parser, root, pattern, outer);
    if (leaf && !leaf->body && !leaf->scrutinee) {
        scan_expect(scanner, "->");
        leaf->body = parser_read_term(parser);
    } else {
        scan_fail(scanner, pattern->start,
                  "this pattern overlaps an earlier one, or looks at its parts in another order");
    }
    parser_unbind(parser, outer);
}

static const Program *build_decision(Builder builder, const Decision *decision) {
    if (decision->body)
        return decision->body;
    const Program *clauses = NULL;
    for (size_t i = decision->count; i-- > 0;) {
        const struct Branch *branch = &decision->branches[i];
        clauses = build_clause(builder, branch->constructor, branch->names,
                               build_decision(builder, branch->next), clauses);
    }
    return build_case(builder, decision->spelling, decision->scrutinee, clauses);
}

/* clauses := "{" [clause (";" clause)* [";"]] "}" */
const Program *parser_read_clauses(ProgramParser *parser, const Program *scrutinee) {
    Scanner *scanner = &parser->scanner;
    Decision *root = ARENA_NEW(parser->builder.arena, Decision);
    root->scrutinee = scrutinee;
    scan_expect(scanner, "{");
    while (!scanner->fault && !scan_accept(scanner, "}")) {
        read_clause(parser, root);
        if (!scan_accept(scanner, ";") && !scan_at(scanner, "}"))
            scan_fail_expected(scanner, "';' or '}'");
    }
    return scanner->fault ? scrutinee : build_decision(parser->builder, root);
}
