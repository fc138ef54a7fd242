ifp: 1
title: Solutions on lists
note: >-
  One way to fill each hole in exercises/4-lists.yaml. Other proofs are just as right, and may give
  other programs.
import: [lists.yaml]

functions:
  len: [list, real]
  total: [list, real]

equations:
  len_nil: len(nil) = 0
  len_cons: len(cons(x, k)) = len(k) + 1
  total_nil: total(nil) = 0
  total_cons: total(cons(x, k)) = x + total(k)

theorems:
  singleton:
    statement: forall x in N. List(cons(x, nil))
    note: One clause for the cell, and one for the end.
    proof:
      - fix: x
      - assume: n
      - List.cons x nil n List.nil

  length:
    statement: forall l in List. N(len(l))
    note: The program counts the cells, and never looks at an element.
    proof:
      induction: l
      of:
        nil: zero
        cons(x, k) with n rest ih: successor len(k) ih

  sum:
    statement: forall l in List. N(total(l))
    note: The proof has the shape of the two equations, and so has the program.
    proof:
      induction: l
      of:
        nil: zero
        cons(x, k) with n rest ih: plus x total(k) n ih

  len_app:
    statement: forall m. forall l in List. len(app(l, m)) = len(l) + len(m)
    note: An equation has no content, so there is no program.
    proof:
      - fix: m
      - induction: l
        of:
          nil: simplify
          cons(x, k): {simplify: ih}

  reverse_onto:
    statement: forall l m in List. List(app(rev(l), m))
    note: >-
      Reversal in linear time. reverse is cited only for an equation, so the program does not call
      it.
    proof:
      induction: l
      of:
        nil: [fix: m, assume: done, done]
        cons(x, k) with n rest ih:
          - fix: m
          - assume: done
          - simplify: app_associative cons(x, nil) m rev(k) (reverse k rest)
          - ih cons(x, m) (List.cons x m n done)

examples:
  - run: singleton 7
    note: It is [7].
  - run: length [5, 5, 5]
    note: It is 3.
  - run: sum [1, 2, 3]
    note: It is 6.
  - run: reverse_onto [1, 2, 3] []
    note: It is [3, 2, 1].
