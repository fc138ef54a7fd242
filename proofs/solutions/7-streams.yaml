ifp: 1
title: Solutions on streams
note: >-
  One way to fill each hole in exercises/7-streams.yaml. Other proofs are just as right, and may
  give other programs.
import: [naturals.yaml]

definitions:
  - define: From(x) :=nu N(x) and From(x + 1)
    note: A realizer is the stream x, x + 1, x + 2 and so on.
  - define: Sums(x, y) :=nu N(x) and Sums(y, x + y)
    note: A realizer starts with x and y, and each further element is the sum of the two before it.

theorems:
  count_up:
    statement: N subset From
    note: The hypothesis of the coinduction is the state of the loop.
    proof:
      - coind
      - fix: x
      - assume: n
      - split: [n, successor x n]

  sums:
    statement: forall x y. N(x) and N(y) -> Sums(x, y)
    note: From 0 and 1, these are the Fibonacci numbers.
    proof:
      - coind
      - fix: x y
      - assume: (a, b)
      - split: [a, b, plus x y a b]

  element:
    statement: forall n in N. forall x in From. N(x + n)
    note: Induction uses a stream up, as coinduction builds one.
    proof:
      induction: n
      of:
        0: [fix: x, assume: s, (cocl From x s).1]
        n + 1 with m ih: [fix: x, assume: s, ih (x + 1) (cocl From x s).2]

examples:
  - run: count_up 3
    note: 3, 4, 5 and so on.
  - run: sums (0, 1)
    note: 0, 1, 1, 2, 3, 5 and so on.
  - run: element 4 (count_up 3)
    note: It is 7.
