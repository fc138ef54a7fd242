ifp: 1
title: Negating a Gray code
note: >-
  The one-recursion stog uses nh, which gray.yaml writes by hand. Here the same function is
  extracted from a proof.
import: [gray.yaml]

theorems:
  negate_gray:
    statement: forall x. G(-x) -> G(x)
    note: Only the first digit changes, because the tent map sends x and −x to the same place.
    proof:
      - strong-coind:
        note: Strong coinduction may stop after a digit. This proof always does, so nothing recurses.
      - fix: x
      - assume: q
      - have: (range, digit, rest)
        that: -1 <= -x <= 1 and D(-x) and G(t(-x))
        proof: cocl G (-x) q
      - split:
          - arith
          - - assume: nonzero
            - cases: digit arith
              note: Flip the digit. If it is ⊥, so is the result, and D allows that.
              of:
                -x <= 0: [right, arith]
                -x >= 0: [left, arith]
          - - right:
              note: t(−x) = t(x), so the rest of the input is the rest of the output.
            - rest

examples:
  - run: negate_gray gray_one
    note: The Gray code of −1 is L:L:L:…
  - run: negate_gray (stog (0...))
    note: The first digit of 0 is ⊥, and stays so. The rest passes through.
  - run: nh gray_one
    note: The program written by hand gives the same.
