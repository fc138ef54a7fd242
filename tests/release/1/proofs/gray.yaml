ifp: 1
title: From signed digits to infinite Gray code
note: >-
  S(x) says that x has a stream of signed digits, and G(x) that it has a Gray code. The proof of
  S ⊆ G yields a program, stog, that converts one to the other, even when a Gray digit never comes.
import: [reals.yaml]

definitions:
  - define: t(x) := 1 - 2 * |x|
    note: The tent map. It folds [−1, 1] at 0 and stretches the result over [−1, 1] again.
  - define: SD(d) := (d = -1 or d = 1) or d = 0
    note: >-
      The signed digits. The three ways to prove this are the three digits of a program:
      Left(Left(Nil)) is −1, Left(Right(Nil)) is 1, and Right(Nil) is 0.
  - define: II(d, x) := |2x - d| <= 1
    note: >-
      x may start with the digit d. The intervals are [−1, 0], [−1/2, 1/2] and [0, 1]. They
      overlap, so a digit can be chosen without knowing x exactly.
  - define: S(x) :=nu exists d in SD. II(d, x) and S(2x - d)
    note: >-
      x has a first digit d, and zooming in on its interval gives another such number. A realizer
      is an endless stream of digits, which weigh 1/2, 1/4, 1/8 and so on.
  - define: B(x) := x <= 0 or x >= 0
    note: >-
      The side of 0 on which x lies, realized by L or R. No program can tell this for every x
      from its signed digits.
  - define: D(x) := x != 0 -> B(x)
    note: >-
      A Gray digit. It must give the side of x unless x is 0. There it promises nothing, so its
      program may run for ever, and the digit is ⊥.
  - define: G(x) :=nu -1 <= x <= 1 and D(x) and G(t(x))
    note: >-
      The Gray code of x lists the sides of x, t(x), t(t(x)) and so on. At most one digit is ⊥,
      because after 0 the tent map visits 1, −1, −1, …

