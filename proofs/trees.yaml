ifp: 1
title: Trees
note: >-
  Binary trees of natural numbers: traversal, and lookup and insertion in search trees. The order of
  a search tree has no content. The proofs rely on it, and the programs never test it.
import: [lists.yaml, comparison.yaml]

data:
  tree: leaf | node(tree, real, tree)

functions:
  flat: [tree, list]

equations:
  flat_leaf: flat(leaf) = nil
  flat_node: flat(node(l, x, r)) = app(flat(l), cons(x, flat(r)))

definitions:
  - define: >-
      Tree(t) :=mu t = leaf or exists l x r. t = node(l, x, r) and Tree(l) and N(x) and Tree(r)
    note: The finite trees with a natural number at each node.
  - define: >-
      Has(t, z) :=mu (exists l x r. t = node(l, x, r) and Has(l, z)) or_nc
      (exists l r. t = node(l, z, r)) or_nc (exists l x r. t = node(l, x, r) and Has(r, z))
    note: z is in t, on the left, at the root or on the right.
  - define: Parts(l, x, r) := (forall z. Has(l, z) -> z < x) and (forall z. Has(r, z) -> x < z)
    note: x parts l from r. All of l is smaller, and all of r is larger.
  - define: >-
      Search(t) :=mu t = leaf or
      exists l x r. t = node(l, x, r) and Search(l) and N(x) and Search(r) and Parts(l, x, r)
    note: The search trees. Parts has no content, so as data they are plain trees.
  - define: Adds(x, t, u) := forall z. Has(u, z) <-> z = x or_nc Has(t, z)
    note: u holds x and the elements of t, and nothing else.

theorems:
  inorder:
    statement: forall t in Tree. List(flat(t))
    note: A node has two subtrees, so there are two hypotheses, and two recursive calls.
    proof:
      induction: t
      of:
        leaf: List.nil
        node(l, x, r) with first n second front back:
          append flat(l) front cons(x, flat(r)) (List.cons x flat(r) n back)

  inorder_onto:
    statement: forall t in Tree. forall m in List. List(app(flat(t), m))
    note: >-
      A more general claim gives a faster program, which never appends. It cites inorder only to
      prove an equation, and that leaves no code.
    proof:
      induction: t
      of:
        leaf: [fix: m, assume: rest, rest]
        node(l, x, r) with first n second front back:
          - fix: m
          - assume: rest
          - simplify: app_associative cons(x, flat(r)) m flat(l) (inorder l first)
          - apply: front
          - List.cons x app(flat(r), m) n (back m rest)

  has_leaf:
    statement: forall z. not Has(leaf, z)
    note: Every clause of Has needs a node, so no case arises.
    proof: [fix: z, assume: h, {cases: h, of: {}}]

  has_node:
    statement: forall l x r z. Has(node(l, x, r), z) <-> Has(l, z) or_nc z = x or_nc Has(r, z)
    note: The definition of Has, in the form that auto can use both ways.
    proof:
      - fix: l x r z
      - split:
          - [assume: h, {cases: h, of: {case 1: auto, case 2: auto, case 3: auto}}]
          - auto: [Has.1 z l x r, Has.2 x l r, Has.3 z l x r]

  lookup:
    statement: forall z in N. forall t in Search. Has(t, z) or not Has(t, z)
    note: Left if z is there. The order shows that it is not on the other side, so one path is enough.
    proof:
      - fix: z
      - assume: key
      - induction: t
        of:
          leaf: [right, has_leaf z]
          node(l, x, r) with small n large (below, above) in_left in_right:
            cases: trichotomy z key x n
            of:
              z < x:
                cases: in_left
                of:
                  - [left, auto: has_node l x r z]
                  - [right, auto: [has_node l x r z, above z]]
              x < z:
                cases: in_right
                of:
                  - [left, auto: has_node l x r z]
                  - [right, auto: [has_node l x r z, below z]]
              z = x: [left, Has.2 z l r]

  add:
    statement: forall y in N. forall t in Search. exists u in Search. Adds(y, t, u)
    note: Insertion. It follows the path of lookup, and builds that path anew.
    proof:
      - fix: y
      - assume: key
      - induction: t
        of:
          leaf:
            - witness: node(leaf, y, leaf)
            - split:
                - [apply: Search.node, split: [Search.leaf, key, Search.leaf, auto: has_leaf]]
                - [fix: z, auto: has_node leaf y leaf z]
          node(l, x, r) with small n large (below, above) into_left into_right:
            cases: trichotomy y key x n
            of:
              y < x:
                - {obtain: "u (new, adds)", from: into_left}
                - witness: node(u, x, r)
                - split:
                    - - apply: Search.node
                      - split: [new, n, large, [fix: z, auto: [adds z, below z]], above]
                    - [fix: z, auto: [adds z, has_node l x r z, has_node u x r z]]
              x < y:
                - {obtain: "u (new, adds)", from: into_right}
                - witness: node(l, x, u)
                - split:
                    - - apply: Search.node
                      - split: [small, n, new, below, [fix: z, auto: [adds z, above z]]]
                    - [fix: z, auto: [adds z, has_node l x r z, has_node l x u z]]
              y = x:
                - witness: node(l, x, r)
                - split:
                    - [apply: Search.node, split: [small, n, large, below, above]]
                    - [fix: z, auto: has_node l x r z]

examples:
  - run: inorder (node(node(leaf, 1, leaf), 2, node(leaf, 3, leaf)))
    note: The left subtree, the root, and then the right subtree.
  - run: inorder_onto (node(node(leaf, 1, leaf), 2, leaf)) [7]
    note: The elements of the tree, in front of 7.
  - run: lookup 3 (node(node(leaf, 1, leaf), 2, node(leaf, 3, leaf)))
    note: L, as 3 is there.
  - run: lookup 4 (node(leaf, 2, leaf))
    note: R, as 4 is not.
  - run: add 1 (add 3 (add 2 leaf))
    note: The first to be added is the root.
  - run: inorder (add 2 (add 3 (add 1 (add 3 leaf))))
    note: A search tree lists its elements in order, each of them once.
