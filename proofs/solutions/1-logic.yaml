ifp: 1
title: Solutions on the connectives
note: >-
  One way to fill each hole in exercises/1-logic.yaml. Other proofs are just as right, and may
  give other programs.
variables:
  A: []
  B: []
  C: []
  P: [real]
  Q: [real]

theorems:
  duplicate{A}:
    statement: A -> A and A
    note: An assumption may be used twice, and so may an argument.
    proof:
      - assume: a
      - split: [a, a]

  regroup{A, B, C}:
    statement: (A and B) and C -> A and B and C
    note: Taking a conjunction apart becomes a pattern.
    proof:
      - assume: u
      - split: [u.1.1, u.1.2, u.2]

  either{A, B, C}:
    statement: (A -> C) -> (B -> C) -> A or B -> C
    note: This is the rule for using a disjunction, as a program.
    proof:
      - assume: f g u
      - cases: u
        as: v
        of:
          A: f v
          B: g v

  factor{A, B, C}:
    statement: (A and B) or (A and C) -> A and (B or C)
    note: >-
      With cases first, the program looks at its input once. With split first, it gives a pair at
      once and looks twice.
    proof:
      - assume: u
      - cases: u
        as: v
        of:
          A and B: {split: [v.1, [left, v.2]]}
          A and C: {split: [v.1, [right, v.2]]}

  some_image{P, Q}:
    statement: P subset Q -> (exists x. P(x)) -> exists x. Q(x)
    note: The quantifiers leave nothing, so the program only applies f.
    proof:
      - assume: f u
      - obtain: x p
        from: u
      - witness: x
      - f x p

  side_of_gap:
    statement: forall x. x <= -1 or x >= 1 -> x < 0 or x > 0
    note: The inequalities are checked and dropped. One bit goes in, and the same bit comes out.
    proof:
      - fix: x
      - assume: u
      - cases: u
        of:
          x <= -1: [left, arith]
          x >= 1: [right, arith]

examples:
  - run: duplicate L
    note: Both halves are the argument.
  - run: 'regroup ((L : R) : L)'
    note: The brackets move to the right.
  - run: either duplicate duplicate (Left(R))
    note: The first function is chosen.
  - run: 'factor (Right(L : R))'
    note: The tag moves inside the pair.
  - run: some_image duplicate R
    note: No witness is in sight.
  - run: side_of_gap R
    note: x ≥ 1, so x > 0.
