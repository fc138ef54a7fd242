#include "core/prove/pattern.h"

#include "core/logic/print.h"
#include "core/logic/substitute.h"

const Variable *parse_eigenvariable(Parser *parser, Scope *scope, const Formula *quantified) {
    const Sort *sort = quantified->variable->sort;
    const Token *name = parse_small_name(parser, "a variable");
    if (scan_accept(&parser->scanner, ":") && parse_sort(parser) != sort)
        scan_fail(&parser->scanner, name, "this variable has sort %s", sort->name);
    scope->variables = scope_introduce(parser->logic, scope->variables,
                                       &parser->signature->functions, name->text, sort);
    return scope->variables->variable;
}

size_t pattern_length(const Scanner *scanner) {
    size_t length = 0;
    for (size_t depth = 0;
         scan_peek(scanner, length)->kind != TOKEN_END && (length == 0 || depth > 0); length++) {
        depth += token_is(scan_peek(scanner, length), "(");
        depth -= depth && token_is(scan_peek(scanner, length), ")");
    }
    return length;
}

static void name_part(const Task *task, Parser *parser, Scope *scope, const Formula *formula,
                      Label label);

/* The patterns after "(": each but the last takes the left conjunct of what remains. */
static void name_conjuncts(const Task *task, Parser *parser, Scope *scope, const Formula *formula,
                           Label label) {
    Scanner *scanner = &parser->scanner;
    Arena *arena = task->logic->arena;
    while (token_is(scan_peek(scanner, pattern_length(scanner)), ",")) {
        const Formula *both = formula_expose(task->logic, formula);
        if (both->kind != FORMULA_AND) {
            scan_fail(scanner, scan_peek(scanner, 0),
                      "this pattern has more parts than the formula has conjuncts");
            add_detail(
                task, "found",
                formula_text_in(arena, scope->variables, hypothesis(label.assumption)->formula));
            return;
        }
        const Label *whole = arena_copy(arena, &label, sizeof label);
        name_part(task, parser, scope, both->left,
                  (Label){NULL, label.assumption, whole, RULE_AND_LEFT});
        scan_expect(scanner, ",");
        label = (Label){NULL, label.assumption, whole, RULE_AND_RIGHT};
        formula = both->right;
    }
    name_part(task, parser, scope, formula, label);
    scan_expect(scanner, ")");
}

/* pattern := name | "(" pattern {"," pattern} ")" */
static void name_part(const Task *task, Parser *parser, Scope *scope, const Formula *formula,
                      Label label) {
    scan_descend(&parser->scanner);
    if (scan_accept(&parser->scanner, "(")) {
        name_conjuncts(task, parser, scope, formula, label);
    } else {
        label.name = parse_small_name(parser, "a name for the assumption")->text;
        label.older = scope->labels;
        scope->labels = arena_copy(task->logic->arena, &label, sizeof label);
    }
    scan_ascend(&parser->scanner);
}

void parse_pattern(const Task *task, Parser *parser, Scope *scope, const Formula *formula) {
    const Scanner *scanner = &parser->scanner;
    Buffer name = {.arena = task->logic->arena};
    for (size_t i = 0, length = pattern_length(scanner); i < length; i++) {
        buffer_add(&name, scan_peek(scanner, i)->text);
        buffer_add(&name, token_is(scan_peek(scanner, i), ",") ? " " : "");
    }
    scope->context = kernel_suppose(task->kernel, scope->context, buffer_text(&name), formula);
    name_part(task, parser, scope, formula, (Label){.assumption = scope->context});
}
