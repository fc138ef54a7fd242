# shellcheck shell=sh disable=SC2154
need_ghc

heading 'reduce: 200 digits of stog (sd 0.70710678) at their exact step, near 10^61'
measure ifp "$IFP" reduce proofs/stages.yaml 'stog (sd 0.70710678)' --digits 200 \
    --steps 22029801982577611774646771546290450125542135491239187837307546
measure runghc runghc "$here/Stages.hs" stog decimal 200
same_digits ifp runghc
target 'times as fast as runghc' 'runghc / ifp' '> 1'
