/* The clauses of a case. A nested pattern stands for nested cases, outermost and leftmost first,
 * as in Sect. 5.4. Clauses never overlap, so their order does not matter. A tuple of variables
 * inside a pattern is lazy, as in a let. */
#include "core/base/limits.h"
#include "core/program/parser.h"

/* The patterns read so far, merged: a body, or a case on one variable. */
typedef struct Decision {
    const Program *body;
    const Program *scrutinee;
    Spelling spelling;
    const Choice *choice;
    size_t count;
    struct Branch {
        Constructor constructor;
        const char *names[2];
        struct Decision *next;
    } branches[CONSTRUCTOR_COUNT];
} Decision;

static struct Branch *find_branch(Arena *arena, Decision *decision, Constructor constructor) {
    for (size_t i = 0; i < decision->count; i++)
        if (decision->branches[i].constructor == constructor)
            return &decision->branches[i];
    struct Branch *branch = &decision->branches[decision->count++];
    *branch = (struct Branch){constructor, {UNNAMED, UNNAMED}, ARENA_NEW(arena, Decision)};
    return branch;
}

/* Whether matching a part of a pattern takes a case of its own. */
static bool is_examined(const Pattern *part) {
    return part->spelling == SPELLING_TUPLE ? !pattern_always_fits(part) : !part->variable;
}

static void bind_part(ProgramParser *parser, const Pattern *part, size_t outer, const char **name) {
    if (text_equal(*name, UNNAMED))
        *name = part->variable ? part->variable : "a";
    if (is_examined(part))
        parser_bind(parser, UNNAMED);
    else
        parser_bind_pattern(parser, part, outer);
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
    decision->choice = pattern->choice ? pattern->choice : decision->choice;
    for (size_t i = 0; i < 2 && pattern->parts[i]; i++)
        bind_part(parser, pattern->parts[i], outer, &branch->names[i]);
    decision = branch->next;
    for (size_t i = 0; i < 2 && pattern->parts[i] && decision && !parser->scanner.fault; i++) {
        if (!is_examined(pattern->parts[i]))
            continue;
        const size_t index = parser->binders.count - 1 - (first_level + i);
        if (decision->body || (decision->scrutinee && decision->scrutinee->index != index))
            return NULL;
        decision->scrutinee = build_variable(parser->builder, index);
        decision = merge(parser, decision, pattern->parts[i], outer);
    }
    return decision;
}

/* Where clauses have n + 1, or a numeral that is no digit, their other numerals are of that kind.
 * This looks ahead at the patterns, and leaves the scanner where it was. */
static void survey_numerals(ProgramParser *parser) {
    Scanner *scanner = &parser->scanner;
    const size_t start = scanner->position;
    bool in_pattern = true;
    bool adds = false;
    parser->numbers = NULL;
    parser->counts = false;
    for (size_t depth = 1; depth && !scanner->fault && !scan_at_kind(scanner, TOKEN_END);) {
        const Token *before = &scanner->tokens.items[scanner->position - 1];
        const bool infix = before->kind != TOKEN_SYMBOL || token_is(before, ")");
        if (in_pattern && infix && scan_accept(scanner, "+")) {
            adds = parser->counts = true;
        } else if (in_pattern && parser_at_numeral(parser)) {
            const WrittenNumeral numeral = parser_read_numeral(parser);
            parser->counts |= !numeral.may_be_digit;
            parser->numbers = numeral.named ? choice_root(numeral.named) : parser->numbers;
        } else {
            const Token *token = scan_next(scanner);
            depth += token_is(token, "{");
            depth -= token_is(token, "}");
            in_pattern = depth == 1 && (in_pattern ? !token_is(token, "->") : token_is(token, ";"));
        }
    }
    parser->numbers = adds ? NULL : parser->numbers;
    if (!scanner->fault)
        scanner->position = start;
}

/* Inside Left(…), Pair(…) or a tuple, a name is a variable whatever else it may be. */
static bool starts_with_name(const Scanner *scanner) {
    const Token *next = scan_peek(scanner, 1);
    for (Constructor constructor = 0; constructor < CONSTRUCTOR_COUNT; constructor++)
        if (scan_at(scanner, constructor_name(constructor)))
            return false;
    return scan_at(scanner, "[") ||
           (scan_at_kind(scanner, TOKEN_NAME) && !token_is(next, ":") && !token_is(next, "@"));
}

/* clause := pattern "->" term */
static void read_clause(ProgramParser *parser, Decision *root) {
    Scanner *scanner = &parser->scanner;
    const size_t outer = parser->binders.count;
    parser->names_constants = starts_with_name(scanner);
    const Pattern *pattern = parser_read_pattern(parser);
    parser->names_constants = false;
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
        if (decision->spelling == SPELLING_TUPLE && branch->constructor == CONSTRUCTOR_PAIR)
            for (unsigned part = 0; part < 2; part++)
                clauses = program_labelled(builder.arena, clauses, part, branch->names[part]);
    }
    const Program *cases = build_case(builder, decision->spelling, decision->scrutinee, clauses);
    return decision->choice ? program_of_choice(builder.arena, cases, decision->choice) : cases;
}

/* clauses := "{" [clause (";" clause)* [";"]] "}" */
const Program *parser_read_clauses(ProgramParser *parser, const Program *scrutinee) {
    Scanner *scanner = &parser->scanner;
    Decision *root = ARENA_NEW(parser->builder.arena, Decision);
    root->scrutinee = scrutinee;
    scan_expect(scanner, "{");
    survey_numerals(parser);
    const Choice *numbers = parser->numbers;
    const bool counts = parser->counts;
    while (!scanner->fault && !scan_accept(scanner, "}")) {
        parser->numbers = numbers;
        parser->counts = counts;
        read_clause(parser, root);
        if (!scan_accept(scanner, ";") && !scan_at(scanner, "}"))
            scan_fail_expected(scanner, "';' or '}'");
    }
    return scanner->fault ? scrutinee : build_decision(parser->builder, root);
}
