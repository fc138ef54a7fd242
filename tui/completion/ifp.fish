# Completion of ifp(1) for fish.

# The command and its operands so far, without the options and their values.
function __ifp_operands
    set -l skip 1
    for word in (commandline -opc)
        if test $skip = 1
            set skip 0
        else if contains -- $word -e --stage --steps --digits --depth --work --levels --theme
            set skip 1
        else if not string match -q -- '--*' $word
            printf '%s\n' $word
        end
    end
end

# Whether COMMAND:COUNT matches a pattern. The visualiser is called view.
function __ifp_at
    set -l operands (__ifp_operands)
    set -l name view
    contains -- "$operands[1]" check mark extract reduce run calculate stog gtos export tour; and set name $operands[1]
    string match -qr -- "^($argv)" $name:(count $operands)
end

# The names in a folder of the data that comes with ifp, and the YAML files here.
function __ifp_files
    set -l top (dirname (dirname (command -v (commandline -opc)[1]; or echo .)))
    for path in $top/share/ifp/$argv/*.yaml $top/$argv/*.yaml
        basename $path .yaml
    end
    __fish_complete_suffix .yaml
end

function __ifp_theorems
    set -l program (commandline -opc)[1]
    $program check -- (__ifp_operands)[-1] 2>/dev/null | sed -En 's/^  [^ ]+ ([^ {]+).*/\1/p'
end

complete -c ifp -f
complete -c ifp -n '__ifp_at view:0' -a check -d 'check proofs'
complete -c ifp -n '__ifp_at view:0' -a mark -d 'mark answers to exercises'
complete -c ifp -n '__ifp_at view:0' -a extract -d 'print the program of a theorem'
complete -c ifp -n '__ifp_at view:0' -a reduce -d 'print the approximation after some steps'
complete -c ifp -n '__ifp_at view:0' -a run -d 'print the value of a program'
complete -c ifp -n '__ifp_at view:0' -a calculate -d 'print a line for each call'
complete -c ifp -n '__ifp_at view:0' -a stog -d 'convert to Gray code'
complete -c ifp -n '__ifp_at view:0' -a gtos -d 'convert Gray code to signed digits'
complete -c ifp -n '__ifp_at view:0' -a export -d 'write another format'
complete -c ifp -n '__ifp_at view:0' -a tour -d 'present a tour'
complete -c ifp -n '__ifp_at "view:0|check|mark|extract:1|reduce:1|run:1|calculate:1|export:2"' -a '(__ifp_files proofs)'
complete -c ifp -n '__ifp_at tour:1' -a '(__ifp_files proofs/tours)'
complete -c ifp -n '__ifp_at export:1' -a 'haskell latex dot smt2 json rifp'
complete -c ifp -n '__ifp_at "extract:2|export:3"' -a '(__ifp_theorems)'

complete -c ifp -n '__ifp_at view' -s e -x -d 'start the visualiser on this program'
complete -c ifp -n '__ifp_at "view|extract|reduce|run|calculate|gtos|export"' -l stage -xa 'raw simplified' -d 'which program a theorem stands for'
complete -c ifp -n '__ifp_at stog' -l stage -xa 'raw simplified fused' -d 'which program to run'
complete -c ifp -n '__ifp_at "reduce|calculate"' -l steps -x -d 'how many parallel steps, or calls'
complete -c ifp -n '__ifp_at reduce' -l trace -d 'print each step at which the approximation grows'
complete -c ifp -n '__ifp_at reduce' -l term -d 'print the term itself'
complete -c ifp -n '__ifp_at "reduce|run|calculate|stog|gtos"' -l digits -x -d 'how many cells of a stream'
complete -c ifp -n '__ifp_at "reduce|run|calculate"' -l depth -x -d 'how deep to show constructors'
complete -c ifp -n '__ifp_at "extract|reduce|run|stog|gtos"' -l core -d 'print the result alone, in core syntax'
complete -c ifp -n '__ifp_at "reduce|run|stog|gtos"' -l work -x -d 'how many times the usual work to allow'
complete -c ifp -n '__ifp_at extract' -l rewrites -d 'print each step of the simplifier'
complete -c ifp -n '__ifp_at extract' -l realizes -d 'print what realizes the statement'
complete -c ifp -n '__ifp_at extract' -l levels -x -d 'how many levels of that to unfold'
complete -c ifp -n '__ifp_at "view|extract|reduce|run|calculate"' -l partial -d 'let a proof with holes have a program'
complete -c ifp -n '__ifp_at calculate' -l latex -d 'print a LaTeX document'
complete -c ifp -n '__ifp_at "check|mark"' -l json -d 'print the results as JSON'
complete -c ifp -n '__ifp_at check' -l soundness -d 'prove that each program realizes its theorem'
complete -c ifp -n '__ifp_at "view|tour"' -l theme -xa '(__ifp_files themes)' -d 'a colour theme'
complete -c ifp -l ascii -d 'use no characters beyond ASCII'
complete -c ifp -l help -d 'print the help'
complete -c ifp -l version -d 'print the version'
