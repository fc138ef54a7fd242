ifp: 1
title: The axioms
note: >-
  Everything the library takes on trust, besides the linear arithmetic that arith decides. Each
  axiom is true of the real numbers and has no disjunction, so none needs a program to realize it.
variables:
  R: [real, real]

definitions:
  - define: Inf(x) :=nu x >= 0 and Inf(x - 1)
    note: x is infinite. However often you subtract 1, it stays non-negative.
  - define: Acc{R}(x) :=mu forall y. R(y, x) -> Acc{R}(y)
    note: >-
      x is accessible, because everything below it is. Read R(y, x) as "y is below x". There is no
      disjunction here, so a proof of Acc carries no data.
  - define: Path{R}(x) :=nu exists y. R(y, x) and Path{R}(y)
    note: From x you can step down along R for ever.

axioms:
  inverse:
    statement: forall x y. y != 0 -> (x / y) * y = x
    note: Division undoes multiplication. Nothing is claimed about x / 0.
  positive_product:
    statement: forall x y. 0 < x -> 0 < y -> 0 < x * y
    note: The order law for products. arith needs it because it sees x * y as one unknown.
  two_to_the_zero:
    statement: 2^0 = 1
    note: arith sees each power of 2 as an unknown, so their laws are axioms.
  two_to_a_successor:
    statement: forall x. 2^(x + 1) = 2 * 2^x
    note: One more in the exponent doubles the power.
  archimedes:
    statement: forall x. not Inf(x)
    note: >-
      The Archimedean property, as "no real is infinite". The usual form, "some natural number lies
      above x", could not be an axiom, as a program would have to find that number.
  brouwer{R}:
    statement: forall x. not Path{R}(x) -> Acc{R}(x)
    note: >-
      Brouwer's Thesis. Where no endless descent starts, induction along R is valid. It holds
      classically, and may be used for any R without disjunction.
