/* What the fuzz targets share. libFuzzer calls each with inputs of its own making. */
#ifndef IFP_TESTS_FUZZ_H
#define IFP_TESTS_FUZZ_H

#include "core/load/theory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static inline void require(bool holds, const char *otherwise, const char *text) {
    if (!holds) {
        (void)fprintf(stderr, "%s: %s\n", otherwise, text);
        abort();
    }
}

/* Every message must print, and hold nothing that a terminal would obey. */
static inline void require_safe_messages(Arena *arena, const Diagnostics *diagnostics) {
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        const char *text = diagnostic_text(arena, diagnostics->list.items[i], CHARSET_UNICODE);
        for (const char *at = text; *at;) {
            const uint32_t character = utf8_next(&at);
            require(character == '\n' || !character_is_control(character),
                    "a control character is shown", text);
        }
    }
}

/* The names that formulas and programs may use. */
static inline const Theory *gray_theory(void) {
    static const Theory *theory;
    return theory = theory ? theory : theory_load("gray.yaml", "proofs");
}

#endif
