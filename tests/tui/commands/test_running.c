/* ifp reduce, ifp run and ifp stog. The tables in cases/ come from an independent implementation.
 */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

enum { MOST_COLUMNS = 5 };

/* Splits the next line of a table at its tabs. */
static bool next_row(char **table, const char **columns) {
    char *end = strchr(*table, '\n');
    if (!end)
        return false;
    *end = '\0';
    for (int i = 0; i < MOST_COLUMNS; i++) {
        const char *column = strtok(i ? NULL : *table, "\t");
        columns[i] = column ? column : "";
    }
    *table = end + 1;
    return true;
}

/* All but its heading. */
static char *read_table(const char *path) {
    return strchr(text_copy(test_arena(), read_text(path)), '\n') + 1;
}

static const char *without_spaces(const char *text) {
    Buffer out = {.arena = test_arena()};
    for (; *text; text++)
        if (*text != ' ' && *text != '\n')
            buffer_add_bytes(&out, text, 1);
    return buffer_text(&out);
}

/* The extracted stog takes the same steps as the paper's. */
START_TEST(approximations_are_exact) {
    const bool extracted = _i == 1;
    size_t rows = 0;
    const char *row[MOST_COLUMNS];
    for (char *table = read_table("tests/cases/reductions.tsv"); next_row(&table, row);) {
        if (extracted && !text_starts_with(row[1], "stog "))
            continue;
        if (!is_sampled(rows++))
            continue;
        const char *out =
            output_of(ifp("reduce proofs/%s.yaml %s --steps %s --depth %s --core",
                          extracted ? "gray" : "stages", shell_quote(row[1]), row[2], row[3]));
        ck_assert_msg(text_equal(without_spaces(out), row[4]), "%s at %s", row[1], row[2]);
    }
    ck_assert_uint_ge(rows, 40);
}
END_TEST

static const char *const STAGES[] = {"raw", "simplified", "fused"};

START_TEST(gray_digits_are_the_itinerary) {
    size_t rows = 0;
    const char *row[MOST_COLUMNS];
    for (char *table = read_table("tests/cases/gray.tsv"); next_row(&table, row); rows++) {
        const char *out =
            output_of(ifp("stog %s --digits %zu --stage %s", row[0], strlen(row[1]), STAGES[_i]));
        for (const char *expected = row[1]; *expected; expected++) {
            const uint32_t digit = utf8_next(&out);
            ck_assert_msg(*expected == '?' || digit == (uint32_t)*expected, "%s", row[0]);
        }
        ck_assert_int_eq(*out, '\n');
    }
    ck_assert_uint_ge(rows, 9);
}
END_TEST

static const char *const EXAMPLE_3[][2] = {
    {"1...", "R : L : L : L : L : …\n"},
    {"0:1...", "R : R : R : L : L : …\n"},
    {"1:0...", "R : ⊥ : R : L : L : …\n"},
    {"0...", "⊥ : R : L : L : L : …\n"},
};

START_TEST(the_extracted_stog_does_example_3) {
    for (int stage = 0; stage < 2; stage++) {
        const char *arguments = text_format(test_arena(), "gray 'stog (%s)' --digits 5 --stage %s",
                                            EXAMPLE_3[_i][0], STAGES[stage]);
        ck_assert_str_eq(output_of(ifp("reduce %s --steps 100000", arguments)), EXAMPLE_3[_i][1]);
        ck_assert_str_eq(output_of(ifp("run %s", arguments)), EXAMPLE_3[_i][1]);
    }
}
END_TEST

