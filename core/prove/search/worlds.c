#include "core/prove/search/worlds.h"

struct World {
    bool *forces; /* by the number of a proposition */
    WorldList later;
};

static void evaluate(World *world, Sketchbook *book) {
    book->work += book->propositions.count * (1 + world->later.count / 4);
    for (size_t i = 0; i < book->propositions.count; i++) {
        const Proposition *proposition = book->propositions.items[i];
        if (!proposition->left) {
            world->forces[i] = proposition->proof != NULL;
            continue;
        }
        const bool left = world->forces[proposition->left->number];
        const bool right = world->forces[proposition->right->number];
        bool forced = proposition->kind == FORMULA_AND  ? left && right
                      : proposition->kind == FORMULA_OR ? left || right
                                                        : !left || right;
        for (size_t j = 0; forced && j < world->later.count; j++)
            forced = world->later.items[j]->forces[i];
        world->forces[i] = forced;
    }
}

bool world_refutes(const World *world, Knowledge *knowledge, const Proposition *goal) {
    knowledge->book.work++;
    if (world->forces[goal->number])
        return false;
    for (size_t i = knowledge->trail.count; i-- > 0; knowledge->book.work++)
        if (!world->forces[knowledge->trail.items[i].proposition->number])
            return false;
    return true;
}

const World *world_new(Knowledge *knowledge, const Proposition *goal, WorldList later) {
    Sketchbook *book = &knowledge->book;
    World *world = ARENA_NEW(book->logic->arena, World);
    *world = (World){ARENA_ARRAY(book->logic->arena, bool, book->propositions.count), later};
    for (size_t i = later.count; i-- > 0 && sketchbook_spend(book, 1);) {
        const World *spare = later.items[i];
        later.items[i] = later.items[--world->later.count];
        evaluate(world, book);
        if (!world_refutes(world, knowledge, goal))
            later.items[world->later.count++] = spare;
    }
    evaluate(world, book);
    return world;
}

/* Gives the set of the worlds from this one on, or the empty set if they do not fit. */
static Worlds add_world(const World *world, const World **numbered, Kripke *model) {
    for (size_t i = 0; i < model->count; i++)
        if (numbered[i] == world)
            return model->from[i];
    if (model->count == MOST_WORLDS)
        return 0;
    const size_t number = model->count++;
    numbered[number] = world;
    model->from[number] = world_set(number);
    for (size_t i = 0; i < world->later.count; i++) {
        const Worlds later = add_world(world->later.items[i], numbered, model);
        if (!later)
            return 0;
        model->from[number] |= later;
    }
    return model->from[number];
}

bool world_model(const World *root, const Sketchbook *book, Kripke *model) {
    const World *numbered[MOST_WORLDS] = {0};
    *model = (Kripke){0};
    if (!add_world(root, numbered, model))
        return false;
    for (size_t i = 0; i < book->leaves.count; i++) {
        const Proposition *leaf = book->leaves.items[i];
        KripkeAtom atom = {leaf->exposed};
        for (size_t j = 0; j < MOST_WORLDS && numbered[j]; j++)
            atom.holds |= numbered[j]->forces[leaf->number] ? world_set(j) : 0;
        if (leaf != book->falsity)
            VECTOR_PUSH(book->logic->arena, model->atoms, atom);
    }
    return true;
}
