#include "tests/support/exports.h"

#include "tests/support/shell.h"
#include "tests/support/suite.h"

#include <glob.h>

static const glob_t *bundled_files(void) {
    static glob_t found;
    if (!found.gl_pathc) {
        glob("proofs/*.yaml", 0, NULL, &found);
        glob("proofs/exercises/*.yaml", GLOB_APPEND, NULL, &found);
        glob("proofs/solutions/*.yaml", GLOB_APPEND, NULL, &found);
    }
    return &found;
}

/* At least one, so that a test of none fails. */
size_t bundled_count(void) {
    return bundled_files()->gl_pathc ? bundled_files()->gl_pathc : 1;
}

const char *bundled_path(size_t index) {
    ck_assert_uint_lt(index, bundled_files()->gl_pathc);
    return bundled_files()->gl_pathv[index];
}

const char HOSTILE_TEXT[] =
    "-} {-# BAD #-} \"]; x -> y \\N \\l &lt; <b> \\input{x} \\end{document} "
    "^^5cbad % $ & # _ ~ ` | \x1b[31m\r\a\xc2\x85\xe2\x80\xa8 数 😀 é ß Ж\n"
    "(assert false) main = 1\n\n[end] \\";

static const char HOSTILE_THEORY[] =
    "ifp: 1\n"
    "title: &text \"%s\"\n"
    "note: *text\n"
    "sorts: [Real_, int]\n"
    "functions: {ite: [int, real], true: [int], 数: [real]}\n"
    "predicates: {Bool: [int]}\n"
    "variables: {Ж: [real]}\n"
    "definitions:\n"
    "  - define: Either(x) :=mu (x = 0 or x = 1) or Either(x - 1)\n"
    "    note: *text\n"
    "  - Main'{Ж}(x) :=mu Ж(x) or Main'{Ж}(x - 1)\n"
    "  - ℕ_1(é) :=nu (é = 0 or é = 1) and ℕ_1(é) and ℕ_1(é)\n"
    "axioms:\n"
    "  assert:\n"
    "    statement: Bool(true)\n"
    "    note: *text\n"
    "theorems:\n"
    "  data:\n"
    "    statement: forall let par. let < ite(true) -> par = 数 -> Bool(true) and let <= "
    "ite(true)\n"
    "    note: *text\n"
    "    proof: [{fix: let par, note: *text}, assume: where _u, arith: assert]\n"
    "  main:\n"
    "    statement: Either(0)\n"
    "    proof: [apply: cl Either 0, left, left, refl]\n"
    "  x′{Ж}:\n"
    "    statement: forall ß₁. Ж(ß₁) -> Ж(ß₁) -> Main'{Ж}(ß₁)\n"
    "    proof: [fix: ß₁, assume: instance 文字, apply: \"cl Main'{Ж} ß₁\", left, 文字]\n"
    "  node:\n"
    "    statement: Main'{Either}(0)\n"
    "    proof: x′{Either} 0 main main\n"
    "programs:\n"
    "  view type then:\n"
    "    program: Pair(type, then)\n"
    "    note: *text\n"
    "  example1 fst_ ǆ: view ǆ fst_\n"
    "examples:\n"
    "  - run: example1 main node\n"
    "    note: *text\n"
    "  - (\\ßx. ßx) data\n";

const char *hostile_file(void) {
    Buffer quoted = {.arena = test_arena()};
    for (const char *cursor = HOSTILE_TEXT; *cursor;)
        buffer_format(&quoted, "\\U%08X", (unsigned)utf8_next(&cursor));
    return scratch_file("a \"b\" \\input{c}%$\x1b[2J\n\xff-}.yaml",
                        text_format(test_arena(), HOSTILE_THEORY, buffer_text(&quoted)));
}

const char *file_of_all_characters(void) {
    static const uint32_t ranges[][2] = {{1, 0x52F}, {0x1D00, 0x27FF}, {0xFFF0, 0x1000F}};
    Buffer text = {.arena = test_arena()};
    buffer_add(&text, "ifp: 1\ntitle: &all \"");
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        for (uint32_t character = ranges[i][0]; character <= ranges[i][1]; character++)
            buffer_format(&text, "\\U%08X x^(\\U%08X) ", character, character);
    buffer_add(&text, "\"\nnote: *all\n");
    return scratch_file("all.yaml", buffer_text(&text));
}

const char *exported(const char *file_name, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = output_of(ifp("export %s", text_vformat(test_arena(), format, arguments)));
    va_end(arguments);
    assert_no_controls(text);
    return scratch_file(file_name, text);
}

void assert_no_controls(const char *text) {
    while (*text) {
        const uint32_t character = utf8_next(&text);
        /* An assertion that holds still costs Check a system call. */
        if (character != '\n' && character_is_control(character))
            ck_abort_msg("U+%04X comes before: %.200s", (unsigned)character, text);
    }
}

size_t count_occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (text = strstr(text, part); text; text = strstr(text + strlen(part), part))
        count++;
    return count;
}
