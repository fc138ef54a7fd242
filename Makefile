VERSION := 0.1.0

PREFIX  ?= /usr/local
BINDIR  ?= $(PREFIX)/bin
DATADIR ?= $(PREFIX)/share
MANDIR  ?= $(DATADIR)/man
DOCDIR  ?= $(DATADIR)/doc/ifp
ZSHDIR  ?= $(DATADIR)/zsh/site-functions
BUILD   ?= build
CFLAGS  ?= -O2 -g

# `make deps run` must install before it builds, so pkg-config is asked only when a recipe runs.
BREW_PC  = $(shell command -v brew >/dev/null && echo "$$(brew --prefix ncurses)/lib/pkgconfig:")
PKG      = PKG_CONFIG_PATH="$(BREW_PC)$$PKG_CONFIG_PATH" pkg-config
once     = $(eval $(1) := $$(shell $$(PKG) $(2)))$($(1))
INCLUDES   = $(call once,INCLUDES,--cflags ncursesw yaml-0.1 gmp libutf8proc)
CORE_LIBS  = $(call once,CORE_LIBS,--libs yaml-0.1 gmp libutf8proc)
TUI_LIBS   = $(call once,TUI_LIBS,--libs ncursesw)
CHECK_FLAGS = $(call once,CHECK_FLAGS,--cflags check)
CHECK_LIBS = $(call once,CHECK_LIBS,--libs check)
ICONV_LIBS = $(if $(filter Darwin,$(shell uname)),-liconv)

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
            -Wmissing-prototypes -Wwrite-strings -Wformat=2 -Wvla -Wundef \
            -Wno-missing-field-initializers
# Under _XOPEN_SOURCE alone, macOS hides SIGWINCH and st_mtimespec.
FEATURES := -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE
FLAGS = -std=c11 -I. $(filter-out -D_XOPEN_SOURCE% -D_DEFAULT_SOURCE,$(INCLUDES)) \
        $(FEATURES) -DIFP_VERSION='"$(VERSION)"' -DIFP_DATADIR='"$(DATADIR)/ifp"' $(CPPFLAGS)
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

# The files that match a pattern, in a folder or up to three folders below it.
under    = $(sort $(wildcard $(foreach below,/ /*/ /*/*/ /*/*/*/,$(1)$(below)$(2))))
objects  = $(patsubst %.c,$(BUILD)/%.o,$(call under,$(1),*.c))
CORE    := $(call objects,core)
TUI     := $(call objects,tui)
SUPPORT := $(call objects,tests/support)
SUITES  := $(patsubst %.c,$(BUILD)/%,$(call under,tests,test_*.c))
NAMES   := $(patsubst test_%,%,$(notdir $(SUITES)))
SOURCES := $(foreach folder,core tui tests,$(call under,$(folder),*.[ch]))
AFTER_DEPS := $(filter deps,$(MAKECMDGOALS))

.PHONY: all run deps bench fuzz screenshot test test-plain test-sanitized test-long test-cross \
        logs-plain logs-sanitized logs-cross lint lint-rings format install uninstall \
        dist deb clean
.SECONDARY:

all: $(BUILD)/ifp

run: $(BUILD)/ifp
	@$(BUILD)/ifp

deps:
	@sh .ci/deps

# A test_*.c is not optimised: that takes longer than it saves.
$(BUILD)/%.o: %.c | $(AFTER_DEPS)
	@mkdir -p $(@D)
	@echo "CC $<"
	@$(CC) $(FLAGS) $(if $(filter tests/%,$<),$(CHECK_FLAGS),$(WARNINGS)) $(CFLAGS) \
	    $(if $(filter test_%,$(<F)),-O0) -MMD -MP -c $< -o $@

# The screen's model needs no terminal, so tests and benchmarks can drive it directly.
$(BUILD)/libmodel.a: $(call objects,tui/model)
$(BUILD)/libifp.a: $(CORE)
$(BUILD)/libifp.a $(BUILD)/libmodel.a:
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/ifp: $(TUI) $(BUILD)/libifp.a
	@echo "LD $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TUI_LIBS) $(CORE_LIBS) $(ICONV_LIBS) -o $@

$(SUITES): %: %.o $(SUPPORT) $(BUILD)/libmodel.a $(BUILD)/libifp.a
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(CHECK_LIBS) $(CORE_LIBS) $(ICONV_LIBS) -o $@

# `make test-kernel` runs test_kernel.c alone. Tests run from here, and find ifp in $IFP.
suite = $(filter %/test_$(1),$(SUITES))
.SECONDEXPANSION:
$(addprefix test-,$(NAMES)): test-%: $$(call suite,$$*) $(BUILD)/ifp
	@IFP="$(abspath $(BUILD)/ifp)" $<

