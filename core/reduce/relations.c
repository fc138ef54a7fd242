/* What a finite observation a says about the four relations of Sect. 6.2. Each constructor in a
 * comes from a derivation of ⇓, so M ⇒μ⊥ a always holds. The rest follows from the lemma that
 * compares the relations, and from the uniqueness of values. */
#include "core/reduce/observation.h"

const char *relation_symbol(Relation relation) {
    static const char *const symbols[RELATION_COUNT] = {"⇒μ", "⇒ν", "⇒μ⊥", "⇒ν⊥"};
    return symbols[relation];
}

const char *relation_meaning(Relation relation) {
    static const char *const meanings[RELATION_COUNT] = {
        "finite data with no ⊥",
        "possibly infinite data with no ⊥",
        "finite data, in which ⊥ may stand for anything",
        "possibly infinite data, in which ⊥ may stand for anything",
    };
    return meanings[relation];
}

Evidence observation_evidence(const Observation *observation, Relation relation) {
    const size_t *count = observation->count;
    if (relation == RELATION_MU_BOTTOM || relation == RELATION_NU_BOTTOM)
        return EVIDENCE_WITNESSED;
    if (count[STATUS_FUNCTION] || count[STATUS_STUCK] || count[STATUS_NEVER])
        return EVIDENCE_REFUTED;
    for (PositionStatus status = STATUS_CONSTRUCTOR + 1; status < STATUS_COUNT; status++)
        if (count[status])
            return EVIDENCE_CONSISTENT;
    return EVIDENCE_WITNESSED;
}

const char *observation_evidence_text(const Observation *observation, Relation relation) {
    const Evidence evidence = observation_evidence(observation, relation);
    if (evidence == EVIDENCE_REFUTED)
        return observation->count[STATUS_STUCK]   ? "fails for all data: a position is stuck"
               : observation->count[STATUS_NEVER] ? "fails for all data: a position never finishes"
                                                  : "fails for all data: a position is a function";
    if (evidence == EVIDENCE_CONSISTENT)
        return relation == RELATION_MU ? "consistent so far: every ⊥ must fill in, and the data end"
                                       : "consistent so far: every ⊥ must fill in";
    return relation == RELATION_MU || relation == RELATION_NU
               ? "witnessed: a is finite and has no ⊥"
               : "witnessed: a big step gives each constructor of a";
}
