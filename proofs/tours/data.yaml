ifp-tour: 1
title: Lists, numbers and trees
slides:
  - title: A list is a proof
    file: lists.yaml
    theorem: reverse
    text: >-
      List(l) says that l is nil, or a natural number in front of a list. A proof of it spells the
      list out. So a proof that rev(l) is a list whenever l is one must reverse lists, and its
      program is on the right. Press ] for the next slide, and [ to go back.

  - title: A case for each clause
    select: induction
    text: >-
      Induction on l has a case for nil and one for cons, and so has the program. The induction
      hypothesis has become the recursive call. Move with ↓, and watch which code is underlined. The
      rule behind it, strong induction, is in the folded row between the two cases.

  - title: Running it
    run: reverse [1, 2, 3]
    view: reduction
    text: >-
      ⊥ is what is not known yet. Press space, and watch the list grow from its front. For another
      list, press i and enter reverse [4, 5].

  - title: An equation leaves no program
    theorem: app_associative
    text: >-
      This is an induction too, but it proves an equation, which offers no choice. So every step is
      dim: it is checked, and there is nothing to run.

  - title: Say what, and prove how
    theorem: sort
    text: >-
      Every list has a sorted permutation. The statement names no algorithm, and the proof by
      induction gives insertion sort. Sorted and Perm are defined with ∨ⁿᶜ, a disjunction without
      content, so the program returns the list alone.

  - title: The one comparison
    theorem: insert
    select: cases
    text: >-
      Most of this proof shows that the result is sorted, and leaves no code. The selected step asks
      whether x ≤ y or y ≤ x, and is the program's only test. Press . to hide the dim steps.

  - title: Numbers
    file: numbers.yaml
    theorem: isqrt
    run: isqrt 10
    text: >-
      Every n has an r with r^2 ≤ n < (r + 1)^2. By induction, the root of n + 1 is that of n or one
      more, and the program tries just that. arith does the algebra. Press space to run it.

  - title: A stronger claim, a faster program
    theorem: fibonacci_pair
    run: fibonacci_pair 6
    text: >-
      The hypothesis N(fib(n)) is too weak for the step, which needs two neighbours. So the theorem
      claims both, and the program carries a pair and adds only n times.

  - title: Euclid's algorithm
    theorem: euclid
    run: euclid 4 6
    text: >-
      Here the hypothesis holds for every smaller number, and the proof uses it for the remainder.
      That is why the program may call itself on the remainder, and why it must stop.

  - title: Two subtrees, two calls
    file: trees.yaml
    theorem: inorder
    text: >-
      Induction on a tree gives a hypothesis for each subtree, and each is a recursive call. Press
      space to list the elements of a small tree.

  - title: The order is never tested
    theorem: lookup
    text: >-
      In a search tree, all on the left of a node is smaller and all on the right is larger. The
      proof uses that to rule out one side, so the program goes down one path only. It answers L if
      the key is there, and R if not.

  - title: A tree grows
    theorem: add
    run: add 1 (add 3 (add 2 leaf))
    view: reduction
    text: >-
      add proves that some search tree holds the old elements and the new one. Press space: the
      root is known first, and then both subtrees grow at once.

  - title: Your turn
    file: exercises/4-lists.yaml
    theorem: length
    view: prove
    text: >-
      This proof has two holes, and so has its program. Choose a step with ↑ and ↓, and take it with
      enter; h gives a hint. T leaves the tour, and o lists the other exercises.
