# shellcheck shell=sh disable=SC2154
need_ghc

heading 'run: 4,000 digits of the four-recursion stog on (0:1)...'
measure ifp "$IFP" run proofs/stages.yaml 'stog ((0:1)...)' --digits 4000
measure runghc runghc "$here/Stages.hs" stog periodic 4000
measure ghc_O2 "$scratch/Stages" stog periodic 4000
same_digits ifp runghc
same_digits ifp ghc_O2
target 'times as fast as runghc' 'runghc / ifp' '>= 4'
target 'times the time of ghc -O2' 'ifp / ghc_O2' '<= 1.25'
target 'megabytes' 'ifp_mb' '< 100'

heading 'run: 1,000,000 digits of stog_fused on (0:1)...'
measure ifp_100000 "$IFP" run proofs/stages.yaml 'stog_fused ((0:1)...)' --digits 100000
measure ifp_1000000 "$IFP" run proofs/stages.yaml 'stog_fused ((0:1)...)' --digits 1000000
measure ghc_O2 "$scratch/Stages" fused periodic 1000000
same_digits ifp_1000000 ghc_O2
target 'times the time of 100,000' 'ifp_1000000 / ifp_100000' '<= 12'
target 'times the time of ghc -O2' 'ifp_1000000 / ghc_O2' '<= 3'
target 'megabytes' 'ifp_1000000_mb' '< 20'

heading 'stog: 1/2, whose second digit never comes'
measure half "$IFP" stog 1/2
measure third "$IFP" stog 1/3
target 'times the time of 1/3' 'half / third' '<= 2'
