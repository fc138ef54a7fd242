/* What the files of the loader share. */
#ifndef IFP_LOAD_LOADER_H
#define IFP_LOAD_LOADER_H

#include "core/load/file.h"
#include "core/load/theory.h"
#include "core/load/yaml.h"

/* The reading of one file. */
typedef struct Loader {
    Theory *theory;
    TheoryFile *file;
    const Node *root;
    Table drafts; /* of its programs, by node and by Global */
    Table used;   /* a Function → the name of an equation of another function that uses it */
    Rulebook *rulebook;
    BanSet forbidden; /* in the whole file */
} Loader;

/* Like theory_load, but no answer takes the place of a file that the set imports. With
 * `unfinished`, it stops before the set's own theorems, and leaves its loader there. */
Theory *theory_load_set(const char *name, const char *library, Paths answers, Loader *unfinished);

/* Opens a parser on a node's text. False, after reporting it, if the node is not such text. */
bool loader_parse(Theory *theory, const Node *node, const char *what, Parser *parser);

/* The entries of an optional top-level key. Each begins a declaration of its own. */
typedef void EntryReader(Loader *loader, const Node *node);
void loader_each(Loader *loader, const char *key, NodeKind kind, EntryReader *read);

/* An entry is its text alone, or a map of that text under `key` and a note. Returns the text. */
const Node *loader_entry(Loader *loader, const Node *node, const char *key, Entry *entry);
/* name{P, Q}, which puts P and Q in the parser's scope. */
const Token *parse_heading(Parser *parser, const Token *name);
/* Reads the key of an axiom, equation or theorem. False after reporting a fault. */
bool loader_name_fact(Loader *loader, const Node *key, Entry *entry, Predicates *parameters);
/* The same, and then its formula. NULL after reporting a fault. */
const Formula *loader_statement(Loader *loader, const Node *key, const Node *text, Entry *entry,
                                Predicates *parameters);
void report_redefinition(Theory *theory, Location where, const char *name, const Entry *earlier);

/* A sort whose name is the whole of a node. NULL after reporting a fault. */
Sort *declare_sort(Loader *loader, const Node *node);
/* Entries of `data` and of `equations`. */
void read_data(Loader *loader, const Node *node);
void read_equation(Loader *loader, const Node *node);
/* States a formula for all values of the law's variables. */
void add_law(Loader *loader, Entry entry, Law law, const Formula *formula);

/* Reads what the file forbids. That the names exist is checked once its theorems are known. */
void open_rulebook(Loader *loader);
void check_forbidden_names(Loader *loader);
Bans theorem_bans(const Loader *loader, const Node *theorem);
size_t read_marks(Diagnostics *diagnostics, const Node *theorem);

/* Sorts, functions, predicates and variables. False if one is faulty. */
bool load_symbols(Loader *loader);
void load_definitions_and_axioms(Loader *loader);
void load_theorems(Loader *loader);
/* Fills in TheoryFile.unread, however far reading has got. */
void list_unread_theorems(Loader *loader);
/* Those written by hand. */
void load_programs(Loader *loader);
void load_examples(Loader *loader);
/* Keeps a symbol that a RIFP file declares from IFP files, and returns it. */
const void *loader_own(Loader *loader, const void *symbol);
/* Lets an expression use the programs that extraction makes along the way, such as mon_G, so that
 * whatever is printed can be typed. Where a name is taken, it is theirs that changes. */
void name_auxiliary_programs(Theory *theory);

#endif
