# shellcheck shell=sh
largest=$(wc -c proofs/*.yaml | sort -n | tail -n 2 | awk 'NR == 1 { print $2 }')
heading "screen: a proof step in $largest, the largest bundled file, checked and saved"
# shellcheck disable=SC2154 # from the runner
cp "$largest" "$scratch/mine.yaml"
times=$("$TOOLS/step" "$scratch/mine.yaml" proofs)
# shellcheck disable=SC2086 # three numbers
set -- $times
figure median "$1"
figure longest "$2"
figure loading "$3"
target 'milliseconds, median' median '< 50'
target 'milliseconds, longest' longest '< 50'
target 'times as long as loading the file, median' 'median / loading' '< 5'
