/* The rewrites that reshape a recursive function. Each gives NULL if it does not apply. */
#ifndef IFP_EXTRACT_REWRITE_REC_H
#define IFP_EXTRACT_REWRITE_REC_H

#include "core/extract/rewriter.h"

const Program *gather_parameters(Rewriter *rewriter, const Program *program);
const Program *lift_parameters(Rewriter *rewriter, const Program *program);
const Program *make_tail_calls(Rewriter *rewriter, const Program *program);

#endif
