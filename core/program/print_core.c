/* Core syntax. Opened names can nest without bound, so the printer keeps its own stack. */
#include "core/base/limits.h"
#include "core/program/print.h"

/* Some text, and then a term if there is one. */
typedef struct Job {
    const char *text;
    const Program *program;
    size_t depth; /* binders around the term */
    bool operand; /* it needs brackets unless it is an atom */
} Job;

typedef struct CorePrinter {
    Arena *scratch;
    Buffer out;
    VECTOR(Job) jobs;
    VECTOR(char) initials; /* a variable is its name's first letter and its depth */
    size_t size;
    NameTable kept; /* the names that are not opened, which no variable may hide */
} CorePrinter;

static void later(CorePrinter *printer, Job job) {
    VECTOR_PUSH(printer->scratch, printer->jobs, job);
}

static void write_variable(CorePrinter *printer, size_t level) {
    const size_t start = printer->out.length;
    buffer_format(&printer->out, "%c%zu", printer->initials.items[level], level);
    while (printer->kept.table.count &&
           names_get(&printer->kept, buffer_text(&printer->out) + start))
        buffer_add(&printer->out, "'");
}

static void write_binder(CorePrinter *printer, const char *name, size_t level) {
    printer->initials.count = level;
    VECTOR_PUSH(printer->scratch, printer->initials,
                *(name && *name >= 'a' && *name <= 'z' ? name : "x"));
    write_variable(printer, level);
}

static void write_clause(CorePrinter *printer, const Program *clause, size_t depth) {
    const unsigned arity = constructor_arity(clause->constructor);
    buffer_add(&printer->out, constructor_name(clause->constructor));
    for (unsigned i = 0; i < arity; i++) {
        buffer_add(&printer->out, i ? ", " : "(");
        write_binder(printer, clause->names[i], depth + i);
    }
    if (clause->child[1])
        later(printer, (Job){"; ", clause->child[1], depth});
    later(printer, (Job){arity ? ") -> " : " -> ", clause->child[0], depth + arity});
}

static void write_natural(CorePrinter *printer, size_t natural) {
    printer->size += natural;
    if (printer->size > LIMIT_PROGRAM_SIZE)
        return;
    buffer_repeat(&printer->out, "Right(", natural);
    buffer_add(&printer->out, "Left(Nil)");
    buffer_repeat(&printer->out, ")", natural);
}

static void write_node(CorePrinter *printer, const Program *program, size_t depth) {
    Buffer *out = &printer->out;
    const Program *const *child = program->child;
    switch (program->kind) {
    case PROGRAM_VARIABLE: write_variable(printer, depth - 1 - program->index); break;
    case PROGRAM_CONSTRUCTOR:
        buffer_add(out, constructor_name(program->constructor));
        later(printer, (Job){child[0] ? ")" : ""});
        later(printer, (Job){child[1] ? ", " : "", child[1], depth});
        later(printer, (Job){child[0] ? "(" : "", child[0], depth});
        break;
    case PROGRAM_CASE:
        later(printer, (Job){"}"});
        later(printer, (Job){" of {", child[1], depth});
        later(printer, (Job){"case ", child[0], depth});
        break;
    case PROGRAM_CLAUSE: write_clause(printer, program, depth); break;
    case PROGRAM_LAMBDA:
        buffer_add(out, "\\");
        write_binder(printer, program->names[0], depth);
        later(printer, (Job){". ", child[0], depth + 1});
        break;
    case PROGRAM_APPLY:
        later(printer, (Job){" ", child[1], depth, true});
        later(printer, (Job){"", child[0], depth, child[0]->kind != PROGRAM_APPLY});
        break;
    case PROGRAM_REC: later(printer, (Job){"rec ", child[0], depth, true}); break;
    case PROGRAM_GLOBAL: buffer_add(out, program->global->name); break;
    case PROGRAM_NATURAL: write_natural(printer, program->natural); break;
    case PROGRAM_DIGITS: {
        const char *number = rational_text(printer->scratch, program->number);
        buffer_format(out, "sd %s", text_visible(printer->scratch, number, CHARSET_ASCII));
        printer->size += mpz_size(mpq_denref(program->number));
        break;
    }
    default: buffer_add(out, "bot");
    }
}

static bool is_atom(const Program *program) {
    return program->kind == PROGRAM_VARIABLE || program->kind == PROGRAM_CONSTRUCTOR ||
           program->kind == PROGRAM_BOTTOM || program->kind == PROGRAM_NATURAL ||
           program->kind == PROGRAM_GLOBAL;
}

static void keep_names(CorePrinter *printer, const Program *program) {
    if (program && program->kind == PROGRAM_GLOBAL)
        names_put(printer->scratch, &printer->kept, program->global->name, program);
    for (int i = 0; program && i < 2; i++)
        keep_names(printer, program->child[i]);
}

/* At STAGE_COUNT it opens no name. */
static const char *core_text(Arena *arena, const Program *program, Stage stage) {
    Arena scratch = {0};
    CorePrinter printer = {&scratch, {.arena = &scratch}};
    if (stage == STAGE_COUNT)
        keep_names(&printer, program);
    later(&printer, (Job){"", program});
    while (printer.jobs.count && printer.size <= LIMIT_PROGRAM_SIZE) {
        Job job = VECTOR_POP(printer.jobs);
        buffer_add(&printer.out, job.text);
        if (!job.program)
            continue;
        while (job.program->kind == PROGRAM_GLOBAL && stage < STAGE_COUNT)
            job.program = job.program->global->body[stage];
        if (job.operand && !is_atom(job.program)) {
            buffer_add(&printer.out, "(");
            later(&printer, (Job){")"});
        }
        printer.size++;
        write_node(&printer, job.program, job.depth);
    }
    const char *text =
        printer.size <= LIMIT_PROGRAM_SIZE ? text_copy(arena, buffer_text(&printer.out)) : NULL;
    arena_release(&scratch);
    return text;
}

const char *program_core_text(Arena *arena, const Program *program, Stage stage) {
    return core_text(arena, program, stage);
}

const char *program_core_text_with_names(Arena *arena, const Program *program) {
    return core_text(arena, program, STAGE_COUNT);
}
