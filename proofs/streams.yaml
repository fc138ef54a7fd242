ifp: 1
title: Streams
note: >-
  Merge and filter. A stream here lists an infinite set of naturals in increasing order, so merging
  is union and filtering is intersection. The theorems say that nothing is lost, added or repeated.
import: [comparison.yaml]
variables:
  P: [real]
  Q: [real]

definitions:
  - define: Next{P}(a, x) := a < x and not not P(x) and forall z. a < z < x -> not P(z)
    note: x is the first member of P above a. The ¬¬ keeps any content of P out of the programs.
  - define: Stream{P}(a) :=nu exists x in N. Next{P}(a, x) and Stream{P}(x)
    note: The members of P above a can be listed. A realizer is that endless list.
  - define: Soon{P, Q}(a) :=mu forall x. Next{P}(a, x) -> not Q(x) -> Soon{P, Q}(x)
    note: Going through P from a, one meets Q after finitely many steps. It does not say how many.
  - define: Test{Q} := forall x in N. not not Q(x) or not Q(x)
    note: A realizer answers L for the numbers in Q, and R for the others.

theorems:
  after:
    statement: forall a in N. Stream{N}(a)
    note: The naturals above a. Coinduction gives one element, and is then back where it began.
    proof:
      - coind
      - fix: a
      - assume: n
      - witness: a + 1
      - split:
          - successor a n
          - split: [arith, auto: successor a n, [fix: z, assume: between m, arith: discrete a n z m]]
          - successor a n

  push{P}:
    statement: forall a x. N(x) -> Next{P}(a, x) -> Stream{P}(x) -> Stream{P}(a)
    note: The definition of Stream read backwards. Its program puts an element in front.
    proof:
      - fix: a x
      - assume: n next s
      - have: fold
        that: forall b. (exists y in N. Next{P}(b, y) and Stream{P}(y)) -> Stream{P}(b)
        proof: [strong-coind, auto]
      - apply: fold
      - witness: x
      - split: [n, next, s]

  next_union{P, Q}:
    statement: >-
      forall a x y. Next{P}(a, x) -> Next{Q}(a, y) ->
      (x <= y -> Next{\z. P(z) or Q(z)}(a, x)) and (y <= x -> Next{\z. P(z) or Q(z)}(a, y))
    note: The first member of a union is the smaller of the two first members.
    proof: auto

  next_later{P}:
    statement: forall a b x. Next{P}(a, x) -> a < b < x -> Next{P}(b, x)
    note: The first member stays the first until it is reached.
    proof: auto

  merge{P, Q}:
    statement: forall a. Stream{P}(a) and Stream{Q}(a) -> Stream{\z. P(z) or Q(z)}(a)
    note: Give the smaller head, and put the other back. A number in both streams is given once.
    proof:
      - coind
      - fix: a
      - assume: (p, q)
      - {obtain: "x (m, first, s)", from: "cocl Stream{P} a p"}
      - {obtain: "y (n, second, t)", from: "cocl Stream{Q} a q"}
      - cases: trichotomy x m y n
        of:
          x < y:
            - witness: x
            - split:
                - m
                - (next_union{P, Q} a x y first second).1 arith
                - s
                - push{Q} x y n (next_later{Q} a x y second arith) t
          y < x:
            - witness: y
            - split:
                - n
                - (next_union{P, Q} a x y first second).2 arith
                - push{P} y x m (next_later{P} a y x first arith) s
                - t
          x = y:
            - witness: x
            - split: [m, "(next_union{P, Q} a x y first second).1 arith", s, t]

  next_skip{P, Q}:
    statement: >-
      forall a x y. Next{P}(a, x) -> not Q(x) ->
      Next{\z. P(z) and Q(z)}(x, y) -> Next{\z. P(z) and Q(z)}(a, y)
    note: An element that fails the test may be passed over.
    proof:
      - fix: a x y
      - assume: (above, member, gap) fails (later, both, rest)
      - split:
          - arith
          - both
          - - fix: z
            - assume: between (p, q)
            - {have: low, that: not z < x, proof: {auto: gap z}}
            - {have: high, that: not x < z, proof: {auto: rest z}}
            - fails q

  seek{P, Q}:
    statement: >-
      Test{Q} -> forall a. Soon{P, Q}(a) -> Stream{P}(a) ->
      exists x in N. Next{\z. P(z) and Q(z)}(a, x) and Stream{P}(x)
    note: >-
      The first element that passes, and the rest of the stream. Soon has no content, so induction
      on it gives a loop with no counter.
    proof:
      - assume: test
      - ind
      - fix: a
      - assume: ih p
      - {obtain: "x (n, next, s)", from: "cocl Stream{P} a p"}
      - cases: test x n
        as: answer
        of:
          not not Q(x): [witness: x, split: [n, auto, s]]
          not Q(x):
            - {obtain: "y (m, found, t)", from: ih x next answer s}
            - witness: y
            - split: [m, "next_skip{P, Q} a x y next answer found", t]

  filter{P, Q}:
    statement: >-
      Test{Q} -> (forall a. Soon{P, Q}(a)) -> Stream{P} subset Stream{\z. P(z) and Q(z)}
    note: >-
      An induction inside a coinduction. The second premise promises that each search ends. It leaves
      no argument, and where it is false the program searches for ever.
    proof:
      - assume: test often
      - coind
      - fix: a
      - assume: p
      - seek{P, Q} test a (often a) p

programs:
  even n:
    program: case n of {0 -> L; m + 1 -> case even m of {L -> R; R -> L}}
    note: A test for filter, written by hand.
  every k n:
    program: "n : every k (plus n k)"
    note: n, n + k, n + 2k and so on, written by hand.

examples:
  - run: merge (every 2 2, every 3 3)
    note: The multiples of 2 or 3. 6 comes once.
  - run: filter even (after 0)
    note: The even numbers from 2 on.
  - run: after 4
    note: 5, 6, 7 and so on.
  - run: push 2 (after 4)
    note: 2, and then the numbers from 5 on.
  - run: seek even (every 3 3)
    note: 6, and the stream from 9 on.
