"""`python -m sailc` is the `sailc` command."""

import sys

from sailc.cli import main

if __name__ == "__main__":
    sys.exit(main())
