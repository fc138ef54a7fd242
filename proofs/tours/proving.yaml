ifp-tour: 1
title: Your first proof
slides:
  - title: Prove your first theorem
    file: exercises/1-logic.yaml
    theorem: duplicate
    view: prove
    text: >-
      From a proof a of A, prove A ∧ A. Press enter to take the step split, and enter again to
      accept a copy of the file. Then press enter at each hole. Watch the program on the right: each
      step writes a piece of it. When it is proved, press ].

  - title: Choose the way
    theorem: either
    view: prove
    text: >-
      The cases are made, and v names the side that holds. Choose a step with ↑ and ↓: the list says
      what each would leave. u undoes a step, and h gives a hint. Fill both holes, and see which
      function the program calls in each branch.

  - title: Type a step
    theorem: some_image
    view: prove
    text: >-
      Open u with obtain first. Then take witness, which asks for the one thing that it cannot know:
      type x. You can also press : and type any step, with tab to complete it. A wrong step says
      why, and changes nothing.

  - title: A loop from an induction
    file: exercises/2-induction.yaml
    theorem: even_is_natural
    view: prove
    text: >-
      Take the step induction: x, and the program becomes recursive at once. Press h at each hole if
      you are stuck. The last line runs an example as far as you have proved it.

  - title: Go on alone
    file: exercises/1-logic.yaml
    view: prove
    text: >-
      Press T to leave the tour. Your steps are saved in the copies, which o opens. A adds a theorem
      of your own, such as swap: A and B -> B and A, and O turns any step back into a hole.
