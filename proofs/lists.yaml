ifp: 1
title: Lists
note: >-
  Lists of natural numbers: append, reversal, insertion sort and the minimum. The sort and its
  functions are abstract. Only the predicate List carries data, so a program returns the list alone.
import: [naturals.yaml]

data:
  list:
    constructors: nil | cons(real, list)
    note: The laws that nil is no cons, and that cons is injective, come with this line.

functions:
  app: [list, list, list]
  rev: [list, list]

equations:
  app_nil: app(nil, m) = m
  app_cons: app(cons(x, k), m) = cons(x, app(k, m))
  rev_nil: rev(nil) = nil
  rev_cons: rev(cons(x, k)) = app(rev(k), cons(x, nil))

definitions:
  - define: List(l) :=mu l = nil or exists x k. l = cons(x, k) and N(x) and List(k)
    note: The finite lists of naturals. A realizer is the list itself, as data.
  - define: Low(x, l) := forall y k. l = cons(y, k) -> x <= y
    note: x is at most the first element of l, if there is one.
  - define: Sorted(l) :=mu l = nil or_nc exists x k. l = cons(x, k) and Low(x, k) and Sorted(k)
    note: The cases are joined by ∨ⁿᶜ, so a proof of Sorted leaves nothing in a program.
  - define: >-
      Ins(x, l, m) :=mu m = cons(x, l) or_nc
      exists y k j. l = cons(y, k) and m = cons(y, j) and Ins(x, k, j)
    note: m is l with x put in somewhere, either in front or further on.
  - define: >-
      Perm(l, m) :=mu (l = nil and m = nil) or_nc
      exists x k j. l = cons(x, k) and Perm(k, j) and Ins(x, j, m)
    note: m is a permutation of l. Permute the tail, and put the head in somewhere.
  - define: In(x, l) :=mu (exists k. l = cons(x, k)) or_nc exists y k. l = cons(y, k) and In(x, k)
    note: x is an element of l.
  - define: Least(x, l) := In(x, l) and forall y. In(y, l) -> x <= y
    note: x is the smallest element of l.

