"""Standing in for herd7 in its users' scripts. See docs/herd.md.

settings  its options and configuration files, and where it looks for files
digest    the `Hash=` by which its tools know a test
log       its log, with counts of executions, and its pictures
"""
