"""What joins the stages: from the user's request to a checked program, a running one, or a folder.

Only `pipeline` imports the compiler, so that the others serve a compile in which nothing has changed.
"""
