#include "core/program/choice.h"

#include "core/base/text.h"

static bool is_right(const Choice *choice) {
    return choice->parent->sides[1] == choice;
}

static bool is_same_term(const Choice *one, const Choice *other) {
    if (one->fields != other->fields)
        return false;
    for (; one->parent && other->parent; one = one->parent, other = other->parent)
        if (is_right(one) != is_right(other))
            return false;
    return !one->parent && !other->parent;
}

static bool has_same_numbers(const Choice *one, const Choice *other) {
    if (one->sides[0] && other->sides[0])
        return has_same_numbers(one->sides[0], other->sides[0]) &&
               has_same_numbers(one->sides[1], other->sides[1]);
    return !one->sides[0] && !other->sides[0] && one->is_number == other->is_number &&
           one->number == other->number;
}

static bool numbers_are_free(const Choices *choices, const Choice *choice) {
    if (choice->sides[0])
        return numbers_are_free(choices, choice->sides[0]) &&
               numbers_are_free(choices, choice->sides[1]);
    const Choice *known = choice->is_number ? names_get(&choices->by_name, choice->name) : NULL;
    return !known || has_same_numbers(choice_root(known), choice_root(choice));
}

static void add_name(Arena *arena, Choices *choices, Choice *alternative, const NameTable *taken) {
    for (;; alternative->name = text_format(arena, "%s'", alternative->name)) {
        const Choice *known = names_get(&choices->by_name, alternative->name);
        if (taken && names_get(taken, alternative->name))
            continue;
        if (!known)
            names_put(arena, &choices->by_name, alternative->name, alternative);
        if (!known || is_same_term(known, alternative))
            return;
    }
}

static void add_names(Arena *arena, Choices *choices, Choice *choice) {
    if (choice->sides[0]) {
        add_names(arena, choices, choice->sides[0]);
        add_names(arena, choices, choice->sides[1]);
    } else if (choice->name && !choice_looks_like_digit(choice)) {
        add_name(arena, choices, choice, NULL);
        VECTOR_PUSH(arena, choices->all, choice);
    }
}

bool choices_add(Arena *arena, Choices *choices, Choice *sum) {
    if (!sum->is_known && numbers_are_free(choices, sum)) {
        add_names(arena, choices, sum);
        sum->is_known = true;
    }
    return sum->is_known;
}

void choices_give_way(Arena *arena, Choices *choices, const NameTable *taken) {
    for (size_t i = 0; i < choices->all.count; i++)
        add_name(arena, choices, choices->all.items[i], taken);
}

const Choice *choice_root(const Choice *choice) {
    while (choice->parent)
        choice = choice->parent;
    return choice;
}

const Choice *choice_of_number(const Choice *sum, long number) {
    if (!sum->sides[0])
        return sum->is_number && sum->number == number ? sum : NULL;
    const Choice *found = choice_of_number(sum->sides[0], number);
    return found ? found : choice_of_number(sum->sides[1], number);
}

bool choice_looks_like_digit(const Choice *alternative) {
    return alternative->is_number && alternative->number >= -1 && alternative->number <= 1 &&
           alternative->name[0] != '+';
}

const Choice *program_alternative(const Program *program, const Program **inside) {
    if (program->kind != PROGRAM_CONSTRUCTOR || program->spelling != SPELLING_NAMED)
        return NULL;
    const Choice *choice = program->choice;
    for (; choice->sides[0]; program = program->child[0]) {
        if (program->kind != PROGRAM_CONSTRUCTOR || constructor_arity(program->constructor) != 1)
            return NULL;
        choice = choice->sides[program->constructor == CONSTRUCTOR_RIGHT];
    }
    *inside = program;
    return choice;
}

const Program *build_alternative(Builder builder, const Choice *alternative,
                                 const Program *inside) {
    for (; alternative->parent; alternative = alternative->parent)
        inside =
            build_constructor(builder, is_right(alternative) ? CONSTRUCTOR_RIGHT : CONSTRUCTOR_LEFT,
                              SPELLING_TAG, inside, NULL);
    return program_of_choice(builder.arena, inside, alternative);
}

const Program *program_of_choice(Arena *arena, const Program *program, const Choice *sum) {
    Program *copy = arena_copy(arena, program, sizeof *program);
    copy->spelling = (uint8_t)sum->spelling;
    copy->choice = sum->spelling == SPELLING_NAMED ? sum : NULL;
    return copy;
}
