ifp: 1
title: From infinite Gray code back to signed digits
note: >-
  The converse of stog, which IFP cannot prove. Either of the first two Gray digits may be ⊥, so a
  program must wait for both at once. "B when A" is a computation that ends if A holds, and is right
  if it ends. ⇊B is a race of two such, of which at least one ends.
import: [gray.yaml]

definitions:
  - define: Start(x) := B(x) or |x| <= 1/2
    note: Enough to choose a first signed digit. Its three realizers are −1, 1 and 0.
  - define: S2(x) :=nu conc (exists d in SD. II(d, x) and S2(2x - d))
    note: Signed digits as in S, but each cell of the stream is the winner of a race.

theorems:
  side:
    statement: forall x. D(x) -> B(x) when x != 0
    note: >-
      A Gray digit promises nothing at 0. This promises a little more: any answer that does come is
      right, since 0 is on both sides.
    proof:
      - fix: x
      - assume: digit
      - restrict:
        note: The program lets L and R through, and nothing else.
      - split: [digit, arith]

  start:
    statement: forall x. D(x) -> D(t(x)) -> conc Start(x)
    note: The race. If x ≠ 0 the first Gray digit comes, and if x = 0 the second comes and is R.
    proof:
      - fix: x
      - assume: first second
      - race:
          - - bind: b
              from: side x first
              note: The left side waits for the first digit, and answers −1 for L and 1 for R.
            - cases: b
              of: {x <= 0: [return, left, left, arith], x >= 0: [return, left, right, arith]}
          - - have: later
              that: B(t(x)) when not x != 0
              note: At x = 0, t(x) is 1, so the second digit is sure to come.
              proof: [provided: t(x) != 0, split: [arith, side (t(x)) second]]
            - bind: b
              from: later
              note: The right side waits for the second digit.
            - cases: b
              of:
                t(x) >= 0:
                  - return:
                    note: R puts x within 1/2 of 0, so the answer is 0.
                  - right
                  - arith
                t(x) <= 0:
                  - provided: False
                    note: L tells nothing of use. But x is then not 0, so this side may give up.
                  - split: [arith, never]
        on: x != 0
        note: No program can tell whether x ≠ 0, and none has to. Both sides run.

  flip:
    statement: forall x. D(-x) -> D(x)
    note: The opposite Gray digit. It turns ⊥ into ⊥.
    proof:
      - fix: x
      - assume: digit nonzero
      - cases: digit arith
        of:
          -x <= 0: [right, arith]
          -x >= 0: [left, arith]

  cell:
    statement: forall x. -1 <= x <= 1 and D(x) and G(t(x)) -> G(x)
    note: A digit before a Gray code is a Gray code. Neither is looked at.
    proof:
      - strong-coind
      - fix: x
      - assume: (range, digit, rest)
      - split: [range, digit, [right, rest]]

  mirror:
    statement: forall x. G(-x) -> G(x)
    note: x and −x have the same t(x), so their codes differ in the first digit alone.
    proof:
      - fix: x
      - assume: q
      - apply: cell x
      - split: [arith: (cocl G (-x) q).1, flip x (cocl G (-x) q).2.1, (cocl G (-x) q).2.2]

  advance:
    statement: forall x. Start(x) -> G(x) -> exists d in SD. II(d, x) and G(2x - d)
    note: Whichever side has won, here are its signed digit d and the Gray code of 2x − d.
    proof:
      - fix: x
      - assume: answer q
      - {have: "(range, first, rest)", that: -1 <= x <= 1 and D(x) and G(t(x)), proof: cocl G x q}
      - cases: answer
        of:
          x <= 0:
            - witness: -1
              note: 2x + 1 is t(x), whose code is the tail.
            - split: [[left, left, refl], arith, rest]
          x >= 0:
            - witness: 1
              note: 2x − 1 is −t(x).
            - split: [[left, right, refl], arith, mirror (2x - 1) rest]
          "|x| <= 1/2":
            - witness: 0
              note: 2x is on the side of x. So the first digit, which has not come, is passed on unread.
            - split:
                - [right, refl]
                - arith
                - - apply: cell (2x - 0)
                  - split:
                      - arith
                      - - assume: nonzero
                        - cases: first arith
                          of: {x <= 0: [left, arith], x >= 0: [right, arith]}
                      - mirror (t(2x - 0)) (cocl G (t(x)) rest).2.2

  gtos:
    statement: G subset S2
    note: >-
      Every number with a Gray code has signed digits. Which ones come out depends on which Gray
      digits are quicker, but they are always digits of x.
    proof:
      - coind
      - fix: x
      - assume: q
      - bind: answer
        from: start x (cocl G x q).2.1 (cocl G (t(x)) (cocl G x q).2.2).2.1
        note: Each side of the race goes on with its own answer, so the result is a race again.
      - advance x answer q

examples:
  - run: "gtos (bot : R : L...)"
    note: x = 0. The first Gray digit never comes, so the right side wins every race. Press M to watch.
  - run: gtos (R...)
    note: x = 1/3. In the explorer, x, the key Z holds up a Gray digit, and other signed digits come out.
  - run: "gtos (R : bot : R : L...)"
    note: x = 1/2. The first race needs only the first digit, and then the ⊥ is in front.
  - run: "gtos (R : bot : bot : L...)"
    note: No number has this code. In the second race both sides wait for a ⊥, and the output stops.
  - run: gtos (stog (sd 3/8))
    note: The round trip. The Gray code in the middle has a ⊥, which holds nothing up.
  - run: start L R
    note: Both digits are there, so −1 and 0 are both right. The left side is quicker.
  - run: side R
    note: The digit itself.
  - run: flip L
    note: The other digit.
  - run: "cell (L : R...)"
    note: The same stream.
  - run: mirror (R...)
    note: The code of −1/3.
  - run: advance 1 (R...)
    note: 1/3 starts with the digit 1, and leaves −1/3.
