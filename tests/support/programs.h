/* Programs for tests: written ones, the paper's stog, and random ones. */
#ifndef IFP_TESTS_PROGRAMS_H
#define IFP_TESTS_PROGRAMS_H

#include "core/program/parse.h"

/* minus, sgh, sgt, stog, inv, nh, stog_fused and plus, as the paper writes them. */
const ProgramScope *paper_scope(void);
/* A program in that scope, which must parse. */
const Program *program_of(const char *text);
/* On one line. */
const char *program_text(const Program *program);
/* Its core syntax, with one name for the variables of each depth: equal just for equal terms. */
const char *canonical_text(const Program *program);
/* A closed program of about this many nodes, using every form. */
const Program *random_program(uint64_t *seed, unsigned size);
/* The same, with Amb in place of some pairs and around some other parts. */
const Program *random_racing_program(uint64_t *seed, unsigned size);

#endif
