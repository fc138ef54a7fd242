ifp: 1
title: Three programs on numbers
note: >-
  The integer square root, Euclid's algorithm and the Fibonacci numbers. Each theorem says what the
  result is, and its proof says how to find it.
import: [wellfounded.yaml]
variables:
  P: [real]

functions:
  fib: [real, real]

equations:
  fib_zero: fib(0) = 0
  fib_one: fib(1) = 1
  fib_sum: fib(n + 2) = fib(n) + fib(n + 1)

definitions:
  - define: Divides(d, a) :=mu a = d or_nc exists x y. a = x - y and Divides(d, x) and Divides(d, y)
    note: >-
      The multiples of d are all that can be had from d by subtraction. The cases are joined by ∨ⁿᶜ,
      so no program carries a proof of divisibility.
  - define: Gcd(a, b, g) := forall d. Divides(d, g) <-> Divides(d, a) and Divides(d, b)
    note: The divisors of g are just the common divisors of a and b. So g is one, and the greatest.

theorems:
  subtract:
    statement: forall b in N. forall a in N. a - b <= -1 or N(a - b)
    note: Left if a is the smaller, and otherwise Right with the difference.
    proof:
      induction: b
      of:
        0: [fix: a, assume: m, right, m]
        b + 1 with n ih:
          - fix: a
          - assume: m
          - cases: m
            of:
              0: [left, arith: nonnegative b n]
              k + 1 with smaller: ih k smaller

  isqrt:
    statement: forall n in N. exists r in N. r^2 <= n < (r + 1)^2
    note: The root of n + 1 is that of n, or one more.
    proof:
      induction: n
      of:
        0: [witness: 0, split: [zero, arith]]
        n + 1 with m ih:
          - {obtain: "r (root, bounds)", from: ih}
          - {have: next, that: N(r + 1), proof: successor r root}
          - cases: subtract (r + 1)^2 (times (r + 1) next (r + 1) next) (n + 1) (successor n m)
            as: d
            note: Has n + 1 reached the next square?
            of:
              - [witness: r, split: [root, arith]]
              - [witness: r + 1, split: [next, arith: [nonnegative r root, nonnegative (n + 1 - (r + 1)^2) d]]]

  descent{P}:
    statement: (forall n in N. (forall m in N. m + 1 <= n -> P(m)) -> P(n)) -> forall n in N. P(n)
    note: Course-of-values induction. Its program may call itself on any smaller number.
    proof:
      - assume: step
      - fix: x
      - assume: n
      - apply: wfi_on{Smaller, N, P}
      - split:
          - [fix: y, assume: n ih, apply: step y n, fix: z, assume: m less, apply: ih z m, arith: nonnegative z m]
          - smaller_is_wellfounded x
          - n

  divides_zero:
    statement: forall d. Divides(d, 0)
    note: 0 is d − d.
    proof: [fix: d, Divides.2 d d d (Divides.1 d) (Divides.1 d)]

  divides_sum:
    statement: forall d a b. Divides(d, a) -> Divides(d, b) -> Divides(d, a + b)
    note: a + b is a − (0 − b).
    proof: [fix: d a b, assume: u v, Divides.2 d a (0 - b) u (Divides.2 d 0 b (divides_zero d) v)]

  divides_multiple:
    statement: forall d b a. Divides(b, a) -> Divides(d, b) -> Divides(d, a)
    note: Divisibility is transitive.
    proof:
      - fix: d
      - induction: Divides
        of:
          case 1: [assume: u, u]
          case 2 with x y p q ihx ihy: [assume: u, Divides.2 d x y (ihx u) (ihy u)]

  remainder:
    statement: forall b in N. 1 <= b -> forall a in N. exists r in N. r + 1 <= b and Divides(b, a - r)
    note: Take b from a for as long as that can be done.
    proof:
      - fix: b
      - assume: divisor positive
      - apply: descent{\a. exists r in N. r + 1 <= b and Divides(b, a - r)}
      - fix: a
      - assume: m ih
      - cases: subtract b divisor a m
        as: difference
        of:
          - [witness: a, split: [m, arith, divides_zero b]]
          - - {obtain: "r (rest, small, exact)", from: ih (a - b) difference arith}
            - witness: r
            - split: [rest, small, divides_sum b (a - b - r) b exact (Divides.1 b)]

  gcd_step:
    statement: forall a b r g. Divides(b, a - r) -> Gcd(b, r, g) -> Gcd(a, b, g)
    note: The pair a, b has the same common divisors as the pair b, r.
    proof:
      - fix: a b r g
      - assume: exact gcd
      - fix: d
      - split:
          - - assume: u
            - {have: "(v, w)", that: "Divides(d, b) and Divides(d, r)", proof: (gcd d).1 u}
            - split: [divides_sum d (a - r) r (divides_multiple d b (a - r) exact v) w, v]
          - - assume: (u, v)
            - apply: (gcd d).2
            - split: [v, Divides.2 d a (a - r) u (divides_multiple d b (a - r) exact v)]

  euclid:
    statement: forall b in N. forall a in N. exists g in N. Gcd(a, b, g)
    note: Euclid's algorithm, by descent on b. If b is 0 the answer is a. Else go on with b and the remainder.
    proof:
      - apply: descent{\b. forall a in N. exists g in N. Gcd(a, b, g)}
      - fix: b
      - assume: n ih
      - fix: a
      - assume: m
      - cases: n
        of:
          0: [witness: a, split: [m, [fix: d, auto: divides_zero]]]
          k + 1 with smaller:
            - {have: positive, that: 1 <= b, proof: {arith: nonnegative k smaller}}
            - {obtain: "r (rest, small, exact)", from: remainder b n positive a m}
            - {obtain: "g (result, greatest)", from: ih r rest small b n}
            - witness: g
            - split: [result, gcd_step a b r g exact greatest]

  gcd:
    statement: forall a in N. forall b in N. exists g in N. Gcd(a, b, g)
    note: The same, with a first.
    proof: [fix: a, assume: m, fix: b, assume: n, euclid b n a m]

  fibonacci_pair:
    statement: forall n in N. N(fib(n)) and N(fib(n + 1))
    note: Claiming two neighbours makes the induction go through, and makes the program add only n times.
    proof:
      induction: n
      of:
        0: {split: [N.1, N.2 0 N.1]}
        n + 1 with m (this, next): {split: [next, plus fib(n) fib(n + 1) this next]}

  fibonacci:
    statement: forall n in N. N(fib(n))
    note: The first of the pair.
    proof: [fix: n, assume: m, (fibonacci_pair n m).1]

examples:
  - run: isqrt (nat 17)
    note: 4, as 16 ≤ 17 < 25.
  - run: subtract (nat 3) (nat 5)
    note: Right, as 3 can be taken from 5, which leaves 2.
  - run: gcd (nat 1071) (nat 462)
    note: 21, by way of the remainders 147, 21 and 0.
  - run: remainder (nat 5) (nat 17)
    note: 17 divided by 5 leaves 2.
  - run: euclid (nat 12) (nat 18)
    note: 6, after the remainders 6 and 0.
  - run: descent (\n smaller. case n of {Left(_) -> n; Right(m) -> smaller m}) (nat 3)
    note: Counting down ends at 0.
  - run: fibonacci_pair (nat 5)
    note: 5 and 8.
  - run: fibonacci (nat 10)
    note: The sequence runs 0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55.
