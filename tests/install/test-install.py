"""Installs the build under a DESTDIR and packages it, and uses what lands there."""

import configparser
import contextlib
import os
import re
import shlex
import shutil
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from builds import BUILD, HAS_WINDOW, OPEN_WINDOW, OPTIONS, SOURCE, library_environment, run

ID = "org.isentrope.Isentrope"
WORK = Path(unittest.enterModuleContext(tempfile.TemporaryDirectory()))
STAGE = WORK / "stage"
PREFIX = STAGE / OPTIONS["prefix"]["value"].lstrip("/")
BIN, LIB, SHARE = (PREFIX / OPTIONS[name]["value"] for name in ("bindir", "libdir", "datadir"))

# No variable points to the build, or to the prefix.
BARE = {name: value for name, value in os.environ.items() if name.endswith("SAN_OPTIONS")}
BARE |= {"PATH": "/usr/bin:/bin", "HOME": str(WORK), "LC_ALL": "C.UTF-8"}


@contextlib.contextmanager
def keeping(path):
    contents = path.read_bytes() if path.exists() else None
    yield
    if contents is None:
        path.unlink(missing_ok=True)
    else:
        path.write_bytes(contents)


def setUpModule():
    # “ninja uninstall” reads the log of the user's own installation.
    unittest.enterModuleContext(keeping(BUILD / "meson-logs/install-log.txt"))
    run("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", STAGE)


def cli(*arguments, **variables):
    return run(BIN / "isentrope-cli", *arguments, cwd=WORK, env=BARE | variables)


class CommandLine(unittest.TestCase):
    def test_it_analyzes_draws_and_has_its_lessons(self):
        row = cli("analyze", "example:supercell", "--vars", "sb_cape_Jkg", "--format", "csv")
        self.assertGreater(float(row.split(",")[-1]), 1000)
        cli("lesson", "foehn", "--step", "1", "-o", "step.svg")
        self.assertIsNotNone(ElementTree.parse(WORK / "step.svg").find(".//*[@id='parcel']/*"))

    def test_it_needs_neither_gtk_nor_the_build(self):
        self.assertNotRegex(run("readelf", "-d", BIN / "isentrope-cli"), f"libgtk|ORIGIN|{BUILD}")

    def test_it_finds_each_catalogue(self):
        languages = re.findall(r"^\w+", (SOURCE / "po/LINGUAS").read_text(), re.MULTILINE)
        if not languages:
            self.skipTest("there is no translation")
        # Gettext translates in any locale whose name is not C.
        (WORK / "xx_XX.UTF-8").symlink_to("/usr/lib/locale/C.utf8")
        locale = {"LOCPATH": str(WORK), "LC_ALL": "xx_XX.UTF-8"}
        texts = {cli("lesson", LANGUAGE=language, **locale) for language in ["en", *languages]}
        self.assertEqual(len(texts), 1 + len(languages))

    def test_its_help_is_in_place(self):
        for name in (
            "man/man1/isentrope-cli.1",
            "bash-completion/completions/isentrope-cli",
            "zsh/site-functions/_isentrope-cli",
            "doc/isentrope/docs/documents.md",
            "isentrope/isentrope-document.xsd",
        ):
            self.assertTrue((SHARE / name).is_file(), name)


class Library(unittest.TestCase):
    def test_a_program_builds_with_pkg_config(self):
        finding = {"PKG_CONFIG_LIBDIR": LIB / "pkgconfig", "PKG_CONFIG_SYSROOT_DIR": STAGE}
        flags = run("pkg-config", "--cflags", "--libs", "isentrope", env=BARE | finding)
        example = SHARE / "doc/isentrope/examples/columns.c"
        strict = ["-std=c11", "-Wall", "-Wextra", "-Wpedantic", "-Werror"]
        run("cc", *strict, example, *shlex.split(flags), "-o", WORK / "columns")
        output = run(WORK / "columns", env={"LD_LIBRARY_PATH": LIB} | library_environment())
        drier, middle, moister = map(float, re.findall(r"sb_cape_Jkg (\S+)", output))
        self.assertTrue(0 <= drier < middle < moister, output)

    def test_it_exports_just_its_one_header(self):
        (header,) = (PREFIX / "include").iterdir()
        declared = re.findall(r"\b(isen_\w+) \(", header.read_text())
        symbols = run("nm", "-D", "--defined-only", "-j", LIB / "libisentrope.so.0").split()
        self.assertIn("isen_theta_s", declared)
        self.assertCountEqual(symbols, declared)

    def test_it_needs_only_libm(self):
        needed = re.findall(r"NEEDED.*\[(\w+)", run("readelf", "-d", LIB / "libisentrope.so"))
        self.assertEqual(set(needed) - {"libc", "ld", "libasan", "libubsan"}, {"libm"})


