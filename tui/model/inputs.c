#include "tui/model/inputs.h"

#include "core/load/file.h"
#include "core/program/caveat.h"
#include "core/reals/expression.h"
#include "core/reals/gray_input.h"
#include "tui/model/stamp.h"

#include <string.h>

static bool has_program(const Model *model, const char *name) {
    return names_get(&model->theory->programs.globals, name);
}

static bool refuse(Model *model, const Diagnostics *diagnostics) {
    model_warn_of(model, diagnostics);
    return false;
}

bool model_take_expression(Model *model, Diagnostics *diagnostics, const char *text) {
    if (!model_try_run(model, diagnostics, text, false))
        return false;
    model_show_running_theorem(model);
    const char *caveat =
        program_caveat(&model->scratch, &model->theory->programs, text, model->run->program);
    caveat = caveat ? caveat : model->run->meaning.objection;
    if (caveat)
        model_tell(model, "Note: %s.", caveat);
    return true;
}

bool model_run_in_range(Model *model, const char *text, bool keep_step) {
    Arena *arena = &model->scratch;
    const Program *program = parse_program(&(Diagnostics){.arena = arena}, &model->theory->programs,
                                           snippet_new(arena, "", text));
    const char *objection = program ? meaning_of_program(arena, program).objection : NULL;
    if (objection)
        model_warn(model, "%s.", objection);
    return !objection && model_run(model, text, keep_step);
}

/* The text that runs the current function on a stream of signed digits. */
static const char *applied_to_signed(Model *model, const char *stream) {
    const char *reader = run_gray_reader(model->run);
    const char *function = model->run && model->run->function ? model->run->function : "stog";
    return reader ? text_format(&model->scratch, "%s (stog (%s))", reader, stream)
                  : text_format(&model->scratch, "%s (%s)", function, stream);
}

static bool take_gray_code(Model *model, const GrayInput *input) {
    const char *code = gray_input_text(&model->scratch, input);
    const char *reader = run_gray_reader(model->run);
    reader = reader ? reader : has_program(model, "gtos") ? "gtos" : NULL;
    if (!model_run(model, reader ? text_format(&model->scratch, "%s (%s)", reader, code) : code,
                   false))
        return false;
    model_show_running_theorem(model);
    if (!reader && has_program(model, "stog"))
        model_tell(model, "This is the code alone. For its signed digits, open gtos.yaml with o.");
    return true;
}

static bool take_signed(Model *model, const Input *input) {
    GrayInput code;
    if (run_gray_reader(model->run) && input_is_number(input) &&
        gray_input_of_number(&model->scratch, input->value, &code))
        return take_gray_code(model, &code);
    return model_run_in_range(
        model, applied_to_signed(model, input_program_text(&model->scratch, input)), false);
}

static bool is_in_library(Model *model) {
    const TheoryFile *file = model->theory->main;
    return file && path_is_bundled(file->source->path, model->library);
}

/* A bundled file that lacks a program gives way to the one that has them all. */
static bool open_arithmetic(Model *model, Diagnostics *diagnostics, Snippet text,
                            RealExpression *expression) {
    const char *file = has_program(model, "gtos") ? ROUND_TRIP_FILE : ARITHMETIC_FILE;
    Theory *theory = theory_load_partial(
        text_format(&model->scratch, "%s/%s", model->library, file), model->library);
    diagnostics->list.count = 0;
    if (!parse_real_expression(diagnostics, &theory->programs, text, expression)) {
        theory_free(theory);
        return false;
    }
    const char *running = text_copy(&model->scratch, model->run ? model->run->text : "");
    model_set_theory(model, theory);
    /* If the new file has the function that was running, the number is for that. */
    model_try_run(model, &(Diagnostics){.arena = &model->scratch}, running, false);
    return true;
}

static bool take_arithmetic(Model *model, const char *text) {
    Arena *arena = &model->scratch;
    Diagnostics diagnostics = {.arena = arena};
    const Snippet snippet = snippet_new(arena, "<input>", text);
    RealExpression expression;
    const bool stays =
        parse_real_expression(&diagnostics, &model->theory->programs, snippet, &expression);
    if (!stays && !(expression.lacking && is_in_library(model) &&
                    open_arithmetic(model, &diagnostics, snippet, &expression)))
        return refuse(model, &diagnostics);
    if (!model_run_in_range(model, applied_to_signed(model, expression.program), false))
        return false;
    model_show_running_theorem(model);
    if (expression.used.count)
        model_tell(model, "%s %s. Its digits come from the proof%s of %s.%s", text,
                   real_value_text(arena, expression.value), plural(expression.used.count),
                   program_names_text(arena, expression.used),
                   stays ? ""
                         : text_format(arena, " %s is now open.",
                                       path_base_name(model->theory->main->source->path)));
    return true;
}

/* Text that starts with a list or a natural number is meant as the arguments of what is running. */
static bool take_arguments(Model *model, const char *text) {
    const char *running = model->run ? model->run->text : "";
    const char *name = text_format(&model->scratch, "%.*s", (int)strcspn(running, " (["), running);
    if (!text_equal(name, running) && *text && strchr("[0123456789", *text) &&
        has_program(model, name))
        return model_take_expression(model, &(Diagnostics){.arena = &model->scratch},
                                     text_format(&model->scratch, "%s %s", name, text));
    return false;
}

/* With no function to give it to, a Gray code is a program like any other, if it is one. */
static bool take_other(Model *model, const char *text, bool takes_digits) {
    Diagnostics as_code = {.arena = &model->scratch};
    Diagnostics as_program = {.arena = &model->scratch};
    GrayInput code;
    const InputReading reading =
        takes_digits
            ? parse_gray_input(&as_code, snippet_new(&model->scratch, "<input>", text), &code)
            : INPUT_OTHER;
    if (reading == INPUT_READ && (code.cycle.count || run_gray_reader(model->run)))
        return take_gray_code(model, &code);
    return model_take_expression(model, &as_program, text) ||
           refuse(model, reading == INPUT_FAULTY ? &as_code : &as_program);
}

bool model_take_input(Model *model, const char *text) {
    Diagnostics diagnostics = {.arena = &model->scratch};
    const bool takes_digits = (model->run && model->run->function) || has_program(model, "stog");
    if (takes_digits && is_real_expression(text))
        return (has_program(model, "sqrt") && model_take_expression(model, &diagnostics, text)) ||
               take_arithmetic(model, text);
    Input input;
    const InputReading reading =
        parse_input(&diagnostics, snippet_new(&model->scratch, "<input>", text), &input);
    if (reading != INPUT_OTHER && takes_digits)
        return reading == INPUT_READ ? take_signed(model, &input) : refuse(model, &diagnostics);
    if (!takes_digits && take_arguments(model, text))
        return true;
    if (reading == INPUT_OTHER)
        return take_other(model, text, takes_digits);
    if (model_try_run(model, &diagnostics, text, false))
        return true;
    model_warn(model, "Nothing here takes a real number. Type an expression, such as %s.",
               model->run ? model->run->text : "sd 1/3");
    return false;
}
