# shellcheck shell=sh disable=SC2154
need_ghc

# At depth 1,003, the first 1,000 digits are whole. Timing decides which digits they are, so the
# outputs are not compared: ifp checks its own, and the export's must be as many.
trip='gtos (stog (sd 3/8))'
heading "run: 1,000 digits of $trip, beside its Haskell export"
printf 'ifp: 1\nimport: [gtos.yaml]\nexamples:\n  - %s\n' "$trip" >"$scratch/trip.yaml"
"$IFP" export haskell "$scratch/trip.yaml" >"$scratch/trip.hs"
ghc -O2 -v0 -outputdir "$scratch/trip.o" -o "$scratch/trip" "$scratch/trip.hs"
"$IFP" gtos 3/8 --digits 1000 >/dev/null
measure ifp "$IFP" run "$scratch/trip.yaml" "$trip" --depth 1003 --core
measure ghc_O2 "$scratch/trip" 1003
for output in ifp ghc_O2; do
    if [ "$(grep -o Pair "$scratch/$output" | wc -l)" -lt 1000 ]; then
        echo "bench: $output gave fewer than 1,000 digits" >&2
        exit 1
    fi
done
target 'times the time of ghc -O2' 'ifp / ghc_O2' '< 1'
