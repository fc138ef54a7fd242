/* Theories and formulas for tests. They last as long as the test. */
#ifndef IFP_TESTS_THEORIES_H
#define IFP_TESTS_THEORIES_H

#include "core/load/theory.h"

/* The text of a file called t.yaml, faulty or not. It may import bundled files. */
Theory *theory_of(const char *text);
/* The same, but it must check. */
Theory *checked_theory(const char *text);
/* A path, or the name of a bundled file. It must check. */
Theory *checked_file(const char *name);
/* Every message, as ifp prints it. */
const char *faults_text(const Diagnostics *diagnostics);
/* The source text that the first fault points at. */
const char *culprit_text(const Diagnostics *diagnostics);
/* The program of a theorem that must have one. */
const Global *program_named(const Theory *theory, const char *name);
/* It must parse. */
const Program *program_in(const ProgramScope *scope, const char *text);
/* What `ifp run --core` prints. */
const char *value_text(const Program *program, Stage stage, size_t depth);
/* The text with `new` for each `old`, of which there must be one. */
const char *replaced(const char *text, const char *old, const char *new);

/* A language to speak in: the sort list, with nil, cons and length; the functions c and f; the
 * constants A, B, C, P, Q, R and Sorted; the variables X, Y and Z; and a few definitions. */
extern const char SAMPLE_LANGUAGE[];

/* That language, with the real variables x, y and z and the list l in scope. */
typedef struct Sample {
    Theory *theory;
    Logic *logic;
    Kernel *kernel;
    const VariableScope *scope;
} Sample;

const Sample *sample(void);
Parser sample_parser(const char *text, Diagnostics *diagnostics);
/* Each must parse. */
const Term *term_of(const char *text);
const Formula *formula_of(const char *text);
const Predicate *predicate_of(const char *text);

#endif
