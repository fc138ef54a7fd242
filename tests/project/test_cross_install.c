/* Installed from the tarball, the Debian package or a clone, ifp works with its sources gone. */
#include "tests/support/shell.h"
#include "tests/support/suite.h"

#include <stdlib.h>

/* Each fills $S/root/usr, where $S is the scratch folder, and builds only in $S/source. */
#define UNPACK                                                                                     \
    "make dist BUILD=\"$S/source\" && cd \"$S/source\" && tar -xzf ifp-" IFP_VERSION               \
    ".tar.gz && cd ifp-" IFP_VERSION
#define INSTALL "make -j2 install DESTDIR=\"$S/root\" PREFIX=/usr"
static const char *const WAYS[] = {
    UNPACK " && " INSTALL,
    UNPACK
    " && make -j2 deb && dpkg-deb --field build/*.deb Depends | grep libutf8proc && "
    "lintian --fail-on error build/*.deb >&2 && dpkg-deb --extract build/*.deb \"$S/root\" && "
    "grep 'No licence has been chosen' \"$S/root/usr/share/doc/ifp/copyright\"",
    "git clone -q \"file://$PWD\" \"$S/source\" && cd \"$S/source\" && " INSTALL,
};

static const char *installed(const char *command) {
    return output_of(shell("cd \"$S\" && export PATH=\"$S/root/usr/bin:$PATH\" "
                           "MANPATH=\"$S/root/usr/share/man\" && %s",
                           command));
}

START_TEST(an_installed_ifp_needs_no_sources) {
    setenv("S", scratch_folder(), 1);
    output_of(shell("unset MAKEFLAGS BUILD; export CFLAGS=-O0; %s", WAYS[_i]));
    output_of(shell("rm -r \"$S/source\""));
    ASSERT_CONTAINS(installed("ifp --theme light"), "stog p = sgh p : stog (sgt p)");
    ck_assert(text_starts_with(installed("ifp stog 1/3 --digits 4"), "RRRR\n"));
    ck_assert_str_eq(installed("ifp tour"), output_of(ifp("tour")));
    ASSERT_CONTAINS(installed("man ifp"), "SYNOPSIS");
    ASSERT_CONTAINS(installed("man ifp-proof"), "Steps that end a list");
    installed("cd root/usr/share && ls bash-completion/completions/ifp zsh/*/_ifp "
              "fish/vendor_completions.d/ifp.fish ifp/proofs/ifp.schema.json doc/ifp/tutorial.md");
}
END_TEST

START_TEST(uninstall_leaves_no_file) {
    const char *prefix = shell_quote(text_format(test_arena(), "%s/a prefix", scratch_folder()));
    output_of(shell("unset MAKEFLAGS; make install PREFIX=%s", prefix));
    ck_assert_str_ne(output_of(shell("find %s -type f", prefix)), "");
    output_of(shell("unset MAKEFLAGS; make uninstall PREFIX=%s", prefix));
    ck_assert_str_eq(output_of(shell("find %s -type f", prefix)), "");
}
END_TEST

/* With stand-ins for apt-get and sudo that install nothing, and one for pkg-config that finds all
 * but $ABSENT. */
START_TEST(deps_asks_for_just_what_is_missing) {
    scratch_file("apt-get", "#!/bin/sh\necho \"apt-get $*\"\n");
    scratch_file("sudo", "#!/bin/sh\nexec \"$@\"\n");
    scratch_file("pkg-config", "#!/bin/sh\n[ \"$2\" != \"$ABSENT\" ]\n");
    setenv("S", scratch_folder(), 1);
    output_of(shell("cd \"$S\" && chmod +x apt-get sudo pkg-config"));
    ck_assert_str_eq(output_of(shell("PATH=\"$S:$PATH\" ABSENT= sh .ci/deps")), "");
    ASSERT_CONTAINS(output_of(shell("PATH=\"$S:$PATH\" ABSENT=yaml-0.1 sh .ci/deps")),
                    "--no-install-recommends libyaml-dev\n");
}
END_TEST

void add_tests(TCase *tests) {
    ADD_TABLE_TEST(tests, an_installed_ifp_needs_no_sources, WAYS);
    tcase_add_test(tests, deps_asks_for_just_what_is_missing);
    tcase_add_test(tests, uninstall_leaves_no_file);
}
