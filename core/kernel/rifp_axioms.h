/* The axioms of RIFP (Sect. 3.4). They are true in the domain D, and trusted. */
#ifndef IFP_KERNEL_RIFP_AXIOMS_H
#define IFP_KERNEL_RIFP_AXIOMS_H

#include "core/logic/rifp.h"

typedef enum RifpAxiom {
    AXIOM_CASE,
    AXIOM_CASE_STUCK,
    AXIOM_BETA,
    AXIOM_APPLY_STUCK,
    AXIOM_EXTENSIONALITY,
    AXIOM_LAMBDA,
    AXIOM_FORMS,
    AXIOM_DISTINCT,
    AXIOM_REC,
    AXIOM_SCOTT,
    AXIOM_BOTTOM,
    AXIOM_UNROLL,
    AXIOM_UNIQUE,
    AXIOM_UNIT,
    AXIOM_PRODUCT,
    AXIOM_SUM,
    AXIOM_ARROW,
    AXIOM_GENERATED,
    AXIOM_RACE,
    AXIOM_CLASSICAL,
    AXIOM_BISIMILAR,
    AXIOM_DEFINITION,
    AXIOM_COUNT
} RifpAxiom;

/* What picks an instance of a schema. The other axioms are closed formulas. */
typedef enum Pick { PICK_NOTHING, PICK_PROGRAM, PICK_TYPE, PICK_PREDICATE } Pick;

typedef struct AxiomUse {
    RifpAxiom axiom;
    const Term *term;
    const Predicate *predicate;
} AxiomUse;

typedef struct AxiomInfo {
    const char *name;   /* by which a proof cites it */
    const char *number; /* in the paper */
    /* NULL if the instance does not fit, and then: */
    const Formula *(*state)(Logic *logic, AxiomUse use);
    Pick pick;
    const char *needs;
} AxiomInfo;

const AxiomInfo *rifp_axiom(RifpAxiom axiom);

#endif
