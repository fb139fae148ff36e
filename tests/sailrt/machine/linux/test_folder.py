"""Nothing leads out of a guest's folder."""

import os
import sys

import pytest

from sailrt import Error
from sailrt.machine.guest.linux.folder import Place
from tests.support.process import BUFFER, CREATE, DIRECTORY, HERE, NO_FOLLOW, UPDATE, Process

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it takes the host's errors for the guest's")


@pytest.fixture
def guest(tmp_path):
    inside = tmp_path / "inside"
    (inside / "sub").mkdir(parents=True)
    (inside / "file").write_text("ours")
    (tmp_path / "secret").write_text("theirs")
    links = {"up": "..", "out": "../secret", "abs": tmp_path / "secret", "new": "../made", "loop": "loop"}
    for name, target in (links | {"sub/back": "../file", "sub/top": "/file", "own": inside / "file"}).items():
        (inside / name).symlink_to(target)
    before = (tmp_path / "secret").stat()
    yield Process(directory=inside)
    assert sorted(os.listdir(tmp_path)) == ["inside", "secret"]
    assert (tmp_path / "secret").stat() == before


def test_paths_within_it_work(guest, tmp_path):
    for path in ("file", "/file", "./sub/../file", "sub//back", "sub/top", "own", f"{tmp_path}/inside/file"):
        assert guest.text(guest.open(path)) == "ours", path
    assert guest.text(guest.open("../file", at=guest.open("sub"))) == "ours"
    failures = [guest.open(path) for path in ("", "loop", "file/", "file/..", "none/../file", "x" * 5000)]
    assert failures == ["ENOENT", "ELOOP", "ENOTDIR", "ENOTDIR", "ENOENT", "ENAMETOOLONG"]
    assert guest.open("sub/back", NO_FOLLOW) == "ELOOP"


@pytest.mark.parametrize(
    "path", ["../secret", "/../secret", "sub/../../secret", "up/secret", "{}/secret", "{}/inside/../secret"]
)
def test_no_call_takes_a_path_out(guest, tmp_path, path):
    path = path.format(tmp_path)
    results = {
        guest.open(path),
        guest.open(path + "2", CREATE | UPDATE),
        guest.newfstatat(HERE, path, BUFFER),
        guest.mkdirat(HERE, path + "2", 0o777),
        guest.unlinkat(HERE, path),
        guest.renameat2(HERE, path, HERE, "taken"),
        guest.renameat2(HERE, "file", HERE, path),
        guest.linkat(HERE, path, HERE, "taken"),
        guest.linkat(HERE, "file", HERE, path + "2"),
        guest.symlinkat("file", HERE, path + "2"),
        guest.truncate(path, 0),
        guest.chdir(path.removesuffix("secret")),
    }
    assert results <= {"EACCES", "ENOENT"}


@pytest.mark.parametrize("link", ["out", "abs", "new"])
def test_no_link_is_followed_out(guest, link):
    results = {
        guest.open(link, CREATE | UPDATE),
        guest.newfstatat(HERE, link, BUFFER),
        guest.fchmodat(HERE, link, 0),
        guest.truncate(link, 0),
        guest.linkat(HERE, link, HERE, "taken", 0x400),
    }
    assert guest.linkat(HERE, link, HERE, "twin") == 0
    assert results | {guest.open("twin")} <= {"EACCES", "ENOENT"}


def test_a_descriptor_of_a_folder_moves_with_it_and_stays_inside(guest):
    assert guest.mkdirat(HERE, "sub/deep", 0o777) == 0
    deep = guest.open("sub/deep", DIRECTORY)
    assert (guest.fchdir(deep), guest.renameat2(HERE, "/sub/deep", HERE, "/high")) == (0, 0)
    for at in (deep, HERE):
        assert [guest.text(guest.open(path, at=at)) for path in ("../file", "../../secret")] == [
            "ours",
            "EACCES",
        ]
    assert guest.memory.read(BUFFER, guest.getcwd(BUFFER, 99)) == b"/high\0"


def test_a_link_that_appears_after_the_check_is_not_followed(guest, monkeypatch):
    monkeypatch.setattr(Place, "kind", lambda _: None)
    assert (guest.open("out"), guest.open("up/secret")) == ("ELOOP", "ENOTDIR")


def test_a_guest_makes_only_links_that_lead_down(guest):
    assert [guest.symlinkat(to, HERE, "sub/link") for to in ("/etc", "../../secret", "back")] == [
        "EPERM",
        "EPERM",
        0,
    ]
    assert guest.text(guest.open("sub/link")) == "ours"


def test_a_pipe_is_not_opened(guest, tmp_path):
    os.mkfifo(tmp_path / "inside" / "pipe")
    assert guest.open("pipe") == "EACCES"
    assert "`pipe` is a device, a pipe or a socket" in guest.machine.refused_calls[-1]


def test_without_a_folder_there_are_no_files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    guest = Process()
    assert (guest.open("made", CREATE), os.listdir()) == ("ENOSYS", [])
    assert "`openat` (56) failed: the guest was given no folder" in guest.machine.refused_calls[0]
    with pytest.raises(Error, match="`none`: No such file"):
        Process(directory="none")
