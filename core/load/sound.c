#include "core/load/sound.h"

Soundness *theory_soundness(Theory *theory) {
    if (!theory->prover.soundness) {
        Soundness *soundness = theory->prover.soundness = ARENA_NEW(&theory->arena, Soundness);
        *soundness =
            (Soundness){toolkit_new(&theory->logic, &theory->signature.sorts, &theory->programs),
                        &theory->extractor};
    }
    return theory->prover.soundness;
}

const Realization *theorem_realization(Theory *theory, const Theorem *theorem, Stage stage,
                                       Diagnostics *diagnostics) {
    Logic *logic = &theory->logic;
    const char *earlier = logic->fault;
    logic->work = 0;
    logic->fault = NULL;
    Soundness *soundness = theory_soundness(theory);
    const Realization *realization =
        soundness_of(soundness, theorem->program, statement(theorem->fact)->parameters, stage);
    /* Nothing that was made after a limit was passed has been kept, so other theorems can go on. */
    logic->work = 0;
    logic->fault = earlier;
    if (realization)
        return realization;
    const Step *step = soundness->faulty ? inference(soundness->faulty)->step : NULL;
    diagnose(diagnostics, step && step->where.source ? step->where : theorem->entry.where,
             "there is no proof that the %s program of %s realizes it: %s",
             stage == STAGE_RAW ? "raw" : "simplified", theorem->entry.name, soundness->fault);
    return NULL;
}

void theory_check_soundness(Theory *theory) {
    for (size_t i = 0; theory->main && i < theory->main->theorems.count; i++) {
        Theorem *theorem = (Theorem *)theory->main->theorems.items[i];
        theorem->is_sound =
            theorem->program &&
            theorem_realization(theory, theorem, STAGE_RAW, &theory->diagnostics) &&
            theorem_realization(theory, theorem, STAGE_SIMPLIFIED, &theory->diagnostics);
    }
}
