/* Graphviz reads what `export dot` writes as the derivation, and nothing else. */
#include "core/export/export.h"
#include "tests/support/exports.h"
#include "tests/support/shell.h"
#include "tests/support/suite.h"

/* Returns the path of the graph. */
static const char *compare_with_graphviz(const char *path) {
    Theory *theory = theory_load(path, "proofs");
    size_t nodes = 0;
    size_t edges = 0;
    for (size_t i = 0; i < theory->main->theorems.count; i++) {
        const Derivations all =
            derivation_nodes(test_arena(), theorem_proof(theory->main->theorems.items[i]));
        nodes += all.count;
        for (size_t k = 0; k < all.count; k++)
            edges += inference(all.items[k])->premise_count;
    }
    theory_free(theory);
    const char *graph = exported("graph.dot", "dot %s", shell_quote(path));
    const Result drawn = shell("dot -Tplain %s", graph);
    ck_assert_uint_eq(count_occurrences(output_of(drawn), "\nnode "), nodes);
    ck_assert_uint_eq(count_occurrences(drawn.out, "\nedge "), edges);
    ck_assert_str_eq(drawn.err, "");
    return graph;
}

START_TEST(bundled_files_are_drawn) {
    compare_with_graphviz(bundled_path((size_t)_i));
}
END_TEST

START_TEST(hostile_names_and_notes_stay_text) {
    compare_with_graphviz(file_of_all_characters());
    const char *picture = output_of(shell("dot -Tsvg %s", compare_with_graphviz(hostile_file())));
    ASSERT_CONTAINS(picture, "\\N \\l &amp;lt; &lt;b&gt;");
    ASSERT_CONTAINS(picture, "&quot;]; x &#45;&gt; y");
}
END_TEST

START_TEST(a_tooltip_keeps_its_backslashes) {
    const char *graph =
        exported("graph.dot", "dot %s",
                 shell_quote(scratch_file("tip.yaml",
                                          "ifp: 1\ntheorems:\n  t: {statement: 0 = 0, proof: "
                                          "{refl: , note: '\\N \\G \\L \\E \\n \\l \\\\ \\'}}\n")));
    ASSERT_CONTAINS(output_of(shell("dot -Tsvg %s", graph)),
                    "title=\"\\N \\G \\L \\E \\n \\l \\\\ \\\"");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_tooltip_keeps_its_backslashes);
    tcase_add_test(tests, hostile_names_and_notes_stay_text);
    tcase_add_loop_test(tests, bundled_files_are_drawn, 0, (int)bundled_count());
}
