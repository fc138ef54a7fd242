ifp: 1
title: Proofs as programs
note: >-
  The connectives, one at a time. A proof of A ∧ B is a pair, of A ∨ B a tagged value, and of A → B
  a function. Quantifiers and formulas without disjunction leave nothing behind.
variables:
  A: []
  B: []
  C: []
  P: [real]

theorems:
  and_swap{A, B}:
    statement: A and B -> B and A
    note: A and B stand for any formulas with content. The program swaps a pair.
    proof:
      - assume: (a, b)
        note: An assumption becomes an argument, and its two parts become the pattern (a, b).
      - split: [b, a]
        note: Proving both halves builds a pair.

  or_swap{A, B}:
    statement: A or B -> B or A
    note: A proof of a disjunction says which side holds, so the program can look.
    proof:
      - assume: u
      - cases: u
        as: v
        note: Using a disjunction becomes a case expression.
        of:
          A: [right, v]
          B: [left, v]

  compose{A, B, C}:
    statement: (A -> B) -> (B -> C) -> A -> C
    note: Chaining implications composes functions.
    proof:
      - assume: f g a
      - use: g (f a)
        note: Modus ponens is function application.

  curry{A, B, C}:
    statement: (A and B -> C) -> A -> B -> C
    note: A function on pairs can take its arguments one by one.
    proof:
      - assume: f a b
      - apply: f
        note: Reason backwards. f gives the goal, once its premise is proved.
      - split: [a, b]

  distribute{A, B, C}:
    statement: A and (B or C) -> (A and B) or (A and C)
    note: The tag moves from inside the pair to the outside.
    proof:
      - assume: (a, u)
      - cases: u
        as: v
        of:
          B: [left, split: [a, v]]
          C: [right, split: [a, v]]

  forget_bound{P}:
    statement: forall x. x > 0 and P(x) -> exists y. P(y)
    note: >-
      The program is the identity. x > 0 is a Harrop formula, which needs no realizer, so there is
      no pair. Nor are x and y passed around, for reals are abstract.
    proof:
      - fix: x
      - assume: (positive, p)
      - witness: x
        note: The witness is checked, and then forgotten.
      - p

  larger:
    statement: forall x y. x <= y or y <= x -> max(x, y) = y or max(x, y) = x
    note: >-
      Both sides of each disjunction are Harrop, so only the tag is left, L or R. The premise
      cannot be dropped, since no program compares two abstract reals.
    proof:
      - fix: x y
      - assume: order
      - cases: order
        of:
          x <= y: [left, arith]
          y <= x: [right, arith]

  from_false{A}:
    statement: forall x. x < x or A -> A
    note: An impossible case still needs a branch. It is never taken, so any code will do.
    proof:
      - fix: x
      - assume: u
      - cases: u
        as: a
        of:
          x < x:
            - absurd:
              note: False is the empty inductive predicate, so anything follows by induction on it.
            - arith
          A: a

  stable_order:
    statement: >
      forall x y.
        (not not x = y -> x = y) and (not not x <= y -> x <= y) and (not not x < y -> x < y)
    note: >-
      Stability. Without disjunction there is nothing to compute, so classical reasoning is safe.
      arith reasons that way, which is why no axiom is needed.
    proof: [fix: x y, arith]

  never_neither{A}:
    statement: not not (A or not A)
    note: >-
      Excluded middle would need a program that decides A. Its double negation is provable, and
      being a negation it has no program at all.
    proof:
      - assume: neither
      - apply: neither
      - right
      - assume: a
      - apply: neither
        note: The same assumption is used twice, once for each side.
      - left
      - a

examples:
  - run: and_swap (L, R)
    note: The halves change places.
  - run: or_swap (Left(nat 2))
    note: The tag changes, and what it carries does not.
  - run: compose or_swap or_swap (Left(nat 2))
    note: Swapping twice changes nothing.
  - run: curry and_swap L R
    note: The pair is built, and then swapped.
  - run: distribute (nat 2, Right(nat 3))
    note: The tag Right moves outwards.
  - run: forget_bound (nat 2)
    note: Nothing is left to do.
  - run: larger L
    note: Told that x ≤ y, it answers that the maximum is y.
  - run: from_false (Right(nat 2))
    note: A realizer of the premise can only be a Right.
