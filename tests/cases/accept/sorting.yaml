ifp: 1
import: [naturals.yaml]
data: {list: 'nil | cons(real, list)'}
definitions:
  - List(l:list) :=mu l = nil or exists x k:list. l = cons(x, k) and N(x) and List(k)
  - Low(x, l:list) := forall y k:list. l = cons(y, k) -> x <= y
  - Sorted(l:list) :=mu l = nil or_nc exists x k:list. l = cons(x, k) and Low(x, k) and Sorted(k)
  - Ins(x, l:list, m:list) :=mu m = cons(x, l) or_nc
    exists y k:list j:list. l = cons(y, k) and m = cons(y, j) and Ins(x, k, j)
  - Perm(l:list, m:list) :=mu (l = nil and m = nil) or_nc
    exists x k:list j:list. l = cons(x, k) and Perm(k, j) and Ins(x, j, m)
theorems:
  low_cons:
    statement: forall x y k:list. x <= y -> Low(x, cons(y, k))
    proof: [fix: x y k, assume: le, fix: z j, arith]
  sorted_tail:
    statement: forall x k:list. Sorted(cons(x, k)) -> Low(x, k) and Sorted(k)
    proof: [fix: x k, assume: s, {cases: s, of: {cons: {split: [h1, h2]}}}]
  low_ins:
    statement: forall z x l:list m:list. Ins(x, l, m) -> z <= x -> Low(z, l) -> Low(z, m)
    proof:
      induction: Ins
      of:
        case 1: [fix: z, assume: le low, low_cons z x l le]
        case 2: [fix: z, assume: le low, low_cons z y j (low y k refl)]
  insert:
    statement: forall x in N. forall l in List. Sorted(l) -> exists m in List. Sorted(m) and Ins(x, l, m)
    proof:
      - fix: x
      - assume: a
      - induction: l
        of:
          nil:
            - assume: s
            - witness: cons(x, nil)
            - split: [List.cons x nil a List.nil, [apply: Sorted.cons, split: [[fix: y k, arith], s]], Ins.1 x nil]
          cons(y, k) with b rest ih:
            - assume: s
            - cases: compare y b x a
              as: d
              of:
                N(y - x):
                  - witness: cons(x, cons(y, k))
                  - split:
                      - List.cons x cons(y, k) a (List.cons y k b rest)
                      - [apply: Sorted.cons, split: [[apply: low_cons, arith: nonnegative (y - x) d], s]]
                      - Ins.1 x cons(y, k)
                N(x - y):
                  - {obtain: 'j (list, sorted, ins)', from: ih (sorted_tail y k s).2}
                  - {have: le, that: y <= x, proof: {arith: nonnegative (x - y) d}}
                  - witness: cons(y, j)
                  - split:
                      - List.cons y j b list
                      - Sorted.cons y j (low_ins y x k j ins le (sorted_tail y k s).1) sorted
                      - Ins.2 x y k j ins
  sort:
    statement: forall l in List. exists m in List. Sorted(m) and Perm(l, m)
    proof:
      induction: l
      of:
        nil: [witness: nil, split: [List.nil, Sorted.nil, Perm.nil]]
        cons(x, k) with n rest ih:
          - {obtain: 'j (tail, sorted, perm)', from: ih}
          - {obtain: 'm (list, s, ins)', from: insert x n j tail sorted}
          - [witness: m, split: [list, s, Perm.cons m x k j perm ins]]
