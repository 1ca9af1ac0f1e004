import re
import shlex

from support.needs import PROJECT


def test_the_commands_of_the_guide_print_what_it_shows(project):
    guide, commands = (PROJECT / "docs/regressions.md").read_text("utf-8"), []
    for file, language, text in re.findall(r"(?:`([^`]+)`:\n\n)?^```(\w+)\n(.*?)^```", guide, re.M | re.S):
        if language != "console":
            project.write(file, text)
            continue
        for command, *shown in (part.splitlines() for part in re.split(r"(?m)^\$ ", text)[1:]):
            program, *arguments = shlex.split(command)
            if program == "rm":
                for name in arguments:
                    (project.root / name).unlink()
                continue
            code, output = project.bt(*arguments)
            assert (code, [line for line in shown if line not in output]) == (0, []), output
            commands.append(arguments[0])
    assert commands == ["new", "replay", "shrink", "record", "list", "prune"]
