# Written by sailc from a Sail specification. Do not edit.
"""Refuses a runtime that cannot run this package."""

from __future__ import annotations

from sailrt.package import require_format

FORMAT = require_format(1)
