"""The product as others get it: installed, packaged, and built into their projects."""

import os
import re
import sys
from support import BUILD, SAMPLES, SOURCE, ProductTest, needs

EXAMPLES = SOURCE / "docs" / "examples"
CONSUMER = """
#include <emflint/checker.h>
#include <fstream>
#include <iterator>
#include <string>
int main(int, char** argv) {
  std::ifstream file(argv[1], std::ios::binary);
  const std::string data(std::istreambuf_iterator<char>(file), {});
  return emflint::Checker().Check(data.data(), data.size()).passed() ? 0 : 1;
}
"""


class InstallTest(ProductTest):
    def install(self):
        prefix = self.folder / "prefix"
        self.run_program("cmake", "--install", BUILD, "--prefix", prefix)
        return prefix

    def expect_scanner(self, *command, **options):
        self.assertEqual(self.run_program(*command, SAMPLES / "chart.emf", **options), "pass\n")
        self.assertEqual(self.run_program(*command, SAMPLES / "bad-count.emf", status=1, **options),
                         "error at 624: emf.poly.count\nfail\n")

    def expect_consumer(self, getting_it, *options, target="all"):
        (self.folder / "main.cc").write_text(CONSUMER)
        (self.folder / "CMakeLists.txt").write_text(f"""
            cmake_minimum_required(VERSION 3.25)
            project(consumer CXX)
            {getting_it}
            add_executable(consumer main.cc)
            target_link_libraries(consumer PRIVATE emflint::emflint)
            add_custom_target(picture ALL emflint::program render {SAMPLES}/chart.emf -o chart.png)
        """)
        self.run_program("cmake", "-G", "Ninja", "-B", "build", *options)
        self.run_program("cmake", "--build", "build", "--target", target)
        self.run_program("build/consumer", SAMPLES / "chart.emf")
        self.run_program("build/consumer", SAMPLES / "bad-count.emf", status=1)

    def git(self, *arguments):
        self.run_program("git", "-c", "user.name=test", "-c", "user.email=test@localhost", *arguments)

    def make_repository(self, *parts):
        """Of the sources as they are now, committed or not."""
        repository = self.folder / "origin"
        repository.mkdir()
        self.run_program("cp", "-r", *parts, repository, cwd=SOURCE)
        for step in ["init"], ["add", "."], ["commit", "-m", "All"], ["tag", "test"]:
            self.git("-C", repository, *step)
        return repository.as_uri()

    def test_the_examples_run(self):
        self.expect_scanner(BUILD / "example_scan")
        self.expect_scanner(sys.executable, EXAMPLES / "scan.py",
                            env={**os.environ, "LD_LIBRARY_PATH": str(BUILD)})

    def test_the_library_shows_only_its_header(self):
        header = (SOURCE / "validator/api/include/emflint/emflint.h").read_text()
        shown = self.run_program("nm", "-Dj", "--defined-only", BUILD / "libemflint.so").split()
        self.assertEqual(set(shown), set(re.findall(r"(emflint_\w+)\(", header)))

    def test_find_package(self):
        self.expect_consumer("find_package(emflint 0.1 REQUIRED)",
                             f"-DCMAKE_PREFIX_PATH={self.install()}")
        self.assertEqual((self.folder / "build/chart.png").read_bytes()[:4], b"\x89PNG")

    def test_pkg_config(self):
        [package] = self.install().rglob("emflint.pc")
        flags = self.run_program("pkg-config", "--cflags", "--libs", package).split()
        self.run_program("cc", "-std=c99", "-Wall", "-Werror", EXAMPLES / "scan.c", *flags)
        self.expect_scanner("./a.out", env={"LD_LIBRARY_PATH": str(package.parents[1])})

    @needs("git")
    def test_fetch_content(self):
        url = self.make_repository("CMakeLists.txt", "validator", "rules", "fuzz")
        fetching = f"""
            include(FetchContent)
            FetchContent_Declare(emflint GIT_REPOSITORY {url} GIT_TAG test)
            FetchContent_MakeAvailable(emflint)
        """
        # Building the program too would take a minute more.
        self.expect_consumer(fetching, "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=32",
                             target="consumer")

    @needs("dpkg-shlibdeps")
    def test_the_debian_package(self):
        self.run_program("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        [package] = self.folder.glob("*.deb")
        depends = self.run_program("dpkg-deb", "--field", package, "Depends")
        self.assertRegex(depends, "libmicrohttpd12.*libseccomp2")
        self.run_program("dpkg-deb", "--extract", package, "root")
        sample = "root/usr/share/doc/emflint/docs/samples/chart.emf"
        self.assertIn("0 failed", self.run_program("root/usr/bin/emflint", sample))
        self.run_program("root/usr/bin/emflint", "render", sample, "-o", "chart.png")
        self.assertIn(r"\-\-baseline", (self.folder / "root/usr/share/man/man1/emflint.1").read_text())

    @needs("pre-commit")
    def test_the_pre_commit_hook(self):
        url = self.make_repository(".pre-commit-hooks.yaml")
        (self.folder / ".pre-commit-config.yaml").write_text(
            f"repos: [{{repo: '{url}', rev: test, hooks: [{{id: emflint}}]}}]")
        self.run_program("cp", SAMPLES / "bad-count.emf", "BAD.EMF")
        self.git("init")
        self.git("add", "BAD.EMF", ".pre-commit-config.yaml")
        environment = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}",
                       "PRE_COMMIT_HOME": str(self.folder / "cache")}
        self.assertIn("[emf.poly.count]",
                      self.run_program("pre-commit", "run", status=1, env=environment))
        (self.folder / ".emflint.toml").write_text("exclude = ['BAD.EMF']")
        self.assertIn("Passed", self.run_program("pre-commit", "run", env=environment))

    def test_bash_completion(self):
        def complete(*words):
            script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
                      '_emflint emflint "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[*]}"')
            return self.run_program("bash", "-c", script, SOURCE / "docs/shell/emflint.bash",
                                    "emflint", *words,
                                    env={"PATH": f"{BUILD}:{os.environ['PATH']}"}).split()

        self.assertEqual(complete("re"), ["render", "reduce"])
        self.assertEqual(complete("--format", "j"), ["json", "junit"])
        self.assertEqual(complete("fix", "--s"), ["--strip"])
        self.assertEqual(complete("explain", "emf.eof.s"), ["emf.eof.size-last"])
        self.assertEqual(complete("check", "-o", ""), [])
