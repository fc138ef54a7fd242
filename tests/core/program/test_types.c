/* The type checker, on programs written by hand. Each type is given as τ of a formula. */
#include "core/extract/tau.h"
#include "core/program/typecheck.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"
#include "tests/support/theories.h"

#define DIGITS "Ever{\\x. Bit or C}(0)"
static const char WRONG[] = "a term is used at a type that it does not have";
static const char NEGATIVE[] = "it needs a fixed point type that is not strictly positive";

static const char *const TYPINGS[][3] = {
    {"Nil", "A", NULL},
    {"bot", "Z", NULL},
    {"rec (\\x. x)", "Z", NULL},
    {"\\x. x", "Z -> Z", NULL},
    {"\\p. tail p : head p", "Z and Bit -> Bit and Z", NULL},
    {"nat 3", "N(0)", NULL},
    {"plus", "N(0) -> N(0) -> N(0)", NULL},
    {"\\n. n", "N(0) -> A or A or N(0)", NULL}, /* UNROLL, twice */
    {"\\n. Right(n)", "N(0) -> N(0)", NULL},    /* ROLL */
    {"L : R...", "Bits(0)", NULL},
    {"sd 1/3", DIGITS, NULL},
    {"stog", DIGITS " -> Bits(0)", NULL},
    {"stog_fused", DIGITS " -> Bits(0)", NULL},
    {"rec (\\s. Right(Left(s)))", "Often(0)", NULL},
    {"L", "A", WRONG},
    {"Nil", "Bit", WRONG},
    {"Nil", "Z", WRONG},
    {"-1", "Bit", WRONG},
    {"\\x. x", "X(0) -> Y(0)", WRONG},
    {"\\x. x", "N(0) -> Bit", WRONG},
    {"\\x. head x", "Bit -> Bit", WRONG},
    {"L L", "Bit", WRONG},
    {"rec L", "Bit", WRONG},
    {"L : R : Nil", "Bits(0)", WRONG},
    {"sd 1/3", "Bits(0)", WRONG},
    {"minus", DIGITS " -> Bits(0)", WRONG},
    {"\\b. case b of {L -> L; R -> Nil}", "Bit -> Bit", WRONG},
    {"\\x. x x", "Z -> Z", WRONG},
    {"(\\x. x x) (\\x. x x)", "Z", NEGATIVE},
    {"(\\f. Nil) (\\x. head x x)", "A", NEGATIVE},
    {"\\b. case b of {L -> R}", "Bit -> Bit",
     "a case needs a clause for Pair, or clauses for Left and Right"},
};

START_TEST(programs_are_typed_or_refused) {
    const Type *type = tau(sample()->logic, formula_of(TYPINGS[_i][1]), (Predicates){0});
    ck_assert_pstr_eq(type_fault(program_of(TYPINGS[_i][0]), type, STAGE_RAW), TYPINGS[_i][2]);
}
END_TEST

START_TEST(a_schema_has_every_instance_of_its_type) {
    const Theory *theory = checked_file("tests/cases/accept/connectives.yaml");
    const Type *type = tau(sample()->logic, formula_of("N(0) and Bit"), (Predicates){0});
    ck_assert_pstr_eq(
        type_fault(program_in(&theory->programs, "swap (swap Pair(nat 2, L))"), type, STAGE_RAW),
        NULL);
    ck_assert_pstr_eq(
        type_fault(program_in(&theory->programs, "swap Pair(nat 2, nat 2)"), type, STAGE_RAW),
        WRONG);
}
END_TEST

START_TEST(typing_is_bounded) {
    Buffer text = {.arena = test_arena()};
    buffer_add(&text, "ifp: 1\nprograms:\n  p0: Nil\n");
    for (int i = 0; i < 40; i++)
        buffer_format(&text, "  p%d: Pair(p%d, p%d)\n", i + 1, i, i);
    Arena scratch = {0};
    Typer typer = {.arena = &scratch};
    ck_assert_ptr_null(
        typer_check(&typer, program_in(&checked_theory(text.bytes)->programs, "p40"), NULL));
    ck_assert_str_eq(typer.fault, "typing it passes the limit on work");
    arena_release(&scratch);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, programs_are_typed_or_refused, TYPINGS);
    add_costly_test(tests, typing_is_bounded);
    tcase_add_test(tests, a_schema_has_every_instance_of_its_type);
}
