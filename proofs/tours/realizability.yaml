ifp-tour: 1
title: Why the program is right
slides:
  - title: What it means to be right
    file: gray.yaml
    theorem: minus
    view: realizes
    text: >-
      A program is right for a formula if it realizes it. For S(−x) → S(x), that is to take each
      digit stream of −x to one of x. Press l to unfold the definition further, and ] for the next
      slide.

  - title: The Soundness Theorem
    soundness: true
    text: >-
      Every extracted program realizes its theorem, and ifp proves that anew for each. Here is the
      proof for minus: each row now says that a piece of code realizes its formula. Press V to go
      between the two proofs.

  - title: One piece of code
    select: cases
    soundness: true
    text: >-
      A case could get stuck, but not on a realizer of a disjunction. Move with ↓, and read below
      why the code of each step is right.

  - title: What is folded away
    select: coind
    soundness: true
    text: >-
      The proof is in RIFP, a logic whose terms include programs. Press l on a row to see all its
      inferences: typings, steps of reduction, and the axioms that they rest on. The kernel has
      checked them, so the extractor need not be trusted.

  - title: A program by hand
    file: fused.yaml
    theorem: fused_realizes
    text: >-
      No proof was extracted into stog_fused. But RIFP can speak of any program, so here is a proof,
      written by hand too, that it realizes S ⊆ G. It shows that it equals stog wherever each input
      digit is defined.

  - title: Scott induction
    theorem: sgh_minus
    text: >-
      A recursive program is the limit of its finite unfoldings, starting from ⊥. So an equation
      about it holds if it holds for ⊥, and each unfolding keeps it. The step reduce does the
      calculating.

  - title: Faster, and verified
    theorem: fused_realizes
    run: stog_fused (sd 1/3)
    view: race
    step: 400
    text: >-
      The hand-written program gets its digits in fewer steps, and is now as sure as the extracted
      ones. Press space to go on with the race.

  - title: Your turn
    file: exercises/8-realizability.yaml
    theorem: flip_twice
    select: todo
    view: prove
    text: >-
      Three exercises prove small programs right. Choose a step with the arrow keys and take it with
      enter, or press h for a hint.
