ifp: 1
import: [naturals.yaml]
data:
  list: nil | cons(real, list)
definitions:
  - List(l) :=mu l = nil or exists x k. l = cons(x, k) and N(x) and List(k)
  - Low(x, l) := forall y k. l = cons(y, k) -> x <= y
  - Sorted(l) :=mu l = nil or_nc exists x k. l = cons(x, k) and Low(x, k) and Sorted(k)
  - Ins(x, l, m) :=mu m = cons(x, l) or_nc
    exists y k j. l = cons(y, k) and m = cons(y, j) and Ins(x, k, j)
  - Perm(l, m) :=mu (l = nil and m = nil) or_nc
    exists x k j. l = cons(x, k) and Perm(k, j) and Ins(x, j, m)
theorems:
  low_cons:
    statement: forall x y k. x <= y -> Low(x, cons(y, k))
    proof: [fix: x y k, assume: le, fix: z j, arith]
  sorted_tail:
    statement: forall x k. Sorted(cons(x, k)) -> Low(x, k) and Sorted(k)
    proof: [fix: x k, assume: s, {cases: s, of: {cons: {split: [h1, h2]}}}]
  low_ins:
    statement: forall z x l m. Ins(x, l, m) -> z <= x -> Low(z, l) -> Low(z, m)
    proof:
      induction: Ins
      of:
        case 1: [fix: z, assume: le low, low_cons z x l le]
        case 2: [fix: z, assume: le low, low_cons z y j (low y k refl)]
  insert:
    statement: >-
      forall x in N. forall l in List. Sorted(l) -> exists m in List. Sorted(m) and Ins(x, l, m)
    proof:
      - fix: x
      - assume: a
      - induction: l
        of:
          nil:
            - assume: s
            - witness: cons(x, nil)
            - {have: low, that: 'Low(x, nil)', proof: [fix: y k, arith]}
            - split: [List.cons x nil a List.nil, Sorted.cons x nil low s, Ins.1 x nil]
          cons(y, k) with b rest ih:
            - assume: s
            - cases: compare y b x a
              as: d
              of:
                N(y - x):
                  - {have: le, that: x <= y, proof: {arith: nonnegative (y - x) d}}
                  - witness: cons(x, cons(y, k))
                  - auto: [List.cons, Sorted.cons, Ins.1, low_cons]
                N(x - y):
                  - {have: le, that: y <= x, proof: {arith: nonnegative (x - y) d}}
                  - obtain: j (list, sorted, ins)
                    from: ih (sorted_tail y k s).2
                  - witness: cons(y, j)
                  - auto: [List.cons, Sorted.cons, Ins.2, low_ins y x k j, sorted_tail y k s]
  sort:
    statement: forall l in List. exists m in List. Sorted(m) and Perm(l, m)
    proof:
      induction: l
      of:
        nil: [witness: nil, split: [List.nil, Sorted.nil, Perm.nil]]
        cons(x, k) with n rest ih: {auto: [insert x n, Perm.cons]}
