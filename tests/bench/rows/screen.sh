# shellcheck shell=sh
for step in 1e3 1e12; do
    heading "screen: a key press to a drawn frame, 32 digits in view, at step $step"
    times=$("$TOOLS/latency" "$IFP" "$step")
    # shellcheck disable=SC2086 # three numbers
    set -- $times
    figure median "$1"
    figure slow "$2"
    figure idle "$3"
    target 'milliseconds, median' median '< 16'
    target 'milliseconds, 99th percentile' slow '< 16'
    target 'processor milliseconds in two idle seconds' idle '== 0'
done
