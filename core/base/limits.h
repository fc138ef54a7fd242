/* Every bound on input and work. ifp(1) lists them under LIMITS; keep the two in step. */
#ifndef IFP_BASE_LIMITS_H
#define IFP_BASE_LIMITS_H

enum {
    MEBIBYTE = 1024 * 1024,

    LIMIT_FILE_BYTES = 4 * MEBIBYTE,
    LIMIT_FILES = 256,
    LIMIT_YAML_DEPTH = 200,
    LIMIT_YAML_NODES = 1000000, /* counting an alias as all that it stands for */
    LIMIT_ERRORS = 100,

    LIMIT_NESTING = 500, /* of the text of one formula, reference or program */
    LIMIT_ARITY = 64,
    LIMIT_NUMERAL_DIGITS = 10000,
    LIMIT_NUMBER_BITS = 200000,
    LIMIT_EXPONENT = 1024, /* the k at which 2^k is worked out */
    LIMIT_DEGREE = 64,     /* the k of x^k */

    LIMIT_FORMULA_HEIGHT = 1000, /* with abbreviations unfolded */
    LIMIT_FORMULA_SIZE = 100000,
    LIMIT_PROOF_HEIGHT = 3000,
    LIMIT_LOGIC_WORK = 5000000, /* nodes built or compared for one declaration */
    LIMIT_THEORY_BYTES = 512 * MEBIBYTE,

    LIMIT_ARITH_WORK = 3000000, /* operations on rationals in one step */
    LIMIT_ARITH_BYTES = 128 * MEBIBYTE,
    LIMIT_ARITH_SPLITS = 1000,  /* nested case splits */
    LIMIT_ARITH_TIES = 64,      /* splits made again because a max was tied */
    LIMIT_ARITH_LAWS = 200,     /* instances of the laws of equality in one step */
    LIMIT_ARITH_SURRENDERS = 3, /* steps that pass those limits, before reading stops */

    LIMIT_AUTO_WORK = 30000000, /* formulas looked at in one step */
    LIMIT_AUTO_BYTES = 128 * MEBIBYTE,
    LIMIT_AUTO_DEPTH = 6, /* rounds of instances, and proofs nested in premises */
    LIMIT_AUTO_HEIGHT = 1000,
    LIMIT_AUTO_STEPS = 20000, /* of the proof that it writes */

    LIMIT_CONSTRUCTED_TERMS = 16, /* at which one use of arith gets the laws of constructors */
    LIMIT_REWRITINGS = 200,       /* by equations, in one step */
    LIMIT_REWRITTEN_SIZE = 900,   /* symbols of a formula that they give */

    LIMIT_REDUCE_STEPS = 20000, /* of one proof by reduction, */
    LIMIT_REDUCE_CHAIN = 500,   /* at the head of one term, */
    LIMIT_REDUCE_DEPTH = 100,   /* and how far it goes into one */

    LIMIT_TREE_NODES = 1000000, /* of a soundness proof on the screen */

    LIMIT_BANS = 64,         /* names that one file forbids */
    LIMIT_MARKS = 1000,      /* for one exercise */
    LIMIT_PROOF_SECONDS = 3, /* of processor time, for one theorem of an answer that is marked */
    LIMIT_ANSWER_SECONDS = 10,

    LIMIT_PROGRAM_HEIGHT = 6000,
    LIMIT_PROGRAM_SIZE = 1000000,
    LIMIT_NATURAL = 1000000000, /* the n of nat n */
    LIMIT_SIMPLIFIER_WORK = 4000000,
    LIMIT_TYPING_WORK = 4000000,
    LIMIT_REALIZE_WORK = 200000, /* nodes, to show what realizes one formula */

    LIMIT_EXPORT_WORK = 50000000,
    LIMIT_EXPORT_BYTES = 256 * MEBIBYTE,
    LIMIT_EXPORT_TYPES = 2000, /* distinct types in one program */

    LIMIT_CALCULATION_SIZE = 500000, /* nodes of its term, shared ones counted once */
    LIMIT_SILENT_STEPS = 5000000,    /* between two of its lines */
    LIMIT_LINE_SIZE = 100000,        /* nodes of a line that is printed whole */

    LIMIT_POSITIONS = 8000000,
    LIMIT_RACES = 4096,   /* in a row at one position, each between the results of the last */
    LIMIT_SPINE = 200000, /* cases and applications around the redex of a term that is shown */
    LIMIT_INPUT_DIGITS = 5000,
    LIMIT_REAL_OPERATIONS = 32, /* in one expression such as 1/3 * sqrt(2/7) */
    LIMIT_REAL_BITS = 262144,   /* of precision, to compare two numbers with roots in them */
    LIMIT_WORK_FACTOR = 100,    /* the most that --work multiplies the rest by */
    LIMIT_REDUCER_BYTES = 160 * MEBIBYTE,
    LIMIT_POSITION_BYTES = 32 * MEBIBYTE, /* of those, for one position */
    LIMIT_INQUIRY_BYTES = 96 * MEBIBYTE,  /* for the reducer's proofs that a position is ⊥ */
    LIMIT_INQUIRY_WORK = 100000000,       /* lazy steps for one such proof */
    LIMIT_LAZY_WORK = 400000000,          /* lazy steps for one position */
    LIMIT_HEAP_BYTES = 1024 * MEBIBYTE
};

#endif
