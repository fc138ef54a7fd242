ifp: 1
title: The strong and half-strong rules, from the plain ones
note: >-
  The four extra rules prove nothing new. Here each is derived with ind or coind alone, for N or
  for S. The built-in rules are kept because their programs are shorter and faster.
import: [gray.yaml]
variables:
  P: [real]
  X: [real]
  Y: [real]

definitions:
  - define: StepN{X}(x) := x = 0 or X(x - 1)
    note: The operator whose least fixed point is N.
  - define: StepS{X}(x) := exists d in SD. II(d, x) and X(2x - d)
    note: The operator whose greatest fixed point is S.

theorems:
  monotone_n{X, Y}:
    statement: X subset Y -> StepN{X} subset StepN{Y}
    note: A strictly positive operator is monotone. The program maps a function over one layer.
    proof:
      - assume: f
      - fix: x
      - assume: u
      - cases: u
        as: v
        of:
          x = 0: [left, v]
          X(x - 1): [right, f (x - 1) v]

  monotone_s{X, Y}:
    statement: X subset Y -> StepS{X} subset StepS{Y}
    note: Here the function is applied to the tail, and the digit is kept.
    proof:
      - assume: f
      - fix: x
      - assume: u
      - obtain: d (digit, near, rest)
        from: u
      - witness: d
      - split: [digit, near, f (2x - d) rest]

  strong_induction{P}:
    statement: StepN{\x. P(x) and N(x)} subset P -> N subset P
    note: >-
      The step may use the number below as well as the result for it. Plain induction manages that
      by rebuilding the number beside the result.
    proof:
      - assume: step
      - have: number
        that: forall x. P(x) and N(x) -> N(x)
        proof: [fix: x, assume: v, v.2]
      - have: both
        that: forall x in N. P(x) and N(x)
        note: Prove more, so as to be allowed to assume more.
        proof:
          - ind
          - fix: x
          - assume: u
          - split:
              - step x u
              - cl N x (monotone_n{\x. P(x) and N(x), N} number x u)
      - fix: x
      - assume: n
      - (both x n).1

  half_strong_induction{P}:
    statement: (forall x. StepN{P}(x) and N(x) -> P(x)) -> N subset P
    note: The step may use the number itself. That can be rebuilt from what strong induction offers.
    proof:
      - assume: step
      - apply: strong_induction{P}
      - fix: x
      - assume: u
      - apply: step x
      - cases: u
        as: v
        of:
          x = 0: {split: [[left, v], [apply: cl N x, left, v]]}
          P(x - 1) and N(x - 1): {split: [[right, v.1], [apply: cl N x, right, v.2]]}

  strong_coinduction{P}:
    statement: P subset StepS{\x. P(x) or S(x)} -> P subset S
    note: >-
      After a digit, the step may hand over a finished stream. Plain coinduction manages that by
      copying the stream, a digit at a time.
    proof:
      - assume: step
      - have: either
        that: forall x. P(x) or S(x) -> S(x)
        note: The dual trick. Start from a larger predicate, so as to have more ways back into it.
        proof:
          - coind
          - fix: x
          - assume: u
          - cases: u
            as: v
            of:
              P(x): step x v
              S(x):
                - obtain: d (digit, near, rest)
                  from: cocl S x v
                - witness: d
                - split: [digit, near, [right, rest]]
      - fix: x
      - assume: p
      - apply: either x
      - left
      - p

  half_strong_coinduction{P}:
    statement: (forall x in P. StepS{P}(x) or S(x)) -> P subset S
    note: The step may hand over a stream with no digit before it. Take one off the stream, then.
    proof:
      - assume: step
      - apply: strong_coinduction{P}
      - fix: x
      - assume: p
      - cases: step x p
        as: v
        of:
          StepS{P}(x):
            - have: go_on
              that: forall y in P. P(y) or S(y)
              proof: [fix: y, assume: a, left, a]
            - monotone_s{P, \x. P(x) or S(x)} go_on x v
          S(x):
            - have: stop
              that: forall y in S. P(y) or S(y)
              proof: [fix: y, assume: a, right, a]
            - monotone_s{S, \x. P(x) or S(x)} stop x (cocl S x v)

examples:
  - run: >-
      strong_induction (\u. case u of {Left(_) -> nat 0; Right(v) -> tail v}) (nat 4)
    note: The predecessor 3, from a step written by hand that returns the number below.
  - run: >-
      half_strong_induction
      (\u. case head u of {Left(_) -> nat 0; Right(sum) -> plus sum (tail u)}) (nat 3)
    note: 1 + 2 + 3, from a step that adds the number itself.
  - run: 'strong_coinduction (\p. 0 : Right(p)) (1...)'
    note: Halves a number. The step gives the digit 0, and hands over its input.
  - run: >-
      half_strong_coinduction
      (\p. case head p of {0 -> Left(0 : tail p); -1 -> Right(minus p); 1 -> Right(p)}) (sd -1/8)
    note: The absolute value. Copy zeros until the sign is known, then hand over the rest.
  - run: monotone_n (plus (nat 2)) (Right(nat 1))
    note: The function is applied under the Right.
  - run: "monotone_s minus (1...)"
    note: The first digit stays, and the rest are negated.
