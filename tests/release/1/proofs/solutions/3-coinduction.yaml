ifp: 1
title: Solutions on coinduction
note: >-
  One way to fill each hole in exercises/3-coinduction.yaml. Other proofs are just as right, and
  may give other programs.
import: [gray.yaml]

theorems:
  minus_one:
    statement: S(-1)
    note: −1 is a fixed point of x ↦ 2x + 1, so one digit repeats.
    proof:
      - have: only
        that: forall x. x = -1 -> S(x)
        proof:
          - coind
          - fix: x
          - assume: equal
          - witness: -1
          - split: [[left, left, refl], arith, arith]
      - only (-1) refl

  one_third:
    statement: S(1/3)
    note: The disjunction has content, so the program has a state, which flips at each digit.
    proof:
      - have: orbit
        that: forall x. x = 1/3 or x = -1/3 -> S(x)
        proof:
          - coind
          - fix: x
          - assume: state
          - cases: state
            of:
              x = 1/3: [witness: 1, split: [[left, right, refl], arith, [right, arith]]]
              x = -1/3: [witness: -1, split: [[left, left, refl], arith, [left, arith]]]
      - apply: orbit (1/3)
      - left
      - refl

  halved:
    statement: forall x. S(2x) -> S(x)
    note: Halving puts a 0 in front, with no recursion.
    proof:
      - strong-coind
      - fix: x
      - assume: p
      - witness: 0
      - split: [[right, refl], arith: bounded (2x) p, [right, p]]

  gray_third:
    statement: G(1/3)
    note: 1/3 is a fixed point of the tent map, and lies to the right of 0.
    proof:
      - have: only
        that: forall x. x = 1/3 -> G(x)
        proof:
          - coind
          - fix: x
          - assume: equal
          - split: [arith, [assume: nonzero, right, arith], arith]
      - only (1/3) refl

  absolute:
    statement: forall x. S(x) -> S(|x|)
    note: On 0:0:0:… the sign is never known, and yet every digit of the result comes.
    proof:
      - have: image
        that: forall y. (exists x in S. y = |x|) -> S(y)
        proof:
          - half-strong-coind
          - fix: y
          - assume: u
          - obtain: x (p, equal)
            from: u
          - obtain: d (digit, near, rest)
            from: cocl S x p
          - cases: digit
            of:
              d = -1: [right, minus y p]
              d = 1: [right, p]
              d = 0:
                - left
                - witness: 0
                - split: [[right, refl], arith, [witness: 2x, split: [rest, arith]]]
      - fix: x
      - assume: p
      - apply: image (|x|)
      - witness: x
      - split: [p, refl]

  side_of_half:
    statement: forall x in S. x != 1/2 -> x <= 1/2 or x >= 1/2
    note: The program runs for ever on 1:0:0:…, which is allowed, as that is 1/2.
    proof:
      - fix: x
      - assume: p apart
      - obtain: d (digit, near, rest)
        from: cocl S x p
      - cases: digit
        of:
          d = -1: [left, arith]
          d = 0: [left, arith]
          d = 1:
            cases: sgh (2x - d) rest arith
            of:
              2x - d <= 0: [left, arith]
              2x - d >= 0: [right, arith]

examples:
  - run: one_third
    note: 1/2 − 1/4 + 1/8 − …
  - run: minus_one
    note: −1/2 − 1/4 − 1/8 − …
  - run: halved one_third
    note: The digits of 1/6.
  - run: gray_third
    note: The same digits as stog one_third.
  - run: absolute (sd -1/8)
    note: The zeros are copied, and the rest is negated.
  - run: side_of_half (sd 4/7)
    note: R, as 4/7 is above 1/2.
