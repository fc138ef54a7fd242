/* The cases of the Soundness Theorem in words. Nothing here is trusted. */
#ifndef IFP_SOUNDNESS_REASONS_H
#define IFP_SOUNDNESS_REASONS_H

#include "core/kernel/kernel.h"

/* Why the code of an inference of IFP realizes its conclusion, in a sentence or two. */
const char *soundness_reason(const Derivation *derivation);

#endif
