/* A proof file with all that it imports: checked, extracted, simplified and type-checked. */
#ifndef IFP_LOAD_THEORY_H
#define IFP_LOAD_THEORY_H

#include "core/extract/extract.h"
#include "core/logic/parse.h"
#include "core/program/parse.h"
#include "core/prove/laws.h"
#include "core/prove/prover.h"

enum { FORMAT_VERSION = 1 };

typedef struct TheoryFile TheoryFile;

/* What every declaration has. */
typedef struct Entry {
    const char *name;
    const char *note; /* may be NULL */
    Location where;
    const TheoryFile *file;
} Entry;

/* One of the two is NULL. */
typedef struct Defined {
    Entry entry;
    const Definition *definition;
    const Function *abbreviation;
} Defined;

/* A sort that is declared by its constructors. */
typedef struct Data {
    Entry entry;
    const Sort *sort;
} Data;

/* The built-in axiom of stability has no file and no place. */
typedef struct Axiom {
    Entry entry;
    const Fact *fact;
    const Law *law; /* NULL if it is taken on trust */
} Axiom;

typedef VECTOR(const Axiom *) Axioms;

typedef struct Theorem {
    Entry entry;
    const Fact *fact;                         /* its proof has a hole for each faulty step */
    size_t holes, faults;                     /* `todo` steps, and steps that are wrong */
    Goals goals;                              /* what those leave open, for attempt_step */
    size_t first_diagnostic, diagnostics_end; /* its stretch of Theory.diagnostics */
    const struct Theorem *unchecked_lemma;    /* one that it cites and that does not check */
    Axioms axioms, laws;                      /* all that it rests on, in order of first use */
    uint32_t rifp_axioms;                     /* a bit for each RifpAxiom that it rests on */
    bool checks;
    bool is_sound;              /* see sound.h */
    const Global *program;      /* NULL unless it checks and is of IFP */
    const Global *partial;      /* else its unproved program, if the theory has those */
    bool too_large_to_simplify; /* then both stages are the raw program */
    size_t marks;               /* what it is worth, if it is an exercise */
} Theorem;

typedef struct HandWritten {
    Entry entry;
    const Global *program;
} HandWritten;

/* Its name is its text. */
typedef struct Example {
    Entry entry;
    const Program *program;
} Example;

struct TheoryFile {
    const Source *source;
    const char *title, *note; /* may be NULL */
    bool is_rifp;
    VECTOR(const TheoryFile *) imports;
    VECTOR(const Defined *) definitions;
    VECTOR(const Data *) data;
    Axioms axioms, laws;
    VECTOR(const Theorem *) theorems;
    VECTOR(const char *) unread; /* the keys of theorems too faulty to be among those */
    VECTOR(const HandWritten *) programs;
    VECTOR(const Example *) examples;
};

typedef struct Theory {
    Arena arena;
    Diagnostics diagnostics; /* none if and only if everything checks */
    Logic logic;
    Kernel kernel;
    Prover prover;
    Extractor extractor;
    Signature signature;
    NameTable defined, axioms, theorems; /* by name: Defined, Axiom and Theorem */
    NameTable homes; /* a declared function or any predicate → its TheoryFile */
    const Axiom *stability;
    ProgramScope programs;
    VECTOR(const TheoryFile *) files;   /* each after its imports */
    const TheoryFile *main;             /* the file asked for; NULL if it is not even YAML */
    VECTOR(const char *) paths;         /* of every file that was looked at, readable or not */
    VECTOR(const Diagnostic *) hidings; /* a warning for each file that hides a bundled one */
    bool is_partial;                    /* see theory_load_partial */
} Theory;

/* `name` is a path, or the name of a file in the folder `library`, with or without ".yaml".
 * There is always a result, with as much in it as could be read. */
Theory *theory_load(const char *name, const char *library);
/* The same for text in memory, as if it were the file at `path`. */
Theory *theory_load_bytes(const char *path, const char *bytes, size_t length, const char *library);
/* As theory_load, with the same diagnostics. But a theorem that does not check has a partial
 * program under its name, and the programs and examples that use one are read too. */
Theory *theory_load_partial(const char *name, const char *library);
void theory_free(Theory *theory);

/* Where theory_load would look for `name`, or NULL if nothing is there. */
const char *theory_locate(Arena *arena, const char *name, const char *library);

/* The diagnostics that are not holes. */
size_t theory_error_count(const Theory *theory);
/* "1 error, 2 holes" */
const char *theory_fault_counts(Arena *arena, const Theory *theory);

const Theorem *theory_theorem(const Theory *theory, const char *name);
/* Its program, proved or not; NULL if it has neither. */
const Global *theorem_any_program(const Theorem *theorem);
const Derivation *theorem_proof(const Theorem *theorem);
/* Whether it goes beyond IFP: when or conc is in its proof, or in that of a lemma. */
bool theorem_is_concurrent(const Theorem *theorem);
/* "checked, no axioms", "2 holes" and so on. With `name_axioms` it lists them. */
const char *theorem_status(Arena *arena, const Theorem *theorem, bool name_axioms);

#endif
