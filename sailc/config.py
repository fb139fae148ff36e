"""Reads a configuration file."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Placeholder:
    name: str
