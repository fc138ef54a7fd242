ifp: 1
title: Solutions on induction
note: >-
  One way to fill each hole in exercises/2-induction.yaml. Other proofs are just as right, and may
  give other programs.
import: [naturals.yaml]

definitions:
  - define: Even(x) :=mu x = 0 or Even(x - 2)
    note: A realizer counts the steps of 2, so it is half of x in unary.

theorems:
  two:
    statement: N(2)
    note: A proof that 2 is a natural number is the numeral 2.
    proof:
      - successor 1 (successor 0 zero)

  twice_is_even:
    statement: forall x in N. Even(2x)
    note: The program copies its input, as x and the evenness of 2x have the same realizer.
    proof:
      - ind
      - fix: x
      - assume: n
      - cases: n
        as: ih
        of:
          x = 0: [apply: cl Even (2x), left, arith]
          Even(2 * (x - 1)): [apply: cl Even (2x), right, ih]

  even_is_natural:
    statement: Even subset N
    note: >-
      The program doubles, although the number x stays the same. Only its representation changes.
    proof:
      - ind
      - fix: x
      - assume: e
      - cases: e
        as: ih
        of:
          x = 0: zero
          N(x - 2): successor (x - 1) (successor (x - 2) ih)

  power:
    statement: forall x in N. N(2^x)
    note: The axioms about 2^x justify the program, and are no part of it.
    proof:
      - ind
      - fix: x
      - assume: n
      - cases: n
        as: ih
        of:
          x = 0:
            - have: equal
              that: 2^x = 1
              proof: two_to_the_zero
            - successor 0 zero
          N(2^(x - 1)):
            - have: equal
              that: 2^x = 2 * 2^(x - 1)
              proof: two_to_a_successor (x - 1)
            - double (2^(x - 1)) ih

  triangle:
    statement: forall x in N. exists y in N. 2y = x * (x + 1)
    note: The program adds 1 + 2 + … + x, and the theorem is Gauss's formula for that sum.
    proof:
      - half-strong-ind
      - fix: x
      - assume: (step, n)
      - cases: step
        as: ih
        of:
          x = 0:
            - witness: 0
            - split:
                - zero
                - - have: equal
                    that: 0 = x
                    proof: arith
                  - rewrite: equal
                    in: \x. 2 * 0 = x * (x + 1)
                  - arith
          exists y in N. 2y = (x - 1) * (x - 1 + 1):
            - obtain: y (sum, formula)
              from: ih
            - witness: y + x
            - split: [plus y x sum n, arith]

examples:
  - run: two
    note: The numeral.
  - run: twice_is_even (nat 3)
    note: 6 is even, in three steps.
  - run: even_is_natural (twice_is_even (nat 3))
    note: The same 6, now in unary.
  - run: power (nat 3)
    note: 2^3 is 8.
  - run: triangle (nat 4)
    note: 1 + 2 + 3 + 4 is 10.
