#include "core/prove/countermodel.h"

#include "core/logic/equal.h"
#include "core/logic/print.h"
#include "core/logic/substitute.h"

enum { MOST_REASONS = 3, LONGEST_QUOTE = 30 };

static bool has_axiom(const Task *task, Logic *logic, const Predicate *constant) {
    const Library *library = &task->elaborator->prover->library;
    NameTable looks = {0};
    for (size_t i = 0; i < library->axioms.table.capacity; i++) {
        const char *name = library->axioms.table.entries[i].key;
        const Fact *axiom = name ? library_find(library, library->count, name) : NULL;
        if (axiom)
            collect_predicates(
                logic->arena, &looks,
                predicate_abstract(logic, (Variables){0}, statement(axiom)->formula));
    }
    return names_get(&looks, name_look(logic->arena, constant->name)) != NULL;
}

bool atom_is_propositional(const Task *task, Logic *logic, const Formula *atom) {
    if (atom->kind != FORMULA_ATOM || atom->predicate == logic->equals ||
        atom->predicate == logic->less || atom->predicate == logic->at_most)
        return false;
    /* Nothing but an assumption can make two real variables equal. */
    for (size_t i = 0; i < atom->arguments.count; i++)
        if (atom->arguments.items[i]->kind != TERM_VARIABLE ||
            atom->arguments.items[i]->sort != logic->real)
            return false;
    return atom->predicate->kind == PREDICATE_VARIABLE ||
           (atom->predicate->kind == PREDICATE_CONSTANT &&
            !has_axiom(task, logic, atom->predicate));
}

typedef struct Drawing {
    const Task *task;
    Logic *logic;
    const Kripke *model;
    Worlds drawn;
    size_t numbers[MOST_WORLDS], count; /* worlds are numbered as they are drawn */
    VECTOR(const char *) reasons;
} Drawing;

static const char *text_of(const Drawing *drawing, const Formula *formula) {
    return formula_text_in(drawing->logic->arena, drawing->task->scope.variables, formula);
}

/* The worlds right after one. */
static Worlds next_worlds(const Kripke *model, size_t world) {
    const Worlds later = model->from[world] & ~world_set(world);
    Worlds next = later;
    for (size_t i = 0; i < model->count; i++)
        if (later & world_set(i))
            next &= ~model->from[i] | world_set(i);
    return next;
}

static void draw_world(Drawing *drawing, size_t world, const char *branch, const char *margin) {
    const Kripke *model = drawing->model;
    Arena *arena = drawing->logic->arena;
    const bool is_new = !(drawing->drawn & world_set(world));
    if (is_new)
        drawing->numbers[world] = drawing->count++;
    drawing->drawn |= world_set(world);
    Buffer atoms = {.arena = arena};
    for (size_t i = 0; i < model->atoms.count; i++)
        if (model->atoms.items[i].holds & world_set(world))
            buffer_format(&atoms, "%s%s", atoms.length ? ", " : "",
                          text_of(drawing, model->atoms.items[i].formula));
    add_detail(drawing->task, "",
               text_format(drawing->task->logic->arena, "%sw%zu {%s}%s", branch,
                           drawing->numbers[world], buffer_text(&atoms), is_new ? "" : " again"));
    Worlds next = is_new ? next_worlds(model, world) : 0;
    for (size_t i = 0; next; i++)
        if (next & world_set(i)) {
            next &= ~world_set(i);
            draw_world(drawing, i, text_format(arena, "%s%s", margin, next ? "├─ " : "└─ "),
                       text_format(arena, "%s%s", margin, next ? "│  " : "   "));
        }
}

static const char *quote(const Drawing *drawing, const Formula *formula, const char *otherwise) {
    const char *text = text_of(drawing, formula);
    return text_width(text) > LONGEST_QUOTE ? otherwise : text;
}

/* A → B fails where some world from there on has A without B. Gives the last such world. */
static size_t explain_implication(Drawing *drawing, const Formula *formula, size_t world) {
    const Kripke *model = drawing->model;
    Logic *logic = drawing->logic;
    const Worlds culprits =
        kripke_forcing(logic, model, formula->left) & ~kripke_forcing(logic, model, formula->right);
    size_t culprit = world;
    for (size_t i = 0; i < model->count; i++)
        if (culprits & model->from[culprit] & world_set(i))
            culprit = i;
    const char *premise = quote(drawing, formula->left, "the premise");
    const char *conclusion = formula_is_false(logic, formula->right)
                                 ? ""
                                 : text_format(logic->arena, " but lacks %s",
                                               quote(drawing, formula->right, "the conclusion"));
    const char *whole = culprit == world ? NULL : quote(drawing, formula, NULL);
    const char *failure =
        whole ? text_format(logic->arena, "%s fails at w%zu: ", whole, drawing->numbers[world])
              : "";
    VECTOR_PUSH(logic->arena, drawing->reasons,
                text_format(logic->arena, "%sw%zu has %s%s", failure, drawing->numbers[culprit],
                            premise, conclusion));
    return culprit;
}

static void explain(Drawing *drawing, const Formula *formula, size_t world) {
    Logic *logic = drawing->logic;
    formula = formula_expose(logic, formula);
    if (drawing->reasons.count >= MOST_REASONS || !logic_spend(logic))
        return;
    if (formula->kind == FORMULA_IMPLIES) {
        explain(drawing, formula->right, explain_implication(drawing, formula, world));
    } else if (formula->kind == FORMULA_OR) {
        explain(drawing, formula->left, world);
        explain(drawing, formula->right, world);
    } else if (formula->kind == FORMULA_AND) {
        const bool has_left =
            kripke_forcing(logic, drawing->model, formula->left) & world_set(world);
        explain(drawing, has_left ? formula->right : formula->left, world);
    }
}

void add_countermodel(const Task *task, Logic *logic, const Kripke *model) {
    Drawing drawing = {task, logic, model};
    add_detail(task, "",
               model->count == 1
                   ? "countermodel: the atoms true at its one world"
                   : "countermodel: the atoms true at each world, later worlds below");
    draw_world(&drawing, 0, "  ", "  ");
    add_detail(task, "",
               task->scope.context || task->written->argument
                   ? "w0 has all that is given, but the goal fails there"
                   : "the goal fails at w0");
    explain(&drawing, task->goal, 0);
    for (size_t i = 0; i < drawing.reasons.count && !logic->fault; i++)
        add_detail(task, "", text_copy(task->logic->arena, drawing.reasons.items[i]));
}
