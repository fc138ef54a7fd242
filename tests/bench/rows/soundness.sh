# shellcheck shell=sh disable=SC2154
heading 'check --soundness: the whole library'
measure plain "$IFP" check proofs/*.yaml proofs/solutions/*.yaml
measure sound "$IFP" check --soundness proofs/*.yaml proofs/solutions/*.yaml
target 'times the time of plain check' 'sound / plain' '<= 20'

heading 'check --soundness: average.yaml, which has the most cases'
measure plain_one "$IFP" check proofs/average.yaml
measure sound_one "$IFP" check --soundness proofs/average.yaml
target 'times the time of plain check' 'sound_one / plain_one' '<= 20'
