/* .ci/rings, which `make lint` runs, on small trees of objects made for the purpose. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

/* Each word FROM:TO is a file that calls a function of another. */
static Result check_tree(const char *calls) {
    scratch_file("make-objects", "set -e\n"
                                 "for call; do\n"
                                 "    from=${call%:*} to=${call#*:}\n"
                                 "    mkdir -p ${from%/*} ${to%/*}\n"
                                 "    echo \"void in_${to##*/}(void) {}\" >$to.c\n"
                                 "done\n"
                                 "for call; do\n"
                                 "    from=${call%:*} to=${call#*:}\n"
                                 "    echo \"void in_${to##*/}(void); void ${from##*/}_${to##*/}"
                                 "(void) { in_${to##*/}(); }\" >>$from.c\n"
                                 "done\n"
                                 "for file in $(find . -name '*.c'); do\n"
                                 "    cc -c $file -o ${file%.c}.o\n"
                                 "done\n");
    const char *folder = shell_quote(scratch_folder());
    output_of(shell("cd %s && sh make-objects %s", folder, calls));
    return shell("rings=$PWD/.ci/rings; cd %s && sh \"$rings\" . $(find . -name '*.o' | sort)",
                 folder);
}

static const struct {
    const char *calls, *faults;
} TREES[] = {
    {"tui/app/a:tui/views/b tui/views/b:tui/model/c tui/views/b:tui/screen/d", ""},
    {"tui/app/a:tui/app/b tui/app/b:tui/app/c tui/app/c:tui/app/a tui/app/d:tui/app/a", ""},
    {"core/x/a:core/x/b core/x/b:core/x/c core/x/c:core/x/d core/x/d:core/x/a", ""},
    {"tui/app/a:tui/app/b tui/app/b:tui/app/c tui/app/c:tui/app/d tui/app/d:tui/app/a",
     "rings: a ring in tui has 4 files, and may have 3: tui/app/a.c tui/app/b.c tui/app/c.c "
     "tui/app/d.c\n"
     "    tui/app/a.c needs tui/app/b.c: in_b\n    tui/app/b.c needs tui/app/c.c: in_c\n"
     "    tui/app/c.c needs tui/app/d.c: in_d\n    tui/app/d.c needs tui/app/a.c: in_a\n"},
    {"core/x/a:core/x/y/b core/x/y/b:core/x/a core/x/a:core/z/c",
     "rings: a ring of 2 files crosses a folder: core/x/a.c core/x/y/b.c\n"
     "    core/x/a.c needs core/x/y/b.c: in_b\n    core/x/y/b.c needs core/x/a.c: in_a\n"},
    {"tui/model/a:tui/app/b tui/model/a:tui/screen/c tui/model/a:tui/views/d",
     "rings: tui/model may not use tui/app, but tui/model/a.c needs tui/app/b.c: in_b\n"
     "rings: tui/model may not use tui/screen, but tui/model/a.c needs tui/screen/c.c: in_c\n"
     "rings: tui/model may not use tui/views, but tui/model/a.c needs tui/views/d.c: in_d\n"},
    {"tui/views/a:tui/app/b",
     "rings: tui/views may not use tui/app, but tui/views/a.c needs tui/app/b.c: in_b\n"},
};

START_TEST(each_fault_is_named_with_its_symbols) {
    const Result result = check_tree(TREES[_i].calls);
    ck_assert_str_eq(result.err, TREES[_i].faults);
    ck_assert_int_eq(result.status, *TREES[_i].faults ? 1 : 0);
}
END_TEST

START_TEST(a_missing_object_fails_the_check) {
    ck_assert_int_ne(shell("sh .ci/rings . %s", shell_quote(in_scratch("none.o"))).status, 0);
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, each_fault_is_named_with_its_symbols, TREES);
    tcase_add_test(tests, a_missing_object_fails_the_check);
}
