"""First drafts of the files that a user writes to run a model: its manifest and its host."""

from sailc.drafts.host import draft_host, unsupplied
from sailc.drafts.manifest import draft_manifest

__all__ = ["draft_host", "draft_manifest", "unsupplied"]
