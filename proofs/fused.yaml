ifp: 1
logic: rifp
title: The hand-written stog_fused is right
note: >-
  No proof was extracted into stog_fused, so it needs a proof of its own. This file reasons about
  programs, in RIFP. It shows that stog_fused and the extracted stog give the same stream wherever
  every input digit is defined, and so realize the same theorem.
import: [gray.yaml]

variables:
  Related: [program, program]

definitions:
  - define: "Total(p) :=nu exists d q. p = (d : q) and (d = -1 or d = 0 or d = 1) and Total(q)"
    note: p is an endless stream of signed digits, none of which is ⊥.
  - define: >-
      Tails(a, b) := exists p in Total.
        (a = tail (stog_fused p) and b = tail (stog p)) or
        (a = nh (tail (stog_fused p)) and b = nh (tail (stog p)))
    note: What the two programs have left to give after a digit, perhaps with its first digit flipped.

theorems:
  total:
    statement: forall p. (exists x. p realizes S(x)) -> Total(p)
    note: A realizer of S has all its digits.
    proof:
      - coind
      - fix: p
      - assume: some
      - obtain: x digits
        from: some
      - obtain: d a q (cell, digit, _, rest)
        from: cocl R[S] x p digits
        note: R[S] is the set of realizers of S. Like S, it is a greatest fixed point.
      - witness: a, q
      - split:
          - cell
          - cases: digit
            as: form
            of:
              - - obtain: b (outer, sign)
                  from: form
                - {cases: sign, as: inner, of: [[left, reduce], [right, right, reduce]]}
              - [right, left, reduce]
          - [witness: 2x - d, rest]

  same_streams{Related}:
    statement: >-
      (forall a b. Related(a, b) -> exists d p q. a = (d : p) and b = (d : q) and Related(p, q)) ->
      forall a b. Related(a, b) -> a = b
    note: >-
      Two streams are equal if they start alike and go on being related. Scott induction cannot
      show this. It rests on the fact that data is determined by its constructors.
    proof:
      - assume: step
      - have: bisimilar
        that: forall a b. a = b or Related(a, b) -> Bisimilar(a, b)
        proof:
          - coind
          - fix: a b
          - assume: either
          - cases: either
            as: known
            of:
              - [left, known]
              - - obtain: d p q (first, second, rest)
                  from: step a b known
                - right
                - right
                - right
                - left
                - witness: d, p, d, q
                - split: [first, second, [left, refl], [right, rest]]
      - fix: a b
      - assume: related
      - apply: bisimilar_equal a b
      - apply: bisimilar a b
      - right
      - related

  minus_total:
    statement: forall p in Total. Total(minus p)
    note: Negation gives a digit for each digit.
    proof:
      - coind
      - fix: r
      - assume: some
      - obtain: p (whole, equal)
        from: some
      - obtain: d q (cell, digit, rest)
        from: cocl Total p whole
      - witness: head r, minus q
      - split:
          - reduce
          - cases: digit
            of: [[right, right, reduce], [right, left, reduce], [left, reduce]]
          - [witness: q, split: [rest, refl]]

  sgt_total:
    statement: forall p in Total. Total(sgt p)
    note: So does the tent map, since it never looks past the digit at hand.
    proof:
      - half-strong-coind
      - fix: r
      - assume: some
      - obtain: p (whole, equal)
        from: some
      - obtain: d q (cell, digit, rest)
        from: cocl Total p whole
      - cases: digit
        of:
          d = -1: [right, evaluate, rest]
          d = 1: [right, {have: same, that: r = minus q, proof: reduce}, rewrite: same, minus_total q rest]
          d = 0:
            - left
            - witness: 1, sgt q
            - split: [reduce, [right, right, refl], [witness: q, split: [rest, refl]]]

  minus_twice:
    statement: forall p in Total. minus (minus p) = p
    note: The two streams agree digit by digit.
    proof:
      - fix: p
      - assume: whole
      - apply: same_streams{\a b. Total(b) and a = minus (minus b)}
      - split:
          - - fix: a b
            - assume: (whole, equal)
            - obtain: d q (cell, digit, rest)
              from: cocl Total b whole
            - witness: d, minus (minus q), q
            - split: [{cases: digit, of: [reduce, reduce, reduce]}, cell, rest, refl]
          - split: [whole, refl]

  sgh_minus:
    statement: forall p. sgh (minus p) = inv (sgh p)
    note: Negating a number flips its side of 0. On 0:0:0:… both sides of the equation are ⊥.
    proof:
      - scott: sgh
        note: >-
          sgh is the limit of ⊥, F ⊥, F (F ⊥), …, where F is its definition. So show the equation
          for ⊥, and that F keeps it.
      - split:
          - [fix: p, reduce]
          - - fix: b
            - assume: ih
            - fix: p
            - reduce:
              note: This looks at each form of the first digit, and uses ih for a 0.

  sgt_minus:
    statement: forall p in Total. sgt (minus p) = sgt p
    note: The tent map is even. Here p must be total, since minus (minus ⊥) is not ⊥.
    proof:
      - scott: sgt
      - split:
          - [fix: p, assume: whole, reduce]
          - - fix: b
            - assume: ih
            - fix: p
            - assume: whole
            - obtain: d q (cell, digit, rest)
              from: cocl Total p whole
            - cases: digit
              of:
                d = -1: {reduce: minus_twice q rest}
                d = 0: {reduce: ih q rest}
                d = 1: reduce

  stog_minus:
    statement: forall p in Total. stog (minus p) = nh (stog p)
    note: So negating the input flips the first Gray digit, and changes no other.
    proof:
      - fix: p
      - assume: whole
      - reduce: [sgh_minus, sgt_minus p whole]

  fused_head:
    statement: forall p. head (stog_fused p) = sgh p
    note: Both find the first digit by skipping zeros, in step with each other.
    proof:
      - scott: stog_fused sgh
      - split:
          - [fix: p, reduce]
          - [fix: b c, assume: ih, fix: p, reduce]

  fused_cell:
    statement: "forall p in Total. exists r. stog_fused p = (sgh p : r)"
    note: On a total input it gives a cell at once, even if the digit in that is ⊥.
    proof:
      - fix: p
      - assume: whole
      - obtain: d q (cell, digit, rest)
        from: cocl Total p whole
      - witness: tail (stog_fused p)
      - cases: digit
        of: [reduce, reduce: fused_head, reduce]

  tails_start_alike:
    statement: >-
      forall p in Total. exists d a b.
        tail (stog_fused p) = (d : a) and tail (stog p) = (d : b) and Tails(a, b)
    note: The three clauses of stog_fused, each compared with what stog does.
    proof:
      - fix: p
      - assume: whole
      - obtain: d q (cell, digit, rest)
        from: cocl Total p whole
      - obtain: r first
        from: fused_cell q rest
      - cases: digit
        of:
          d = -1:
            - witness: sgh q, r, tail (stog q)
            - split: [reduce, reduce, [witness: q, split: [rest, [left, split: [reduce, refl]]]]]
          d = 1:
            - witness: inv (sgh q), r, tail (stog q)
            - split:
                - reduce
                - reduce: stog_minus q rest
                - [witness: q, split: [rest, [left, split: [reduce, refl]]]]
          d = 0:
            - witness: R, nh r, nh (tail (stog q))
              note: After a 0 the second Gray digit is R, whichever the first is.
            - split:
                - reduce
                - reduce: stog_minus (sgt q) (sgt_total q rest)
                - [witness: q, split: [rest, [right, split: [reduce, refl]]]]

  same_tails:
    statement: forall a b. Tails(a, b) -> a = b
    note: What is left of the two results starts alike, and is again such a pair.
    proof:
      - apply: same_streams{Tails}
      - fix: a b
      - assume: tails
      - obtain: p (whole, which)
        from: tails
      - obtain: d a' b' (first, second, rest)
        from: tails_start_alike p whole
      - cases: which
        as: equal
        of:
          - [witness: "d, a', b'", split: [reduce, reduce, rest]]
          - [witness: "inv d, a', b'", split: [reduce, reduce, rest]]

  fused_is_stog:
    statement: forall p in Total. stog_fused p = stog p
    note: They differ on ⊥, where stog gives a stream of ⊥ digits and stog_fused gives nothing.
    proof:
      - fix: p
      - assume: whole
      - obtain: r first
        from: fused_cell p whole
      - have: tails
        that: Tails(r, tail (stog p))
        proof: [witness: p, split: [whole, [left, split: [reduce, refl]]]]
      - reduce: same_tails r (tail (stog p)) tails

  fused_realizes:
    statement: stog_fused realizes S subset G
    note: So the hand-written program is as right as the extracted one.
    proof:
      - fix: x
      - split:
          - typing:
            note: A realizer of an implication must have its type, whatever it is given.
          - - fix: p
            - assume: digits
            - have: whole
              that: Total(p)
              proof: [apply: total p, witness: x, digits]
            - rewrite: fused_is_stog p whole
            - use: (sound stog x).2 p digits
              note: sound stog is the Soundness Theorem for stog, which ifp builds and checks.

examples:
  - run: stog_fused (1:0...)
    note: The Gray code of 1/2 whose second digit is ⊥. The key R races it against stog.
  - run: stog_fused bot
    note: Its input is not total, and here the two programs differ.
  - run: stog bot
    note: The extracted program gives a stream before it looks at its input.
