ifp: 1
title: Cauchy sequences
note: >-
  Two ways to say that x can be approximated give two data types, a function and a stream. Proofs
  of their equivalence, with each other and with signed digits, convert between them.
import: [gray.yaml, rationals.yaml]

definitions:
  - define: Within(n, x) := exists q in Q. |x - q| <= 2^(-n)
    note: A realizer is a rational that gives x to n binary places.
  - define: A(x) := forall n in N. Within(n, x)
    note: A realizer is a function from precisions to rationals, a fast Cauchy sequence.
  - define: A'(x) :=nu exists k in Z. |x - k| <= 1 and A'(2x)
    note: A realizer is a stream of integers, close to x, 2x, 4x and so on.
  - define: OverN(x) :=nu exists k in N. |x - k| <= 1 and OverN(2x)
    note: A′ as the paper prints it, with naturals in place of integers.

theorems:
  exponent_zero:
    statement: forall n. n = 0 -> 2^(-n) = 1
    note: The base case of each induction below.
    proof:
      - fix: n
      - assume: equal
      - two_to_the_zero

  rational_cauchy:
    statement: Q subset A
    note: A rational approximates itself, so its sequence is constant.
    proof:
      - have: positive
        that: forall n in N. 0 < 2^(-n)
        proof:
          - ind
          - fix: n
          - assume: m
          - cases: m
            of:
              n = 0: {arith: exponent_zero n}
              0 < 2^(-(n - 1)): {arith: two_to_a_successor (-n)}
      - fix: q
      - assume: r
      - fix: n
      - assume: m
      - witness: q
      - split: [r, arith: positive n m]

  cauchy_double:
    statement: forall x in A. A(2x)
    note: Doubling doubles the error too, so ask for one more place.
    proof:
      - fix: x
      - assume: a
      - fix: n
      - assume: m
      - obtain: q (r, near)
        from: a (n + 1) (successor n m)
      - witness: 2q
      - split: [rational_double q r, arith: two_to_a_successor (-n - 1)]

  cauchy_round:
    statement: forall x in A. exists k in Z. |x - k| <= 1
    note: Approximate x to within 1/2, and round, which may cost another 1/2.
    proof:
      - fix: x
      - assume: a
      - obtain: q (r, near)
        from: a 1 (successor 0 zero)
      - obtain: k (integer, nearest)
        from: round q r
      - witness: k
      - split: [integer, arith: [two_to_the_zero, two_to_a_successor (-1)]]

  to_stream:
    statement: A subset A'
    note: From the function to the stream. Round x, and go on with 2x.
    proof:
      - coind
      - fix: x
      - assume: a
      - obtain: k (integer, near)
        from: cauchy_round x a
      - witness: k
      - split: [integer, near, cauchy_double x a]

  read_cell:
    statement: forall n in N. forall x in A'. Within(n, x)
    note: Take the integer in cell n, and halve it n times.
    proof:
      - ind:
        note: A stream is used up by induction, here on the precision.
      - fix: n
      - assume: m
      - cases: m
        as: ih
        of:
          n = 0:
            - fix: x
            - assume: s
            - obtain: k (integer, near, rest)
              from: cocl A' x s
            - witness: k
            - split: [integer_is_rational k integer, arith: exponent_zero n]
          forall x in A'. Within(n - 1, x):
            - fix: x
            - assume: s
            - obtain: k (integer, near, rest)
              from: cocl A' x s
            - obtain: q (r, close)
              from: ih (2x) rest
              note: Approximate 2x, to one place fewer.
            - witness: q / 2
            - split: [rational_halve q r, arith: two_to_a_successor (-n)]

  to_function:
    statement: A' subset A
    note: From the stream to the function. It is the lemma above, with its quantifiers exchanged.
    proof: [fix: x, assume: s, fix: n, assume: m, read_cell n m x s]

  equivalence:
    statement: forall x. A(x) <-> A'(x)
    note: An equivalence is a pair of programs, one for each direction.
    proof: [fix: x, split: [to_stream x, to_function x]]

  over_n_is_nonnegative:
    statement: forall x in OverN. 0 <= x
    note: >-
      Why A′ needs integers. Doubling takes a negative x below −1 in the end, and no natural is
      within 1 of it there.
    proof:
      - have: unless_zero
        that: forall x. x != 0 -> OverN(x) -> 0 <= x
        proof:
          - apply: ai{\x. OverN(x) -> 0 <= x} 1
          - fix: x
          - assume: nonzero ih s
          - obtain: k (n, near, rest)
            from: cocl OverN x s
          - have: small
            that: "|x| <= 1 -> 0 <= 2x"
            proof: [assume: bound, ih bound rest]
          - arith: nonnegative k n
      - fix: x
      - assume: s
      - have: nonzero
        that: x != 0 -> 0 <= x
        proof: [assume: u, unless_zero x u s]
      - arith:
        note: The goal has no content, so arith may split on whether x is 0.

  add_digit:
    statement: forall d in SD. forall q in Q. Q(q + d)
    note: Subtracting 1 is adding 1 between two negations.
    proof:
      - fix: d
      - assume: digit
      - fix: q
      - assume: r
      - cases: digit
        of:
          d = -1: rational_negate (1 - q) (rational_successor (-q) (rational_negate q r))
          d = 1: rational_successor q r
          d = 0: r

  sum_digits:
    statement: forall n in N. forall x in S. Within(n, x)
    note: Adds up the first n signed digits, each with its weight.
    proof:
      - ind
      - fix: n
      - assume: m
      - cases: m
        as: ih
        of:
          n = 0:
            - fix: x
            - assume: p
            - witness: 0
              note: With no digit read, x is still known to lie in [−1, 1].
            - split:
                - fraction 0 0 0 1 zero zero (successor 0 zero) arith
                - arith: [bounded x p, exponent_zero n]
          forall x in S. Within(n - 1, x):
            - fix: x
            - assume: p
            - obtain: d (digit, near, rest)
              from: cocl S x p
            - obtain: q (r, close)
              from: ih (2x - d) rest
            - witness: (q + d) / 2
              note: q approximates 2x − d. Undo that zoom, and the error halves.
            - split:
                - rational_halve (q + d) (add_digit d digit q r)
                - arith: two_to_a_successor (-n)

  from_digits:
    statement: S subset A
    note: From signed digits to a Cauchy sequence, whose entries are the partial sums.
    proof: [fix: x, assume: p, fix: n, assume: m, sum_digits n m x p]

  first_digit:
    statement: forall x in A. -1 <= x <= 1 -> exists d in SD. II(d, x)
    note: The sign of an integer near 2x will do as a digit. This works because the intervals overlap.
    proof:
      - fix: x
      - assume: a range
      - obtain: k (integer, near)
        from: cauchy_round (2x) (cauchy_double x a)
      - cases: integer
        as: size
        of:
          N(k):
            cases: predecessor k size
            as: m
            of:
              k = 0: [witness: 0, split: [[right, refl], arith]]
              N(k - 1): [witness: 1, split: [[left, right, refl], arith: nonnegative (k - 1) m]]
          N(-k):
            cases: predecessor (-k) size
            as: m
            of:
              -k = 0: [witness: 0, split: [[right, refl], arith]]
              N(-k - 1): [witness: -1, split: [[left, left, refl], arith: nonnegative (-k - 1) m]]

  to_digits:
    statement: forall x. -1 <= x <= 1 and A(x) -> S(x)
    note: And back again. So on [−1, 1] signed digits say just as much as Cauchy sequences.
    proof:
      - coind
      - fix: x
      - assume: (range, a)
      - obtain: d (digit, near)
        from: first_digit x a range
      - witness: d
      - split:
          - digit
          - near
          - arith
          - - fix: n
              note: What remains is a sequence for 2x − d.
            - assume: m
            - obtain: q (r, close)
              from: cauchy_double x a n m
            - witness: q - d
            - split:
                - rational_negate (d - q) (add_digit d digit (-q) (rational_negate q r))
                - arith

