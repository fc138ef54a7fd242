ifp: 1
title: The paper's stog at two stages, written out as programs
note: >-
  Nothing here is extracted. These are the paper's equations typed in by hand, to compare with
  what gray.yaml and reals.yaml yield.
programs:
  minus p:
    program: "case head p of {-1 -> 1; 0 -> 0; 1 -> -1} : minus (tail p)"
    note: Negates every signed digit.
  sgh p:
    program: case head p of {-1 -> L; 1 -> R; 0 -> sgh (tail p)}
    note: Skips zeros to find the side of x. On 0:0:0:… it never ends.
  sgt p:
    program: "case head p of {-1 -> tail p; 1 -> minus (tail p); 0 -> 1 : sgt (tail p)}"
    note: The tent map, from signed digits to signed digits.
  stog p:
    program: "sgh p : stog (sgt p)"
    note: >-
      The first stage, with four recursions. Digit n reads its input through n layers of sgt, and
      without sharing the steps double with each digit.

  inv a:
    program: case a of {L -> R; R -> L}
    note: Flips a Gray digit.
  nh q:
    program: "inv (head q) : tail q"
    note: Negates a Gray code. Only the first digit changes, as t(−x) = t(x).
  stog_fused p:
    program: >
      case head p of {
        -1 -> L : stog_fused (tail p);
        1 -> R : nh (stog_fused (tail p));
        0 -> let q = stog_fused (tail p) in head q : R : nh (tail q)}
    note: >-
      The second stage, with one recursion. After a 0 it knows that the second digit is R before it
      knows the first.

  plus n m:
    program: case m of {Left(a) -> n; Right(b) -> Right(plus n b)}
    note: Unary addition, by recursion on m.

examples:
  - run: stog (1:0...)
    note: The Gray code of 1/2 whose second digit is ⊥.
  - run: stog_fused (1:0...)
    note: The same digits and the same ⊥, in fewer steps.
  - run: stog bot
    note: On an undefined input the stages differ. This one gives a stream of ⊥ digits.
  - run: stog_fused bot
    note: This one looks at its input first, so it gives no stream at all.
  - run: plus (nat 2) (nat 3)
    note: Five, in unary.
