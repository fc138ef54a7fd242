/* A derivation in RIFP, written as the steps of a proof file. */
#ifndef IFP_EXPORT_RIFP_SCRIPT_H
#define IFP_EXPORT_RIFP_SCRIPT_H

#include "core/export/export.h"
#include "core/rifp/toolkit.h"

typedef struct Scribe {
    Export *export;
    const Toolkit *kit;
    Table names; /* a Fact, a program's Global or a predicate variable → its name in the file */
    NameTable taken; /* the looks of all names that the file declares */
} Scribe;

/* A name for something new, as like the wanted one as it can be. */
const char *scribe_name(Scribe *scribe, const void *thing, const char *wanted);
/* On one line, with its programs in core syntax. */
Layout scribe_layout(const Scribe *scribe, Arena *arena);
/* A line "key: 'text'". */
void scribe_entry(Scribe *scribe, int indent, const char *key, const char *text);
const char *yaml_scalar(Arena *arena, const char *text, bool in_flow);

/* Adds the facts that the steps for a derivation will cite. */
typedef VECTOR(const Fact *) Citations;
void scribe_citations(const Scribe *scribe, const Fact *lemma, Citations *cited);
/* The list of steps that prove a lemma. All that it cites must have names. */
void scribe_proof(Scribe *scribe, const Fact *lemma, int indent);

#endif
