/* The sorts of variables that are bound without one. The text is first read in rehearsal, where
 * each such variable has an open sort of its own, and sorts that must be the same are joined. One
 * that is still open at the end is real. Then the text is read in earnest. */
#ifndef IFP_LOGIC_INFER_H
#define IFP_LOGIC_INFER_H

#include "core/logic/parse.h"

typedef void Rehearsal(Parser *parser, const void *data);

/* Finds the sorts of the variables that `read` binds from here on. It reads with a copy of the
 * parser, whose faults go unheard. Text that has been rehearsed is not rehearsed again. */
void infer_sorts(Parser *parser, Rehearsal *read, const void *data);
/* For the variable that the next token binds. */
const Sort *inferred_sort(Parser *parser);
/* What a sort has turned out to be; NULL while it is open. */
const Sort *settled_sort(const Sort *sort);
/* Whether two sorts are the same. In rehearsal an open one is made so. */
bool sorts_agree(const Sort *a, const Sort *b);
bool arities_agree(Arity a, Arity b);

#endif
