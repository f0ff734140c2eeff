"""The commands as real processes, on machines that are less kind than a developer's."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from core.document import Document, Layer, Span
from core.exchange import read, write
from core.project import Project
from sample_corpora import SAMPLES
from tests.core.project.hardship import as_ordinary_user, posix_only, room_for

NEWS = SAMPLES[0].path
TEXT = "𠮷田和林晓舟到上海。"
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
# Reports all that could reach beyond the process, then runs the commands given as JSON.
WATCHED = """
import json, os, sys
def watch(event, args):
    if event.split(".")[0] in ("socket", "subprocess", "urllib") or event in (
        "os.system", "os.exec", "os.posix_spawn", "pickle.find_class", "sqlite3.load_extension"
    ):
        print("WATCHED", event, file=sys.stderr)
sys.addaudithook(watch)
from workbench.cli.main import run
statuses = [run(command) for command in json.loads(sys.argv[1])]
sys.audit("socket.last")
sys.exit(max(statuses))
"""


def start(*args, env=(), python=("-m", "workbench"), **options):
    clean = {k: v for k, v in os.environ.items() if not k.startswith(("LC_", "PYTHONIO"))}
    variables = {**clean, "PYTHONPATH": str(Path(__file__).parents[3]), **dict(env)}
    return subprocess.Popen([sys.executable, *python, *args], env=variables, **{**PIPES, **options})


def finish(*args, **options):
    process = start(*args, **options)
    out, err = process.communicate()
    return process.returncode, out, err


@pytest.fixture
def folder(tmp_path, monkeypatch):
    folder = tmp_path / "我的 语料 #1"
    folder.mkdir()
    monkeypatch.chdir(folder)
    write([Document("文 一", TEXT, {Layer.ENTITIES: [Span(0, 2, "人名")]})], "答案 一.jsonl")
    return folder


@pytest.mark.parametrize(
    ("env", "console"),
    [
        ({"LANG": "C"}, "utf-8"),
        ({"LC_ALL": "C"}, "utf-8"),
        ({"PYTHONIOENCODING": "ascii"}, "utf-8"),
        ({"PYTHONIOENCODING": "gbk"}, "gbk"),
    ],
)
def test_chinese_paths_and_messages_on_any_console(folder, env, console):
    project = str(folder / "项目 甲.judou")
    status, _, err = finish("import", project, "答案 一.jsonl", "--set", "甲 组", env=env)
    assert (status, "甲 组" in err.decode(console)) == (0, True)
    # Data keeps the encoding that was asked for, whatever the console's.
    status, out, _ = finish("export", f"{project}:甲 组", env=env)
    assert (status, json.loads(out.decode("utf-8"))["text"]) == (0, TEXT)
    write([Document("文 一", TEXT, {Layer.ENTITIES: []})], "空.jsonl")
    status, out, _ = finish("score", project, "空.jsonl", "--errors", env=env)
    assert (status, "林晓舟" in out.decode(console)) == (0, True)


def test_an_error_names_its_file_on_a_gbk_console(folder):
    status, _, err = finish("export", "没有 𠮷.judou", env={"PYTHONIOENCODING": "gbk"})
    assert (status, err.count(b"\n")) == (2, 1)
    assert "没有 \\U00020bb7.judou: " in err.decode("gbk")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
def test_file_names_in_a_legacy_encoding(folder, judou):
    name = os.fsdecode("旧文".encode("gbk"))
    Path(f"{name}.txt").write_text(TEXT, "utf-8")
    assert finish("import", f"{name}.judou", f"{name}.txt")[0] == 0
    assert [one.text for one in read(f"{name}.judou")] == [TEXT]


@pytest.mark.parametrize("command", [["convert", NEWS], ["score", NEWS, NEWS], ["tag", "--help"]])
def test_a_closed_pipe_ends_a_command_quietly(command):
    reader, writer = os.pipe()
    os.close(reader)
    status, _, err = finish(*command, stdout=writer)
    os.close(writer)
    assert (status, err) == (1, b"")


@posix_only
def test_commands_work_without_standard_streams(folder):
    def close_all():
        os.closerange(0, 3)

    assert finish("import", "a.judou", "答案 一.jsonl", preexec_fn=close_all)[0] == 0
    assert [one.text for one in read("a.judou")] == [TEXT]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs the device that is always full")
@pytest.mark.parametrize("more", [[], ["-o", "/dev/full"]])
def test_output_to_a_full_device_is_one_line(more):
    with Path("/dev/full").open("wb") as full:
        status, _, err = finish("convert", NEWS, *more, stdout=full)
    assert (status, err.count(b"\n"), b"No space left" in err) == (2, 1, True)


@posix_only
@pytest.mark.parametrize(
    "command",
    [
        ["convert", NEWS, "-o", "答案 一.jsonl"],
        ["convert", NEWS, "-o", "新/", "--to", "jsonl"],
        ["import", "a.judou", NEWS],
        ["import", "new.judou", NEWS],
        ["export", "a.judou", "-o", "答案 一.jsonl"],
    ],
)
def test_a_full_disk_is_one_line_and_changes_nothing(folder, judou, command):
    judou("import", "a.judou", SAMPLES[1].path)
    before = {file: file.read_bytes() for file in folder.iterdir()}
    with room_for(2000):
        status, _, err = judou(*command)
    assert (status, err.count("\n")) == (2, 1)
    assert "File too large" in err or "disk is full" in err
    left = set(folder.iterdir()) - {folder / "a.judou-wal", folder / "a.judou-shm"}
    assert {file: file.read_bytes() for file in left} == before


def test_read_only_files_are_read_and_never_replaced(folder, judou):
    judou("import", "a.judou", "答案 一.jsonl")
    judou("export", "a.judou", "-o", "a.jsonl")
    content = Path("a.judou").read_bytes()
    with as_ordinary_user() as home:
        project, old, new = home / "a.judou", home / "old.jsonl", home / "new.jsonl"
        for path in project, old:
            path.write_bytes(content)
            path.chmod(0o444)
        assert judou("export", project, "-o", new).status == 0
        assert "Permission denied" in judou("export", project, "-o", old).err
        assert "read-only" in judou("import", project, new).err
        assert project.read_bytes() == old.read_bytes() == content


@posix_only
@pytest.mark.parametrize("how", ["SIGTERM", "SIGINT", "SIGKILL"])
def test_a_command_stopped_in_mid_write_leaves_the_old_file(folder, how):
    before = {file: file.read_bytes() for file in folder.iterdir()}
    arguments = "convert", NEWS, "-", "--from", "jsonl", "-o", "答案 一.jsonl"

    def hear_interrupts():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with start(*arguments, stdin=subprocess.PIPE, preexec_fn=hear_interrupts) as process:
        while not any(draft.stat().st_size for draft in folder.glob(".*.part")):
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(getattr(signal, how))
        process.wait()
        assert process.returncode != 0 and b"Traceback" not in process.stderr.read()
    left = folder.glob("*.jsonl") if how == "SIGKILL" else folder.iterdir()
    assert {file: file.read_bytes() for file in left} == before


def test_no_command_uses_the_network_and_a_strangers_project_reaches_nothing(folder):
    with Project("stranger.judou", create=True) as project:
        ids = ["../up", str(folder.parent / "absolute"), "..", "C:\\x", "$(touch x)"]
        names = {Layer.ENTITIES: [Span(0, 2, "../PER")]}
        project.add_documents([Document(id, TEXT, names) for id in ids], "../set")
    commands = [
        ["export", "stranger.judou", "-o", "out/", "--to", "brat"],
        ["tag", "stranger.judou", "-o", "out/tagged.jsonl"],
        ["score", "stranger.judou", "out/tagged.jsonl", "--errors"],
        ["check", "stranger.judou"],
        ["convert", "out/tagged.jsonl", "-o", "out/tagged.bio"],
        ["import", "stranger.judou", "out/tagged.jsonl"],
    ]
    status, _, err = finish(json.dumps(commands), python=("-c", WATCHED))
    assert status == 0, err
    seen = [line for line in err.splitlines() if line.startswith(b"WATCHED")]
    assert seen == [b"WATCHED socket.last"]
    written = {path for path in folder.parent.rglob("*") if path.parent != folder / "out"}
    assert {path.name for path in written} == {
        folder.name,
        "out",
        "stranger.judou",
        "答案 一.jsonl",
    }
