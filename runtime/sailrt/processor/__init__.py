"""One instruction after another, in the spec's own code. The specialiser and machines build on it."""

from sailrt.processor.processor import Fetched, GuestError, Processor

__all__ = ["Fetched", "GuestError", "Processor"]
