#include "core/prove/elaborate.h"

#include "core/prove/step_table.h"
#include "core/prove/subproof.h"

static Elaboration run(Prover *prover, const Goal *goal, const ProofStep *proof, bool leaves_open) {
    Kernel *kernel = prover->kernel;
    Elaborator elaborator = {prover, goal->claim, step_kinds(), leaves_open,
                             .explained = prover->diagnostics->list.count};
    const Task top = {&elaborator, kernel, kernel->logic};
    const Derivation *derivation =
        kernel_restate(kernel, prove_steps(&top, goal->scope, goal->formula, proof), goal->formula);
    return (Elaboration){derivation, elaborator.holes, elaborator.faults, elaborator.goals,
                         elaborator.used};
}

Elaboration elaborate(Prover *prover, const Goal *goal, const ProofStep *proof) {
    return run(prover, goal, proof, false);
}

static const Diagnostic *first_error(const Diagnostics *diagnostics) {
    for (size_t i = 0; i < diagnostics->list.count; i++)
        if (!diagnostics->list.items[i]->is_hole)
            return diagnostics->list.items[i];
    return NULL;
}

Attempt attempt_step(const Prover *prover, const Goal *goal, const ProofStep *step) {
    Logic *logic = prover->kernel->logic;
    const Logic before = *logic;
    logic->work = 0;
    logic->fault = NULL;
    Kernel kernel = {logic, .in_rifp = goal->claim->is_rifp};
    Diagnostics diagnostics = {logic->arena};
    Prover trial = *prover;
    trial.kernel = &kernel;
    trial.diagnostics = &diagnostics;
    trial.arith_surrenders = 0;
    const Elaboration made = run(&trial, goal, step, true);
    const Diagnostic *refusal = first_error(&diagnostics);
    if (!refusal && (logic->fault || !made.derivation))
        refusal = diagnose(&diagnostics, step->where, "%s",
                           logic->fault ? logic->fault : "this step passes a limit");
    logic->work = before.work;
    logic->fault = before.fault;
    return refusal ? (Attempt){refusal} : (Attempt){NULL, made.derivation, made.goals};
}