theorems:
  minus:
    statement: forall x. S(-x) -> S(x)
    note: Negating a number negates each of its digits.
    proof:
      - coind:
        note: Coinduction builds a stream. Give one digit, and get back to the same situation.
      - fix: x
      - assume: p
        note: p is the input, the digits of −x.
      - obtain: d (digit, near, rest)
        from: cocl S (-x) p
        note: Coclosure unfolds S once. In the program, digit is head p and rest is tail p.
      - witness: -d
        note: A witness is a real, and leaves no code. The proof of SD(−d) makes the output digit.
      - split:
          - cases: digit
            note: Look at the input digit, and choose the opposite one.
            of:
              d = -1: [left, right, arith]
              d = 1: [left, left, arith]
              d = 0: [right, arith]
          - arith:
            note: An inequality has no content. It is checked, and leaves no code.
          - use: rest
            note: The tail meets the same hypothesis, so the program calls itself on it.

  sgh:
    statement: S subset D
    note: >-
      The first Gray digit. Read signed digits until one is not 0. For x ≠ 0 one must come. On
      0:0:0:… the search never ends, which D allows.
    proof:
      - have: sign
        that: forall x. x != 0 -> S(x) -> B(x)
        proof:
          - apply: aib{S, B} (1/2)
            note: Archimedean induction supplies the loop. What remains is a single round of it.
          - fix: x
          - assume: nonzero p
          - obtain: d (digit, near, rest)
            from: cocl S x p
            note: Read one signed digit.
          - cases: digit
            of:
              d = -1:
                - left:
                  note: The digit −1 puts x in [−1, 0]. Stop, and answer L.
                - left
                - arith
              d = 1:
                - left:
                  note: The digit 1 puts x in [0, 1]. Stop, and answer R.
                - right
                - arith
              d = 0:
                - right:
                  note: The digit 0 does not tell the side. Go on with 2x, whose digits are the tail.
                - split:
                    - arith
                    - rest
                    - - assume: b
                        note: 2x lies on the same side as x, so its answer is passed back as it is.
                      - cases: b
                        of:
                          2x <= 0: [left, arith]
                          2x >= 0: [right, arith]
      - fix: x
      - assume: p nonzero
        note: x ≠ 0 has no content, so nothing stops the program from being run on 0.
      - sign x nonzero p

  sgt:
    statement: forall x. S(x) -> S(t(x))
    note: >-
      The tent map on signed digits. It needs no sign test: a leading 0 puts t(x) in [0, 1]
      whichever side x is on.
    proof:
      - have: image
        that: forall y. (exists x in S. y = t(x)) -> S(y)
        note: Coinduction needs a variable under S, so call the image y.
        proof:
          - half-strong-coind:
            note: Each round may give one digit and go on (left), or a whole stream at once (right).
          - fix: y
          - assume: u
          - obtain: x (p, equal)
            from: u
          - obtain: d (digit, near, rest)
            from: cocl S x p
            note: Read one signed digit.
          - cases: digit
            of:
              d = -1:
                - right:
                  note: Here t(x) = 2x + 1, and the tail of the input is already its stream.
                - rest
              d = 1:
                - right:
                  note: Here t(x) = −(2x − 1), so negate the tail.
                - minus y rest
              d = 0:
                - left:
                  note: Here |x| ≤ 1/2, so t(x) ≥ 0 and may start with the digit 1.
                - witness: 1
                - split:
                    - [left, right, refl]
                    - arith
                    - - witness: 2x
                        note: What is left, 2t(x) − 1, is t(2x). So recurse on the tail.
                      - split: [rest, arith]
      - fix: x
      - assume: p
      - apply: image (t(x))
      - witness: x
      - split: [p, refl]

  bounded:
    statement: forall x in S. -1 <= x <= 1
    note: >-
      The first digit already confines x. The conclusion is a Harrop formula, so the case
      distinction leaves no code.
    proof:
      - fix: x
      - assume: p
      - obtain: d (digit, near, rest)
        from: cocl S x p
      - cases: digit
        note: Each of the three intervals lies within [−1, 1].
        of:
          d = -1: arith
          d = 1: arith
          d = 0: arith

  stog:
    statement: S subset G
    note: >-
      Every number with signed digits has a Gray code. The program gives the side of x, and goes on
      with t(x). The two halves of that pair are computed apart, so a ⊥ digit holds up no other.
    proof:
      - coind:
        note: G is the largest predicate that fits its definition. Show that S fits it too.
      - fix: x
      - assume: p
        note: p is the input, the signed digits of x.
      - split:
          - use: bounded x p
            note: The bounds have no content, and vanish from the program.
          - use: sgh x p
            note: The head of the output is the side of x.
          - use: sgt x p
            note: The signed digits of t(x), from which the recursive call makes the tail.
        note: A conjunction becomes a pair, here one cell of the output stream.

  one:
    statement: S(1)
    note: The number 1 is 1/2 + 1/4 + 1/8 + …, and its program is the stream 1:1:1:…
    proof:
      - have: only
        that: forall x. x = 1 -> S(x)
        proof:
          - coind:
            note: The hypothesis x = 1 carries no data, so the recursion takes no argument.
          - fix: x
          - assume: equal
          - witness: 1
          - split:
              - [left, right, refl]
              - arith
              - arith:
                note: 2·1 − 1 is 1 again.
      - only 1 refl

  gray_one:
    statement: G(1)
    note: Applying a theorem to a proof applies its program to data. The result is R:L:L:…
    proof: stog 1 one

programs:
  inv a:
    program: case a of {L -> R; R -> L}
    note: Written by hand. Flips a Gray digit.
  nh q:
    program: "inv (head q) : tail q"
    note: Written by hand. Negates a Gray code by flipping its first digit.
  stog_fused p:
    program: >
      case head p of {
        -1 -> L : stog_fused (tail p);
        1 -> R : nh (stog_fused (tail p));
        0 -> let q = stog_fused (tail p) in head q : R : nh (tail q)}
    note: >-
      Written by hand: the four recursions of stog merged into one. It gives the same digits
      whenever every input digit is defined, in far fewer steps.

examples:
  - run: stog (1:0...)
    note: >-
      x = 1/2, so t(x) = 0. The second digit searches 0:0:0:… for ever and stays ⊥, while the
      digits after it still arrive.
  - run: stog (1...)
    note: x = 1. The tent map sends it to −1, where it stays, so the code is R:L:L:…
  - run: stog (0:1...)
    note: x = 1/2 again, from other digits. This time the second Gray digit comes, and is R.
  - run: stog (sd 1/3)
    note: The tent map leaves 1/3 where it is, so every digit is R.
  - run: stog (0...)
    note: x = 0. The very first digit is ⊥, and the rest, R:L:L:…, pins x down without it.
  - run: stog_fused (0:1...)
    note: Digits need not arrive in order. Here the second comes before the first.
  - run: stog_fused (1:0...)
    note: The same code as the first example, with the same ⊥, in far fewer steps.
  - run: minus (sd 1/3)
    note: The digits of −1/3.
  - run: sgh (0:0:-1...)
    note: Two zeros are skipped before the −1 settles the side.
  - run: sgt (0:1...)
    note: t(1/2) = 0, which comes out as 1:−1:−1:…
  - run: one
    note: A proof with no assumptions gives plain data.
  - run: gray_one
    note: The Gray code of 1, this time with the input extracted from a proof too.
