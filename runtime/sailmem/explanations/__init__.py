"""Results for people.

explainer, explanation   a witness of an outcome, or the cycle that forbids it
explorer                 a model's transitions, taken by hand
pictures                 executions as text, DOT and SVG
"""
