"""The compiler's side of footprints: it derives one function for each constructor, and warns of bad order."""
