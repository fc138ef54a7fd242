/* How the kernel's other files make derivations. Nothing outside this folder may include it. */
#ifndef IFP_KERNEL_INFERENCE_H
#define IFP_KERNEL_INFERENCE_H

#include "core/kernel/kernel.h"

void *kernel_refuse(Kernel *kernel, const char *why);
/* `last` has its rule, context and conclusion. The premises must have that context. */
const Derivation *kernel_derive(Kernel *kernel, Inference last, const Derivation *const *premises,
                                size_t count);

#endif
