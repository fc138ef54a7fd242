ifp: 1
title: Natural numbers
note: >-
  Arithmetic on N, whose realizers are unary numbers. Each induction becomes a recursion. Addition,
  the first example, is in reals.yaml.
import: [reals.yaml]
variables:
  P: [real]

definitions:
  - define: Halved(x) := exists y in N. x = 2y or x = 2y + 1
    note: A realizer is half of x, rounded down, with L if x is even and R if it is odd.
  - define: Comparable(x) := forall y in N. N(x - y) or N(y - x)
    note: The distance from x to any natural y, tagged with the order of the two.
  - define: Divided(x, z) := exists k in N. exists s in N. x + s + 1 = (k + 1) * z and s + 1 <= z
    note: k is the quotient of x by z, and x can grow s more times before k must.

theorems:
  zero:
    statement: N(0)
    note: The base case of the definition.
    proof: [apply: cl N 0, left, refl]

  successor:
    statement: forall x in N. N(x + 1)
    note: The other case of the definition. The program is a constructor.
    proof: [fix: x, assume: n, apply: cl N (x + 1), right, n]

  peano{P}:
    statement: P(0) -> (forall x. P(x) -> P(x + 1)) -> forall x in N. P(x)
    note: Induction as it is taught at school. Its program applies a function n times.
    proof:
      - assume: base step
      - ind:
        note: The built-in rule has one premise with two cases, where Peano has two premises.
      - fix: x
      - assume: n
      - cases: n
        as: ih
        of:
          x = 0: base
          P(x - 1): step (x - 1) ih

  nonnegative:
    statement: forall x in N. 0 <= x
    note: So 0 is no successor. The claim is Harrop, and this induction leaves no program.
    proof:
      - ind
      - fix: x
      - assume: n
      - cases: n
        of:
          x = 0: arith
          0 <= x - 1: arith

  predecessor:
    statement: forall x in N. x = 0 or N(x - 1)
    note: >-
      N is a fixed point, so its definition can be unfolded as well as folded. The program looks at
      one constructor, and does not recurse.
    proof:
      - strong-ind:
        note: Strong induction offers N(x − 1) beside the induction hypothesis.
      - fix: x
      - assume: n
      - cases: n
        as: both
        of:
          x = 0: [left, both]
          (x - 1 = 0 or N(x - 1 - 1)) and N(x - 1):
            - right
            - use: both.2
              note: Keep the number, and ignore the recursive result.

  double:
    statement: forall x in N. N(2x)
    note: A lemma used in a proof is a function called in its program.
    proof: [fix: x, assume: n, plus x x n n]

  times:
    statement: forall x in N. forall y in N. N(x * y)
    note: Multiplication is repeated addition.
    proof:
      - fix: x
      - assume: n
      - ind
      - fix: y
      - assume: m
      - cases: m
        as: product
        of:
          y = 0:
            - have: equal
              that: 0 = y
              proof: arith
            - rewrite: equal
              in: \y. N(x * y)
              note: To arith x * y is one unknown, so put 0 for y by hand.
            - zero
          N(x * (y - 1)):
            use: plus (x * (y - 1)) x product n
            note: arith checks that x·(y − 1) + x is x·y.

  halve:
    statement: N subset Halved
    note: Every natural is even or odd. The proof finds out which, and the half too.
    proof:
      - ind
      - fix: x
      - assume: n
      - cases: n
        as: ih
        of:
          x = 0: [witness: 0, split: [zero, [left, arith]]]
          Halved(x - 1):
            - obtain: y (half, parity)
              from: ih
            - cases: parity
              note: After an even number the half stays. After an odd one it grows.
              of:
                x - 1 = 2y: [witness: y, split: [half, [right, arith]]]
                x - 1 = 2y + 1: [witness: y + 1, split: [successor y half, [left, arith]]]

  compare:
    statement: N subset Comparable
    note: >-
      Naturals can be compared, though reals cannot, because their realizers can be taken apart.
      The program counts both down until one runs out.
    proof:
      - half-strong-ind:
        note: Half-strong induction keeps N(x) at hand, for when y runs out first.
      - fix: x
      - assume: (step, n)
      - cases: step
        as: ih
        of:
          x = 0: [fix: y, assume: m, right, m]
          Comparable(x - 1):
            - fix: y
            - assume: m
            - cases: predecessor y m
              as: k
              of:
                y = 0: [left, n]
                N(y - 1): ih (y - 1) k

  divide:
    statement: forall z. N(z - 1) -> forall x in N. Divided(x, z)
    note: >-
      Division by z ≥ 1, which is given by its predecessor. Saying more than the quotient, namely
      how long it will last, is what makes the induction go through.
    proof:
      - fix: z
      - assume: full
      - have: positive
        that: 0 <= z - 1
        proof: nonnegative (z - 1) full
      - ind
      - fix: x
      - assume: n
      - cases: n
        as: ih
        of:
          x = 0: [witness: 0, split: [zero, [witness: z - 1, split: [full, arith]]]]
          Divided(x - 1, z):
            - obtain: k (quotient, u)
              from: ih
            - obtain: s (spare, equation)
              from: u
            - cases: predecessor s spare
              as: fewer
              of:
                s = 0:
                  - witness: k + 1
                    note: The counter has run out. Raise the quotient, and fill the counter again.
                  - split: [successor k quotient, [witness: z - 1, split: [full, arith]]]
                N(s - 1):
                  - witness: k
                  - split: [quotient, [witness: s - 1, split: [fewer, arith]]]

  infinite_iff_above_naturals:
    statement: forall x. Inf(x) <-> forall y in N. y <= x
    note: >-
      The infinite numbers are those above all naturals. One direction is by induction, and the
      other by coinduction.
    proof:
      - have: above
        that: forall y in N. forall x in Inf. y <= x
        proof:
          - ind:
            note: x must stay general, as the step uses the hypothesis at x − 1.
          - fix: y
          - assume: n
          - fix: x
          - assume: infinite
          - cases: n
            as: ih
            of:
              y = 0:
                arith: (cocl Inf x infinite).1
              forall x in Inf. y - 1 <= x:
                arith: ih (x - 1) (cocl Inf x infinite).2
      - have: infinite
        that: forall x. (forall y in N. y <= x) -> Inf(x)
        proof:
          - coind:
            note: Being above all naturals implies x ≥ 0, and survives subtracting 1.
          - fix: x
          - assume: bound
          - split:
              - bound 0 zero
              - [fix: y, assume: n, arith: bound (y + 1) (successor y n)]
      - fix: x
      - split:
          - [assume: u, fix: y, assume: n, above y n x u]
          - infinite x

  unbounded:
    statement: forall x. not forall y in N. y <= x
    note: The Archimedean property in a more familiar form. It does not say which natural passes x.
    proof:
      - fix: x
      - assume: bound
      - archimedes x ((infinite_iff_above_naturals x).2 bound)

examples:
  - run: times (nat 2) (nat 3)
    note: Three additions of 2.
  - run: successor zero
    note: The number 1, from two proofs.
  - run: peano (nat 1) double (nat 3)
    note: Doubling three times, from 1, gives 8.
  - run: predecessor (nat 3)
    note: Right and then 2, which is how 3 is written anyway.
  - run: halve (nat 7)
    note: 3, and R for odd.
  - run: compare (nat 5) (nat 2)
    note: Left, as the first is larger, and by 3.
  - run: divide (nat 2) (nat 7)
    note: 7 divided by 3 is 2, and stays 2 for 1 more.
