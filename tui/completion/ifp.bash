# Completion of ifp(1) for bash.

# The names in a folder of the data that comes with ifp.
_ifp_bundled() {
    local path top
    top=$(dirname "$(dirname "$(command -v "${COMP_WORDS[0]}")")")
    for path in "$top/share/ifp/$1"/*.yaml "$top/$1"/*.yaml; do
        [[ -f $path ]] && basename "$path" .yaml
    done
}

# Offers those lines of its input that start with the current word. Nothing in them is expanded.
_ifp_offer() {
    local line
    while IFS= read -r line; do
        [[ $line == "$current"* ]] && COMPREPLY+=("$line")
    done
}

_ifp_words() {
    _ifp_offer < <(printf '%s\n' "$@")
}

_ifp_files() {
    compopt -o filenames 2>/dev/null
    _ifp_offer < <(_ifp_bundled "$1"; compgen -d -- "$current"; compgen -f -X '!*.y*ml' -- "$current")
}

_ifp_theorems() {
    compopt -o filenames 2>/dev/null # so that a prime is quoted
    _ifp_offer < <("${COMP_WORDS[0]}" check -- "$1" 2>/dev/null | sed -En 's/^  [^ ]+ ([^ {]+).*/\1/p')
}

_ifp() {
    local current=${COMP_WORDS[COMP_CWORD]} waiting='' word options operands=()
    COMPREPLY=()
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        case $waiting:$word in
        ?*:=) ;;
        ?*:*) waiting= ;;
        :-e | :--stage | :--steps | :--digits | :--depth | :--work | :--levels | :--theme) waiting=$word ;;
        :--*) ;;
        *) operands+=("$word") ;;
        esac
    done
    [[ $current == = ]] && current=

    case ${operands[0]-} in
    check) options=(--json --soundness) ;;
    mark) options=(--json) ;;
    extract) options=(--stage --core --rewrites --realizes --levels --partial) ;;
    reduce) options=(--stage --digits --core --work --depth --steps --trace --term --partial) ;;
    run) options=(--stage --digits --core --work --depth --partial) ;;
    calculate) options=(--stage --digits --depth --steps --latex --partial) ;;
    stog | gtos) options=(--stage --digits --core --work) ;;
    export) options=(--stage) ;;
    tour) options=(--theme) ;;
    *) options=(-e --stage --theme --partial) ;;
    esac

    [[ -z $waiting && $current == -* ]] && waiting=option
    case $waiting:${operands[0]-}:${#operands[@]} in
    option:*) _ifp_words "${options[@]}" --ascii --help --version ;;
    --stage:stog:*) _ifp_words raw simplified fused ;;
    --stage:*) _ifp_words raw simplified ;;
    --theme:*) _ifp_files themes ;;
    ::0) _ifp_words check mark extract reduce run calculate stog gtos export tour; _ifp_files proofs ;;
    :check:* | :mark:* | :extract:1 | :reduce:1 | :run:1 | :calculate:1 | :export:2) _ifp_files proofs ;;
    :tour:1) _ifp_files proofs/tours ;;
    :export:1) _ifp_words haskell latex dot smt2 json rifp ;;
    :extract:2 | :export:3) _ifp_theorems "${operands[${#operands[@]} - 1]}" ;;
    esac
    return 0
}

complete -F _ifp ifp
