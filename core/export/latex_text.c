/* From Unicode to what pdflatex can set with no extra fonts. */
#include "core/export/latex.h"

#include "core/base/letters.h"
#include "core/logic/syntax.h"

#include <string.h>

/* Each entry is a character, its command for math mode, and a space. */
static const char OPERATORS[] =
    "∧\\land ∨\\lor →\\to ↔\\leftrightarrow ←\\leftarrow ⇒\\Rightarrow ↦\\mapsto ⇝\\leadsto "
    "▷\\triangleright ⇓\\Downarrow ≤\\le ≥\\ge ≠\\ne ≈\\approx ≡\\equiv ∈\\in ∉\\notin ⊆\\subseteq "
    "⊂\\subset ∩\\cap "
    "∪\\cup ⊢\\vdash ⊑\\sqsubseteq ≺\\prec −- ·\\cdot ×\\times ÷\\div ±\\pm ∘\\circ << >> == ++ "
    ":: ";
static const char SYMBOLS[] =
    "∀\\forall ∃\\exists ¬\\lnot ⊥\\bot ⊤\\top ∅\\emptyset ∞\\infty …\\ldots ⟨\\langle ⟩\\rangle "
    "⇊{\\downdownarrows} √\\surd ✓\\checkmark •\\bullet ℕ\\mathbb{N} ℤ\\mathbb{Z} ℚ\\mathbb{Q} "
    "ℝ\\mathbb{R} "
    "ℂ\\mathbb{C} ⁺{}^+ ⁻{}^- ¹{}^1 ²{}^2 ³{}^3 ⁿ{}^n ᶜ{}^c ᵖ{}^p ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 "
    "₅{}_5 "
    "₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9 ′{}' α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta "
    "θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu µ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho ς\\varsigma "
    "σ\\sigma τ\\tau υ\\upsilon φ\\varphi χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta "
    "Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega {\\{ }\\} \\\\backslash "
    "~{\\sim} || ";
/* The same for text mode. */
static const char PUNCTUATION[] =
    "#\\# %\\% &\\& _\\_ ${\\char36} ^\\^{} `{\\char18} ‘` ’' “`` ”'' "
    "–-- —--- -{-} ";

/* Superscripts nest no deeper, as TeX allows only 255 groups. */
enum { DEEPEST_SCRIPT = 4 };

typedef struct Glyph {
    uint32_t character;
    Style style;
} Glyph;

typedef struct Glyphs {
    const Glyph *at, *end;
} Glyphs;

/* The command for a character, up to the next space, or NULL. */
static const char *look_up(const char *table, uint32_t character) {
    for (; *table; table = strchr(table, ' ') + 1)
        if (utf8_next(&table) == character)
            return table;
    return NULL;
}

static void add_command(Buffer *out, const char *command) {
    buffer_add_bytes(out, command, strcspn(command, " "));
}

static bool is_alphanumeric(uint32_t character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
           (character >= '0' && character <= '9');
}

/* The Latin letters that LaTeX builds from accents. The rest need other fonts. */
static bool is_accented(uint32_t character) {
    for (const char *lacking = "Ð×Þð÷þĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų"; *lacking;)
        if (utf8_next(&lacking) == character)
            return false;
    return character >= 0xC0 && character < 0x17F;
}

static void add_text_character(Buffer *out, uint32_t character) {
    const char *math = character == '+' || character == ':' || character == '='
                           ? NULL
                           : look_up(OPERATORS, character);
    math = math ? math : look_up(SYMBOLS, character);
    if (math) {
        buffer_add(out, "${");
        add_command(out, math);
        buffer_add(out, "}$");
    } else if (look_up(PUNCTUATION, character)) {
        add_command(out, look_up(PUNCTUATION, character));
    } else if (letter_is_space(character)) {
        buffer_add(out, " ");
    } else if ((character > ' ' && character < 0x7F) || is_accented(character)) {
        buffer_add_character(out, character);
    } else {
        buffer_format(out, "\\codepoint{%04X}", (unsigned)character);
    }
}

/* How many glyphs a name takes, with digits, underscores and accented letters in it. */
static size_t word_length(Glyphs glyphs) {
    const Glyph *at = glyphs.at;
    while (at < glyphs.end && at->style == glyphs.at->style &&
           (is_alphanumeric(at->character) || is_accented(at->character) || at->character == '_'))
        at++;
    return (size_t)(at - glyphs.at);
}

