ifp: 1
title: Integers and rationals
note: >-
  Like N, these are predicates on the reals, and the way each is defined fixes how a program
  represents it. A number may have several realizers, since fractions are not reduced.
import: [naturals.yaml]

definitions:
  - define: Z(x) := N(x) or N(-x)
    note: An integer is a sign and a size. Left(n) is n, and Right(n) is −n.
  - define: Q(q) := exists x in N. exists y in N. exists z in N. z != 0 and q * z = x - y
    note: A rational is a triple of naturals x:y:z, which stands for (x − y)/z.

theorems:
  difference:
    statement: forall x in N. forall y in N. Z(x - y)
    note: Subtraction is the comparison of naturals, read as an integer.
    proof: [fix: x, assume: n, fix: y, assume: m, compare x n y m]

  fraction:
    statement: forall q x y z. N(x) -> N(y) -> N(z) -> z != 0 and q * z = x - y -> Q(q)
    note: Builds the triple. The proofs below use it to avoid naming three witnesses each time.
    proof:
      - fix: q x y z
      - assume: a b c equation
      - witness: x
      - split: [a, [witness: y, split: [b, [witness: z, split: [c, equation]]]]]

  integer_is_rational:
    statement: Z subset Q
    note: The denominator is 1, and the sign says where the size goes.
    proof:
      - fix: x
      - assume: k
      - cases: k
        as: n
        of:
          N(x): fraction x x 0 1 n zero (successor 0 zero) arith
          N(-x): fraction x 0 (-x) 1 zero n (successor 0 zero) arith

  rational_negate:
    statement: forall q in Q. Q(-q)
    note: Swaps the two parts of the numerator.
    proof:
      - fix: q
      - assume: r
      - {obtain: "x (a, u)", from: r}
      - {obtain: "y (b, v)", from: u}
      - {obtain: "z (c, equation)", from: v}
      - fraction (-q) y x z b a c arith

  rational_successor:
    statement: forall q in Q. Q(q + 1)
    note: Adds the denominator to the numerator.
    proof:
      - fix: q
      - assume: r
      - {obtain: "x (a, u)", from: r}
      - {obtain: "y (b, v)", from: u}
      - {obtain: "z (c, equation)", from: v}
      - fraction (q + 1) (x + z) y z (plus x z a c) b c arith

  rational_double:
    statement: forall q in Q. Q(2q)
    note: Doubles the numerator.
    proof:
      - fix: q
      - assume: r
      - {obtain: "x (a, u)", from: r}
      - {obtain: "y (b, v)", from: u}
      - {obtain: "z (c, equation)", from: v}
      - fraction (2q) (2x) (2y) z (double x a) (double y b) c arith

  rational_halve:
    statement: forall q in Q. Q(q / 2)
    note: Doubles the denominator.
    proof:
      - fix: q
      - assume: r
      - {obtain: "x (a, u)", from: r}
      - {obtain: "y (b, v)", from: u}
      - {obtain: "z (c, equation)", from: v}
      - fraction (q / 2) x y (2z) a b (double z c) arith

  nearest_natural:
    statement: forall q z. N(q * z) -> N(z) -> z != 0 -> exists k in N. |q - k| <= 1/2
    note: Rounds m/z, for m = q·z, by dividing 2m + z by 2z.
    proof:
      - fix: q z
      - assume: m c nonzero
      - cases: predecessor (2z) (double z c)
        as: divisor
        of:
          2z = 0: [absurd, arith]
          N(2z - 1):
            - obtain: k (quotient, u)
              from: divide (2z) divisor (2 * q * z + z) (plus (2 * q * z) z (double (q * z) m) c)
            - obtain: s (spare, equation)
              from: u
            - witness: k
            - split:
                - quotient
                - arith:
                    - nonnegative s spare
                    - positive_product (q - k - 1/2) z
                    - positive_product (k - q - 1/2) z
                  note: The bounds are known when multiplied by z. The order law cancels it.

  round:
    statement: forall q in Q. exists k in Z. |q - k| <= 1/2
    note: Every rational has a nearest integer. No program could find one for every real.
    proof:
      - fix: q
      - assume: r
      - {obtain: "x (a, u)", from: r}
      - {obtain: "y (b, v)", from: u}
      - {obtain: "z (c, equation)", from: v}
      - cases: difference x a y b
        as: size
        note: Find the sign of the numerator, and round its size.
        of:
          N(x - y):
            - obtain: k (n, near)
              from: nearest_natural q z size c arith
            - witness: k
            - split: [[left, n], near]
          N(-(x - y)):
            - obtain: k (n, near)
              from: nearest_natural (-q) z size c arith
            - witness: -k
            - split: [[right, n], arith]

examples:
  - run: round (fraction (nat 1) (nat 9) (nat 3))
    note: (1 − 9)/3 is nearest to −3, which is Right(3).
  - run: difference (nat 5) (nat 2)
    note: Left(3), the integer 3.
  - run: integer_is_rational (Right(nat 2))
    note: −2 is (0 − 2)/1.
  - run: rational_negate (fraction (nat 2) (nat 0) (nat 3))
    note: (0 − 2)/3.
  - run: rational_successor (fraction (nat 2) (nat 0) (nat 3))
    note: 2/3 + 1 is (5 − 0)/3.
  - run: rational_halve (rational_double (fraction (nat 2) (nat 0) (nat 3)))
    note: 4/6, another realizer of the same number.
  - run: nearest_natural (nat 7) (nat 3)
    note: 7/3 is nearest to 2.
