#include "core/rifp/type_graph.h"

#include "core/base/limits.h"

struct TypeNode {
    Former former; /* FORMER_NONE for a variable, or for an unknown, which has no spelling */
    TypeNode *parts[2];
    TypeNode *same; /* union-find */
    const Term *spelling;
    const Term *variable; /* that stands for it inside itself, while it is spelt */
    size_t depth;         /* at which it is being spelt, or 0 */
};

static TypeNode *find(TypeNode *node) {
    for (; node->same; node = node->same)
        if (node->same->same)
            node->same = node->same->same;
    return node;
}

TypeNode *type_formed(TypeGraph *graph, Former former, TypeNode *first, TypeNode *second) {
    return arena_copy(graph->logic->arena, &(TypeNode){former, {first, second}}, sizeof(TypeNode));
}

TypeNode *type_unknown(TypeGraph *graph) {
    return type_formed(graph, FORMER_NONE, NULL, NULL);
}

const Term *type_placeholder(TypeGraph *graph) {
    const Term *variable = type_fresh(graph->logic, "α");
    table_put(graph->logic->arena, &graph->nodes, variable->variable, type_unknown(graph));
    graph->first_open = graph->first_open ? graph->first_open : variable->youngest;
    return variable;
}

/* The shorter spelling is kept. */
static void join(TypeNode *from, TypeNode *into) {
    if (from->spelling &&
        (!into->spelling || from->spelling->extent.size < into->spelling->extent.size))
        into->spelling = from->spelling;
    from->same = into;
}

TypeNode *type_node(TypeGraph *graph, const Term *type) {
    Logic *logic = graph->logic;
    const void *key = type->kind == TERM_VARIABLE ? (const void *)type->variable : type;
    TypeNode *node = table_get_mutable(&graph->nodes, key);
    if (node)
        return node;
    node = type_unknown(graph);
    table_put(logic->arena, &graph->nodes, key, node);
    if (!logic_spend(logic))
        return node;
    const bool has_unknown =
        graph->first_open && type->youngest >= graph->first_open && type->kind != TERM_VARIABLE;
    node->spelling = has_unknown ? NULL : type;
    if (term_former(type) == FORMER_FIX) {
        join(node, find(type_node(graph, type_unroll(logic, type))));
        return node;
    }
    node->former = term_former(type);
    for (size_t i = 0; i < type->arguments.count && i < 2; i++)
        node->parts[i] = type_node(graph, term_part(type, i));
    if (node->former == FORMER_RACE)
        node->parts[1] = node->parts[0];
    return node;
}

static bool is_unknown(const TypeNode *node) {
    return !node->former && !node->spelling;
}

bool type_unify(TypeGraph *graph, TypeNode *one, TypeNode *other) {
    VECTOR(TypeNode *) pending = {0};
    for (;; one = VECTOR_POP(pending), other = VECTOR_POP(pending)) {
        one = find(one);
        other = find(other);
        if (one != other && (is_unknown(one) || is_unknown(other))) {
            join(is_unknown(one) ? one : other, is_unknown(one) ? other : one);
        } else if (one != other) {
            if (!one->former || one->former != other->former || !logic_spend(graph->logic))
                return false;
            join(one, other);
            for (size_t i = 0; i < 2 && one->parts[i]; i++) {
                VECTOR_PUSH(graph->logic->arena, pending, one->parts[i]);
                VECTOR_PUSH(graph->logic->arena, pending, other->parts[i]);
            }
        }
        if (pending.count == 0)
            return true;
    }
}

const Term *type_spelt(TypeGraph *graph, TypeNode *node) {
    Logic *logic = graph->logic;
    node = find(node);
    if (!node->spelling && !node->parts[0])
        node->spelling = term_form(logic, FORMER_UNIT, NULL, NULL);
    if (node->spelling || graph->depth > LIMIT_FORMULA_HEIGHT || !logic_spend(logic))
        return node->spelling;
    if (node->depth) {
        graph->lowest = node->depth < graph->lowest ? node->depth : graph->lowest;
        node->variable = node->variable ? node->variable : type_fresh(logic, "α");
        return node->variable;
    }
    /* Only a type that mentions none of those around it is the same wherever it is met. */
    const size_t lowest = graph->lowest;
    graph->lowest = node->depth = ++graph->depth;
    const Term *first = type_spelt(graph, node->parts[0]);
    const Term *second =
        first && node->former != FORMER_RACE ? type_spelt(graph, node->parts[1]) : first;
    const Term *type = second ? term_form(logic, node->former, first, second) : NULL;
    if (type && node->variable) {
        type = term_close(logic, type, (Terms){1, &node->variable});
        type = type_may_be_fixed(type) ? term_form(logic, FORMER_FIX, type, NULL) : NULL;
    }
    node->spelling = graph->lowest == node->depth ? type : NULL;
    node->variable = NULL;
    node->depth = 0;
    graph->depth--;
    graph->lowest = lowest < graph->lowest ? lowest : graph->lowest;
    return type;
}