# The test programs that take longest start first, so that none is left running alone.
SLOW   := terminal release limits screen library mutants
CROSS  := $(filter cross_%,$(NAMES))
USUAL  := $(SLOW) $(filter-out $(SLOW) $(CROSS),$(NAMES))
# These test scripts, in which the sanitizers have nothing to watch.
TOOLING := rings totals
logs    = $(patsubst %,$(1)/logs/%.log,$(2))
# Screen tests mostly wait, so there are two jobs to a core, unless -j says otherwise.
JOBS    = $(if $(filter -j%,$(MAKEFLAGS)),,-j$$((2 * $$(getconf _NPROCESSORS_ONLN))))
SAMPLE := 5

LOGS_plain     = $(call logs,$(BUILD),$(USUAL))
LOGS_cross     = $(call logs,$(BUILD),$(CROSS))
LOGS_sanitized = $(call logs,$(BUILD)/sanitized,$(filter-out $(TOOLING),$(USUAL)))

$(call logs,$(BUILD),$(NAMES)): $(BUILD)/logs/%.log: $$(call suite,$$*) $(BUILD)/ifp
	@IFP="$(abspath $(BUILD)/ifp)" sh tests/run one $< $@

logs-plain: $(LOGS_plain)
logs-cross: $(LOGS_cross)
# Linked in, gcc's sanitizers halve what it costs to start a process and to check it for leaks.
LINKED_IN := -static-libasan -static-libubsan
IF_THEY_LINK = $(shell mkdir -p $(BUILD) && echo 'int main(void) { return 0; }' | \
    $(CC) $(SANITIZERS) $(LINKED_IN) -x c - -o $(BUILD)/probe 2>/dev/null && echo $(LINKED_IN))
# ASan makes frames several times larger. The plain run shows that the usual stack is enough.
logs-sanitized:
	@ulimit -s 65520; IFP_SAMPLE=$(SAMPLE) $(MAKE) BUILD=$(BUILD)/sanitized \
	    LDFLAGS="$(LDFLAGS) $(IF_THEY_LINK)" \
	    CFLAGS="$(filter -W%,$(CFLAGS)) -O1 -g1 $(SANITIZERS)" $(LOGS_sanitized)

test test-plain: KINDS := plain
test-sanitized test-long: KINDS := sanitized
# These check the exports with ghc, z3, pdflatex, dot and jq, and fail if one is missing.
test-cross: KINDS := cross
test-long: SAMPLE := 1
test-long: export IFP_RANDOM_KEYS ?= 100000

# A program that does not build leaves no log, and so counts as failed.
LOGS = $(foreach kind,$(KINDS),$(LOGS_$(kind)))
test test-plain test-sanitized test-long test-cross: | $(AFTER_DEPS)
	@rm -f $(LOGS)
	@$(MAKE) --no-print-directory -k $(JOBS) SAMPLE=$(SAMPLE) $(addprefix logs-,$(KINDS)) || true
	@sh tests/run totals $(LOGS)

