/* Files and their imports. */
#include "core/load/theory.h"

#include "core/base/limits.h"
#include "core/load/file.h"
#include "core/load/loader.h"

#include <stdlib.h>
#include <string.h>

typedef struct Visit {
    bool done;
    const TheoryFile *file; /* as load_file gave it */
} Visit;

typedef struct Imports {
    Theory *theory;
    const char *library;
    NameTable visits;   /* by canonical path */
    Paths shunned;      /* canonical; they are imported only if nothing else has the name */
    Loader *unfinished; /* if set, reading stops before the main file's theorems */
} Imports;

/* No file can write this name, so it takes none from a user. */
static void declare_stability(Theory *theory) {
    Logic *logic = &theory->logic;
    const Predicate **parameter = ARENA_NEW(&theory->arena, const Predicate *);
    *parameter = predicate_declare(logic, PREDICATE_VARIABLE, "A", (Arity){0});
    const Formula *claim = formula_atom(logic, *parameter, (Terms){0});
    Axiom *axiom = ARENA_NEW(&theory->arena, Axiom);
    axiom->entry = (Entry){"nc-stability",
                           "Built in, for cases on ∨ⁿᶜ. It holds classically, and may be used for "
                           "any A without disjunction."};
    axiom->fact = theory->prover.stability =
        kernel_axiom(&theory->kernel, axiom->entry.name, (Predicates){1, parameter},
                     formula_connect(logic, FORMULA_IMPLIES,
                                     formula_not(logic, formula_not(logic, claim)), claim));
    names_put(&theory->arena, &theory->axioms, axiom->entry.name, axiom);
    theory->stability = axiom;
}

static Theory *theory_new(void) {
    Arena arena = {0};
    Theory *theory = ARENA_NEW(&arena, Theory);
    theory->arena = arena;
    theory->diagnostics.arena = &theory->arena;
    logic_init(&theory->logic, &theory->arena);
    theory->kernel.logic = &theory->logic;
    theory->extractor.kernel = &theory->kernel;
    theory->extractor.functions = &theory->signature.functions;
    Signature *signature = &theory->signature;
    theory->prover =
        (Prover){&theory->kernel, &theory->diagnostics, signature, &theory->programs.unavailable};
    names_put(&theory->arena, &signature->sorts, "real", theory->logic.real);
    names_put(&theory->arena, &signature->functions, "max",
              theory->logic.operations[OPERATION_MAX]);
    names_put(&theory->arena, &signature->definitions, "False",
              theory->logic.falsity->predicate->definition);
    names_put(&theory->arena, &signature->kinds, "real", "a sort");
    names_put(&theory->arena, &signature->kinds, "max", "a function");
    names_put(&theory->arena, &signature->kinds, "False", "a predicate");
    theory->programs.kinds = &signature->kinds;
    declare_stability(theory);
    return theory;
}

void theory_free(Theory *theory) {
    if (theory) {
        Arena arena = theory->arena;
        arena_release(&arena);
    }
}

typedef bool PathTest(const char *path);

static const char *find_in(Arena *arena, const char *folder, const char *name, PathTest *fits) {
    const char *path = name[0] == '/' || text_equal(folder, ".")
                           ? text_copy(arena, name)
                           : text_format(arena, "%s/%s", folder, name);
    const char *with_ending = text_format(arena, "%s.yaml", path);
    return !*name ? NULL : fits(path) ? path : fits(with_ending) ? with_ending : NULL;
}

static const char *locate(Arena *arena, const char *folder, const char *name, const char *library) {
    const char *path = find_in(arena, folder, name, path_is_file);
    if (!path && library)
        path = find_in(arena, library, name, path_is_file);
    /* A directory hides no file. It is found last, so that the message can say what it is. */
    return path ? path : find_in(arena, folder, name, path_exists);
}

const char *theory_locate(Arena *arena, const char *name, const char *library) {
    return locate(arena, ".", name, library);
}

static void report_missing(Imports *imports, const char *folder, const char *name, Location where) {
    Arena *arena = &imports->theory->arena;
    Suggestion near = {.typed = strchr(name, '.') ? name : text_format(arena, "%s.yaml", name)};
    const char *const folders[] = {folder, imports->library};
    for (size_t i = 0; i < 2 && folders[i]; i++) {
        const Paths names = folder_yaml_files(arena, folders[i]);
        for (size_t k = 0; k < names.count; k++)
            suggest_name(&near, names.items[k]);
    }
    diagnose(&imports->theory->diagnostics, where,
             "cannot find the file '%s' %s or in the bundled library%s", name,
             where.source ? "beside this one" : "here", suggestion_text(arena, &near));
}

