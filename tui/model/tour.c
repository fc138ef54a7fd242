#include "tui/model/tour.h"

#include "core/base/letters.h"
#include "core/load/file.h"
#include "core/load/yaml.h"

enum { TOUR_VERSION = 1, DEEPEST_LEVEL = 99, FURTHEST_DIGIT = 4096, FURTHEST_LINE = 1000000000 };

typedef struct TourReader {
    Tour *tour;
    Diagnostics *diagnostics;
    const char *folder, *library;
    TourViews views;
    Theory *theory; /* of the last slide */
} TourReader;

const Derivation *find_step(const Derivation *proof, const char *text) {
    const Inference *last = inference(proof);
    if (last->step && text_starts_with(last->step->text, text))
        return proof;
    const Derivation *first = NULL;
    for (size_t i = 0; i < last->premise_count; i++) {
        const Derivation *found = find_step(last->premises[i], text);
        if (found &&
            (!first || inference(found)->step->where.offset < inference(first)->step->where.offset))
            first = found;
    }
    return first;
}

/* The index of the value among `words`, or 0 if the key is absent. */
static size_t read_word(TourReader *reader, const Node *slide, const char *key,
                        const char *const *words, size_t count) {
    const char *word = node_prose(reader->diagnostics, slide, key);
    Buffer all = {.arena = &reader->tour->arena};
    for (size_t i = 0; word && i < count; i++) {
        if (text_equal(word, words[i]))
            return i;
        buffer_format(&all, "%s%s", all.length ? ", " : "", words[i]);
    }
    if (word)
        diagnose(reader->diagnostics, node_get(slide, key)->where, "'%s' must be one of %s", key,
                 buffer_text(&all));
    return 0;
}

static bool read_file(TourReader *reader, const Node *node, Slide *slide) {
    Arena *arena = &reader->tour->arena;
    const char *name = node_prose(reader->diagnostics, node, "file");
    if (!name && !reader->theory)
        diagnose(reader->diagnostics, node->where, "the first slide needs a 'file'");
    if (!name)
        return reader->theory != NULL;
    const char *beside =
        theory_locate(arena, text_format(arena, "%s/%s", reader->folder, name), NULL);
    theory_free(reader->theory);
    reader->theory = theory_load_partial(beside && *name != '/' ? beside : name, reader->library);
    if (!reader->theory->main) {
        diagnose(reader->diagnostics, node_get(node, "file")->where, "%s",
                 reader->theory->diagnostics.list.items[0]->message);
        return false;
    }
    slide->file = text_copy(arena, reader->theory->paths.items[0]);
    slide->theorem = NULL;
    return true;
}

static void check_references(TourReader *reader, const Node *node, const Slide *slide) {
    Arena *arena = &reader->tour->arena;
    const Theorem *theorem = slide->theorem ? theory_theorem(reader->theory, slide->theorem) : NULL;
    const Derivation *proof = theorem ? theorem_proof(theorem) : NULL;
    const Derivation *selected = proof && slide->select ? find_step(proof, slide->select) : proof;
    if (slide->theorem && !theorem && node_get(node, "theorem")) {
        Suggestion near = {.typed = slide->theorem};
        suggest_names(&near, &reader->theory->theorems);
        diagnose(reader->diagnostics, node_get(node, "theorem")->where,
                 "%s has no theorem called %s%s", path_base_name(slide->file), slide->theorem,
                 suggestion_text(arena, &near));
    } else if (slide->select && !selected) {
        diagnose(reader->diagnostics, node_get(node, "select")->where, "%s",
                 theorem ? "no step of the theorem starts like this; write it without its colon, "
                           "as in 'fix x'"
                         : "'select' needs a 'theorem'");
    }
    if (slide->soundness && !(theorem && theorem->program))
        diagnose(reader->diagnostics, node_get(node, "soundness")->where,
                 "'soundness' needs a 'theorem' of IFP that checks");
    if (slide->monotonicity && !(selected && (rule_is_induction(inference(selected)->rule) ||
                                              rule_is_coinduction(inference(selected)->rule))))
        diagnose(reader->diagnostics, node_get(node, "monotonicity")->where,
                 "'monotonicity' needs a 'theorem', and a 'select' of an induction or coinduction");
}

static void check_run(TourReader *reader, const Node *node, const Slide *slide,
                      const TourView *view) {
    Snippet code;
    if (!node_code(reader->diagnostics, node, "a program", &code) ||
        !parse_program(reader->diagnostics, &reader->theory->programs, code) || !view->objection)
        return;
    Run *run = run_new(reader->diagnostics, reader->theory, slide->run, slide->stage);
    const char *objection = view->objection(run);
    if (objection)
        diagnose(reader->diagnostics, node->where, "%s", objection);
    run_free(run);
}

static const TourView *read_view(TourReader *reader, const Node *slide) {
    const TourViews views = reader->views;
    const char **names = ARENA_ARRAY(&reader->tour->arena, const char *, views.count);
    for (size_t i = 0; i < views.count; i++)
        names[i] = views.items[i].name;
    return &views.items[read_word(reader, slide, "view", names, views.count)];
}

