"""From an oracle's results to a report: comparing, shrinking and describing."""
