ifp: 1
title: Arithmetic, to Gray code and back
note: >-
  Extracted programs compose as their theorems do. This file has them all together, so that gtos can be
  run on an irrational number.
import: [arithmetic.yaml, gtos.yaml]

theorems:
  round_trip:
    statement: S subset S2
    note: From signed digits to Gray code and back. The number stays, but its digits may not.
    proof: [fix: x, assume: p, gtos x (stog x p)]

examples:
  - run: gtos (stog (root (sd 1/2)))
    note: Signed digits of √(1/2), from its Gray code.
  - run: round_trip (0:1...)
    note: 0:1:1:… is 1/2, and so is what comes back.