static size_t read_number(TourReader *reader, const Node *slide, const char *key, size_t most,
                          size_t usual) {
    const char *text = node_prose(reader->diagnostics, slide, key);
    const Integer number = text ? integer_parse(&reader->tour->arena, text) : NULL;
    if (number && mpz_cmp_ui(number, most) <= 0)
        return mpz_get_ui(number);
    if (text)
        diagnose(reader->diagnostics, node_get(slide, key)->where,
                 "'%s' must be a whole number from 0 to %zu", key, most);
    return usual;
}

static bool read_slide(TourReader *reader, const Node *node) {
    static const char *const keys[] = {
        "title", "text", "file",  "theorem",      "select", "run",  "step",      "stage", "view",
        "zoom",  "play", "level", "monotonicity", "digit",  "line", "soundness", NULL};
    static const char *const stages[] = {"simplified", "raw"};
    static const char *const truth[] = {"false", "true"};
    Diagnostics *diagnostics = reader->diagnostics;
    Tour *tour = reader->tour;
    if (!node_expect(diagnostics, node, NODE_MAP, "a slide") ||
        !node_expect_keys(diagnostics, node, keys))
        return false;
    /* The file and the theorem stay until a slide names others. */
    Slide slide = tour->slides.count ? (Slide){.file = VECTOR_LAST(tour->slides).file,
                                               .theorem = VECTOR_LAST(tour->slides).theorem}
                                     : (Slide){0};
    if (!read_file(reader, node, &slide))
        return false;
    const char *theorem = node_prose(diagnostics, node, "theorem");
    const char *title = node_prose(diagnostics, node, "title");
    const char *step = node_prose(diagnostics, node, "step");
    slide.theorem = theorem ? name_normal(&tour->arena, theorem) : slide.theorem;
    slide.title = title ? title : tour->title;
    slide.text = node_prose(diagnostics, node, "text");
    slide.select = node_prose(diagnostics, node, "select");
    slide.run = node_prose(diagnostics, node, "run");
    slide.step = step ? integer_parse(&tour->arena, step) : NULL;
    slide.stage =
        read_word(reader, node, "stage", stages, COUNT_OF(stages)) ? STAGE_RAW : STAGE_SIMPLIFIED;
    const TourView *view = read_view(reader, node);
    slide.view = view->name;
    slide.zoom = read_word(reader, node, "zoom", truth, COUNT_OF(truth));
    slide.play = read_word(reader, node, "play", truth, COUNT_OF(truth));
    slide.monotonicity = read_word(reader, node, "monotonicity", truth, COUNT_OF(truth));
    slide.soundness = read_word(reader, node, "soundness", truth, COUNT_OF(truth));
    slide.level = read_number(reader, node, "level", DEEPEST_LEVEL, 1);
    slide.digit = read_number(reader, node, "digit", FURTHEST_DIGIT, SIZE_MAX) + 1;
    slide.line = read_number(reader, node, "line", FURTHEST_LINE, 0);
    if (!slide.text && !node_get(node, "text"))
        diagnose(diagnostics, node->where, "a slide needs a 'text'");
    if (step && !slide.step)
        diagnose(diagnostics, node_get(node, "step")->where,
                 "'step' must be a whole number, such as 95 or 1e13");
    slide.text = slide.text ? slide.text : "";
    check_references(reader, node, &slide);
    if (slide.run)
        check_run(reader, node_get(node, "run"), &slide, view);
    VECTOR_PUSH(&tour->arena, tour->slides, slide);
    return true;
}

static void read_tour(TourReader *reader, const Source *source) {
    static const char *const keys[] = {"ifp-tour", "title", "slides", NULL};
    Diagnostics *diagnostics = reader->diagnostics;
    const Node *root = source ? yaml_read(diagnostics, source) : NULL;
    if (!root || !node_expect(diagnostics, root, NODE_MAP, "a tour") ||
        !node_expect_version(diagnostics, root, "ifp-tour", TOUR_VERSION) ||
        !node_expect_keys(diagnostics, root, keys))
        return;
    const char *title = node_prose(diagnostics, root, "title");
    const Node *slides = node_get(root, "slides");
    reader->tour->title = title ? title : "Tour";
    if (!slides || slides->kind != NODE_LIST || slides->items.count == 0)
        diagnose(diagnostics, slides ? slides->key->where : root->where,
                 "a tour needs a list of 'slides'");
    else
        for (size_t i = 0; i < slides->items.count && read_slide(reader, slides->items.items[i]);
             i++)
            continue;
}

Tour *tour_load(const char *name, const char *library, TourViews views) {
    Arena arena = {0};
    Tour *tour = ARENA_NEW(&arena, Tour);
    tour->arena = arena;
    tour->diagnostics.arena = &tour->arena;
    const char *bundled = text_format(&tour->arena, "%s/tours", library);
    const char *path = theory_locate(
        &tour->arena, name ? name : text_format(&tour->arena, "%s/welcome.yaml", bundled), bundled);
    if (!path) {
        diagnose(&tour->diagnostics, (Location){0},
                 "cannot find the tour '%s' here or in the bundled library",
                 name ? name : "welcome");
        return tour;
    }
    TourReader reader = {tour, &tour->diagnostics, path_folder(&tour->arena, path), library, views};
    read_tour(&reader, source_read(&tour->diagnostics, path, (Location){0}));
    theory_free(reader.theory);
    return tour;
}

void tour_free(Tour *tour) {
    if (tour) {
        Arena arena = tour->arena;
        arena_release(&arena);
    }
}
