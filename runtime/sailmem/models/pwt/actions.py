"""What an event does, and which actions keep their order (The Leaky Semicolon, "Actions in This Paper")."""

from __future__ import annotations

from typing import Literal, NamedTuple, TypeAlias

from sailmem.inputs.c.tree import Value

Kind: TypeAlias = Literal["R", "W", "F"]
Mode: TypeAlias = Literal["rlx", "rel", "acq", "sc"]


class Action(NamedTuple):
    kind: Kind
    mode: Mode
    location: str | None = None
    value: Value = 0

    @property
    def acquires(self) -> bool:
        return self.kind != "W" and self.mode in ("acq", "sc")

    @property
    def releases(self) -> bool:
        return self.kind != "R" and self.mode in ("rel", "sc")


def delays(a: Action, b: Action) -> bool:
    """Whether `a; b` orders them. Release sequences need no case: they are two writes of one location."""
    kinds = a.kind + b.kind
    coherence = kinds in ("WW", "RW", "WR") and a.location == b.location
    synchronisation = (
        a.acquires or b.releases or (kinds == "RF" and b.acquires) or (kinds == "FW" and a.releases)
    )
    return coherence or synchronisation or a.mode == b.mode == "sc"
