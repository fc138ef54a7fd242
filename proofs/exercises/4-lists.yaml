ifp: 1
title: Exercises on lists
note: >-
  List.nil and List.cons build a list, and the step induction takes one apart. The equations of a
  function are applied for you. All of lists.yaml is yours to use.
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
    note: >-
      Grade 1. "apply: List.cons" leaves the head and the tail to prove. The tail is List.nil.
    proof:
      - fix: x
      - assume: n
      - todo

  length:
    statement: forall l in List. N(len(l))
    note: >-
      Grade 1. The induction is set up. Use zero in one case, and successor with ih in the other.
    proof:
      induction: l
      of:
        nil: todo
        cons(x, k) with n rest ih: todo

  sum:
    statement: forall l in List. N(total(l))
    note: >-
      Grade 2. Start with "induction: l". "plus x y" proves N(x) → N(y) → N(x + y).
    proof:
      - todo

  len_app:
    statement: forall m. forall l in List. len(app(l, m)) = len(l) + len(m)
    note: >-
      Grade 2. Fix m, and use induction on l. "simplify" applies the equations, and "simplify: ih"
      the hypothesis too.
    proof:
      - todo

  reverse_onto:
    statement: forall l m in List. List(app(rev(l), m))
    note: >-
      Grade 3. Find the program that never appends: move the head of l onto m. app_associative gives
      the equation, and "reverse k rest" its premise.
    proof:
      - todo

examples:
  - run: singleton 7
    note: It is [7].
  - run: length [5, 5, 5]
    note: It is 3.
  - run: sum [1, 2, 3]
    note: It is 6.
  - run: reverse_onto [1, 2, 3] []
    note: It is [3, 2, 1].
