ifp: 1
title: Solutions on trees
note: >-
  One way to fill each hole in exercises/6-trees.yaml. Other proofs are just as right, and may give
  other programs.
import: [trees.yaml]

functions:
  count: [tree, real]
  flip: [tree, tree]

equations:
  count_leaf: count(leaf) = 0
  count_node: count(node(l, x, r)) = count(l) + count(r) + 1
  flip_leaf: flip(leaf) = leaf
  flip_node: flip(node(l, x, r)) = node(flip(r), x, flip(l))

theorems:
  mirror:
    statement: forall t in Tree. Tree(flip(t))
    note: The two hypotheses change places.
    proof:
      induction: t
      of:
        leaf: Tree.leaf
        node(l, x, r) with first n second ihl ihr: [apply: Tree.node, split: [ihr, n, ihl]]

  size:
    statement: forall t in Tree. N(count(t))
    note: The program adds the sizes of the subtrees, and one for the root.
    proof:
      induction: t
      of:
        leaf: zero
        node(l, x, r) with first n second ihl ihr:
          successor (count(l) + count(r)) (plus count(l) count(r) ihl ihr)

  build:
    statement: forall l in List. exists t in Search. forall z. Has(t, z) <-> In(z, l)
    note: A search tree with the elements of a list. With inorder, this is tree sort.
    proof:
      induction: l
      of:
        nil:
          - witness: leaf
          - split:
              - Search.leaf
              - - fix: z
                - split: [auto: has_leaf z, [assume: h, {cases: h, of: {}}]]
        cons(x, k) with n rest ih:
          - {obtain: "t (tree, same)", from: ih}
          - {obtain: "u (larger, adds)", from: add x n t tree}
          - witness: u
          - split:
              - larger
              - - fix: z
                - have: inside
                  that: In(z, cons(x, k)) -> z = x or_nc In(z, k)
                  proof: [assume: h, {cases: h, of: {case 1: auto, case 2: auto}}]
                - have: front
                  that: z = x -> In(z, cons(x, k))
                  proof: [assume: equal, In.1 z k]
                - auto: [same z, adds z, In.2 z x k]

examples:
  - run: mirror (node(node(leaf, 1, leaf), 2, leaf))
    note: 1 is now on the right.
  - run: size (node(node(leaf, 5, leaf), 7, leaf))
    note: It is 2.
  - run: build [1, 3, 2]
    note: The last element is added first, and is the root.
  - run: inorder (build [3, 1, 2, 1])
    note: It is [1, 2, 3].