# `make bench ROWS=lazy` runs tests/bench/rows/lazy.sh alone. Each tests/bench/*.c is a tool for rows.
BENCH_TOOLS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/bench/*.c))
SCREENSHOT  := $(BUILD)/tests/tools/screenshot

$(BENCH_TOOLS) $(SCREENSHOT): %: %.o $(BUILD)/tests/support/pty.o $(BUILD)/libmodel.a \
        $(BUILD)/libifp.a
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(CORE_LIBS) $(ICONV_LIBS) -o $@

bench: $(BUILD)/ifp $(BENCH_TOOLS)
	@IFP="$(abspath $(BUILD)/ifp)" TOOLS="$(abspath $(BUILD)/tests/bench)" sh tests/bench/run $(ROWS)

# `make fuzz FUZZ=load FUZZ_SECONDS=60` runs tests/fuzz/load.c alone, for a minute.
FUZZ ?= $(basename $(notdir $(wildcard tests/fuzz/*.c)))
FUZZ_SECONDS ?= 600
FUZZERS = $(addprefix $(BUILD)/fuzz/tests/fuzz/,$(FUZZ))

$(addprefix $(BUILD)/tests/fuzz/,$(FUZZ)): %: %.o $(BUILD)/libifp.a
	@$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) \
	    $(CORE_LIBS) $(ICONV_LIBS) -o $@

$(BUILD)/tests/fuzz/theme: $(filter %/screen/theme.o %/screen/palette.o,$(TUI))

fuzz:
	@$(MAKE) --no-print-directory BUILD=$(BUILD)/fuzz CC=clang \
	    CFLAGS="-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link" $(FUZZERS)
	@for fuzzer in $(FUZZERS); do sh tests/fuzz/run $$fuzzer $(FUZZ_SECONDS) || exit; done

screenshot: $(BUILD)/ifp $(SCREENSHOT)
	$(SCREENSHOT) "$(abspath $(BUILD)/ifp)" >$(BUILD)/screenshot.svg
	mv $(BUILD)/screenshot.svg docs/screenshot.svg

format:
	@clang-format -i $(SOURCES)

# `make tidy/core/base/text.c` lints one file.
tidy/%:
	@clang-tidy --quiet $* -- $(FLAGS) $(CHECK_FLAGS) 2>/dev/null

lint-rings: $(CORE) $(TUI)
	@sh .ci/rings $(BUILD) $^

lint: lint-rings $(addprefix tidy/,$(filter %.c,$(SOURCES)))
	clang-format --dry-run --Werror $(SOURCES)
	shellcheck .ci/* tests/bench/run tests/bench/rows/*.sh tests/fuzz/run tests/run \
	    tests/release/answer tests/release/record
	shellcheck --shell=bash tui/completion/ifp.bash

BASH_COMPLETIONS = $(DESTDIR)$(DATADIR)/bash-completion/completions
FISH_COMPLETIONS = $(DESTDIR)$(DATADIR)/fish/vendor_completions.d

install: $(BUILD)/ifp
	install -d "$(DESTDIR)$(BINDIR)" "$(DESTDIR)$(DATADIR)/ifp" "$(DESTDIR)$(DOCDIR)" \
	    "$(DESTDIR)$(MANDIR)/man1" "$(DESTDIR)$(MANDIR)/man5"
	install -m 755 $(BUILD)/ifp "$(DESTDIR)$(BINDIR)/ifp"
	cp -R proofs themes "$(DESTDIR)$(DATADIR)/ifp"
	chmod -R u=rwX,go=rX "$(DESTDIR)$(DATADIR)/ifp"
	install -m 644 docs/*.* "$(DESTDIR)$(DOCDIR)"
	install -m 644 man/*.1 "$(DESTDIR)$(MANDIR)/man1"
	install -m 644 man/*.5 "$(DESTDIR)$(MANDIR)/man5"
	install -d "$(BASH_COMPLETIONS)" "$(DESTDIR)$(ZSHDIR)" "$(FISH_COMPLETIONS)"
	install -m 644 tui/completion/ifp.bash "$(BASH_COMPLETIONS)/ifp"
	install -m 644 tui/completion/_ifp "$(DESTDIR)$(ZSHDIR)"
	install -m 644 tui/completion/ifp.fish "$(FISH_COMPLETIONS)"

uninstall:
	rm -rf "$(DESTDIR)$(BINDIR)/ifp" "$(DESTDIR)$(DATADIR)/ifp"
	rm -f $(foreach page,$(notdir $(wildcard docs/*.*)),"$(DESTDIR)$(DOCDIR)/$(page)")
	rmdir "$(DESTDIR)$(DOCDIR)" 2>/dev/null || true
	rm -f "$(DESTDIR)$(MANDIR)/man1/ifp.1" "$(DESTDIR)$(MANDIR)"/man5/ifp-*.5
	rm -f "$(BASH_COMPLETIONS)/ifp" "$(DESTDIR)$(ZSHDIR)/_ifp" "$(FISH_COMPLETIONS)/ifp.fish"

RELEASE := ifp-$(VERSION)

dist:
	rm -rf $(BUILD)/$(RELEASE)
	mkdir -p $(BUILD)/$(RELEASE)
	cp -R $(wildcard Makefile README.md core tui proofs themes tests man docs .ci .clang-* .gitignore) \
	    $(BUILD)/$(RELEASE)
	cd $(BUILD) && tar -czf $(RELEASE).tar.gz $(RELEASE) && rm -r $(RELEASE)

deb:
	rm -rf $(BUILD)/deb/root
	@$(MAKE) --no-print-directory install BUILD=$(BUILD)/deb DESTDIR=$(BUILD)/deb/root PREFIX=/usr \
	    ZSHDIR=/usr/share/zsh/vendor-completions LDFLAGS="$(LDFLAGS) -Wl,-z,relro,-z,now"
	sh .ci/deb $(BUILD)/deb/root $(VERSION)
	mv $(BUILD)/deb/*.deb $(BUILD)

clean:
	rm -rf $(BUILD)

-include $(foreach folder,core tui tests,$(call under,$(BUILD)/$(folder),*.d))