@unittest.skipUnless(HAS_WINDOW, "this build has no window")
class Desktop(unittest.TestCase):
    DESKTOP_FILE = SHARE / f"applications/{ID}.desktop"

    def entry(self, key):
        parser = configparser.ConfigParser(interpolation=None)
        parser.read(self.DESKTOP_FILE)
        return parser["Desktop Entry"][key]

    def test_the_desktop_file_opens_the_window(self):
        self.assertEqual(run("desktop-file-validate", self.DESKTOP_FILE), "")
        run("glib-compile-schemas", "--strict", SHARE / "glib-2.0/schemas")
        program = STAGE / self.entry("Exec").split()[0].lstrip("/")
        run(*OPEN_WINDOW, "BOMEX", program, "example:bomex", cwd=WORK, env=BARE)

    def test_the_metainfo_is_valid_and_of_this_version(self):
        path = SHARE / f"metainfo/{ID}.metainfo.xml"
        run("appstreamcli", "validate", "--no-net", path)
        release = ElementTree.parse(path).find("releases/release")
        self.assertEqual(release.get("version"), cli("--version").split()[1])

    def test_the_icon_and_the_man_page_are_in_place(self):
        icon = ElementTree.parse(SHARE / f"icons/hicolor/scalable/apps/{self.entry('Icon')}.svg")
        self.assertEqual(icon.getroot().tag, "{http://www.w3.org/2000/svg}svg")
        self.assertTrue((SHARE / "man/man1/isentrope.1").is_file())

    def test_the_desktop_knows_our_files(self):
        run("update-mime-database", SHARE / "mime", env=BARE | {"PKGSYSTEM_ENABLE_FSYNC": "0"})
        for name, kind in (
            ("a.isentrope", "application/x-isentrope+xml"),
            ("a.spc", "text/x-spc-sounding"),
        ):
            cli("convert", "example:fire", "-o", name)
            info = run("gio", "info", WORK / name, env=BARE | {"XDG_DATA_HOME": SHARE})
            self.assertIn(f"standard::content-type: {kind}\n", info)
            self.assertIn(kind, self.entry("MimeType").split(";"))

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "this is not Debian")
    def test_the_package_depends_on_what_is_linked_or_opened(self):
        package = run(SOURCE / "build-aux/deb", BUILD, WORK).strip()
        depends = re.findall(r"(?:^|[,|] )([^ ,\n]+)", run("dpkg-deb", "-f", package, "Depends"))
        files = run("dpkg-query", "-L", *(name for name in depends if name.startswith("lib")))
        program = (BUILD / "isentrope-cli").read_text("latin-1")
        opened = set(re.findall(r"lib(?:soup-3\.0|netcdf)\.so\.\d+", program))
        self.assertTrue(opened)
        for library in ("libgtk-4.so.1", "libarchive.so.13", *opened):
            self.assertIn(f"/{library}\n", files)

        run("dpkg-deb", "-x", package, WORK / "unpacked")
        desktop_file = WORK / "unpacked/usr/share/applications" / self.DESKTOP_FILE.name
        self.assertIn("\nExec=/usr/bin/isentrope ", desktop_file.read_text())
        self.assertEqual(
            run(WORK / "unpacked/usr/bin/isentrope-cli", "--version"), cli("--version")
        )


if __name__ == "__main__":
    unittest.main()
