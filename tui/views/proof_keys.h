/* The keys that move through proofs. */
#ifndef IFP_TUI_VIEWS_PROOF_KEYS_H
#define IFP_TUI_VIEWS_PROOF_KEYS_H

#include "tui/views/keys.h"

/* For every view of the proof. */
extern const KeyGroup PROOF_KEYS;
/* These hold everywhere. */
extern const KeyGroup BROWSING_KEYS;

#endif
