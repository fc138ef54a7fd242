/* An assumption's name is the text of the pattern that introduced it, such as "(a, (b, c), d)". */
#include "core/extract/labels.h"

#include "core/base/text.h"
#include "core/logic/occurrence.h"
#include "core/logic/substitute.h"

#include <string.h>

/* A pattern, or the members of one from some comma on. It is empty where nothing was named. */
typedef struct Members {
    const char *text;
    size_t length;
} Members;

static Members members_of(const Assumption *assumption) {
    const char *name = hypothesis(assumption)->name;
    return (Members){name, strlen(name)};
}

/* Takes off needless brackets, and finds the comma after the first member; or gives the length. */
static size_t first_comma(Members *members) {
    for (;; *members = (Members){members->text + 1, members->length - 2}) {
        size_t at = 0;
        for (size_t depth = 0; at < members->length && (depth || members->text[at] != ','); at++)
            depth = depth + (members->text[at] == '(') - (members->text[at] == ')');
        if (at < members->length || members->length < 2 || *members->text != '(')
            return at;
    }
}

static Members side_of(Members members, bool right) {
    const size_t comma = first_comma(&members);
    const size_t rest = comma + strlen(", ");
    if (rest > members.length)
        return (Members){"", 0};
    return right ? (Members){members.text + rest, members.length - rest}
                 : (Members){members.text, comma};
}

static const char *label_of(Logic *logic, Members members, const Formula *formula,
                            Predicates constants) {
    while (first_comma(&members) < members.length) {
        const Formula *both = formula_expose(logic, formula);
        if (both->kind != FORMULA_AND)
            return NULL;
        const bool right = formula_is_harrop(both->left, constants);
        if (!right && !formula_is_harrop(both->right, constants))
            return NULL;
        members = side_of(members, right);
        formula = right ? both->right : both->left;
    }
    return members.length && *members.text != '_'
               ? text_slice(logic->arena, members.text, members.length)
               : NULL;
}

const char *assumption_label(Logic *logic, const Assumption *assumption, Predicates constants) {
    return label_of(logic, members_of(assumption), hypothesis(assumption)->formula, constants);
}

static Members members_at(const Derivation *derivation) {
    const Inference *last = inference(derivation);
    if (last->rule == RULE_AND_LEFT || last->rule == RULE_AND_RIGHT)
        return side_of(members_at(last->premises[0]), last->rule == RULE_AND_RIGHT);
    return last->rule == RULE_ASSUMPTION ? members_of(last->assumption) : (Members){"", 0};
}

const char *conjunct_label(Logic *logic, const Derivation *conjunct, Predicates constants) {
    return label_of(logic, members_at(conjunct), conclusion(conjunct), constants);
}