/* How many glyphs a bracket takes, or 0 if none opens here and closes on this line. */
static size_t bracket_length(Glyphs glyphs) {
    size_t depth = 0;
    for (const Glyph *at = glyphs.at; at < glyphs.end && glyphs.at->character == '('; at++) {
        depth += at->character == '(';
        depth -= at->character == ')';
        if (depth == 0)
            return (size_t)(at - glyphs.at) + 1;
    }
    return 0;
}

/* The operand after ^, without its brackets. It is empty if there is none. */
static Glyphs take_script(Glyphs *rest) {
    const Glyph *start = rest->at;
    const size_t bracket = bracket_length(*rest);
    if (bracket) {
        rest->at += bracket;
        return (Glyphs){start + 1, rest->at - 1};
    }
    while (rest->at < rest->end && (letter_continues_name(rest->at->character) ||
                                    (rest->at->character == '.' && rest->at->style == STYLE_DATA)))
        rest->at++;
    if (rest->at > start)
        rest->at += bracket_length(*rest);
    return (Glyphs){start, rest->at};
}

static const char *font_for(Glyphs word) {
    const bool capital = letter_is_capital(word.at->character);
    switch (word.at->style) {
    case STYLE_NAME: return capital ? "\\textbf" : word.end - word.at > 1 ? "\\textsf" : "\\textit";
    case STYLE_KEYWORD:
    case STYLE_TYPE: return "\\textbf";
    case STYLE_DATA: return "\\textsf";
    default: return "\\textit";
    }
}

static void add_word(Buffer *out, Glyphs word) {
    const uint32_t first = word.at->character;
    const bool bare = (first >= '0' && first <= '9' && word.at->style != STYLE_TYPE) ||
                      (word.end - word.at == 1 && is_alphanumeric(first) &&
                       text_equal(font_for(word), "\\textit"));
    if (!bare)
        buffer_format(out, "%s{", font_for(word));
    for (; word.at < word.end; word.at++)
        add_text_character(out, word.at->character);
    buffer_add(out, bare ? "" : "}");
}

static bool spaces_itself(const Glyph *glyph) {
    return glyph->character == ',' || glyph->character == ' ' ||
           look_up(OPERATORS, glyph->character);
}

static void add_math_character(Buffer *out, uint32_t character, bool ordinary) {
    const char *command = look_up(OPERATORS, character);
    command = command ? command : look_up(SYMBOLS, letter_is_prime(character) ? 0x2032 : character);
    if (command) {
        buffer_add(out, ordinary ? "{" : "");
        add_command(out, command);
        buffer_add(out, ordinary ? "}" : *command == '\\' ? " " : "");
    } else if (character < 0x7F && strchr("()[],;./?", (int)character)) {
        buffer_add_character(out, character);
    } else {
        buffer_add(out, "\\textrm{");
        add_text_character(out, character);
        buffer_add(out, "}");
    }
}

/* An operator with no space after it, as in ∀x∈S or −x, is set close. */
static bool is_close(const Glyph *glyph, const Glyph *end) {
    return glyph + 1 < end && glyph[1].character != ' ' && glyph->character != ':' &&
           look_up(OPERATORS, glyph->character);
}

/* The rest of :=, :=μ or :=ν. */
static void add_definition_sign(Buffer *out, Glyphs *rest) {
    rest->at++;
    const uint32_t kind = rest->at < rest->end ? rest->at->character : 0;
    const bool fixed_point = kind == 0x3BC || kind == 0x3BD;
    buffer_add(out, !fixed_point ? ":=" : kind == 0x3BC ? ":=_\\mu " : ":=_\\nu ");
    rest->at += fixed_point;
    rest->at += fixed_point && rest->at < rest->end && rest->at->character == ' ';
}

/* In α_N, and in B|_(A). There is a glyph before this one. */
static bool starts_subscript(const Glyph *glyph) {
    return glyph->character == '_' && (glyph->style == STYLE_TYPE ? glyph[-1].character == 0x3B1
                                                                  : glyph->style == STYLE_KEYWORD &&
                                                                        glyph[-1].character == '|');
}

