"""What `sailc litmus` says of the tests that it could not run, and of a whole batch."""

from __future__ import annotations

import json
import sys
from collections import Counter

from sailmem import Failure, Outside


def refuse(refusal: Outside | Failure, counts: Counter[str], as_json: bool, *, once: bool = False) -> None:
    """With `once`, only the first test outside a model is explained, and the summary counts the rest."""
    counts["outside" if isinstance(refusal, Outside) else "failed"] += 1
    if as_json:
        print(json.dumps(refusal.json()), flush=True)
    if isinstance(refusal, Outside) and once and counts["outside"] > 1:
        return
    if isinstance(refusal, Failure) and refusal.line is not None:
        print(f"{refusal.file}:{refusal.line}: error: {refusal.reason}", file=sys.stderr)
    else:
        print(f"{refusal.file}: error: {refusal.error}", file=sys.stderr)


def summarise(counts: Counter[str], total: int) -> None:
    counts = counts + Counter({"not run": total - counts.total()})
    parts = ", ".join(f"{count} {word}" for word, count in counts.most_common())
    print(f"{total} test{'s' * (total != 1)}: {parts}", file=sys.stderr)
