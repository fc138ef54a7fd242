ifp: 1
title: Product, quotient and square root
note: >-
  Exact arithmetic on signed digits. Each operation is one coinduction, and its one idea is the
  predicate that says what is left to do after each digit. Try ifp stog 'sqrt(1/2)'.
import: [average.yaml, half.yaml]

definitions:
  - define: >-
      Product(z) := exists i in Carry. exists x in S. exists y in S. exists w in S. z = (x * y + w + i) / 4
    note: A carry, the unread digits of x, all of y, and the sum w of the rows of long multiplication so far.
  - define: Quotient(z) := exists y in S. S(z * y) and 1/4 <= y and |z| <= 1
    note: The divisor y and the remainder z·y. We have digits for those, and want them for z.
  - define: >-
      Root(z) := exists b in S. exists e in S.
      S(z * (b + e * z)) and 0 <= e and 1/2 <= b - 2e and b + 2e <= 1 and |z| <= 1
    note: The same, but the divisor b + e·z depends on z. It does so less and less, as each round halves e.

theorems:
  small_product:
    statement: forall x y. -1 <= x <= 1 -> -1 <= y <= 1 -> |x * y| <= 1
    note: arith is linear, so it is told which products are positive.
    proof: [fix: x y, assume: a b, arith: [positive_product (1 - x) (1 - y), positive_product (1 + x) (1 + y),
                                           positive_product (1 - x) (1 + y), positive_product (1 + x) (1 - y)]]

  scale:
    statement: forall d y. SD(d) -> S(y) -> S(d * y)
    note: Multiplication by one digit.
    proof: [fix: d y, assume: digit p, {cases: digit, of: {d = -1: minus (-y) p, d = 1: p, d = 0: zeros}}]

  plus_one:
    statement: forall x. x <= 0 -> S(x) -> S(x + 1)
    note: The condition leaves no code. On a positive number the program runs, and is wrong.
    proof:
      - half-strong-coind
      - fix: z
      - assume: u
      - {obtain: "x (negative, p, equal)", from: u}
      - {obtain: "d (digit, near, rest)", from: cocl S x p}
      - {cases: digit, of: [[right, apply: prepend 1 (2x + 1), auto], [right, one], [left, witness: 1, auto]]}

  twice:
    statement: forall x. |x| <= 1/2 -> S(x) -> S(2x)
    note: Drop the first digit, and add it to the rest.
    proof:
      - fix: x
      - assume: small p
      - {obtain: "d (digit, near, rest)", from: cocl S x p}
      - cases: digit
        of: [minus (2x) (plus_one (-2x - 1) arith (minus (-2x - 1) rest)), plus_one (2x - 1) arith rest, rest]

  sum:
    statement: forall x y. |x + y| <= 1 -> S(x) -> S(y) -> S(x + y)
    note: Twice the average, where that is in range.
    proof: [fix: x y, assume: small p q, twice ((x + y) / 2) arith (average x y p q)]

  product_loop:
    statement: Product subset S
    note: Each digit a of x adds a row a·y to w. Two digits of the sum go to the carry, as in the average.
    proof:
      - coind
      - fix: z
      - assume: state
      - {obtain: "i carry x p y q w (r, equal)", from: state}
      - {obtain: "a (digit_x, near_x, rest_x)", from: cocl S x p}
      - {obtain: "b (digit_w, near_w, rest_w)", from: cocl S w r}
      - obtain: c (digit_row, near_row, rest_row)
        from: cocl S ((a * y + (2w - b)) / 2) (average (a * y) (2w - b) (scale a y digit_x q) rest_w)
      - {obtain: "d (digit, next)", from: settle i (b + c) carry (add_digits b c digit_w digit_row)}
      - witness: d
      - split:
          - digit
          - arith: [carry_is_small (2i + (b + c) - 4d) next, small_product (2x - a) y arith (bounded y q)]
          - - witness: (2i + (b + c) - 4d) (2x - a) y (a * y + (2w - b) - c)
            - split: [next, rest_x, q, rest_row, arith]

  product:
    statement: forall x y. S(x) -> S(y) -> S(x * y)
    note: With no carry and an empty sum, the loop gives a quarter of the product.
    proof:
      - fix: x y
      - assume: p q
      - {have: small, that: "|x * y| <= 1", proof: small_product x y (bounded x p) (bounded y q)}
      - {have: quarter, that: S(x * y / 4), proof: [apply: product_loop, witness: 0 x y 0, auto: zeros]}
      - twice (x * y / 2) arith (twice (x * y / 4) arith quarter)

  guess_digit:
    statement: forall z y. 1/4 <= y -> |z| <= 1 -> S(z * y) -> exists d in SD. II(d, z)
    note: >-
      A first digit of z, from three of z·y. The first of those that is not 0 gives the sign of z. If
      there is none, z·y is small, and since y is not, z is.
    proof:
      - fix: z y
      - assume: large small p
      - {obtain: "a (first, near_a, rest_a)", from: cocl S (z * y) p}
      - {obtain: "b (second, near_b, rest_b)", from: cocl S (2z * y - a) rest_a}
      - {obtain: "c (third, near_c, rest_c)", from: cocl S (4z * y - 2a - b) rest_b}
      - auto: [positive_product z y, positive_product (-z) y,
               positive_product (z - 1/2) y, positive_product (-z - 1/2) y]

  take_away:
    statement: forall r d y. |2r - d * y| <= 1 -> S(r) -> SD(d) -> S(y) -> S(2r - d * y)
    note: One step of long division.
    proof:
      - fix: r d y
      - assume: small p digit q
      - {have: opposite, that: S(-d * y), proof: minus (-d * y) (scale d y digit q)}
      - {have: half, that: S(-d * y / 2), proof: [apply: prepend 0 (-d * y), auto]}
      - twice (r - d * y / 2) arith (sum r (-d * y / 2) arith p half)

  quotient_loop:
    statement: Quotient subset S
    note: Guess a digit from the remainder, and take that multiple of the divisor away.
    proof:
      - coind
      - fix: z
      - assume: state
      - {obtain: "y (q, p, large, small)", from: state}
      - {obtain: "d (digit, near)", from: guess_digit z y large small p}
      - {have: fits, that: "|(2z - d) * y| <= 1", proof: small_product (2z - d) y arith (bounded y q)}
      - auto: take_away (z * y) d y arith p digit q

  quotient:
    statement: forall x y. 1/4 <= y -> |x| <= y -> S(x) -> S(y) -> S(x / y)
    note: The divisor must be known to be away from 0, and the quotient to be within [−1, 1].
    proof:
      - fix: x y
      - assume: large within p q
      - apply: quotient_loop (x / y)
      - auto: [inverse x y arith, positive_product (x / y - 1) y, positive_product (-1 - x / y) y]

  root_loop:
    statement: Root subset S
    note: >-
      Long division by b + e·z, which is at least 1/2. Putting (d + z′)/2 for z gives the same form for
      z′, with b + e·d and e/2, and takes d·(b + e·d/2) from twice the remainder.
    proof:
      - coind
      - fix: z
      - assume: state
      - {obtain: "b base e (slope, p, positive, low, high, small)", from: state}
      - have: tilt
        that: "|e * z| <= e"
        proof: {arith: [positive_product e (1 - z), positive_product e (1 + z)]}
      - {obtain: "d (digit, near)", from: guess_digit z (b + e * z) arith small p}
      - {have: step, that: "|d * e| <= e", proof: {cases: digit, of: [arith, arith, arith]}}
      - {have: half, that: S(e / 2), proof: [apply: prepend 0 e, auto]}
      - have: middle
        that: S(b + d * e / 2)
        proof: sum b (d * e / 2) arith base (scale d (e / 2) digit half)
      - {have: next, that: S(b + d * e), proof: sum b (d * e) arith base (scale d e digit slope)}
      - have: fits
        that: "|(2z - d) * (b + d * e / 2 + e * z)| <= 1"
        proof: small_product (2z - d) (b + d * e / 2 + e * z) arith arith
      - witness: d
      - split:
          - digit
          - near
          - - witness: (b + d * e) (e / 2)
            - split: [next, half, take_away (z * (b + e * z)) d (b + d * e / 2) arith p digit middle, arith]

  root:
    statement: forall y. 1/2 <= y -> S(y * y) -> S(y)
    note: >-
      The square root of a number from 1/4 to 1. It starts with the digits 1:1, so y is 3/4 + z/4, and
      then z·(3/4 + z/8) is 2y·y − 9/8.
    proof:
      - fix: y
      - assume: large p
      - {have: top, that: y <= 1, proof: {arith: [bounded (y * y) p, positive_product (y - 1) (y + 1)]}}
      - have: square
        that: 1/4 <= y * y <= 1
        proof: {arith: [bounded (y * y) p, positive_product (y - 1/2) (y + 1/2)]}
      - {have: "(nought, unit)", that: SD(0) and SD(1), proof: auto}
      - {have: base, that: S(3/4), proof: prepend 1 (1/2) unit half_exactly}
      - {have: slope, that: S(1/8), proof: prepend 0 (1/4) nought (prepend 0 (1/2) nought half_exactly)}
      - {have: shift, that: S(-9/16), proof: minus (-9/16) (prepend 1 (1/8) unit slope)}
      - have: rest
        that: S(4y - 3)
        proof:
          - apply: root_loop (4y - 3)
          - witness: 3/4 1/8
          - split: [base, slope, twice (y * y - 9/16) arith (sum (y * y) (-9/16) arith p shift), arith]
      - prepend 1 (2y - 1) unit (prepend 1 (4y - 3) unit rest)

