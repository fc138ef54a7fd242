ifp: 1
title: Three-way comparison
note: Search trees and merging must tell less, greater and equal apart.
import: [naturals.yaml]

theorems:
  trichotomy:
    statement: forall x y in N. (x < y or y < x) or x = y
    note: >-
      Count both numbers down together. Bracketed like this, the three answers print as the sign
      of x − y.
    proof:
      induction: x
      of:
        0:
          - fix: y
          - assume: m
          - cases: m
            of:
              0: auto
              k + 1 with j: [left, left, arith: nonnegative k j]
        x + 1 with n ih:
          - fix: y
          - assume: m
          - cases: m
            of:
              0: [left, right, arith: nonnegative x n]
              k + 1 with j: {auto: ih k j}

  discrete:
    statement: forall x y in N. x < y -> x + 1 <= y
    note: No natural number lies between two neighbours.
    proof:
      - fix: x
      - assume: n
      - fix: y
      - assume: m less
      - cases: compare y m x n
        as: d
        of:
          N(y - x): {cases: d, of: {k + 1 with j: {arith: nonnegative k j}}}
          N(x - y): {arith: nonnegative (x - y) d}

examples:
  - run: trichotomy 2 5
    note: −1, as the first is the smaller.
  - run: trichotomy 3 3
    note: 0, as they are equal.
