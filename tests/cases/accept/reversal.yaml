ifp: 1
data:
  list: nil | cons(real, list)
functions: {app: [list, list, list], rev: [list, list]}
equations:
  app_nil: app(nil, m) = m
  app_cons: app(cons(x, k), m) = cons(x, app(k, m))
  rev_nil: rev(nil) = nil
  rev_cons: rev(cons(x, k)) = app(rev(k), cons(x, nil))
definitions:
  - N(x) :=mu x = 0 or N(x - 1)
  - List(l) :=mu l = nil or exists x k. l = cons(x, k) and N(x) and List(k)
theorems:
  append:
    statement: forall m l in List. List(app(l, m))
    proof:
      - fix: m
      - assume: back
      - induction: l
        of:
          nil: back
          cons(x, k) with n rest ih: List.cons x app(k, m) n ih
  reverse:
    statement: forall l in List. List(rev(l))
    proof:
      induction: l
      of:
        nil: List.nil
        cons(x, k) with n rest ih: append cons(x, nil) (List.cons x nil n List.nil) rev(k) ih
