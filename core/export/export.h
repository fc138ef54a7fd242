/* A theory written for another tool: what the formats share. formats.h lists them. */
#ifndef IFP_EXPORT_EXPORT_H
#define IFP_EXPORT_EXPORT_H

#include "core/base/layout.h"
#include "core/load/theory.h"

typedef struct Export {
    Arena *arena;
    Theory *theory;
    Logic logic;                      /* the theory's, but allocating in `arena` */
    const Theorem *only;              /* NULL for the whole of the main file */
    VECTOR(const Theorem *) theorems; /* those asked for */
    VECTOR(const Example *) examples; /* of the file, or those that apply the one theorem */
    Stage stage;
    Buffer out;        /* UTF-8 */
    const char *fault; /* a limit was passed, and `out` is of no use */
    size_t work;
} Export;

/* The theory must have a main file. */
Export export_open(Arena *arena, Theory *theory, const Theorem *only, Stage stage);

/* The work that laying out one node counts as, so that the limit on work bounds its memory too. */
enum { EXPORT_COST_OF_TEXT = 100 };

/* Counts work. False once that or the memory used has passed its limit. */
bool export_spend(Export *export, size_t work);

/* The main file's title, or else its name. */
const char *export_title(const Export *export);
const char *export_stage_name(const Export *export);

/* In the order of their declarations: the main file's, unless one theorem was asked for, and
 * whichever others the export mentions or rests on. With `hints`, the axioms that the notes of an
 * unfinished theorem name are among them. */
typedef struct Vocabulary {
    VECTOR(const Defined *) definitions;
    VECTOR(const Data *) data;
    Axioms axioms, laws;
} Vocabulary;

Vocabulary export_vocabulary(Export *export, bool hints);
void print_defined(Layout *out, const Defined *defined);

/* Any text, or none, as wrapped lines that each start with `marker` and have no controls. */
void export_comment(Export *export, const char *marker, const char *text);
/* `wanted`, with a number added if it is in `taken`, which then has the result too. */
const char *take_unique_name(Arena *arena, NameTable *taken, const char *wanted);
/* "stog : S ⊆ G", on one line. */
const char *statement_text(Arena *arena, const Fact *fact);

/* A derivation's nodes, each once and after its premises. */
Derivations derivation_nodes(Arena *arena, const Derivation *derivation);
/* The label of a node's rule, with the name that it cites, uses or discharges. */
const char *inference_label(Arena *arena, const Inference *made);
/* That name alone, or NULL. */
const char *inference_name(const Inference *made);

#endif
