/* Identifiers that GHC accepts, whatever the names in the proof file. */
#ifndef IFP_EXPORT_HASKELL_NAMES_H
#define IFP_EXPORT_HASKELL_NAMES_H

#include "core/export/haskell/state.h"

void haskell_reserve_names(Haskell *haskell);
/* The nearest identifier, which may be taken. */
const char *haskell_spelling(Haskell *haskell, const char *name, bool capital);
/* One that is not, and from now on is. */
const char *haskell_name(Haskell *haskell, const char *name, bool capital);
/* Notes a token that no line break may split, and gives it back. */
const char *haskell_token(Haskell *haskell, const char *token);
/* Laid out so that Haskell reads it as one declaration, with a final newline. */
const char *haskell_declaration(const Haskell *haskell, const Layout *layout);

#endif
