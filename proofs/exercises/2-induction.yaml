ifp: 1
title: Exercises on induction
note: >-
  The step ind turns a goal ∀x∈N. P(x) into ∀x. x = 0 ∨ P(x − 1) → P(x). The lemmas of
  naturals.yaml, such as zero, successor and plus, are yours to use.
import: [naturals.yaml]

definitions:
  - define: Even(x) :=mu x = 0 or Even(x - 2)
    note: A realizer counts the steps of 2, so it is half of x in unary.

theorems:
  two:
    statement: N(2)
    note: >-
      Grade 1. "cl N 2" proves 2 = 0 ∨ N(2 − 1) → N(2). Apply it and go right, or use successor
      twice.
    proof:
      - todo

  twice_is_even:
    statement: forall x in N. Even(2x)
    note: >-
      Grade 2. In both branches, fold the definition with "apply: cl Even (2x)" and choose a side.
    proof:
      - ind
      - fix: x
      - assume: n
      - cases: n
        as: ih
        of:
          x = 0: todo
          Even(2 * (x - 1)): todo

  even_is_natural:
    statement: Even subset N
    note: >-
      Grade 2. Induction works on any least fixed point. Even goes up in steps of 2, so the
      hypothesis needs two steps of N.
    proof:
      - todo

  power:
    statement: forall x in N. N(2^x)
    note: >-
      Grade 3. arith knows nothing of 2^x. Prove the equation you need with have, from
      two_to_the_zero or two_to_a_successor, and the next reference may rely on it.
    proof:
      - todo

  triangle:
    statement: forall x in N. exists y in N. 2y = x * (x + 1)
    note: >-
      Grade 3. The step adds x itself, so it needs N(x) as well as the hypothesis. half-strong-ind
      gives both.
    proof:
      - todo

examples:
  - two
  - twice_is_even (nat 3)
  - even_is_natural (nat 3)
  - power (nat 3)
  - triangle (nat 4)
