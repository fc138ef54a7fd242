# shellcheck shell=sh disable=SC2154
heading 'mark: 300 answers to the exercises on coinduction, which import gray.yaml'
mkdir "$scratch/answers"
for student in $(seq 300); do
    cp proofs/solutions/3-coinduction.yaml "$scratch/answers/$student.yaml"
done
measure mark "$IFP" mark proofs/exercises/3-coinduction.yaml "$scratch"/answers/*.yaml
measure check_each "$IFP" check "$scratch"/answers/*.yaml
figure full_marks "$(awk -F, 'NR > 1 && $2 == $3' "$scratch/mark" | wc -l)"
target 'answers with full marks' 'full_marks' '== 300'
target 'times the time of check on them' 'mark / check_each' '<= 1.5'
