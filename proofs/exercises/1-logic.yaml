ifp: 1
title: Exercises on the connectives
note: >-
  Replace each todo by steps, until the file checks. Before you extract a program, guess what it
  will be. Grades run from 1 (a minute) to 4 (an evening).
forbid: [auto]
variables:
  A: []
  B: []
  C: []
  P: [real]
  Q: [real]

theorems:
  duplicate{A}:
    statement: A -> A and A
    note: >-
      Grade 1. The premise is already named a. Prove a conjunction with "split: [proof, proof]".
    proof:
      - assume: a
      - todo

  regroup{A, B, C}:
    statement: (A and B) and C -> A and B and C
    note: >-
      Grade 1. Start with "assume: u". Then u.1 and u.2 are its halves, and u.1.2 proves B.
    proof:
      - todo

  either{A, B, C}:
    statement: (A -> C) -> (B -> C) -> A or B -> C
    note: Grade 1. In each branch v names the side that holds. Apply a function to it, as in "f v".
    proof:
      - assume: f g u
      - cases: u
        as: v
        of:
          A: todo
          B: todo

  factor{A, B, C}:
    statement: (A and B) or (A and C) -> A and (B or C)
    note: >-
      Grade 2. Use cases on the premise, and left or right for the goal. Does it matter to the
      program whether cases or split comes first?
    proof:
      - todo

  some_image{P, Q}:
    statement: P subset Q -> (exists x. P(x)) -> exists x. Q(x)
    note: >-
      Grade 2. Open the premise with "obtain: x p" and "from: u", then give a witness. How much of
      this is left in the program?
    proof:
      - assume: f u
      - todo

  side_of_gap:
    statement: forall x. x <= -1 or x >= 1 -> x < 0 or x > 0
    note: >-
      Grade 2. arith never proves a disjunction. Find out which side holds, choose it, and only
      then call arith.
    proof:
      - fix: x
      - assume: u
      - todo

examples:
  - duplicate L
  - 'regroup ((L : R) : L)'
  - either duplicate duplicate (Left(R))
  - 'factor (Right(L : R))'
  - some_image duplicate R
  - side_of_gap R