/* The arguments, all of stdout, and part of stderr or NULL if that is empty. */
static const char *const OUTPUTS[][3] = {
    {"reduce stages 'stog (1:0...)' --trace --digits 3 --steps 50",
     "n=3   ⊥ : ⊥\nn=6   ⊥ : ⊥ : ⊥\nn=9   R : ⊥ : ⊥ : …\nn=34  R : ⊥ : R : …\n",
     "digit 1: comes back to itself and never finishes"},
    {"reduce stages 'stog (1...)' --digits 2 --steps 9", "⊥ : ⊥ : …\n",
     "digits 0, 1: still running"},
    {"reduce stages 'plus L (nat 1)' --trace --core", "n=5   Right(bot)\nn=10  Right(Left(Nil))\n"},
    {"reduce stages 'stog (1...)' --steps 3 --term", "sgh (1...) : stog (sgt (1...))\n", "running"},
    {"reduce stages 'Pair(inv L, sd 1/3)' --steps 1 --term --core",
     "Pair(case Left(Nil) of {Left(x0) -> Right(Nil); Right(x0) -> Left(Nil)}, sd 1/3)\n",
     "running"},
    {"reduce stages 'L...' --steps 1e9 --term --digits 2", "L : L : …\n", "not shown"},
    {"reduce stages '(\\x. x x) (\\x. x x)' --steps 1e99", "⊥\n", "never finishes"},
    {"reduce stages 'stog (0...)' --steps 1e30 --digits 2", "⊥ : R : …\n", "digit 0: comes back"},
    {"reduce stages 'rec (\\f x. f (Left(x))) Nil : R...' --steps 1e30 --digits 2", "? : R : …\n",
     "digit 0: not known"},
    {"reduce stages 'L...' --steps 9 --depth 0 --core", "bot\n"},
    {"run stages 'plus (nat 200) (nat 300)'", "500\n"},
    {"run stages 'sd -1/3' --digits 3 --ascii", "-1 : 1 : -1 : ...\n"},
    {"run stages 'L...' --depth 2 --core", "Pair(Left(bot), Pair(bot, bot))\n"},
    {"run stages 'L : (\\x. x x) (\\x. x x) : Nil'", "L : ⊥ : Nil\n", "digit 1: comes back to"},
    {"run stages 'L : inv Nil'", "L : ⊥\n", "the stream from digit 1 on: stuck"},
    {"run stages inv", "⊥\n", "the value: a function"},
    {"run stages 'sgh (0...)'", "⊥\n", "the value: comes back to itself and never finishes"},
    {"run stages 'plus (nat 1000000000) (nat 22500)'", "1000022500\n"},
    {"run stages 'plus L (nat 22500) : nat 30000 : Nil'", "22500 : 30000 : Nil\n"},
    {"run stages 'plus bot (nat 2)'", "Right(Right(⊥))\n", "1 part of the value: stuck"},
    {"run stages 'nat 2' --core", "Right(Right(Left(Nil)))\n"},
    {"reduce stages 'plus (nat 1) (nat 22500)' --steps 1e30", "22501\n"},
    {"run stages 'Pair(L, Pair(R, (L : R) : Pair(L, R)))' --digits 9",
     "(L, R, (L : R) : (L, R))\n"},
    {"run stages 'L : Pair(R, Pair(L, R))'", "L : (R, L, R)\n"},
    {"stog 1/3 --digits 1 --core", "Pair(Right(Nil), bot)\n"},
};

START_TEST(commands_print_values_and_explain_bottoms) {
    const Result result = ifp("%s", OUTPUTS[_i][0]);
    ck_assert_str_eq(output_of(result), OUTPUTS[_i][1]);
    if (OUTPUTS[_i][2])
        ASSERT_CONTAINS(result.err, OUTPUTS[_i][2]);
    else
        ck_assert_str_eq(result.err, "");
}
END_TEST

START_TEST(more_work_finds_more) {
    const char *slow =
        "run stages 'rec (\\f n. case n of {L -> R; Right(m) -> f m}) (nat 250000000)'";
    ck_assert_str_eq(output_of(ifp("%s", slow)), "⊥\n");
    ck_assert_str_eq(output_of(ifp("%s --work 4", slow)), "R\n");
}
END_TEST

START_TEST(stog_reports_its_input_interval_and_check) {
    const char *out = output_of(ifp("stog 1:0... --digits 6"));
    ck_assert(text_starts_with(out, "R⊥RLLL\nsigned    1:0:0:0:0:…  (5 digits used)\n"
                                    "interval  [15/32, 17/32]\nx         1/2\n"));
    ASSERT_CONTAINS(out, "extracted from the proof");
    ASSERT_CONTAINS(out, "6 of 6 digits agree");
    ASSERT_CONTAINS(out, "3  L  ✓  t^3(x) = −1 < 0");
    ASSERT_CONTAINS(output_of(ifp("stog -1 --stage fused")), "written by hand");
    ASSERT_CONTAINS(output_of(ifp("stog 0.$(printf %%03000d 7) --digits 99")), "99 of 99");
}
END_TEST

static const struct {
    const char *arguments;
    int status;
    const char *message;
} REFUSALS[] = {
    {"stog 3/2", 1, "<input>:1:1: error: 3/2 is outside [−1, 1]"},
    {"stog 1:0:1", 1, "a stream ends with what repeats"},
    {"stog pi", 1, "not a fraction, a decimal or a digit stream"},
    {"run stages 'stgo (1...)'", 1, "did you mean stog?"},
    {"reduce stages 'stog (1...)' --steps 900 --term --core", 1, "passes the limit"},
    {"reduce stages Nil", 2, "needs --steps"},
    {"run stages Nil --work 0", 2, "--work needs"},
};

START_TEST(bad_requests_are_refused) {
    const Result result = ifp("%s", REFUSALS[_i].arguments);
    ck_assert_int_eq(result.status, REFUSALS[_i].status);
    ck_assert_str_eq(result.out, "");
    ASSERT_CONTAINS(result.err, REFUSALS[_i].message);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, approximations_are_exact, 0, 2);
    ADD_TABLE_TEST(tests, gray_digits_are_the_itinerary, STAGES);
    ADD_TABLE_TEST(tests, the_extracted_stog_does_example_3, EXAMPLE_3);
    ADD_TABLE_TEST(tests, commands_print_values_and_explain_bottoms, OUTPUTS);
    add_costly_test(tests, more_work_finds_more);
    tcase_add_test(tests, stog_reports_its_input_interval_and_check);
    ADD_TABLE_TEST(tests, bad_requests_are_refused, REFUSALS);
}
