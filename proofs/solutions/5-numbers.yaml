ifp: 1
title: Solutions on numbers
note: >-
  One way to fill each hole in exercises/5-numbers.yaml. Other proofs are just as right, and may
  give other programs.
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
    note: The step uses both the number and the hypothesis.
    proof:
      induction: n
      of:
        0: successor 0 zero
        n + 1 with m ih: times (n + 1) (successor n m) fact(n) ih

  thirds:
    statement: forall n in N. exists q in N. exists r in Rest. n = 3q + r
    note: Division by 3. The remainder is the choice of a disjunct.
    proof:
      induction: n
      of:
        0: [witness: 0 0, auto: zero]
        n + 1 with m ih:
          - {obtain: "q quotient r (remainder, sum)", from: ih}
          - cases: remainder
            of:
              r = 0: [witness: q 1, auto]
              r = 1: [witness: q 2, auto]
              r = 2: [witness: (q + 1) 0, auto: successor q quotient]

examples:
  - run: factorial 4
    note: It is 24.
  - run: thirds 14
    note: 14 is 3·4 + 2.
