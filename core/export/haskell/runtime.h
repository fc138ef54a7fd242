/* The Haskell that every exported module has. names.c reserves its names. */
#ifndef IFP_EXPORT_HASKELL_RUNTIME_H
#define IFP_EXPORT_HASKELL_RUNTIME_H

/* The fixed text before and after the programs. */
extern const char HASKELL_PREAMBLE[], HASKELL_MAIN[];
/* For a module that has the type of Amb. */
extern const char HASKELL_RACES[];

#endif
