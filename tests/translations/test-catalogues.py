"""Each catalogue is complete, and keeps what a program or a user must find in a string."""

import gettext
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from builds import SOURCE, run

LANGUAGES = (SOURCE / "po/LINGUAS").read_text().split()
WORK = Path(unittest.enterModuleContext(tempfile.TemporaryDirectory()))
TEMPLATE = WORK / "isentrope.pot"

# What a translation has just as often as its original.
KEPT = {
    "formats": r"%[-.\d]*l?[a-zA-Z%]",
    "formulas": r"(?<!_)\{[^}]*\}",
    "subscripts": r"._\{[^}]*\}",
    "tags": r"</?[\w%]+>",
    "flags": r"(?<![\w-])--[A-Za-z][\w-]*",
    "examples": r"example:\w+",
    "ellipses": r"…",
    "outer spaces": r"^ | $",
}


def setUpModule():
    TEMPLATE.write_text(run(SOURCE / "build-aux/translations", "template"))


def entries(language):
    """Each original with each of its translations; a plural goes with its singular."""
    compiled = WORK / f"{language}.mo"
    run("msgfmt", "--check", "-o", compiled, SOURCE / f"po/{language}.po")
    with compiled.open("rb") as file:
        catalogue = gettext.GNUTranslations(file)._catalog
    return [
        (key if isinstance(key, str) else key[0], text) for key, text in catalogue.items() if key
    ]


def spoilt(original, text):
    return [
        name
        for name, pattern in KEPT.items()
        if sorted(re.findall(pattern, original)) != sorted(re.findall(pattern, text))
    ]


class Catalogues(unittest.TestCase):
    def test_every_kind_of_source_is_read(self):
        template = TEMPLATE.read_text()
        for string in (
            "Your turn",  # a lesson's step
            "A summer afternoon",  # a lesson's sounding
            "Sounding Diagrams",  # the desktop file
            "BUFR observations",  # the MIME types
            "Unit of winds",  # the settings schema
            "Keyboard Shortcuts",  # a .ui file
            "Top of the inversion",  # a header
            "%u impossible value removed",  # REPORT
            "%u missing temperature is interpolated",  # ISEN_WRITER_COUNT
        ):
            self.assertTrue(f'msgid "{string}"' in template, string)
        self.assertTrue("metainfo.xml.in" in template)

    def test_nothing_is_missing_or_fuzzy(self):
        self.assertLessEqual({"de", "es", "fr"}, set(LANGUAGES))
        for language in LANGUAGES:
            with self.subTest(f"see build-aux/translations missing {language}"):
                run("msgcmp", "--no-fuzzy-matching", SOURCE / f"po/{language}.po", TEMPLATE)

    def test_formats_markup_and_formulas_are_kept(self):
        self.assertEqual(spoilt("θ_{s} is {a.T_C}", "θ_{s} vaut {a.T_K}"), ["formulas"])
        for language in LANGUAGES:
            for original, text in entries(language):
                self.assertEqual(spoilt(original, text), [], f"{language}: {text}")

    def test_mnemonics_are_kept_and_distinct(self):
        for language in LANGUAGES:
            labels = [text for key, text in entries(language) if re.fullmatch(r"_\w+", key)]
            keys = {text.partition("_")[2][:1].lower() for text in labels} - {""}
            self.assertGreater(len(labels), 1)
            self.assertEqual(len(keys), len(labels), labels)

    def test_the_credits_say_who_translated(self):
        for language in LANGUAGES:
            header = (SOURCE / f"po/{language}.po").read_text().split("\n\n")[0]
            translator = re.search(r"Last-Translator: ([^<\\]+)", header)[1].strip()
            self.assertIn(translator, dict(entries(language))["translator-credits"])


class Tool(unittest.TestCase):
    def test_a_new_string_is_listed_and_added(self):
        copy = WORK / "copy"
        for folder in ("build-aux", "data", "po"):
            shutil.copytree(SOURCE / folder, copy / folder)
        for folder in ("src", "ui"):
            (copy / folder).mkdir()
        (copy / "src/new.c").write_text('f (_ ("%d new things"));\n')
        (copy / "ui/empty.ui").write_text("<interface/>\n")
        tool, answers = copy / "build-aux/translations", copy / "answers.po"

        asked = run(tool, "missing", "de")
        entry = '#: src/new.c\n#, c-format\nmsgid "%d new things"\nmsgstr ""\n'
        self.assertIn(entry, asked)

        answers.write_text(entry.replace('""', '"%s neue Dinge"'))
        refusal = subprocess.run([tool, "add", "de", answers], capture_output=True, check=False)
        self.assertNotEqual(refusal.returncode, 0)
        self.assertFalse("neue Dinge" in (copy / "po/de.po").read_text())

        answers.write_text(entry.replace('""', '"%d neue Dinge für alle"'))
        run(tool, "add", "de", answers)
        self.assertTrue('msgstr "%d neue Dinge für alle"' in (copy / "po/de.po").read_text())
        self.assertNotIn("new things", run(tool, "missing", "de"))


if __name__ == "__main__":
    unittest.main()
