"""The files of a package, and how to import them from memory."""
