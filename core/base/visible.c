/* Respelling text for a terminal: see text_visible in text.h. */
#include "core/base/text.h"

#include <string.h>

/* Formulas and programs respelt by this table can be read back. Longer entries come first. */
static const struct {
    const char *unicode, *ascii;
} ASCII_SPELLINGS[] = {
    {"∀⁺", "All+"},  {"∀⁻", "All-"},   {"∃⁺", "Ex+"},   {"∃⁻", "Ex-"},    {"∧⁺", "And+"},
    {"∧⁻", "And-"},  {"∨⁺", "Or+"},    {"∨⁻", "Or-"},   {"→⁺", "Imp+"},   {"→⁻", "Imp-"},
    {"⇝ᵖ", "~>p"},   {"_⊥", "_bot"},   {" ∈ ", " in "}, {"∀", "forall "}, {"∃", "exists "},
    {"∧", "and"},    {"∨ⁿᶜ", "or_nc"}, {"∨", "or"},     {"¬", "not "},    {"→", "->"},
    {"↔", "<->"},    {"←", "<-"},      {"⇒", "=>"},     {"⇝", "~>"},      {"⇓", "evaluates to"},
    {"≤", "<="},     {"≥", ">="},      {"≠", "!="},     {"≈", "~"},       {"∈", " in "},
    {"⊆", "subset"}, {"∩", "meet"},    {"∪", "join"},   {"⊢", "|-"},      {"⊑", "[="},
    {"−", "-"},      {"·", "*"},       {"×", "x"},      {"∘", "o"},       {"λ", "\\"},
    {"μ", "mu"},     {"ν", "nu"},      {"ω", "w"},      {"τ", "tau"},     {"Φ", "Phi"},
    {"Γ", "Gamma"},  {"Ω", "Omega"},   {"α", "a"},      {"β", "beta"},    {"η", "eta"},
    {"⊥", "bot"},    {"…", "..."},     {"′", "'"},      {"‘", "'"},       {"’", "'"},
    {"“", "\""},     {"”", "\""},      {"–", "-"},      {"—", "--"},      {"⟨", "<"},
    {"⟩", ">"},      {"ℕ", "N"},       {"ℤ", "Z"},      {"ℚ", "Q"},       {"∞", "inf"},
    {"₀", "0"},      {"₁", "1"},       {"₂", "2"},      {"₃", "3"},       {"₄", "4"},
    {"₅", "5"},      {"₆", "6"},       {"₇", "7"},      {"₈", "8"},       {"₉", "9"},
    {"↑", "^"},      {"↓", "v"},       {"›", ">"},      {"‹", "<"},       {"✓", "+"},
    {"✗", "x"},      {"▸", "+"},       {"▾", "-"},      {"▶", ">"},       {"●", "*"},
    {"○", "o"},      {"◆", "#"},       {"•", "|"},      {"‖", "||"},      {"─", "-"},
    {"│", "|"},      {"┌", "+"},       {"┐", "+"},      {"└", "+"},       {"┘", "+"},
    {"├", "|"},      {"┤", "|"},       {"┼", "+"},      {"┬", "+"},       {"↦", "|->"},
    {"━", "="},      {"┃", "#"},       {"┏", "#"},      {"┓", "#"},       {"┗", "#"},
    {"┛", "#"},      {"█", "#"},       {"░", "."},      {"┊", ":"},       {"⋮", ":"},
    {"∙", "."},      {"±", "+-"},      {"⇊", "conc "},  {"▷", "|>"},      {"√", "sqrt"},
    {"ρ", "rho"},    {"σ", "sigma"},   {"γ", "gamma"},  {"δ", "delta"},
};

static bool add_ascii_spelling(Buffer *out, const char **cursor) {
    for (size_t i = 0; i < COUNT_OF(ASCII_SPELLINGS); i++)
        if (**cursor == ASCII_SPELLINGS[i].unicode[0] &&
            text_starts_with(*cursor, ASCII_SPELLINGS[i].unicode)) {
            buffer_add(out, ASCII_SPELLINGS[i].ascii);
            *cursor += strlen(ASCII_SPELLINGS[i].unicode);
            return true;
        }
    return false;
}

static bool needs_no_change(const char *text, Charset charset, bool keep_lines) {
    while (*text) {
        const uint32_t character = utf8_next(&text);
        if (character == '\n' && keep_lines)
            continue;
        if (character_is_control(character) || character == REPLACEMENT_CHARACTER ||
            (charset == CHARSET_ASCII && character > 0x7F))
            return false;
    }
    return true;
}

static const char *respell(Arena *arena, const char *text, Charset charset, bool keep_lines) {
    if (needs_no_change(text, charset, keep_lines))
        return text;
    Buffer out = {.arena = arena};
    while (*text) {
        if (charset == CHARSET_ASCII && add_ascii_spelling(&out, &text))
            continue;
        const uint32_t character = utf8_next(&text);
        if (character == '\t')
            buffer_add(&out, " ");
        else if (character == '\n' && keep_lines)
            buffer_add(&out, "\n");
        else if (character_is_control(character) || (charset == CHARSET_ASCII && character > 0x7F))
            buffer_format(&out, "<U+%04X>", (unsigned)character);
        else
            buffer_add_character(&out, character);
    }
    return buffer_text(&out);
}

const char *text_visible(Arena *arena, const char *text, Charset charset) {
    return respell(arena, text, charset, false);
}

const char *text_visible_lines(Arena *arena, const char *text, Charset charset) {
    return respell(arena, text, charset, true);
}
