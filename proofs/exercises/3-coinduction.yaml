ifp: 1
title: Exercises on coinduction
note: >-
  The step coind turns a goal ∀x. P(x) → S(x) into: give a digit d for x, and show P(2x − d). The
  art is to choose P. See one, minus and sgt in gray.yaml.
import: [gray.yaml]

theorems:
  minus_one:
    statement: S(-1)
    note: >-
      Grade 2. Give the digit with witness, then split into SD(d), II(d, x), and the hypothesis
      for 2x − d.
    proof:
      - have: only
        that: forall x. x = -1 -> S(x)
        proof:
          - coind
          - fix: x
          - assume: equal
          - todo
      - only (-1) refl

  one_third:
    statement: S(1/3)
    note: >-
      Grade 3. The hypothesis x = 1/3 does not come back after one digit. Take a disjunction of
      two values.
    proof:
      - todo

  halved:
    statement: forall x. S(2x) -> S(x)
    note: >-
      Grade 2. One digit is enough, if you may then hand over the input. strong-coind allows that.
      The lemma bounded helps with II.
    proof:
      - todo

  gray_third:
    statement: G(1/3)
    note: Grade 3. Do it without stog, by coinduction on G. Where does the tent map send 1/3?
    proof:
      - todo

  absolute:
    statement: forall x. S(x) -> S(|x|)
    note: >-
      Grade 4. You cannot ask for the sign of x. Follow sgt: call the result y, use half-strong-
      coind, and copy zeros until a digit settles the sign.
    proof:
      - todo

  side_of_half:
    statement: forall x in S. x != 1/2 -> x <= 1/2 or x >= 1/2
    note: >-
      Grade 4. No new induction is needed. Read one digit. Two of the three settle the matter. For
      the third, ask sgh about the tail.
    proof:
      - todo

examples:
  - one_third
  - minus_one
  - halved one_third
  - gray_third
  - absolute (sd -1/8)
  - side_of_half (sd 4/7)
