"""The Python that is written: its nodes, and their text. Nothing here knows of Sail."""
