ifp: 1
title: One number, three Gray codes
note: >-
  A theorem can have many proofs, and each has its own program. Three proofs of S(1/2) give three
  streams of signed digits, and stog turns those into the three Gray codes of 1/2.
import: [gray.yaml]

theorems:
  prepend:
    statement: forall d x. SD(d) -> S(x) -> S((x + d) / 2)
    note: S is a fixed point, so its definition can be folded as well as unfolded.
    proof:
      - have: fold
        that: forall y. (exists d in SD. II(d, y) and S(2y - d)) -> S(y)
        proof:
          - strong-coind:
            note: Give one digit, and then hand over a stream that is already there.
          - fix: y
          - assume: u
          - obtain: d (digit, near, rest)
            from: u
          - witness: d
          - split: [digit, near, [right, rest]]
      - fix: d x
      - assume: digit p
      - apply: fold ((x + d) / 2)
      - witness: d
      - split: [digit, arith: bounded x p, p]

  zeros:
    statement: S(0)
    note: The stream 0:0:0:…, proved in the same way as S(1).
    proof:
      - have: only
        that: forall x. x = 0 -> S(x)
        proof:
          - coind
          - fix: x
          - assume: equal
          - witness: 0
          - split: [[right, refl], arith, arith]
      - only 0 refl

  half_from_below:
    statement: S(1/2)
    note: 1/2 = 0 + 1/4 + 1/8 + …, which is 0:1:1:…
    proof:
      - have: digit
        that: SD(0)
        proof: [right, refl]
      - prepend 0 1 digit one

  half_exactly:
    statement: S(1/2)
    note: 1/2 = 1/2 + 0 + 0 + …, which is 1:0:0:…
    proof:
      - have: digit
        that: SD(1)
        proof: [left, right, refl]
      - prepend 1 0 digit zeros

  half_from_above:
    statement: S(1/2)
    note: 1/2 = 1/2 + 1/4 − 1/8 − 1/16 − …, which is 1:1:−1:−1:…
    proof:
      - have: digit
        that: SD(1)
        proof: [left, right, refl]
      - prepend 1 0 digit (prepend 1 (-1) digit (minus (-1) one))

  gray_from_below:
    statement: G(1/2)
    note: The code R:R:R:L:L:… The second digit is the side of t(1/2) = 0, so either answer is right.
    proof: stog (1/2) half_from_below

  gray_exactly:
    statement: G(1/2)
    note: >-
      The code R:⊥:R:L:L:… A correct proof has given a program with an undefined part, and the
      program is correct all the same.
    proof: stog (1/2) half_exactly

  gray_from_above:
    statement: G(1/2)
    note: The code R:L:R:L:L:…, with the other answer in second place.
    proof: stog (1/2) half_from_above

examples:
  - run: gray_exactly
    note: The second digit never comes. It is ⊥.
  - run: gray_from_below
    note: The second digit is R.
  - run: gray_from_above
    note: The second digit is L. All the others agree.
  - run: half_exactly
    note: The input on which the second digit never comes.
  - run: half_from_below
    note: Its partial sums rise to 1/2.
  - run: half_from_above
    note: Its partial sums fall to 1/2.
  - run: prepend -1 zeros
    note: The digits of −1/2.