static const char *canonical(Arena *arena, const char *path) {
    char *resolved = realpath(path, NULL);
    const char *kept = text_copy(arena, resolved ? resolved : path);
    free(resolved);
    return kept;
}

static bool is_shunned(Imports *imports, const char *path) {
    const char *key = canonical(&imports->theory->arena, path);
    for (size_t i = 0; i < imports->shunned.count; i++)
        if (text_equal(key, imports->shunned.items[i]))
            return true;
    return false;
}

/* The bundled file that `name` would mean but for `path`, or NULL. ./NAME hides nothing. */
static const char *hidden_by(Imports *imports, const char *path, const char *name) {
    Arena *arena = &imports->theory->arena;
    const char *bundled = imports->library && name[0] != '.'
                              ? find_in(arena, imports->library, name, path_is_file)
                              : NULL;
    return bundled && !text_equal(canonical(arena, bundled), canonical(arena, path)) ? bundled
                                                                                     : NULL;
}

/* The file that a name means, or NULL after reporting that there is none. */
static const char *resolve(Imports *imports, const char *folder, const char *name, Location where) {
    Theory *theory = imports->theory;
    Arena *arena = &theory->arena;
    const char *path = locate(arena, folder, name, imports->library);
    if (!path) {
        report_missing(imports, folder, name, where);
        return NULL;
    }
    const char *with_ending = text_format(arena, "%s.yaml", path);
    if (is_shunned(imports, path) && path_is_file(with_ending))
        path = with_ending;
    const char *bundled = hidden_by(imports, path, name);
    if (!bundled)
        return path;
    const bool shunned = is_shunned(imports, path);
    Diagnostic *warning = ARENA_NEW(arena, Diagnostic);
    warning->where = where;
    warning->message =
        shunned ? text_format(arena, "%s is an answer, so the set imports the bundled %s", path,
                              path_base_name(bundled))
                : text_format(arena,
                              "%s hides the bundled file of that name; rename it, or write ./%s "
                              "if you mean it",
                              path, name);
    VECTOR_PUSH(arena, theory->hidings, warning);
    return shunned ? bundled : path;
}

/* NULL if what imports it cannot be read. */
static const TheoryFile *load_file(Imports *imports, const char *path, Location asked_at,
                                   const Source *source);

static bool load_import(Imports *imports, TheoryFile *importer, const Node *node) {
    Theory *theory = imports->theory;
    if (!node_expect(&theory->diagnostics, node, NODE_TEXT, "an import"))
        return false;
    const char *folder = path_folder(&theory->arena, importer->source->path);
    const char *path = resolve(imports, folder, node->text, node->where);
    const TheoryFile *file = path ? load_file(imports, path, node->where, NULL) : NULL;
    if (file)
        VECTOR_PUSH(&theory->arena, importer->imports, file);
    return file != NULL;
}

static bool load_imports(Imports *imports, TheoryFile *file, const Node *root) {
    const Node *list = node_get(root, "import");
    if (node_is_absent(list))
        return true;
    bool loaded = node_expect(&imports->theory->diagnostics, list, NODE_LIST, "'import'");
    for (size_t i = 0; loaded && i < list->items.count; i++)
        loaded = load_import(imports, file, list->items.items[i]);
    return loaded;
}

static bool has_right_keys(Diagnostics *diagnostics, const Node *root) {
    static const char *const keys[] = {
        "ifp",        "title",     "note",        "import", "sorts",    "functions",
        "predicates", "variables", "definitions", "axioms", "theorems", "programs",
        "examples",   "data",      "equations",   "forbid", "logic",    NULL};
    if (node_get(root, "ifp-tour") || node_get(root, "ifp-theme")) {
        diagnose(diagnostics, root->where, "this is not a proof file; open it with %s",
                 node_get(root, "ifp-tour") ? "ifp tour FILE" : "--theme FILE");
        return false;
    }
    /* A newer version may have keys that this one does not know, so it is looked at first. */
    return node_expect(diagnostics, root, NODE_MAP, "a proof file") &&
           (node_get(root, "ifp") || node_expect_keys(diagnostics, root, keys)) &&
           node_expect_version(diagnostics, root, "ifp", FORMAT_VERSION) &&
           node_expect_keys(diagnostics, root, keys);
}

static bool choose_logic(Theory *theory, TheoryFile *file, const Node *root) {
    const Node *logic = node_get(root, "logic");
    file->is_rifp = logic && text_equal(logic->text, "rifp");
    theory->kernel.in_rifp = theory->signature.in_rifp = file->is_rifp;
    if (!logic || file->is_rifp || text_equal(logic->text, "ifp"))
        return true;
    diagnose(&theory->diagnostics, logic->key->where, "'logic' is ifp or rifp");
    return false;
}

