"""Models at work.

walks                  exhaustive search, witnesses, sampling and replay, for any operational model
runner, batch          one test in one model, and many
results, comparison    what came of them
traces                 a walk as a file
"""
