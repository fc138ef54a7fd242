ifp: 1
logic: rifp
title: Exercises on realizability
note: >-
  These programs were written by hand, so nothing is known of them yet. Prove them right, in RIFP.
  The step reduce proves an equation between programs, and typing proves M : ρ.
import: [reals.yaml]

programs:
  flip b:
    program: case b of {L -> R; R -> L}
    note: Written by hand.
  twice n:
    program: case n of {Left(z) -> Left(z); Right(m) -> Right(Right(twice m))}
    note: Written by hand. It puts two successors for each one.

definitions:
  - define: Side(x) := x <= 0 or x >= 0
    note: L realizes it if x ≤ 0, and R if x ≥ 0.

theorems:
  flip_twice:
    statement: forall b. b = L or b = R -> flip (flip b) = b
    note: Grade 1. Take the two cases apart. In each, reduce knows what b is.
    proof:
      - fix: b
      - assume: bit
      - todo

  flip_negates:
    statement: flip realizes forall x. Side(x) -> Side(-x)
    note: >-
      Grade 2. To realize an implication is to have its type, and to take realizers to realizers,
      so split. A realizer of Side(x) is L with x ≤ 0 or R with x ≥ 0, so use cases.
    proof:
      - fix: x
      - todo

  twice_doubles:
    statement: forall x n. n realizes N(x) -> twice n realizes N(2x)
    note: >-
      Grade 3. The realizers of N are a least fixed point, R[N]. Start with ind, and build each
      layer of the result with "apply: cl R[N]".
    proof:
      - todo

examples:
  - run: flip L
    note: It is R.
  - run: twice (nat 2)
    note: It is 4, with a Right for each successor.
