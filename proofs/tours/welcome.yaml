ifp-tour: 1
title: From A ∧ B → B ∧ A to infinite Gray code
slides:
  - title: A proof is a program
    file: logic.yaml
    theorem: and_swap
    text: >-
      On the left is a proof of A ∧ B → B ∧ A. On the right is the program that ifp extracted from
      it. It takes a pair apart, with the proof's own names, and swaps the parts. Every key works here.
      Press ] for the next slide, and [ to go back.

  - title: Each step has its code
    select: split
    text: >-
      Each row is one rule and what it proves, with its premises below it. The selected step, ∧⁺,
      proves a conjunction, and its code, underlined on the right, builds a pair. Move with ↓ and ↑,
      and watch the underline move too.

  - title: The same proof, as in a textbook
    view: deduction
    text: >-
      Here the premises stand over the bar. ↑ climbs to a premise, and h and l go sideways. ⋮ is a
      part that is folded; ↑ opens it. The key v switches between this view and the outline.

  - title: Running it
    run: and_swap (L, R)
    view: reduction
    text: >-
      L and R are two pieces of data. At step n = 0 nothing is known of the result, which is written
      ⊥. Press → twice. On the right, [ ] marks what is reduced next; on the left, the part of the
      result that has just appeared. ← steps back.

  - title: Disjunction makes data
    theorem: or_swap
    select: cases
    text: >-
      To prove A ∨ B you must choose a side, and the program records the choice as Left or Right. To
      use A ∨ B you give a proof for each side, and the program looks with case. All data in IFP
      comes from such choices. Press d to see the selected rule, and esc to come back.

  - title: Harrop formulas leave no code
    theorem: forget_bound
    text: >-
      A formula such as x > 0 offers no choice, so it needs no program. It is called Harrop. Real
      numbers are never passed around either. So although this proof takes a conjunction apart and
      gives a witness, its program just returns its argument.

  - title: Dim steps are checked, not run
    theorem: larger
    text: >-
      Steps that prove Harrop formulas are dim. Here arith, a decision procedure for the reals, does
      all the work on max, and only the choice of a side is left in the program. Press . to hide
      the dim steps, and again to show them.

  - title: Induction is recursion
    file: reals.yaml
    theorem: plus
    select: ind
    run: plus (nat 2) (nat 3)
    text: >-
      N is the least predicate with N(x) if x = 0 or N(x − 1). A proof of N(3) chooses the right
      side three times, so it is the number 3 in unary. Proving by induction that N is closed under
      + gives addition. Press space to run it.

  - title: From the raw program to a readable one
    view: rewrites
    text: >-
      Extraction follows the proof rule by rule, so the raw program is clumsy. General rewrites then
      tidy it. Press → to do the marked one, or space to watch them all. Here and in the program
      pane, r switches between the raw and the simplified program.

  - title: Coinduction builds streams
    file: gray.yaml
    theorem: one
    select: coind
    run: one
    text: >-
      S(x) says that x has a first signed digit d, one of −1, 0 and 1, and that S(2x − d) holds
      again, for ever. A proof by coinduction gives one digit and gets back to where it was. For
      S(1) the program is the endless stream 1:1:1:… Press n for each next digit.

  - title: What a program has to do
    theorem: minus
    view: realizes
    text: >-
      f r A, "f realizes A", says what it means for a program to be right, and extraction guarantees
      it. Press l a few times to unfold it. For this theorem it says that f turns digits of −x into
      digits of x.

  - title: Gray code
    theorem: stog
    run: stog (sd 0.7)
    step: 300
    view: explorer
    text: >-
      The Gray code of x tells on which side of 0 lie x, t(x), t(t(x)) and so on, where t is the
      tent map. Press n: each digit halves the interval.

  - title: A digit that may never come
    theorem: sgh
    run: sgh (0...)
    view: reduction
    text: >-
      To find the side of x, sgh reads signed digits until one is not 0. On 0:0:0:… it reads for
      ever. Hold → down, and see it never answer. That is allowed: the theorem promises a side only
      if x ≠ 0. Press i, enter 0:0:1... and press n to see it succeed.

  - title: The main theorem
    theorem: stog
    text: >-
      S ⊆ G: every number with signed digits has a Gray code. By coinduction, the program is one
      digit, sgh p, and then the code of t(x). Go down to a row that cites sgh or sgt, and press
      enter to open that lemma. Backspace comes back.

  - title: All digits at once
    run: stog (1:0...)
    view: reduction
    text: >-
      This is x = 1/2, so t(x) = 0 and digit 1 never comes. Waiting for it would hang. So each step
      reduces every unfinished position together, and the later digits arrive around the ⊥. Press
      space to play, and again to pause. On the right, sgh ‹ minus says that sgh waits for minus.

  - title: Why digit 1 never comes
    run: stog (1:0...)
    view: calculation
    digit: 1
    text: >-
      C calculates one digit as on a blackboard: a line for each call, with the equation that it
      uses. Press → six times. sgh skips a 0, and is left with just the term that it had two lines
      before. So it goes round for ever, and the digit is ⊥.

  - title: Why digit 2 does
    run: stog (1:0...)
    view: calculation
    digit: 2
    text: >-
      Digit 2 does not wait for digit 1. Press → to the end. It takes the same zeros through one
      more sgt, which makes a 1 of the first of them, and that is all that sgh needs. < and > go to
      other digits.

  - title: Why is that digit there?
    run: stog (1:0...)
    step: 95
    view: reduction
    text: >-
      Digit 3, an L, has just arrived. Press y, and the proof goes to the step that built it. To ask
      about another digit, shift-tab to the reduction and choose with h and l. With F, the proof
      follows the code as it runs.

  - title: The streams inside
    run: stog (sd 0.7)
    step: 300
    view: streams
    text: >-
      Gray digit i is the side of t^i(x), so stog makes a stream for each of these numbers: p,
      sgt p, sgt (sgt p) and so on. Each is filled in only as far as the next has had to read it.
      Press n, or space, and watch them grow. X opens this view for any run.

  - title: One number, three codes
    run: stog (1:0...)
    step: 500
    view: explorer
    text: >-
      Press c three times for other signed digits of 1/2: digit 1 becomes R, and then L. All three
      codes mean 1/2. < and > nudge x.

  - title: Ten trillion steps
    run: stog (sd 1/3)
    step: 1e13
    view: reduction
    text: >-
      This reduction repeats work, so each digit takes twice the steps of the last. ifp counts them
      without taking them all. This is exactly step 10^13, and → still goes one further. Press : to
      go to any step, such as 1e30.

  - title: Three programs for one job
    run: stog (sd 1/3)
    view: race
    text: >-
      The paper goes on to fuse the four recursions into one, by hand. Here the three programs get
      the same input and the same number of steps. Press n a few times, and see how far ahead the
      fused one gets.

  - title: Your turn
    file: exercises/1-logic.yaml
    text: >-
      This exercise has a hole. Press T to leave the tour, and then enter to prove it step by step.
      ifp tour proving shows you how. o lists every theorem, example, exercise and tour, and the
      comma key finds any action by name. Or press ] to go past the paper.

  - title: An irrational input
    file: arithmetic.yaml
    theorem: root
    run: stog (root (sd 1/2))
    view: explorer
    text: >-
      root is a square root, extracted from a proof too. Press n for the Gray code of √(1/2). With i,
      try 1/3 * sqrt(2/7).

  - title: The way back needs a race
    file: gtos.yaml
    theorem: start
    select: race
    run: "gtos (bot : R : L...)"
    view: reduction
    text: >-
      To get signed digits back, a program must read a Gray digit, and any one may be ⊥. But not
      two. So Amb runs a side for each of the first two digits, and takes whichever answers. In a
      formula that is ⇊, and in a type A( ). It is beyond IFP. Press n a few times.

  - title: There and back
    theorem: gtos
    run: gtos (stog (sd 3/8))
    view: amb
    text: >-
      The round trip. Gray digit 3 of 3/8 never comes: sgh searches for ever. Press n six times. From
      digit 3 on, the left side waits for that sgh, and the right side wins.