programs:
  cell_at n s:
    program: case n of {Left(_) -> head s; Right(m) -> cell_at m (tail s)}
    note: Written by hand. One cell of a stream, as unary numbers that double soon grow too long.
  truncate n p:
    program: "case n of {Left(_) -> 0...; Right(m) -> head p : truncate m (tail p)}"
    note: Written by hand. The first n signed digits, and then zeros, for the same reason.
  third:
    program: rational_cauchy (fraction (nat 1) (nat 0) (nat 3))
    note: Put together by hand. The constant sequence 1/3.

examples:
  - run: from_digits (sd 1/3) (nat 3)
    note: 1/3 to three places, as a triple x:y:z that stands for (x − y)/z.
  - run: cell_at (nat 4) (to_stream third)
    note: The stream holds the integers nearest to 1/3, 2/3, 4/3, 8/3, 16/3 and so on.
  - run: to_function (to_stream third) (nat 3)
    note: There and back. The integer nearest to 8/3, divided by 8.
  - run: tail equivalence (head equivalence third) (nat 3)
    note: The same, with both programs taken out of the pair.
  - run: truncate (nat 4) (to_digits third)
    note: Four signed digits of 1/3.
  - run: read_cell (nat 2) (to_stream third)
    note: Cell 2 holds 1, so the answer is 1/4.
  - run: sum_digits (nat 3) (1...)
    note: 1/2 + 1/4 + 1/8 is 7/8.
  - run: rational_cauchy (fraction (nat 1) (nat 0) (nat 3)) (nat 9)
    note: The precision is ignored.
  - run: cauchy_double third (nat 0)
    note: Twice 1/3 is (2 − 0)/3.
  - run: cauchy_round (from_digits (-1...))
    note: Right(1), the integer −1.
  - run: add_digit -1 (fraction (nat 1) (nat 0) (nat 3))
    note: 1/3 − 1 is (1 − 3)/3.
  - run: first_digit third
    note: 2/3 rounds to 1, so 1/3 may start with the digit 1.
