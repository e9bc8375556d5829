#!/usr/bin/python3
"""Walks the window's accessibility tree as a screen reader would, working it by keyboard alone."""

import os
import subprocess
import sys
import time

import pyatspi

CONTROLS = {
    "push button", "toggle button", "check box", "radio button", "combo box", "slider",
    "spin button", "text", "entry", "page tab", "image",
}  # fmt: skip


def wait_for(find, what):
    limit = time.monotonic() + 90
    while not (found := find()):
        assert time.monotonic() < limit, f"{what} never came"
        time.sleep(0.2)
    return found


def keys(*names):
    subprocess.run(["xdotool", "key", *names], check=True)


def focus(title):
    search = ["xdotool", "search", "--sync", "--onlyvisible", "--name", title]
    subprocess.run([*search, "windowfocus", "--sync"], check=True, stdout=subprocess.DEVNULL)


def walk(node):
    yield node
    for child in node:
        if child is not None:
            yield from walk(child)


def is_control(node):
    state = node.getState()
    return node.getRoleName() in CONTROLS and state.contains(pyatspi.STATE_FOCUSABLE)


def name_of(node):
    """GTK builds a menu button or a drop-down round an inner button, and names the outer one."""
    parent = node.parent
    return node.name or (parent.name if parent.getRoleName() in CONTROLS else "")


def check_names(root, least):
    controls = [node for node in walk(root) if is_control(node)]
    nameless = [
        f"{node.getRoleName()} in {node.parent.name!r}"
        for node in controls
        if not name_of(node) or name_of(node).startswith(("Gtk", "Adw", "Isen"))
    ]
    assert len(controls) >= least, f"{root.name} has only {len(controls)} controls"
    assert not nameless, f"{root.name}: no name for {nameless}"


def check_window(application):
    window = wait_for(lambda: application.childCount and application[0], "the window")
    focus("Isentrope")
    diagram = wait_for(
        lambda: next((node for node in walk(window) if node.name.startswith("Skew-T") and node.description), None),
        "the diagram",
    )
    check_names(window, 25)

    before = diagram.description
    assert "hPa" in before and "θs" in before, before
    keys("Page_Up", "a")
    wait_for(lambda: diagram.description != before, "word of the parcel")
    keys("ctrl+Up")
    wait_for(lambda: "Td" in diagram.description, "word of the cursor")

    dialogs = {"ctrl+e": "Export", "ctrl+k": "Calculator", "ctrl+comma": "Preferences", "ctrl+d": "Download"}
    for key, title in dialogs.items():
        keys(key)
        focus(title)
        check_names(wait_for(lambda: application.childCount > 1 and application[1], title), 4)
        keys("Escape")
        wait_for(lambda: application.childCount == 1, f"the end of {title}")
        focus("Isentrope")


def main():
    environment = os.environ | {"GTK_A11Y": "atspi", "G_DEBUG": "fatal-warnings"}
    with subprocess.Popen(sys.argv[1:], env=environment) as program:
        try:
            desktop = pyatspi.Registry.getDesktop(0)
            check_window(wait_for(lambda: desktop.childCount and desktop[0], "the application"))
            keys("ctrl+q")
            assert program.wait(60) == 0
        finally:
            program.kill()


main()
