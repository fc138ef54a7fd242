ifp: 1
title: Exercises on trees
note: >-
  Tree.leaf and Tree.node build a tree. Induction on a tree gives a hypothesis for each subtree. All
  of trees.yaml and lists.yaml is yours to use.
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
    note: >-
      Grade 1. At a node, "apply: Tree.node" leaves three things to prove, and all three are given.
    proof:
      induction: t
      of:
        leaf: todo
        node(l, x, r) with first n second ihl ihr: todo

  size:
    statement: forall t in Tree. N(count(t))
    note: >-
      Grade 2. Start with "induction: t". At a node, join the hypotheses with plus, and use
      successor.
    proof:
      - todo

  build:
    statement: forall l in List. exists t in Search. forall z. Has(t, z) <-> In(z, l)
    note: >-
      Grade 4. Use add for each element. First prove what In means for nil and for a cons, as
      has_leaf and has_node do for Has. Then auto can do the logic.
    proof:
      - todo

examples:
  - run: mirror (node(node(leaf, 1, leaf), 2, leaf))
    note: 1 is now on the right.
  - run: size (node(node(leaf, 5, leaf), 7, leaf))
    note: It is 2.
  - run: build [1, 3, 2]
    note: The last element is added first, and is the root.
  - run: inorder (build [3, 1, 2, 1])
    note: It is [1, 2, 3].