theorems:
  append:
    statement: forall l m in List. List(app(l, m))
    note: Induction on the first list. The program copies it, and ends the copy with the second.
    proof:
      induction: l
      note: There is one case for each clause of List. What the claim says of m stays general.
      of:
        nil:
          - fix: m
          - assume: back
          - use: back
            note: app(nil, m) is m by its equation, and conversion knows that.
        cons(x, k) with n rest ih:
          - fix: m
          - assume: back
          - List.cons x app(k, m) n (ih m back)

  reverse:
    statement: forall l in List. List(rev(l))
    note: The equations say which list is meant, and the proof says how to compute it.
    proof:
      induction: l
      of:
        nil: List.nil
        cons(x, k) with n rest ih: append rev(k) ih cons(x, nil) (List.cons x nil n List.nil)

  app_right_nil:
    statement: forall l in List. app(l, nil) = l
    note: An equation has no content, so this induction leaves no program.
    proof:
      induction: l
      of:
        nil: simplify
        cons(x, k): {simplify: ih}

  app_associative:
    statement: forall m j. forall l in List. app(app(l, m), j) = app(l, app(m, j))
    note: Both sides compute to a cons, and the hypothesis makes their tails equal.
    proof:
      - fix: m j
      - induction: l
        of:
          nil: simplify
          cons(x, k): {simplify: ih}

  order:
    statement: forall x y in N. x <= y or y <= x
    note: The comparison that sorting needs. It has content, as the program must know which holds.
    proof:
      - fix: x
      - assume: a
      - fix: y
      - assume: b
      - cases: compare y b x a
        as: d
        of:
          N(y - x): [left, arith: nonnegative (y - x) d]
          N(x - y): [right, arith: nonnegative (x - y) d]

  low_cons:
    statement: forall x y k. x <= y -> Low(x, cons(y, k))
    note: arith knows that cons is injective.
    proof: [fix: x y k, assume: le, fix: z j, arith]

  sorted_tail:
    statement: forall x k. Sorted(cons(x, k)) -> Low(x, k) and Sorted(k)
    note: The definition read backwards. The case nil cannot arise, so it needs no branch.
    proof:
      - fix: x k
      - assume: s
      - cases: s
        of:
          cons(y, j) with low sorted: {split: [low, sorted]}

  low_ins:
    statement: forall z x l m. Ins(x, l, m) -> z <= x -> Low(z, l) -> Low(z, m)
    note: After an insertion the first element is the new one, or is what it was.
    proof:
      - fix: z
      - induction: Ins
        of:
          case 1: [assume: le low, low_cons z x l le]
          case 2 with y k j ins ih: [assume: le low, low_cons z y j (low y k refl)]

  insert:
    statement: >-
      forall x in N. forall l in List. Sorted(l) -> exists m in List. Sorted(m) and Ins(x, l, m)
    note: Insertion into a sorted list. Sorted and Ins have no content, so only the list is left.
    proof:
      - fix: x
      - assume: a
      - induction: l
        of:
          nil:
            - assume: s
            - witness: cons(x, nil)
            - split:
                - List.cons x nil a List.nil
                - [apply: Sorted.cons, split: [[fix: y k, arith], s]]
                - Ins.1 x nil
          cons(y, k) with b rest ih:
            - assume: s
            - cases: order x a y b
              as: le
              note: This is the one comparison in the program.
              of:
                x <= y:
                  - witness: cons(x, cons(y, k))
                  - split:
                      - List.cons x cons(y, k) a (List.cons y k b rest)
                      - Sorted.cons x cons(y, k) (low_cons x y k le) s
                      - Ins.1 x cons(y, k)
                y <= x:
                  - obtain: j (list, sorted, ins)
                    from: ih (sorted_tail y k s).2
                  - witness: cons(y, j)
                  - split:
                      - List.cons y j b list
                      - Sorted.cons y j (low_ins y x k j ins le (sorted_tail y k s).1) sorted
                      - Ins.2 x y k j ins

  sort:
    statement: forall l in List. exists m in List. Sorted(m) and Perm(l, m)
    note: Insertion sort. Every list has a sorted permutation, and the proof finds it.
    proof:
      induction: l
      of:
        nil: [witness: nil, split: [List.nil, Sorted.nil, Perm.nil]]
        cons(x, k) with n rest ih:
          - obtain: j (tail, sorted, perm)
            from: ih
          - obtain: m (list, s, ins)
            from: insert x n j tail sorted
          - witness: m
          - split: [list, s, Perm.cons m x k j perm ins]

  least_cons:
    statement: >-
      forall x z k. z <= x -> (forall y. In(y, k) -> z <= y) -> forall y. In(y, cons(x, k)) -> z <= y
    note: A lower bound of the head and of the tail is one of the list.
    proof:
      - fix: x z k
      - assume: le below
      - fix: y
      - assume: member
      - cases: member
        of:
          case 1: arith
          case 2 with w j further: below y further

  least:
    statement: forall l in List. forall x in N. exists z in N. Least(z, cons(x, l))
    note: The head x stays general, as the hypothesis is used for the next element.
    proof:
      induction: l
      of:
        nil:
          - fix: x
          - assume: a
          - witness: x
          - split:
              - a
              - In.1 x nil
              - - apply: least_cons x x nil arith
                - fix: y
                - assume: member
                - cases: member
                  of: {}
                  note: Both clauses of In need a cons, so neither case arises.
        cons(y, k) with b rest ih:
          - fix: x
          - assume: a
          - obtain: z (c, member, below)
            from: ih y b
          - cases: order x a z c
            as: le
            of:
              x <= z:
                - witness: x
                - split:
                    - a
                    - In.1 x cons(y, k)
                    - - apply: least_cons x x cons(y, k) arith
                      - fix: w
                      - assume: inside
                      - arith: below w inside
              z <= x:
                - witness: z
                - split:
                    - c
                    - In.2 z x cons(y, k) member
                    - least_cons x z cons(y, k) le below

  minimum:
    statement: forall l in List. l != nil -> exists z in N. Least(z, l)
    note: A list that is not empty has a smallest element. The premise leaves no argument.
    proof:
      - fix: l
      - assume: list full
      - cases: list
        of:
          cons(x, k) with n rest: least k rest x n

examples:
  - run: append [1, 2] [3]
    note: The first list is copied, and ends in the second.
  - run: reverse [1, 2, 3]
    note: Each element is appended to the reversed tail.
  - run: order 2 5
    note: Left, as the first is not the larger.
  - run: insert 2 [1, 3]
    note: 2 passes 1, and stops before 3.
  - run: sort [3, 1, 2]
    note: The sorted list, with no trace of the proofs of Sorted and Perm.
  - run: least [4, 1] 2
    note: The smallest of 2 and the list.
  - run: minimum [3, 1, 2]
    note: It is 1.
