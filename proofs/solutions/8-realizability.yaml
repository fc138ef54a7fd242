ifp: 1
logic: rifp
title: Solutions on realizability
note: >-
  One way to fill each hole in exercises/8-realizability.yaml. These theorems are about programs,
  and so have none of their own.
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
    note: Each case is a calculation.
    proof:
      - fix: b
      - assume: bit
      - cases: bit
        of: [reduce, reduce]

  flip_negates:
    statement: flip realizes forall x. Side(x) -> Side(-x)
    note: A realizer of a disjunction says which side holds, and the proof shows that it does.
    proof:
      - fix: x
      - split:
          - typing
          - - fix: b
            - assume: side
            - cases: side
              of:
                - [right, split: [reduce, arith]]
                - [left, split: [reduce, arith]]

  twice_doubles:
    statement: forall x n. n realizes N(x) -> twice n realizes N(2x)
    note: The realizers of N are a least fixed point, so induction on them is induction on N.
    proof:
      - ind
      - fix: x n
      - assume: layer
      - cases: layer
        as: form
        of:
          - - apply: cl R[N]
            - left
            - split: [reduce, arith]
          - - obtain: m (successor, ih)
              from: form
            - apply: cl R[N]
            - right
            - witness: Right(twice m)
            - split:
                - reduce
                - - apply: cl R[N]
                  - right
                  - witness: twice m
                  - split: [refl, ih]

examples:
  - run: flip L
    note: It is R.
  - run: twice (nat 2)
    note: It is 4, with a Right for each successor.
