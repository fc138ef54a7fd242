ifp: 1
title: Wellfounded induction and its four programs
note: >-
  Wellfounded induction is ordinary induction on Acc, and its program is general recursion. What
  the recursion passes along depends on which predicates have content.
import: [naturals.yaml]
predicates:
  Before: [real, real]
  Allowed: [real]
variables:
  R: [real, real]
  A: [real]
  P: [real]

definitions:
  - define: Prog{R, P} := forall x. (forall y. R(y, x) -> P(y)) -> P(x)
    note: P is progressive. It holds at x whenever it holds everywhere below x.
  - define: ProgOn{R, A, P} := forall x in A. (forall y in A. R(y, x) -> P(y)) -> P(x)
    note: The same, with x and y drawn from A.
  - define: Smaller(y, x) := 0 <= y <= x - 1
    note: On the naturals this is <.
  - define: Binary(x) :=mu x = 0 or Binary(x / 2) or Binary((x - 1) / 2)
    note: >-
      Binary numerals, lowest bit first. Right(Left(b)) is a bit 0, Right(Right(b)) is a bit 1, and
      Left(Nil) is the end.

theorems:
  wfi{R, P}:
    statement: Prog{R, P} -> Acc{R} subset P
    note: Progressiveness is exactly the premise of induction on Acc, so there is nothing to add.
    proof: [assume: s, ind, s]

  wfi_on{R, A, P}:
    statement: ProgOn{R, A, P} -> forall x. Acc{R}(x) and A(x) -> P(x)
    note: >-
      Wellfounded induction within A. Here R and A both have content. The step may call the
      program on any a′, and the evidence b that a′ is smaller is ignored.
    proof:
      - assume: s
      - have: all
        that: forall x in Acc{R}. A(x) -> P(x)
        proof:
          - ind:
            note: Induction for the predicate "if A then P".
          - fix: x
          - assume: ih a
          - apply: s x a
          - fix: y
          - assume: a' b
          - use: ih y b a'
            note: The recursive call.
      - fix: x
      - assume: (accessible, a)
      - all x accessible a

  wfi_harrop_order{A, P}:
    statement: ProgOn{Before, A, P} -> forall x. Acc{Before}(x) and A(x) -> P(x)
    note: >-
      The same proof, for an order without content. Before is a predicate constant, so it is Harrop,
      and the argument b is gone.
    proof: wfi_on{Before, A, P}

  wfi_harrop_domain{R, P}:
    statement: ProgOn{R, Allowed, P} -> forall x. Acc{R}(x) and Allowed(x) -> P(x)
    note: Now the domain has no content. The result takes no argument, and is a recursive constant.
    proof: wfi_on{R, Allowed, P}

  wfi_harrop_both{P}:
    statement: ProgOn{Before, Allowed, P} -> forall x. Acc{Before}(x) and Allowed(x) -> P(x)
    note: With no content in either, all that is left is the fixed point of the step.
    proof: wfi_on{Before, Allowed, P}

  smaller_is_wellfounded:
    statement: forall x. Acc{Smaller}(x)
    note: An endless descent from x would make x infinite. Brouwer's Thesis does the rest.
    proof:
      - have: infinite
        that: forall x. (exists y in Path{Smaller}. y <= x) -> Inf(x)
        proof:
          - coind
          - fix: x
          - assume: u
          - obtain: y (path, below)
            from: u
          - obtain: z (smaller, rest)
            from: cocl Path{Smaller} y path
          - split: [arith, [witness: z, split: [rest, arith]]]
      - fix: x
      - apply: brouwer{Smaller} x
      - assume: path
      - apply: archimedes x
      - apply: infinite x
      - witness: x
      - split: [path, arith]

  binary:
    statement: N subset Binary
    note: From unary to binary. The recursion jumps from x to its half, which plain induction cannot.
    proof:
      - have: step
        that: ProgOn{Smaller, N, Binary}
        proof:
          - fix: x
          - assume: n ih
          - apply: cl Binary x
          - cases: predecessor x n
            as: m
            of:
              x = 0: [left, m]
              N(x - 1):
                - obtain: y (half, parity)
                  from: halve (x - 1) m
                - have: bound
                  that: 0 <= y
                  proof: nonnegative y half
                - right
                - cases: parity
                  note: Each call must be shown to go down. That proof leaves no code.
                  of:
                    x - 1 = 2y: [right, ih y half arith]
                    x - 1 = 2y + 1: [left, ih (y + 1) (successor y half) arith]
      - fix: x
      - assume: n
      - apply: wfi_on{Smaller, N, Binary} step x
      - split: [smaller_is_wellfounded x, n]

examples:
  - run: binary (nat 6)
    note: The bits 0, 1 and 1, each after a Right, and then the end.
  - run: >-
      wfi_on (\n f. case n of {Left(_) -> nat 1; Right(m) -> double (f m Nil)}) (nat 3)
    note: A step written by hand, for 2^n. Its calls pass a number, and evidence that is never read.
  - run: >-
      wfi_harrop_order (\n f. case n of {Left(_) -> nat 1; Right(m) -> double (f m)}) (nat 3)
    note: The same step, with no evidence to pass.
  - run: 'wfi (\f. 1 : f Nil)'
    note: With no domain, a step can do nothing but ask for the result again.
  - run: 'wfi_harrop_domain (\f. 1 : f Nil)'
    note: A Harrop domain gives the same program as none.
  - run: 'wfi_harrop_both (\rest. 1 : rest)'
    note: A bare fixed point.