/* NULL if what follows cannot be read. With a faulty definition, axiom or theorem, the rest of a
 * file is still of use. */
static const TheoryFile *load_source(Imports *imports, const Source *source, bool is_main) {
    Theory *theory = imports->theory;
    Diagnostics *diagnostics = &theory->diagnostics;
    const Node *root = source ? yaml_read(diagnostics, source) : NULL;
    if (!root || !has_right_keys(diagnostics, root))
        return NULL;
    TheoryFile *file = ARENA_NEW(&theory->arena, TheoryFile);
    *file = (TheoryFile){root->where.source, node_prose(diagnostics, root, "title"),
                         node_prose(diagnostics, root, "note")};
    theory->main = is_main ? file : theory->main;
    const bool imported = load_imports(imports, file, root);
    VECTOR_PUSH(&theory->arena, theory->files, file);
    Loader loader = {theory, file, root};
    theory->signature.variables = (NameTable){0};
    const bool readable = imported && choose_logic(theory, file, root) && load_symbols(&loader);
    /* RIFP speaks of programs, and its theorems have none for those to use. */
    if (readable && file->is_rifp)
        load_programs(&loader);
    if (readable) {
        load_definitions_and_axioms(&loader);
        open_rulebook(&loader);
    }
    if (is_main && imports->unfinished) {
        *imports->unfinished = loader;
    } else if (readable) {
        load_theorems(&loader);
        check_forbidden_names(&loader);
        if (!file->is_rifp)
            load_programs(&loader);
        load_examples(&loader);
    }
    list_unread_theorems(&loader);
    return readable && !prover_must_stop(&theory->prover) ? file : NULL;
}

static const TheoryFile *load_file(Imports *imports, const char *path, Location asked_at,
                                   const Source *source) {
    Theory *theory = imports->theory;
    const char *key = canonical(&theory->arena, path);
    const Visit *known = names_get(&imports->visits, key);
    if (known && !known->done) {
        Diagnostic *fault = diagnose(&theory->diagnostics, asked_at,
                                     "the imports go in a circle: %s is still being read", path);
        diagnostic_add(
            &theory->diagnostics, fault, "hint",
            "move what the files share to a third one, or rename a file that hides a bundled one");
    }
    if (known)
        return known->file;
    if (theory->paths.count == LIMIT_FILES) {
        diagnose(&theory->diagnostics, asked_at, "the imports pass the limit of %d files",
                 LIMIT_FILES);
        return NULL;
    }
    if (!logic_spend(&theory->logic)) {
        diagnose(&theory->diagnostics, asked_at, "%s", theory->logic.fault);
        return NULL;
    }
    Visit *visit = ARENA_NEW(&theory->arena, Visit);
    names_put(&theory->arena, &imports->visits, key, visit);
    VECTOR_PUSH(&theory->arena, theory->paths, text_copy(&theory->arena, path));
    visit->file =
        load_source(imports, source ? source : source_read(&theory->diagnostics, path, asked_at),
                    !asked_at.source);
    visit->done = true;
    return visit->file;
}

static Theory *load_named(const char *name, const char *library, bool is_partial) {
    Imports imports = {theory_new(), library};
    imports.theory->is_partial = is_partial;
    const char *path = resolve(&imports, ".", name, (Location){0});
    if (path)
        load_file(&imports, path, (Location){0}, NULL);
    name_auxiliary_programs(imports.theory);
    return imports.theory;
}

Theory *theory_load(const char *name, const char *library) {
    return load_named(name, library, false);
}

Theory *theory_load_partial(const char *name, const char *library) {
    return load_named(name, library, true);
}

Theory *theory_load_bytes(const char *path, const char *bytes, size_t length, const char *library) {
    Imports imports = {theory_new(), library};
    const Source *source = source_decode(&imports.theory->diagnostics, path, bytes, length);
    if (source)
        load_file(&imports, path, (Location){0}, source);
    name_auxiliary_programs(imports.theory);
    return imports.theory;
}

Theory *theory_load_set(const char *name, const char *library, Paths answers, Loader *unfinished) {
    Imports imports = {theory_new(), library, .unfinished = unfinished};
    Arena *arena = &imports.theory->arena;
    const char *path = resolve(&imports, ".", name, (Location){0});
    for (size_t i = 0; i < answers.count; i++)
        VECTOR_PUSH(arena, imports.shunned, canonical(arena, answers.items[i]));
    /* A set is read twice, which a pipe does not allow. */
    const Location no_pipe = {source_new(arena, name, "")};
    const Source *source = path ? source_read(&imports.theory->diagnostics, path, no_pipe) : NULL;
    if (source)
        load_file(&imports, path, (Location){0}, source);
    return imports.theory;
}
