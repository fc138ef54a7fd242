/* Who waits for whom in the main view, the streams view, and the explorer beyond stog. */
#include "tests/support/screen.h"
#include "tests/support/suite.h"

static const struct {
    int width;
    const char *arguments, *keys;
    const char *shows[3];
} SCREENS[] = {
    {80,
     "average.yaml",
     "n n n n",
     {"step 124", "‹ digit 3 of q", "5 settle ×4 ‹ add_digits ‹ p[3]"}},
    {160, "average.yaml", "n n n n", {"step 124", "settle ×3 ‹ add_digits ‹ digit 3 of q", "case"}},
    {80, "gray.yaml", "n n n", {"step 95", "sgh ‹ minus ‹ input digit 4", "sgh ‹ sgt ‹ minus"}},
    {80, "gray.yaml --ascii", "n n n", {"step 95", "sgh < minus < input digit 4", "sgt x2"}},
    {80, "gray.yaml", "n n n r", {"raw", "aib ‹ sgh ‹ sgt ×5 ‹ input[0]", "step 95"}},
    {80, "gray.yaml", "n n n BTab j Enter", {"Term at digit 4", "sgh ‹ sgt ‹ minus ‹ sgt", "Next"}},
    {160,
     "gray.yaml -e 'stog (sd 0.7)'",
     ": 1 e 1 3 Enter",
     {"step 10000000000000", "▶40 sgh ‹", "sgt ×6 ‹ minus ‹ input"}},
    {80,
     "reals.yaml -e 'plus (nat 1) (plus (nat 2) (nat 3))'",
     "Right",
     {"step 1", "root plus ×2", "⊥"}},

    {80,
     "gray.yaml",
     "n n n X",
     {"p             = 1/2     1  0  0  0  ∙", "sgt (sgt p)   = 1       1  1  ∙",
      "stog p        = 1/2     R  ⊥  R  L  ⊥"}},
    {80, "gray.yaml", "n n n X p", {"step 34", "sgt (sgt p)   = 1       1  ∙", "R  ⊥  R  ⊥"}},
    {80, "gray.yaml", "n n n r X", {"sgt p         = 0", "sgt (sgt p)   = 1", "sgt^3 p"}},
    {80,
     "average.yaml",
     "X n n n n",
     {"p             = 1/3     1 −1  1 −1  ∙", "q             = −5/7   −1 −1  0  1  ∙",
      "average p q   = −4/21   0 −1  0  1  ⊥"}},
    {80,
     "gray.yaml -e 'stog_fused (minus (sd 0.7))'",
     "X 2 3 0 Right",
     {"= −7/10", "stog_fused (tail^3 (minus p))    ∈ [5/16, 7/16]", "−0.703 ± 0.009"}},
    {80,
     "gray.yaml -e 'stog (sd 0.7)'",
     ": 1 e 1 3 Enter X l",
     {"step 10000000000000", "number    4  5", "sgt^9 p       = 3/5    −1  0  1  0"}},
    {80, "gray.yaml -e 'stog one'", "n n n X", {"1  and so on", "sgt one ", "= −1"}},
    {80,
     "reals.yaml -e 'rec (λf n. n : f (plus n n)) (nat 1)'",
     "X 9 9 Right",
     {"step 99", "1   2   4   8  ≥4", "… 15"}},
    {80, "gray.yaml -e 'nh (L:R...)'", "n x", {"q         L  R│ R", "[0, 1/2]", "2 read"}},
    {80, "gray.yaml -e 'sgh (0:0:bot)'", "9 9 Right", {"step 99", "root stuck:", "sgh"}},
    {80, "logic.yaml", "X", {"Streams", "has made no stream", "X to go back"}},

    {80,
     "average.yaml",
     "n n n n x",
     {"x = −4/21. The signed digits pin it to [−1/4, −1/8].", "∈ [−3/8, −1/8]", "4 read"}},
    {80, "average.yaml", "x I >", {"average (sd 1/3) (sd −313/448)", "q ●", "x = −491/2688"}},
    {80, "average.yaml", "x j", {"average (0:", ") (sd -5/7)", "x = −37/84"}},
    {80,
     "gray.yaml -e 'stog (minus (1...))'",
     "x n n",
     {"Explorer • stog (minus (1...))", "x = −1. The Gray digits pin it to [−1, −1/2]", "t^i(x)"}},
    {80, "gray.yaml -e 'minus (sd 1/3)'", "x n n", {"x = −1/3.", "[−1/2, 0]", "result"}},
    {80,
     "gray.yaml -e 'stog_fused (minus (sd 0.7))'",
     "x n",
     {"The Gray digits pin the result: ∈ [−1, 0]", "so far", "1 read"}},
    {80, "gray.yaml -e one", "x n >", {"x = 1.", "[0, 1]", "Only an input such as"}},
    {80,
     "gray.yaml -e 'sgh (1...)'",
     "x",
     {"needs a stream of signed or Gray digits", "Reduction • sgh (1...)", "step 0"}}};

START_TEST(the_screen_says_what_waits_and_what_is_read) {
    screen_start(SCREENS[_i].width, SCREENS[_i].width * 3 / 10, "\"$IFP\" %s",
                 SCREENS[_i].arguments);
    AWAIT("? help");
    press(SCREENS[_i].keys);
    for (size_t i = 0; i < COUNT_OF(SCREENS[_i].shows); i++)
        AWAIT(SCREENS[_i].shows[i]);
}
END_TEST

START_TEST(the_streams_play_along) {
    screen_start(80, 24, "\"$IFP\" gray.yaml -e 'stog (sd 1/3)'");
    AWAIT("? help");
    press("X + + + Space");
    AWAIT("sgt^3 p       = 1/3     1 −1  1");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, the_screen_says_what_waits_and_what_is_read, SCREENS);
    tcase_add_test(tests, the_streams_play_along);
}
