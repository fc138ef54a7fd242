#include "tui/screen/theme.h"

#include "core/base/table.h"
#include "core/load/yaml.h"

#include <stdlib.h>
#include <string.h>

enum { THEME_VERSION = 1 };

static const char *const ROLE_NAMES[ROLE_COUNT + 1] = {
    "text",   "keyword", "name",  "data", "type",     "rule",   "faint", "error", "good",
    "border", "title",   "focus", "key",  "selected", "linked", "redex", "new",   NULL};
static const char *const COLOUR_NAMES[BASIC_COLOURS] = {"black", "red",     "green", "yellow",
                                                        "blue",  "magenta", "cyan",  "white"};
static const char *const ATTRIBUTE_NAMES[] = {"bold", "dim", "underline", "reverse", "italic"};

Theme theme_plain(void) {
    static const unsigned attributes[ROLE_COUNT] = {[ROLE_RULE] = LOOK_BOLD,
                                                    [ROLE_FAINT] = LOOK_DIM,
                                                    [ROLE_ERROR] = LOOK_BOLD,
                                                    [ROLE_BORDER] = LOOK_DIM,
                                                    [ROLE_FOCUS] = LOOK_BOLD,
                                                    [ROLE_KEY] = LOOK_BOLD,
                                                    [ROLE_SELECTED] = LOOK_REVERSE,
                                                    [ROLE_LINKED] = LOOK_UNDERLINE,
                                                    [ROLE_REDEX] = LOOK_BOLD | LOOK_UNDERLINE,
                                                    [ROLE_NEW] = LOOK_BOLD | LOOK_REVERSE};
    Theme theme = {.name = "plain"};
    for (size_t i = 0; i < ROLE_COUNT; i++)
        theme.looks[i] = (Look){COLOUR_DEFAULT, COLOUR_DEFAULT, attributes[i]};
    return theme;
}

static bool read_colour(const char *word, int *colour) {
    const bool bright = text_starts_with(word, "bright-");
    for (int i = 0; i < BASIC_COLOURS; i++)
        if (text_equal(word + (bright ? strlen("bright-") : 0), COLOUR_NAMES[i])) {
            *colour = i + (bright ? BASIC_COLOURS : 0);
            return true;
        }
    char *end = NULL;
    const long number = strtol(word, &end, 10);
    const bool numbered = *word && !*end && number >= 0 && number < PALETTE_SIZE;
    if (numbered || text_equal(word, "default"))
        *colour = numbered ? (int)number : COLOUR_DEFAULT;
    return numbered || text_equal(word, "default");
}

static void reject_word(Diagnostics *diagnostics, Location where, const char *word) {
    Suggestion near = {.typed = word};
    for (size_t i = 0; i < BASIC_COLOURS; i++)
        suggest_name(&near, COLOUR_NAMES[i]);
    for (size_t i = 0; i < COUNT_OF(ATTRIBUTE_NAMES); i++)
        suggest_name(&near, ATTRIBUTE_NAMES[i]);
    Diagnostic *fault = diagnose(diagnostics, where, "'%s' does not fit here%s", word,
                                 suggestion_text(diagnostics->arena, &near));
    diagnostic_add(diagnostics, fault, "hint",
                   "a look is attributes, one colour (a name, or 0 to 255), and 'on' with another: "
                   "bold red on 236");
}

/* look := {attribute | colour | "on" colour} */
static bool read_look(Diagnostics *diagnostics, const Node *node, Look *look) {
    if (node_is_absent(node)) {
        diagnose(diagnostics, node->key->where,
                 "this role has no look; write default for none (YAML reads # as a comment)");
        return false;
    }
    if (!node_expect(diagnostics, node, NODE_TEXT, "a look"))
        return false;
    *look = (Look){COLOUR_DEFAULT, COLOUR_DEFAULT, 0};
    int *slot = &look->colour;
    const char *word = "";
    for (const char *rest = text_squeeze(diagnostics->arena, node->text); *rest;
         rest += *rest == ' ') {
        word = text_slice(diagnostics->arena, rest, strcspn(rest, " "));
        rest += strlen(word);
        size_t attribute = 0;
        while (attribute < COUNT_OF(ATTRIBUTE_NAMES) &&
               !text_equal(word, ATTRIBUTE_NAMES[attribute]))
            attribute++;
        if (attribute < COUNT_OF(ATTRIBUTE_NAMES) && slot != &look->background) {
            look->attributes |= 1U << attribute;
        } else if (text_equal(word, "on") && *rest && look->background == COLOUR_DEFAULT) {
            slot = &look->background;
        } else if (slot && read_colour(word, slot)) {
            slot = NULL;
        } else {
            reject_word(diagnostics, node->where, word);
            return false;
        }
    }
    return true;
}