static void add_math(Buffer *out, Glyphs rest, int depth) {
    for (const Glyph *start = rest.at; rest.at < rest.end;) {
        const Glyph *glyph = rest.at;
        const uint32_t next = glyph + 1 < rest.end ? glyph[1].character : 0;
        const bool subscript = glyph > start && starts_subscript(glyph);
        const size_t word = subscript ? 0 : word_length(rest);
        rest.at += word ? word : 1;
        const bool raised = glyph->character == '^' && depth < DEEPEST_SCRIPT;
        const Glyphs script = raised || subscript ? take_script(&rest) : (Glyphs){0};
        if (word) {
            add_word(out, (Glyphs){glyph, rest.at});
        } else if (script.at != script.end) {
            buffer_add(out, subscript ? "_{" : "{}^{");
            add_math(out, script, depth + 1);
            buffer_add(out, "}");
        } else if (glyph->character == 0x2228 && next == 0x207F && glyph + 2 < rest.end) {
            buffer_add(out, "\\lor^{\\mathrm{nc}} ");
            rest.at += 2;
        } else if (glyph->character == ':' && next == '=') {
            add_definition_sign(out, &rest);
        } else if (glyph->character == ' ') {
            const bool spaced = glyph == start || !next || spaces_itself(glyph - 1) ||
                                (spaces_itself(glyph + 1) && !is_close(glyph + 1, rest.end));
            buffer_add(out, spaced ? " " : "\\ ");
        } else {
            add_math_character(out, glyph->character, is_close(glyph, rest.end));
            buffer_add(out, !next && spaces_itself(glyph) ? "{}" : "");
        }
    }
}

Layout latex_layout(Arena *arena) {
    static const Dialect dialect = {.has_subscripts = true};
    return (Layout){arena, .dialect = &dialect};
}

void latex_math(Buffer *out, const Line *line) {
    Arena scratch = {0};
    VECTOR(Glyph) glyphs = {0};
    size_t indent = 0;
    for (size_t i = 0; i < line->spans.count; i++)
        for (const char *text = line->spans.items[i].text; *text;) {
            const Glyph glyph = {utf8_next(&text), line->spans.items[i].style};
            if (glyphs.count || glyph.character != ' ')
                VECTOR_PUSH(&scratch, glyphs, glyph);
            else
                indent++;
        }
    if (indent)
        buffer_format(out, "\\indentby{%zu}", indent);
    if (glyphs.count)
        add_math(out, (Glyphs){glyphs.items, glyphs.items + glyphs.count}, 0);
    arena_release(&scratch);
}

/* Raises the word or bracket after ^, and tells whether there was one. */
static bool add_exponent(Buffer *out, Arena *scratch, const char **text) {
    enum { LONGEST_EXPONENT = 24 };
    VECTOR(Glyph) glyphs = {0};
    for (const char *cursor = *text; *cursor && glyphs.count < LONGEST_EXPONENT;) {
        const Glyph glyph = {utf8_next(&cursor), STYLE_PLAIN};
        VECTOR_PUSH(scratch, glyphs, glyph);
    }
    if (!glyphs.count)
        return false;
    Glyphs rest = {glyphs.items, glyphs.items + glyphs.count};
    const Glyphs script = take_script(&rest);
    if (script.at == script.end)
        return false;
    buffer_add(out, "${}^{");
    add_math(out, script, 1);
    buffer_add(out, "}$");
    for (const Glyph *at = glyphs.items; at < rest.at; at++)
        utf8_next(text);
    return true;
}

void latex_prose(Buffer *out, const char *text, bool paragraphs) {
    enum { SOURCE_WIDTH = 80, LONGEST_WORD = 20 };
    Arena scratch = {0};
    size_t line_start = out->length;
    size_t word = 0;
    while (*text) {
        const uint32_t character = utf8_next(&text);
        const bool blank = letter_is_space(character);
        if (blank && word && (character == '\n' || out->length - line_start > SOURCE_WIDTH)) {
            buffer_add(out, character == '\n' && paragraphs && *text ? "\n\n" : "\n");
            line_start = out->length;
        } else if (character == '"') {
            buffer_add(out, word ? "''" : "``");
        } else if (character == '-' && *text != '-') {
            buffer_add(out, "-");
        } else if (blank ? word != 0 : character != '^' || !add_exponent(out, &scratch, &text)) {
            add_text_character(out, character);
        }
        word = blank ? 0 : word + 1;
        if (word && word % LONGEST_WORD == 0)
            buffer_add(out, "\\allowbreak%\n{}");
    }
    arena_release(&scratch);
}
