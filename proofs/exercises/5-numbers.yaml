ifp: 1
title: Exercises on numbers
note: >-
  "induction: n" has the cases 0 and n + 1, as the equations have. The lemmas of naturals.yaml, such
  as zero, successor, plus and times, are yours to use.
import: [naturals.yaml]

functions:
  fact: [real, real]

equations:
  fact_zero: fact(0) = 1
  fact_next: fact(n + 1) = (n + 1) * fact(n)

definitions:
  - define: Rest(r) := r = 0 or r = 1 or r = 2
    note: The remainders of a division by 3.

theorems:
  factorial:
    statement: forall n in N. N(fact(n))
    note: Grade 2. "times a p b q" proves N(a·b), where p proves N(a) and q proves N(b).
    proof:
      induction: n
      of:
        0: todo
        n + 1 with m ih: todo

  thirds:
    statement: forall n in N. exists q in N. exists r in Rest. n = 3q + r
    note: >-
      Grade 3. Obtain the quotient and the remainder of n from the hypothesis, and take the three
      cases of the remainder. Once the witnesses are given, auto finds the rest.
    proof:
      - todo

examples:
  - run: factorial 4
    note: It is 24.
  - run: thirds 14
    note: 14 is 3·4 + 2.