bool theme_read(Diagnostics *diagnostics, const Source *source, Theme *theme) {
    static const char *const keys[] = {"ifp-theme", "note", "roles", NULL};
    const Node *root = yaml_read(diagnostics, source);
    if (!root || !node_expect(diagnostics, root, NODE_MAP, "a theme") ||
        !node_expect_version(diagnostics, root, "ifp-theme", THEME_VERSION) ||
        !node_expect_keys(diagnostics, root, keys))
        return false;
    Theme read = theme_plain();
    const char *file = path_base_name(source->path);
    read.name = text_slice(diagnostics->arena, file, strcspn(file, "."));
    const Node *roles = node_get(root, "roles");
    if (!node_is_absent(roles) && (!node_expect(diagnostics, roles, NODE_MAP, "'roles'") ||
                                   !node_expect_keys(diagnostics, roles, ROLE_NAMES)))
        return false;
    for (size_t i = 0; roles && i < ROLE_COUNT; i++)
        if (node_get(roles, ROLE_NAMES[i]) &&
            !read_look(diagnostics, node_get(roles, ROLE_NAMES[i]), &read.looks[i]))
            return false;
    *theme = read;
    return true;
}

static const char *user_folder(Arena *arena) {
    const char *config = getenv("XDG_CONFIG_HOME");
    const char *home = getenv("HOME");
    return config && *config == '/' ? text_format(arena, "%s/ifp/themes", config)
                                    : text_format(arena, "%s/.config/ifp/themes", home ? home : "");
}

Paths theme_names(Arena *arena, const char *bundled) {
    const char *const folders[] = {bundled, user_folder(arena)};
    NameTable seen = {0};
    Paths names = {0};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        const Paths files = folder_yaml_files(arena, folders[i]);
        for (size_t k = 0; k < files.count; k++) {
            const char *name = text_slice(arena, files.items[k],
                                          (size_t)(strrchr(files.items[k], '.') - files.items[k]));
            if (!names_get(&seen, name))
                VECTOR_PUSH(arena, names, name);
            names_put(arena, &seen, name, name);
        }
    }
    return names;
}

bool theme_load(Diagnostics *diagnostics, const char *name, const char *bundled, Theme *theme) {
    Arena *arena = diagnostics->arena;
    const char *const paths[] = {text_format(arena, "%s/%s.yaml", user_folder(arena), name),
                                 text_format(arena, "%s/%s.yml", user_folder(arena), name),
                                 text_format(arena, "%s/%s.yaml", bundled, name), name};
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        if (path_exists(paths[i])) {
            const Source *source = source_read(diagnostics, paths[i], (Location){0});
            return source && theme_read(diagnostics, source, theme);
        }
    const Paths names = theme_names(arena, bundled);
    Buffer all = {.arena = arena};
    for (size_t i = 0; i < names.count; i++)
        buffer_format(&all, "%s%s", i ? ", " : "; the themes are ", names.items[i]);
    diagnose(diagnostics, (Location){0}, "there is no theme '%s'%s", name, buffer_text(&all));
    return false;
}

const char *theme_default_name(void) {
    const char *chosen = getenv("IFP_THEME");
    const char *no_colour = getenv("NO_COLOR");
    const char *colours = getenv("COLORFGBG");
    if (no_colour && *no_colour)
        return "monochrome";
    if (chosen && *chosen)
        return chosen;
    return colours && (text_ends_with(colours, ";15") || text_ends_with(colours, ";7")) ? "light"
                                                                                        : "dark";
}

/* Where the terminal cannot give a role what sets it apart, the plain look does that. */
static Look available_look(const Theme *theme, Role role, int colours) {
    Look look = theme->looks[role];
    if (colours < BASIC_COLOURS || look.background >= colours)
        return theme_plain().looks[role];
    if (look.colour >= colours)
        look.colour = palette_basic(look.colour);
    return look.colour == COLOUR_DEFAULT && look.colour != theme->looks[role].colour
               ? theme_plain().looks[role]
               : look;
}

Look theme_look(const Theme *theme, Role role, Role overlay, int colours) {
    const Look text = available_look(theme, ROLE_TEXT, colours);
    Look look = available_look(theme, role, colours);
    look.colour = look.colour == COLOUR_DEFAULT ? text.colour : look.colour;
    look.background = look.background == COLOUR_DEFAULT ? text.background : look.background;
    if (overlay == ROLE_TEXT)
        return look;
    const Look over = available_look(theme, overlay, colours);
    /* Reversed text in many colours is a patchwork, and dimmed it cannot be read. */
    if ((over.attributes & LOOK_REVERSE) || over.colour != COLOUR_DEFAULT)
        look = (Look){over.colour, look.background, look.attributes & ~(unsigned)LOOK_DIM};
    look.background = over.background == COLOUR_DEFAULT ? look.background : over.background;
    look.attributes |= over.attributes;
    return look;
}