examples:
  - run: stog (root (sd 1/2))
    note: The Gray code of an irrational number, √(1/2). Press i and type another, such as 1/3 * sqrt(2/7).
  - run: root (sd 1/2)
    note: The signed digits of √(1/2) = 0.7071…
  - run: product (sd 1/3) (sd -5/7)
    note: The signed digits of −5/21.
  - run: quotient (sd 1/7) (sd 1/3)
    note: The signed digits of 3/7.
  - run: sum (sd 1/3) (sd 1/2)
    note: The signed digits of 5/6.
  - run: twice (sd 1/3)
    note: The signed digits of 2/3.
  - run: plus_one (sd -1/3)
    note: The signed digits of 2/3.
  - run: scale -1 (sd 1/3)
    note: The signed digits of −1/3.
  - run: guess_digit (0:0:0:1...)
    note: The remainder is small, so 0 is a safe digit.
  - run: take_away (sd 1/7) 1 (sd 1/3)
    note: 2/7 − 1/3 is −1/21.
  - run: product_loop (0, sd 1/2, sd 1/2, zeros)
    note: A quarter of 1/2·1/2.
  - run: quotient_loop (sd 1/2, sd 1/6)
    note: 1/6 divided by 1/2.
  - run: root_loop (sd 3/4, sd 1/8, sd 13/32)
    note: The z with z·(3/4 + z/8) = 13/32, which is 1/2.
