# shellcheck shell=sh disable=SC2154
need_ghc

# beside_export NAME EXPRESSION: at depth 2,003, the first 2,000 digits are whole.
beside_export() {
    heading "run: 2,000 digits of $2, beside its Haskell export"
    printf 'examples:\n  - %s\n' "$2" | cat tests/release/1/course/arithmetic.yaml - >"$scratch/$1.yaml"
    "$IFP" export haskell "$scratch/$1.yaml" >"$scratch/$1.hs"
    ghc -O2 -v0 -outputdir "$scratch/$1.o" -o "$scratch/$1" "$scratch/$1.hs"
    measure ifp "$IFP" run "$scratch/$1.yaml" "$2" --depth 2003 --core
    measure ghc_O2 "$scratch/$1" 2003
    same_digits ifp ghc_O2
    target 'times the time of ghc -O2' 'ifp / ghc_O2' '<= 1.25'
}

beside_export product 'product (sd 1/3) (sd -5/7)'
beside_export quotient 'quotient (sd 1/3) (sd 5/7)'
