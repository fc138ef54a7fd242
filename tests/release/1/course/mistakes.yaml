ifp: 1
title: Coursework with one theorem of each status
import: [naturals.yaml]
theorems:
  sound: {statement: 0 < 1 or 1 < 0, proof: [left, arith]}
  untrue: {statement: 1 < 0, proof: arith}
  unfinished: {statement: 0 = 0 or 1 = 1, proof: todo}
  resting: {statement: 0 = 0 or 1 = 1, proof: unfinished}
  garbled: {statement: 0 = and, proof: refl}
