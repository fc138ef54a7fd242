ifp: 1
title: The average of two reals
note: >-
  Exact arithmetic on endless inputs. Ordinary addition starts at the last digit, and here there is
  none. Signed digits can be added from the front, since a later digit can make up for a guess.
import: [gray.yaml]

definitions:
  - define: Carry(i) := SD(i) or i = -2 or i = 2
    note: The integers from −2 to 2. Left(d) is the digit d, Right(L) is −2, and Right(R) is 2.
  - define: >-
      Pending(z) := exists i in Carry. exists x in S. exists y in S. z = (i + x + y) / 4
    note: >-
      The state of the computation, a carry and the unread digits of both inputs. Finding this
      predicate is the one creative step of the proof.

theorems:
  add_digits:
    statement: forall d e. SD(d) -> SD(e) -> Carry(d + e)
    note: The addition table of signed digits.
    proof:
      - fix: d e
      - assume: a b
      - cases: a
        of:
          d = -1:
            cases: b
            of:
              e = -1: [right, left, arith]
              e = 1: [left, right, arith]
              e = 0: [left, left, left, arith]
          d = 1:
            cases: b
            of:
              e = -1: [left, right, arith]
              e = 1: [right, right, arith]
              e = 0: [left, left, right, arith]
          d = 0: [left, b]

  settle:
    statement: forall i j. Carry(i) -> Carry(j) -> exists d in SD. Carry(2i + j - 4d)
    note: >-
      An old carry i and a new sum j make 2i + j, between −6 and 6. Split that into 4d, for the
      output digit d, and the next carry.
    proof:
      - fix: i j
      - assume: carry sum
      - cases: carry
        note: An even carry is twice the digit, and j is kept. An odd one must look at j.
        of:
          i = -1:
            cases: sum
            of:
              j = -1: [witness: -1, split: [[left, left, refl], [left, left, right, arith]]]
              j = 1: [witness: 0, split: [[right, refl], [left, left, left, arith]]]
              j = 0: [witness: 0, split: [[right, refl], [right, left, arith]]]
              j = -2: [witness: -1, split: [[left, left, refl], [left, right, arith]]]
              j = 2: [witness: 0, split: [[right, refl], [left, right, arith]]]
          i = 1:
            cases: sum
            of:
              j = -1: [witness: 0, split: [[right, refl], [left, left, right, arith]]]
              j = 1: [witness: 1, split: [[left, right, refl], [left, left, left, arith]]]
              j = 0: [witness: 0, split: [[right, refl], [right, right, arith]]]
              j = -2: [witness: 0, split: [[right, refl], [left, right, arith]]]
              j = 2: [witness: 1, split: [[left, right, refl], [left, right, arith]]]
          i = 0: [witness: 0, split: [[right, refl], sum]]
          i = -2: [witness: -1, split: [[left, left, refl], sum]]
          i = 2: [witness: 1, split: [[left, right, refl], sum]]

  carry_is_small:
    statement: forall i in Carry. -2 <= i <= 2
    note: Needed to show that the output digit fits. It leaves no code.
    proof:
      - fix: i
      - assume: carry
      - cases: carry
        of: {i = -1: arith, i = 1: arith, i = 0: arith, i = -2: arith, i = 2: arith}

  emit:
    statement: Pending subset S
    note: The main loop. Each round reads a digit from both inputs, and writes one.
    proof:
      - coind
      - fix: z
      - assume: state
      - {obtain: "i (carry, u)", from: state}
      - {obtain: "x (p, v)", from: u}
      - {obtain: "y (q, equal)", from: v}
      - obtain: a (first, near_x, rest_x)
        from: cocl S x p
        note: Read a digit of x,
      - obtain: b (second, near_y, rest_y)
        from: cocl S y q
        note: and a digit of y.
      - obtain: d (digit, next)
        from: settle i (a + b) carry (add_digits a b first second)
        note: Add them to the carry, which gives the output digit and the next carry.
      - witness: d
      - split:
          - digit
          - arith: carry_is_small (2i + (a + b) - 4d) next
            note: What is left is a quarter of at most 2 + 1 + 1, so the digit fits.
          - - witness: 2i + (a + b) - 4d
              note: 2z − d has the same form as z, with the new carry and the two tails.
            - split:
                - next
                - - witness: 2x - a
                  - split: [rest_x, [witness: 2y - b, split: [rest_y, arith]]]

  average:
    statement: forall x y. S(x) -> S(y) -> S((x + y) / 2)
    note: The sum may leave [−1, 1], but the average cannot. The first two digits make the first carry.
    proof:
      - fix: x y
      - assume: p q
      - obtain: a (first, near_x, rest_x)
        from: cocl S x p
      - obtain: b (second, near_y, rest_y)
        from: cocl S y q
      - apply: emit ((x + y) / 2)
      - witness: a + b
      - split:
          - add_digits a b first second
          - - witness: 2x - a
            - split: [rest_x, [witness: 2y - b, split: [rest_y, arith]]]

examples:
  - run: average (sd 1/3) (sd -5/7)
    note: The signed digits of −4/21.
  - run: stog (average (sd 1/3) (sd -5/7))
    note: Extracted programs compose as their theorems do. This is the Gray code of −4/21.
  - run: stog (average (1...) (-1...))
    note: The average of 1 and −1 comes out as 0:0:0:…, so its first Gray digit is ⊥.
  - run: add_digits 1 1
    note: Right(R), the carry 2.
  - run: settle (Left(1)) (Left(1))
    note: 2·1 + 1 is 4·1 − 1, so the digit is 1 and the carry is −1.
  - run: "emit (Right(R) : (0...) : (0...))"
    note: A carry of 2 with nothing more to add is 1/2.
