"""What stops a whole run. A fault that costs one case is a result, not an error."""

from sailrt import Error


class DifftestError(Error):
    """Bad facts, a missing oracle, or a request that selects nothing."""
