ifp: 1
title: Archimedean induction
note: >-
  Induction over the reals, with no natural number to count down. This file has the forms that
  step from x to x − 1. Those that step to 2x, ai and aib, are in reals.yaml.
import: [naturals.yaml]
variables:
  B: [real]
  P: [real]

definitions:
  - define: Down(y, x) := x >= 0 and y = x - 1
    note: Step down by 1, for as long as x is not negative.
  - define: CoN(x) :=nu x = 0 or (x >= 0 and CoN(x - 1))
    note: Like N, but a greatest fixed point. Nothing in the definition says that the counting ends.

theorems:
  all_accessible:
    statement: forall x. Acc{Down}(x)
    note: An endless path down from x is just what makes x infinite, so there is none.
    proof:
      - have: infinite
        that: Path{Down} subset Inf
        proof:
          - coind
          - fix: x
          - assume: path
          - obtain: y (down, rest)
            from: cocl Path{Down} x path
          - split: [arith, rest]
      - fix: x
      - apply: brouwer{Down} x
        note: Brouwer's Thesis turns "no path" into "accessible".
      - assume: path
      - archimedes x (infinite x path)

  ai_down{P}:
    statement: (forall x. (x >= 0 -> P(x - 1)) -> P(x)) -> forall x. P(x)
    note: The rule AI. To prove P(x) you may assume P(x − 1), unless x is negative.
    proof:
      - assume: step
      - have: accessible
        that: Acc{Down} subset P
        proof: [ind, fix: x, assume: ih, apply: step x, assume: nonnegative, ih (x - 1) arith]
      - fix: x
      - accessible x (all_accessible x)

  aib_down{B, P}:
    statement: >
      (forall x in B. P(x) or (x >= 0 and B(x - 1) and (P(x - 1) -> P(x)))) -> B subset P
    note: The rule AIB, which is AI as a search. It has the same program as aib.
    proof:
      - assume: step
      - apply: ai_down{\x. B(x) -> P(x)}
      - fix: x
      - assume: ih b
      - cases: step x b
        as: c
        of:
          P(x): c
          x >= 0 and B(x - 1) and (P(x - 1) -> P(x)): c.2.2 (ih c.1 c.2.1)

  counting_ends:
    statement: CoN subset N
    note: >-
      A real that can be counted down for as long as it is not 0 is a natural number. The program
      just copies its input. The axioms are what promise that the input is finite.
    proof:
      - apply: aib_down{CoN, N}
      - fix: x
      - assume: count
      - cases: cocl CoN x count
        as: rest
        of:
          x = 0: [left, zero]
          x >= 0 and CoN(x - 1): [right, split: [rest.1, rest.2, successor (x - 1)]]

  accessible_iff_nonzero:
    statement: forall q x. q > 0 -> (Acc{\y x. Doubling(q, y, x)}(x) <-> x != 0)
    note: Doubling takes every number out of [−q, q] in the end, except 0. This is why ai excludes 0.
    proof:
      - fix: q x
      - assume: positive
      - have: nonzero
        that: forall z. Acc{\y x. Doubling(q, y, x)}(z) -> z != 0
        proof:
          - ind
          - fix: z
          - assume: ih
          - arith: ih (2z)
            note: If z were 0 it would be below itself, and so not 0.
      - split:
          - nonzero x
          - - assume: u
            - brouwer{\y x. Doubling(q, y, x)} x (no_doubling_path q x u)

examples:
  - run: counting_ends (nat 3)
    note: Three rounds go on, the fourth answers 0, and each adds 1 on the way back.
  - run: 'ai_down (\rest. 1 : rest)'
    note: The program feeds a step its own result. This step, written by hand, makes 1:1:1:…
  - run: >-
      aib_down (\n. case n of {Left(_) -> Left(nat 1); Right(m) -> Right(m : double)}) (nat 3)
    note: A round written by hand. It counts down to 0, and doubles at each step of the way back.
