ifp: 1
title: Real numbers and Archimedean induction
note: >-
  Reals are abstract here: a quantifier over them passes no data to a program. Data comes from
  predicates. A proof of N(x) is x in unary, and a proof about N is a program on such numbers.
import: [axioms.yaml]
variables:
  P: [real]
  Q: [real]

definitions:
  - define: N(x) :=mu x = 0 or N(x - 1)
    note: >-
      The natural numbers among the reals. A realizer records which side was taken each time, so
      Left(Nil) is 0 and Right(n) is n + 1.
  - define: Doubling(q, y, x) := |x| <= q and y = 2x
    note: y is below x when it is twice x, and x is still within q of 0.

theorems:
  plus:
    statement: forall x y. N(x) -> N(y) -> N(x + y)
    note: >-
      The naturals are closed under addition. The proof is by induction on y, so the program
      recurses on its second argument.
    proof:
      - fix: x y
        note: x and y are abstract reals. The program never sees them.
      - assume: n
        note: The realizer of N(x) is the program's first argument.
      - have: all
        that: forall z. N(z) -> N(x + z)
        note: Induction wants a goal of just this shape, so state it on its own.
        proof:
          - ind:
            note: Induction becomes recursion. In the definition of N, the claim now stands for N.
          - fix: z
          - assume: m
          - cases: m
            as: c
            note: Using a disjunction becomes a case expression.
            of:
              z = 0:
                use: n
                note: x + 0 is x, so the first argument is the answer.
              N(x + (z - 1)):
                - apply: cl N (x + z)
                  note: Closure folds the definition of N. It costs nothing at run time.
                - right:
                  note: This choice is the successor constructor.
                - use: c
                  note: The induction hypothesis is the recursive call.
      - all y

  no_doubling_path:
    statement: forall q x. x != 0 -> not Path{\y x. Doubling(q, y, x)}(x)
    note: >-
      A number other than 0 cannot be doubled for ever and stay within q, or q/|x| would be
      infinite. A negation has no content, so there is no program.
    proof:
      - fix: q x
      - assume: nonzero path
      - have: infinite
        that: >
          forall z.
            (exists y. Path{\y x. Doubling(q, y, x)}(y) and |x| <= |y| and q - z * |x| <= |y|)
            -> Inf(z)
        note: The invariant says that some y on the path is at most z steps of size |x| short of q.
        proof:
          - coind:
            note: Show that the invariant gives z ≥ 0, and holds again for z − 1.
          - fix: z
          - assume: u
          - obtain: y (from_y, bounds)
            from: u
          - obtain: w (double, from_w)
            from: cocl Path{\y x. Doubling(q, y, x)} y from_y
            note: Take one more step along the path, to w = 2y.
          - split:
              - arith: positive_product (-z) (|x|)
                note: A negative z would put |y| above q.
              - - witness: w
                  note: Doubling gains |y|, which is at least |x|.
                - split: [from_w, arith]
      - apply: archimedes (q / |x|)
        note: An infinite number is the contradiction we are after.
      - apply: infinite (q / |x|)
      - witness: x
      - split:
          - path
          - arith: inverse q (|x|)

  ai{P}:
    statement: >
      forall q.
        (forall x. x != 0 -> (|x| <= q -> P(2x)) -> P(x))
        -> forall x. x != 0 -> P(x)
    note: >-
      Archimedean induction. To prove P(x) for x ≠ 0 you may assume P(2x) while x is small. The
      program is plain recursion, with no counter. The axioms alone say that it ends.
    proof:
      - fix: q
      - assume: step
      - have: accessible
        that: forall x. Acc{\y x. Doubling(q, y, x)}(x) -> x != 0 -> P(x)
        proof:
          - ind:
            note: Acc carries no data, so this recursion has no argument to take apart.
          - fix: x
          - assume: ih nonzero
          - apply: step x nonzero
          - assume: small
          - use: ih (2x) arith arith
            note: 2x is below x and is not 0. This is the recursive call.
      - fix: x
      - assume: nonzero
      - use: >-
          accessible x (brouwer{\y x. Doubling(q, y, x)} x (no_doubling_path q x nonzero)) nonzero
        note: No path starts at x, so by Brouwer's Thesis x is accessible.

  aib{Q, P}:
    statement: >
      forall q.
        (forall x. x != 0 -> Q(x) -> P(x) or (|x| <= q and Q(2x) and (P(2x) -> P(x))))
        -> forall x. x != 0 -> Q(x) -> P(x)
    note: >-
      Archimedean induction as a search. Each round either answers, or hands on a new input for 2x
      with a way to turn that answer into one for x.
    proof:
      - fix: q
      - assume: step
      - apply: ai{\x. Q(x) -> P(x)} q
        note: Induction on an implication gives a recursive function.
      - fix: x
      - assume: nonzero ih b
      - cases: step x nonzero b
        as: c
        note: Run one round of the search.
        of:
          P(x):
            use: c
            note: It found the answer.
          (|x| <= q and Q(2x) and (P(2x) -> P(x))):
            use: c.2.2 (ih c.1 c.2.1)
            note: Search on from 2x, and carry the answer back to x.

examples:
  - run: plus (nat 2) (nat 3)
    note: Each Right of the second number is copied, and the first number replaces its Left.
  - run: 'ai (\rest. 1 : rest)'
    note: The program of ai feeds a step its own result. This step, written by hand, makes 1:1:1:…
  - run: >-
      aib (\n. case n of {Left(_) -> Left(n); Right(m) -> Right(m : \k. Right(Right(k)))}) (nat 3)
    note: A round written by hand. It counts down to 0, and adds 2 at each step of the way back.
