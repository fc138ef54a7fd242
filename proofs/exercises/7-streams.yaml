ifp: 1
title: Exercises on streams
note: >-
  A greatest fixed point is proved by coind, and used by cocl. The lemmas of naturals.yaml, such as
  successor and plus, are yours to use.
import: [naturals.yaml]

definitions:
  - define: From(x) :=nu N(x) and From(x + 1)
    note: A realizer is the stream x, x + 1, x + 2 and so on.
  - define: Sums(x, y) :=nu N(x) and Sums(y, x + y)
    note: A realizer starts with x and y, and each further element is the sum of the two before it.

theorems:
  count_up:
    statement: N subset From
    note: Grade 1. Give the first element, and show that the next one is a natural number again.
    proof:
      - coind
      - fix: x
      - assume: n
      - todo

  sums:
    statement: forall x y. N(x) and N(y) -> Sums(x, y)
    note: Grade 2. Start with coind. The state is a pair of numbers, and plus gives the next one.
    proof:
      - todo

  element:
    statement: forall n in N. forall x in From. N(x + n)
    note: >-
      Grade 3. The program should read element n of the stream. Use induction on n, with x left
      general. "cocl From x s" gives the head and the tail of s.
    proof:
      - todo

examples:
  - run: count_up 3
    note: 3, 4, 5 and so on.
  - run: sums (0, 1)
    note: 0, 1, 1, 2, 3, 5 and so on.
  - run: element 4 (count_up 3)
    note: It is 7.
