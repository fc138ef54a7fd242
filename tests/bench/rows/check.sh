# shellcheck shell=sh disable=SC2154
command -v runghc >/dev/null || need_ghc

# copies FILE N: the file with its theorems N times over, the later copies under new names.
copies() {
    awk -v n="$2" '
        function flush(    copy, i, line) {
            for (copy = 2; copy <= n; copy++)
                for (i = 1; i <= count; i++) {
                    line = lines[i]
                    sub(/^  [a-z][A-Za-z0-9_]*/, "&_copy" copy, line)
                    print line
                }
            count = 0
        }
        /^[a-z]/ { flush(); inside = 0 }
        inside { lines[++count] = $0 }
        /^theorems:/ { inside = 1 }
        { print }
        END { flush() }' "$1"
}

# one_proof N: a theorem with N conjuncts in a balanced tree, each proved by the coinduction for
# minus with a number of its own.
one_proof() {
    awk -v n="$1" '
        function statement(from, to,    half) {
            half = int((from + to) / 2)
            if (to - from == 1)
                return "(forall x. S(" from " - " from " - x) -> S(x))"
            return "(" statement(from, half) " and " statement(half, to) ")"
        }
        function proof(from, to,    half) {
            half = int((from + to) / 2)
            if (to - from > 1)
                return "{split: [" proof(from, half) ",\n      " proof(half, to) "]}"
            return "[coind, fix: x, assume: p, {obtain: \"d (digit, near, rest)\", from: cocl S (-x) p}," \
                " witness: -d, split: [{cases: digit, of: {d = -1: [left, right, arith]," \
                " d = 1: [left, left, arith], d = 0: [right, arith]}}, arith, rest]]"
        }
        BEGIN {
            print "ifp: 1\nimport: [gray.yaml]\ntheorems:\n  large:"
            print "    statement: " statement(0, n) "\n    proof: " proof(0, n)
        }'
}

heading 'check: the whole library, checked, extracted, simplified and typed'
echo 'main = return ()' >"$scratch/Empty.hs"
measure ifp "$IFP" check proofs/*.yaml proofs/solutions/*.yaml
measure runghc_start runghc "$scratch/Empty.hs"
target 'times the start of runghc' 'ifp / runghc_start' '< 0.2'

# shellcheck disable=SC2012
largest=$(ls -S proofs/*.yaml | head -n 1)
heading "check: the largest bundled file, ${largest#*/}, with its theorems 1, 10 and 100 times over"
for times in 1 10 100; do
    copies "$largest" $times >"$scratch/copies.yaml"
    measure copies_$times "$IFP" check "$scratch/copies.yaml"
done
target '10 copies, times the time of 1' 'copies_10 / copies_1' '<= 10'
target '10 copies, times the memory of 1' 'copies_10_mb / copies_1_mb' '<= 10'
target '100 copies, times the time of 10' 'copies_100 / copies_10' '<= 15'
target '100 copies, times the memory of 10' 'copies_100_mb / copies_10_mb' '<= 10'

heading 'check: one proof, of 100 and of 1,000 coinductions'
for size in 100 1000; do
    one_proof $size >"$scratch/large.yaml"
    measure proof_$size "$IFP" check "$scratch/large.yaml"
done
target 'times the time of 100' 'proof_1000 / proof_100' '<= 15'
target 'times the memory of 100' 'proof_1000_mb / proof_100_mb' '<= 10'
