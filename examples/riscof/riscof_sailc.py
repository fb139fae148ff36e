"""A plug-in that makes sailc RISCOF's reference model, or its device under test. See docs/verification.md.

It runs `sailc` as a command, so RISCOF, which pins old libraries, may live in an environment of its own.
"""

from __future__ import annotations

import logging
import shlex
import shutil
import subprocess
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from riscof.pluginTemplate import pluginTemplate

_ENVIRONMENT = Path(__file__).with_name("env")
_FLAGS = "-static", "-mcmodel=medany", "-nostdlib", "-nostartfiles", "-fno-pie", "-Wl,--build-id=none"


class sailc(pluginTemplate):  # type: ignore[misc]
    __model__ = "sailc"
    __version__ = "1"

    def __init__(self, name: str, config: Mapping[str, str] | None = None, config_dir: str = ".") -> None:
        super().__init__(name=name)
        self._settings, self._folder = config or {}, Path(config_dir)
        self._sailc = shlex.split(self._settings.get("sailc", "sailc"))
        self._compiler = shlex.split(self._settings.get("compiler", "riscv64-unknown-elf-gcc"))
        self.isa_spec, self.platform_spec = (self._path(key) for key in ("ispec", "pspec"))

    def _path(self, key: str) -> str | None:
        return str((self._folder / self._settings[key]).absolute()) if key in self._settings else None

    def initialise(self, suite: str, workdir: str, env: str) -> None:
        self._headers = env

    def build(self, isa_yaml: str, platform_yaml: str) -> None:
        for key, command in {"sailc": self._sailc, "compiler": self._compiler}.items():
            if shutil.which(command[0]) is None:
                raise SystemExit(f"there is no `{command[0]}`; set `{key}` under [sailc] in config.ini")
        if self._path("package") is None:
            raise SystemExit(
                "set `package` under [sailc] in config.ini to a folder that `sailc compile` wrote"
            )

    def runTests(self, testlist: Mapping[str, Mapping[str, Any]], cgf_file: object = None) -> None:
        if cgf_file:
            raise SystemExit("sailc's plug-in measures no coverage")
        with ThreadPoolExecutor(int(self._settings.get("jobs", 1))) as pool:
            list(pool.map(self._run, testlist.values()))

    def _run(self, test: Mapping[str, Any]) -> None:
        folder, isa = Path(test["work_dir"]), test["isa"].lower()
        program, signature = folder / "test.elf", folder / f"{self.name[:-1]}.signature"
        abi = ("lp64" if isa.startswith("rv64") else "ilp32") + "e" * (isa[4] == "e")
        build = [*self._compiler, *_FLAGS, f"-march={isa}", f"-mabi={abi}", "-T", _ENVIRONMENT / "link.ld"]
        build += [f"-I{_ENVIRONMENT}", f"-I{self._headers}", *(f"-D{macro}" for macro in test["macros"])]
        run = [*self._sailc, "exec", program, "--isa", str(self._path("package")), "--signature", signature]
        run += ["--limit", self._settings.get("limit", "10000000")]
        for command in ([*build, test["test_path"], "-o", program], run):
            words = list(map(str, command))
            result = subprocess.run(words, stdin=subprocess.DEVNULL, capture_output=True, text=True)
            if result.returncode:
                logging.error("%s %s: %s", self.name, test["test_path"], result.stderr.strip())
                # RISCOF stops at a missing signature. This one fails, and lets the other tests be judged.
                signature.write_text(f"{self.name} could not run this test\n")
                return
